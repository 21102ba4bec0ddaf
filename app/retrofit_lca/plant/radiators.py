"""The flow temperature that radiators need. Their output goes with the water's mean excess to the power of 1.3."""

from functools import lru_cache

import numpy as np

from retrofit_lca.model.air import ROOM_C
from retrofit_lca.model.building import Radiators
from retrofit_lca.model.climate import Floats
from retrofit_lca.thermal.weather import Weather

EXPONENT = 1.3
_RATED_EXCESS_K = 50.0  # as catalogues state their output
_HALF_DROP_K = 2.5  # assumption: from the flow to the mean, at the design load
_COOLEST_FLOW_C = 25.0


def _excess_k(flow_c: float) -> float:
    return flow_c - _HALF_DROP_K - ROOM_C


def rated_kw(radiators: Radiators, heat_loss_kw: float) -> float:
    """The catalogue output of radiators that meet this loss."""
    return float(heat_loss_kw * (_RATED_EXCESS_K / _excess_k(radiators.flow_c)) ** EXPONENT)


def design_flow_c(radiators: Radiators, duty_share: float) -> float:
    """`duty_share` is the heat asked of each m² of radiator, as a share of what the existing building asks."""
    return max(
        _COOLEST_FLOW_C, ROOM_C + _HALF_DROP_K + _excess_k(radiators.flow_c) * float(duty_share ** (1 / EXPONENT))
    )


@lru_cache(maxsize=16)
def _excess_shares(weather: Weather, design_outdoor_c: float) -> Floats:
    return np.clip((ROOM_C - weather.hourly.air_c) / (ROOM_C - design_outdoor_c), 0, 1) ** (1 / EXPONENT)


def heating_curve_c(weather: Weather, design_outdoor_c: float, flow_c: float, careful: bool) -> Floats:
    """By hour. A typical installation makes half of the fall that mild weather allows, which is an assumption."""
    fall_k = (flow_c - ROOM_C) * (1 - _excess_shares(weather, design_outdoor_c))
    return np.maximum(_COOLEST_FLOW_C, flow_c - (fall_k if careful else fall_k / 2))
