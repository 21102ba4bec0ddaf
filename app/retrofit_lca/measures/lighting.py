"""New lighting."""

from collections.abc import Sequence

from retrofit_lca.measures.kind import Job, Kind
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import Relight
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.usage import Usage


@by_identity(64)
def _relit(usage: Usage, measure: Relight) -> Usage:
    return usage.model_copy(update={"lighting_w_m2": measure.lighting_w_m2})


class LightingKind(Kind[Relight], stored=Relight):
    system = "other"
    changes_loads = True

    def jobs(self, measure: Relight, building: Building) -> frozenset[Job]:
        return frozenset({Job("zone", "lighting")})

    def change_building(self, building: Building, measures: Sequence[Relight]) -> Building:
        return building.model_copy(update={"usage": _relit(building.usage, measures[-1])})
