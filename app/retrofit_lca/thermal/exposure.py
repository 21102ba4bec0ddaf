"""The sun that reaches a surface, hour by hour, with its shading and the angle response of glass."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from retrofit_lca.model.building import Shading
from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.log import Log
from retrofit_lca.thermal.sky import Sky
from retrofit_lca.thermal.weather import Weather

GROUND_REFLECTANCE = 0.2
BLIND_DOWN_W_M2, BLIND_DOWN_C = 150.0, 15.0  # assumptions: sun through unshaded glass, and the day's mean
_STRIPS = 12
_COSINES = np.linspace(0, 1, 51)
# Solar heat gain at 90, 80 ... 0 degrees, then for diffuse light: clear glazings of the BESTEST cases.
_SINGLE_GLASS = ((0, 0.424, 0.673, 0.785, 0.831, 0.851, 0.859, 0.862, 0.864, 0.864), 0.787)
_MULTIPLE_GLASS = ((0, 0.267, 0.509, 0.651, 0.718, 0.748, 0.761, 0.766, 0.768, 0.769), 0.67)


class Exposure(NamedTuple):
    tilt_deg: float
    azimuth_deg: float
    panes: int = 0  # 0 is opaque; 2 stands for any number above 1
    shading: Shading | None = None


class NextDoor(NamedTuple):
    """A logged temperature, which drives the outer face as the sun does another's."""

    log: Log
    usual_c: float


class Shade(NamedTuple):
    width_m: float
    height_m: float
    overhang_m: float
    gap_above_m: float
    reach_left_m: float
    reach_right_m: float
    fins_m: float


