"""Catalogue entries as a table: our own export, or any spreadsheet whose columns are mapped to fields."""

import hashlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from retrofit_lca.files.bills.bill import TOTAL
from retrofit_lca.files.epds.declaration import Imported, doubts_about, rounded
from retrofit_lca.files.tables.numbers import AmbiguousNumber, Cell, parse_number
from retrofit_lca.files.tables.table import Sheet
from retrofit_lca.files.tables.unit_names import KWH_IN, compact, unit_named
from retrofit_lca.model.entry import MAIN_MODULE, MJ_PER_KWH, Entry, Impact
from retrofit_lca.model.errors import InputError, Progress, no_progress
from retrofit_lca.model.language import tr
from retrofit_lca.model.names import folded
from retrofit_lca.model.validation import explained
from retrofit_lca.model.words import MODULES

OWN_FIELDS = [name for name in Entry.model_fields if name != "impacts"]
IMPACT_FIELDS = list(Impact.model_fields)
FIELDS = [*OWN_FIELDS, *IMPACT_FIELDS, *(f"{name}:{module}" for module in MODULES for name in IMPACT_FIELDS)]
_TEXT_FIELDS = {name for name in OWN_FIELDS if Entry.model_fields[name].annotation is str} | {"kind", "unit"}
_BY_EXACT_HEADER = {compact(name): name for name in FIELDS}
# The first pattern that a header matches decides.
_SYNONYMS = [
    ("conductivity_w_mk", r"conductiv|lambda|λ|leitf|导热"),
    ("heat_capacity_j_kgk", r"heat capacity|specific heat|kapazit|比热"),
    ("density_kg_m3", r"density|dichte|密度"),
    ("thickness_m", r"thickness|dicke|厚度"),
    ("life_years", r"\blife\b(?! cycle)|lifespan|lifetime|lebensdauer|nutzungsdauer|寿命"),
    ("waste_share", r"^waste|verschnitt|废弃|损耗"),
    ("recovery_share", r"^recover|^recycling|回收"),
    ("renewable_mj", r"\bpert\b|^renewable"),
    ("carbon_kg", r"gwp|carbon|co2|treibhaus|\bec\b|碳"),
    ("energy_mj", r"penrt|energ|\bee\b|\bmj\b|能耗|内含能"),
    ("unit", r"^(declared |functional )?unit$|einheit|单位$"),
    ("id", r"^(id|uuid|code)$"),
    ("category", r"category|kategorie|类别"),
    ("source", r"source|quelle|来源"),
    ("year", r"^(year|jahr|年份)$"),
    ("region", r"region|country|^land$|地区"),
    ("name_zh", r"chinese|中文"),
    ("name", r"name|material|product|produkt|baustoff|bezeichnung|description|名称|材料"),
]


@dataclass(frozen=True)
class SheetMapping:
    sheet: int
    header_row: int
    fields: dict[int, str]  # column: one of FIELDS
    unit: str = ""  # for rows that name none
    decimal_mark: str | None = None


def _field_of(header: str) -> str | None:
    if exact := _BY_EXACT_HEADER.get(compact(header)):
        return exact
    text = folded(header).replace("_", " ")
    field = next((name for name, pattern in _SYNONYMS if len(text) < 120 and re.search(pattern, text)), None)
    if field == "carbon_kg" and re.search("biogen|fossil|luluc", text):
        return None
    module = (
        re.search(r"\b(a1 ?[-–] ?a?3|a[045]|b[1-7]|c[1-4]|(?<=module )d|d$)\b", text)
        if field in IMPACT_FIELDS
        else None
    )
    return f"{field}:{'A1-A3' if module[1].startswith('a1') else module[1].upper()}" if module else field


def mapping_at(sheets: list[Sheet], sheet_index: int, header_row: int) -> SheetMapping:
    headers, fields = sheets[sheet_index].texts(header_row), dict[str, int]()
    for column in sorted(range(len(headers)), key=lambda column: compact(headers[column]) not in _BY_EXACT_HEADER):
        if (field := _field_of(headers[column])) in FIELDS:
            fields.setdefault(str(field), column)
    return SheetMapping(sheet_index, header_row, {column: field for field, column in fields.items()})


def detect_mapping(sheets: list[Sheet]) -> SheetMapping:
    rows = [
        sheet.find_header(lambda cells: len({_field_of(cell) for cell in cells if cell} - {None})) for sheet in sheets
    ]
    return max(
        (mapping_at(sheets, index, row) for index, row in enumerate(rows)), key=lambda mapping: len(mapping.fields)
    )


def _scale(field: str, unit_text: str) -> float:
    """From the unit that a header or a cell names to the field's own."""
    text = folded(unit_text).replace("_", " ").split("/")[0].split(" per ")[0]
    if field.startswith(("energy_mj", "renewable_mj")):
        return next(
            (MJ_PER_KWH * kwh for name, kwh in KWH_IN.items() if name != "mj" and re.search(rf"\b{name}\b", text)), 1.0
        )
    if field.startswith("carbon_kg"):
        return 1000.0 if re.search(r"\b(t|tonnes?) ?co2", text) else 0.001 if re.search(r"\bg ?co2", text) else 1.0
    units = {
        "thickness_m": {r"\bmm\b": 0.001, r"\bcm\b": 0.01},
        "heat_capacity_j_kgk": {r"\bkj\b": 1000.0},
        "density_kg_m3": {r"\b[tg]$": 1000.0},
    }
    return next(
        (size for pattern, size in units.get(field, {"%|percent": 0.01}).items() if re.search(pattern, text)), 1.0
    )


