"""What the kernel needs to know of one element or internal mass, whatever room it is in."""

import math
from functools import lru_cache
from typing import Literal, NamedTuple

from retrofit_lca.model.air import SEA_LEVEL_PA
from retrofit_lca.model.building import Element, InternalMass, Layer
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.memo import by_identity
from retrofit_lca.thermal.buildup import thermal_layers
from retrofit_lca.thermal.exposure import Exposure, NextDoor
from retrofit_lca.thermal.ground import beneath
from retrofit_lca.thermal.layout import OWN_PROPERTIES
from retrofit_lca.thermal.modes import Response, Slab, response, slabs
from retrofit_lca.thermal.site import Site
from retrofit_lca.thermal.weather import LEEWARD_EXPONENT, WINDWARD_EXPONENT

OPAQUE_EMISSIVITY, GLASS_EMISSIVITY = 0.9, 0.84
OPAQUE_ROUGHNESS, GLASS_ROUGHNESS = 1.67, 1.0
UPRIGHT, UNSTABLE, STABLE = 1.31, 1.52, 0.76  # c in h = c dT^(1/3)
LAMINAR = 1.47  # c in h = c (dT / height)^(1/4): 0.56 k (g / T v a)^(1/4) for air at 15 °C and sea level
_WINDOW_HEIGHT_M = 1.5  # assumption
UNHEATED_FILM_W_M2K = 7.7
_NEXT_DOOR_C = 20.0
_BLANK = dict.fromkeys(OWN_PROPERTIES, 0.0)
_SOFFIT_DEG, _FLAT_DEG = 170, 10


class Surface(NamedTuple):
    """One face, and the build-up behind it. Schemes and search candidates share it."""

    properties: list[float]  # by OWN_PROPERTIES
    modes: Floats
    role: Literal["floor", "wall", "window", "ceiling"]  # as the sun in the room meets it
    emissivity: float = OPAQUE_EMISSIVITY
    escape: float = 0.0  # the share of diffuse light from the room that leaves through it
    exposure: Exposure | NextDoor | None = None


@lru_cache(maxsize=64)
def _convection_factors(facing_up: float) -> tuple[float, float]:
    """For a face warmer and colder than the air; `facing_up` is the upward part of its normal."""
    unstable, stable = (UPRIGHT + abs(facing_up) * (flat - UPRIGHT) for flat in (UNSTABLE, STABLE))
    return (unstable, stable) if facing_up > 0 else (stable, unstable)


def _surface(solved: Response, tilt_deg: float, exposure: Exposure | NextDoor | None = None, **own: float) -> Surface:
    facing_up = math.cos(math.radians(tilt_deg))
    own["outer_warm"], own["outer_cold"] = _convection_factors(facing_up)
    own["inner_warm"], own["inner_cold"] = (0.0, 0.0) if own.get("inner_laminar") else _convection_factors(-facing_up)
    own["sky_view"] = ((1 + facing_up) / 2) ** 1.5  # sky near the horizon is at air temperature
    own["outer_response"], own["cross_response"], own["inner_response"] = solved.immediate
    own["outer_lagged"], own["cross_lagged"], own["inner_lagged"] = solved.lagged
    return Surface(
        list((_BLANK | own).values()),
        solved.modes,
        "window" if own.get("sun_gain") else "floor" if tilt_deg > 120 else "wall" if tilt_deg >= 60 else "ceiling",
        own.get("emissivity", OPAQUE_EMISSIVITY),
        own.get("sun_gain", 0.0),
        exposure,
    )


def _on_glass(site: Site) -> float:
    """Air falls down a pane too short a way to turn turbulent: Nu = 0.56 Ra^(1/4), and Ra goes with density squared."""
    return float(LAMINAR * _WINDOW_HEIGHT_M**-0.25 * math.sqrt(site.pressure_pa / SEA_LEVEL_PA))


