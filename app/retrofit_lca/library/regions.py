"""Countries, states and provinces, each with its grid and that grid's path: rows of `database/places`."""

from functools import cache

from retrofit_lca.library.tables import NamedRow, read_rows
from retrofit_lca.model.base import Name, NonNegative, Value
from retrofit_lca.model.names import folded
from retrofit_lca.model.study import GridPoint


class Region(NamedRow):
    country: Name  # ISO 3166
    region: str = ""  # blank for the whole country
    other_names: str = ""
    grid: Name  # the catalogue entry for its electricity

    @property
    def names(self) -> set[str]:
        """Folded, for matching."""
        return {
            folded(name)
            for name in (self.region or self.country, self.name, self.name_zh, *self.other_names.split(";"))
        } - {""}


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
