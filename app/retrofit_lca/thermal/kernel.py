"""The hourly heat balance of one zone, compiled by numba.

Each hour every surface is reduced to a straight line in room air and mean radiant temperature, the room is solved,
the thermostat acts, and the surfaces move on. Film coefficients come from the hour before. Throughout, `group` is a
group of surfaces and `i` is one of them.
"""

from typing import Any

import numpy as np
from numba import njit

from retrofit_lca.thermal.layout import (
    AIR_CHANGE,
    BRIDGES,
    COOLING,
    HEATING,
    INTERNAL_GAINS,
    LANES,
    LATENT,
    SOLAR_GAINS,
    ZONE_TERMS,
    Fabric,
    HourlyWeather,
    Schedule,
    Year,
    Zone,
)
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.surface_steps import (
    OPTIONS,
    START_C,
    advance_mode,
    face_inwards,
    face_outwards,
    linearise,
    settle_faces,
    start,
    step,
)

AIR_HEAT_CAPACITY_J_KGK = 1006.0
EVAPORATION_J_KG = 2.45e6
OUT_OF_REACH_C = 1000.0
WARM_UP_HOURS = 30 * 24
WARM_UP_MONTH = 12


@step
def catch_the_sun(fabric: Fabric, hour: int) -> float:
    """Returns the sun that the windows let in, in W."""
    sun_in_w = 0.0
    for number in range(len(fabric.groups)):
        group = fabric.groups[number]
        for i in range(LANES):
            group.outer_sun_w_m2[i] = fabric.sun_w_m2[fabric.sun_row[number, i], hour]
            sun_in_w += group.aperture_m2[i] * group.outer_sun_w_m2[i]
    return sun_in_w


@step
def couple_to_zone(groups: Any, radiant_gains_w: float) -> tuple[float, float, float, float]:
    """Eliminates the radiant node of Carroll's star.

    Returns (gain W, loss W/K, radiant base, radiant slope): the surfaces give the air `gain - loss x air_c`,
    and the mean radiant temperature is `base + slope x air_c`.
    """
    air_gain = air_loss = cross = radiant_loss = radiant_gain = 0.0
    for number in range(len(groups)):
        group = groups[number]
        for i in range(LANES):
            to_air, to_star = group.area_m2[i] * group.convection[i], group.area_m2[i] * group.radiation[i]
            air_gain += to_air * group.inner_base_c[i]
            radiant_gain += to_star * group.inner_base_c[i]
            air_loss += to_air * (1 - group.inner_slope[i] * group.convection[i])
            radiant_loss += to_star * (1 - group.inner_slope[i] * group.radiation[i])
            cross += to_air * group.inner_slope[i] * group.radiation[i]
    base, slope = (radiant_gain + radiant_gains_w) / radiant_loss, cross / radiant_loss
    return air_gain + cross * base, air_loss - cross * slope, base, slope


@step
def opened_conductance(gain_w: float, loss_w_k: float, outdoor_c: float, wanted_c: float, openable_w_k: float) -> float:
    """As much outside air as brings the room down to `wanted_c`, and no more than is on offer."""
    surplus_w = gain_w - loss_w_k * wanted_c
    if openable_w_k == 0 or surplus_w <= 0 or gain_w <= loss_w_k * outdoor_c:
        return 0.0
    return openable_w_k if outdoor_c >= wanted_c else min(openable_w_k, surplus_w / (wanted_c - outdoor_c))


@step
def thermostat(free_c: float, heat_c: float, cool_c: float, tolerance_k: float, last_mode: int) -> int:
    """1 to heat, -1 to cool, 0 to float. Plant starts outside the tolerance band, then holds its set point."""
    if free_c < heat_c - (0.0 if last_mode > 0 else tolerance_k):
        return 1
    if free_c > cool_c + (0.0 if last_mode < 0 else tolerance_k):
        return -1
    return 0


@step
def drying_w(weather: HourlyWeather, schedule: Schedule, hour: int, slot: int) -> float:
    """The latent load that holds the room at its humidity limit."""
    limit_kg_kg = 0.622 * schedule.vapour_limit_pa[slot] / (weather.pressure_pa[hour] - schedule.vapour_limit_pa[slot])
    excess_kg_m3 = weather.air_density_kg_m3[hour] * (weather.humidity_kg_kg[hour] - limit_kg_kg)
    return max(0.0, schedule.moisture_w[slot] + schedule.air_m3_s[slot] * excess_kg_m3 * EVAPORATION_J_KG)


