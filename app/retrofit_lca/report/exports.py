"""Results as CSV and XLSX."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from retrofit_lca.assessment.checks import used_entries
from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.files.epds.catalogue_sheet import catalogue_rows
from retrofit_lca.files.tables.writing import xlsx_bytes
from retrofit_lca.report.fields import plain_fields


def frame_rows(frame: pd.DataFrame) -> Iterator[Sequence[Any]]:
    return itertools.chain([list(frame.columns)], frame.itertuples(index=False, name=None))


def load_rows(comparison: Comparison) -> list[list[Any]]:
    """Loads as they are counted. A typed cooling load has no latent part of its own."""
    rows: list[list[Any]] = [
        ["scheme", "heating_kwh", "cooling_kwh", "latent_kwh", "heating_calibration", "cooling_calibration"]
    ]
    for case in comparison.cases:
        counted = case.loads_kwh
        heating, sensible, latent = case.simulated.loads.yearly_kwh if case.simulated else (None, None, None)
        if "cooling" in counted and sensible and latent is not None:
            scale = counted["cooling"] / (sensible + latent)
            sensible, latent = scale * sensible, scale * latent
        elif "cooling" in counted:
            sensible = counted["cooling"]
        rows.append(
            [
                case.name,
                counted.get("heating", heating),
                sensible,
                latent,
                comparison.calibration.get("heating"),
                comparison.calibration.get("cooling"),
            ]
        )
    return rows


def workbook(comparison: Comparison) -> bytes:
    project = comparison.project
    settings = [value for value in (project, project.study, project.study.method, project.money) if value]
    method = [
        ["setting", "value"],
        *(
            [spec.title(project), spec.shown(getattr(value, spec.name), project)]
            for value in settings
            for spec in plain_fields(type(value))
        ),
    ]
    return xlsx_bytes(
        {
            "Comparison": frame_rows(comparison.table()),
            "Ledger": frame_rows(comparison.ledger()),
            "Loads": load_rows(comparison),
            "Factors": catalogue_rows(used_entries(comparison)),
            "Method": method,
        }
    )
