"""Hourly behaviour of heat pumps, photovoltaics and solar collectors. The constants are assumptions."""

from functools import lru_cache

import numpy as np

from retrofit_lca.model.air import KELVIN
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.measures import Photovoltaics, SolarHotWater
from retrofit_lca.thermal.exposure import sun_on
from retrofit_lca.thermal.weather import Weather

RATED_OUTDOOR_C, RATED_SUPPLY_C = 7.0, 35.0
EXCHANGER_GAP_K = 10.0  # both heat exchangers together
MILD_OUTDOOR_C, MILD_SUPPLY_C = 18.0, 25.0  # the warm end of the heating curve
PART_LOAD_FACTOR = 0.9  # defrosting, cycling and pumps
CELL_WARMING_K_PER_W_M2, POWER_LOSS_PER_K = 0.03, 0.004
COLLECTOR_C, TANK_EFFICIENCY = 45.0, 0.85


def _ideal_cop(outdoor_c: Floats | float, supply_c: Floats | float) -> Floats:
    return (supply_c + KELVIN + EXCHANGER_GAP_K / 2) / (np.maximum(supply_c - outdoor_c, 10.0) + EXCHANGER_GAP_K)


@lru_cache(maxsize=32)
def heat_pump_cop(weather: Weather, rated_cop: float, supply_c: float, follows_weather: bool) -> Floats:
    """The rated share of Carnot's COP, each hour. Space heating reaches `supply_c` only on the coldest day."""
    outdoor_c = weather.outdoors.air_c
    coldest_c = min(float(weather.daily_mean_c.min()), MILD_OUTDOOR_C - 1)
    flow_c = (
        np.interp(outdoor_c, (coldest_c, MILD_OUTDOOR_C), (supply_c, MILD_SUPPLY_C)) if follows_weather else supply_c
    )
    quality = rated_cop / _ideal_cop(RATED_OUTDOOR_C, RATED_SUPPLY_C)
    return np.maximum(1.0, PART_LOAD_FACTOR * quality * _ideal_cop(outdoor_c, flow_c))


@lru_cache(maxsize=32)
def pv_kwh(weather: Weather, panels: Photovoltaics) -> Floats:
    sun_w_m2 = sun_on(weather, panels.tilt_deg, panels.azimuth_deg, 1)
    cell_c = weather.outdoors.air_c + CELL_WARMING_K_PER_W_M2 * sun_w_m2
    return (
        panels.area_m2 * panels.efficiency * panels.derating * sun_w_m2 * (1 - POWER_LOSS_PER_K * (cell_c - 25)) / 1000
    )


def solar_heat_kwh(weather: Weather, panels: SolarHotWater, demand_kwh: Floats) -> Floats:
    """The part of each hour's hot water that the collectors meet. The tank holds one day."""
    sun_w_m2 = sun_on(weather, panels.tilt_deg, panels.azimuth_deg, 1)
    loss_w_m2 = panels.loss_w_m2k * np.maximum(COLLECTOR_C - weather.outdoors.air_c, 0)
    collected_kwh = TANK_EFFICIENCY * panels.area_m2 * np.maximum(panels.efficiency * sun_w_m2 - loss_w_m2, 0) / 1000
    daily_collected, daily_demand = (hourly.reshape(365, 24).sum(axis=1) for hourly in (collected_kwh, demand_kwh))
    return demand_kwh * np.repeat(np.minimum(1.0, daily_collected / np.maximum(daily_demand, 1e-12)), 24)
