"""One case as LCAx JSON. Figures are per the product's own unit, so a reader has nothing to convert."""

import json
import math
from typing import Any

import pandas as pd

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.model.words import MODULES
from retrofit_lca.version import __version__

_FORMAT_VERSION = "3.8.0"
_UNITS = {"kg": "kg", "t": "tones", "m": "m", "m2": "m2", "m3": "m3", "piece": "pcs", "kWh": "kwh"}


def _module_key(module: str) -> str:
    return module.lower().replace("-", "")


def _product(key: str, rows: pd.DataFrame, categories: dict[str, str], years: int) -> dict[str, Any]:
    """Renewals are already in B4, so the product's stated life is the study period."""
    first = rows.iloc[0]
    main = rows.loc[rows["module"] == first["module"], "quantity"].sum()
    quantity, unit = (float(main), _UNITS[first["unit"]]) if first["unit"] in _UNITS and main > 0 else (1.0, "pcs")
    by_module = rows.groupby("module", observed=True)[list(categories.values())].sum(min_count=1)
    impacts = {
        category: {
            _module_key(module): value / quantity
            for module, value in by_module[column].items()
            if not math.isnan(value)
        }
        for category, column in categories.items()
    }
    data = {
        "type": "EPD",
        "id": f"{key}-data",
        "name": first["factor"] or first["item"],
        "declaredUnit": unit,
        "source": {"name": first["source"]},
        "impacts": impacts,
    }
    return {
        "type": "product",
        "id": key,
        "name": first["item"],
        "referenceServiceLife": years,
        "impactData": [data],
        "quantity": quantity,
        "unit": unit,
    }


def lcax_bytes(comparison: Comparison, case: int) -> bytes:
    project, years = comparison.project, comparison.headline_years
    ledger, method = comparison.ledger(years), project.study.method
    rows = ledger[
        (ledger["scheme"] == comparison.cases[case].name) & ((ledger["energy_mj"] != 0) | (ledger["carbon_kg"] != 0))
    ]
    categories = {"gwp": "carbon_kg"} | ({"penrt": "energy_mj"} if method.operating_energy == "non_renewable" else {})
    assemblies = []
    for number, (element, parts) in enumerate(rows.groupby("element", observed=True, sort=False), 1):
        grouped = parts.groupby(["item", "factor", "unit"], observed=True, sort=False)
        products = [
            _product(f"product-{number}-{index}", own, categories, math.ceil(years))
            for index, (_, own) in enumerate(grouped, 1)
        ]
        assemblies.append(
            {
                "type": "assembly",
                "id": f"assembly-{number}",
                "name": element or project.name,
                "quantity": 1.0,
                "unit": "pcs",
                "products": products,
            }
        )
    document = {
        "id": f"case-{case}",
        "name": f"{project.name}: {comparison.cases[case].name}",
        "location": {"country": "unknown"},
        "formatVersion": _FORMAT_VERSION,
        "referenceStudyPeriod": math.ceil(years),
        "lifeCycleModules": [_module_key(module) for module in MODULES if module in set(rows["module"])],
        "impactCategories": list(categories),
        "assemblies": assemblies,
        "projectPhase": "other",
        "softwareInfo": {"lcaSoftware": "Retrofit LCA", "lcaSoftwareVersion": __version__},
    }
    return json.dumps(document, ensure_ascii=False, indent=1).encode()
