"""The tables that the kernel works on.

Surfaces come in groups of `LANES`, each quantity held side by side for the whole group, so that the processor
treats a group in one step. A lane with no area is padding.
"""

from typing import Any, NamedTuple

import numpy as np

from retrofit_lca.model.climate import Floats

LANES = 8
MOST_MODES = 24  # slow ones; it takes about a metre and a half of masonry to have more

SURFACE_PROPERTIES = (
    "area_m2",
    # The outer face, where it meets the weather.
    "exposed", "absorptance", "emissivity", "sky_view", "roughness",
    "faces_east", "faces_north", "windward_scale", "leeward_scale",
    # The outer face, where it is sheltered: a film to a mix of three temperatures.
    "shelter_film", "shelter_outdoors", "shelter_ground", "shelter_room",
    # c in h = c dT^(1/3), for a face that is warmer or colder than the air.
    "outer_warm", "outer_cold", "inner_warm", "inner_cold",
    "aperture_m2",  # sun let in, per W/m2 on the surface
    # Response factors: see modes.Response.
    "outer_response", "cross_response", "inner_response", "outer_lagged", "cross_lagged", "inner_lagged",
    # These depend on the rest of the room.
    "radiant_factor",  # share of black-body exchange with the mean radiant node
    "sun_share_per_m2",  # of all sun let in, what one m2 of the inner face absorbs
)  # fmt: skip
_SURFACE_STATE = (
    "outer_c", "inner_c", "outer_free_c", "inner_free_c", "outer_base_c", "inner_base_c", "outer_slope", "inner_slope",
    "outer_film", "outer_drive_w_m2", "convection", "radiation", "outer_sun_w_m2", "inner_sun_w_m2",
    "outer_input_w_m2", "inner_input_w_m2", "taken_wh",
)  # fmt: skip
MODE_PROPERTIES = ("decay", "from_outer", "from_inner", "to_outer", "to_inner")

SURFACES = np.dtype(
    [(name, "f8", LANES) for name in (*SURFACE_PROPERTIES, *_SURFACE_STATE)]
    + [(name, "f8", (MOST_MODES, LANES)) for name in (*MODE_PROPERTIES, "amplitude")]
)
FIRST_MODE_ROW = len(SURFACE_PROPERTIES) + len(_SURFACE_STATE)  # in a group seen as rows of LANES numbers
# The columns of the monthly sums. Each surface has one after these.
HEATING, COOLING, LATENT, INTERNAL_GAINS, SOLAR_GAINS, AIR_CHANGE, BRIDGES, ZONE_TERMS = range(8)


class Fabric(NamedTuple):
    groups: Any  # of SURFACES
    mode_count: Any  # by group
    sun_row: Any  # by group and lane: the row of `sun_w_m2` that falls on the surface
    sun_w_m2: Floats  # by row and hour


class HourlyWeather(NamedTuple):
    """By hour."""

    air_c: Floats
    sky_c: Floats
    ground_c: Floats
    air_density_kg_m3: Floats
    humidity_kg_kg: Floats
    pressure_pa: Floats
    wind_east: Floats  # the unit vector that points to where the wind comes from
    wind_north: Floats
    windward_squared: Floats  # forced convection (a v^b)^2 at 10 m
    leeward_squared: Floats
    month: Any


class Schedule(NamedTuple):
    """By slot: the 24 hours of a weekday, then of a weekend. Plant that is off has its set point out of reach."""

    heat_c: Floats
    cool_c: Floats
    vapour_limit_pa: Floats
    gains_w: Floats
    moisture_w: Floats
    air_m3_s: Floats  # all outside air
    recovered_m3_s: Floats  # the part of it that heat recovery brings to room temperature
    openable_m3_s: Floats  # more air, on offer to cool the room
    slot: Any  # by hour of the year
    heating_season: Any  # by day
    cooling_season: Any


class Zone(NamedTuple):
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
    monthly_wh: Floats  # the loads, then gains to the zone; the warm-up is a thirteenth month
