"""Solar collectors for hot water."""

from functools import partial

from retrofit_lca.measures.kind import Kind, Size
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import SolarHotWater
from retrofit_lca.plant.equipment import Plant, SolarArray


class SolarHotWaterKind(Kind[SolarHotWater], stored=SolarHotWater):
    system = "hvac"

    def size(self, measure: SolarHotWater, building: Building) -> Size:
        return Size(measure.area_m2, "m2")

    def change_plant(self, plant: Plant, measure: SolarHotWater) -> Plant:
        from retrofit_lca.plant.solar import collected_kwh

        array = SolarArray(measure.name, measure.ageing_per_year, partial(collected_kwh, panels=measure))
        return plant._replace(collectors=(*plant.collectors, array))
