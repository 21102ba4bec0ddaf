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


def solar_heat_kwh(weather: Weather, panels: SolarHotWater, demand_kwh: Floats) -> Floats:
    """The part of each hour's hot water that the collectors meet. The tank holds one day."""
    sun_w_m2 = sun_on(weather, panels.tilt_deg, panels.azimuth_deg, 1)
    loss_w_m2 = panels.loss_w_m2k * np.maximum(COLLECTOR_C - weather.hourly.air_c, 0)
    collected_kwh = TANK_EFFICIENCY * panels.area_m2 * np.maximum(panels.efficiency * sun_w_m2 - loss_w_m2, 0) / 1000
    daily_collected, daily_demand = (hourly.reshape(365, 24).sum(axis=1) for hourly in (collected_kwh, demand_kwh))
    return demand_kwh * np.repeat(np.minimum(1.0, daily_collected / np.maximum(daily_demand, 1e-12)), 24)
