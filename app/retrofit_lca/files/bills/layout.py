"""Finds the header and the columns of a bill of quantities, in English, German or Chinese."""

import contextlib
import re
import statistics
from dataclasses import dataclass

from retrofit_lca.files.tables.numbers import is_blank, looks_numeric, parse_number
from retrofit_lca.files.tables.table import Sheet, column_letters
from retrofit_lca.files.tables.unit_names import split_header, unit_named
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.names import folded

_SAMPLE_ROWS = 300
# Each list is in order of preference.
_NAME = [
    r"\b(material|materials|baustoff|werkstoff|prozess|produkt|product)\b|材料|建材|材质",
    r"\b(name|description|bezeichnung|beschreibung|kurztext|benennung|text|leistung)\b|名称|项目|品名",
    r"\b(item|family|type|typ|component|element|bauteil|position|artikel)\b|构件",
]
_QUANTITY = [
    r"\b(quantity|quantities|qty|amount|menge|mengen)\b|数量|工程量|用量|消耗量",
    r"\b(mass|weight|masse|gewicht)\b|质量|重量",
    r"\b(volume|volumen)\b|体积",
    r"\b(area|flache|flaeche)\b|面积",
    r"\b(length|lange|laenge)\b|长度",
    r"\b(count|anzahl|stuckzahl)\b|个数",
]
_UNIT = (
    r"^(units?|uom|u/m|unit of measure(ment)?|einheit|einh\.?|me|eh|mengeneinheit|"
    r"bezugsgrosse|bezugsgroesse|bezugseinheit|quantity unit)$|单位$"
)
_ELEMENT = r"\b(element|bauteil|building part|layer|category|kategorie|family|assembly)\b|部位|构件"
_NOT_A_QUANTITY = (
    r"\b(price|cost|rate|preis|kosten|betrag|ep|gp|id|no|nr|pos|code|din|density|dichte|thickness|dicke|"
    r"unit weight|per|pro|waste|level|year)\b|[$€£¥%#]|/(kg|m|t)|价|金额|序号|编[码号]|密度|厚度"
)


@dataclass(frozen=True)
class QuantityColumn:
    column: int
    unit: str = ""  # as the header or the user gives it
    scheme: str = ""  # where the sheet has a column for each scheme


@dataclass(frozen=True)
class BillLayout:
    """Quantity columns with no scheme are alternatives: a row takes the first that it has a number in."""

    sheet: int
    header_row: int  # -1 where there is none
    name_columns: tuple[int, ...]
    quantity_columns: tuple[QuantityColumn, ...]
    unit_column: int | None = None
    element_column: int | None = None
    decimal_mark: str | None = None
    units_inferred: bool = False


def _rank(patterns: list[str], header: str) -> int | None:
    return next((rank for rank, pattern in enumerate(patterns) if re.search(pattern, header)), None)


def _words(header: str) -> str:
    return split_header(header)[0].replace("_", " ").strip(" :.")


def _header_score(cells: list[str]) -> float:
    words = [_words(cell) for cell in cells if cell and len(cell) < 120]
    kinds = [any(_rank(patterns, word) is not None for word in words) for patterns in (_NAME, _QUANTITY, [_UNIT])]
    return (
        sum(kinds)
        * (len(words) > 1)
        * (not any(re.fullmatch(r"[-\d.,\s]+", cell) and not re.fullmatch(r"20\d\d", cell) for cell in cells if cell))
    )


def _shares(sheet: Sheet, column: int, header_row: int) -> tuple[float, float, float]:
    """Of a column's filled cells near the top: how many are numbers, units, other text."""
    cells = [cell for cell in sheet.column(column, header_row, _SAMPLE_ROWS) if not is_blank(cell)]
    units = sum(isinstance(cell, str) and not cell[0].isdigit() and unit_named(cell) is not None for cell in cells)
    numbers = sum(map(looks_numeric, cells))
    return numbers / (len(cells) or 1), units / (len(cells) or 1), (len(cells) - numbers - units) / (len(cells) or 1)


def _scheme_label(header: str, pattern: str) -> str:
    """What is left of a header without its quantity word and its unit, in its own letter case."""
    unit = split_header(header)[1]
    parts = re.findall(r"[^\s()\[\]（）:,_]+", header)
    kept = [
        re.sub(pattern, "", part)
        for part in parts
        if folded(part) not in ("in", unit, "-") and not re.fullmatch(pattern, folded(part))
    ]
    return " ".join(kept).strip(" -")


