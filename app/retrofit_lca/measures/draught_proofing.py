"""Draught-proofing."""

from collections.abc import Mapping, Sequence
from typing import Any

from retrofit_lca.measures.kind import Change, Fitted, Job, Kind, share_and_rest
from retrofit_lca.model.building import Building
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import DraughtProof
from retrofit_lca.plant.equipment import Plant


class DraughtProofingKind(Kind[DraughtProof], stored=DraughtProof):
    changes_loads = True

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        share, rest = share_and_rest(settings, "leakage_share")
        return Fitted({"infiltration_ach": round(share * building.ventilation.infiltration_ach, 2)} | rest)

    def jobs(self, measure: DraughtProof, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "air tightness")})

    def changes(self, measure: DraughtProof, building: Building, plant: Plant) -> list[Change]:
        return [Change("", tr("Air leakage"), building.ventilation.infiltration_ach, measure.infiltration_ach, "1/h")]

    def change_building(self, building: Building, measures: Sequence[DraughtProof]) -> Building:
        air = building.ventilation.model_copy(update={"infiltration_ach": measures[-1].infiltration_ach})
        return building.model_copy(update={"ventilation": air})
