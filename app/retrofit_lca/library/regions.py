"""Countries, states and provinces, each with its grid and that grid's path: rows of `database/places`."""

import re
from functools import cache, cached_property

from retrofit_lca.library.tables import NamedRow, read_rows
from retrofit_lca.model.base import Name, NonNegative, Value
from retrofit_lca.model.names import folded
from retrofit_lca.model.study import GridPoint


def plain_name(name: str) -> str:
    """So that "St. Louis", "Xian" and "Stoke on Trent" are found."""
    return folded(re.sub(r"[.'’]", "", name).replace("-", " "))


def plain_names(*cells: str) -> set[str]:
    """A cell may hold several, between semicolons."""
    return {plain_name(name) for cell in cells for name in cell.split(";")} - {""}


class Region(NamedRow):
    country: Name  # ISO 3166
    region: str = ""  # blank for the whole country
    other_names: str = ""
    grid: Name  # the catalogue entry for its electricity

    @cached_property
    def names(self) -> set[str]:
        return plain_names(self.region or self.country, self.name, self.name_zh, self.other_names)


class _PathRow(Value):
    grid: Name
    year: int
    carbon_kg: NonNegative
    energy_mj: NonNegative
    source: Name


@cache
def regions() -> dict[tuple[str, str], Region]:
    """By country and region."""
    return {(row.country, row.region): row for row in read_rows(Region, "places", "regions.csv")}


@cache
def _path_rows() -> list[_PathRow]:
    return read_rows(_PathRow, "places", "grid_paths.csv")


def grid_path(grid: str, this_year: int) -> tuple[GridPoint, ...]:
    """To 2050, in the years of a study that starts now."""
    return tuple(
        GridPoint(
            carrier=grid, year=row.year - this_year, carbon_kg=row.carbon_kg, energy_mj=row.energy_mj, source=row.source
        )
        for row in _path_rows()
        if row.grid == grid and row.year > this_year
    )
