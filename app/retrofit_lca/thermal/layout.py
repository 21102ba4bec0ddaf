"""The tables that the kernel works on.

Surfaces come in groups of `LANES`, each quantity held side by side for the whole group, so that the processor
treats a group in one step. A group lies in one zone, and a lane with no area is padding. An element between two zones
has a lane in each, seen from that side, and a link to each lane tells it about the other.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from retrofit_lca.model.climate import Floats

LANES = 8
BATCH = 6  # simulations, in a large search
_CACHE_LINE_BYTES = 64
OUT_OF_REACH_C = 1000.0
MOST_MODES = 24  # slow ones; it takes about a metre and a half of masonry to have more

OWN_PROPERTIES = (
    # The outer face, where it meets the weather.
    "exposed", "absorptance", "emissivity", "sky_view", "roughness",
    "faces_east", "faces_north", "windward_scale", "leeward_scale",
    # The outer face, where it is sheltered: a film to a mix of three temperatures, plus a fixed one.
    "shelter_film", "shelter_outdoors", "shelter_ground", "shelter_room", "shelter_fixed_c",
    # c in h = c dT^(1/3), for a face that is warmer or colder than the air.
    "outer_warm", "outer_cold", "inner_warm", "inner_cold",
    "inner_laminar",  # c in h = c dT^(1/4), which glass has instead
    "sun_gain",  # the share of the sun on it that it lets in
    # Response factors: see modes.Response.
    "outer_response", "cross_response", "inner_response", "outer_lagged", "cross_lagged", "inner_lagged",
)  # fmt: skip
ROOM_PROPERTIES = (
    "area_m2",
    "radiant_factor",  # share of black-body exchange with the mean radiant node
    "sun_share_per_m2",  # of all sun let in, what one m2 of the inner face absorbs
)  # fmt: skip
_SURFACE_STATE = (
    "outer_c", "inner_c", "outer_free_c", "inner_free_c", "outer_base_c", "inner_base_c", "outer_slope", "inner_slope",
    "outer_own_slope", "outer_film", "outer_drive_w_m2", "convection", "radiation", "outer_sun_w_m2",
    "inner_sun_w_m2", "outer_input_w_m2", "inner_input_w_m2", "taken_wh",
)  # fmt: skip
MODE_PROPERTIES = ("decay", "gain", "at_outer", "at_inner")

SURFACES = np.dtype(
    [(name, "f8", LANES) for name in (*OWN_PROPERTIES, *ROOM_PROPERTIES, *_SURFACE_STATE)]
    + [(name, "f8", (MOST_MODES, LANES)) for name in (*MODE_PROPERTIES, "amplitude")]
)
FIRST_MODE_ROW = len(OWN_PROPERTIES + ROOM_PROPERTIES + _SURFACE_STATE)  # in a group seen as rows of LANES numbers

LINK_PROPERTIES = ("group", "lane", "far_group", "far_lane", "far_zone")
LINK = np.dtype(
    [(name, "u8") for name in LINK_PROPERTIES] + [("air_m3_s", "f8")]
    # State: the far face's films, the areas by which its drive reaches this zone's two nodes, and the air exchanged.
    + [(name, "f8") for name in ("far_convection", "far_radiation", "to_air_m2", "to_star_m2", "mixing_w_k")]
)  # fmt: skip

# One hour of a zone's use. Plant that is off has its set point out of reach.
SLOT = np.dtype(
    [
        (name, "f8")
        for name in (
            "heat_c", "cool_c", "vapour_limit_pa", "gains_w", "moisture_w",
            "air_m3_s",  # all outside air but the leakage that follows the weather
            "recovered_m3_s",  # the part of it that heat recovery brings to room temperature
            "openable_m3_s",  # more air, on offer to cool the room
        )
    ]
)  # fmt: skip

ZONE = np.dtype(
    [(name, "u8") for name in ("first_group", "end_group", "first_link", "end_link", "first_slot", "calendar")]
    + [
        (name, "f8")
        for name in (
            "volume_m3", "bridges_w_k", "radiant_share", "tolerance_k", "window_opens_c",
            "stack_leaks", "wind_leaks",  # see site.Leaks
            "sun_kept",  # the share of transmitted sun that does not leave again
            "in_balance",  # 1 if it counts in the building's heat balance
            # State. Apart from other zones, plant and open windows, the air takes in `gain - loss x air_c`.
            "air_c", "radiant_c", "gain_w", "loss_w_k", "radiant_base_c", "radiant_slope", "radiant_k_w",
            "air_k_w",  # these two are the rise of each node for one more watt
            "heat_c", "cool_c", "outside_air_w_k", "openable_w_k", "opened_w_k", "sun_in_w", "plant_w", "mode",
            "hold_w_k", "leaking_m3_s", "heating_wh", "cooling_wh",
        )
    ]
)  # fmt: skip
# The columns of the monthly sums. Each surface has one after these.
HEATING, COOLING, LATENT, INTERNAL_GAINS, SOLAR_GAINS, AIR_CHANGE, BRIDGES, ZONE_TERMS = range(8)


class Fabric(NamedTuple):
    zones: Any  # of ZONE
    links: Any  # of LINK, by zone
    groups: Any  # of SURFACES, by zone
    mode_count: Any  # by group
    sun_row: Any  # by group and lane: the row of `sun_w_m2` that falls on the surface
    sun_w_m2: Any  # by row and hour


class HourlyWeather(NamedTuple):
    """By hour."""

    air_c: Floats
    sky_c: Floats
    ground_c: Floats
    air_density_kg_m3: Floats
    humidity_kg_kg: Floats
    pressure_pa: Floats
    wind_m_s: Floats
    wind_east: Floats  # the unit vector that points to where the wind comes from
    wind_north: Floats
    windward_squared: Floats  # forced convection (a v^b)^2 at 10 m
    leeward_squared: Floats
    month: Any


class Schedule(NamedTuple):
    slots: Any  # of SLOT; for each zone the 24 hours of a weekday, then of a weekend, or else a year
    slot: Any  # by calendar (0 is the week, 1 the year) and hour, counted from the zone's first
    heating_season: Any  # by zone and day
    cooling_season: Any


class Year(NamedTuple):
    """What a run fills in."""

    heating_w: Floats
    cooling_w: Floats  # sensible
    latent_w: Floats
    air_c: Any  # by zone and hour, in single precision
    radiant_c: Any
    monthly_wh: Floats  # the loads, then gains to the rooms; the warm-up is a thirteenth month


def aligned_zeros(*shape: int) -> Floats:
    """A row of lanes then fills one cache line.

    numpy's own zeros would hand the interpreter to the other thread halfway through a set-up, and both would wait.
    """
    count = math.prod(shape)
    block = np.frombuffer(bytearray(8 * count + _CACHE_LINE_BYTES))
    start = -block.ctypes.data % _CACHE_LINE_BYTES // 8
    return block[start : start + count].reshape(shape)
