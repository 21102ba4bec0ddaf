"""The hourly yield of photovoltaics and solar collectors. The constants are assumptions."""

from functools import lru_cache

import numpy as np

from retrofit_lca.model.climate import Floats
from retrofit_lca.model.measures import Photovoltaics, SolarHotWater
from retrofit_lca.thermal.exposure import sun_on
from retrofit_lca.thermal.weather import Weather

CELL_WARMING_K_PER_W_M2, POWER_LOSS_PER_K = 0.03, 0.004
COLLECTOR_C, TANK_EFFICIENCY = 45.0, 0.85


@lru_cache(maxsize=32)
def pv_kwh(weather: Weather, panels: Photovoltaics) -> Floats:
    sun_w_m2 = sun_on(weather, panels.tilt_deg, panels.azimuth_deg, 1)
    cell_c = weather.hourly.air_c + CELL_WARMING_K_PER_W_M2 * sun_w_m2
    return (
        panels.area_m2 * panels.efficiency * panels.derating * sun_w_m2 * (1 - POWER_LOSS_PER_K * (cell_c - 25)) / 1000
    )


def collected_kwh(weather: Weather, panels: SolarHotWater) -> Floats:
    """The heat that reaches the tank in each hour."""
    sun_w_m2 = sun_on(weather, panels.tilt_deg, panels.azimuth_deg, 1)
    loss_w_m2 = panels.loss_w_m2k * np.maximum(COLLECTOR_C - weather.hourly.air_c, 0)
    return TANK_EFFICIENCY * panels.area_m2 * np.maximum(panels.efficiency * sun_w_m2 - loss_w_m2, 0) / 1000
