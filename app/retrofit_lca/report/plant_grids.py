"""The tables of design loads, plant and zones, for the window and the report."""

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.inventory.cases import AssessedCase
from retrofit_lca.model.language import fixed, number, tr
from retrofit_lca.model.words import word
from retrofit_lca.report.grid import Grid
from retrofit_lca.thermal.plan import OTHER_ROOMS

_MONTH_HOURS = 730


def design_note(comparison: Comparison) -> str:
    simulated = comparison.cases[0].simulated
    if simulated is None:
        return ""
    return tr(
        "The design heat loss is steady, at {outdoor} °C outdoors, with no sun or gains. The cooling load is exceeded "
        "in 0.4% of the hours. Both are before calibration, and no substitute for an installer's survey.",
        outdoor=number(simulated.heat_loss.outdoor_c),
    )


def plant_grid(comparison: Comparison) -> Grid:
    """A row for each case's heating and cooling, and for hot water where a heat pump makes it."""
    grid = Grid(
        [
            tr("Case"),
            tr("Service"),
            tr("Design load") + "\nkW",
            tr("Capacity") + "\nkW",
            tr("Flow") + "\n°C",
            tr("Seasonal\nefficiency or COP"),
            tr("Back-up heat") + "\nkWh/a",
            tr("Unmet\nhours"),
        ],
        text_columns=(0, 1),
    )
    for number_of_case, case in enumerate(comparison.cases):
        if case.simulated is None:
            continue
        duties = {duty.service.use: duty for duty in case.duties}
        design_kw = {"heating": case.simulated.heat_loss.kw, "cooling": case.simulated.cooling_load_kw}
        for use in ("heating", "cooling", "hot_water"):
            duty = duties.get(use)
            if use not in design_kw and not (duty and duty.service.follows_weather):
                continue
            cells = ["–"] * 5
            if duty:
                cells = [
                    number(duty.capacity_kw),
                    fixed(duty.flow_c, 0),
                    fixed(duty.seasonal_efficiency, 2),
                    fixed(duty.short_kwh if duty.is_backed_up else None, 0),
                    fixed(None if duty.is_backed_up or duty.capacity_kw is None else duty.short_hours, 0),
                ]
            grid.add(case.name, word(use), number(design_kw.get(use)), *cells, case=number_of_case)
    return grid


def zones_grid(case: AssessedCase) -> Grid:
    """Empty for a building of one zone. The loads are before calibration."""
    grid = Grid(
        [
            tr("Zone"),
            "m²",
            word("heating") + "\nkWh/a",
            word("cooling") + "\nkWh/a",
            tr("Coldest month") + "\n°C",
            tr("Warmest month") + "\n°C",
        ]
    )
    zones = case.simulated.loads.zones if case.simulated else []
    for zone in zones if len(zones) > 1 else ():
        monthly_c = zone.air_c.reshape(-1, _MONTH_HOURS).mean(axis=1)
        grid.add(
            zone.space.name or tr(OTHER_ROOMS),
            number(zone.space.floor_area_m2),
            *(fixed(kwh, 0) for kwh in (zone.heating_kwh, zone.cooling_kwh)),
            *(fixed(float(extreme), 1) for extreme in (monthly_c.min(), monthly_c.max())),
        )
    return grid
