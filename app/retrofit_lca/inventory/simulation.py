"""Runs the hourly model for the cases of a project. The engine is imported only when there is a building."""

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from retrofit_lca.inventory.new_building import building_of
from retrofit_lca.measures.effects import changed_building, kind_of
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

    def needs_kwh(self, hourly: bool = True) -> dict[str, Floats | float]:
        """Useful energy by use, for each hour or for the year. Cooling includes drying the air."""
        from retrofit_lca.thermal.schedule import other_needs_kwh

        loads = self.loads
        heating, cooling, latent = (loads.heating_w, loads.cooling_w, loads.latent_w) if hourly else loads.yearly_kwh
        scale = 0.001 if hourly else 1.0
        return {"heating": heating * scale, "cooling": (cooling + latent) * scale} | other_needs_kwh(
            self.building, hourly
        )


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def simulation_threads() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(core_count())


def simulate_with(building: Building, *measures: Measure) -> Simulated:
    from retrofit_lca.thermal.loads import simulate

    changed = changed_building(building, measures)
    return Simulated(changed, simulate(changed))


_remembered = by_identity(32)(simulate_with)


def simulate_cases(project: Project) -> Iterator[Simulated | None]:
    """One for each case as it is ready, the existing case first. Only what an edit touched is run again."""
    if project.building is None:
        return iter([None] * len(project.cases))
    runs = [
        (building_of(project, case), *(each for each in getattr(case, "measures", ()) if kind_of(each).changes_loads))
        for case in project.cases
    ]
    return simulation_threads().map(lambda run: _remembered(*run), runs)
