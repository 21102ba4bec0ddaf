"""The comparison as one table, which the CSV and XLSX exports write."""

import pandas as pd

from retrofit_lca.assessment.outcomes import Outcome
from retrofit_lca.assessment.totals import CaseTotals
from retrofit_lca.model.words import STAGES, SYSTEMS, Indicator

_LEADING = ["scheme", "years", "indicator", "unit", "added", "avoided", "net", "break_even_years", "feasible", "best"]
_MOST_CHARACTERS = 2000


def _case_totals(comparison: CaseTotals, case: int, years: float, indicator: Indicator) -> dict[str, float]:
    totals = {"total": comparison.total(case, years, indicator)}
    totals |= {stage: comparison.total(case, years, indicator, [stage]) for stage in STAGES}
    totals["operation_per_year"] = totals["operation"] / years
    for system in SYSTEMS:
        totals[f"{system}_total"] = comparison.total(case, years, indicator, systems=[system])
    for system in SYSTEMS[:2]:
        totals |= {
            f"{system}_{stage}": comparison.total(case, years, indicator, [stage], [system]) for stage in STAGES[:2]
        }
    return totals


def comparison_table(comparison: CaseTotals, outcomes: list[Outcome]) -> pd.DataFrame:
    """A project with no scheme gets rows for its one case, so that its footprint is there."""
    area_m2, numbers = comparison.project.area_m2, {case.name: number for number, case in enumerate(comparison.cases)}
    units = {"energy": "MJ", "carbon": "kg", "cost": comparison.project.currency}
    results = [vars(outcome) for outcome in outcomes] or [
        {
            "scheme": comparison.cases[0].name,
            "years": years,
            "indicator": indicator,
            "added": 0.0,
            "avoided": 0.0,
            "net": 0.0,
            "feasible": False,
            "best": False,
        }
        for indicator in comparison.indicators
        for years in comparison.periods_years
    ]
    rows = []
    for result in results:
        case, years, indicator = numbers[result["scheme"]], result["years"], result["indicator"]
        omissions = comparison.omissions(case, indicator, years)
        row = {name: result.get(name) for name in (*_LEADING, "relapse_years")} | {"unit": units[indicator]}
        row |= {f"added_{system}": comparison.added_by_system(case, years, indicator, system) for system in SYSTEMS}
        row |= {
            "area_m2": area_m2,
            "net_per_m2": area_m2 and result["net"] / area_m2,
            "net_per_m2_year": area_m2 and result["net"] / area_m2 / years,
        }
        row |= _case_totals(comparison, case, years, indicator)
        row |= {f"existing_{name}": total for name, total in _case_totals(comparison, 0, years, indicator).items()}
        row["left_out"] = "; ".join(dict.fromkeys(each.unknown.name for each in omissions))[:_MOST_CHARACTERS]
        row["complete"] = comparison.complete(case, indicator, years)
        row["missing"] = "; ".join(dict.fromkeys(each.text for each in omissions if each.blocks))[:_MOST_CHARACTERS]
        rows.append(row | {"uptake": comparison.uptake_kg(case, years) if indicator == "carbon" else None})

    return pd.DataFrame(rows, columns=None if rows else _LEADING)
