"""The hourly heat balance of one zone, compiled by numba.

Each hour every surface is reduced to a straight line in room air and mean radiant temperature, the room is solved,
the thermostat acts, and the surfaces move on. Film coefficients come from the hour before. Throughout, `group` is a
group of surfaces and `i` is one of them.
"""

import math
from typing import Any

import numpy as np
from numba import config, njit

from retrofit_lca.model.air import KELVIN, STEFAN_BOLTZMANN
from retrofit_lca.thermal.layout import (
    AIR_CHANGE,
    BRIDGES,
    COOLING,
    HEATING,
    INTERNAL_GAINS,
    LANES,
    LATENT,
    MOST_MODES,
    SOLAR_GAINS,
    ZONE_TERMS,
    Fabric,
    HourlyWeather,
    Schedule,
    Year,
    Zone,
)
from retrofit_lca.thermal.modes import HOUR_S, REFERENCE_FILM_W_M2K

AIR_HEAT_CAPACITY_J_KGK = 1006.0
EVAPORATION_J_KG = 2.45e6
LEAST_CONVECTION_W_M2K = 0.1
OUT_OF_REACH_C = 1000.0
WARM_UP_HOURS = 30 * 24
WARM_UP_MONTH = 12
START_C = 20.0

config.SLP_VECTORIZE = 1  # lets LLVM turn each loop over lanes into one instruction
_FAST_MATH = {"contract", "reassoc", "arcp", "nsz", "nnan", "ninf"}
# The kernel allocates nothing, so it can do without reference counts, which would cost more than the physics.
_OPTIONS: dict[str, Any] = {"fastmath": _FAST_MATH, "error_model": "numpy", "_nrt": False}
step = njit(forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, **_OPTIONS)


@step
def cube_root(difference_k: float) -> float:
    """|dT|^(1/3), within 1% from 0.05 to 50 K: a blend of square roots, then one step of Newton's method."""
    size = np.float32(abs(difference_k) + 1e-6)
    square_root = np.sqrt(size)
    guess = np.float32(0.3) * square_root + np.float32(0.7) * np.sqrt(square_root)
    return float((guess + guess + size / (guess * guess)) * np.float32(1 / 3))


@step
def natural_convection(face_c: float, air_c: float, warm: float, cold: float) -> float:
    return max(LEAST_CONVECTION_W_M2K, (warm if face_c > air_c else cold) * cube_root(face_c - air_c))


@step
def black_body_film(first_c: float, second_c: float) -> float:
    mean_k = 0.5 * (first_c + second_c) + KELVIN
    return 4 * STEFAN_BOLTZMANN * mean_k * mean_k * mean_k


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
def face_outwards(group: Any, weather: HourlyWeather, hour: int, room_c: float) -> None:
    """Heat into the outer face is `outer_drive_w_m2 - outer_film x outer_c`."""
    air_c, sky_c, ground_c = weather.air_c[hour], weather.sky_c[hour], weather.ground_c[hour]
    from_east, from_north = weather.wind_east[hour], weather.wind_north[hour]
    windward, leeward = weather.windward_squared[hour], weather.leeward_squared[hour]
    for i in range(LANES):
        face_c = group.outer_c[i]
        into_wind, out_of_wind = group.windward_scale[i] * windward, group.leeward_scale[i] * leeward
        forced_squared = (
            into_wind if group.faces_east[i] * from_east + group.faces_north[i] * from_north > -1e-9 else out_of_wind
        )
        natural = natural_convection(face_c, air_c, group.outer_warm[i], group.outer_cold[i])
        convection = natural + group.roughness[i] * (math.sqrt(natural * natural + forced_squared) - natural)
        to_air = group.exposed[i] * (
            convection + group.emissivity[i] * (1 - group.sky_view[i]) * black_body_film(face_c, air_c)
        )
        to_sky = group.exposed[i] * group.emissivity[i] * group.sky_view[i] * black_body_film(face_c, sky_c)
        shelter_c = (
            group.shelter_outdoors[i] * air_c + group.shelter_ground[i] * ground_c + group.shelter_room[i] * room_c
        )
        sun_w_m2 = group.absorptance[i] * group.outer_sun_w_m2[i]
        group.outer_film[i] = to_air + to_sky + group.shelter_film[i]
        group.outer_drive_w_m2[i] = to_air * air_c + to_sky * sky_c + group.shelter_film[i] * shelter_c + sun_w_m2


@step
def face_inwards(group: Any, air_c: float, radiant_c: float, sun_in_w: float) -> None:
    black_body = black_body_film(radiant_c, radiant_c)
    for i in range(LANES):
        group.convection[i] = natural_convection(group.inner_c[i], air_c, group.inner_warm[i], group.inner_cold[i])
        group.radiation[i] = group.radiant_factor[i] * black_body
        group.inner_sun_w_m2[i] = group.sun_share_per_m2[i] * sun_in_w


