"""Trees and other planting."""

from collections.abc import Mapping

from retrofit_lca.measures.bill import Bill
from retrofit_lca.measures.kind import Kind, Size
from retrofit_lca.model.building import Building
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.measures import Greening
from retrofit_lca.model.records import Planting


class PlantingKind(Kind[Greening], stored=Greening):
    system = "other"
    comes_with_a_new_building = False

    def size(self, measure: Greening, building: Building) -> Size:
        return Size(measure.area_m2, "m2")

    def fault(self, measure: Greening, building: Building) -> str:
        return ""  # plants need no materials

    def add_materials(self, bill: Bill, measure: Greening, building: Building, entries: Mapping[str, Entry]) -> None:
        super().add_materials(bill, measure, building, entries)
        bill.added.append(Planting(name=measure.name, entry=measure.entry, area_m2=measure.area_m2))
