"""A building's hourly loads and heat balance."""

from dataclasses import dataclass

import numpy as np

from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.language import tr
from retrofit_lca.thermal.kernel import run_year
from retrofit_lca.thermal.layout import INTERNAL_GAINS, ZONE_TERMS, Year, Zone
from retrofit_lca.thermal.schedule import schedule_of
from retrofit_lca.thermal.surfaces import enclosure_of
from retrofit_lca.thermal.weather import weather_of


@dataclass(frozen=True, eq=False)
class Loads:
    heating_w: Floats
    cooling_w: Floats  # sensible
    latent_w: Floats
    air_c: Floats
    monthly_wh: Floats  # by month and the columns of `layout`; gains to the zone are positive
    surface_names: list[str]

    @property
    def yearly_kwh(self) -> tuple[float, float, float]:
        """Heating, sensible cooling, latent cooling."""
        heating, cooling, latent = self.monthly_kwh.sum(axis=1).tolist()
        return heating, cooling, latent

    @property
    def monthly_kwh(self) -> Floats:
        """By (heating, sensible cooling or latent cooling, month)."""
        return self.monthly_wh[:, :INTERNAL_GAINS].T / 1000

    def heat_balance_kwh(self) -> dict[str, tuple[float, float]]:
        """Each term over the months in which heating outweighs cooling, and over the others.

        Each column sums to zero.
        """
        heating, cooling, _ = self.monthly_kwh
        names = [
            tr("Heating"),
            tr("Cooling"),
            tr("People, lights and appliances"),
            tr("Sun through windows"),
            tr("Air change"),
            tr("Thermal bridges"),
            *self.surface_names,
        ]
        balance: dict[str, tuple[float, float]] = {}
        for name, monthly in zip(
            names, [heating, -cooling, *(self.monthly_wh[:, INTERNAL_GAINS:].T / 1000)], strict=True
        ):
            cold, warm = balance.get(name, (0.0, 0.0))
            balance[name] = (cold + monthly[heating > cooling].sum(), warm + monthly[heating <= cooling].sum())
        return balance


def simulate(building: Building) -> Loads:
    """Releases the interpreter lock while it runs, so threads simulate side by side."""
    weather = weather_of(building.climate)
    enclosure = enclosure_of(building, weather)
    zone = Zone(
        volume_m3=float(building.volume_m3),
        bridges_w_k=enclosure.bridges_w_k,
        radiant_share=float(building.usage.radiant_share),
        tolerance_k=float(building.usage.tolerance_k),
        window_opens_c=float(building.ventilation.window_opens_c),
        sun_kept=enclosure.sun_kept,
    )
    heating_w, cooling_w, latent_w, air_c = np.empty((4, HOURS))
    monthly_wh = np.zeros((13, ZONE_TERMS + enclosure.fabric.sun_row.size))
    run_year(
        enclosure.fabric,
        weather.hourly,
        schedule_of(building),
        zone,
        Year(heating_w, cooling_w, latent_w, air_c, monthly_wh),
    )
    return Loads(
        heating_w, cooling_w, latent_w, air_c, monthly_wh[:12, : ZONE_TERMS + len(enclosure.names)], enclosure.names
    )
