"""A use profile laid out over the hours of the year. The year starts on a Monday."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.model.air import humidity_ratio, saturation_pa
from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.usage import Usage, Ventilation, day_of_year
from retrofit_lca.thermal.kernel import Routine
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.weather import Weather, weather_of

_OUT_OF_REACH_C = 1000.0
_DAY, _HOUR_OF_DAY = np.divmod(np.arange(HOURS), 24)
_SLOT = _HOUR_OF_DAY + 24 * (_DAY % 7 >= 5)  # weekday hours, then weekend hours
_SLOT_IS_NIGHT = np.tile((np.arange(24) >= 22) | (np.arange(24) < 7), 2)


class Schedule(NamedTuple):
    """The 24 weekday hours and the 24 weekend hours."""

    heat_c: Floats
    cool_c: Floats
    people: Floats
    lighting: Floats
    appliances: Floats
    extra_ach: Floats


@by_identity(64)
def _schedule(usage: Usage) -> Schedule:
    rows = [
        (
            -_OUT_OF_REACH_C if hour.heat_c is None else hour.heat_c,
            _OUT_OF_REACH_C if hour.cool_c is None else hour.cool_c,
            hour.people,
            hour.lighting,
            hour.appliances,
            hour.extra_ach,
        )
        for hour in usage.weekday + usage.weekend
    ]
    return Schedule(*np.array(rows, dtype=float).T)


def _in_season(first: str, last: str) -> NDArray[np.bool_]:
    start, end = day_of_year(first), day_of_year(last)
    return (start <= _DAY) & (end >= _DAY) if start <= end else (start <= _DAY) | (end >= _DAY)


class _Held:
    """Lets a profile be a cache key by identity: hashing its 48 hours would cost more than the cache saves."""

    def __init__(self, usage: Usage) -> None:
        self.usage = usage

    def __hash__(self) -> int:
        return id(self.usage)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Held) and other.usage is self.usage


@lru_cache(maxsize=16)
def routine_for(
    held: _Held, ventilation: Ventilation, floor_area_m2: float, volume_m3: float, weather: Weather
) -> Routine:
    usage, schedule = held.usage, _schedule(held.usage)
    persons = schedule.people * floor_area_m2 / usage.m2_per_person
    electric_w = floor_area_m2 * (schedule.lighting * usage.lighting_w_m2 + schedule.appliances * usage.appliances_w_m2)
    occupied, m3_s_per_ach = schedule.people > 0, volume_m3 / HOUR_S
    fresh_m3_s = occupied * ventilation.fresh_air_ach * m3_s_per_ach
    recovered_m3_s = fresh_m3_s * ventilation.heat_recovery
    may_open = {"occupied": occupied, "night": _SLOT_IS_NIGHT, "always": np.full(48, True)}[ventilation.window_hours]
    limit_pa = usage.humidity_limit * saturation_pa(np.minimum(schedule.cool_c, 45.0))
    return Routine(
        heat_c=np.where(_in_season(usage.heating_from, usage.heating_to), schedule.heat_c[_SLOT], -_OUT_OF_REACH_C),
        cool_c=np.where(_in_season(usage.cooling_from, usage.cooling_to), schedule.cool_c[_SLOT], _OUT_OF_REACH_C),
        humidity_limit_kg_kg=humidity_ratio(limit_pa[_SLOT], weather.pressure_pa),
        gains_w=(persons * usage.sensible_w_per_person + electric_w)[_SLOT],
        moisture_w=(persons * usage.latent_w_per_person)[_SLOT],
        air_m3_s=(fresh_m3_s + (ventilation.infiltration_ach + schedule.extra_ach) * m3_s_per_ach)[_SLOT],
        recovered_m3_s=recovered_m3_s[_SLOT],
        # Bypassing the heat exchanger cools the room just as a window does.
        openable_m3_s=(may_open * ventilation.window_ach * m3_s_per_ach + recovered_m3_s)[_SLOT],
    )


def routine_of(building: Building) -> Routine:
    return routine_for(
        _Held(building.usage),
        building.ventilation,
        building.floor_area_m2,
        building.volume_m3,
        weather_of(building.climate),
    )


@lru_cache(maxsize=16)
def _other_needs(held: _Held, floor_area_m2: float, fan_w: float) -> dict[str, Floats]:
    usage, schedule = held.usage, _schedule(held.usage)
    presence = schedule.people[_SLOT] if schedule.people.any() else np.ones(HOURS)
    needs = {
        "hot_water": usage.hot_water_kwh_m2 * floor_area_m2 * presence / presence.sum(),
        "lighting": (schedule.lighting * usage.lighting_w_m2 * floor_area_m2 / 1000)[_SLOT],
        "appliances": (schedule.appliances * usage.appliances_w_m2 * floor_area_m2 / 1000)[_SLOT],
        "fans": ((schedule.people > 0) * fan_w / 1000)[_SLOT],
    }
    return {use: hourly for use, hourly in needs.items() if hourly.any()}


def other_needs_kwh(building: Building) -> dict[str, Floats]:
    """Hourly hot water, lighting, appliances and fans, where there are any."""
    air = building.ventilation
    return _other_needs(
        _Held(building.usage), building.floor_area_m2, air.fresh_air_ach * building.volume_m3 * air.fan_wh_per_m3
    )
