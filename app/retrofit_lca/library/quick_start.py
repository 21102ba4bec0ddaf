"""From a few answers to an editable building: a box with typical constructions for its age."""

from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from retrofit_lca.library.cities import cities
from retrofit_lca.library.profiles import Profile, profile
from retrofit_lca.model.base import About, Name, Value
from retrofit_lca.model.building import Building, Element, InternalMass, Layer, ThermalBridge
from retrofit_lca.model.climate import Climate
from retrofit_lca.model.editing import Lookup, edited
from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.model.project import Project
from retrofit_lca.model.records import Item, Service
from retrofit_lca.thermal.buildup import u_value

Age = Literal["before_1949", "1949_1968", "1969_1978", "1979_1994", "1995_2001", "since_2002"]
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


class _Typical(NamedTuple):
    wall_u: float
    roof_u: float
    floor_u: float
    window_u: float
    g_value: float
    door_u: float
    window: str
    infiltration_ach: float


_BY_AGE: dict[Age, _Typical] = {
    "before_1949": _Typical(1.7, 1.4, 1.0, 5.0, 0.87, 3.0, "window-timber-single", 0.5),
    "1949_1968": _Typical(1.2, 1.4, 1.6, 2.7, 0.75, 3.0, "window-timber-double", 0.4),
    "1969_1978": _Typical(1.0, 0.6, 1.0, 2.8, 0.75, 3.0, "window-timber-double", 0.35),
    "1979_1994": _Typical(0.8, 0.4, 0.6, 2.8, 0.75, 3.0, "window-pvc-double", 0.3),
    "1995_2001": _Typical(0.6, 0.35, 0.45, 1.6, 0.6, 1.8, "window-pvc-double", 0.2),
    "since_2002": _Typical(0.45, 0.25, 0.35, 1.3, 0.6, 1.8, "window-pvc-double", 0.15),
}
# Heating: (carrier, seasonal efficiency, equipment, kW of one piece). None is the building's electricity.
_HEATING = {
    "gas_boiler": ("natural-gas", 0.85, "boiler-gas-standard", 70.0),
    "oil_boiler": ("heating-oil", 0.82, "boiler-oil-120", 70.0),
    "district_heat": ("district-heat", 0.95, None, 0.0),
    "split_units": (None, 2.3, "split-unit", 1.0),
    "direct_electric": (None, 1.0, None, 0.0),
}


class QuickStart(Value):
    city: Annotated[Name, About("Climate")] = "Berlin"
    use: Annotated[Profile, About("Use")] = "home"
    age: Annotated[Age, About("Built")] = "1969_1978"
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
    below: Annotated[Literal["unheated", "ground", "air"], About("Below the lowest floor")] = "unheated"
    heating: Annotated[
        Literal["gas_boiler", "oil_boiler", "district_heat", "split_units", "direct_electric"], About("Heating")
    ] = "gas_boiler"
    cooled: Annotated[bool, About("Has cooling")] = False


def rough_capacity_kw(building: Building) -> float:
    """A first size for plant quantities only: steady loss at 25 K, with sheltered elements at half."""
    air = building.ventilation
    fabric_w_k = sum(
        u_value(element) * element.area_m2 * (1.0 if element.faces == "air" else 0.5) for element in building.elements
    )
    return float(
        max(1, round((fabric_w_k + 0.34 * building.volume_m3 * (air.infiltration_ach + air.fresh_air_ach)) * 25 / 1000))
    )


def _built_to(element: Element, target_u: float, lookup: Lookup) -> Element:
    """Adds the insulation that brings a bare build-up to its typical U-value; a trace is typed instead."""
    insulation = lookup("mineral-wool-facade")
    thickness_m = round((1 / target_u - 1 / u_value(element)) * (insulation.conductivity_w_mk or 0), 3)
    if thickness_m < 0.015:
        return element.replace(u_value=target_u)
    return element.replace(layers=(element.layers[0], Layer.of(insulation, thickness_m), *element.layers[1:]))


