"""Fronts of points that no other point beats in every objective. Lower is better."""

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.model.climate import Floats


def on_front(points: Floats) -> NDArray[np.bool_]:
    remaining = np.lexsort(points.T[::-1])
    front = np.zeros(len(points), dtype=bool)
    while len(remaining):
        best, rest = points[remaining[0]], points[remaining]
        front[remaining[(rest == best).all(axis=1)]] = True
        remaining = remaining[(rest < best).any(axis=1)]
    return front
