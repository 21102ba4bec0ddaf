"""Mechanical ventilation with heat recovery."""

from collections.abc import Mapping, Sequence
from typing import Any

from retrofit_lca.measures.kind import Change, Fitted, Job, Kind
from retrofit_lca.model.building import Building
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import HeatRecovery
from retrofit_lca.plant.equipment import Plant


class HeatRecoveryKind(Kind[HeatRecovery], stored=HeatRecovery):
    system = "hvac"
    changes_loads = True

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        fresh_air_ach = building.ventilation.fresh_air_ach or float(settings["fresh_air_ach"])
        return Fitted({**settings, "fresh_air_ach": fresh_air_ach}, {"m3_h": fresh_air_ach * building.storey_height_m})

    def jobs(self, measure: HeatRecovery, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "ventilation")})

    def changes(self, measure: HeatRecovery, building: Building, plant: Plant) -> list[Change]:
        airs = (building.ventilation, self.change_building(building, [measure]).ventilation)
        before, after = (air.fresh_air_ach * (1 - air.heat_recovery) for air in airs)
        return [Change("", tr("Fresh air whose heat is lost"), before, after, "1/h")]

    def fault(self, measure: HeatRecovery, building: Building) -> str:
        if measure.fresh_air_ach or building.ventilation.fresh_air_ach:
            return super().fault(measure, building)
        return tr("“{name}” has no fresh air to recover heat from.", name=measure.name)

    def change_building(self, building: Building, measures: Sequence[HeatRecovery]) -> Building:
        stated = measures[-1].model_dump(include={"heat_recovery", "fan_wh_per_m3", "fresh_air_ach"}, exclude_none=True)
        return building.with_air(lambda air: air.model_copy(update=stated))
