"""More radiator surface."""

from retrofit_lca.measures.kind import Job, Kind, Size
from retrofit_lca.model.building import Building
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import LargerRadiators
from retrofit_lca.plant.equipment import Plant
from retrofit_lca.plant.radiators import rated_kw
from retrofit_lca.thermal.steady import design_heat_loss


class LargerRadiatorsKind(Kind[LargerRadiators], stored=LargerRadiators):
    system = "hvac"

    def size(self, measure: LargerRadiators, building: Building) -> Size:
        """The catalogue output that is added."""
        existing_kw = rated_kw(building.radiators, design_heat_loss(building).kw) if building.radiators else 0.0
        return Size(measure.added_share * existing_kw, "kW")

    def jobs(self, measure: LargerRadiators, building: Building) -> frozenset[Job]:
        return frozenset({Job("radiators", "size")})

    def fault(self, measure: LargerRadiators, building: Building) -> str:
        if building.radiators is None:
            return tr("“{name}” needs radiators: describe them under Building, Heating.", name=measure.name)
        return super().fault(measure, building)

    def change_plant(self, plant: Plant, measure: LargerRadiators) -> Plant:
        return plant._replace(radiator_ratio=1 + measure.added_share)
