"""The design heat loss: fabric, bridges and air in the steady state, with no sun and no gains."""

from typing import NamedTuple

import numpy as np

from retrofit_lca.model.air import AIR_HEAT_CAPACITY_J_KGK, DRY_AIR_J_KGK, KELVIN
from retrofit_lca.model.building import Building, Element, InternalMass
from retrofit_lca.model.memo import by_identity
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.ground import beneath, u_value_with_ground
from retrofit_lca.thermal.layout import OUT_OF_REACH_C
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.plan import Space, plan_of
from retrofit_lca.thermal.schedule import slots_of
from retrofit_lca.thermal.site import Site, leaks_of
from retrofit_lca.thermal.weather import weather_of

_INSIDE_FILMS_M2K_W = 0.26


class HeatLoss(NamedTuple):
    kw: float
    outdoor_c: float


def _beyond(element: Element, site: Site, outdoor_c: float, ground_c: float) -> tuple[float, float]:
    """W/m2K, and to what temperature."""
    if element.faces in ("ground", "crawlspace"):
        outdoors = beneath(element, site).outdoor_share
        return u_value_with_ground(element, site), outdoors * outdoor_c + (1 - outdoors) * ground_c
    if element.faces == "neighbour":
        return (0.0, 0.0) if element.neighbour_c is None else (u_value(element), element.neighbour_c)
    return u_value(element) * (element.unheated_factor if element.faces == "unheated" else 1.0), outdoor_c


def _between(part: Element | InternalMass, air_j_m3k: float) -> float:
    """W/K from one zone to the other."""
    if isinstance(part, InternalMass):
        return part.area_m2 / (_INSIDE_FILMS_M2K_W + part.layer.resistance_m2k_w)
    return part.area_m2 * u_value(part) + air_j_m3k * part.air_m3_h / HOUR_S


def _set_point_and_air(space: Space, site: Site, outdoor_c: float) -> tuple[float, float]:
    """The highest set point, and the most outside air in m3/s while it holds."""
    slots, leaks = slots_of(space), leaks_of(space.ventilation, space.volume_m3, site)
    set_point_c = float(slots["heat_c"].max())
    unrecovered_m3_s = (slots["air_m3_s"] - slots["recovered_m3_s"])[slots["heat_c"] == set_point_c].max()
    return set_point_c, unrecovered_m3_s + leaks.flow_m3_s(outdoor_c, site.mean_wind_m_s)


@by_identity(32)
def design_heat_loss(building: Building) -> HeatLoss:
    """With every heated zone at its highest set point at once, and the others floating."""
    weather, site, plan = weather_of(building.climate), Site.of(building), plan_of(building)
    outdoor_c = weather.design_outdoor_c if building.design_outdoor_c is None else building.design_outdoor_c
    air_j_m3k = AIR_HEAT_CAPACITY_J_KGK * site.pressure_pa / (DRY_AIR_J_KGK * (outdoor_c + KELVIN))
    set_points_c, air_m3_s = np.array([_set_point_and_air(space, site, outdoor_c) for space in plan.spaces]).T
    # The heat that each zone needs is `conductance @ temperatures - drive`.
    to_outdoors_w_k = air_j_m3k * air_m3_s + plan.bridges_w_k + 1e-9
    conductance, drive_w = np.diag(to_outdoors_w_k), to_outdoors_w_k * outdoor_c
    for part, share, near, far in plan.pieces:
        if far is None and isinstance(part, Element):
            w_m2k, beyond_c = _beyond(part, site, outdoor_c, weather.coldest_ground_c)
            conductance[near, near] += share * part.area_m2 * w_m2k
            drive_w[near] += share * part.area_m2 * w_m2k * beyond_c
        elif far is not None and far != near:
            link_w_k = share * _between(part, air_j_m3k)
            conductance[[near, far, near, far], [near, far, far, near]] += link_w_k * np.array([1, 1, -1, -1])
    floating, temperatures_c = set_points_c == -OUT_OF_REACH_C, set_points_c.copy()
    if floating.any():
        held_w = conductance[floating][:, ~floating] @ set_points_c[~floating]
        temperatures_c[floating] = np.linalg.solve(conductance[floating][:, floating], drive_w[floating] - held_w)
    needed_w = (conductance @ temperatures_c - drive_w)[~floating]
    return HeatLoss(max(0.0, float(needed_w.sum())) / 1000, outdoor_c)
