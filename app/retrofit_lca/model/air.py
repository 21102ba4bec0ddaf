"""Properties of moist air and of the sky, shared by the weather reader and the hourly model."""

import numpy as np

from retrofit_lca.model.climate import Floats

KELVIN = 273.15
STEFAN_BOLTZMANN = 5.670374e-8
SEA_LEVEL_PA = 101_325.0
DRY_AIR_J_KGK = 287.05
AIR_HEAT_CAPACITY_J_KGK = 1006.0
ROOM_C = 20.0  # wherever a rule needs a room's temperature and has no hourly one


def pressure_at_pa(elevation_m: float) -> float:
    """The standard atmosphere."""
    return float(SEA_LEVEL_PA * (1 - 2.25577e-5 * elevation_m) ** 5.2559)


def saturation_pa(temperature_c: Floats) -> Floats:
    """Magnus's formula, over water."""
    return 611.2 * np.exp(17.62 * temperature_c / (243.12 + temperature_c))


def humidity_ratio(vapour_pa: Floats, pressure_pa: Floats) -> Floats:
    return 0.622 * vapour_pa / np.maximum(pressure_pa - vapour_pa, 1.0)


def sky_infrared_w_m2(dry_bulb_c: Floats, dew_point_c: Floats, cloud_tenths: Floats) -> Floats:
    """Clark and Allen's clear-sky emissivity with Walton's cloud correction."""
    clear = 0.787 + 0.764 * np.log((dew_point_c + KELVIN) / 273.0)
    cloudy = 1 + 0.0224 * cloud_tenths - 0.0035 * cloud_tenths**2 + 0.00028 * cloud_tenths**3
    return clear * cloudy * STEFAN_BOLTZMANN * (dry_bulb_c + KELVIN) ** 4
