"""The hourly COP of an air-source heat pump. The constants are assumptions."""

from functools import lru_cache

import numpy as np

from retrofit_lca.model.air import KELVIN
from retrofit_lca.model.climate import Floats
from retrofit_lca.thermal.weather import Weather

RATED_OUTDOOR_C, RATED_SUPPLY_C = 7.0, 35.0
EXCHANGER_GAP_K = 10.0  # both heat exchangers together
MILD_OUTDOOR_C, MILD_SUPPLY_C = 18.0, 25.0  # the warm end of the heating curve
PART_LOAD_FACTOR = 0.9  # defrosting, cycling and pumps


def _ideal_cop(outdoor_c: Floats | float, supply_c: Floats | float) -> Floats:
    return (supply_c + KELVIN + EXCHANGER_GAP_K / 2) / (np.maximum(supply_c - outdoor_c, 10.0) + EXCHANGER_GAP_K)


@lru_cache(maxsize=32)
def heat_pump_cop(weather: Weather, rated_cop: float, supply_c: float, follows_weather: bool) -> Floats:
    """The rated share of Carnot's COP, each hour. Space heating reaches `supply_c` only on the coldest day."""
    outdoor_c = weather.hourly.air_c
    coldest_c = min(float(weather.daily_mean_c.min()), MILD_OUTDOOR_C - 1)
    flow_c = (
        np.interp(outdoor_c, (coldest_c, MILD_OUTDOOR_C), (supply_c, MILD_SUPPLY_C)) if follows_weather else supply_c
    )
    quality = rated_cop / _ideal_cop(RATED_OUTDOOR_C, RATED_SUPPLY_C)
    return np.maximum(1.0, PART_LOAD_FACTOR * quality * _ideal_cop(outdoor_c, flow_c))
