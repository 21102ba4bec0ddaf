"""The hourly heat balance of a building's zones, compiled by numba.

Each hour every surface is reduced to a straight line in the air and mean radiant temperature of its zones, the zones
are solved with their thermostats, and the surfaces move on. Film coefficients come from the hour before. Throughout,
`group` is a group of surfaces and `i` is one of them.
"""

import math
from typing import Any

import numpy as np
from numba import njit

from retrofit_lca.model.air import AIR_HEAT_CAPACITY_J_KGK
from retrofit_lca.thermal.layout import (
    AIR_CHANGE,
    BRIDGES,
    COOLING,
    HEATING,
    INTERNAL_GAINS,
    LANES,
    LATENT,
    OUT_OF_REACH_C,
    SOLAR_GAINS,
    ZONE_TERMS,
    Fabric,
    HourlyWeather,
    Schedule,
    Year,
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

EVAPORATION_J_KG = 2.45e6
WARM_UP_HOURS = 30 * 24
WARM_UP_MONTH = 12
SETTLED_K = 0.01
MOST_SWEEPS = 200
_LEAST_W_K = 1e-9  # for a zone with no surface


@step
def fetch_the_sun(fabric: Fabric, number: int, hour: int) -> None:
    """An hour ahead: the lanes are written one by one, and reading them together at once would stall."""
    group = fabric.groups[number]
    for i in range(LANES):
        group.outer_sun_w_m2[i] = fabric.sun_w_m2[fabric.sun_row[number, i], hour]


@step
def expose(fabric: Fabric, zone: Any, weather: HourlyWeather, hour: int, next_hour: int) -> None:
    """Gives both faces of the zone's surfaces their films and their sun."""
    sun_in_w = 0.0
    for number in range(zone.first_group, zone.end_group):
        group = fabric.groups[number]
        for i in range(LANES):
            sun_in_w += group.area_m2[i] * group.sun_gain[i] * group.outer_sun_w_m2[i]
    zone.sun_in_w = sun_in_w
    for number in range(zone.first_group, zone.end_group):
        face_outwards(fabric.groups[number], weather, hour, zone.air_c)
        face_inwards(fabric.groups[number], zone.air_c, zone.radiant_c, sun_in_w)
        fetch_the_sun(fabric, number, next_hour)


@step
def share_films(fabric: Fabric, link: Any) -> None:
    """The outer face of a lane between zones is the inner face of its twin."""
    group, far, i, j = fabric.groups[link.group], fabric.groups[link.far_group], link.lane, link.far_lane
    link.far_convection, link.far_radiation = far.convection[j], far.radiation[j]
    group.outer_film[i] = link.far_convection + link.far_radiation
    group.outer_drive_w_m2[i] = far.inner_sun_w_m2[j]


@step
def couple_to_zone(groups: Any, zone: Any, radiant_gains_w: float) -> None:
    """Eliminates the radiant node of Carroll's star, whose temperature is then `base + slope x air_c`."""
    air_gain = air_loss = cross = radiant_gain = 0.0
    radiant_loss = _LEAST_W_K
    for number in range(zone.first_group, zone.end_group):
        group = groups[number]
        linearise(group)
        for i in range(LANES):
            to_air, to_star = group.area_m2[i] * group.convection[i], group.area_m2[i] * group.radiation[i]
            air_gain += to_air * group.inner_base_c[i]
            radiant_gain += to_star * group.inner_base_c[i]
            air_loss += to_air * (1 - group.inner_slope[i] * group.convection[i])
            radiant_loss += to_star * (1 - group.inner_slope[i] * group.radiation[i])
            cross += to_air * group.inner_slope[i] * group.radiation[i]
    zone.radiant_k_w = 1 / radiant_loss
    zone.radiant_base_c, zone.radiant_slope = (radiant_gain + radiant_gains_w) / radiant_loss, cross / radiant_loss
    zone.gain_w, zone.loss_w_k = air_gain + cross * zone.radiant_base_c, air_loss - cross * zone.radiant_slope


@step
def add_air(zone: Any, use: Any, outdoor_c: float, wind_m_s: float, air_j_m3k: float) -> None:
    """Gains to the air, its own heat capacity, outside air and thermal bridges."""
    storage_w_k = air_j_m3k * zone.volume_m3 / HOUR_S
    if zone.stack_leaks > 0:
        zone.leaking_m3_s = math.sqrt(zone.stack_leaks * abs(zone.air_c - outdoor_c) + zone.wind_leaks * wind_m_s**2)
    zone.outside_air_w_k = air_j_m3k * (zone.leaking_m3_s + use.air_m3_s - use.recovered_m3_s)
    zone.openable_w_k = air_j_m3k * use.openable_m3_s
    to_outdoors_w_k = zone.outside_air_w_k + zone.bridges_w_k
    zone.gain_w += (1 - zone.radiant_share) * use.gains_w + storage_w_k * zone.air_c + to_outdoors_w_k * outdoor_c
    zone.loss_w_k += storage_w_k + to_outdoors_w_k


@step
def couple_to_far_zone(fabric: Fabric, zone: Any, link: Any, air_j_m3k: float) -> None:
    group, i = fabric.groups[link.group], link.lane
    across = group.area_m2[i] * group.outer_slope[i]
    link.to_air_m2, link.to_star_m2 = across * group.convection[i], across * group.radiation[i]
    link.mixing_w_k = air_j_m3k * link.air_m3_s
    zone.loss_w_k += link.mixing_w_k
    zone.hold_w_k += (link.to_air_m2 + link.to_star_m2) * (link.far_convection + link.far_radiation) + link.mixing_w_k


@step
def opened_conductance(gain_w: float, loss_w_k: float, outdoor_c: float, wanted_c: float, openable_w_k: float) -> float:
    """As much outside air as brings the room down to `wanted_c`, and no more than is on offer."""
    surplus_w = gain_w - loss_w_k * wanted_c
    if openable_w_k == 0 or surplus_w <= 0 or gain_w <= loss_w_k * outdoor_c:
        return 0.0
    return openable_w_k if outdoor_c >= wanted_c else min(openable_w_k, surplus_w / (wanted_c - outdoor_c))


@step
def thermostat(zone: Any, free_c: float) -> float:
    """1 to heat, -1 to cool, 0 to float. Plant starts outside the tolerance band, then holds its set point."""
    if free_c < zone.heat_c - (0.0 if zone.mode > 0 else zone.tolerance_k):
        return 1.0
    if free_c > zone.cool_c + (0.0 if zone.mode < 0 else zone.tolerance_k):
        return -1.0
    return 0.0


@step
def solve_zone(fabric: Fabric, zone: Any, outdoor_c: float) -> bool:
    """With the other zones as they stand. Returns whether it moved too little to matter to them."""
    to_air_w = to_star_w = 0.0
    for number in range(zone.first_link, zone.end_link):
        link = fabric.links[number]
        far = fabric.zones[link.far_zone]
        drive_w_m2 = link.far_convection * far.air_c + link.far_radiation * far.radiant_c
        to_air_w += link.to_air_m2 * drive_w_m2 + link.mixing_w_k * far.air_c
        to_star_w += link.to_star_m2 * drive_w_m2
    gain_w, loss_w_k = zone.gain_w + to_air_w + zone.radiant_slope * to_star_w, zone.loss_w_k
    wanted_c = max(min(zone.window_opens_c, zone.cool_c), zone.heat_c)
    opened_w_k = opened_conductance(gain_w, loss_w_k, outdoor_c, wanted_c, zone.openable_w_k)
    air_c = gain_w * zone.air_k_w
    if opened_w_k > 0:
        air_c = (gain_w + opened_w_k * outdoor_c) / (loss_w_k + opened_w_k)
    zone.mode, zone.plant_w = thermostat(zone, air_c), 0.0
    if zone.mode != 0:
        opened_w_k = 0.0  # windows close while plant runs
        air_c = zone.heat_c if zone.mode > 0 else zone.cool_c
        zone.plant_w = loss_w_k * air_c - gain_w
    radiant_c = zone.radiant_base_c + zone.radiant_slope * air_c + zone.radiant_k_w * to_star_w
    moved_k = max(abs(air_c - zone.air_c), abs(radiant_c - zone.radiant_c))
    zone.air_c, zone.radiant_c, zone.opened_w_k = air_c, radiant_c, opened_w_k
    return bool(moved_k * zone.hold_w_k < SETTLED_K * loss_w_k)


@step
def solve_zones(fabric: Fabric, outdoor_c: float) -> None:
    """Gauss-Seidel, so that the time is linear in the zones and no zone lags behind another."""
    for _ in range(MOST_SWEEPS):
        settled = True
        for number in range(len(fabric.zones)):
            settled &= solve_zone(fabric, fabric.zones[number], outdoor_c)
        if settled:
            break


@step
def feel_far_zone(fabric: Fabric, link: Any) -> None:
    group, i, far = fabric.groups[link.group], link.lane, fabric.zones[link.far_zone]
    drive_w_m2 = link.far_convection * far.air_c + link.far_radiation * far.radiant_c
    group.outer_drive_w_m2[i] += drive_w_m2
    group.outer_base_c[i] += group.outer_own_slope[i] * drive_w_m2
    group.inner_base_c[i] += group.outer_slope[i] * drive_w_m2


@step
def drying_w(weather: HourlyWeather, zone: Any, use: Any, hour: int) -> float:
    """The latent load that holds the room at its humidity limit."""
    limit_kg_kg = 0.622 * use.vapour_limit_pa / (weather.pressure_pa[hour] - use.vapour_limit_pa)
    excess_kg_m3 = weather.air_density_kg_m3[hour] * (weather.humidity_kg_kg[hour] - limit_kg_kg)
    return float(max(0.0, use.moisture_w + (zone.leaking_m3_s + use.air_m3_s) * excess_kg_m3 * EVAPORATION_J_KG))


@step
def book_the_gains(fabric: Fabric, zone: Any, use: Any, outdoor_c: float, monthly_wh: Any, month: int) -> None:
    air_w = (zone.outside_air_w_k + zone.opened_w_k) * (outdoor_c - zone.air_c)
    for number in range(zone.first_link, zone.end_link):
        link = fabric.links[number]
        air_w += link.mixing_w_k * (fabric.zones[link.far_zone].air_c - zone.air_c)
    monthly_wh[month, INTERNAL_GAINS] += use.gains_w
    monthly_wh[month, SOLAR_GAINS] += zone.sun_kept * zone.sun_in_w
    monthly_wh[month, AIR_CHANGE] += air_w
    monthly_wh[month, BRIDGES] += zone.bridges_w_k * (outdoor_c - zone.air_c)


@step
def book_the_day(groups: Any, monthly_wh: Any, month: int) -> None:
    for number in range(len(groups)):
        group = groups[number]
        for i in range(LANES):
            monthly_wh[month, ZONE_TERMS + number * LANES + i] -= group.taken_wh[i]
            group.taken_wh[i] = 0.0


@njit(cache=True, nogil=True, **OPTIONS)
def run_year(fabric: Fabric, weather: HourlyWeather, schedule: Schedule, year: Year) -> None:
    zones, groups, links, hours = fabric.zones, fabric.groups, fabric.links, len(weather.air_c)
    for number in range(len(groups)):
        start(groups[number])
    for index in range(len(zones)):
        zones[index].air_c = zones[index].radiant_c = START_C

    for clock in range(-WARM_UP_HOURS, hours):
        hour: Any = np.uint64(clock if clock >= 0 else clock + hours)
        next_hour: Any = np.uint64(0) if hour == hours - 1 else hour + np.uint64(1)
        day, outdoor_c = hour // np.uint64(24), weather.air_c[hour]
        month = weather.month[hour] if clock >= 0 else np.uint32(WARM_UP_MONTH)
        air_j_m3k = weather.air_density_kg_m3[hour] * AIR_HEAT_CAPACITY_J_KGK
        for index in range(len(zones)):
            expose(fabric, zones[index], weather, hour, next_hour)
        for number in range(len(links)):
            share_films(fabric, links[number])
        for index in range(len(zones)):
            zone = zones[index]
            use = schedule.slots[zone.first_slot + schedule.slot[zone.calendar, hour]]
            couple_to_zone(groups, zone, zone.radiant_share * use.gains_w)
            zone.hold_w_k = 0.0
            add_air(zone, use, outdoor_c, weather.wind_m_s[hour], air_j_m3k)
            for number in range(zone.first_link, zone.end_link):
                couple_to_far_zone(fabric, zone, links[number], air_j_m3k)
            zone.air_k_w = 1 / zone.loss_w_k
            zone.heat_c = use.heat_c if schedule.heating_season[index, day] else -OUT_OF_REACH_C
            zone.cool_c = use.cool_c if schedule.cooling_season[index, day] else OUT_OF_REACH_C

        solve_zones(fabric, outdoor_c)

        for number in range(len(links)):
            feel_far_zone(fabric, links[number])
        heating_w = cooling_w = latent_w = 0.0
        for index in range(len(zones)):
            zone = zones[index]
            use = schedule.slots[zone.first_slot + schedule.slot[zone.calendar, hour]]
            for number in range(zone.first_group, zone.end_group):
                settle_faces(groups[number], zone.air_c, zone.radiant_c)
                for slow_mode in range(fabric.mode_count[number]):
                    advance_mode(groups[number], slow_mode)
            heating_w += max(zone.plant_w, 0.0)
            cooling_w += max(-zone.plant_w, 0.0)
            latent_w += drying_w(weather, zone, use, hour) if zone.mode < 0 else 0.0
            if clock >= 0:
                zone.heating_wh += max(zone.plant_w, 0.0)
                zone.cooling_wh += max(-zone.plant_w, 0.0)
            year.air_c[index, hour], year.radiant_c[index, hour] = zone.air_c, zone.radiant_c
            if zone.in_balance:
                book_the_gains(fabric, zone, use, outdoor_c, year.monthly_wh, month)
        year.heating_w[hour], year.cooling_w[hour], year.latent_w[hour] = heating_w, cooling_w, latent_w
        year.monthly_wh[month, HEATING] += heating_w
        year.monthly_wh[month, COOLING] += cooling_w
        year.monthly_wh[month, LATENT] += latent_w
        if clock % 24 == 23:
            book_the_day(groups, year.monthly_wh, month)


@njit(cache=True, nogil=True, **OPTIONS)
def run_years(runs: Any) -> None:
    """Of a tuple of `run_year`'s arguments. Each length of tuple is compiled anew."""
    for fabric, weather, schedule, year in runs:
        run_year(fabric, weather, schedule, year)
