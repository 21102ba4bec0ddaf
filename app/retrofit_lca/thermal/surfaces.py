"""Turns a building's elements and internal mass into the kernel's tables."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from retrofit_lca.model.building import Building, Element, InternalMass
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.memo import by_identity
from retrofit_lca.thermal.buildup import excess_conductance_w_k, soil_resistance_m2k_w, thermal_layers
from retrofit_lca.thermal.exposure import Exposure, sun_table
from retrofit_lca.thermal.layout import (
    FIRST_MODE_ROW,
    LANES,
    MODE_PROPERTIES,
    MOST_MODES,
    SURFACE_PROPERTIES,
    SURFACES,
    Fabric,
)
from retrofit_lca.thermal.modes import Slab, response, slabs
from retrofit_lca.thermal.weather import LEEWARD_EXPONENT, WINDWARD_EXPONENT, Weather

OPAQUE_EMISSIVITY, GLASS_EMISSIVITY = 0.9, 0.84
INSIDE_ABSORPTANCE = 0.6
OPAQUE_ROUGHNESS, GLASS_ROUGHNESS = 1.67, 1.0
UPRIGHT, UNSTABLE, STABLE = 1.31, 1.52, 0.76  # c in h = c dT^(1/3)
UNHEATED_FILM_W_M2K = 7.7
_SOFFIT_DEG, _FLAT_DEG = 170, 10
_OWN_PROPERTIES = SURFACE_PROPERTIES[:-2]


class Surface(NamedTuple):
    """What depends on one element alone, so that schemes and search candidates can share it."""

    name: str
    properties: list[float]
    modes: Floats
    area_m2: float
    is_floor: bool = False
    emissivity: float = OPAQUE_EMISSIVITY
    escape: float = 0.0  # the share of diffuse light from the room that leaves through it
    excess_w_k: float = 0.0
    exposure: Exposure | None = None


class Enclosure(NamedTuple):
    names: list[str]
    fabric: Fabric
    sun_kept: float
    bridges_w_k: float


def _convection_factors(facing_up: float) -> tuple[float, float]:
    """For a face warmer and colder than the air; `facing_up` is the upward part of its normal."""
    unstable, stable = (UPRIGHT + abs(facing_up) * (flat - UPRIGHT) for flat in (UNSTABLE, STABLE))
    return (unstable, stable) if facing_up > 0 else (stable, unstable)


def _properties(build_up: tuple[Slab, ...], tilt_deg: float, **own: float) -> tuple[list[float], Floats]:
    solved, facing_up = response(build_up), math.cos(math.radians(tilt_deg))
    own["outer_warm"], own["outer_cold"] = _convection_factors(facing_up)
    own["inner_warm"], own["inner_cold"] = _convection_factors(-facing_up)
    own["sky_view"] = ((1 + facing_up) / 2) ** 1.5  # sky near the horizon is at air temperature
    own["outer_response"], own["cross_response"], own["inner_response"] = solved.immediate
    own["outer_lagged"], own["cross_lagged"], own["inner_lagged"] = solved.lagged
    return [own.get(name, 0.0) for name in _OWN_PROPERTIES], solved.modes


def _outer_side(element: Element, building_height_m: float) -> dict[str, float]:
    if element.faces == "ground":
        return {"shelter_film": 1 / soil_resistance_m2k_w(element), "shelter_ground": 1.0}
    if element.faces == "unheated":
        return {
            "shelter_film": UNHEATED_FILM_W_M2K,
            "shelter_outdoors": element.unheated_factor,
            "shelter_room": 1 - element.unheated_factor,
        }
    height_m = element.height_m or building_height_m * (1.0 if element.kind == "roof" else 0.5)
    speed_ratio = 0.0 if element.tilt > _SOFFIT_DEG else (height_m / 10) ** 0.14
    azimuth, upright, glazed = math.radians(element.azimuth_deg), element.tilt >= _FLAT_DEG, element.kind == "window"
    return {
        "exposed": 1.0,
        "absorptance": 0.0 if glazed else element.absorptance,
        "roughness": GLASS_ROUGHNESS if glazed else OPAQUE_ROUGHNESS,
        "faces_east": upright * math.sin(azimuth),  # a flat roof is always windward
        "faces_north": upright * math.cos(azimuth),
        "windward_scale": speed_ratio ** (2 * WINDWARD_EXPONENT),
        "leeward_scale": speed_ratio ** (2 * LEEWARD_EXPONENT),
    }


@by_identity(800)
def _surfaces_by_height(element: Element) -> dict[float, Surface]:
    return {}


def _element_surface(element: Element, building_height_m: float) -> Surface:
    made = _surfaces_by_height(element)
    if building_height_m not in made:
        glazed = element.kind == "window"
        gain, emissivity = (
            (element.g_value * (1 - element.frame_share), GLASS_EMISSIVITY) if glazed else (0.0, OPAQUE_EMISSIVITY)
        )
        properties, modes = _properties(
            slabs(thermal_layers(element)),
            element.tilt,
            area_m2=element.area_m2,
            emissivity=emissivity,
            aperture_m2=element.area_m2 * gain,
            **_outer_side(element, building_height_m),
        )
        sunlit = element.faces == "air" and element.tilt <= _SOFFIT_DEG
        exposure = (
            Exposure(element.tilt, element.azimuth_deg, min(element.panes, 2) * glazed, element.shading)
            if sunlit
            else None
        )
        made[building_height_m] = Surface(
            element.name,
            properties,
            modes,
            element.area_m2,
            element.kind == "floor",
            emissivity,
            gain,
            excess_conductance_w_k(element),
            exposure,
        )
    return made[building_height_m]


@by_identity(200)
def _mass_surfaces(mass: InternalMass) -> list[Surface]:
    """Two faces, each of half the thickness with no heat crossing the middle."""
    ((resistance, capacity),) = slabs((mass.layer,))
    faces = [(180.0, mass.area_m2), (0.0, mass.area_m2)] if mass.is_floor else [(90.0, 2 * mass.area_m2)]
    return [
        Surface(
            mass.name,
            *_properties(((resistance / 2, capacity / 2),), tilt_deg, area_m2=area_m2),
            area_m2,
            tilt_deg == 180,
        )
        for tilt_deg, area_m2 in faces
    ]


@lru_cache(maxsize=64)
def radiant_factors(faces: tuple[tuple[float, float], ...]) -> list[float]:
    """Carroll's view factors to the mean radiant node, in series with each face's (area, emissivity)."""
    views = [1.0] * len(faces)
    for _ in range(6):
        seen = [area_m2 * view for (area_m2, _), view in zip(faces, views, strict=True)]
        total = sum(seen)
        views = [1 / (1 - min(0.5, each / total)) for each in seen]  # capped for shapes that are no enclosure
    return [1 / (1 / view + (1 - emissivity) / emissivity) for view, (_, emissivity) in zip(views, faces, strict=True)]


def _sun_shares_per_m2(surfaces: list[Surface]) -> list[float]:
    """Sun strikes the floors first; what they reflect is absorbed by area or leaves through the windows."""
    floor_m2 = sum(surface.area_m2 for surface in surfaces if surface.is_floor)
    first = INSIDE_ABSORPTANCE if floor_m2 else 0.0
    scattered = (
        (1 - first)
        * INSIDE_ABSORPTANCE
        / sum(surface.area_m2 * (surface.escape or INSIDE_ABSORPTANCE) for surface in surfaces)
    )
    return [
        (0.0 if surface.escape else scattered) + (first / floor_m2 if surface.is_floor else 0.0) for surface in surfaces
    ]


def _grouped(surfaces: list[Surface], rows: list[list[float]], weather: Weather) -> Fabric:
    count = math.ceil(len(surfaces) / LANES)
    groups = np.zeros((count, SURFACES.itemsize // (8 * LANES), LANES))
    modes = groups[:, FIRST_MODE_ROW:].reshape(count, -1, MOST_MODES, LANES)
    mode_count, sun_row = np.zeros(count, np.uint32), np.zeros((count, LANES), np.uint32)
    exposures: dict[Exposure, int] = {}
    for index, (surface, row) in enumerate(zip(surfaces, rows, strict=True)):
        number, lane = divmod(index, LANES)
        groups[number, : len(row), lane] = row
        modes[number, : len(MODE_PROPERTIES), : len(surface.modes), lane] = surface.modes.T
        mode_count[number] = max(mode_count[number], len(surface.modes))
        sun_row[number, lane] = exposures.setdefault(surface.exposure, len(exposures) + 1) if surface.exposure else 0
    return Fabric(np.frombuffer(groups.data, SURFACES), mode_count, sun_row, sun_table(weather, tuple(exposures)))


def enclosure_of(building: Building, weather: Weather) -> Enclosure:
    height_m = building.storeys * building.storey_height_m
    surfaces = [_element_surface(element, height_m) for element in building.elements]
    surfaces += [surface for mass in building.internal_mass for surface in _mass_surfaces(mass)]
    radiant, sun = (
        radiant_factors(tuple((surface.area_m2, surface.emissivity) for surface in surfaces)),
        _sun_shares_per_m2(surfaces),
    )
    rows = [[*surface.properties, factor, share] for surface, factor, share in zip(surfaces, radiant, sun, strict=True)]
    return Enclosure(
        names=[surface.name for surface in surfaces],
        fabric=_grouped(surfaces, rows, weather),
        sun_kept=sum(share * surface.area_m2 for share, surface in zip(sun, surfaces, strict=True)),
        bridges_w_k=float(
            sum(bridge.length_m * bridge.psi_w_mk for bridge in building.bridges)
            + sum(surface.excess_w_k for surface in surfaces)
        ),
    )
