"""Each case in one year: what it costs to build and run, what it uses, and how its plant does."""

import math
from typing import Any, NamedTuple

import numpy as np

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.totals import FIRST_COST_BUCKETS, RUNNING_BUCKETS
from retrofit_lca.inventory.cases import AssessedCase
from retrofit_lca.inventory.simulation import simulate_as_it_is
from retrofit_lca.inventory.timing import CARBON, COST
from retrofit_lca.plant.supply import Duty
from retrofit_lca.thermal.overheating import overheating_hours, uncooled


class Summary(NamedTuple):
    """One case in its first year, at today's prices and factors. None is unknown, or does not apply."""

    scheme: str
    currency: str
    first_cost: float | None  # before grants
    grants: float | None
    yearly_cost: float | None
    yearly_carbon_kg: float | None
    electricity_kwh: float | None  # bought, so less what is generated and used on site
    fuel_kwh: float | None
    design_heating_kw: float | None
    plant_kw: float | None
    seasonal_cop: float | None  # heat given over electricity taken by heat pumps and their back-up, hot water included
    overheating_hours: int | None  # by the adaptive rule, in the worst zone: a screening
    design_cooling_kw: float | None
    flow_c: float | None
    backup_kwh: float
    unmet_hours: int


def _known(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def _running(case: AssessedCase, value: int) -> float | None:
    table = case.activities
    in_first_year = np.array([timing.kind == "yearly" and timing.first == 0 for timing in table.timings], dtype=bool)
    return _known(table.values[np.isin(table.bucket, RUNNING_BUCKETS) & in_first_year[table.timing], value].sum())


def _outlay(case: AssessedCase) -> tuple[float | None, float]:
    """What is paid, and what is granted."""
    amounts = case.activities.values[np.isin(case.activities.bucket, FIRST_COST_BUCKETS), COST]
    return _known(amounts[~(amounts < 0)].sum()), 0.0 - float(amounts[amounts < 0].sum())


def heat_pump_duties(case: AssessedCase) -> list[Duty]:
    return [duty for duty in case.duties if duty.is_backed_up and duty.input_kwh > 0]


def _delivered_kwh(case: AssessedCase) -> tuple[float | None, float | None]:
    """Electricity, and all other carriers."""
    sums = [0.0, 0.0]
    for line, kwh in case.activities.delivered_kwh():
        sums[not (line.entry and line.entry.category == "Electricity")] += kwh
    return _known(sums[0]), _known(sums[1])


def _overheating_hours(case: AssessedCase) -> int | None:
    """The loads assume cooling, so a case with no cooling plant is run again without."""
    if (simulated := case.simulated) is None:
        return None
    if not any(duty.service.use == "cooling" for duty in case.duties):
        simulated = simulate_as_it_is(uncooled(simulated.building))
    return overheating_hours(simulated.building, simulated.loads)


def summary(comparison: Comparison, number: int) -> Summary:
    """Of one case; the existing one is 0."""
    case, costed = comparison.cases[number], comparison.project.money is not None
    heating = next((duty for duty in case.duties if duty.service.use == "heating"), None)
    pumps, simulated = heat_pump_duties(case), case.simulated
    capacities = [duty.capacity_kw for duty in (heating, *case.duties) if duty and duty.capacity_kw is not None]
    (first_cost, grants), (electricity_kwh, fuel_kwh) = _outlay(case), _delivered_kwh(case)
    return Summary(
        scheme=case.name,
        currency=comparison.project.currency,
        first_cost=first_cost if costed else None,
        grants=grants if costed else None,
        yearly_cost=_running(case, COST) if costed else None,
        yearly_carbon_kg=_running(case, CARBON),
        electricity_kwh=electricity_kwh,
        fuel_kwh=fuel_kwh,
        design_heating_kw=simulated.heat_loss.kw if simulated else None,
        plant_kw=capacities[0] if capacities else None,
        seasonal_cop=sum(each.output_kwh for each in pumps) / sum(each.input_kwh for each in pumps) if pumps else None,
        overheating_hours=_overheating_hours(case),
        design_cooling_kw=simulated.cooling_load_kw if simulated else None,
        flow_c=heating.flow_c if heating else None,
        backup_kwh=sum(duty.short_kwh for duty in case.duties if duty.is_backed_up),
        unmet_hours=max((duty.short_hours for duty in case.duties if not duty.is_backed_up), default=0),
    )


def summary_rows(comparison: Comparison) -> list[list[Any]]:
    return [list(Summary._fields), *(list(summary(comparison, number)) for number in range(len(comparison.cases)))]
