"""What a case consists of, once a scheme's changes are applied to the existing case."""

from typing import Literal, NamedTuple

from retrofit_lca.inventory.new_building import area_ratio, building_of
from retrofit_lca.measures.bill import Bill, existing_items
from retrofit_lca.measures.effects import bill_of, kind_of
from retrofit_lca.model.base import Record
from retrofit_lca.model.building import Building
from retrofit_lca.model.language import tr
from retrofit_lca.model.project import Case, Project, Scheme
from retrofit_lca.model.records import Item, Lighting, LumpSum, Planting, Process, Refrigerant, Water
from retrofit_lca.thermal.plan import in_full

# What is "included" is new, but its making and its first price are in a new building's estimate.
Status = Literal["new", "retained", "removed", "included"]
_GROWS_WITH_THE_FLOOR = (Lighting, Water)
_BUILT_AGAIN = (Item, Refrigerant, Process, LumpSum)


class Holding(NamedTuple):
    record: Record
    status: Status
    share: float = 1.0
    own: bool = False  # the scheme's, not the existing case's


def _fabric(building: Building | None) -> list[Item]:
    return [item for element in (in_full(building).elements if building else ()) for item in existing_items(element)]


def _existing(project: Project, record: Record, removed: float = 0.0, scale: float = 1.0) -> list[Holding]:
    sunk, holdings = project.study.method.standing == "sunk", []
    if removed < 1:
        holdings.append(Holding(record, "retained" if sunk else "new", (1 - removed) * scale))
    if removed and (sunk or isinstance(record, Planting)):
        holdings.append(Holding(record, "removed", removed))
    return holdings


def _retrofit(project: Project, scheme: Scheme, existing: list[Record]) -> list[Holding]:
    bill = bill_of(scheme.measures, project.building, project.entries) if project.building else Bill()
    kept = [
        holding
        for record in existing
        for holding in _existing(project, record, 1.0 if bill.strips(record) else scheme.removed.get(record.id, 0.0))
    ]
    return kept + [Holding(record, "new", own=True) for record in (*scheme.records(), *bill.added)]


def _stand_ins(project: Project, scheme: Scheme, bill: Bill) -> list[Holding]:
    """An estimate ends at handover. For renewals and end of life, what no measure replaces is built as it was."""
    ratio = area_ratio(project, scheme)
    sized: list[tuple[Record, float]] = [(item, 1.0) for item in _fabric(building_of(project, scheme))]
    sized += [(record, ratio) for record in project.existing.records() if isinstance(record, _BUILT_AGAIN)]
    return [
        Holding(
            record.model_copy(update={"name": tr("New building, like “{name}”", name=record.name)}),
            "included",
            scale * (1 - scheme.removed.get(record.id, 0.0)),
        )
        for record, scale in sized
        if not bill.strips(record) and scheme.removed.get(record.id, 0.0) < 1
    ]


def _rebuild(project: Project, scheme: Scheme, existing: list[Record], estimated: bool) -> list[Holding]:
    holdings, building = [], building_of(project, scheme)
    for record in existing:
        scale = area_ratio(project, scheme) if isinstance(record, _GROWS_WITH_THE_FLOOR) else 1.0
        outlives = isinstance(record, (*_GROWS_WITH_THE_FLOOR, Planting))
        holdings += _existing(project, record, scheme.removed.get(record.id, 0.0) if outlives else 1.0, scale)
    inside = [each for each in scheme.measures if estimated and kind_of(each).comes_with_a_new_building]
    extra = [each for each in scheme.measures if not (estimated and kind_of(each).comes_with_a_new_building)]
    included, added = (bill_of(each, building, project.entries) if building else Bill() for each in (inside, extra))
    holdings += _stand_ins(project, scheme, included) if estimated else []
    holdings += [Holding(record, "included", own=True) for record in included.added]
    return holdings + [Holding(record, "new", own=True) for record in (*scheme.records(), *added.added)]


def inventory_of(project: Project, case: Case) -> list[Holding]:
    existing = [*_fabric(project.building), *project.existing.records()]
    if not isinstance(case, Scheme):
        return [holding for record in existing for holding in _existing(project, record)]
    if case.rebuild:
        return _rebuild(project, case, existing, estimated=case.rebuild.basis != "bill")
    return _retrofit(project, case, existing)
