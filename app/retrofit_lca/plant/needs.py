"""What a simulated building asks of its plant. The engine is imported only when there is a building."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import HOURS
from retrofit_lca.thermal.schedule import other_needs_kwh
from retrofit_lca.thermal.steady import HeatLoss, design_heat_loss
from retrofit_lca.thermal.weather import DESIGN_SHARE, Weather, weather_of

if TYPE_CHECKING:
    from retrofit_lca.thermal.loads import Loads

Energy = Any  # kWh: an array of hours where the model gives one, or else one yearly figure


def yearly(energy: Energy) -> float:
    return float(energy.sum()) if isinstance(energy, np.ndarray) else energy


def hourly(energy: Energy) -> Energy:
    return energy if isinstance(energy, np.ndarray) else energy / HOURS


@dataclass(frozen=True, eq=False)
class Simulated:
    building: Building
    loads: "Loads"
    variants: dict[object, "Simulated"] = field(default_factory=dict)  # its later states, kept as long as it is

    def needs_kwh(self, hourly: bool = True) -> dict[str, Energy]:
        """Useful energy by use, for each hour or for the year. Cooling includes drying the air."""
        loads = self.loads
        heating, cooling, latent = (loads.heating_w, loads.cooling_w, loads.latent_w) if hourly else loads.yearly_kwh
        scale = 0.001 if hourly else 1.0
        thermal = {"heating": heating * scale, "cooling": (cooling + latent) * scale}
        return thermal | other_needs_kwh(self.building, hourly)

    @property
    def weather(self) -> Weather:
        return weather_of(self.building.climate)

    @property
    def heat_loss(self) -> HeatLoss:
        return design_heat_loss(self.building)

    @cached_property
    def cooling_load_kw(self) -> float:
        """Sensible and latent, exceeded in 0.4% of the hours."""
        rank = round(HOURS * (1 - DESIGN_SHARE))
        return float(np.partition(self.loads.cooling_w + self.loads.latent_w, rank)[rank]) / 1000

    @cached_property
    def heated_share(self) -> float:
        """Of the year's hours."""
        return np.count_nonzero(self.loads.heating_w) / HOURS
