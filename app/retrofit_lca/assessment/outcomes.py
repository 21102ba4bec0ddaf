"""Each scheme against the existing case: added, avoided, net and break-even (Wang 2009, eq. 5.8)."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from retrofit_lca.assessment.totals import (
    COUNTED_BUCKETS,
    EMBODIED_BUCKETS,
    JUST_AFTER_YEARS,
    STAGE_BUCKETS,
    CaseTotals,
)
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.words import INDICATORS, Indicator


@dataclass(frozen=True)
class Outcome:
    """One scheme against the existing case, over one period, in MJ, kg CO2e or money in present value."""

    scheme: str
    years: float
    indicator: Indicator
    added: float
    avoided: float
    net: float
    break_even_years: float | None  # None is never; for cost it is the discounted payback
    relapse_years: float | None  # when net falls below zero again within the period
    feasible: bool
    best: bool


def first_crossing(years: Floats, net: Floats) -> float | None:
    """When net first reaches zero. A curve that only touches zero at the start has not broken even."""
    moving = np.flatnonzero(net)
    if not len(moving):
        return None
    if net[moving[0]] > 0:
        return float(years[max(0, moving[0] - 1)])
    reached = np.flatnonzero(net[moving[0] :] >= 0)
    if not len(reached):
        return None
    after = moving[0] + reached[0]
    if years[after] - years[after - 1] < 2 * JUST_AFTER_YEARS:
        return float(years[after - 1])
    return float(np.interp(0, net[after - 1 : after + 1], years[after - 1 : after + 1]))


def outcomes_of(totals: CaseTotals, indicator: Indicator) -> Iterable[Outcome]:
    value, curves = INDICATORS.index(indicator), totals.curves(indicator)
    added, avoided = 0.0 - totals.saved(EMBODIED_BUCKETS, value), totals.saved(STAGE_BUCKETS["operation"], value)
    net = totals.saved(COUNTED_BUCKETS, value)
    for number, case in list(enumerate(totals.cases))[1:]:
        break_even = first_crossing(totals.curve_years, curves[number])
        below = (
            totals.curve_years[(curves[number] < 0) & (totals.curve_years > break_even)]
            if break_even is not None
            else []
        )
        for years in totals.periods_years:
            at = totals.year_index(years)
            relapse = round(float(below[0]), 4) if len(below) and below[0] <= years else None
            feasible = bool(net[number, at] > 0)
            yield Outcome(
                case.name,
                years,
                indicator,
                float(added[number, at]),
                float(avoided[number, at]),
                float(net[number, at]),
                break_even,
                relapse,
                feasible,
                feasible and number == int(net[:, at].argmax()),
            )
