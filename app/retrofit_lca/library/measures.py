"""The measure library. Thicknesses, quantities of fixings and efficiencies are assumptions, open to editing."""

from collections.abc import Callable
from typing import Any, NamedTuple

from retrofit_lca.library.quick_start import rough_capacity_kw
from retrofit_lca.model.building import Building, Layer, Shading
from retrofit_lca.model.editing import Lookup
from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.model.measures import (
    AddLayers,
    AddShading,
    DraughtProof,
    Greening,
    HeatRecovery,
    Measure,
    Photovoltaics,
    Relight,
    ReplacePlant,
    ReplaceWindows,
    SolarHotWater,
)
from retrofit_lca.model.records import Part, Refrigerant, Service

FABRIC, EQUIPMENT, SURROUNDINGS = tr_noop("Fabric"), tr_noop("Equipment"), tr_noop("Surroundings")
Quantities = dict[str, float]  # catalogue entry: amount, in the entry's unit, per unit of the measure
Maker = Callable[[str, Building, Lookup], Measure]


class Template(NamedTuple):
    group: str
    topic: str  # the options of one topic are alternatives in a search
    name: str
    make: Maker

    def measure_for(self, building: Building, lookup: Lookup) -> Measure:
        return self.make(tr(self.name), building, lookup)


def _parts(quantities: Quantities, lookup: Lookup) -> tuple[Part, ...]:
    return tuple(
        Part(entry=key, quantity=float(f"{quantity:.4g}"), unit=lookup(key).unit)
        for key, quantity in quantities.items()
    )


def _plain(kind: Any, quantities: Quantities, **fields: Any) -> Maker:
    return lambda name, building, lookup: kind(name=name, parts=_parts(quantities, lookup), **fields)


def _layers(applies_to: Any, build_up: Quantities, quantities: Quantities, **fields: Any) -> Maker:
    def make(name: str, building: Building, lookup: Lookup) -> Measure:
        layers = tuple(Layer.of(lookup(key), thickness_m) for key, thickness_m in build_up.items())
        return AddLayers(
            name=name,
            applies_to=applies_to,
            layers=layers,
            parts=_parts(quantities, lookup),
            **{"life_years": 40.0} | fields,
        )

    return make


def _windows(entry_id: str, u_value: float, g_value: float, panes: int) -> Maker:
    return _plain(
        ReplaceWindows,
        {entry_id: 1, "sealing-tape": 0.15},
        u_value=u_value,
        g_value=g_value,
        panes=panes,
        life_years=35,
    )


def _plant(
    carrier: str | None,
    efficiencies: dict[Any, float],
    quantities: Quantities,
    refrigerant: tuple[str, float] | None = None,
    life_years: float = 20,
    **fields: Any,
) -> Maker:
    """With no carrier, it runs on the building's electricity. Quantities and refrigerant are per kW."""

    def make(name: str, building: Building, lookup: Lookup) -> Measure:
        services = tuple(
            Service(
                use=use,
                carrier=carrier or building.electricity,
                efficiency=efficiency,
                **{"plant": "seasonal"} | fields,
            )
            for use, efficiency in efficiencies.items()
        )
        charge = (
            Refrigerant(
                name=lookup(refrigerant[0]).label, entry=refrigerant[0], charge_kg=refrigerant[1], life_years=life_years
            )
            if refrigerant
            else None
        )
        share = 0.15 if set(efficiencies) == {"hot_water"} else 1.0
        return ReplacePlant(
            name=name,
            capacity_kw=max(1, round(share * rough_capacity_kw(building))),
            services=services,
            parts=_parts(quantities, lookup),
            refrigerant=charge,
            life_years=life_years,
        )

    return make


def _panels(kind: Any, roof_share: float, quantities: Quantities, life_years: float) -> Maker:
    def make(name: str, building: Building, lookup: Lookup) -> Measure:
        area_m2 = round(roof_share * building.floor_area_m2 / building.storeys)
        return kind(
            name=name,
            area_m2=area_m2,
            azimuth_deg=180 if building.climate.latitude >= 0 else 0,
            parts=_parts(quantities, lookup),
            life_years=life_years,
        )

    return make


def _heat_recovery(name: str, building: Building, lookup: Lookup) -> Measure:
    fresh_air_ach = building.ventilation.fresh_air_ach or 0.35
    parts = _parts({"mvhr-1000": fresh_air_ach * building.storey_height_m / 1000, "duct": 1.0}, lookup)
    return HeatRecovery(name=name, fresh_air_ach=fresh_air_ach, parts=parts, life_years=20)


