"""Whether the winner rests on the grid's path, which is a forecast."""

from dataclasses import replace

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.totals import COUNTED_BUCKETS
from retrofit_lca.model.language import tr
from retrofit_lca.model.words import INDICATORS, Indicator, noun


def _total_on_todays_grid(comparison: Comparison, case: int, indicator: Indicator, years: float) -> float:
    activities = comparison.cases[case].activities
    level = replace(activities, timings=[each._replace(energy_path=(), carbon_path=()) for each in activities.timings])
    return float(level.totals((years,), comparison.rules)[:, COUNTED_BUCKETS, 0, INDICATORS.index(indicator)].sum())


def grid_notes(comparison: Comparison, indicator: Indicator, years: float) -> list[str]:
    ranked = [case for case, each in enumerate(comparison.outcomes_at(years, indicator), 1) if each.complete]
    if indicator == "cost" or not comparison.project.study.grid_path or not ranked:
        return []
    totals = {case: _total_on_todays_grid(comparison, case, indicator, years) for case in (0, *ranked)}
    lowest, best = min(totals, key=totals.__getitem__), comparison.best(years, indicator)
    winner = next(case for case, each in enumerate(comparison.cases) if each.name == best.scheme) if best else 0
    if totals[winner] - totals[lowest] <= 1e-9 * abs(totals[lowest]):
        return []
    values = {"indicator": noun(indicator), "scheme": comparison.cases[lowest].name}
    if lowest:
        return [
            tr(
                "This depends on the grid's path: if the grid stays as it is, {scheme} saves most {indicator}.",
                **values,
            )
        ]
    return [tr("This depends on the grid's path: if the grid stays as it is, no scheme saves {indicator}.", **values)]
