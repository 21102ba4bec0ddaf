"""Builds zones from a few answers: which rooms are heated and when, and what spaces lie around them."""

from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from retrofit_lca.library.tables import NamedRow, Settings, read_rows, row_for
from retrofit_lca.model.base import About, Name, Positive, Value, new_id
from retrofit_lca.model.building import Building, Element, ElementKind
from retrofit_lca.model.editing import unused_name
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.usage import Ventilation
from retrofit_lca.model.zones import Hours, Zone


class Rooms(Value):
    """Rooms that are heated and cooled alike."""

    name: Annotated[Name, About("Rooms")]
    share: Annotated[float, Field(ge=0.01, le=1), About("Share of the floor", "%")] = 0.1
    conditioned: Annotated[bool, About("Heated and cooled")] = True
    hours: Hours = ""


class _UsualRooms(NamedRow):
    share: float
    conditioned: bool
    hours: Hours = ""
    source: Name


class Space(NamedRow):
    """A loft, cellar, garage or sunspace."""

    key: Name
    behind: ElementKind
    floor_area_m2: Positive | None = None  # None is that of the roofs or floors that it lies behind
    shared_wall_m2: Positive | None = None
    height_m: Positive
    infiltration_ach: Positive
    source: Name


class _SpaceElement(NamedRow):
    space: Name
    per: Literal["floor", "perimeter"]
    area_m2: Positive
    turn_deg: float
    settings: Settings
    source: Name


SPACES = {row.key: row for row in read_rows(Space, "buildings", "spaces.csv")}
_SPACE_ELEMENTS = read_rows(_SpaceElement, "buildings", "space_elements.csv")
_USUAL_ROOMS = read_rows(_UsualRooms, "buildings", "rooms.csv")


def usual_rooms() -> tuple[Rooms, ...]:
    """Of a home that is heated room by room. They are assumptions."""
    return tuple(
        Rooms(name=row.label, share=row.share, conditioned=row.conditioned, hours=row.hours) for row in _USUAL_ROOMS
    )


def with_rooms(building: Building, rooms: Sequence[Rooms] | None = None) -> Building:
    """Divides the floor area among these rooms, by default a home's usual ones, in place of any zones within it.

    The elements stay as they are, shared among the rooms. What is left of the floor is used as the building is.
    """
    rooms = usual_rooms() if rooms is None else rooms
    if (total := sum(each.share for each in rooms)) > 1.001:
        raise InputError(tr("The shares add up to {total}%.", total=number(100 * total)))
    old_ids = {zone.name: zone.id for zone in building.zones if zone.in_floor_area}
    zones = [
        Zone(
            id=old_ids.pop(each.name, None) or new_id(),
            name=each.name,
            floor_area_m2=float(f"{each.share * building.floor_area_m2:.5g}"),
            conditioned=each.conditioned,
            hours=each.hours,
        )
        for each in rooms
    ]
    return building.replace(zones=(*zones, *(zone for zone in building.zones if not zone.in_floor_area)))


def _moved_behind(building: Building, space: Space, zone_id: str) -> tuple[list[Element], list[Element]]:
    """All the elements, and those of them that now border the space."""
    outer = [
        each
        for each in building.elements
        if each.kind == space.behind and each.faces != "zone" and building.in_envelope(each)
    ]
    beside = {"faces": "zone", "far_zone": zone_id, "shading": None, "edge": None}
    if space.shared_wall_m2:
        outer = [each for each in outer if each.faces == "air" and each.area_m2 > space.shared_wall_m2]
    if not outer:
        raise InputError(tr("The building has no element that “{name}” could lie behind.", name=space.label))
    if not space.shared_wall_m2:
        moved = {each.id: each.replace(**beside, tilt_deg=None) for each in outer}
        return [moved.get(each.id, each) for each in building.elements], list(moved.values())
    sunniest_deg = 180 if building.climate.latitude >= 0 else 0
    wall = min(outer, key=lambda each: abs((each.azimuth_deg - sunniest_deg + 180) % 360 - 180))
    name = tr("{wall}, to: {space}", wall=wall.name[:400], space=space.label)
    shared = wall.replace(**beside, id=new_id(), name=name, area_m2=space.shared_wall_m2)
    rest = wall.replace(area_m2=wall.area_m2 - space.shared_wall_m2)
    return [*(rest if each is wall else each for each in building.elements), shared], [shared]


def with_space(building: Building, key: str) -> Building:
    """Adds a "loft", "cellar", "garage" or "sunspace", with assumed elements of its own."""
    space, zone_id = row_for(SPACES, key), new_id()
    elements, bordering = _moved_behind(building, space, zone_id)
    repeats = {zone.id: zone.repeats for zone in building.zones}
    area_m2 = space.floor_area_m2 or sum(each.area_m2 * repeats.get(each.zone or "", 1) for each in bordering)
    sizes = {"floor": area_m2, "perimeter": bordering[0].exposed_perimeter_m}
    front_deg = bordering[0].azimuth_deg
    own = [
        Element.model_validate(
            row.settings
            | {
                "name": row.label,
                "zone": zone_id,
                "area_m2": round(row.area_m2 * sizes[row.per], 2),
                "azimuth_deg": (front_deg + row.turn_deg) % 360,
                "perimeter_m": None if space.floor_area_m2 else sizes["perimeter"],
            }
        )
        for row in _SPACE_ELEMENTS
        if row.space == key
    ]
    zone = Zone(
        id=zone_id,
        name=unused_name(space.label, (each.name for each in building.zones)),
        floor_area_m2=area_m2,
        in_floor_area=False,
        height_m=space.height_m,
        ventilation=Ventilation(infiltration_ach=space.infiltration_ach),
    )
    return building.replace(zones=(*building.zones, zone), elements=(*elements, *own))


def without_zone(building: Building, zone_id: str) -> Building:
    """The elements of a space go with it, and what bordered it is outside again. Those of rooms go to all rooms."""
    in_rooms = next(zone.in_floor_area for zone in building.zones if zone.id == zone_id)

    def kept(rows: Sequence[Value]) -> list[Value]:
        own = [(row, row.__dict__["zone"] == zone_id) for row in rows]
        return [row.replace(zone=None) if inside else row for row, inside in own if in_rooms or not inside]

    def opened(element: Element) -> Element:
        outside = "ground" if element.kind == "floor" else "air"
        return element.replace(far_zone=None, faces=element.faces if in_rooms or element.faces != "zone" else outside)

    return building.replace(
        zones=tuple(zone for zone in building.zones if zone.id != zone_id),
        elements=kept([opened(each) if each.far_zone == zone_id else each for each in building.elements]),
        bridges=kept(building.bridges),
        internal_mass=kept(building.internal_mass),
    )
