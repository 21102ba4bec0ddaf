"""How large plant has to be."""

import math
from collections.abc import Sequence

from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import PlantModel
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.plan import in_full


def rough_capacity_kw(building: Building) -> float:
    """A first size for plant quantities only: steady loss at 25 K, with sheltered elements at half."""
    air = building.ventilation
    fabric_w_k = sum(
        u_value(element) * element.area_m2 * (1.0 if element.faces == "air" else 0.5)
        for element in in_full(building).elements
        if building.in_envelope(element)
    )
    return float(
        max(1, round((fabric_w_k + 0.34 * building.volume_m3 * (air.infiltration_ach + air.fresh_air_ach)) * 25 / 1000))
    )


def pieces_for(models: Sequence[PlantModel], capacity_kw: float) -> tuple[PlantModel, int]:
    """One of the smallest model that is large enough, or else enough of the largest."""
    by_size = sorted(models, key=lambda model: model.up_to_kw)
    model = next((each for each in by_size if each.up_to_kw >= capacity_kw), by_size[-1])
    return model, math.ceil(capacity_kw / model.up_to_kw)
