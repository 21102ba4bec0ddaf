"""What a case consists of, once a scheme's changes are applied to the existing case."""

from typing import Literal, NamedTuple

from retrofit_lca.measures.bill import existing_items
from retrofit_lca.measures.effects import bill_of
from retrofit_lca.model.base import Record
from retrofit_lca.model.project import Case, Project, Scheme
from retrofit_lca.model.records import Lighting, Planting, Water

Status = Literal["new", "retained", "removed"]
_OUTLIVE_A_REBUILD = (Lighting, Water, Planting)


class Holding(NamedTuple):
    record: Record
    status: Status
    share: float = 1.0
    own: bool = False  # the scheme's, not the existing case's


def _existing_records(project: Project) -> list[Record]:
    elements = project.building.elements if project.building else ()
    return [*(item for element in elements for item in existing_items(element)), *project.existing.records()]


def _changes(project: Project, scheme: Scheme, existing: list[Record]) -> tuple[list[Record], dict[str, float]]:
    """The records that a scheme adds, and the share of each existing record that it removes."""
    added, removed = list(scheme.records()), dict(scheme.removed)
    if project.building and scheme.measures:
        bill = bill_of(scheme.measures, project.building, project.entries)
        # An estimate of a whole new building already holds the materials; its measures only shape its loads.
        added += [] if scheme.rebuild and scheme.rebuild.basis != "bill" else bill.added
        removed |= {record.id: 1.0 for record in existing if bill.strips(record)}
    if scheme.rebuild:
        removed |= {record.id: 1.0 for record in existing if not isinstance(record, _OUTLIVE_A_REBUILD)}
    return added, removed


def inventory_of(project: Project, case: Case) -> list[Holding]:
    existing = _existing_records(project)
    added, removed = _changes(project, case, existing) if isinstance(case, Scheme) else ([], {})
    sunk = project.study.method.standing == "sunk"
    holdings = []
    for record in existing:
        gone = removed.get(record.id, 0.0)
        if gone < 1:
            holdings.append(Holding(record, "retained" if sunk else "new", 1 - gone))
        if gone and (sunk or isinstance(record, Planting)):
            holdings.append(Holding(record, "removed", gone))
    return holdings + [Holding(record, "new", own=True) for record in added]
