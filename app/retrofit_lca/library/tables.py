"""Reads the library's tables in `database/`, and names the row and column of any fault."""

import csv
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BeforeValidator

from retrofit_lca.locations import bundled
from retrofit_lca.model.base import Name, Value
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import active, listed, tr
from retrofit_lca.model.validation import explained

Row = TypeVar("Row", bound=Value)


def _settings(cell: str) -> dict[str, Any]:
    """Of a cell such as `side=inside; shading.overhang_m=0.6`. The model's types read the values."""
    settings: dict[str, Any] = {}
    for setting in filter(str.strip, cell.split(";")):
        path, equals, value = (part.strip() for part in setting.partition("="))
        if not equals:
            raise ValueError(tr("Write each setting as name=value."))
        holder, _, name = path.rpartition(".")
        (settings.setdefault(holder, {}) if holder else settings)[name] = value
    return settings


Settings = Annotated[dict[str, Any], BeforeValidator(_settings)]


class NamedRow(Value):
    """Its names are in the table, so that a new row needs no translation file."""

    name: Name
    name_zh: Name

    @property
    def label(self) -> str:
        return self.name_zh if active.code == "zh" else self.name


def read_rows(kind: type[Row], folder: str, file: str) -> list[Row]:
    """A blank cell takes the field's default."""
    path, rows = bundled("database", folder, file), []
    with path.open(encoding="utf-8-sig", newline="") as stream:
        reader = csv.DictReader(stream)
        for cells in reader:
            with explained(tr("line {line}", line=reader.line_num), path):
                rows.append(kind.model_validate({name: cell for name, cell in cells.items() if cell}))
    return rows


def row_for(rows: Mapping[str, Row], key: str) -> Row:
    if key not in rows:
        raise InputError(
            tr("“{key}” is not in the library. Choose from {keys}.", key=key, keys=listed(list(rows), 100))
        )
    return rows[key]
