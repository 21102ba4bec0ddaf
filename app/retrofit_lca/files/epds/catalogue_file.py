"""Recognises a file of catalogue data by its content and hands it to the right reader."""

from pathlib import Path

from retrofit_lca.files.epds import oekobaudat
from retrofit_lca.files.epds.catalogue_sheet import detect_mapping, read_catalogue_sheet
from retrofit_lca.files.epds.declaration import Imported
from retrofit_lca.files.epds.ilcd import read_ilcd_file, read_ilcd_zip
from retrofit_lca.files.limits import naming, open_zip, read_bytes
from retrofit_lca.files.tables.table import Sheet, parse_sheets
from retrofit_lca.model.errors import Progress, no_progress


def _is_ilcd_zip(data: bytes) -> bool:
    if not data.startswith(b"PK"):
        return False
    with open_zip(data) as archive:
        return not {"[Content_Types].xml", "content.xml"} & set(archive.namelist())


def open_catalogue_file(
    path: Path | str, decimal_mark: str | None = None, encoding: str | None = None, progress: Progress = no_progress
) -> Imported | list[Sheet]:
    """The entries of a known format, or else the sheets of a table whose columns need mapping."""
    with naming(path):
        data, name = read_bytes(path), Path(path).name
        if _is_ilcd_zip(data):
            return read_ilcd_zip(data, name, progress)
        if data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \r\n\t").startswith((b"<", b"{", b"[")):
            return read_ilcd_file(data, Path(path))
        sheets = parse_sheets(data, encoding, progress)
        export = next((sheet for sheet in sheets if oekobaudat.header_row(sheet) >= 0), None)
        return oekobaudat.read_oekobaudat(export, name, decimal_mark, progress) if export else sheets


def read_catalogue_file(
    path: Path | str, decimal_mark: str | None = None, encoding: str | None = None, unit: str = ""
) -> Imported:
    """ÖKOBAUDAT, ILCD or a spreadsheet, with the columns as detected. `Catalogue.store` takes its `entries`."""
    found = open_catalogue_file(path, decimal_mark, encoding)
    if isinstance(found, Imported):
        return found
    mapping = detect_mapping(found)
    with naming(path):
        return read_catalogue_sheet(
            found, type(mapping)(mapping.sheet, mapping.header_row, mapping.fields, unit, decimal_mark), Path(path).name
        )
