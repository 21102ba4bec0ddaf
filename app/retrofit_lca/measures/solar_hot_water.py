"""Solar collectors for hot water."""

from functools import partial

from retrofit_lca.measures.panels_kind import PanelsKind
from retrofit_lca.model.measures import SolarHotWater
from retrofit_lca.plant.equipment import Plant, SolarArray


class SolarHotWaterKind(PanelsKind[SolarHotWater], stored=SolarHotWater):
    def change_plant(self, plant: Plant, measure: SolarHotWater) -> Plant:
        from retrofit_lca.plant.solar import collected_kwh

        array = SolarArray(measure.name, measure.ageing_per_year, partial(collected_kwh, panels=measure))
        return plant._replace(collectors=(*plant.collectors, array))
