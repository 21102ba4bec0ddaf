"""A use profile laid out over the week. The year starts on a Monday."""

import itertools
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.model.air import saturation_pa
from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.usage import Hour, Usage, Ventilation, day_of_year
from retrofit_lca.model.zones import hours_of
from retrofit_lca.thermal.layout import OUT_OF_REACH_C, SLOT, Schedule
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.plan import Space, spaces_of

_DAYS = np.arange(365)
_SLOT = (np.arange(HOURS) % 24 + 24 * np.repeat(_DAYS % 7 >= 5, 24)).astype(np.uint32)
_CALENDARS = np.array([_SLOT, np.arange(HOURS)], np.uint32)
_NIGHT = np.tile((np.arange(24) >= 22) | (np.arange(24) < 7), 2)
_WARMEST_SET_POINT_C = 45.0
_SLOTS = 48
_EMPTY = Usage(weekday=(Hour(),) * 24, weekend=(Hour(),) * 24)


class _Week(NamedTuple):
    """What follows from a profile alone, by slot and per m2 of floor."""

    heat_c: Floats
    cool_c: Floats
    vapour_limit_pa: Floats
    occupied: NDArray[np.bool_]
    people: Floats
    lighting_w: Floats
    appliances_w: Floats
    gains_w: Floats
    moisture_w: Floats
    extra_ach: Floats


@by_identity(64)
def _week(usage: Usage) -> _Week:
    rows = [
        (
            -OUT_OF_REACH_C if hour.heat_c is None else hour.heat_c,
            OUT_OF_REACH_C if hour.cool_c is None else hour.cool_c,
            hour.people,
            hour.lighting,
            hour.appliances,
            hour.extra_ach,
        )
        for hour in usage.weekday + usage.weekend
    ]
    heat_c, cool_c, people, lighting, appliances, extra_ach = np.array(rows, dtype=float).T.copy()
    persons, lighting_w, appliances_w = (
        people / usage.m2_per_person,
        lighting * usage.lighting_w_m2,
        appliances * usage.appliances_w_m2,
    )
    limit_pa = usage.humidity_limit * saturation_pa(np.minimum(cool_c, _WARMEST_SET_POINT_C))
    gains_w = persons * usage.sensible_w_per_person + lighting_w + appliances_w
    return _Week(
        heat_c,
        cool_c,
        limit_pa,
        people > 0,
        people,
        lighting_w,
        appliances_w,
        gains_w,
        persons * usage.latent_w_per_person,
        extra_ach,
    )


@lru_cache
def _season(first: str, last: str) -> NDArray[np.bool_]:
    start, end = day_of_year(first), day_of_year(last)
    return (start <= _DAYS) & (end >= _DAYS) if start <= end else (start <= _DAYS) | (end >= _DAYS)


@lru_cache(maxsize=64)
def _within(hours: str) -> NDArray[np.bool_]:
    chosen = hours_of(hours)
    return np.array([hour % 24 in chosen for hour in range(_SLOTS)])


def slots_of(space: Space) -> Any:
    """A row of SLOT for each hour of a weekday, then of a weekend. Many runs share it, so it is not to be changed."""
    maker = _slot_maker(space.usage or _EMPTY, space.ventilation)
    return maker(space.floor_area_m2, space.volume_m3, space.hours, space.conditioned)


@by_identity(64)
def _slot_maker(usage: Usage, air: Ventilation) -> Callable[..., Any]:
    return lru_cache(maxsize=8)(partial(_slots, _week(usage), air))


