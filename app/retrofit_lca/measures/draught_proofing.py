"""Draught-proofing."""

from collections.abc import Sequence

from retrofit_lca.measures.kind import Job, Kind
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import DraughtProof


class DraughtProofingKind(Kind[DraughtProof], stored=DraughtProof):
    changes_loads = True

    def jobs(self, measure: DraughtProof, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "air tightness")})

    def change_building(self, building: Building, measures: Sequence[DraughtProof]) -> Building:
        air = building.ventilation.model_copy(update={"infiltration_ach": measures[-1].infiltration_ach})
        return building.model_copy(update={"ventilation": air})
