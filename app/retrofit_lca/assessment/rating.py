"""Ten carbon indices and five grades, after the dissertation on the footprint of urban settlements."""

from dataclasses import dataclass

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.groupings import rows_of
from retrofit_lca.model.language import tr_noop
from retrofit_lca.model.project import Project
from retrofit_lca.model.study import Benchmarks

_PARTS = ("materials", "construction", "heating", "cooling", "lighting", "water", "greening")
_ENERGY = ("heating", "cooling", "lighting")
COMPOSITES = {"energy": _ENERGY, "operation": (*_ENERGY, "water", "greening"), "life_cycle": _PARTS}
INDICES = (
    "materials",
    "construction",
    "heating",
    "cooling",
    "lighting",
    "energy",
    "water",
    "greening",
    "operation",
    "life_cycle",
)
# kg CO2/m2 of materials by structure, at seismic intensity 6 to 7: the dissertation's table 4-2.
STRUCTURE_BENCHMARKS = {
    tr_noop("Brick masonry"): 262.0, tr_noop("Small-block masonry"): 203.0, tr_noop("Concrete frame"): 273.0,
    tr_noop("Concrete frame with shear walls"): 383.0, tr_noop("Concrete shear wall"): 381.0,
    tr_noop("Steel-concrete composite"): 292.0, tr_noop("Steel frame"): 294.0,
}  # fmt: skip
GREENING_KG_M2_YEAR = 4.5
LIGHTING_KWH_M2_YEAR = 6 * 8 * 365 / 1000  # 6 W/m2 for 8 h a day


@dataclass(frozen=True)
class Rating:
    """One index of the scorecard, in kg CO2e over the period."""

    index: str
    actual_kg: float
    benchmark_kg: float | None

    @property
    def percent(self) -> float | None:
        """How far below the benchmark; sinks are negative, so a larger sink scores higher."""
        return 100 * (self.benchmark_kg - self.actual_kg) / abs(self.benchmark_kg) if self.benchmark_kg else None

    @property
    def grade(self) -> str | None:
        if self.percent is None:
            return None
        percent = round(self.percent, 9)  # 1.1 against 1.0 is on the boundary, whatever the binary digits say
        if percent > 10:
            return tr_noop("Excellent") if percent > 30 else tr_noop("Good")
        if percent >= -10:
            return tr_noop("Pass")
        return tr_noop("Poor") if percent >= -30 else tr_noop("Very poor")


def _emissions_kg(comparison: Comparison, case: int, years: float) -> dict[str, float]:
    rows = rows_of(comparison, case, years)
    chosen = {part: rows["use"] == part for part in _PARTS} | {
        "materials": rows["stage"] == "production",
        "construction": rows["stage"] == "construction",
        "energy": rows["module"] == "B6",
        "operation": rows["module"].isin(["B1", "B2", "B3", "B6", "B7"]),
        "life_cycle": rows["module"] != "D",
    }
    emitted = {index: float(rows.loc[where, "carbon_kg"].sum()) for index, where in chosen.items()}
    for index in ("greening", "operation", "life_cycle"):  # the rating's source counts sinks
        emitted[index] -= comparison.uptake_kg(case, years)
    return emitted


def _stated_kg(project: Project, benchmarks: Benchmarks, years: float) -> dict[str, float | None]:
    stated: dict[str, float | None] = {}
    for part in _PARTS:
        per_m2, area_m2 = getattr(benchmarks, part), project.site_area_m2 if part == "greening" else project.area_m2
        times = {"materials": 1, "construction": 1, "greening": -years}.get(part, years)
        stated[part] = None if per_m2 is None or area_m2 is None else per_m2 * area_m2 * times
    return stated


def scorecard(comparison: Comparison, case: int, years: float) -> list[Rating]:
    """The ten indices of one case. Against stated benchmarks, a composite adds up only the parts that have one."""
    actual, benchmarks = _emissions_kg(comparison, case, years), comparison.project.benchmarks or Benchmarks()
    if case and not comparison.complete(case, "carbon", years):
        return [Rating(index, actual[index], None) for index in INDICES]
    if benchmarks.against == "existing":
        existing = _emissions_kg(comparison, 0, years)
        return [Rating(index, actual[index], existing[index]) for index in INDICES]
    stated = _stated_kg(comparison.project, benchmarks, years)
    for composite, parts in COMPOSITES.items():
        if rated := [part for part in parts if stated[part] is not None]:
            actual[composite], stated[composite] = (
                sum(actual[part] for part in rated),
                sum(stated[part] or 0.0 for part in rated),
            )
    return [Rating(index, actual[index], stated.get(index)) for index in INDICES]