@step
def book_the_day(groups: Any, monthly_wh: Any, month: int) -> None:
    for number in range(len(groups)):
        group = groups[number]
        for i in range(LANES):
            monthly_wh[month, ZONE_TERMS + number * LANES + i] -= group.taken_wh[i]
            group.taken_wh[i] = 0.0


@njit(cache=True, nogil=True, **OPTIONS)
def run_year(fabric: Fabric, weather: HourlyWeather, schedule: Schedule, zone: Zone, year: Year) -> None:
    groups, hours = fabric.groups, len(weather.air_c)
    air_c = radiant_c = START_C
    mode = 0
    for number in range(len(groups)):
        start(groups[number])

    for clock in range(-WARM_UP_HOURS, hours):
        hour: Any = np.uint64(clock if clock >= 0 else clock + hours)
        day, slot, outdoor_c = hour // np.uint64(24), schedule.slot[hour], weather.air_c[hour]
        sun_in_w, gains_w = catch_the_sun(fabric, hour), schedule.gains_w[slot]
        for number in range(len(groups)):
            face_outwards(groups[number], weather, hour, air_c)
            face_inwards(groups[number], air_c, radiant_c, sun_in_w)
            linearise(groups[number])

        gain_w, loss_w_k, radiant_base_c, radiant_slope = couple_to_zone(groups, zone.radiant_share * gains_w)
        air_j_m3k = weather.air_density_kg_m3[hour] * AIR_HEAT_CAPACITY_J_KGK
        storage_w_k = air_j_m3k * zone.volume_m3 / HOUR_S
        air_w_k = air_j_m3k * (schedule.air_m3_s[slot] - schedule.recovered_m3_s[slot])
        gain_w += (1 - zone.radiant_share) * gains_w + storage_w_k * air_c + (air_w_k + zone.bridges_w_k) * outdoor_c
        loss_w_k += storage_w_k + air_w_k + zone.bridges_w_k

        heat_c = schedule.heat_c[slot] if schedule.heating_season[day] else -OUT_OF_REACH_C
        cool_c = schedule.cool_c[slot] if schedule.cooling_season[day] else OUT_OF_REACH_C
        wanted_c = max(min(zone.window_opens_c, cool_c), heat_c)
        opened_w_k = opened_conductance(gain_w, loss_w_k, outdoor_c, wanted_c, air_j_m3k * schedule.openable_m3_s[slot])
        air_c = (gain_w + opened_w_k * outdoor_c) / (loss_w_k + opened_w_k)
        mode, plant_w = thermostat(air_c, heat_c, cool_c, zone.tolerance_k, mode), 0.0
        if mode != 0:
            opened_w_k = 0.0  # windows close while plant runs
            air_c = heat_c if mode > 0 else cool_c
            plant_w = loss_w_k * air_c - gain_w
        year.heating_w[hour], year.cooling_w[hour], year.air_c[hour] = max(plant_w, 0.0), max(-plant_w, 0.0), air_c
        year.latent_w[hour] = drying_w(weather, schedule, hour, slot) if mode < 0 else 0.0

        radiant_c = radiant_base_c + radiant_slope * air_c
        for number in range(len(groups)):
            settle_faces(groups[number], air_c, radiant_c)
            for slow_mode in range(fabric.mode_count[number]):
                advance_mode(groups[number], slow_mode)

        month = weather.month[hour] if clock >= 0 else np.uint32(WARM_UP_MONTH)
        year.monthly_wh[month, HEATING] += year.heating_w[hour]
        year.monthly_wh[month, COOLING] += year.cooling_w[hour]
        year.monthly_wh[month, LATENT] += year.latent_w[hour]
        year.monthly_wh[month, INTERNAL_GAINS] += gains_w
        year.monthly_wh[month, SOLAR_GAINS] += zone.sun_kept * sun_in_w
        year.monthly_wh[month, AIR_CHANGE] += (air_w_k + opened_w_k) * (outdoor_c - air_c)
        year.monthly_wh[month, BRIDGES] += zone.bridges_w_k * (outdoor_c - air_c)
        if clock % 24 == 23:
            book_the_day(groups, year.monthly_wh, month)
