"""From a few answers to an editable building: a box with typical constructions for its age."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, Literal

from pydantic import Field

from retrofit_lca.library.building_types import BUILDING_TYPES, HEATING, JUNCTIONS, layers_of
from retrofit_lca.library.cities import cities, city_named
from retrofit_lca.library.existing_plant import with_typical_plant
from retrofit_lca.library.profiles import PROFILES, profile
from retrofit_lca.library.regions import grid_path
from retrofit_lca.library.tables import NamedRow, row_for
from retrofit_lca.library.zoning import with_rooms, with_space
from retrofit_lca.model.base import About, Name, Value
from retrofit_lca.model.building import Building, Element, InternalMass, Layer, Radiators
from retrofit_lca.model.climate import Climate
from retrofit_lca.model.editing import Lookup, edited
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.model.project import Project
from retrofit_lca.model.validation import explained
from retrofit_lca.thermal.buildup import u_value

WindowShare = Annotated[float, Field(ge=0, le=0.9)]
Side = Annotated[float, Field(ge=2, le=1000)]
_COMPASS = (
    tr_noop("north"),
    tr_noop("north-east"),
    tr_noop("east"),
    tr_noop("south-east"),
    tr_noop("south"),
    tr_noop("south-west"),
    tr_noop("west"),
    tr_noop("north-west"),
)
_DOOR_M2 = 4.0
SOURCE = tr_noop(
    "U-values: German classes of the IEE projects TABULA and EPISCOPE. The layers, air leakage, use profile, plant "
    "and remaining lives are assumptions: correct them on site."
)


class QuickStart(Value):
    """The answers from which a box-shaped building is made. `answer_choices` lists the keys of its text fields."""

    city: Annotated[Name, About("Place")] = "Berlin"
    use: Annotated[Name, About("Use")] = "home"
    age: Annotated[Name, About("Built")] = "1969_1978"
    length_m: Annotated[Side, About("Length of the front", "m")] = 30.0
    depth_m: Annotated[Side, About("Depth", "m")] = 12.0
    storeys: Annotated[int, Field(ge=1, le=200), About("Storeys")] = 4
    storey_height_m: Annotated[float, Field(ge=2, le=30), About("Storey height", "m")] = 2.8
    front_azimuth_deg: Annotated[
        float, Field(ge=0, le=360), About("The front faces", "°", "North 0, east 90, south 180, west 270.")
    ] = 180.0
    front_windows: Annotated[WindowShare, About("Windows, front", "%")] = 0.3
    back_windows: Annotated[WindowShare, About("Windows, back", "%")] = 0.25
    left_windows: Annotated[WindowShare, About("Windows, left", "%")] = 0.1
    right_windows: Annotated[WindowShare, About("Windows, right", "%")] = 0.1
    below: Annotated[Literal["unheated", "ground", "crawlspace", "air"], About("Below the lowest floor")] = "unheated"
    heating: Annotated[Name, About("Heating")] = "gas_boiler"
    cooled: Annotated[bool, About("Has cooling")] = False
    loft: Annotated[bool, About("Has a cold loft")] = False
    by_room: Annotated[bool, About("Heated room by room", tip="Only while each is in use. See Building, Zones.")] = (
        False
    )


def answer_choices() -> dict[str, dict[str, str]]:
    """For each field of `QuickStart` that takes a key of the library: the keys, with their names."""
    tables: dict[str, Mapping[str, NamedRow]] = {"use": PROFILES, "age": BUILDING_TYPES, "heating": HEATING}
    return {"city": {place: city.full_label for place, city in cities().items()}} | {
        field: {key: row.label for key, row in rows.items()} for field, rows in tables.items()
    }


def _built_to(element: Element, target_u: float, insulation: Entry) -> Element:
    """Adds the insulation that brings a bare build-up to its typical U-value; a trace is typed instead."""
    thickness_m = round((1 / target_u - 1 / u_value(element)) * (insulation.conductivity_w_mk or 0), 3)
    if thickness_m < 0.015:
        return element.replace(u_value=target_u)
    return element.replace(layers=(element.layers[0], Layer.of(insulation, thickness_m), *element.layers[1:]))


def _elements(answers: QuickStart, lookup: Lookup) -> list[Element]:
    typical, height_m = row_for(BUILDING_TYPES, answers.age), answers.storeys * answers.storey_height_m
    insulation, masonry = lookup(typical.insulation), layers_of(typical.wall, lookup)
    walls, openings = [], []
    sides = [
        (0, answers.length_m, answers.front_windows),
        (90, answers.depth_m, answers.left_windows),
        (180, answers.length_m, answers.back_windows),
        (270, answers.depth_m, answers.right_windows),
    ]
    for turn_deg, width_m, share in sides:
        azimuth_deg, gross_m2 = (answers.front_azimuth_deg + turn_deg) % 360, width_m * height_m
        side = tr(_COMPASS[round(azimuth_deg / 45) % 8])
        door_m2 = 0.0 if turn_deg else min(_DOOR_M2, 0.05 * gross_m2)
        walls.append(
            _built_to(
                Element(
                    name=tr("Wall, {side}", side=side),
                    area_m2=round(gross_m2 * (1 - share) - door_m2, 2),
                    azimuth_deg=azimuth_deg,
                    layers=masonry,
                ),
                typical.wall_u,
                insulation,
            )
        )
        if window_m2 := round(gross_m2 * share, 2):
            openings.append(
                Element(
                    name=tr("Windows, {side}", side=side),
                    kind="window",
                    area_m2=window_m2,
                    azimuth_deg=azimuth_deg,
                    u_value=typical.window_u,
                    g_value=typical.g_value,
                    panes=1 if typical.window_u > 4 else 2,
                    entry=typical.window,
                    remaining_years=10,
                    renewed_u_value=typical.renewed_window_u,
                    renewed_g_value=typical.renewed_g_value,
                )
            )
        if door_m2:
            openings.append(
                Element(
                    name=tr("Entrance door"),
                    kind="door",
                    area_m2=round(door_m2, 2),
                    azimuth_deg=azimuth_deg,
                    u_value=typical.door_u,
                    weight="light",
                    entry=typical.door,
                    life_years=100,
                )
            )
    plan_m2 = round(answers.length_m * answers.depth_m, 2)
    roof = Element(
        name=tr("Roof"), kind="roof", area_m2=plan_m2, absorptance=0.8, layers=layers_of(typical.roof, lookup)
    )
    floor = Element(
        name=tr("Lowest floor"),
        kind="floor",
        area_m2=plan_m2,
        faces=answers.below,
        layers=layers_of(typical.floor, lookup),
        perimeter_m=2 * (answers.length_m + answers.depth_m),
    )
    return [
        *walls,
        *openings,
        _built_to(roof, typical.roof_u, insulation),
        _built_to(floor, typical.floor_u, insulation),
    ]


def building_from(answers: QuickStart, lookup: Lookup, climate: Climate | None = None) -> Building:
    city, plan_m2 = city_named(answers.city), answers.length_m * answers.depth_m
    (usage, ventilation), typical = profile(answers.use), row_for(BUILDING_TYPES, answers.age)
    mass = [
        InternalMass(
            name=tr("Partitions"),
            area_m2=round(0.6 * plan_m2 * answers.storeys, 1),
            layer=layers_of(typical.partition, lookup)[0],
        )
    ]
    if answers.storeys > 1:
        mass.append(
            InternalMass(
                name=tr("Upper floors"),
                area_m2=round(plan_m2 * (answers.storeys - 1), 1),
                is_floor=True,
                between_zones=answers.storeys == 2,  # in a taller building, like rooms lie above each other
                layer=layers_of(typical.upper_floor, lookup)[0],
            )
        )
    return Building(
        climate=climate or city.climate,
        usage=usage,
        electricity=city.grid,
        floor_area_m2=round(plan_m2 * answers.storeys, 2),
        storeys=answers.storeys,
        storey_height_m=answers.storey_height_m,
        elements=tuple(_elements(answers, lookup)),
        bridges=(JUNCTIONS["concrete_floor"].bridge(2 * (answers.length_m + answers.depth_m) * (answers.storeys + 1)),),
        internal_mass=tuple(mass),
        terrain="suburban",
        radiators=Radiators(flow_c=flow_c) if (flow_c := row_for(HEATING, answers.heating).radiator_flow_c) else None,
        ventilation=ventilation
        if "infiltration_ach" in PROFILES[answers.use].ventilation
        else ventilation.replace(infiltration_ach=typical.infiltration_ach),
    )


@explained()
def with_quick_start(project: Project, answers: QuickStart, lookup: Lookup, climate: Climate | None = None) -> Project:
    """Gives the project this building, its grid's path, and plant for each service that has none yet."""
    building = building_from(answers, lookup, climate)
    building = with_rooms(building) if answers.by_room else building
    building = with_space(building, "loft") if answers.loft else building
    existing = with_typical_plant(project.existing, building, row_for(HEATING, answers.heating), answers.cooled, lookup)
    if project.name == tr("Untitled"):
        project = project.replace(name=tr("Building in {city}", city=city_named(answers.city).label))
    if not any(point.carrier == building.electricity for point in project.study.grid_path):
        path = (*project.study.grid_path, *grid_path(building.electricity, date.today().year))
        project = edited(project, ("study", "grid_path"), path, lookup)
    project = edited(project, ("building",), building, lookup)
    return edited(project, ("existing",), existing, lookup)
