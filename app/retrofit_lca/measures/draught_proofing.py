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
        stated = measures[-1].model_dump(include={"infiltration_ach"})
        return building.with_air(lambda air: air.model_copy(update=stated))
