"""What the kinds of measure that work on elements share."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from retrofit_lca.measures.bill import Bill, existing_items, part_items
from retrofit_lca.measures.kind import Job, Kind, Size
from retrofit_lca.model.building import Building, Element
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.measures import ElementMeasure
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.records import Item

E = TypeVar("E", bound=ElementMeasure)


class ElementKind(Kind[E]):
    changes_loads = True

    def tasks(self, measure: E) -> tuple[str, ...]:
        """What it does to each element that it covers."""
        raise NotImplementedError

    def change_element(self, element: Element, measures: Sequence[E]) -> Element:
        """`measures` are those of this kind that cover it."""
        raise NotImplementedError

    def items_on(self, element: Element, measure: E, entries: Sequence[Entry]) -> list[Item]:
        return part_items(measure, element.area_m2, element.name, self.system, entries)

    def restacked(self, old: Sequence[Item], new: Sequence[Item], measure: E) -> tuple[Sequence[Item], Sequence[Item]]:
        """(the element's build-up after the measure, what it strips)."""
        return old, ()

    def size(self, measure: E, building: Building) -> Size:
        return Size(sum(element.area_m2 for element in building.elements if measure.covers(element)), "m2")

    def jobs(self, measure: E, building: Building) -> frozenset[Job]:
        covered, tasks = filter(measure.covers, building.elements), self.tasks(measure)
        return frozenset(Job(element.id, task) for element in covered for task in tasks)

    def change_building(self, building: Building, measures: Sequence[E]) -> Building:
        elements = tuple(
            _changed(self, element, *covering)
            if (covering := [measure for measure in measures if measure.covers(element)])
            else element
            for element in building.elements
        )
        return building.model_copy(update={"elements": elements})

    def add_materials(self, bill: Bill, measure: E, building: Building, entries: Mapping[str, Entry]) -> None:
        own = [entries[part.entry] for part in measure.parts]
        for element in filter(measure.covers, building.elements):
            new = _items(self, element, measure, *own)
            bill.build_ups[element.id], gone = self.restacked(
                bill.build_ups.get(element.id, existing_items(element)), new, measure
            )
            ids = {item.id for item in gone}  # what an earlier measure would have added is never built
            bill.added = [record for record in bill.added if record.id not in ids] + new
            bill.stripped |= ids


@by_identity(800)
def _changed(kind: ElementKind[Any], element: Element, *measures: ElementMeasure) -> Element:
    """The same object each time, so that schemes and candidates share what the hourly model makes of it."""
    return kind.change_element(element, measures)


@by_identity(800)
def _items(kind: ElementKind[Any], element: Element, measure: ElementMeasure, *entries: Entry) -> list[Item]:
    return kind.items_on(element, measure, entries)