_OPEN = Shade(1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@lru_cache
def _angle_response(panes: int) -> tuple[Floats, float]:
    """Gain relative to normal incidence: of the beam by the cosine of its angle, and of diffuse light."""
    if panes == 0:
        return np.ones(len(_COSINES) + 1), 1.0
    by_angle, diffuse = _SINGLE_GLASS if panes == 1 else _MULTIPLE_GLASS
    beam = np.interp(_COSINES, np.cos(np.radians(np.arange(90, -1, -10))), by_angle) / by_angle[-1]
    return np.append(beam, 1.0), diffuse / by_angle[-1]


@njit(cache=True, nogil=True, error_model="numpy")
def sunlit_share(shade: Shade, outward: float, rightward: float, upward: float) -> float:
    """Of an opening, for light from this direction as seen from outside. Fins reach up to the overhang."""
    sideways, rise = abs(rightward) / outward, max(upward, 0.0) / outward
    lit_width_m = shade.width_m - min(shade.width_m, shade.fins_m * sideways)
    if shade.overhang_m == 0 or lit_width_m == 0:
        return lit_width_m / shade.width_m
    reach_m = shade.reach_right_m if rightward > 0 else shade.reach_left_m
    lit_height_m = 0.0
    for strip in range(_STRIPS):
        to_overhang_end_m = reach_m + shade.width_m - lit_width_m * (strip + 0.5) / _STRIPS
        depth_m = min(shade.overhang_m, to_overhang_end_m / max(sideways, 1e-9))
        lit_height_m += shade.height_m - min(shade.height_m, max(0.0, depth_m * rise - shade.gap_above_m))
    return lit_height_m * lit_width_m / (_STRIPS * shade.height_m * shade.width_m)


@njit(cache=True, nogil=True, error_model="numpy")
def visible_sky(shade: Shade) -> tuple[float, float]:
    """The shares of the sky dome and of the horizon band that an upright opening still sees."""
    dome = dome_open = horizon = horizon_open = 0.0
    for bearing in np.linspace(-0.5, 0.5, 37)[1::2] * math.pi:
        horizon += math.cos(bearing) * sunlit_share(shade, math.cos(bearing), math.sin(bearing), 0.0)
        horizon_open += math.cos(bearing)
        for altitude in np.linspace(0, 0.5, 25)[1::2] * math.pi:
            outward = math.cos(altitude) * math.cos(bearing)
            weight = outward * math.cos(altitude)
            dome += weight * sunlit_share(shade, outward, math.cos(altitude) * math.sin(bearing), math.sin(altitude))
            dome_open += weight
    return dome / dome_open, horizon / horizon_open


@njit(cache=True, nogil=True, error_model="numpy")
def _irradiance(sky: Sky, tilt: float, azimuth: float, shade: Shade, by_cosine: Floats, diffuse_gain: float) -> Floats:
    shaded = shade.overhang_m > 0 or shade.fins_m > 0
    dome_seen, horizon_seen = visible_sky(shade) if shaded else (1.0, 1.0)
    sin_tilt, cos_tilt, to_east, to_north = math.sin(tilt), math.cos(tilt), math.sin(azimuth), math.cos(azimuth)
    sun_w_m2 = np.zeros(len(sky.up))
    for hour in range(len(sky.up)):
        if sky.horizontal[hour] <= 0:
            continue
        from_sky = sky.dome[hour] * dome_seen * (1 + cos_tilt) / 2 + sky.horizon[hour] * horizon_seen * sin_tilt
        from_ground = sky.horizontal[hour] * GROUND_REFLECTANCE * (1 - cos_tilt) / 2
        sun_w_m2[hour] = diffuse_gain * (max(from_sky, 0.0) + from_ground)
        ahead = sky.east[hour] * to_east + sky.north[hour] * to_north
        cosine = ahead * sin_tilt + sky.up[hour] * cos_tilt
        if cosine > 0 and sky.beam[hour] > 0:
            position = cosine * (len(by_cosine) - 2)
            below = int(position)
            gain = by_cosine[below] + (position - below) * (by_cosine[below + 1] - by_cosine[below])
            if shaded:
                rightward = sky.north[hour] * to_east - sky.east[hour] * to_north
                gain *= sunlit_share(shade, cosine, rightward, sky.up[hour] * sin_tilt - ahead * cos_tilt)
            sun_w_m2[hour] += sky.beam[hour] * cosine * gain
    return sun_w_m2


@njit(cache=True, nogil=True, error_model="numpy", fastmath=True)
def _on_open_wall(sky: Sky, tilt: float, azimuth: float, sun_w_m2: Any) -> None:
    """The same with no shade and no glass. With no branch, it takes several hours in one step."""
    sin_tilt, cos_tilt, to_east, to_north = math.sin(tilt), math.cos(tilt), math.sin(azimuth), math.cos(azimuth)
    for hour in range(len(sun_w_m2)):
        from_sky = sky.dome[hour] * (1 + cos_tilt) / 2 + sky.horizon[hour] * sin_tilt
        from_ground = sky.horizontal[hour] * GROUND_REFLECTANCE * (1 - cos_tilt) / 2
        cosine = (sky.east[hour] * to_east + sky.north[hour] * to_north) * sin_tilt + sky.up[hour] * cos_tilt
        sun_w_m2[hour] = max(from_sky, 0.0) + from_ground + max(sky.beam[hour], 0.0) * max(cosine, 0.0)


@lru_cache(maxsize=64)
def sun_on(
    weather: Weather, tilt_deg: float, azimuth_deg: float, panes: int = 0, shading: Shading | None = None
) -> Floats:
    """W/m2 on an opaque surface, or through glass whose g-value is 1."""
    shade = Shade(*(float(getattr(shading, name)) for name in Shade._fields)) if shading else _OPEN
    sun_w_m2 = _irradiance(
        weather.sky, math.radians(tilt_deg), math.radians(azimuth_deg), shade, *_angle_response(panes)
    )
    if shading and shading.blind_share:
        # The sensor is on the open facade. Behind an overhang it would leave the blind up and let more sun in.
        sensed_w_m2 = sun_on(weather, tilt_deg, azimuth_deg, panes)
        down = (sensed_w_m2 > BLIND_DOWN_W_M2) & np.repeat(weather.daily_mean_c > BLIND_DOWN_C, 24)
        lowered = np.clip(shading.blind_log.over(down.astype(float)), 0, 1) if shading.blind_log else down
        sun_w_m2 *= 1 - shading.blind_share * lowered
    return sun_w_m2


@lru_cache(maxsize=8)
def sun_table(weather: Weather, exposures: tuple[Exposure | NextDoor, ...]) -> Any:
    """By row and hour, in single precision. Row 0 is for surfaces that see no sun."""
    table = np.empty((1 + len(exposures), HOURS), np.float32)
    table[0] = 0
    for row, each in zip(table[1:], exposures, strict=True):
        if isinstance(each, NextDoor):
            row[:] = each.log.over(each.usual_c)
        elif each.panes or each.shading:
            row[:] = sun_on(weather, *each)
        else:
            _on_open_wall(weather.sky, math.radians(each.tilt_deg), math.radians(each.azimuth_deg), row)
    return table
