"""The built-in places, found by name or by coordinates, each with twelve months of climate."""

import csv
import math
import re
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import islice

from rapidfuzz import process

from retrofit_lca.library.regions import Region, plain_name, plain_names, regions
from retrofit_lca.library.tables import read_rows
from retrofit_lca.locations import bundled
from retrofit_lca.model.base import Name, Value
from retrofit_lca.model.climate import Climate, Month
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import active, number, tr

_EARTH_RADIUS_KM = 6371.0
_FARTHEST_KM = 500.0  # assumption: beyond it a borrowed climate says little
_COORDINATES = re.compile(
    r"\s*([-+]?[0-9]{1,3}(?:\.[0-9]+)?)°?\s*([NS]?)\s*[,;\s]\s*([-+]?[0-9]{1,3}(?:\.[0-9]+)?)°?\s*([EW]?)\s*"
)


class City(Value):
    place: Name
    name_zh: str = ""
    other_names: str = ""
    country: Name
    region: str = ""
    latitude: float
    longitude: float
    utc_offset_h: float
    elevation_m: float
    months: Name  # its rows in months.csv, which it may share with other places
    source: Name

    @property
    def regions(self) -> list[Region]:
        """Its state or province if it has one, then its country."""
        return [regions()[self.country, region] for region in dict.fromkeys((self.region, ""))]

    @property
    def grid(self) -> str:
        return self.regions[0].grid

    @property
    def key(self) -> str:
        return ", ".join(filter(None, (self.place, self.region, self.country)))

    @property
    def label(self) -> str:
        return self.name_zh if active.code == "zh" and self.name_zh else self.place

    @property
    def full_label(self) -> str:
        return ", ".join(dict.fromkeys((self.label, *(region.label for region in self.regions))))

    @cached_property
    def names(self) -> set[str]:
        return plain_names(self.place, self.name_zh, self.other_names)

    @property
    def climate(self) -> Climate:
        own = self.model_dump(include={"place", "latitude", "longitude", "utc_offset_h", "elevation_m", "source"})
        return _climate(self.months, **own)

    def distance_km(self, latitude: float, longitude: float) -> float:
        north, own_north = math.radians(latitude), math.radians(self.latitude)
        apart = math.cos(math.radians(longitude - self.longitude))
        cosine = math.sin(north) * math.sin(own_north) + math.cos(north) * math.cos(own_north) * apart
        return _EARTH_RADIUS_KM * math.acos(max(-1.0, min(1.0, cosine)))


@cache
def _month_rows() -> dict[str, list[dict[str, str]]]:
    """Unchecked until a place is chosen, since there are thousands."""
    rows: dict[str, list[dict[str, str]]] = {}
    with bundled("database", "places", "months.csv").open(encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            rows.setdefault(row["months"], []).append(row)
    return rows


@cache
def _climate(key: str, **own: object) -> Climate:
    months = [{name: row[name] for name in Month.model_fields if row[name]} for row in _month_rows()[key]]
    return Climate.model_validate(own | {"months": months})


@cache
def cities() -> dict[str, City]:
    """By a key such as "Chicago, IL, US"."""
    return {city.key: city for city in read_rows(City, "places", "cities.csv")}


def _coordinates(text: str) -> tuple[float, float] | None:
    if not (found := _COORDINATES.fullmatch(text.upper().replace("−", "-"))):
        return None
    latitude, longitude = (
        float(found[1]) * (-1 if found[2] == "S" else 1),
        float(found[3]) * (-1 if found[4] == "W" else 1),
    )
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None


def _nearest(latitude: float, longitude: float) -> Iterator[City]:
    """Each says how far away it is."""
    for city in sorted(cities().values(), key=lambda each: each.distance_km(latitude, longitude)):
        if (distance_km := city.distance_km(latitude, longitude)) > _FARTHEST_KM:
            return
        said = tr(
            "Borrowed from {place}, {distance} km from {latitude}, {longitude}.",
            place=city.label,
            distance=number(distance_km, 2),
            latitude=f"{latitude:g}",
            longitude=f"{longitude:g}",
        )
        yield city.model_copy(update={"source": f"{said} {city.source}"})


def _name_and_regions(text: str) -> tuple[str, list[str]]:
    name, *within = (plain_name(part) for part in re.split("[,，]", text))
    return name, [part for part in within if part]


def find_cities(text: str, most: int = 50) -> list[City]:
    """As the user types: a name or part of one, with parts of its region after commas, or coordinates."""
    if point := _coordinates(text):
        return list(islice(_nearest(*point), most))
    name, within = _name_and_regions(text)
    ranked = []
    for city in cities().values():
        rank = min((own != name) + (not own.startswith(name)) + (name not in own) for own in city.names)
        if rank < 3 and all(
            any(own.startswith(part) for each in city.regions for own in each.names) for part in within
        ):
            ranked.append((rank, city.key, city))
    return [city for _, _, city in sorted(ranked)[:most]]


def city_named(text: str) -> City:
    """Such as "Wuhan", "武汉", "Manchester, UK" or "53.5, -2.2". A name that several places have is refused."""
    if point := _coordinates(text):
        if nearest := next(_nearest(*point), None):
            return nearest
        raise InputError(
            tr("No built-in place is within {distance} km. Import a weather file.", distance=number(_FARTHEST_KM)),
            file=text,
        )
    name, within = _name_and_regions(text)
    found = [
        city
        for city in cities().values()
        if name in city.names and all(any(part in region.names for region in city.regions) for part in within)
    ]
    if len(found) == 1:
        return found[0]
    if found:
        keys = "; ".join(city.key for city in found)
        raise InputError(tr("Several places have this name. Write one of these: {places}.", places=keys), file=text)
    alike = process.extract(
        name, {key: plain_name(city.place) for key, city in cities().items()}, limit=3, score_cutoff=75
    )
    hint = tr("Did you mean {places}?", places="; ".join(key for _, _, key in alike)) if alike else ""
    message = tr("No built-in place has this name. Coordinates such as 53.5, -2.2 give the nearest.")
    raise InputError(f"{message} {hint}".strip(), file=text)
