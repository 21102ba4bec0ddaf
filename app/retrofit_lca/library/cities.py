"""The built-in climates: twelve months of figures for each city."""

import csv
from functools import cache
from typing import NamedTuple

from retrofit_lca.locations import bundled
from retrofit_lca.model.climate import Climate, Month
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import active, listed, tr
from retrofit_lca.model.names import folded


class City(NamedTuple):
    climate: Climate
    name_zh: str
    grid: str  # the catalogue entry for its country's electricity

    @property
    def label(self) -> str:
        return self.name_zh if active.code == "zh" else self.climate.place


def _rows(name: str) -> list[dict[str, str]]:
    with bundled("database", "places", name).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


@cache
def cities() -> dict[str, City]:
    months: dict[str, list[Month]] = {}
    for row in _rows("months.csv"):
        months.setdefault(row["place"], []).append(
            Month.model_validate({name: row[name] for name in Month.model_fields})
        )
    found = {}
    for row in _rows("cities.csv"):
        name_zh, grid = row.pop("name_zh"), row.pop("grid")
        found[row["place"]] = City(Climate.model_validate({**row, "months": months[row["place"]]}), name_zh, grid)
    return found


def city_named(name: str) -> City:
    for place, city in cities().items():
        if folded(name) in (folded(place), city.name_zh):
            return city
    raise InputError(
        tr(
            "There is no such file, and no built-in city of this name. The cities are {names}.",
            names=listed(list(cities()), 100),
        ),
        file=name,
    )