@step
def linearise(group: Any) -> None:
    """Each face's temperature as `base + slope x (convection x air_c + radiation x radiant_c)`.

    The modes assume the reference film; the difference from the true film enters as a flux.
    """
    for i in range(LANES):
        outer_response, cross_response, inner_response = (
            group.outer_response[i],
            group.cross_response[i],
            group.inner_response[i],
        )
        outer_gap = REFERENCE_FILM_W_M2K - group.outer_film[i]
        inner_gap = REFERENCE_FILM_W_M2K - group.convection[i] - group.radiation[i]
        outer_self, outer_cross = 1 - outer_response * outer_gap, cross_response * inner_gap
        inner_self, inner_cross = 1 - inner_response * inner_gap, cross_response * outer_gap
        inverse = 1 / (outer_self * inner_self - outer_cross * inner_cross)
        outer = (
            group.outer_free_c[i]
            + outer_response * group.outer_drive_w_m2[i]
            + cross_response * group.inner_sun_w_m2[i]
        )
        inner = (
            group.inner_free_c[i]
            + cross_response * group.outer_drive_w_m2[i]
            + inner_response * group.inner_sun_w_m2[i]
        )
        group.outer_base_c[i] = (inner_self * outer + outer_cross * inner) * inverse
        group.inner_base_c[i] = (inner_cross * outer + outer_self * inner) * inverse
        group.outer_slope[i] = (inner_self * cross_response + outer_cross * inner_response) * inverse
        group.inner_slope[i] = (inner_cross * cross_response + outer_self * inner_response) * inverse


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
def settle_faces(group: Any, air_c: float, radiant_c: float) -> None:
    """The hour's face temperatures, the heat put in at each face, and what the fast modes carry to the next hour."""
    for i in range(LANES):
        room_drive = group.convection[i] * air_c + group.radiation[i] * radiant_c
        outer_c = group.outer_base_c[i] + group.outer_slope[i] * room_drive
        inner_c = group.inner_base_c[i] + group.inner_slope[i] * room_drive
        taken_w_m2 = room_drive + group.inner_sun_w_m2[i] - (group.convection[i] + group.radiation[i]) * inner_c
        outer_input = group.outer_drive_w_m2[i] + (REFERENCE_FILM_W_M2K - group.outer_film[i]) * outer_c
        inner_input = taken_w_m2 + REFERENCE_FILM_W_M2K * inner_c
        group.outer_c[i], group.inner_c[i] = outer_c, inner_c
        group.outer_input_w_m2[i], group.inner_input_w_m2[i] = outer_input, inner_input
        group.outer_free_c[i] = group.outer_lagged[i] * outer_input + group.cross_lagged[i] * inner_input
        group.inner_free_c[i] = group.cross_lagged[i] * outer_input + group.inner_lagged[i] * inner_input
        group.taken_wh[i] += group.area_m2[i] * taken_w_m2


@step
def advance_mode(group: Any, mode: int) -> None:
    for i in range(LANES):
        driven = (
            group.from_outer[mode, i] * group.outer_input_w_m2[i]
            + group.from_inner[mode, i] * group.inner_input_w_m2[i]
        )
        amplitude = group.decay[mode, i] * group.amplitude[mode, i] + driven
        group.amplitude[mode, i] = amplitude
        group.outer_free_c[i] += group.to_outer[mode, i] * amplitude
        group.inner_free_c[i] += group.to_inner[mode, i] * amplitude


@step
def start(group: Any) -> None:
    """Puts every build-up at one temperature throughout."""
    steady_input = REFERENCE_FILM_W_M2K * START_C
    for i in range(LANES):
        group.outer_c[i] = group.inner_c[i] = START_C
        group.outer_free_c[i] = START_C - (group.outer_response[i] + group.cross_response[i]) * steady_input
        group.inner_free_c[i] = START_C - (group.cross_response[i] + group.inner_response[i]) * steady_input
    for mode in range(MOST_MODES):
        for i in range(LANES):
            driven = (group.from_outer[mode, i] + group.from_inner[mode, i]) * steady_input
            group.amplitude[mode, i] = driven / (1 - group.decay[mode, i])


@step
def book_the_day(groups: Any, monthly_wh: Any, month: int) -> None:
    for number in range(len(groups)):
        group = groups[number]
        for i in range(LANES):
            monthly_wh[month, ZONE_TERMS + number * LANES + i] -= group.taken_wh[i]
            group.taken_wh[i] = 0.0


@njit(cache=True, nogil=True, **_OPTIONS)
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
