"""Groupings of the ledger that the window, the report and the exports share."""

import numpy as np
import pandas as pd

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.ledger import VALUE_COLUMN
from retrofit_lca.model.words import STAGES, Indicator


def rows_of(comparison: Comparison, case: int, years: float) -> pd.DataFrame:
    """One case's ledger rows that count in totals."""
    ledger = comparison.ledger(years)
    return ledger[(ledger["scheme"] == comparison.cases[case].name) & (ledger["module"] != "D")]


def _change_by(
    comparison: Comparison, case: int, years: float, indicator: Indicator, keys: list[str], embodied_only: bool
) -> pd.Series:
    def summed(number: int) -> pd.Series:
        rows = rows_of(comparison, number, years)
        rows = rows[rows["stage"] != "operation"] if embodied_only else rows
        return rows.groupby(keys, observed=True)[VALUE_COLUMN[indicator]].sum()

    return summed(case).sub(summed(0), fill_value=0) if case and embodied_only else summed(case)


def ranked_items(comparison: Comparison, case: int, years: float, indicator: Indicator) -> pd.DataFrame:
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


def against_stages(comparison: Comparison, case: int, years: float, indicator: Indicator, key: str) -> pd.DataFrame:
    """A case's total, with a row for each value of the ledger column `key` and a column for each stage."""
    table = _change_by(comparison, case, years, indicator, [key, "stage"], embodied_only=False).unstack(
        "stage", fill_value=0.0
    )
    table = table[[stage for stage in STAGES if stage in table.columns]]
    return table[table.any(axis=1)]