def _outer_side(element: Element, site: Site) -> dict[str, float]:
    if element.faces in ("ground", "crawlspace"):
        resistance_m2k_w, outdoors = beneath(element, site)
        return {"shelter_film": 1 / resistance_m2k_w, "shelter_outdoors": outdoors, "shelter_ground": 1 - outdoors}
    if element.faces == "unheated":
        return {
            "shelter_film": UNHEATED_FILM_W_M2K,
            "shelter_outdoors": element.unheated_factor,
            "shelter_room": 1 - element.unheated_factor,
        }
    if element.faces == "neighbour":
        return {"shelter_film": UNHEATED_FILM_W_M2K, "shelter_fixed_c": element.neighbour_c or 0.0}
    tilt_deg, height_m = element.tilt, element.height_m or site.height_m * (1.0 if element.kind == "roof" else 0.5)
    speed_ratio = 0.0 if tilt_deg > _SOFFIT_DEG else site.wind_ratio(height_m)
    azimuth, upright, glazed = math.radians(element.azimuth_deg), tilt_deg >= _FLAT_DEG, element.kind == "window"
    return {
        "exposed": 1.0,
        "absorptance": 0.0 if glazed else element.absorptance,
        "roughness": GLASS_ROUGHNESS if glazed else OPAQUE_ROUGHNESS,
        "faces_east": upright * math.sin(azimuth),  # a flat roof is always windward
        "faces_north": upright * math.cos(azimuth),
        "windward_scale": speed_ratio ** (2 * WINDWARD_EXPONENT),
        "leeward_scale": speed_ratio ** (2 * LEEWARD_EXPONENT),
    }


def _inner_half(layers: tuple[Layer, ...]) -> tuple[Slab, ...]:
    """With like rooms on both sides, no heat crosses the middle."""
    beyond_m, kept = sum(layer.thickness_m for layer in layers) / 2, []
    for layer, (resistance, capacity) in zip(layers, slabs(layers), strict=True):
        if (share := min(1.0, 1 - beyond_m / layer.thickness_m)) > 1e-6:
            kept.append((share * resistance, share * capacity))
        beyond_m -= layer.thickness_m
    return tuple(kept)


@by_identity(800)
def _surfaces_by_site(element: Element) -> dict[Site, Surface]:
    return {}


def outer_surface(element: Element, site: Site) -> Surface:
    """Of an element that has no zone on its other side."""
    made = _surfaces_by_site(element)
    if site in made:
        return made[site]
    layers, glazed = thermal_layers(element), element.kind == "window"
    if element.faces == "neighbour" and element.neighbour_log:
        next_door = NextDoor(
            element.neighbour_log, _NEXT_DOOR_C if element.neighbour_c is None else element.neighbour_c
        )
        films = dict.fromkeys(("shelter_film", "absorptance"), UNHEATED_FILM_W_M2K)
        surface = _surface(response(slabs(layers)), element.tilt, next_door, **films)
    elif element.faces == "neighbour" and element.neighbour_c is None:
        surface = _surface(response(_inner_half(layers)), element.tilt)
    else:
        sunlit = element.faces == "air" and element.tilt <= _SOFFIT_DEG
        exposure = Exposure(element.tilt, element.azimuth_deg, min(element.panes, 2) * glazed, element.shading)
        surface = _surface(
            response(slabs(layers)),
            element.tilt,
            exposure if sunlit else None,
            emissivity=GLASS_EMISSIVITY if glazed else OPAQUE_EMISSIVITY,
            sun_gain=glazed * element.g_value * (1 - element.frame_share),
            inner_laminar=(glazed and 60 <= element.tilt <= 120) * _on_glass(site),
            **_outer_side(element, site),
        )
    made[site] = surface
    return surface


def _layers_and_tilt(part: Element | InternalMass) -> tuple[tuple[Layer, ...], float]:
    if isinstance(part, Element):
        return thermal_layers(part), part.tilt
    return thermal_layers(
        Element.model_construct(id="", name=part.name, layers=(part.layer,))
    ), 180.0 if part.is_floor else 90.0


@by_identity(800)
def twin_surfaces(part: Element | InternalMass) -> tuple[Surface, Surface]:
    """Of what lies between two zones: as seen from its own, and from the far one."""
    layers, tilt_deg = _layers_and_tilt(part)
    solved = response(slabs(layers))
    return _surface(solved, tilt_deg), _surface(solved.turned(), 180 - tilt_deg)


@by_identity(200)
def inner_surfaces(part: Element | InternalMass) -> list[tuple[Surface, float]]:
    """Of what has one zone on both sides: its faces, each with how many times its area counts."""
    layers, tilt_deg = _layers_and_tilt(part)
    near, far = (response(_inner_half(each)) for each in (layers, layers[::-1]))
    if near is far and tilt_deg == 90:
        return [(_surface(near, tilt_deg), 2.0)]
    return [(_surface(near, tilt_deg), 1.0), (_surface(far, 180 - tilt_deg), 1.0)]
