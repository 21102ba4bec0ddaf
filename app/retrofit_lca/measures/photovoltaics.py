"""Photovoltaics."""

from functools import partial

from retrofit_lca.measures.kind import Kind, Size
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import Photovoltaics
from retrofit_lca.plant.equipment import Plant, SolarArray


class PhotovoltaicsKind(Kind[Photovoltaics], stored=Photovoltaics):
    system = "hvac"

    def size(self, measure: Photovoltaics, building: Building) -> Size:
        return Size(measure.area_m2, "m2")

    def change_plant(self, plant: Plant, measure: Photovoltaics) -> Plant:
        from retrofit_lca.plant.solar import pv_kwh

        array = SolarArray(measure.name, measure.ageing_per_year, partial(pv_kwh, panels=measure))
        return plant._replace(generators=(*plant.generators, array))
