"""Yearly loads from another simulator: a table of hours, days, months or years, or DeST's table of rooms."""

import re
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from retrofit_lca.files.bills.bill import TOTAL
from retrofit_lca.files.limits import naming
from retrofit_lca.files.loads import energyplus
from retrofit_lca.files.loads.energyplus import YearlyLoads
from retrofit_lca.files.tables.numbers import is_blank, looks_numeric, parse_number, parse_plain
from retrofit_lca.files.tables.table import Sheet, read_sheets
from retrofit_lca.files.tables.unit_names import KWH_IN
from retrofit_lca.model.base import LARGEST
from retrofit_lca.model.errors import InputError, Progress, no_progress
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.names import folded

_USES = {
    "latent": r"latent|潜热",
    "cooling": r"cool|kuhl|kuehl|kalte|空调|制冷|供冷|冷负荷",
    "heating": r"heat|heiz|warme|waerme|采暖|供暖|供热|热负荷",
}
_NOT_A_LOAD = (
    r"peak|max|mean|average|calibration|factor|set ?point|temp|°|degree|hours|"
    r"spitze|mittel|water|wasser|最大|平均|时刻|热水"
)
_KW_IN = {"w": 0.001, "kw": 1.0, "mw": 1000.0}
_PERIOD = r"^\d|^(jan|feb|ma[ry]|mai|mrz|apr|ju[nl]|aug|sep|o[ck]t|nov|de[cz])|月$"
_MULTIPLE = re.compile(
    r"([(\[x×]\s*(1[,. ]?000|10\^?[36]|1e[36])|thousands?( of)?|millions?( of)?|tsd\.?|mio\.?|万)"
    r"\s*([kmg]?(wh|j|btu)|千瓦时)"
)
_YEAR_ROW = re.compile(r"year|annual|jahr|全年")


class _LoadColumn(NamedTuple):
    column: int
    use: str
    unit: str
    per_m2: bool


@lru_cache(maxsize=1024)
def _unit_in(text: str) -> str:
    """Blank for none, and for a multiple such as "1000 kWh", which must not pass for its plain unit."""
    text = re.sub(r"(?<=w)[\s·.*_-]+h(?![a-z])", "h", folded(text))
    text = re.sub(r"(?<![a-z0-9/])(k|mm?|g)[\s_-]+(?=(wh?|j|btu)(?![a-z]))", r"\1", text)
    if _MULTIPLE.search(text):
        return ""
    return next((word for word in re.findall(r"[a-z]+|千瓦时", text) if word in KWH_IN or word in _KW_IN), "")


def _load_column(column: int, header: str) -> _LoadColumn | None:
    text = folded(header)
    use = next((use for use, pattern in _USES.items() if re.search(pattern, text)), None)
    if use is None or len(text) > 120 or re.search(_NOT_A_LOAD, text):
        return None
    return _LoadColumn(column, use, _unit_in(text), bool(re.search(r"(/|per|_) ?\(?m ?2", text)))


def _header_score(cells: list[str]) -> float:
    loads = sum(_load_column(0, cell) is not None for cell in cells)
    return (
        0
        if any(re.fullmatch(r"[-\d.,]+", cell) for cell in cells) or not loads
        else loads + sum(map(bool, cells)) / 100
    )


def _columns(sheet: Sheet, header: int) -> list[_LoadColumn]:
    """Of several columns for one use: a total before its parts, and absolute figures before those per m2."""
    headers = sheet.texts(header)
    below = sheet.texts(header + 1) if header + 1 < len(sheet.rows) else []
    if below and not any(map(looks_numeric, filter(None, below))):  # a row of units under the names
        headers = [f"{name} {unit}" for name, unit in zip(headers, below, strict=True)]
    found, chosen = [each for column, text in enumerate(headers) if (each := _load_column(column, text))], []
    for use in _USES:
        own = [each for each in found if each.use == use]
        own = [each for each in own if not each.per_m2] or own
        totals = [each for each in own if re.search(r"total|summe|gesamt|合计", folded(headers[each.column]))]
        chosen += totals or own
        if use == "cooling" and totals:
            chosen = [each for each in chosen if each.use != "latent"]
    return chosen


def _data_rows(sheet: Sheet, header: int, columns: list[_LoadColumn]) -> list[int]:
    rows = []
    for row in range(header + 1, len(sheet.rows)):
        cells = [sheet.text(row, each.column) for each in columns]
        is_text = all(
            is_blank(cell) or _load_column(0, cell) or (_unit_in(cell) and not looks_numeric(cell)) for cell in cells
        )
        if not is_text:
            sheet.check_width(row, header)
            rows.append(row)
    labels = {row: folded(next((cell for cell in sheet.rows[row] if isinstance(cell, str)), "")) for row in rows}
    parts = [row for row in rows if not TOTAL.fullmatch(labels[row]) and not _YEAR_ROW.fullmatch(labels[row])]
    return parts or rows[:1]


