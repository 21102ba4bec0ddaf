"""Expands each case of a project into its activities."""

import gc
import itertools
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from retrofit_lca.inventory.activities import IS_COUNTED, MODULE_OF_BUCKET, Activities, Builder
from retrofit_lca.inventory.carriers import add_flow
from retrofit_lca.inventory.holdings import inventory_of
from retrofit_lca.inventory.new_building import area_ratio, building_of, rebuild_of
from retrofit_lca.inventory.products import add_items
from retrofit_lca.inventory.rebuild import add_rebuild
from retrofit_lca.inventory.simulation import simulate_cases
from retrofit_lca.inventory.states import Renewals, State, renewals_of, states_of
from retrofit_lca.inventory.timing import Rules
from retrofit_lca.inventory.works import add_record
from retrofit_lca.measures.effects import as_sized, package_of, plant_of
from retrofit_lca.model.measures import Measure
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.project import Case, Project, Scheme
from retrofit_lca.model.records import Item
from retrofit_lca.plant.flow import Flow
from retrofit_lca.plant.needs import Simulated
from retrofit_lca.plant.operation import Operation
from retrofit_lca.plant.supply import Duty


class Gap(NamedTuple):
    """An activity that has no factor or no price, and so is left out of a total."""

    item: str
    module: str
    quantity: float


@dataclass(frozen=True, eq=False)
class AssessedCase:
    name: str
    activities: Activities
    states: list[State]
    renewals: Renewals
    measures: tuple[Measure, ...]  # as they are built and sized

    @property
    def flows(self) -> list[Flow]:
        """In the first year, like `duties` and `simulated`."""
        return self.states[0].flows

    @property
    def duties(self) -> list[Duty]:
        return self.states[0].duties

    @property
    def simulated(self) -> Simulated | None:
        return self.states[0].simulated

    def sized(self, measure: Measure, calibration: Mapping[str, float]) -> Measure:
        """As this case's loads would size it."""
        return as_sized([measure], self.simulated, calibration)[0] if self.simulated else measure

    @property
    def loads_kwh(self) -> dict[str, float]:
        """By use, as they are counted."""
        uses = dict.fromkeys(flow.use for flow in self.flows)
        return {use: sum(flow.load_kwh for flow in self.flows if flow.use == use) for use in uses}

    def gaps(self, value: int, period_years: float, rules: Rules) -> list[Gap]:
        table = self.activities
        unknown = np.isnan(table.values[:, value]) & IS_COUNTED[table.bucket]
        if not unknown.any():
            return []
        rows = np.flatnonzero(unknown & (table.row_weights(period_years, rules)[:, value] != 0))
        quantities = np.nan_to_num(table.quantity)
        return [
            Gap(table.lines[table.line[row]].item, MODULE_OF_BUCKET[table.bucket[row]], float(quantities[row]))
            for row in rows
        ]


def activities_of(project: Project, case: Case, flows: Iterable[Flow] = ()) -> Activities:
    builder, holdings = Builder(project), inventory_of(project, case)
    add_items(builder, holdings)
    for held in holdings:
        if type(held.record) is not Item:
            add_record(held.record, builder, held)
            builder.attribute_lines(held)
    if isinstance(case, Scheme) and case.rebuild:
        add_rebuild(builder, case, case.rebuild)
    for flow in flows:
        add_flow(builder, flow)
    return builder.finish()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Large bills make many small objects and no cycles; hunting for cycles would take half the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _assessed(operation: Operation, case: Case, simulated: Simulated | None) -> AssessedCase:
    project, measures = operation.project, tuple[Measure, ...]()
    building = building_of(project, case)
    if isinstance(case, Scheme) and building and simulated:
        measures = as_sized(package_of(building, case.measures).built, simulated, operation.calibration)
        case = case.model_copy(update={"measures": measures})
    plant = plant_of(project, case, measures)._replace(building=building)
    renewals = renewals_of(project, plant, simulated, all_new=rebuild_of(case) is not None)
    states = list(states_of(operation, plant, simulated, renewals, area_ratio(project, case)))
    activities = activities_of(project, case, (flow for state in states for flow in state.flows))
    return AssessedCase(case.name, activities, states, renewals, measures)


@by_identity(24)
def _slot_for(*inputs: object) -> list[AssessedCase]:
    """Holds the result for these very inputs, so that an edit to one scheme leaves the others' alone."""
    return []


@_collector_paused()
def assess_cases(project: Project) -> tuple[list[AssessedCase], Operation]:
    """The existing case first, and the operation that holds its calibration."""
    simulations = simulate_cases(project)
    first = next(simulations)
    operation = Operation(project, first)
    shared = (
        project.existing,
        project.building,
        project.study,
        project.money,
        project.floor_area_m2,
        *project.entries.values(),
    )
    assessed = []
    for case, simulated in zip(project.cases, itertools.chain([first], simulations), strict=True):
        slot = _slot_for(case, *shared)
        if not slot:
            slot.append(_assessed(operation, case, simulated))
        assessed.append(slot[0])
    return assessed, operation
