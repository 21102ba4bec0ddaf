"""A rough new building, from the regressions of Luo, Yang and Liu (2014) on 78 concrete offices in China."""

import math

from retrofit_lca.inventory.activities import Builder, Line, known
from retrofit_lca.inventory.carriers import add_factored
from retrofit_lca.inventory.timing import AT_END, AT_START, Timing
from retrofit_lca.inventory.works import add_purchase
from retrofit_lca.model.language import listed, number, tr, tr_noop
from retrofit_lca.model.project import Rebuild, Scheme

SOURCE = "Luo, Yang and Liu (2014), doi:10.11835/j.issn.1674-4764.2014.05.006"
_STOREY_HEIGHT_M = 3.6  # assumption, to place a building in its height class
_TRADES = (
    tr_noop("structure"),
    tr_noop("plumbing"),
    tr_noop("electrical"),
    tr_noop("HVAC"),
    tr_noop("fit-out"),
    tr_noop("site work"),
)
# Greatest height in m: (the class, mean kg CO2/m2 by trade).
_CLASS_MEANS = {
    24.0: (tr_noop("below 24 m"), (215.93, 2.02, 2.22, 4.35, 28.93, 18.54)),
    100.0: (tr_noop("24 to 100 m"), (239.25, 2.59, 3.45, 6.82, 30.15, 24.3)),
    math.inf: (tr_noop("above 100 m"), (280.51, 7.45, 9.99, 21.47, 36.62, 45.66)),
}


def by_storeys_kg_m2(rebuild: Rebuild) -> float:
    return 4.1 * rebuild.storeys + 288.54


def by_materials_kg_m2(rebuild: Rebuild) -> float:
    return 1.58 * rebuild.steel_kg_m2 + 378.97 * rebuild.concrete_m3_m2 + 64.57 * rebuild.walling_m3_m2 + 94.19


def estimate_note(rebuild: Rebuild) -> str:
    """Both estimates, where they hold, and the benchmark by trade for this height."""
    height_class, means = next(
        found for limit_m, found in _CLASS_MEANS.items() if rebuild.storeys * _STOREY_HEIGHT_M < limit_m
    )
    return tr(
        "Rough estimates to handover: {by_storeys} kg CO₂/m² by storeys, {by_materials} by materials. They are "
        "fitted to 78 reinforced-concrete offices in China, from below 24 m to above 100 m, and hold for no other "
        "kind of building. Offices {height} average {total} kg/m²: {trades}.",
        by_storeys=number(by_storeys_kg_m2(rebuild)),
        by_materials=number(by_materials_kg_m2(rebuild)),
        height=tr(height_class),
        total=number(sum(means)),
        trades=listed([f"{tr(trade)} {number(mean)}" for trade, mean in zip(_TRADES, means, strict=True)], most=6),
    )


def add_rebuild(builder: Builder, scheme: Scheme, rebuild: Rebuild) -> None:
    element, area_m2 = tr("New building"), rebuild.floor_area_m2
    if rebuild.demolition:
        process = builder.entries[rebuild.demolition]
        old_area_m2 = known(builder.project.area_m2) if process.unit == "m2" else math.nan
        add_factored(
            builder,
            Line("envelope", tr("Site work"), tr("Demolition of the existing building"), "m2", process),
            "C1",
            AT_START,
            old_area_m2,
        )
        line = Line("envelope", element, tr("Demolition of the new building"), "m2", process)
        for module, timing in (("C1", AT_END), ("B4", Timing("renewal", rebuild.life_years, rebuild.life_years))):
            add_factored(builder, line, module, timing, area_m2 if process.unit == "m2" else math.nan)
    cost = known(rebuild.price_per_m2) * area_m2
    if rebuild.basis != "bill":
        carbon_kg_m2 = by_storeys_kg_m2(rebuild) if rebuild.basis == "storeys" else by_materials_kg_m2(rebuild)
        line = Line("envelope", element, element, "m2", note=SOURCE + "; " + tr("energy and price are assumptions"))
        add_purchase(
            builder,
            line,
            rebuild.life_years,
            cost,
            area_m2,
            known(rebuild.energy_mj_m2) * area_m2,
            carbon_kg_m2 * area_m2,
        )
        return
    line, listed_parts = Line("envelope", element, element, "m2"), scheme.items or scheme.lump_sums or scheme.prefabs
    impacts = 0.0 if listed_parts else math.nan  # an empty bill is no free building
    if rebuild.price_per_m2 is None and (listed_parts or scheme.payments):
        cost = 0.0  # its rows carry the prices
    add_purchase(builder, line, rebuild.life_years, cost, area_m2, impacts, impacts)