def _elements(answers: QuickStart, lookup: Lookup) -> list[Element]:
    def layers(*build_up: tuple[str, float]) -> tuple[Layer, ...]:
        return tuple(Layer.of(lookup(entry_id), thickness_m) for entry_id, thickness_m in build_up)

    typical, height_m = _BY_AGE[answers.age], answers.storeys * answers.storey_height_m
    masonry = layers(("lime-cement-render", 0.02), ("clay-brick", 0.3), ("gypsum-plaster", 0.015))
    slab = layers(("cement-screed", 0.04), ("concrete-c20", 0.16))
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
                lookup,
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
                    entry="door-steel",
                    life_years=100,
                )
            )
    plan_m2 = round(answers.length_m * answers.depth_m, 2)
    roof = Element(name=tr("Roof"), kind="roof", area_m2=plan_m2, absorptance=0.8, layers=slab)
    floor = Element(
        name=tr("Lowest floor"),
        kind="floor",
        area_m2=plan_m2,
        faces=answers.below,
        layers=slab[::-1],
        perimeter_m=2 * (answers.length_m + answers.depth_m),
    )
    return [*walls, *openings, _built_to(roof, typical.roof_u, lookup), _built_to(floor, typical.floor_u, lookup)]


def building_from(answers: QuickStart, lookup: Lookup, climate: Climate | None = None) -> Building:
    city, plan_m2 = cities()[answers.city], answers.length_m * answers.depth_m
    usage, ventilation = profile(answers.use)
    mass = [
        InternalMass(
            name=tr("Partitions"),
            area_m2=round(0.6 * plan_m2 * answers.storeys, 1),
            layer=Layer.of(lookup("sand-lime-brick"), 0.115),
        )
    ]
    if answers.storeys > 1:
        mass.append(
            InternalMass(
                name=tr("Upper floors"),
                area_m2=round(plan_m2 * (answers.storeys - 1), 1),
                is_floor=True,
                layer=Layer.of(lookup("concrete-c20"), 0.16),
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
        bridges=(
            ThermalBridge(
                name=tr("Floor edges"),
                length_m=2 * (answers.length_m + answers.depth_m) * (answers.storeys + 1),
                psi_w_mk=0.1,
            ),
        ),
        internal_mass=tuple(mass),
        ventilation=ventilation
        if answers.use == "intermittent"
        else ventilation.replace(infiltration_ach=_BY_AGE[answers.age].infiltration_ach),
    )


def with_quick_start(project: Project, answers: QuickStart, lookup: Lookup) -> Project:
    """Gives the project this building, and plant for each service that has none yet."""
    building, existing = building_from(answers, lookup), project.existing
    carrier, efficiency, equipment, kw_each = _HEATING[answers.heating]
    offered = [
        Service(use="heating", carrier=carrier or building.electricity, efficiency=efficiency),
        Service(
            use="hot_water", carrier=carrier or building.electricity, efficiency=round(0.85 * min(efficiency, 1.0), 2)
        ),
    ]
    if answers.cooled:
        offered.append(Service(use="cooling", carrier=building.electricity, efficiency=3.0))
    taken = {service.key for service in existing.services}
    items = existing.items
    if equipment and "heating" not in taken:
        items += (
            Item(
                name=lookup(equipment).label,
                entry=equipment,
                quantity=round(rough_capacity_kw(building) / kw_each, 2),
                unit="piece",
                system="hvac",
                remaining_years=5,
                serves="heating",
            ),
        )
    if project.name == tr("Untitled"):
        project = project.replace(name=tr("Building in {city}", city=cities()[answers.city].label))
    project = edited(project, ("building",), building, lookup)
    return edited(
        project,
        ("existing",),
        existing.replace(
            items=items, services=(*existing.services, *(service for service in offered if service.key not in taken))
        ),
        lookup,
    )
