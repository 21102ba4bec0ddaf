"""What the kinds of measure that work on elements share."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from retrofit_lca.measures.bill import Bill, part_items
from retrofit_lca.measures.kind import Change, Job, Kind, Size
from retrofit_lca.model.building import Building, Element
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import ElementMeasure
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.records import Item
from retrofit_lca.plant.equipment import Plant
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.plan import in_full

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

    def stripped_from(self, element: Element, measure: E) -> Sequence[Item]:
        return ()

    def element_changes(self, measure: E, old: Element, new: Element) -> list[Change]:
        return [Change(old.name, tr("U-value"), u_value(old), u_value(new), "W/m²K")]

    def size(self, measure: E, building: Building) -> Size:
        return Size(sum(element.area_m2 for element in measure.covered(in_full(building))), "m2")

    def jobs(self, measure: E, building: Building) -> frozenset[Job]:
        covered, tasks = measure.covered(building), self.tasks(measure)
        return frozenset(Job(element.id, task) for element in covered for task in tasks)

    def without(self, measure: E, lost: frozenset[Job], building: Building) -> E:
        left = {job.subject for job in self.jobs(measure, building) - lost}
        return measure.replace(elements=tuple(element.id for element in building.elements if element.id in left))

    def changes(self, measure: E, building: Building, plant: Plant) -> list[Change]:
        return [
            change
            for element in measure.covered(building)
            for change in self.element_changes(measure, element, _changed(self, element, measure))
        ]

    def change_building(self, building: Building, measures: Sequence[E]) -> Building:
        covering: dict[str, list[E]] = {}
        for measure in measures:
            for element in measure.covered(building):
                covering.setdefault(element.id, []).append(measure)
        elements = tuple(
            _changed(self, element, *covering[element.id]) if element.id in covering else element
            for element in building.elements
        )
        return building.model_copy(update={"elements": elements})

    def add_materials(self, bill: Bill, measure: E, building: Building, entries: Mapping[str, Entry]) -> None:
        own = [entries[part.entry] for part in measure.parts]
        for element in measure.covered(in_full(building)):
            bill.added += _items(self, element, measure, *own)
            bill.stripped.update(item.id for item in self.stripped_from(element, measure))


@by_identity(800)
def _changed(kind: ElementKind[Any], element: Element, *measures: ElementMeasure) -> Element:
    """The same object each time, so that schemes and candidates share what the hourly model makes of it."""
    return kind.change_element(element, measures)


@by_identity(800)
def _items(kind: ElementKind[Any], element: Element, measure: ElementMeasure, *entries: Entry) -> list[Item]:
    return kind.items_on(element, measure, entries)
