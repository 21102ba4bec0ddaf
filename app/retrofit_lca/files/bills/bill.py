"""Reads the rows of a bill of quantities, in SI units."""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from retrofit_lca.files.bills.layout import BillLayout, QuantityColumn
from retrofit_lca.files.tables.numbers import is_blank, parse_number
from retrofit_lca.files.tables.table import Sheet
from retrofit_lca.files.tables.unit_names import BILL_UNITS, unit_named
from retrofit_lca.model.base import LARGEST
from retrofit_lca.model.entry import Unit
from retrofit_lca.model.errors import InputError, Progress, no_progress
from retrofit_lca.model.language import tr
from retrofit_lca.model.names import folded

_TOTAL_WORD = (
    r"\b(?:(?:grand |sub[- ]?)?totals?|sum|summe|gesamt|"
    r"gesamtsumme|zwischensumme|insgesamt|gesamtergebnis|ubertrag)\b|[合总小共] ?计"
)
TOTAL = re.compile(rf"\W*(?:{_TOTAL_WORD})[\W\d]*")
_MAY_BE_TOTAL = re.compile(rf"{_TOTAL_WORD}|: ?\d+$")


class BillRow(NamedTuple):
    row: int
    name: str
    quantity: float
    unit: Unit
    element: str
    scheme: str


@dataclass
class Bill:
    rows: list[BillRow] = field(default_factory=list)
    schemes: tuple[str, ...] = ()  # empty unless the sheet has a column for each
    notes: list[str] = field(default_factory=list)  # rows that were left out, and why


class _Reader:
    def __init__(self, sheet: Sheet, layout: BillLayout) -> None:
        self.sheet, self.layout = sheet, layout
        self.columns = layout.quantity_columns
        self.bill = Bill(schemes=tuple(column.scheme for column in self.columns if column.scheme))
        fellows = (
            [[each.column for each in self.columns]] if self.bill.schemes else [[each.column] for each in self.columns]
        )
        self.marks = {
            column: mark
            for group in fellows
            for column, mark in sheet.decimal_marks(group, layout.header_row, layout.decimal_mark).items()
        }
        self.header = [folded(text) for text in sheet.texts(layout.header_row)]
        self.group = ""
        # By column: the sums, as written, since the last heading or total, and overall.
        self.running = {column.column: [0.0, 0.0] for column in self.columns}

    def _unit(self, row: int, column: QuantityColumn, in_cell: str) -> tuple[Unit, float]:
        in_column = self.sheet.text(row, self.layout.unit_column)
        text = in_cell or in_column or column.unit
        if not text:
            raise InputError(tr("The quantity has no unit. Give one in the cell, in a unit column or in the header."))
        unit = unit_named(text)
        if unit is None or unit[0] not in BILL_UNITS:
            hint = (
                tr("Write t for tonnes, or short ton.")
                if folded(text) in ("ton", "tons")
                else tr("Use a unit of mass, length, area, volume or count.")
            )
            raise InputError(tr("The unit “{unit}” is not known.", unit=text[:40]) + " " + hint)
        if in_cell and in_column and unit_named(in_column) != unit:
            raise InputError(
                tr("The cell says {first} but the unit column says {second}.", first=in_cell, second=in_column)
            )
        return unit

    def _numbers(self, row: int) -> list[tuple[QuantityColumn, float, str]]:
        found = []
        for column in self.columns:
            try:
                value, unit = parse_number(self.sheet.rows[row][column.column], self.marks[column.column])
            except InputError as error:
                error.place = self.sheet.place(row, column.column)
                raise
            if value is not None:
                found.append((column, value, unit))
                if not self.bill.schemes:
                    break
        return found

    def _adds_up(self, numbers: list[tuple[QuantityColumn, float, str]]) -> bool:
        column, value, _ = numbers[0]
        return any(math.isclose(value, total, rel_tol=2e-3, abs_tol=0.011) for total in self.running[column.column])

    def _close_group(self) -> None:
        for sums in self.running.values():
            sums[0] = 0.0

    def read_row(self, row: int) -> None:
        sheet, layout, cells = self.sheet, self.layout, self.sheet.rows[row]
        texts = [folded(cell) for cell in cells if isinstance(cell, str)]
        name = next((sheet.text(row, column) for column in layout.name_columns if not is_blank(cells[column])), "")
        first_column = self.columns[0].column
        if not any(cell is not None for cell in cells) or (
            self.header[first_column] and folded(sheet.text(row, first_column)) == self.header[first_column]
        ):
            return
        if any(map(TOTAL.fullmatch, [folded(name), *texts[:1]] if name else texts)):
            self._close_group()
            return
        sheet.check_width(row, layout.header_row)
        numbers, has_unit = self._numbers(row), bool(sheet.text(row, layout.unit_column))
        if not numbers:
            if name and (has_unit or any(cells[column.column] is not None for column in self.columns)):
                self.bill.notes.append(
                    tr("{place}: “{name}” has no quantity and is left out.", place=sheet.place(row), name=name)
                )
            elif len(texts) == 1 and not is_blank(texts[0]):
                self.group = next(cell for cell in cells if isinstance(cell, str))
                self._close_group()
            return
        says_total = any(map(_MAY_BE_TOTAL.search, [folded(name), *texts[:1]]))
        if ((says_total or not name) and self._adds_up(numbers)) or (
            says_total and layout.unit_column is not None and not has_unit
        ):
            self.bill.notes.append(tr("{place} is taken as a total and left out.", place=sheet.place(row)))
            self._close_group()
            return
        if not name:
            raise InputError(tr("The row has a quantity but no name."), sheet.place(row))
        for column, value, in_cell in numbers:
            with sheet.at(row, column.column):
                unit, size = self._unit(row, column, in_cell)
                if not 0 <= value * size <= LARGEST:
                    raise InputError(tr("A quantity cannot be negative or beyond all measure."))
            sums = self.running[column.column]
            sums[0], sums[1] = sums[0] + value, sums[1] + value
            element = sheet.text(row, layout.element_column) or self.group
            self.bill.rows.append(
                BillRow(row, name[:500], float(f"{value * size:.15g}"), unit, element[:500], column.scheme)
            )


def read_bill(sheets: list[Sheet], layout: BillLayout, progress: Progress = no_progress) -> Bill:
    """All rows or none: the first one that cannot be read raises InputError with its place."""
    sheet = sheets[layout.sheet]
    if not layout.name_columns or not layout.quantity_columns:
        raise InputError(
            tr("No column of names with a column of quantities was found. Head them “Name”, “Quantity” and “Unit”."),
            sheet.place(max(0, layout.header_row)),
        )
    reader = _Reader(sheet, layout)
    if layout.units_inferred:
        reader.bill.notes.append(
            tr("The sheet names no units. Mass over volume is a density in kg/m³, so they are taken as kg and m³.")
        )
    for row in range(layout.header_row + 1, len(sheet.rows)):
        reader.read_row(row)
        if row % 2000 == 0:
            progress(row / len(sheet.rows))
    if not reader.bill.rows:
        raise InputError(
            tr("There is no row with a quantity below the header."), sheet.place(max(0, layout.header_row))
        )
    return reader.bill
