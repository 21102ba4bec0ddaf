"""Groupings of the ledger that the window, the report and the exports share."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from retrofit_lca.assessment.ledger import VALUE_COLUMN
from retrofit_lca.model.words import STAGES, SYSTEMS, Indicator

if TYPE_CHECKING:
    from retrofit_lca.assessment.comparison import Comparison

_LEADING = ["scheme", "years", "indicator", "unit", "added", "avoided", "net", "break_even_years", "feasible", "best"]


def _case_totals(comparison: "Comparison", case: int, years: float, indicator: Indicator) -> dict[str, float]:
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


def comparison_table(comparison: "Comparison") -> pd.DataFrame:
    """A project with no scheme gets rows for its one case, so that its footprint is there."""
    area_m2, numbers = comparison.project.area_m2, {case.name: number for number, case in enumerate(comparison.cases)}
    units = {"energy": "MJ", "carbon": "kg", "cost": comparison.project.currency}
    results = [vars(outcome) for outcome in comparison.outcomes] or [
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
        gaps = comparison.uneven_gaps(case, indicator, years) if case else comparison.gaps(0, indicator, years)
        row = {name: result.get(name) for name in (*_LEADING, "relapse_years")} | {"unit": units[indicator]}
        row |= {f"added_{system}": comparison.added_by_system(case, years, indicator, system) for system in SYSTEMS}
        row |= {
            "area_m2": area_m2,
            "net_per_m2": area_m2 and result["net"] / area_m2,
            "net_per_m2_year": area_m2 and result["net"] / area_m2 / years,
        }
        row |= _case_totals(comparison, case, years, indicator)
        row |= {f"existing_{name}": total for name, total in _case_totals(comparison, 0, years, indicator).items()}
        rows.append(row | {"left_out": "; ".join(dict.fromkeys(gap.item for gap in gaps))[:2000]})
    return pd.DataFrame(rows, columns=None if rows else _LEADING)


def rows_of(comparison: "Comparison", case: int, years: float) -> pd.DataFrame:
    """One case's ledger rows that count in totals."""
    ledger = comparison.ledger(years)
    return ledger[(ledger["scheme"] == comparison.cases[case].name) & (ledger["module"] != "D")]


def _change_by(
    comparison: "Comparison", case: int, years: float, indicator: Indicator, keys: list[str], embodied_only: bool
) -> pd.Series:
    def summed(number: int) -> pd.Series:
        rows = rows_of(comparison, number, years)
        rows = rows[rows["stage"] != "operation"] if embodied_only else rows
        return rows.groupby(keys, observed=True)[VALUE_COLUMN[indicator]].sum()

    return summed(case).sub(summed(0), fill_value=0) if case and embodied_only else summed(case)


def ranked_items(comparison: "Comparison", case: int, years: float, indicator: Indicator) -> pd.DataFrame:
    """The items behind a scheme's `added`, or behind the existing case's total, heaviest first.

    `cumulative` is the running share of the positive values.
    """
    values = _change_by(comparison, case, years, indicator, ["item"], embodied_only=case > 0)
    values = values[values.abs() > 1e-9 * values.abs().max()].sort_values(ascending=False)
    positive = values.clip(lower=0)
    return pd.DataFrame(
        {
            "item": values.index.astype(str),
            "value": values.to_numpy(),
            "cumulative": (positive.cumsum() / (positive.sum() or np.nan)).to_numpy(),
        }
    )


def against_stages(comparison: "Comparison", case: int, years: float, indicator: Indicator, key: str) -> pd.DataFrame:
    """A case's total, with a row for each value of the ledger column `key` and a column for each stage."""
    table = _change_by(comparison, case, years, indicator, [key, "stage"], embodied_only=False).unstack(
        "stage", fill_value=0.0
    )
    table = table[[stage for stage in STAGES if stage in table.columns]]
    return table[table.any(axis=1)]