def _quantity_columns(headers: list[str], numeric: list[int], has_unit_column: bool) -> list[QuantityColumn]:
    usable = [column for column in numeric if not re.search(_NOT_A_QUANTITY, _words(headers[column]))]
    ranks = {column: rank for column in usable if (rank := _rank(_QUANTITY, _words(headers[column]))) is not None}
    if any(rank == 0 and "amount" not in folded(headers[column]) for column, rank in ranks.items()):
        ranks = {
            column: rank for column, rank in ranks.items() if _words(headers[column]) != "amount"
        }  # beside a quantity, it is money
    units = {
        column: split_header(headers[column])[1] or ("piece" if ranks.get(column) == len(_QUANTITY) - 1 else "")
        for column in usable
    }
    for rank, pattern in enumerate(_QUANTITY):
        labels = {column: _scheme_label(headers[column], pattern) for column, own in ranks.items() if own == rank}
        if len(set(labels.values()) - {""}) > 1 and not re.search(
            r"\b(net|gross|netto|brutto)\b", folded(" ".join(labels.values()))
        ):
            return [QuantityColumn(column, units[column], label or headers[column]) for column, label in labels.items()]
    if ranks:
        ordered = sorted(ranks, key=lambda column: ranks[column])
        return [QuantityColumn(column, units[column]) for column in (ordered[:1] if has_unit_column else ordered)]
    if len(usable) > 1 and all(headers[column] for column in usable):
        return [
            QuantityColumn(column, units[column], _scheme_label(headers[column], "^$") or column_letters(column))
            for column in usable
        ]
    return (
        [
            QuantityColumn(column, units[column] or (headers[column] if unit_named(headers[column]) else ""))
            for column in usable
        ]
        if len(usable) == 1
        else []
    )


def _implies_kg_and_m3(sheet: Sheet, header_row: int, columns: list[QuantityColumn]) -> bool:
    """ArchiCAD can leave units out. A mass over a volume that is the density of a mineral in kg/m3 settles both."""
    ranks = (
        [_rank(_QUANTITY, _words(sheet.text(header_row, each.column))) for each in columns[:2]]
        if header_row >= 0
        else []
    )
    if ranks != [1, 2] or any(each.unit for each in columns):
        return False
    pairs = zip(*(sheet.column(each.column, header_row, _SAMPLE_ROWS) for each in columns[:2]), strict=True)
    densities = []
    for cells in pairs:
        with contextlib.suppress(InputError):
            (mass, mass_unit), (volume, volume_unit) = map(parse_number, cells)
            if mass and volume and not mass_unit and not volume_unit:
                densities.append(mass / volume)
    return bool(densities) and 1500 <= statistics.median(densities) <= 2800


def layout_at(sheets: list[Sheet], sheet_index: int, header_row: int) -> BillLayout:
    sheet = sheets[sheet_index]
    headers = sheet.texts(header_row)
    words = [_words(header) for header in headers]
    numbers, units, texts = zip(*(_shares(sheet, column, header_row) for column in range(sheet.width)), strict=True)
    unit_column = next((column for column, word in enumerate(words) if re.search(_UNIT, word)), None)
    if unit_column is None:
        unit_column = next((column for column, share in enumerate(units) if share > 0.6), None)
    named_quantity = [_rank(_QUANTITY, word) is not None for word in words]
    numeric = [
        column
        for column in range(sheet.width)
        if column != unit_column
        and (numbers[column] >= 0.5 or (named_quantity[column] and _rank(_NAME, words[column]) is None))
    ]
    textual = [
        column
        for column in range(sheet.width)
        if texts[column] > 0.3 and column != unit_column and column not in numeric
    ]
    ranked = sorted(
        (rank, column)
        for column in textual
        if (rank := _rank(_NAME, words[column])) is not None
        and not re.search(r"\b(id|no|nr|code)\b|编[码号]", words[column])
    )
    names = [column for _, column in ranked] or textual[:1]
    element = next(
        (column for column in textual if re.search(_ELEMENT, words[column]) and column not in names[:1]), None
    )
    quantities = _quantity_columns(headers, numeric, unit_column is not None)
    if inferred := _implies_kg_and_m3(sheet, header_row, quantities):
        quantities[:2] = QuantityColumn(quantities[0].column, "kg"), QuantityColumn(quantities[1].column, "m3")
    return BillLayout(
        sheet_index, header_row, tuple(names), tuple(quantities), unit_column, element, units_inferred=inferred
    )


def _unrecognised_header(sheet: Sheet) -> int:
    """The row of words just above the first row with a number, if there is one."""
    filled = [
        (row, [cell for cell in cells if cell is not None])
        for row, cells in enumerate(sheet.rows[:_SAMPLE_ROWS])
        if any(cell is not None for cell in cells)
    ]
    above = -1
    for row, cells in filled:
        if len(cells) > 1 and any(map(looks_numeric, cells)):
            break
        above = row if len(cells) > 1 else above
    return above


def detect_layout(sheets: list[Sheet], sheet_index: int | None = None) -> BillLayout:
    """The first sheet with the best header, unless one is chosen."""
    candidates = []
    for index in range(len(sheets)) if sheet_index is None else [sheet_index]:
        header_row = sheets[index].find_header(_header_score)
        score = _header_score(sheets[index].texts(header_row))
        layout = layout_at(sheets, index, header_row if header_row >= 0 else _unrecognised_header(sheets[index]))
        candidates.append(((bool(layout.name_columns and layout.quantity_columns), score), layout))
    return max(candidates, key=lambda candidate: candidate[0])[1]
