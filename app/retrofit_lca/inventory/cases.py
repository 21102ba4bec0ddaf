"""Expands each case of a project into its activities."""

import gc
import itertools
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from retrofit_lca.inventory.activities import IS_COUNTED, MODULE_OF_BUCKET, Activities, Builder
from retrofit_lca.inventory.carriers import add_flow
from retrofit_lca.inventory.holdings import inventory_of
from retrofit_lca.inventory.new_building import area_ratio
from retrofit_lca.inventory.products import add_items
from retrofit_lca.inventory.rebuild import add_rebuild
from retrofit_lca.inventory.simulation import Simulated, simulate_cases
from retrofit_lca.inventory.timing import Rules
from retrofit_lca.inventory.works import add_record
from retrofit_lca.measures.effects import changed_plant
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.project import Case, Project, Scheme
from retrofit_lca.model.records import Item
from retrofit_lca.plant.flow import Flow
from retrofit_lca.plant.operation import Operation


class Gap(NamedTuple):
    """An activity that has no factor or no price, and so is left out of a total."""

    item: str
    module: str
    quantity: float


@dataclass(frozen=True, eq=False)
class AssessedCase:
    name: str
    activities: Activities
    flows: list[Flow]
    simulated: Simulated | None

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


@by_identity(24)
def _slot_for(*inputs: object) -> list[AssessedCase]:
    """Holds the result for these very inputs, so that an edit to one scheme leaves the others' alone."""
    return []


@_collector_paused()
def assess_cases(project: Project) -> tuple[list[AssessedCase], Operation]:
    """The existing case first, and the operation that holds its calibration."""
    simulations = simulate_cases(project)
    first = next(simulations)
    operation = Operation(project, first.needs_kwh() if first else {})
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
            measures = case.measures if isinstance(case, Scheme) else ()
            plant = changed_plant(project, measures).overridden(case.services)
            flows = operation.flows(plant, simulated.needs_kwh() if simulated else {}, area_ratio(project, case))
            slot.append(AssessedCase(case.name, activities_of(project, case, flows), flows, simulated))
        assessed.append(slot[0])
    return assessed, operation
