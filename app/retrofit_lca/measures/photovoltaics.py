"""Photovoltaics."""

from functools import partial

from retrofit_lca.measures.panels_kind import PanelsKind
from retrofit_lca.model.measures import Photovoltaics
from retrofit_lca.plant.equipment import Plant, SolarArray


class PhotovoltaicsKind(PanelsKind[Photovoltaics], stored=Photovoltaics):
    def change_plant(self, plant: Plant, measure: Photovoltaics) -> Plant:
        from retrofit_lca.plant.solar import pv_kwh

        array = SolarArray(measure.name, measure.ageing_per_year, partial(pv_kwh, panels=measure))
        return plant._replace(generators=(*plant.generators, array))
