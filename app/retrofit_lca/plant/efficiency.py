"""Useful energy for each unit delivered."""

from typing import NamedTuple

import numpy as np

from retrofit_lca.model.climate import Climate
from retrofit_lca.model.records import Service
from retrofit_lca.plant import heat_pump
from retrofit_lca.plant.heat_pump import LEAST_OUTPUT, Numbers
from retrofit_lca.plant.radiators import heating_curve_c
from retrofit_lca.thermal.weather import Weather, weather_of

USUAL_FLOW_C = 55.0
_RATED_FLOW_C, _RATED_HEATING_C, _RATED_COOLING_C, _RATED_BRINE_C = 35.0, 7.0, 35.0, 0.0
# Assumptions.
_ROOM_COIL_C = 35.0  # of a split unit that heats
_COLD_COIL_C = {"air_to_air": 12.0, "chiller": 7.0}
_BRINE_BELOW_MEAN_K = 8.0
_HEATING_BELOW_C, _COOLING_ABOVE_C = 15.0, 22.0


class Setting(NamedTuple):
    """What a heat pump works between."""

    weather: Weather
    design_outdoor_c: float
    flow_c: float  # on the coldest day, if it heats water


def _flow_c(service: Service, setting: Setting) -> Numbers:
    if service.plant == "air_to_air":
        return _ROOM_COIL_C
    if service.use != "heating":
        return setting.flow_c
    return heating_curve_c(*setting, careful=service.installation == "careful")


def hourly_cop(service: Service, setting: Setting, output: Numbers = LEAST_OUTPUT) -> Numbers:
    """In the field. `output` is the load as a share of the capacity."""
    assert service.efficiency is not None
    outdoor_c, steady = setting.weather.hourly.air_c, np.clip(output, LEAST_OUTPUT, 1.0)
    if service.use == "cooling":
        coil_c = _COLD_COIL_C[service.plant or ""]
        own, rated = (
            heat_pump.cooling_cop(outdoor_c, coil_c, steady),
            heat_pump.cooling_cop(_RATED_COOLING_C, coil_c, 1.0),
        )
    elif service.plant == "ground_heat_pump":
        brine_c = float(setting.weather.daily_mean_c.mean()) - _BRINE_BELOW_MEAN_K
        own = heat_pump.ground_source_cop(brine_c, _flow_c(service, setting))
        rated = heat_pump.ground_source_cop(_RATED_BRINE_C, _RATED_FLOW_C)
    else:
        own = heat_pump.air_source_cop(outdoor_c, _flow_c(service, setting), steady)
        rated = heat_pump.air_source_cop(_RATED_HEATING_C, _RATED_FLOW_C, LEAST_OUTPUT)
    return np.maximum(1.0, own * (heat_pump.FIELD_FACTOR * service.efficiency / rated * heat_pump.cycling(output)))


def seasonal_efficiency(service: Service, climate: Climate) -> float:
    """For comparing plant with no load at hand. The load follows degree hours, and electricity made counts."""
    assert service.efficiency is not None
    if not service.follows_weather:
        return service.efficiency + (service.plant == "chp") * (service.electrical_efficiency or 0.0)
    weather = weather_of(climate)
    air_c = weather.hourly.air_c
    degrees_k = {"heating": _HEATING_BELOW_C - air_c, "cooling": air_c - _COOLING_ABOVE_C}.get(service.use, air_c * 0)
    load = np.maximum(degrees_k, 1e-9)
    setting = Setting(weather, min(weather.design_outdoor_c, _HEATING_BELOW_C), service.supply_c or USUAL_FLOW_C)
    return float(load.sum() / (load / hourly_cop(service, setting)).sum())
