"""Turns a building's elements and internal mass into the kernel's table of surfaces."""

import math
from typing import Any, NamedTuple

import numpy as np

from retrofit_lca.model.building import Building, Element, InternalMass
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.memo import by_identity
from retrofit_lca.thermal import kernel
from retrofit_lca.thermal.buildup import excess_conductance_w_k, soil_resistance_m2k_w, thermal_layers
from retrofit_lca.thermal.exposure import Exposure
from retrofit_lca.thermal.modes import Slab, response, slabs

OPAQUE_EMISSIVITY, GLASS_EMISSIVITY = 0.9, 0.84
INSIDE_ABSORPTANCE = 0.6
OPAQUE_ROUGHNESS, GLASS_ROUGHNESS = 1.67, 1.0
UPRIGHT, UNSTABLE, STABLE = 1.31, 1.52, 0.76  # c in h = c dT^(1/3)
_BOUNDARIES = {"air": kernel.AIR, "ground": kernel.GROUND, "unheated": kernel.UNHEATED}
_COLUMN = {name: index for index, name in enumerate(kernel.SURFACE.names or ())}


class Piece(NamedTuple):
    """What depends on one element alone, so that schemes and search candidates can share it."""

    name: str
    row: bytes
    modes: Floats
    area_m2: float
    is_floor: bool = False
    escape: float = 0.0  # the share of diffuse light from the room that leaves through it
    excess_w_k: float = 0.0


class Surfaces(NamedTuple):
    names: list[str]
    table: Any
    modes: Floats
    exposures: tuple[Exposure, ...]
    sun_kept: float
    bridges_w_k: float


def _convection_factors(facing_up: float) -> tuple[float, float]:
    """For a face warmer and colder than the air; `facing_up` is the upward part of its normal."""
    unstable, stable = (UPRIGHT + abs(facing_up) * (flat - UPRIGHT) for flat in (UNSTABLE, STABLE))
    return (unstable, stable) if facing_up > 0 else (stable, unstable)


def _row(build_up: tuple[Slab, ...], tilt_deg: float, **fields: float) -> tuple[bytes, Floats]:
    solved, facing_up = response(build_up), math.cos(math.radians(tilt_deg))
    fields["outer_warm"], fields["outer_cold"] = _convection_factors(facing_up)
    fields["inner_warm"], fields["inner_cold"] = _convection_factors(-facing_up)
    fields["sky_view"] = ((1 + facing_up) / 2) ** 1.5  # sky near the horizon is at air temperature
    (fields["now_oo"], fields["now_oi"]), (_, fields["now_ii"]) = solved.now.tolist()
    (fields["lag_oo"], fields["lag_oi"]), (_, fields["lag_ii"]) = solved.lagged.tolist()
    return np.array([tuple(fields.get(name, 0) for name in _COLUMN)], kernel.SURFACE).tobytes(), solved.modes


@by_identity(20_000)
def _element_piece(element: Element) -> Piece:
    glazed = element.kind == "window"
    gain = element.g_value * (1 - element.frame_share) if glazed else 0.0
    row, modes = _row(
        slabs(thermal_layers(element)),
        element.tilt,
        area_m2=element.area_m2,
        boundary=_BOUNDARIES[element.faces],
        behind=1 / soil_resistance_m2k_w(element) if element.faces == "ground" else element.unheated_factor,
        absorptance=0.0 if glazed else element.absorptance,
        emissivity=GLASS_EMISSIVITY if glazed else OPAQUE_EMISSIVITY,
        roughness=GLASS_ROUGHNESS if glazed else OPAQUE_ROUGHNESS,
        aperture_m2=element.area_m2 * gain,
    )
    return Piece(
        element.name, row, modes, element.area_m2, element.kind == "floor", gain, excess_conductance_w_k(element)
    )


@by_identity(1000)
def _mass_pieces(mass: InternalMass) -> list[Piece]:
    """Two faces, each of half the thickness with no heat crossing the middle."""
    ((resistance, capacity),) = slabs((mass.layer,))
    faces = [(180.0, mass.area_m2), (0.0, mass.area_m2)] if mass.is_floor else [(90.0, 2 * mass.area_m2)]
    return [
        Piece(
            mass.name,
            *_row(
                ((resistance / 2, capacity / 2),),
                tilt_deg,
                area_m2=area_m2,
                boundary=kernel.ADIABATIC,
                emissivity=OPAQUE_EMISSIVITY,
            ),
            area_m2,
            tilt_deg == 180,
        )
        for tilt_deg, area_m2 in faces
    ]


def _radiant_factors(areas_m2: list[float], emissivities: list[float]) -> list[float]:
    """Carroll's view factors to the mean radiant node, in series with each face's own emissivity."""
    views = [1.0] * len(areas_m2)
    for _ in range(6):
        total = sum(area * view for area, view in zip(areas_m2, views, strict=True))
        # The cap is for shapes that are no enclosure, where one face outweighs all the others.
        views = [1 / (1 - min(0.5, area * view / total)) for area, view in zip(areas_m2, views, strict=True)]
    return [
        1 / (1 / view + (1 - emissivity) / emissivity) for view, emissivity in zip(views, emissivities, strict=True)
    ]


def _sun_shares_per_m2(pieces: list[Piece]) -> tuple[list[float], float]:
    """Sun strikes the floors first; what they reflect is absorbed by area or leaves through the windows."""
    floor_m2 = sum(piece.area_m2 for piece in pieces if piece.is_floor)
    first = INSIDE_ABSORPTANCE if floor_m2 else 0.0
    sink_m2 = sum(piece.area_m2 * (piece.escape or INSIDE_ABSORPTANCE) for piece in pieces)
    scattered = (1 - first) * INSIDE_ABSORPTANCE / sink_m2
    shares = [(0.0 if piece.escape else scattered) + (first / floor_m2 if piece.is_floor else 0.0) for piece in pieces]
    return shares, sum(share * piece.area_m2 for share, piece in zip(shares, pieces, strict=True))


def _exposure(element: Element, building_height_m: float) -> Exposure:
    height_m = element.height_m or building_height_m * (1.0 if element.kind == "roof" else 0.5)
    return Exposure(
        element.tilt,
        element.azimuth_deg,
        height_m,
        min(element.panes, 2) if element.kind == "window" else 0,
        element.shading,
    )


def surfaces_of(building: Building) -> Surfaces:
    pieces = [_element_piece(element) for element in building.elements]
    pieces += [piece for mass in building.internal_mass for piece in _mass_pieces(mass)]
    table = np.frombuffer(bytearray().join(piece.row for piece in pieces), kernel.SURFACE)
    rows: dict[Exposure, int] = {}
    height_m = building.storeys * building.storey_height_m
    table["exposure"][: len(building.elements)] = [
        rows.setdefault(_exposure(element, height_m), len(rows) + 1) if element.faces == "air" else 0
        for element in building.elements
    ]
    counts = [len(piece.modes) for piece in pieces]
    table["end_mode"] = np.cumsum(counts)
    table["first_mode"] = table["end_mode"] - counts
    table["radiant_factor"] = _radiant_factors([piece.area_m2 for piece in pieces], table["emissivity"].tolist())
    table["sun_share_per_m2"], sun_kept = _sun_shares_per_m2(pieces)
    bridges_w_k = sum(bridge.length_m * bridge.psi_w_mk for bridge in building.bridges) + sum(
        piece.excess_w_k for piece in pieces
    )
    modes = np.ascontiguousarray(np.concatenate([piece.modes for piece in pieces]))
    return Surfaces([piece.name for piece in pieces], table, modes, tuple(rows), sun_kept, float(bridges_w_k))
