"""Heat flow through a build-up as a few decaying modes, exact for inputs held over an hour."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from retrofit_lca.model.building import Layer
from retrofit_lca.model.climate import Floats
from retrofit_lca.thermal.layout import MOST_MODES

HOUR_S = 3600.0
REFERENCE_FILM_W_M2K = 8.0
_FAST_MODE = 2.0  # decay rate x 1 h. What is left of a faster mode after two hours, under 2%, is counted early
_LEAST_CAPACITY_J_M2K = 1.0  # keeps the matrix regular where layers have no mass
_MOST_SLICES = 60

Slab = tuple[float, float]  # resistance m2K/W, heat capacity J/m2K


class Response(NamedTuple):
    """Hour-mean face temperatures per unit of heat put in at the (outer, inner) faces."""

    immediate: tuple[float, float, float]  # to this hour's inputs: outer on outer, across, inner on inner
    lagged: tuple[float, float, float]  # likewise to last hour's inputs, through the fast modes
    modes: Floats  # a row per slow mode: decay, gain, and its shape at the outer and the inner face

    def turned(self) -> "Response":
        """Of the same build-up seen from its other side."""
        return Response(self.immediate[::-1], self.lagged[::-1], self.modes[:, (0, 1, 3, 2)])


def slabs(layers: tuple[Layer, ...]) -> tuple[Slab, ...]:
    return tuple(
        (layer.resistance_m2k_w, layer.thickness_m * layer.density_kg_m3 * layer.heat_capacity_j_kgk)
        for layer in layers
    )


def _network(build_up: tuple[Slab, ...]) -> tuple[list[float], list[float]]:
    """The conductance of each slice and the capacity of each node between them.

    No slice is thicker than sqrt(0.5 x diffusivity x 1 h).
    """
    conductances, capacities = [], [0.0]
    for resistance, capacity in build_up:
        count = min(_MOST_SLICES, max(1, math.ceil(math.sqrt(resistance * capacity / (0.5 * HOUR_S)))))
        conductances += [count / resistance] * count
        capacities[-1] += capacity / count / 2
        capacities += [capacity / count] * (count - 1) + [capacity / count / 2]
    return conductances, [max(capacity, _LEAST_CAPACITY_J_M2K) for capacity in capacities]


def _eigenmodes(build_up: tuple[Slab, ...]) -> Iterator[tuple[float, float, float]]:
    """Of C dx/dt = -K x, with the reference film on both faces: each mode's rate, and its size at the two faces."""
    conductances, capacities = _network(build_up)
    links, roots = [REFERENCE_FILM_W_M2K, *conductances, REFERENCE_FILM_W_M2K], [math.sqrt(each) for each in capacities]
    size = len(capacities)
    symmetric = np.zeros(size * size)
    symmetric[:: size + 1] = [(links[node] + links[node + 1]) / capacities[node] for node in range(size)]
    symmetric[size :: size + 1] = [-conductances[node] / (roots[node] * roots[node + 1]) for node in range(size - 1)]
    rates, shapes = np.linalg.eigh(symmetric.reshape(size, size))  # reads the lower triangle
    return zip(rates.tolist(), (shapes[0] / roots[0]).tolist(), (shapes[-1] / roots[-1]).tolist(), strict=True)


def _add_couplings(sums: list[float], outer: float, inner: float, weight: float) -> None:
    sums[0] += weight * outer * outer
    sums[1] += weight * outer * inner
    sums[2] += weight * inner * inner


@lru_cache(maxsize=256)
def response(build_up: tuple[Slab, ...]) -> Response:
    immediate, lagged = [0.0] * 3, [0.0] * 3
    slow: list[tuple[float, ...]] = []
    for rate, outer, inner in _eigenmodes(build_up):
        per_hour = rate * HOUR_S
        decay = math.exp(-per_hour)
        memory = (1 - decay) / per_hour  # the weight of a mode's starting value in its hour mean
        _add_couplings(immediate, outer, inner, (1 - memory) / rate)
        if per_hour > _FAST_MODE or len(slow) == MOST_MODES:  # the slowest come first
            _add_couplings(lagged, outer, inner, memory / rate)
        else:
            slow.append((decay, (1 - decay) * memory / rate, outer, inner))
    return Response(
        (immediate[0], immediate[1], immediate[2]), (lagged[0], lagged[1], lagged[2]), np.array(slow).reshape(-1, 4)
    )
