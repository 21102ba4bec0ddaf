"""A building's surroundings: what they do to the wind, and the air that then leaks through it."""

import math
from typing import NamedTuple

import numpy as np

from retrofit_lca.model.air import ROOM_C, SEA_LEVEL_PA, pressure_at_pa
from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.usage import Ventilation
from retrofit_lca.thermal.modes import HOUR_S
from retrofit_lca.thermal.weather import weather_of

# The wind profile's exponent and depth in m, as EnergyPlus has them. Weather stations stand in the open.
_PROFILES = {"open": (0.14, 270.0), "suburban": (0.22, 370.0), "city": (0.33, 460.0)}
_STATION_M = 10.0
# The LBL model (ASHRAE Fundamentals, second-hand), in (L/s)2 per cm4 and K or (m/s)2, for one to three storeys.
# That the terrains are its shelter classes 2, 4 and 5 is an assumption.
_STACK = (0.000145, 0.000290, 0.000435)
_WIND = {
    "open": (0.000246, 0.000325, 0.000382),
    "suburban": (0.000104, 0.000137, 0.000161),
    "city": (0.000032, 0.000042, 0.000049),
}
_FLOW_EXPONENT, _REFERENCE_PA, _AIR_KG_M3 = 0.65, 4.0, 1.2


class Site(NamedTuple):
    terrain: str
    storeys: int
    height_m: float
    soil_w_mk: float = 2.0
    mean_wind_m_s: float = 5.0
    pressure_pa: float = SEA_LEVEL_PA

    @classmethod
    def of(cls, building: Building) -> "Site":
        return cls(
            building.terrain,
            building.storeys,
            building.storeys * building.storey_height_m,
            building.soil_conductivity_w_mk,
            weather_of(building.climate).mean_wind_m_s,
            pressure_at_pa(building.climate.elevation_m),
        )

    def wind_ratio(self, height_m: float) -> float:
        """The speed at this height over the weather station's."""
        (station_exponent, station_depth_m), (exponent, depth_m) = _PROFILES["open"], _PROFILES[self.terrain]
        return float((station_depth_m / _STATION_M) ** station_exponent * (height_m / depth_m) ** exponent)


class Leaks(NamedTuple):
    """The flow in m3/s is sqrt(stack x temperature difference + wind x speed^2)."""

    stack: float
    wind: float

    def flow_m3_s(self, outdoor_c: Floats | float, wind_m_s: Floats | float) -> Floats:
        """With the rooms at 20 °C."""
        return np.asarray(np.sqrt(self.stack * np.abs(ROOM_C - outdoor_c) + self.wind * wind_m_s**2))


def leaks_of(air: Ventilation, volume_m3: float, site: Site) -> Leaks:
    """Floors part the stack of a taller building, so it counts as three storeys."""
    reference_m3_s = (air.n50 or 0.0) * volume_m3 / HOUR_S * (_REFERENCE_PA / 50) ** _FLOW_EXPONENT
    leakage_area_cm2 = 1e4 * reference_m3_s / math.sqrt(2 * _REFERENCE_PA / _AIR_KG_M3)
    scale, height = (leakage_area_cm2 / 1000) ** 2, min(site.storeys, 3) - 1
    return Leaks(scale * _STACK[height], scale * _WIND[site.terrain][height])


def mean_leakage_ach(air: Ventilation, building: Building) -> float:
    """Over the year."""
    if air.n50 is None:
        return air.infiltration_ach
    hourly, leaks = weather_of(building.climate).hourly, leaks_of(air, 1.0, Site.of(building))
    return float(HOUR_S * leaks.flow_m3_s(hourly.air_c, hourly.wind_m_s).mean())
