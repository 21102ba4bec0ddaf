"""The COP and capacity of heat pumps, split units and chillers.

The constants are least-squares fits to the medians of the Heat Pump KEYMARK certificates, and to the metered systems
of HeatpumpMonitor.org. Split units and chillers, for which we have no such points, borrow the air-source curve.
"""

from typing import Any

import numpy as np

from retrofit_lca.model.air import KELVIN

Numbers = Any  # one figure, or one for each hour

# COP = share x T / (lift + gap x output) x (1 - fall x lift), where output is a share of that at -7 °C.
_CARNOT_SHARE, _EXCHANGER_GAP_K, _FALL_PER_K = 0.668, 22.4, 0.0035
_GROUND_CARNOT_SHARE, _GROUND_GAP_K = 0.565, 5.9
LEAST_OUTPUT = 0.5  # the median unit turns down no further, and then cycles
_CYCLING_FACTOR = 0.9  # Cd, the default of EN 14825
FIELD_FACTOR = 0.865  # metered over certified, at the same temperatures and load: pumps, standby and frost
_CAPACITY_PER_K, _CAPACITY_AT_C = 0.023, -7.0
_MOST_CAPACITY, _STOPS_BELOW_C, _LEAST_LIFT_K = 1.3, -25.0, 10.0  # assumptions


def air_source_cop(outdoor_c: Numbers, flow_c: Numbers, output: Numbers) -> Numbers:
    """Of the median certified unit, running steadily."""
    return _by_lift(flow_c, flow_c - outdoor_c, output)


def cooling_cop(outdoor_c: Numbers, coil_c: float, output: Numbers) -> Numbers:
    """Only its shape counts: it is scaled to a unit's rating."""
    return _by_lift(coil_c, outdoor_c - coil_c, output)


def _by_lift(useful_c: Numbers, lift_k: Numbers, output: Numbers) -> Numbers:
    lift_k = np.maximum(lift_k, _LEAST_LIFT_K)
    return _CARNOT_SHARE * (useful_c + KELVIN) * (1 - _FALL_PER_K * lift_k) / (lift_k + _EXCHANGER_GAP_K * output)


def ground_source_cop(brine_c: float, flow_c: Numbers) -> Numbers:
    """Of the median certified unit."""
    return _GROUND_CARNOT_SHARE * (flow_c + KELVIN) / (np.maximum(flow_c - brine_c, _LEAST_LIFT_K) + _GROUND_GAP_K)


def cycling(output: Numbers) -> Numbers:
    """The share of the steady COP that is left."""
    running = np.clip(output / LEAST_OUTPUT, 0.05, 1.0)
    return running / (_CYCLING_FACTOR * running + 1 - _CYCLING_FACTOR)


def air_source_capacity(outdoor_c: Numbers) -> Numbers:
    """As a share of that at -7 °C."""
    share = np.minimum(1 + _CAPACITY_PER_K * (outdoor_c - _CAPACITY_AT_C), _MOST_CAPACITY)
    return share * (outdoor_c >= _STOPS_BELOW_C)
