"""What wall insulation does to thermal bridges: outside it wraps a floor's edge, inside it leaves it bare."""

from retrofit_lca.model.building import Building, Element, ThermalBridge
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.plan import in_full


def _has_a_side(bridge: ThermalBridge) -> bool:
    return bridge.psi_outside_w_mk is not None or bridge.psi_inside_w_mk is not None


def is_facade(element: Element, building: Building) -> bool:
    return element.kind == "wall" and element.faces == "air" and building.in_envelope(element)


def bridges_after(before: Building, after: Building, outside: set[str]) -> tuple[ThermalBridge, ...]:
    """`outside` are the ids of the walls insulated on that side.

    Each bridge moves towards its value for a side by the share of the walls' heat loss that insulation there removes.
    """
    if not any(map(_has_a_side, before.bridges)):
        return before.bridges
    total_m2, removed = 0.0, {"psi_outside_w_mk": 0.0, "psi_inside_w_mk": 0.0}
    for old, new in zip(in_full(before).elements, after.elements, strict=True):
        if is_facade(old, before):
            total_m2 += old.area_m2
            side = "psi_outside_w_mk" if old.id in outside else "psi_inside_w_mk"
            removed[side] += old.area_m2 * max(0.0, 1 - u_value(new) / u_value(old))

    def moved(bridge: ThermalBridge) -> ThermalBridge:
        ends = {side: psi for side in removed if (psi := getattr(bridge, side)) is not None}
        change = sum((psi - bridge.psi_w_mk) * removed[side] / total_m2 for side, psi in ends.items())
        return bridge.model_copy(update={"psi_w_mk": bridge.psi_w_mk + change})

    return tuple(map(moved, before.bridges)) if total_m2 else before.bridges
