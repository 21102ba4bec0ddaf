"""U-values of elements, and the layers that stand for a typed U-value."""

from retrofit_lca.model.building import Element, Layer

LEAST_RESISTANCE_M2K_W = 0.002
# Assumptions for elements with no layers: (thickness m, conductivity W/mK, density kg/m3).
_CORE_BY_WEIGHT = {"light": (0.015, 0.25, 900.0), "medium": (0.1, 0.6, 1200.0), "heavy": (0.24, 0.8, 1800.0)}


def film_resistance_m2k_w(element: Element) -> float:
    """Rsi + Rse, with the customary values for heat flowing up, sideways or down."""
    inside = 0.10 if element.tilt < 60 else 0.17 if element.tilt > 120 else 0.13
    return inside + {"air": 0.04, "ground": 0.0}.get(element.faces, inside)


def u_value(element: Element) -> float:
    """W/m2K of the element itself, without the soil or the unheated space behind it."""
    if element.u_value is not None:
        return element.u_value
    return 1 / (film_resistance_m2k_w(element) + sum(layer.resistance_m2k_w for layer in element.layers))


def excess_conductance_w_k(element: Element) -> float:
    """What a typed U-value exceeds the bare surface films by, as with metal frames. It acts as a thermal bridge."""
    greatest = 1 / (film_resistance_m2k_w(element) + LEAST_RESISTANCE_M2K_W)
    return max(0.0, (element.u_value or 0.0) - greatest) * element.area_m2


def _unchecked_layer(name: str, thickness_m: float, conductivity_w_mk: float, density_kg_m3: float) -> Layer:
    return Layer.model_construct(
        name=name, thickness_m=thickness_m, conductivity_w_mk=conductivity_w_mk, density_kg_m3=density_kg_m3
    )


def thermal_layers(element: Element) -> tuple[Layer, ...]:
    """The layers to simulate. A typed U-value scales their conductivities, so that the mass is kept."""
    if element.u_value is None:
        return element.layers
    resistance = max(LEAST_RESISTANCE_M2K_W, 1 / element.u_value - film_resistance_m2k_w(element))
    if element.kind == "window":
        return (_unchecked_layer(element.name, resistance, 1.0, 0.0),)
    layers = element.layers or (_unchecked_layer(element.name, *_CORE_BY_WEIGHT[element.weight]),)
    own = sum(layer.resistance_m2k_w for layer in layers)
    if not element.layers and own < resistance:
        return (_unchecked_layer(element.name, resistance - own, 1.0, 0.0), *layers)
    return tuple(
        layer.model_copy(update={"conductivity_w_mk": layer.conductivity_w_mk * own / resistance}) for layer in layers
    )
