"""Draught-proofing."""

from collections.abc import Mapping, Sequence
from typing import Any

from retrofit_lca.measures.kind import Change, Fitted, Job, Kind, share_and_rest
from retrofit_lca.model.building import Building
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import DraughtProof
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.usage import Ventilation
from retrofit_lca.plant.equipment import Plant


@by_identity(64)
def _tightened(air: Ventilation, measure: DraughtProof) -> Ventilation:
    return air.model_copy(update={"infiltration_ach": measure.infiltration_ach, "n50": measure.n50})


class DraughtProofingKind(Kind[DraughtProof], stored=DraughtProof):
    changes_loads = True

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        share, rest = share_and_rest(settings, "leakage_share")
        air = building.ventilation
        n50 = None if air.n50 is None else round(share * air.n50, 2)
        return Fitted({"infiltration_ach": round(share * air.infiltration_ach, 2), "n50": n50} | rest)

    def jobs(self, measure: DraughtProof, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "air tightness")})

    def changes(self, measure: DraughtProof, building: Building, plant: Plant) -> list[Change]:
        from retrofit_lca.thermal.site import mean_leakage_ach

        airs = (building.ventilation, self.change_building(building, [measure]).ventilation)
        before, after = (mean_leakage_ach(air, building) for air in airs)
        return [Change("", tr("Air leakage"), before, after, "1/h")]

    def change_building(self, building: Building, measures: Sequence[DraughtProof]) -> Building:
        return building.with_air(lambda air: _tightened(air, measures[-1]))
