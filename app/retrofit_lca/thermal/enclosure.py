"""Puts each zone's surfaces into the kernel's tables."""

import itertools
import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from retrofit_lca.model.building import Element
from retrofit_lca.thermal.buildup import excess_conductance_w_k
from retrofit_lca.thermal.exposure import Exposure, NextDoor, sun_table
from retrofit_lca.thermal.layout import (
    FIRST_MODE_ROW,
    LANES,
    LINK,
    MODE_PROPERTIES,
    MOST_MODES,
    OWN_PROPERTIES,
    ROOM_PROPERTIES,
    SURFACES,
    ZONE,
    Fabric,
    aligned_zeros,
)
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.plan import Plan
from retrofit_lca.thermal.site import Site, leaks_of
from retrofit_lca.thermal.surfaces import Surface, inner_surfaces, outer_surface, twin_surfaces
from retrofit_lca.thermal.weather import Weather

INSIDE_ABSORPTANCE = 0.6
_PATCH_PER_WINDOW = 2.0  # assumption: the floor that a winter sun, 27° high, needs for each m² of window


class _Face(NamedTuple):
    name: str
    surface: Surface
    area_m2: float
    twin: tuple[int, int] | None = None  # the far zone, and the place of the other face among its faces
    air_m3_s: float = 0.0


class Enclosure(NamedTuple):
    fabric: Fabric
    lanes: dict[int, str]  # the name of each lane that counts in the heat balance


@lru_cache(maxsize=256)
def radiant_factors(faces: tuple[tuple[float, float], ...]) -> list[float]:
    """Carroll's view factors to the mean radiant node, in series with each face's (area, emissivity)."""
    views = [1.0] * len(faces)
    for _ in range(6):
        seen = [area_m2 * view for (area_m2, _), view in zip(faces, views, strict=True)]
        total = sum(seen)
        views = [1 / (1 - min(0.5, each / total)) for each in seen]  # capped for shapes that are no enclosure
    return [1 / (1 / view + (1 - emissivity) / emissivity) for view, (_, emissivity) in zip(views, faces, strict=True)]


def _sun_shares_per_m2(faces: list[_Face]) -> list[float]:
    """Sun strikes the floor first, and the walls where the room is too shallow for its patch.

    What they reflect is absorbed by area or leaves through the windows.
    """
    areas_m2 = {"floor": 0.0, "wall": 0.0, "window": 0.0, "ceiling": 0.0}
    for face in faces:
        areas_m2[face.surface.role] += face.area_m2
    on_floor = min(1.0, areas_m2["floor"] / max(_PATCH_PER_WINDOW * areas_m2["window"], 1e-9))
    first = {
        role: INSIDE_ABSORPTANCE * share
        for role, share in (("floor", on_floor), ("wall", 1 - on_floor))
        if areas_m2[role]
    }
    absorbing_m2 = sum(face.area_m2 * (face.surface.escape or INSIDE_ABSORPTANCE) for face in faces)
    return [
        (0.0 if surface.escape else (1 - sum(first.values())) * INSIDE_ABSORPTANCE / absorbing_m2)
        + first.get(surface.role, 0.0) / areas_m2[surface.role]
        for _, surface, *_ in faces
    ]


def _faces_by_space(plan: Plan, site: Site) -> list[list[_Face]]:
    faces: list[list[_Face]] = [[] for _ in plan.spaces]
    for part, share, near, far in plan.pieces:
        area_m2 = share * part.area_m2
        if far is None:
            assert isinstance(part, Element)
            faces[near].append(_Face(part.name, outer_surface(part, site), area_m2))
        elif far == near:
            faces[near] += [_Face(part.name, surface, count * area_m2) for surface, count in inner_surfaces(part)]
        else:
            air_m3_s = share * part.air_m3_h / HOUR_S if isinstance(part, Element) else 0.0
            twins = (far, len(faces[far])), (near, len(faces[near]))
            for space, surface, twin in zip((near, far), twin_surfaces(part), twins, strict=True):
                faces[space].append(_Face(part.name, surface, area_m2, twin, air_m3_s))
    return faces


def _bridges_w_k(plan: Plan) -> list[float]:
    bridges_w_k = list(plan.bridges_w_k)
    for part, share, near, _ in plan.pieces:
        if isinstance(part, Element) and part.u_value and part.faces == "air":
            bridges_w_k[near] += share * excess_conductance_w_k(part)
    return bridges_w_k


def enclosure_of(plan: Plan, site: Site, weather: Weather) -> Enclosure:
    by_space = _faces_by_space(plan, site)
    first_groups = [0, *itertools.accumulate(math.ceil(len(faces) / LANES) for faces in by_space)]
    count = first_groups[-1]
    groups = aligned_zeros(count, SURFACES.itemsize // (8 * LANES), LANES)
    properties = groups[:, : len(OWN_PROPERTIES + ROOM_PROPERTIES)]
    modes = groups[:, FIRST_MODE_ROW:].reshape(count, -1, MOST_MODES, LANES)
    mode_count, sun_row = [0] * count, np.zeros((count, LANES), np.uint32)
    exposures: dict[Exposure | NextDoor, int] = {}
    links, first_links, sun_kept, lanes = [], [0], [], {}
    in_balance = [space.usage is not None for space in plan.spaces]
    for space, faces in enumerate(by_space):
        radiant = radiant_factors(tuple((face.area_m2, face.surface.emissivity) for face in faces))
        sun = _sun_shares_per_m2(faces)
        for place, (name, surface, area_m2, twin, air_m3_s) in enumerate(faces):
            number, lane = divmod(first_groups[space] * LANES + place, LANES)
            properties[number, :, lane] = [*surface.properties, area_m2, radiant[place], sun[place]]
            modes[number, : len(MODE_PROPERTIES), : len(surface.modes), lane] = surface.modes.T
            mode_count[number] = max(mode_count[number], len(surface.modes))
            if surface.exposure:
                sun_row[number, lane] = exposures.setdefault(surface.exposure, len(exposures) + 1)
            if twin:
                far_lane = divmod(first_groups[twin[0]] * LANES + twin[1], LANES)
                links.append((number, lane, *far_lane, twin[0], air_m3_s, 0, 0, 0, 0, 0))
            if in_balance[space]:
                lanes[number * LANES + lane] = name
        first_links.append(len(links))
        sun_kept.append(sum(share * face.area_m2 for share, face in zip(sun, faces, strict=True)))
    zones = np.zeros(len(by_space), ZONE)
    zones["first_group"], zones["end_group"] = first_groups[:-1], first_groups[1:]
    zones["first_link"], zones["end_link"] = first_links[:-1], first_links[1:]
    zones["volume_m3"] = [space.volume_m3 for space in plan.spaces]
    leaks = [leaks_of(space.ventilation, space.volume_m3, site) for space in plan.spaces]
    zones["stack_leaks"], zones["wind_leaks"] = zip(*leaks, strict=True)
    zones["bridges_w_k"], zones["sun_kept"], zones["in_balance"] = _bridges_w_k(plan), sun_kept, in_balance
    fabric = Fabric(
        zones,
        np.array(links, LINK),
        np.frombuffer(groups.data, SURFACES),
        np.array(mode_count, np.uint32),
        sun_row,
        sun_table(weather, tuple(exposures)),
    )
    return Enclosure(fabric, lanes)
