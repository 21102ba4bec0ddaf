"""How large plant has to be."""

from retrofit_lca.model.building import Building
from retrofit_lca.thermal.buildup import u_value


def rough_capacity_kw(building: Building) -> float:
    """A first size for plant quantities only: steady loss at 25 K, with sheltered elements at half."""
    air = building.ventilation
    fabric_w_k = sum(
        u_value(element) * element.area_m2 * (1.0 if element.faces == "air" else 0.5) for element in building.elements
    )
    return float(
        max(1, round((fabric_w_k + 0.34 * building.volume_m3 * (air.infiltration_ach + air.fresh_air_ach)) * 25 / 1000))
    )
