"""Draught-proofing."""

from collections.abc import Mapping, Sequence
from typing import Any

from retrofit_lca.measures.kind import Fitted, Job, Kind, share_and_rest
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import DraughtProof


class DraughtProofingKind(Kind[DraughtProof], stored=DraughtProof):
    changes_loads = True

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        share, rest = share_and_rest(settings, "leakage_share")
        return Fitted({"infiltration_ach": round(share * building.ventilation.infiltration_ach, 2)} | rest)

    def jobs(self, measure: DraughtProof, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "air tightness")})

    def change_building(self, building: Building, measures: Sequence[DraughtProof]) -> Building:
        air = building.ventilation.model_copy(update={"infiltration_ach": measures[-1].infiltration_ach})
        return building.model_copy(update={"ventilation": air})
