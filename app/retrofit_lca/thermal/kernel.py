"""The hourly heat balance of one zone, compiled by numba.

Each hour every surface is reduced to a straight line in room air and mean radiant temperature, the room is solved,
the thermostat acts, and the surfaces move on. Film coefficients come from the hour before.
"""

import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from retrofit_lca.model.air import KELVIN, STEFAN_BOLTZMANN
from retrofit_lca.model.climate import Floats
from retrofit_lca.thermal.modes import HOUR_S, REFERENCE_FILM_W_M2K

AIR_HEAT_CAPACITY_J_KGK = 1006.0
EVAPORATION_J_KG = 2.45e6
UNHEATED_FILM_W_M2K = 7.7
LEAST_CONVECTION_W_M2K = 0.1
WARM_UP_HOURS = 30 * 24
AIR, GROUND, UNHEATED, ADIABATIC = range(4)

SURFACE = np.dtype(
    [(name, "f8") for name in (
        "area_m2", "absorptance", "emissivity", "sky_view", "roughness",
        "behind",  # soil conductance in W/m2K, or the exposure of the unheated space
        # c in h = c dT^(1/3), for a face that is warmer or colder than the air.
        "outer_warm", "outer_cold", "inner_warm", "inner_cold",
        "radiant_factor",  # share of black-body exchange with the mean radiant node
        "aperture_m2",  # sun let in, per W/m2 on the exposure
        "sun_share_per_m2",  # of all sun let in, what one m2 of the inner face absorbs
        "now_oo", "now_oi", "now_ii", "lag_oo", "lag_oi", "lag_ii",  # see modes.Response
        # State, from here on.
        "outer_c", "inner_c", "outer_free_c", "inner_free_c",
        "outer_base_c", "inner_base_c", "outer_slope", "inner_slope",
        "outer_film", "outer_drive_w_m2", "convection", "radiation", "sun_w_m2",
    )] + [(name, "u4") for name in ("boundary", "exposure", "first_mode", "end_mode")]
)  # fmt: skip
DECAY, OUTER_INPUT, INNER_INPUT, OUTER_OUTPUT, INNER_OUTPUT = range(5)  # columns of the table of modes
SUN, WIND = range(2)  # the middle axis of the table of exposures: W/m2, and forced convection squared
INTERNAL_GAINS, SOLAR_GAINS, AIR_CHANGE, BRIDGES, ROOM_TERMS = range(5)  # columns of the balance; surfaces follow

_STEPS_PER_KELVIN = 16
_CUBE_ROOTS = np.cbrt(np.arange(128 * _STEPS_PER_KELVIN + 2) / _STEPS_PER_KELVIN)

_FAST_MATH = {"contract", "reassoc", "arcp", "nsz", "nnan", "ninf"}
# The kernel allocates nothing, so it can do without reference counts, which would cost more than the physics.
step = njit(fastmath=_FAST_MATH, error_model="numpy", forceinline=True, _nrt=False)


class Outdoors(NamedTuple):
    air_c: Floats
    sky_c: Floats
    ground_c: Floats
    air_density_kg_m3: Floats
    humidity_kg_kg: Floats
    month: Any


class Routine(NamedTuple):
    """Hourly use. Plant that is off has its set point out of reach."""

    heat_c: Floats
    cool_c: Floats
    humidity_limit_kg_kg: Floats
    gains_w: Floats
    moisture_w: Floats
    air_m3_s: Floats  # all outside air
    recovered_m3_s: Floats  # the part of it that heat recovery brings to room temperature
    openable_m3_s: Floats  # more air, on offer to cool the room


class Room(NamedTuple):
    volume_m3: float
    bridges_w_k: float
    radiant_share: float
    tolerance_k: float
    window_opens_c: float
    sun_kept: float  # the share of transmitted sun that does not leave again


class Year(NamedTuple):
    """What a run fills in."""

    heating_w: Floats
    cooling_w: Floats  # sensible
    latent_w: Floats
    air_c: Floats
    balance_wh: Floats  # gains to the zone by month, the warm-up being a thirteenth


@step
def cube_root(difference_k: float) -> float:
    """|dT|^(1/3) from a table: the true root would take half the run time."""
    position = min(abs(difference_k), 128.0) * _STEPS_PER_KELVIN
    below = np.uint32(position)
    return _CUBE_ROOTS[below] + (position - below) * (_CUBE_ROOTS[below + np.uint32(1)] - _CUBE_ROOTS[below])


@step
def natural_convection(face_c: float, air_c: float, warm: float, cold: float) -> float:
    return max(LEAST_CONVECTION_W_M2K, (warm if face_c > air_c else cold) * cube_root(face_c - air_c))


@step
def black_body_film(first_c: float, second_c: float) -> float:
    mean_k = 0.5 * (first_c + second_c) + KELVIN
    return 4 * STEFAN_BOLTZMANN * mean_k * mean_k * mean_k


