"""A building's hourly loads and heat balance."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.model.building import Building
from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.language import tr
from retrofit_lca.thermal.enclosure import enclosure_of
from retrofit_lca.thermal.kernel import run_year, run_years
from retrofit_lca.thermal.layout import BATCH, INTERNAL_GAINS, ZONE_TERMS, Year, aligned_zeros
from retrofit_lca.thermal.plan import Space, plan_of
from retrofit_lca.thermal.schedule import schedule_of
from retrofit_lca.thermal.site import Site
from retrofit_lca.thermal.weather import weather_of


class ZoneLoads(NamedTuple):
    space: Space
    heating_kwh: float
    cooling_kwh: float  # sensible
    air_c: NDArray[np.float32]
    radiant_c: NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class Loads:
    heating_w: Floats
    cooling_w: Floats  # sensible
    latent_w: Floats
    monthly_wh: Floats  # by month and the columns of `layout`; gains to the rooms are positive
    surface_names: list[str]
    zones: list[ZoneLoads]

    @property
    def air_c(self) -> Floats:
        """The mean of the rooms, by floor area."""
        rooms = [zone for zone in self.zones if zone.space.in_floor_area]
        return np.average([zone.air_c for zone in rooms], 0, [zone.space.floor_area_m2 for zone in rooms])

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


class _Run:
    def __init__(self, building: Building) -> None:
        weather, plan = weather_of(building.climate), plan_of(building)
        self._spaces, (fabric, self._lanes) = plan.spaces, enclosure_of(plan, Site.of(building), weather)
        heating_w, cooling_w, latent_w = np.empty((3, HOURS))
        air_c, radiant_c = np.empty((2, len(plan.spaces), HOURS), np.float32)
        year = Year(
            heating_w, cooling_w, latent_w, air_c, radiant_c, aligned_zeros(13, ZONE_TERMS + fabric.sun_row.size)
        )
        self.arguments = (fabric, weather.hourly, schedule_of(plan.spaces, fabric.zones), year)

    def loads(self) -> Loads:
        fabric, _, _, year = self.arguments
        heating_kwh, cooling_kwh = fabric.zones["heating_wh"] / 1000, fabric.zones["cooling_wh"] / 1000
        return Loads(
            year.heating_w,
            year.cooling_w,
            year.latent_w,
            year.monthly_wh[:12, [*range(ZONE_TERMS), *(ZONE_TERMS + lane for lane in self._lanes)]],
            list(self._lanes.values()),
            list(map(ZoneLoads, self._spaces, heating_kwh, cooling_kwh, year.air_c, year.radiant_c)),
        )


def simulate(building: Building) -> Loads:
    """Releases the interpreter lock while it runs, so threads simulate side by side."""
    run = _Run(building)
    run_year(*run.arguments)
    return run.loads()


def simulate_each(buildings: Sequence[Building]) -> list[Loads]:
    """A full batch runs in one call, so that threads seldom have to pass the interpreter between their cores."""
    if len(buildings) != BATCH:
        return list(map(simulate, buildings))
    runs = [_Run(building) for building in buildings]
    run_years(tuple(run.arguments for run in runs))
    return [run.loads() for run in runs]
