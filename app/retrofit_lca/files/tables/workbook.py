"""Cells of XLSX, XLS and ODS workbooks. Sizes are checked before any sheet is loaded."""

import html
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from retrofit_lca.files.limits import check_table_size, open_zip
from retrofit_lca.files.tables.numbers import Cell, WithUnit
from retrofit_lca.files.tables.unit_names import unit_named
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr

Rows = list[list[Cell]]
_XLSX_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Za-z]{1,9})([0-9]{1,12})["\'][^>]*?(/?)>')


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + letter - 64
    return number


def _attribute(tag: bytes, name: bytes) -> str:
    found = re.search(rb"\b" + name + rb'="([^"]*)"', tag)
    return html.unescape(found[1].decode("utf-8", "replace")) if found else ""


def _xlsx_extent(sheet: bytes) -> tuple[int, int]:
    """One stray far cell would make the reader allocate the whole rectangle."""
    rows, columns = sheet.count(b"row>") // 2, set()
    for cell in _XLSX_CELL.finditer(sheet):
        if not cell[3]:
            rows = max(rows, int(cell[2]))
            columns.add(cell[1])
    check_table_size(1, 1 + sheet.count(b"c>") // 10_000)
    return rows, max(map(_column_number, columns), default=1)


def _ods_extent(content: bytes) -> tuple[int, int]:
    rows = columns = row = column = repeats = 0
    for tag in re.finditer(rb"<table:(table-row|table-cell|covered-table-cell|table)[\s/>][^<]*", content):
        count = _attribute(tag[0], rb"number-(?:rows|columns)-repeated")
        times = int(count[:12]) if count.isdecimal() else 1
        if tag[1] == b"table":
            row = repeats = 0
        elif tag[1] == b"table-row":
            row, repeats, column = row + repeats, times, 0
        else:
            column += times
            if b"value" in tag[0]:
                rows, columns = max(rows, row + repeats), max(columns, column)
    return rows, columns


def _unit_of_style(archive: zipfile.ZipFile) -> dict[str, str]:
    """Styles whose number format appends a unit, as in `0.00" kg"`."""
    styles = archive.read("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else b""
    units = {}
    for tag in re.findall(rb"<numFmt\s[^>]*>", styles):
        code = _attribute(tag, b"formatCode").split(";")[0]
        literal = "".join(
            quoted or escaped or bare for quoted, escaped, bare in re.findall(r'"([^"]*)"|\\(.)|([^\x00-\x7f])', code)
        ).strip()
        if unit_named(literal) or literal.lower() in ("ton", "tons"):
            units[_attribute(tag, b"numFmtId")] = literal
    cell_styles = re.findall(rb"<xf\s[^>]*>", styles.partition(b"<cellXfs")[2].partition(b"</cellXfs>")[0])
    return {
        str(index): units[key]
        for index, tag in enumerate(cell_styles)
        if (key := _attribute(tag, b"numFmtId")) in units
    }


def _format_units(archive: zipfile.ZipFile) -> Iterator[tuple[str, int, int, str]]:
    """(sheet, row, column, unit) for each cell with a unit in its format."""
    if not (units := _unit_of_style(archive)) or not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(
        archive.namelist()
    ):
        return
    targets = {
        _attribute(tag, b"Id"): _attribute(tag, b"Target")
        for tag in re.findall(rb"<Relationship\s[^>]*>", archive.read("xl/_rels/workbook.xml.rels"))
    }
    for tag in re.findall(rb"<sheet\s[^>]*>", archive.read("xl/workbook.xml")):
        member = "xl/" + targets.get(_attribute(tag, b"id"), "").removeprefix("/").removeprefix("xl/")
        for cell in _XLSX_CELL.finditer(archive.read(member) if member in archive.namelist() else b""):
            if unit := units.get(_attribute(cell[0], b"s")):
                yield _attribute(tag, b"name"), int(cell[2]) - 1, _column_number(cell[1]) - 1, unit


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value).strip() or None


def _load(data: bytes) -> dict[str, Rows]:
    from python_calamine import CalamineWorkbook

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets, cells = {}, 0
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name)
            check_table_size(sheet.total_height, sheet.total_width)
            cells += sheet.total_height * sheet.total_width
            check_table_size(cells // 1000, 1000)
            sheets[name] = (
                [[_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
                if sheet.height
                else []
            )
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in the reader's native code is no Exception
        raise InputError(
            tr("The workbook is damaged, encrypted or of an unknown kind ({reason}).", reason=str(error)[:200])
        ) from error
    return sheets


def read_workbook(data: bytes) -> dict[str, Rows]:
    if not data.startswith(b"PK"):
        return _load(data)
    with open_zip(data) as archive:
        for member in archive.namelist():
            if member.endswith(".bin") and "sheet" in member:
                raise InputError(tr("Save this binary workbook as XLSX first."))
            if member == "content.xml":
                check_table_size(*_ods_extent(archive.read(member)))
            elif member.lower().endswith(".xml"):
                check_table_size(*_xlsx_extent(archive.read(member)))
        units = list(_format_units(archive))
    sheets = _load(data)
    for name, row, column, unit in units:
        rows = sheets.get(name, [])
        if row < len(rows) and column < len(rows[row]) and isinstance(value := rows[row][column], float):
            rows[row][column] = measured = WithUnit(value)
            measured.unit = unit
    return sheets