@step
def face_the_weather(surface: Any, air_c: float, sky_c: float, sun_w_m2: float, forced_squared: float) -> None:
    """Heat into the outer face is `outer_drive_w_m2 - outer_film x outer_c`."""
    natural = natural_convection(surface.outer_c, air_c, surface.outer_warm, surface.outer_cold)
    convection = natural + surface.roughness * (math.sqrt(natural * natural + forced_squared) - natural)
    to_sky = surface.emissivity * surface.sky_view * black_body_film(surface.outer_c, sky_c)
    to_surroundings = surface.emissivity * (1 - surface.sky_view) * black_body_film(surface.outer_c, air_c)
    surface.outer_film = convection + to_surroundings + to_sky
    surface.outer_drive_w_m2 = (convection + to_surroundings) * air_c + to_sky * sky_c + surface.absorptance * sun_w_m2


@step
def face_shelter(surface: Any, outdoor_c: float, ground_c: float, room_c: float) -> None:
    if surface.boundary == GROUND:
        film, behind_c = surface.behind, ground_c
    elif surface.boundary == UNHEATED:
        film, behind_c = UNHEATED_FILM_W_M2K, room_c + surface.behind * (outdoor_c - room_c)
    else:
        film, behind_c = 0.0, 0.0
    surface.outer_film = film
    surface.outer_drive_w_m2 = film * behind_c


@step
def linearise(surface: Any) -> None:
    """Each face's temperature as `base + slope x (convection x air_c + radiation x radiant_c)`.

    The modes assume the reference film; the difference from the true film enters as a flux.
    """
    outer_gap = REFERENCE_FILM_W_M2K - surface.outer_film
    inner_gap = REFERENCE_FILM_W_M2K - surface.convection - surface.radiation
    outer_self, outer_cross = 1 - surface.now_oo * outer_gap, surface.now_oi * inner_gap
    inner_self, inner_cross = 1 - surface.now_ii * inner_gap, surface.now_oi * outer_gap
    inverse = 1 / (outer_self * inner_self - outer_cross * inner_cross)
    outer = surface.outer_free_c + surface.now_oo * surface.outer_drive_w_m2 + surface.now_oi * surface.sun_w_m2
    inner = surface.inner_free_c + surface.now_oi * surface.outer_drive_w_m2 + surface.now_ii * surface.sun_w_m2
    surface.outer_base_c = (inner_self * outer + outer_cross * inner) * inverse
    surface.inner_base_c = (inner_cross * outer + outer_self * inner) * inverse
    surface.outer_slope = (inner_self * surface.now_oi + outer_cross * surface.now_ii) * inverse
    surface.inner_slope = (inner_cross * surface.now_oi + outer_self * surface.now_ii) * inverse


@step
def couple_to_room(surfaces: Any, radiant_gains_w: float) -> tuple[float, float, float, float]:
    """Eliminates the radiant node of Carroll's star.

    Returns (gain W, loss W/K, radiant base, radiant slope): the surfaces give the air `gain - loss x air_c`,
    and the mean radiant temperature is `base + slope x air_c`.
    """
    air_gain = air_loss = cross = radiant_loss = 0.0
    radiant_gain = radiant_gains_w
    for index in range(len(surfaces)):
        surface = surfaces[index]
        to_air, to_star = surface.area_m2 * surface.convection, surface.area_m2 * surface.radiation
        air_gain += to_air * surface.inner_base_c
        radiant_gain += to_star * surface.inner_base_c
        air_loss += to_air * (1 - surface.inner_slope * surface.convection)
        radiant_loss += to_star * (1 - surface.inner_slope * surface.radiation)
        cross += to_air * surface.inner_slope * surface.radiation
    base, slope = radiant_gain / radiant_loss, cross / radiant_loss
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
def advance(surface: Any, modes: Floats, amplitudes: Floats, air_c: float, radiant_c: float) -> float:
    """Moves a surface on by the hour. Returns the heat that its inner face took, in W."""
    room_drive = surface.convection * air_c + surface.radiation * radiant_c
    surface.outer_c = surface.outer_base_c + surface.outer_slope * room_drive
    surface.inner_c = surface.inner_base_c + surface.inner_slope * room_drive
    taken_w_m2 = room_drive + surface.sun_w_m2 - (surface.convection + surface.radiation) * surface.inner_c
    outer_input = surface.outer_drive_w_m2 + (REFERENCE_FILM_W_M2K - surface.outer_film) * surface.outer_c
    inner_input = taken_w_m2 + REFERENCE_FILM_W_M2K * surface.inner_c
    outer_free = surface.lag_oo * outer_input + surface.lag_oi * inner_input
    inner_free = surface.lag_oi * outer_input + surface.lag_ii * inner_input
    for mode in range(surface.first_mode, surface.end_mode):
        amplitude = (
            modes[mode, DECAY] * amplitudes[mode]
            + modes[mode, OUTER_INPUT] * outer_input
            + modes[mode, INNER_INPUT] * inner_input
        )
        amplitudes[mode] = amplitude
        outer_free += modes[mode, OUTER_OUTPUT] * amplitude
        inner_free += modes[mode, INNER_OUTPUT] * amplitude
    surface.outer_free_c, surface.inner_free_c = outer_free, inner_free
    return surface.area_m2 * taken_w_m2


