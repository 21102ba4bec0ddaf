"""What happens to a group of surfaces in one hour of the kernel. Throughout, `i` is one surface of the group."""

from typing import Any

import numpy as np
from numba import config, njit

from retrofit_lca.model.air import KELVIN, STEFAN_BOLTZMANN
from retrofit_lca.thermal.layout import LANES, MOST_MODES, HourlyWeather
from retrofit_lca.thermal.modes import REFERENCE_FILM_W_M2K

LEAST_CONVECTION_W_M2K = 0.1
START_C = 20.0

config.SLP_VECTORIZE = 1  # lets LLVM turn each loop over lanes into one instruction
_FAST_MATH = {"contract", "reassoc", "arcp", "nsz", "nnan", "ninf"}
# The kernel allocates nothing, so it can do without reference counts, which would cost more than the physics.
OPTIONS: dict[str, Any] = {"fastmath": _FAST_MATH, "error_model": "numpy", "_nrt": False}
step = njit(forceinline=True, no_cpython_wrapper=True, no_cfunc_wrapper=True, **OPTIONS)


@step
def cube_root(difference_k: float) -> float:
    """|dT|^(1/3), within 1% from 0.05 to 50 K: a blend of square roots, then one step of Newton's method."""
    size = np.float32(abs(difference_k) + 1e-6)
    square_root = np.sqrt(size)
    guess = np.float32(0.3) * square_root + np.float32(0.7) * np.sqrt(square_root)
    return float((guess + guess + size / (guess * guess)) * np.float32(1 / 3))


@step
def fourth_root(difference_k: float) -> float:
    return float(np.sqrt(np.sqrt(np.float32(abs(difference_k) + 1e-6))))


@step
def natural_convection(face_c: float, air_c: float, warm: float, cold: float) -> float:
    return max(LEAST_CONVECTION_W_M2K, (warm if face_c > air_c else cold) * cube_root(face_c - air_c))


@step
def black_body_film(first_c: float, second_c: float) -> float:
    sum_k = first_c + (second_c + 2 * KELVIN)
    return STEFAN_BOLTZMANN / 2 * sum_k * sum_k * sum_k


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
        convection = natural + group.roughness[i] * (np.sqrt(np.float32(natural * natural + forced_squared)) - natural)
        to_air = group.exposed[i] * (
            convection + group.emissivity[i] * (1 - group.sky_view[i]) * black_body_film(face_c, air_c)
        )
        to_sky = group.exposed[i] * group.emissivity[i] * group.sky_view[i] * black_body_film(face_c, sky_c)
        shelter_c = (
            group.shelter_outdoors[i] * air_c
            + group.shelter_ground[i] * ground_c
            + group.shelter_room[i] * room_c
            + group.shelter_fixed_c[i]
        )
        sun_w_m2 = group.absorptance[i] * group.outer_sun_w_m2[i]
        group.outer_film[i] = to_air + to_sky + group.shelter_film[i]
        group.outer_drive_w_m2[i] = to_air * air_c + to_sky * sky_c + group.shelter_film[i] * shelter_c + sun_w_m2


@step
def face_inwards(group: Any, air_c: float, radiant_c: float, sun_in_w: float) -> None:
    for i in range(LANES):
        face_c = group.inner_c[i]
        turbulent = natural_convection(face_c, air_c, group.inner_warm[i], group.inner_cold[i])
        group.convection[i] = max(turbulent, group.inner_laminar[i] * fourth_root(face_c - air_c))
        group.radiation[i] = group.radiant_factor[i] * black_body_film(face_c, radiant_c)
        group.inner_sun_w_m2[i] = group.sun_share_per_m2[i] * sun_in_w


@step
def linearise(group: Any) -> None:
    """Each face's temperature as `base + slope x (convection x air_c + radiation x radiant_c)`.

    The modes assume the reference film; the difference from the true film enters as a flux. More heat into the
    outer face raises it by `outer_own_slope`, and the inner face by `outer_slope`.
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
        group.outer_slope[i] = cross_response * inverse
        group.outer_own_slope[i] = (inner_self * outer_response + outer_cross * cross_response) * inverse
        group.inner_slope[i] = (inner_cross * cross_response + outer_self * inner_response) * inverse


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
        at_outer, at_inner = group.at_outer[mode, i], group.at_inner[mode, i]
        driven = at_outer * group.outer_input_w_m2[i] + at_inner * group.inner_input_w_m2[i]
        amplitude = group.decay[mode, i] * group.amplitude[mode, i] + group.gain[mode, i] * driven
        group.amplitude[mode, i] = amplitude
        group.outer_free_c[i] += at_outer * amplitude
        group.inner_free_c[i] += at_inner * amplitude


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
            driven = group.gain[mode, i] * (group.at_outer[mode, i] + group.at_inner[mode, i]) * steady_input
            group.amplitude[mode, i] = driven / (1 - group.decay[mode, i])
