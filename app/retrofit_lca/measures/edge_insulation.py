"""Insulation along the edge of a slab."""

from collections.abc import Sequence

from retrofit_lca.measures.bill import layer_items, part_items
from retrofit_lca.measures.element_kind import ElementKind
from retrofit_lca.measures.kind import Change, Size
from retrofit_lca.model.building import Building, Edge, Element
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import InsulateEdge
from retrofit_lca.model.records import Item
from retrofit_lca.thermal.plan import in_full


class EdgeInsulationKind(ElementKind[InsulateEdge], stored=InsulateEdge):
    def tasks(self, measure: InsulateEdge) -> tuple[str, ...]:
        return ("edge",)

    def size(self, measure: InsulateEdge, building: Building) -> Size:
        return Size(sum(element.exposed_perimeter_m for element in measure.covered(in_full(building))), "m")

    def change_element(self, element: Element, measures: Sequence[InsulateEdge]) -> Element:
        last = measures[-1]
        return element.model_copy(update={"edge": Edge(laid=last.laid, size_m=last.size_m, layer=last.layers[0])})

    def items_on(self, element: Element, measure: InsulateEdge, entries: Sequence[Entry]) -> list[Item]:
        length_m, (layer,) = element.exposed_perimeter_m, measure.layers
        board = layer_items(layer, length_m * measure.size_m, element=element.name, price=0.0)
        return [*board, *part_items(measure, length_m, element.name, self.system, entries)]

    def element_changes(self, measure: InsulateEdge, old: Element, new: Element) -> list[Change]:
        before, after = (each.edge.layer.resistance_m2k_w if each.edge else 0.0 for each in (old, new))
        return [Change(old.name, tr("Edge insulation"), before, after, "m²K/W", more_is_better=True)]

    def fault(self, measure: InsulateEdge, building: Building) -> str:
        return ""