@step
def start_at(surfaces: Any, modes: Floats, amplitudes: Floats, start_c: float) -> None:
    """Puts every build-up at one temperature throughout."""
    steady_input = REFERENCE_FILM_W_M2K * start_c
    for mode in range(len(modes)):
        amplitudes[mode] = (
            (modes[mode, OUTER_INPUT] + modes[mode, INNER_INPUT]) * steady_input / (1 - modes[mode, DECAY])
        )
    for index in range(len(surfaces)):
        surface = surfaces[index]
        surface.outer_c = surface.inner_c = start_c
        surface.outer_free_c = start_c - (surface.now_oo + surface.now_oi) * steady_input
        surface.inner_free_c = start_c - (surface.now_oi + surface.now_ii) * steady_input


@njit(cache=True, nogil=True, fastmath=_FAST_MATH, error_model="numpy", _nrt=False)
def run_year(
    surfaces: Any,
    modes: Floats,
    amplitudes: Floats,
    exposures: Floats,
    outdoors: Outdoors,
    routine: Routine,
    room: Room,
    year: Year,
) -> None:
    heating_w, cooling_w, latent_w, room_c, balance_wh = year
    hours = len(outdoors.air_c)
    air_c = radiant_c = 20.0
    mode = 0
    start_at(surfaces, modes, amplitudes, air_c)

    for clock in range(-WARM_UP_HOURS, hours):
        hour = np.uint32(clock if clock >= 0 else clock + hours)
        month = outdoors.month[hour] if clock >= 0 else np.uint32(12)
        outdoor_c = outdoors.air_c[hour]

        sun_in_w = 0.0
        for index in range(len(surfaces)):
            sun_in_w += surfaces[index].aperture_m2 * exposures[surfaces[index].exposure, SUN, hour]
        room_film = black_body_film(radiant_c, radiant_c)
        for index in range(len(surfaces)):
            surface = surfaces[index]
            if surface.boundary == AIR:
                sun_w_m2, wind = exposures[surface.exposure, SUN, hour], exposures[surface.exposure, WIND, hour]
                face_the_weather(surface, outdoor_c, outdoors.sky_c[hour], sun_w_m2, wind)
            else:
                face_shelter(surface, outdoor_c, outdoors.ground_c[hour], air_c)
            surface.convection = natural_convection(surface.inner_c, air_c, surface.inner_warm, surface.inner_cold)
            surface.radiation = surface.radiant_factor * room_film
            surface.sun_w_m2 = surface.sun_share_per_m2 * sun_in_w
            linearise(surface)

        gains_w = routine.gains_w[hour]
        gain_w, loss_w_k, radiant_base_c, radiant_slope = couple_to_room(surfaces, room.radiant_share * gains_w)
        air_j_m3k = outdoors.air_density_kg_m3[hour] * AIR_HEAT_CAPACITY_J_KGK
        storage_w_k = air_j_m3k * room.volume_m3 / HOUR_S
        air_w_k = air_j_m3k * (routine.air_m3_s[hour] - routine.recovered_m3_s[hour])
        gain_w += (1 - room.radiant_share) * gains_w + storage_w_k * air_c + (air_w_k + room.bridges_w_k) * outdoor_c
        loss_w_k += storage_w_k + air_w_k + room.bridges_w_k

        heat_c, cool_c = routine.heat_c[hour], routine.cool_c[hour]
        wanted_c = max(min(room.window_opens_c, cool_c), heat_c)
        opened_w_k = opened_conductance(gain_w, loss_w_k, outdoor_c, wanted_c, air_j_m3k * routine.openable_m3_s[hour])
        air_c = (gain_w + opened_w_k * outdoor_c) / (loss_w_k + opened_w_k)
        mode = thermostat(air_c, heat_c, cool_c, room.tolerance_k, mode)
        plant_w = moisture_w = 0.0
        if mode != 0:
            opened_w_k = 0.0  # windows close while plant runs
            air_c = heat_c if mode > 0 else cool_c
            plant_w = loss_w_k * air_c - gain_w
        if mode < 0:
            excess_kg_m3 = outdoors.air_density_kg_m3[hour] * (
                outdoors.humidity_kg_kg[hour] - routine.humidity_limit_kg_kg[hour]
            )
            moisture_w = routine.moisture_w[hour] + routine.air_m3_s[hour] * excess_kg_m3 * EVAPORATION_J_KG
        heating_w[hour], cooling_w[hour] = max(plant_w, 0.0), max(-plant_w, 0.0)
        latent_w[hour], room_c[hour] = max(moisture_w, 0.0), air_c

        radiant_c = radiant_base_c + radiant_slope * air_c
        for index in range(len(surfaces)):
            balance_wh[month, ROOM_TERMS + index] -= advance(surfaces[index], modes, amplitudes, air_c, radiant_c)
        balance_wh[month, INTERNAL_GAINS] += gains_w
        balance_wh[month, SOLAR_GAINS] += room.sun_kept * sun_in_w
        balance_wh[month, AIR_CHANGE] += (air_w_k + opened_w_k) * (outdoor_c - air_c)
        balance_wh[month, BRIDGES] += room.bridges_w_k * (outdoor_c - air_c)
