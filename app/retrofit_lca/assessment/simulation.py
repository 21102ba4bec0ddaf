"""Runs the hourly model for the cases of a project. The engine is imported only when there is a building."""

import os
from concurrent.futures import ThreadPoolExecutor
from typing import TYPE_CHECKING, NamedTuple

from retrofit_lca.assessment.measures import THERMAL_MEASURES, changed_building
from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.measures import Measure
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.project import Project

if TYPE_CHECKING:
    from retrofit_lca.thermal.loads import Loads


class Simulated(NamedTuple):
    building: Building
    loads: "Loads"

    def needs_kwh(self) -> dict[str, Floats]:
        """Useful energy by use and hour. Cooling includes drying the air."""
        from retrofit_lca.thermal.routine import other_needs_kwh

        thermal = {
            "heating": self.loads.heating_w * 0.001,
            "cooling": (self.loads.cooling_w + self.loads.latent_w) * 0.001,
        }
        return thermal | other_needs_kwh(self.building)


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def simulate_with(building: Building, *measures: Measure) -> Simulated:
    from retrofit_lca.thermal.loads import simulate

    changed = changed_building(building, measures)
    return Simulated(changed, simulate(changed))


_remembered = by_identity(48)(simulate_with)


def simulate_cases(project: Project) -> list[Simulated | None]:
    """One for each case, the existing case first. Only what an edit touched is run again."""
    building = project.building
    if building is None:
        return [None] * len(project.cases)
    changes = [
        [],
        *(
            [measure for measure in scheme.measures if isinstance(measure, THERMAL_MEASURES)]
            for scheme in project.schemes
        ),
    ]
    with ThreadPoolExecutor(core_count()) as threads:
        return list(threads.map(lambda measures: _remembered(building, *measures), changes))
