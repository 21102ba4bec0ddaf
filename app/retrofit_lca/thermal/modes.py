"""Heat flow through a build-up as a few decaying modes, exact for inputs held over an hour."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from retrofit_lca.model.building import Layer
from retrofit_lca.model.climate import Floats

HOUR_S = 3600.0
REFERENCE_FILM_W_M2K = 8.0
_FAST_MODE = 5.0  # decay rate x 1 h, beyond which under 1% of a mode outlives the hour
_LEAST_CAPACITY_J_M2K = 1.0  # keeps the matrix regular where layers have no mass
_MOST_SLICES = 60

Slab = tuple[float, float]  # resistance m2K/W, heat capacity J/m2K


class Response(NamedTuple):
    """Hour-mean face temperatures per unit of heat put in at the (outer, inner) faces."""

    now: Floats  # 2 x 2, to this hour's inputs
    lagged: Floats  # 2 x 2, to last hour's inputs through the fast modes
    modes: Floats  # a row per slow mode: decay, outer input, inner input, outer output, inner output


def slabs(layers: tuple[Layer, ...]) -> tuple[Slab, ...]:
    return tuple(
        (layer.resistance_m2k_w, layer.thickness_m * layer.density_kg_m3 * layer.heat_capacity_j_kgk)
        for layer in layers
    )


def _slices(build_up: tuple[Slab, ...]) -> Floats:
    """No slice is thicker than sqrt(0.5 x diffusivity x 1 h)."""
    cut = []
    for resistance, capacity in build_up:
        count = min(_MOST_SLICES, max(1, math.ceil(math.sqrt(resistance * capacity / (0.5 * HOUR_S)))))
        cut += [(resistance / count, capacity / count)] * count
    return np.array(cut)


@lru_cache(maxsize=4096)
def response(build_up: tuple[Slab, ...]) -> Response:
    """Solves C dx/dt = -K x + inputs, with nodes on the slices' interfaces and the reference film on both faces."""
    resistance, capacity = _slices(build_up).T
    conductance = 1 / resistance
    node_capacity = np.maximum(np.convolve(capacity, (0.5, 0.5)), _LEAST_CAPACITY_J_M2K)
    diagonal = np.convolve(conductance, (1.0, 1.0))
    diagonal[[0, -1]] += REFERENCE_FILM_W_M2K
    scale = node_capacity**-0.5
    symmetric = (np.diag(diagonal) - np.diag(conductance, -1)) * np.outer(scale, scale)
    rate, shapes = np.linalg.eigh(symmetric)  # reads the lower triangle
    at_faces = (shapes * scale[:, None])[[0, -1]]

    per_hour = rate * HOUR_S
    decay = np.exp(-per_hour)
    memory = (1 - decay) / per_hour  # the weight of a mode's starting value in its hour mean
    fast = per_hour > _FAST_MODE
    outputs = at_faces * (memory / rate)
    return Response(
        now=(at_faces * ((1 - memory) / rate)) @ at_faces.T,
        lagged=outputs[:, fast] @ at_faces[:, fast].T,
        modes=np.vstack((decay, at_faces * (1 - decay), outputs)).T[~fast],
    )