def _slots(week: _Week, air: Ventilation, area_m2: float, volume_m3: float, hours: str, conditioned: bool) -> Any:
    slots, m3_s_per_ach, plant_on = np.empty(_SLOTS, SLOT), volume_m3 / HOUR_S, _within(hours) & conditioned
    fresh_m3_s = week.occupied * (air.fresh_air_ach * m3_s_per_ach)
    may_open = {"occupied": week.occupied, "night": _NIGHT, "always": _within("")}[air.window_hours]
    slots["heat_c"] = np.where(plant_on, week.heat_c, -OUT_OF_REACH_C)
    slots["cool_c"] = np.where(plant_on, week.cool_c, OUT_OF_REACH_C)
    slots["vapour_limit_pa"] = week.vapour_limit_pa
    slots["gains_w"] = week.gains_w * area_m2
    slots["moisture_w"] = week.moisture_w * area_m2
    slots["air_m3_s"] = fresh_m3_s + ((air.n50 is None) * air.infiltration_ach + week.extra_ach) * m3_s_per_ach
    slots["recovered_m3_s"] = recovered_m3_s = fresh_m3_s * air.heat_recovery
    # Bypassing the heat exchanger cools the room just as a window does.
    slots["openable_m3_s"] = recovered_m3_s + may_open * (air.window_ach * m3_s_per_ach)
    return slots


def _with_logs(week: Any, space: Space) -> Any:
    usage = space.usage or _EMPTY
    if not (usage.heat_log or usage.gains_log):
        return week
    year = week[_SLOT]
    if usage.heat_log:
        year["heat_c"] = usage.heat_log.over(year["heat_c"])
    if usage.gains_log:
        year["gains_w"] += usage.gains_log.over(0.0) * space.floor_area_m2
    return year


def schedule_of(spaces: list[Space], zones: Any) -> Schedule:
    """Also fills in what `zones` hold of their use."""
    uses = [space.usage or _EMPTY for space in spaces]
    slots = [_with_logs(slots_of(space), space) for space in spaces]
    zones["first_slot"] = [0, *itertools.accumulate(map(len, slots[:-1]))]
    zones["calendar"] = [len(own) == HOURS for own in slots]
    zones["radiant_share"] = [usage.radiant_share for usage in uses]
    zones["tolerance_k"] = [usage.tolerance_k for usage in uses]
    zones["window_opens_c"] = [space.ventilation.window_opens_c for space in spaces]
    return Schedule(
        slots=np.frombuffer(bytearray().join(own.data for own in slots), SLOT),
        slot=_CALENDARS,
        heating_season=np.array([_season(usage.heating_from, usage.heating_to) for usage in uses]),
        cooling_season=np.array([_season(usage.cooling_from, usage.cooling_to) for usage in uses]),
    )


def occupied_hours(usage: Usage) -> NDArray[np.bool_]:
    return np.asarray(_week(usage).occupied[_SLOT])


@by_identity(16)
def _needs_per_m2(usage: Usage) -> dict[str, tuple[float, Floats]]:
    """kWh in the year and in each hour, per m2 of floor; for fans, per W of their power."""
    week = _week(usage)
    presence = week.people[_SLOT] if week.people.any() else np.ones(HOURS)
    needs = {
        "hot_water": usage.hot_water_kwh_m2 * presence / presence.sum(),
        "lighting": week.lighting_w[_SLOT] / 1000,
        "appliances": week.appliances_w[_SLOT] / 1000,
        "fans": week.occupied[_SLOT] / 1000,
    }
    return {use: (float(hourly.sum()), hourly) for use, hourly in needs.items() if hourly.any()}


def other_needs_kwh(building: Building, hourly: bool) -> dict[str, Floats | float]:
    """Hot water, lighting, appliances and fans, where there are any: by hour, or for the year."""
    needs: dict[str, Floats | float] = {}
    for space in spaces_of(building):
        air = space.ventilation
        sizes = {"fans": air.fresh_air_ach * space.volume_m3 * air.fan_wh_per_m3}
        for use, (year, hours) in _needs_per_m2(space.usage or _EMPTY).items():
            if size := sizes.get(use, space.floor_area_m2):
                needs[use] = needs.get(use, 0.0) + (hours if hourly else year) * size
    return needs
