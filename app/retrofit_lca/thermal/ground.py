"""Steady heat loss through the ground, after the formulas of ISO 13370 (second-hand)."""

import math
from typing import NamedTuple

from retrofit_lca.model.building import Edge, Element
from retrofit_lca.thermal.buildup import film_resistance_m2k_w, u_value
from retrofit_lca.thermal.site import Site

_FLOOR_FILM_M2K_W, _OUTSIDE_FILM_M2K_W = 0.17, 0.04
_BASEMENT_DEPTH_M = 2.0
_VOID_HEIGHT_M, _VOID_WALL_W_M2K = 0.3, 1.5  # assumptions
_VENT_SHIELDING = {"open": 0.1, "suburban": 0.05, "city": 0.02}
_VENT_J_M3K = 1450.0
_LEAST_SOIL_M2K_W = 0.01


class Beneath(NamedTuple):
    """The path from an element's outer face to the outside."""

    resistance_m2k_w: float
    outdoor_share: float = 0.0  # follows the outside air at once; the rest lags through the soil


def _slab_u(width_m: float, equivalent_m: float, soil_w_mk: float) -> float:
    """`equivalent_m` is the depth of soil that insulates as much as the floor, its films and the wall."""
    if equivalent_m < width_m:
        return 2 * soil_w_mk / (math.pi * width_m + equivalent_m) * math.log(math.pi * width_m / equivalent_m + 1)
    return soil_w_mk / (0.457 * width_m + equivalent_m)


def edge_psi_w_mk(edge: Edge, equivalent_m: float, soil_w_mk: float) -> float:
    """Negative, for what it saves."""
    reach_m = edge.size_m * (2 if edge.laid == "vertical" else 1)
    added_m = max(0.0, soil_w_mk * edge.layer.resistance_m2k_w - edge.layer.thickness_m)
    return (
        -soil_w_mk / math.pi * (math.log(reach_m / equivalent_m + 1) - math.log(reach_m / (equivalent_m + added_m) + 1))
    )


def _basement_wall_u(element: Element, soil_w_mk: float) -> float:
    """The floor beside it is taken to be bare."""
    depth_m = max(0.01, _BASEMENT_DEPTH_M if element.depth_m is None else element.depth_m)
    wall_m = soil_w_mk * (1 / u_value(element) + _OUTSIDE_FILM_M2K_W)
    floor_m = min(wall_m, element.wall_thickness_m + soil_w_mk * (_FLOOR_FILM_M2K_W + _OUTSIDE_FILM_M2K_W))
    return (
        2 * soil_w_mk / (math.pi * depth_m) * (1 + 0.5 * floor_m / (floor_m + depth_m)) * math.log(depth_m / wall_m + 1)
    )


def _beneath_a_void(element: Element, width_m: float, site: Site) -> Beneath:
    bare_m = element.wall_thickness_m + site.soil_w_mk * (_FLOOR_FILM_M2K_W + _OUTSIDE_FILM_M2K_W)
    vents_w_mk = _VENT_J_M3K * element.vents_m2_per_m * site.mean_wind_m_s * _VENT_SHIELDING[site.terrain]
    to_outdoors = (2 * _VOID_HEIGHT_M * _VOID_WALL_W_M2K + vents_w_mk) / width_m
    total = to_outdoors + _slab_u(width_m, bare_m, site.soil_w_mk)
    return Beneath(film_resistance_m2k_w(element) / 2 + 1 / total, to_outdoors / total)


def beneath(element: Element, site: Site) -> Beneath:
    """Of an element on the ground or over a vented void."""
    width_m, soil_w_mk = 2 * element.area_m2 / element.exposed_perimeter_m, site.soil_w_mk
    if element.faces == "crawlspace":
        return _beneath_a_void(element, width_m, site)
    own_m2k_w = 1 / u_value(element)
    if element.uses("perimeter_m"):
        equivalent_m = (
            element.wall_thickness_m + soil_w_mk * (own_m2k_w + _OUTSIDE_FILM_M2K_W) + (element.depth_m or 0) / 2
        )
        whole_u = _slab_u(width_m, equivalent_m, soil_w_mk)
        if element.edge:  # the formula is for a strip: one that covers a small floor cannot take all its loss away
            whole_u = max(whole_u / 10, whole_u + 2 * edge_psi_w_mk(element.edge, equivalent_m, soil_w_mk) / width_m)
    else:
        whole_u = _basement_wall_u(element, soil_w_mk)
    return Beneath(max(_LEAST_SOIL_M2K_W, 1 / whole_u - own_m2k_w))


def u_value_with_ground(element: Element, site: Site) -> float:
    """From the room to the outside air, through the soil or the void."""
    void_film_m2k_w = film_resistance_m2k_w(element) / 2 if element.faces == "crawlspace" else 0.0
    return 1 / (1 / u_value(element) - void_film_m2k_w + beneath(element, site).resistance_m2k_w)