def _draught_proofing(name: str, building: Building, lookup: Lookup) -> Measure:
    return DraughtProof(
        name=name,
        infiltration_ach=round(0.6 * building.ventilation.infiltration_ach, 2),
        parts=_parts({"draught-seal": 0.3, "silicone": 0.02}, lookup),
        life_years=20,
    )


_RENDERED: Quantities = {"etics-mineral": 1, "fixings": 0.2}
_ROOFED: Quantities = {"bitumen-sheet": 2, "vapour-barrier": 1}
_WALLS, _ROOF, _FLOOR, _WINDOWS, _SHADING = (
    tr_noop("Walls"),
    tr_noop("Roof"),
    tr_noop("Floor"),
    tr_noop("Windows"),
    tr_noop("Shading"),
)
_AIR, _FRESH_AIR, _PLANT, _PV = (
    tr_noop("Air tightness"),
    tr_noop("Ventilation"),
    tr_noop("Heating plant"),
    tr_noop("Photovoltaics"),
)
_WATER, _COOLING = tr_noop("Hot water"), tr_noop("Cooling plant")
TOPIC_OF_ELEMENT = {"wall": _WALLS, "roof": _ROOF, "floor": _FLOOR, "window": _WINDOWS}

TEMPLATES = {
    "wall-eps": Template(
        FABRIC, _WALLS, tr_noop("Wall insulation outside, EPS"), _layers("wall", {"eps": 0.14}, _RENDERED)
    ),
    "wall-mineral-wool": Template(
        FABRIC,
        _WALLS,
        tr_noop("Wall insulation outside, mineral wool"),
        _layers("wall", {"mineral-wool-facade": 0.14}, _RENDERED | {"fixings": 0.4}),
    ),
    "wall-xps": Template(
        FABRIC, _WALLS, tr_noop("Wall insulation outside, XPS"), _layers("wall", {"xps": 0.1}, _RENDERED)
    ),
    "wall-wood-fibre": Template(
        FABRIC,
        _WALLS,
        tr_noop("Wall insulation outside, wood fibre"),
        _layers("wall", {"wood-fibre": 0.16}, _RENDERED | {"fixings": 0.4}),
    ),
    "wall-render": Template(
        FABRIC,
        _WALLS,
        tr_noop("Insulating render"),
        _layers("wall", {"insulating-render": 0.04}, {"facade-paint": 0.3}),
    ),
    "wall-inside": Template(
        FABRIC,
        _WALLS,
        tr_noop("Wall insulation inside, with plasterboard"),
        _layers(
            "wall",
            {"mineral-wool-partition": 0.06, "plasterboard": 0.0125},
            {"vapour-barrier": 1, "softwood": 0.005, "interior-paint": 0.3},
            side="inside",
        ),
    ),
    "roof-xps": Template(FABRIC, _ROOF, tr_noop("Flat roof insulation, XPS"), _layers("roof", {"xps": 0.16}, _ROOFED)),
    "roof-mineral-wool": Template(
        FABRIC,
        _ROOF,
        tr_noop("Flat roof insulation, mineral wool"),
        _layers("roof", {"mineral-wool-flat-roof": 0.18}, _ROOFED),
    ),
    "roof-cellulose": Template(
        FABRIC,
        _ROOF,
        tr_noop("Loft insulation, blown cellulose"),
        _layers("roof", {"cellulose": 0.25}, {"vapour-barrier": 1}),
    ),
    "floor-eps": Template(
        FABRIC,
        _FLOOR,
        tr_noop("Floor insulation from below, EPS"),
        _layers("floor", {"eps-floor": 0.08}, {"tile-adhesive": 4}),
    ),
    "floor-inside": Template(
        FABRIC,
        _FLOOR,
        tr_noop("Floor insulation on top, with screed"),
        _layers("floor", {"xps": 0.06, "cement-screed": 0.045}, {"vapour-barrier": 1}, side="inside"),
    ),
    "windows-double": Template(
        FABRIC, _WINDOWS, tr_noop("New windows, PVC, double glazed"), _windows("window-pvc-double", 1.3, 0.6, 2)
    ),
    "windows-triple": Template(
        FABRIC, _WINDOWS, tr_noop("New windows, PVC, triple glazed"), _windows("window-pvc-triple", 0.8, 0.5, 3)
    ),
    "windows-timber": Template(
        FABRIC, _WINDOWS, tr_noop("New windows, timber, triple glazed"), _windows("window-timber-triple", 0.9, 0.5, 3)
    ),
    "draught": Template(FABRIC, _AIR, tr_noop("Draught-proofing"), _draught_proofing),
    "heat-pump-air": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Air-source heat pump"),
        _plant(
            None,
            {"heating": 4.5, "hot_water": 4.5},
            {"heat-pump-air-14": 1 / 14, "tank": 3},
            ("r32", 0.2),
            plant="heat_pump",
            supply_c=55,
        ),
    ),
    "heat-pump-ground": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Ground-source heat pump"),
        _plant(
            None,
            {"heating": 4.0, "hot_water": 2.8},
            {"heat-pump-ground-20": 1 / 20, "borehole-10": 0.1, "tank": 3},
            ("r32", 0.15),
        ),
    ),
    "gas-boiler": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Gas condensing boiler"),
        _plant("natural-gas", {"heating": 0.97, "hot_water": 0.85}, {"boiler-gas-120": 1 / 70}),
    ),
    "pellet-boiler": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Pellet boiler"),
        _plant("wood-pellets", {"heating": 0.85, "hot_water": 0.75}, {"boiler-pellet-120": 1 / 70, "tank": 3}),
    ),
    "split-units": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Split units, heating and cooling"),
        _plant(None, {"heating": 3.2, "cooling": 4.2}, {"split-unit": 1}, ("r32", 0.25), 15),
    ),
    "district-heat": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("District heat"),
        _plant("district-heat", {"heating": 0.97, "hot_water": 0.85}, {"district-substation": 2}, life_years=30),
    ),
    "chp": Template(
        EQUIPMENT,
        _PLANT,
        tr_noop("Combined heat and power, gas"),
        _plant(
            "natural-gas",
            {"heating": 0.58, "hot_water": 0.55},
            {"boiler-gas-120": 1 / 70, "cast-iron": 15, "tank": 3},
            life_years=15,
            plant="chp",
            electrical_efficiency=0.3,
        ),
    ),
    "chiller": Template(
        EQUIPMENT,
        _COOLING,
        tr_noop("Split units, cooling only"),
        _plant(None, {"cooling": 4.2}, {"split-unit": 1}, ("r32", 0.25), 15),
    ),
    "water-heat-pump": Template(
        EQUIPMENT,
        _WATER,
        tr_noop("Heat-pump water heater"),
        _plant(
            None,
            {"hot_water": 4.2},
            {"heat-pump-air-7": 1 / 7, "tank": 15},
            ("r290", 0.1),
            plant="heat_pump",
            supply_c=55,
        ),
    ),
    "solar-water": Template(
        EQUIPMENT,
        _WATER,
        tr_noop("Solar hot water"),
        _panels(SolarHotWater, 0.08, {"solar-flat": 1, "tank": 10, "copper-pipe": 1}, 25),
    ),
    "heat-recovery": Template(EQUIPMENT, _FRESH_AIR, tr_noop("Heat-recovery ventilation"), _heat_recovery),
    "led": Template(
        EQUIPMENT,
        tr_noop("Lighting"),
        tr_noop("LED lighting"),
        lambda name, building, lookup: Relight(
            name=name,
            lighting_w_m2=round(0.45 * building.usage.lighting_w_m2, 2),
            parts=_parts({"led-luminaire": 0.45 * building.usage.lighting_w_m2 / 35}, lookup),
            life_years=15,
        ),
    ),
    "pv": Template(EQUIPMENT, _PV, tr_noop("Photovoltaics on the roof"), _panels(Photovoltaics, 0.3, {"pv": 1}, 30)),
    "overhangs": Template(
        SURROUNDINGS,
        _SHADING,
        tr_noop("Overhangs above the windows"),
        _plain(
            AddShading,
            {"louvres": 0.45},
            shading=Shading(overhang_m=0.6, reach_left_m=0.1, reach_right_m=0.1),
            life_years=25,
        ),
    ),
    "blinds": Template(
        SURROUNDINGS,
        _SHADING,
        tr_noop("Outside blinds"),
        _plain(AddShading, {"louvres": 1}, shading=Shading(blind_share=0.75), life_years=25),
    ),
    "cool-roof": Template(
        SURROUNDINGS,
        tr_noop("Roof finish"),
        tr_noop("Cool roof coating"),
        _layers("roof", {}, {"facade-paint": 0.6}, absorptance=0.3, life_years=15),
    ),
    # The low absorptance stands in for the shade and evaporation of the plants, which are not modelled.
    "green-roof": Template(
        SURROUNDINGS,
        tr_noop("Roof finish"),
        tr_noop("Green roof"),
        _layers("roof", {"green-roof-substrate": 0.08}, {"root-barrier": 1, "dimpled-membrane": 1}, absorptance=0.4),
    ),
    "trees": Template(
        SURROUNDINGS,
        tr_noop("Planting"),
        tr_noop("Trees and shrubs"),
        _plain(Greening, {}, entry="planting-mixed", life_years=100),
    ),
}
