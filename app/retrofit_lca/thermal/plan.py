"""Which zone lies on each side of each element, once repeats are multiplied out and shared elements divided."""

from typing import NamedTuple, TypeVar

from retrofit_lca.model.building import Building, Element, InternalMass, ThermalBridge
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import number, tr, tr_noop
from retrofit_lca.model.limits import MOST_FACES
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.usage import Usage, Ventilation
from retrofit_lca.model.zones import Zone

Placed = TypeVar("Placed", Element, ThermalBridge, InternalMass)
OTHER_ROOMS = tr_noop("Other rooms")
_SIZES = ("area_m2", "length_m", "air_m3_h")
_STILL_AIR = Ventilation()


class Space(NamedTuple):
    """A zone with its blanks filled in."""

    name: str | None  # None for what is in no zone
    floor_area_m2: float
    volume_m3: float
    in_floor_area: bool
    usage: Usage | None
    ventilation: Ventilation
    conditioned: bool = True
    hours: str = ""


class Piece(NamedTuple):
    """The share of an element or of internal mass that lies in one space."""

    of: Element | InternalMass
    share: float
    space: int
    far_space: int | None = None


class Plan(NamedTuple):
    spaces: list[Space]
    pieces: list[Piece]
    bridges_w_k: list[float]  # by space


@by_identity(800)
def _repeated(row: Placed, zone: Zone) -> Placed:
    sizes = {name: size * zone.repeats for name in _SIZES if (size := getattr(row, name, None))}
    if isinstance(row, Element):
        sizes["perimeter_m"] = row.exposed_perimeter_m * zone.repeats
    return row.model_copy(update=sizes)


@by_identity(16)
def _written_out(building: Building) -> Building:
    repeating = {zone.id: zone for zone in building.zones if zone.repeats > 1}
    rows = {
        name: tuple(
            _repeated(row, repeating[row.zone]) if row.zone in repeating else row for row in getattr(building, name)
        )
        for name in ("elements", "bridges", "internal_mass")
    }
    zones = tuple(
        zone.model_copy(update={"floor_area_m2": zone.floor_area_m2 * zone.repeats, "repeats": 1})
        for zone in building.zones
    )
    return building.model_copy(update=rows | {"zones": zones})


def in_full(building: Building) -> Building:
    """With each zone that repeats, and all that lies in it, as large as its repeats together."""
    return _written_out(building) if any(zone.repeats > 1 for zone in building.zones) else building


def spaces_of(building: Building) -> list[Space]:
    """The zones in order, then what is in none."""
    spaces = [
        Space(
            zone.name,
            zone.floor_area_m2 * zone.repeats,
            zone.floor_area_m2 * zone.repeats * (zone.height_m or building.storey_height_m),
            zone.in_floor_area,
            zone.usage or (building.usage if zone.in_floor_area else None),
            zone.ventilation or (building.ventilation if zone.in_floor_area else _STILL_AIR),
            zone.conditioned,
            zone.hours,
        )
        for zone in building.zones
    ]
    if area_m2 := building.unzoned_m2:
        spaces.append(
            Space(None, area_m2, area_m2 * building.storey_height_m, True, building.usage, building.ventilation)
        )
    return spaces


def plan_of(building: Building) -> Plan:
    building = in_full(building)
    spaces = spaces_of(building)
    rooms_m2 = sum(space.floor_area_m2 for space in spaces if space.in_floor_area)
    shares: dict[str | None, list[tuple[int, float]]] = {
        zone.id: [(index, 1.0)] for index, zone in enumerate(building.zones)
    }
    shares[None] = [(index, each.floor_area_m2 / rooms_m2) for index, each in enumerate(spaces) if each.in_floor_area]
    pieces: list[Piece] = []
    for element in building.elements:
        far_sides = shares[element.far_zone] if element.faces == "zone" else [(None, 1.0)]
        pieces += [
            Piece(element, share * far_share, near, far)
            for near, share in shares[element.zone]
            for far, far_share in far_sides
        ]
        _check_size(pieces)
    for mass in building.internal_mass:
        own = shares[mass.zone]
        # With the rooms well mixed, the chance of each pair lying on its two sides is the product of their shares.
        pieces += [Piece(mass, share**2 if mass.between_zones else share, near, near) for near, share in own]
        pieces += [
            Piece(mass, 2 * share * far_share, near, far)
            for near, share in (own if mass.between_zones else ())
            for far, far_share in own
            if near < far
        ]
        _check_size(pieces)
    bridges_w_k = [0.0] * len(spaces)
    for bridge in building.bridges:
        for near, share in shares[bridge.zone]:
            bridges_w_k[near] += share * bridge.length_m * bridge.psi_w_mk
    return Plan(spaces, pieces, bridges_w_k)


def _check_size(pieces: list[Piece]) -> None:
    if len(pieces) > MOST_FACES:
        raise InputError(
            tr(
                "Shared among the zones, the elements come to more than {limit} pieces. Give each its own zone.",
                limit=number(MOST_FACES),
            )
        )