def _denominator(header: str) -> str:
    found = re.search(r"(?:/|\bper\b|\bpro\b|\bje\b)\s*(\S+?)[)\]]?(?:\s|$)", folded(header))
    return found[1] if found and unit_named(found[1]) else ""


class _Reader:
    def __init__(self, sheet: Sheet, mapping: SheetMapping, file_name: str) -> None:
        self.sheet, self.mapping, self.file_name = sheet, mapping, file_name
        self.headers = sheet.texts(mapping.header_row)
        self.marks = sheet.decimal_marks(
            [column for column, field in mapping.fields.items() if field not in _TEXT_FIELDS],
            mapping.header_row,
            mapping.decimal_mark,
        )
        self.scales = {column: _scale(field, self.headers[column]) for column, field in mapping.fields.items()}
        self.per = {
            field: _denominator(self.headers[column])
            for column, field in mapping.fields.items()
            if field.split(":")[0] in IMPACT_FIELDS
        }

    def _values(self, row: int) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for column, field in self.mapping.fields.items():
            cell = self.sheet.rows[row][column]
            if cell is not None and field in _TEXT_FIELDS:
                values[field] = self.sheet.text(row, column)
            elif cell is not None:
                with self.sheet.at(row, column):
                    value, unit = parse_number(cell, self.marks[column])
                    if unit and (
                        not re.match(r"[^\W\d_]|%", unit)
                        or _denominator(unit)
                        not in ("", "m3", "m", self.per.get(field), folded(self.text_of(row, "unit")))
                    ):
                        raise InputError(tr("“{text}” is not a number.", text=str(cell)[:60]))
                if value is not None:
                    scale = _scale(field, unit) if unit else self.scales[column]
                    values[field] = value if scale == 1 else rounded(value * scale)
        return values

    def text_of(self, row: int, wanted: str) -> str:
        return next(
            (self.sheet.text(row, column) for column, field in self.mapping.fields.items() if field == wanted), ""
        )

    def entry(self, row: int) -> Entry | None:
        """None for a blank, heading, repeated header or total row."""
        name = self.text_of(row, "name")
        filled = sum(cell is not None for cell in self.sheet.rows[row])
        if (
            filled <= 1
            or self.sheet.texts(row) == self.headers
            or (TOTAL.fullmatch(folded(name)) and not self.text_of(row, "id"))
        ):
            return None
        self.sheet.check_width(row, self.mapping.header_row)
        values = self._values(row)
        unit_text = values.get("unit") or next(filter(None, self.per.values()), self.mapping.unit)
        if not unit_text:
            raise InputError(tr("The row has no unit."))
        unit = ("t", 1.0) if folded(unit_text) == "t" else unit_named(unit_text)
        if unit is None:
            raise InputError(tr("The unit “{unit}” is not known.", unit=unit_text[:40]))
        if any(per and unit_named(per) != unit_named(unit_text) for per in self.per.values()):
            raise InputError(tr("The header gives its factors per another unit than {unit}.", unit=unit_text))
        kind = folded(values.get("kind") or {"kWh": "carrier", "tkm": "haulage"}.get(unit[0], "material"))
        impacts: dict[str, dict[str, float]] = {}
        for field in self.per:
            if field in values:
                impact, _, module = field.partition(":")
                value = values.pop(field)
                impacts.setdefault(module or MAIN_MODULE.get(kind, "A1-A3"), {})[impact] = (
                    value if unit[1] == 1 else rounded(value / unit[1])
                )
        if "id" not in values:
            if not impacts:
                raise InputError(tr("The row has no energy or carbon figure."))
            identity = "|".join(folded(text) for text in (name, unit[0], values.get("region", "")))
            values = {
                "id": "user-" + hashlib.sha256(identity.encode()).hexdigest()[:12],
                "collection": "Imported",
                "source": self.file_name,
            } | values
        with explained():
            return Entry.model_validate(values | {"unit": unit[0], "kind": kind, "impacts": impacts})


def read_catalogue_sheet(
    sheets: list[Sheet], mapping: SheetMapping, file_name: str, progress: Progress = no_progress
) -> Imported:
    sheet, imported, seen = sheets[mapping.sheet], Imported(), set()
    if "name" not in mapping.fields.values() or not any(
        field.split(":")[0] in IMPACT_FIELDS for field in mapping.fields.values()
    ):
        raise InputError(
            tr("No column of names with a column of energy or carbon was found."),
            sheet.place(max(0, mapping.header_row)),
        )
    reader = _Reader(sheet, mapping, file_name)
    for row in range(mapping.header_row + 1, len(sheet.rows)):
        try:
            entry = reader.entry(row)
            if entry and entry.id in seen:
                raise InputError(tr("An earlier row has the same id, or the same name and unit."))
        except AmbiguousNumber:
            raise
        except InputError as error:
            name, place = reader.text_of(row, "name"), sheet.place(row)
            imported.skipped.append((f"{name} ({place})" if name else place, str(error)))
            continue
        if entry:
            seen.add(entry.id)
            imported.add(entry, doubts_about(entry))
        if row % 500 == 0:
            progress(row / len(sheet.rows))
    return imported


def catalogue_rows(entries: Iterable[Entry]) -> Iterator[list[Cell]]:
    """A header, then a row for each entry, which `read_catalogue_sheet` reads back unchanged."""
    entries = list(entries)
    used = {"A1-A3"} | {module for entry in entries for module in entry.impacts}
    impacts = [(module, name) for module in MODULES if module in used for name in IMPACT_FIELDS]
    yield [*OWN_FIELDS, *(f"{name}:{module}" for module, name in impacts)]
    for entry in entries:
        yield [
            *(getattr(entry, name) for name in OWN_FIELDS),
            *(getattr(entry.impacts.get(module), name, None) for module, name in impacts),
        ]
