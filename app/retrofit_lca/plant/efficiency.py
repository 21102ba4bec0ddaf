"""Useful energy for each unit delivered."""

import numpy as np

from retrofit_lca.model.climate import Climate, Floats
from retrofit_lca.model.records import Service

_HOT_WATER_SUPPLY_C, _RADIATOR_SUPPLY_C = 55.0, 55.0  # assumptions, where none is given
_HEATING_BELOW_C = 15.0


def follows_weather(service: Service) -> bool:
    return service.plant == "heat_pump" and service.use != "cooling"


def hourly_cop(service: Service, climate: Climate) -> Floats:
    from retrofit_lca.plant.heat_pump import heat_pump_cop
    from retrofit_lca.thermal.weather import weather_of

    heating = service.use == "heating"
    supply_c = service.supply_c or (_RADIATOR_SUPPLY_C if heating else _HOT_WATER_SUPPLY_C)
    return heat_pump_cop(weather_of(climate), service.efficiency, supply_c, heating)


def seasonal_efficiency(service: Service, climate: Climate) -> float:
    """For comparing plant with no load at hand. Heating follows degree hours, and electricity made counts."""
    assert service.efficiency is not None
    if not follows_weather(service):
        return service.efficiency + (service.plant == "chp") * (service.electrical_efficiency or 0.0)
    from retrofit_lca.thermal.weather import weather_of

    air_c = weather_of(climate).hourly.air_c
    load = np.maximum(_HEATING_BELOW_C - air_c, 1e-9) if service.use == "heating" else np.ones(len(air_c))
    return float(load.sum() / (load / hourly_cop(service, climate)).sum())