class _Table:
    def __init__(self, sheet: Sheet, header: int, unit: str, decimal_mark: str | None, area_m2: float | None) -> None:
        self.sheet, self.header, self.unit, self.area_m2 = sheet, header, unit, area_m2
        self.columns = _columns(sheet, header)
        self.rows = _data_rows(sheet, header, self.columns)
        headers = [folded(text) for text in sheet.texts(header)]
        self.area_column = next(
            (column for column, text in enumerate(headers) if re.search(r"\barea|flache|面积", text)), None
        )
        self.unit_column = next(
            (column for column, text in enumerate(headers) if re.fullmatch(r"units?|einheit|单位", text)), None
        )
        numeric = [each.column for each in self.columns] + ([] if self.area_column is None else [self.area_column])
        self.marks = sheet.decimal_marks(numeric, header, decimal_mark)
        self.label_column = next(
            (
                column
                for column in range(sheet.width)
                if column not in (*numeric, self.unit_column)
                and self.rows
                and sheet.rows[self.rows[0]][column] is not None
            ),
            None,
        )
        self.label_header = "" if self.label_column is None else headers[self.label_column]

    def _area_m2(self, row: int) -> float:
        area_m2 = (
            self.area_m2
            if self.area_column is None
            else parse_number(self.sheet.rows[row][self.area_column], self.marks[self.area_column])[0]
        )
        if area_m2 is None:
            raise InputError(tr("The load is per m², but there is no area."))
        return area_m2

    def _kwh(self, row: int, column: _LoadColumn) -> float:
        with self.sheet.at(row, column.column):
            cell = self.sheet.rows[row][column.column]
            value, in_cell = parse_number(cell, self.marks[column.column])
            if value is None:
                raise InputError(tr("The load is blank. Write 0 if there is none."))
            if in_cell and not _unit_in(in_cell):
                parse_plain(cell)
            unit = (
                _unit_in(in_cell)
                or column.unit
                or _unit_in(self.sheet.text(row, self.unit_column))
                or _unit_in(self.unit)
            )
            if unit in _KW_IN and len(self.rows) not in (8760, 8784):
                raise InputError(tr("A power gives a yearly load only in a table of 8,760 hours."))
            if not unit:
                raise InputError(tr("The load has no unit. Put kWh, MJ or W in the header."))
            return value * (KWH_IN | _KW_IN)[unit] * (self._area_m2(row) if column.per_m2 else 1.0)

    def summed(self, name: str, rows: list[int], note: str) -> YearlyLoads:
        totals: dict[str, float] = {}
        for column in self.columns:
            values = [self._kwh(row, column) for row in rows]
            noise = 1e-6 * max(map(abs, values))  # DeST writes -2E-09 for none
            if (min(values) < -noise and (max(values) > noise or column.use == "heating")) or max(
                map(abs, values)
            ) > LARGEST / 10_000:
                raise InputError(
                    tr("A quantity cannot be negative or beyond all measure."),
                    self.sheet.place(rows[values.index(min(values))], column.column),
                )
            use = "heating" if column.use == "heating" else "cooling"  # some programs write cooling as negative
            totals[use] = totals.get(use, 0.0) + abs(sum(values))
        return YearlyLoads(
            name,
            totals.get("heating"),
            totals.get("cooling"),
            note + ": " + "; ".join(self.sheet.text(self.header, column.column) for column in self.columns),
        )

    def loads(self) -> list[YearlyLoads]:
        labels, count = [self.sheet.text(row, self.label_column) for row in self.rows], len(self.rows)
        if re.search(r"room|zone|raum|房间", self.label_header) and count:
            return [self.summed("", self.rows, tr("Sum of {count} rooms", count=number(count)))]
        names_cases = re.search(r"scheme|case|variant|方案", self.label_header)
        periodic = re.search(r"month|monat|hour|stunde|time|zeit|date|datum|\bday|月|时|日", self.label_header) or all(
            not label or re.search(_PERIOD, folded(label)) for label in labels
        )
        if count and (
            names_cases
            or not periodic
            or (count == 1 and not re.search(r"month|monat|hour|stunde|月", self.label_header))
        ):
            return [
                self.summed(label if names_cases or count > 1 else "", [row], tr("Yearly"))
                for label, row in zip(labels, self.rows, strict=True)
            ]
        if count not in (12, 365, 366, 8760, 8784):
            raise InputError(
                tr("It has {count} rows of loads; a year is 12 months, 365 days or 8,760 hours.", count=number(count)),
                self.sheet.place(self.header),
            )
        return [self.summed("", self.rows, tr("Sum of {count} rows", count=number(count)))]


def _turned(sheet: Sheet) -> Sheet:
    """For tables with heating and cooling down the side."""
    rows = [row for row in sheet.rows if sum(cell is not None for cell in row) > 1]
    return Sheet(sheet.name, [list(column) for column in zip(*rows, strict=True)], sheet.separator)


def loads_in(
    sheets: list[Sheet], unit: str = "", decimal_mark: str | None = None, area_m2: float | None = None
) -> list[YearlyLoads]:
    """One result, or one for each named row of a yearly table. `unit` serves where the table names none."""
    for sheet in sheets:
        if energyplus.header_row(sheet) >= 0:
            return [energyplus.read_csv_output(sheet, decimal_mark)]
    for sheet in (*sheets, *(_turned(sheet) for sheet in sheets if len(sheet.rows) < 50)):
        if (header := sheet.find_header(_header_score)) >= 0 and (
            table := _Table(sheet, header, unit, decimal_mark, area_m2)
        ).rows:
            return table.loads()
    raise InputError(
        tr("No column of heating or cooling loads was found. Head them “Heating (kWh)” and “Cooling (kWh)”.")
    )


def _is_sqlite(path: Path) -> bool:
    try:
        with path.open("rb") as stream:
            return stream.read(15) == b"SQLite format 3"
    except OSError:
        return False  # the table reader says why


def read_loads(
    path: Path | str,
    unit: str = "",
    decimal_mark: str | None = None,
    area_m2: float | None = None,
    encoding: str | None = None,
    progress: Progress = no_progress,
) -> list[YearlyLoads]:
    """Yearly heating and cooling loads in kWh from another simulator's output, for `with_loads`."""
    with naming(path):
        if _is_sqlite(Path(path)):
            return [energyplus.read_sqlite_output(Path(path))]
        return loads_in(read_sheets(path, encoding, progress), unit, decimal_mark, area_m2)
