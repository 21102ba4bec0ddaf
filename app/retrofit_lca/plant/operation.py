"""From loads, typed or simulated, through plant and solar panels to delivered energy."""

import math
from dataclasses import dataclass, field
from typing import Any, get_args

import numpy as np

from retrofit_lca.model.climate import HOURS, Floats
from retrofit_lca.model.language import tr
from retrofit_lca.model.project import Project
from retrofit_lca.model.records import Service
from retrofit_lca.model.words import Use, word
from retrofit_lca.plant.efficiency import follows_weather, hourly_cop
from retrofit_lca.plant.equipment import Plant
from retrofit_lca.plant.flow import Flow

Energy = Any  # kWh: an array of hours where the model gives one, or else one yearly figure
_NEEDS_PLANT = ("heating", "cooling", "hot_water")
_BARE = {use: Service(use=use) for use in get_args(Use)}


def yearly(energy: Energy) -> float:
    return float(energy.sum()) if isinstance(energy, np.ndarray) else energy


def _hourly(energy: Energy) -> Energy:
    return energy if isinstance(energy, np.ndarray) else energy / HOURS


def _scaled_to(modelled: Energy, kwh: float) -> Energy:
    return modelled * (kwh / yearly(modelled)) if yearly(modelled) > 0 else kwh


@dataclass
class Operation:
    """Built from the existing case, whose typed or metered figures calibrate the model for every scheme."""

    project: Project
    existing_modelled: dict[str, Energy]
    calibration: dict[str, float] = field(default_factory=dict)
    _typed_loads: dict[str, float] = field(default_factory=dict)
    _unconverted: dict[str, float] = field(default_factory=dict)  # metered use whose efficiency is unknown

    def __post_init__(self) -> None:
        for service in self.project.existing.services:
            modelled = self.existing_modelled.get(service.key, 0.0)
            load = self._stated_load(service, modelled)
            if load is not None and yearly(modelled) > 0:
                self.calibration[service.key] = yearly(load) / yearly(modelled)
            elif load is not None:
                self._typed_loads[service.key] = yearly(load)
            if service.metered_kwh is not None and math.isnan(yearly(self._efficiency(service, modelled))):
                self._unconverted[service.key] = service.metered_kwh

    def _efficiency(self, service: Service, load: Energy) -> Energy:
        if service.efficiency is None:
            return math.nan if service.use in _NEEDS_PLANT else 1.0
        if follows_weather(service) and isinstance(load, np.ndarray) and self.project.building:
            return hourly_cop(service, self.project.building.climate)
        return service.efficiency

    def _weather(self) -> Any:
        from retrofit_lca.thermal.weather import weather_of

        assert self.project.building is not None
        return weather_of(self.project.building.climate)

    def _stated_load(self, service: Service, modelled: Energy) -> Energy | None:
        if service.load_kwh is not None:
            return _scaled_to(modelled, service.load_kwh)
        if service.metered_kwh is None:
            return None
        shape = modelled if yearly(modelled) > 0 else 1.0
        return shape * (service.metered_kwh / yearly(shape / self._efficiency(service, shape)))

    def load(self, service: Service, modelled: dict[str, Energy], area_ratio: float) -> Energy:
        own = modelled.get(service.key, 0.0)
        stated = self._stated_load(service, own)
        if stated is not None:
            return stated
        if service.key in self._typed_loads:
            return self._typed_loads[service.key] * area_ratio
        if service.key not in modelled:
            return 0.0 if self.project.building and service.use != "other" else math.nan
        return own * self.calibration[service.key] if service.key in self.calibration else own

    def _delivered(self, service: Service, load: Energy, area_ratio: float) -> Energy:
        efficiency = self._efficiency(service, load)
        if isinstance(efficiency, float) and math.isnan(efficiency):
            if service.metered_kwh is not None:
                return service.metered_kwh
            if service.load_kwh is None and service.key in self._unconverted and service.key not in self.calibration:
                return self._unconverted[service.key] * area_ratio
            return math.nan if yearly(load) else 0.0
        return load / efficiency

    def _with_unplanted_uses(self, services: dict[str, Service], modelled: dict[str, Energy]) -> list[Service]:
        """Lights, fans and appliances run on the building's electricity.

        A building with no cooling plant is not cooled.
        """
        building = self.project.building
        complete = {use: _BARE[use] for use in modelled if use != "cooling"} | services
        return [
            service.model_copy(update={"carrier": building.electricity})
            if building and service.carrier is None and service.use not in _NEEDS_PLANT
            else service
            for service in complete.values()
        ]

    def flows(self, plant: Plant, modelled: dict[str, Energy], area_ratio: float = 1.0) -> list[Flow]:
        """`area_ratio` scales the loads that a case takes over from the existing case's typed ones."""
        services = plant.services
        flows: list[Flow] = []
        electric_use: list[Energy] = []
        generated: list[tuple[str, float, Energy]] = []
        grid = self._grid(services)
        for service in self._with_unplanted_uses(services, modelled):
            load = self.load(service, modelled, area_ratio)
            delivered, name = self._delivered(service, load, area_ratio), service.name or word(service.use)
            flows.append(Flow(service.use, name, service.carrier, yearly(delivered), load_kwh=yearly(load)))
            if service.use == "hot_water" and plant.collectors and yearly(load) > 0:
                shares = _solar_fractions([array.hourly_kwh(self._weather()) for array in plant.collectors], load)
                for array, share in zip(plant.collectors, shares, strict=True):
                    saved_kwh = yearly(_hourly(delivered) * share)
                    flows.append(Flow("hot_water", array.name, service.carrier, -saved_kwh, array.ageing_per_year))
                delivered = _hourly(delivered) * (1 - shares.sum(axis=0))
            if service.carrier and (service.carrier == grid or self._is_electricity(service.carrier)):
                electric_use.append(delivered)
            if service.plant == "chp" and service.electrical_efficiency:
                generated.append((tr("{name}, electricity", name=name), 0.0, delivered * service.electrical_efficiency))
        generated += [(each.name, each.ageing_per_year, each.hourly_kwh(self._weather())) for each in plant.generators]
        return flows + _self_use_and_export(generated, electric_use, grid)

    def _is_electricity(self, carrier: str) -> bool:
        return self.project.entries[carrier].category == "Electricity"

    def _grid(self, services: dict[str, Service]) -> str | None:
        if self.project.building:
            return self.project.building.electricity
        return next(
            (
                service.carrier
                for service in services.values()
                if service.carrier and self._is_electricity(service.carrier)
            ),
            None,
        )


def _solar_fractions(collected_kwh: list[Floats], demand: Energy) -> Floats:
    """By (array, hour): the share of the hot water that each meets. They fill one tank, which holds one day."""
    daily_collected = np.array(collected_kwh).reshape(-1, 365, 24).sum(axis=2)
    daily_demand = (_hourly(demand) * np.ones(HOURS)).reshape(365, 24).sum(axis=1)
    return np.repeat(daily_collected / np.maximum(np.maximum(daily_demand, daily_collected.sum(axis=0)), 1e-12), 24, 1)


def _self_use_and_export(
    generated: list[tuple[str, float, Energy]], electric_use: list[Energy], grid: str | None
) -> list[Flow]:
    """Hour by hour, what is generated first meets the building's own use, each source in proportion."""
    if not generated:
        return []
    flows: list[Flow] = []
    demand, supply = sum(map(_hourly, electric_use), np.zeros(HOURS)), sum(_hourly(made) for _, _, made in generated)
    used_share = np.minimum(1.0, demand / np.maximum(supply, 1e-12))
    for name, ageing, made in generated:
        used = _hourly(made) * used_share
        flows.append(Flow("generation", name, grid, -yearly(used), ageing))
        flows.append(
            Flow(
                "generation",
                tr("{name}, exported", name=name),
                grid,
                -yearly(_hourly(made) - used),
                ageing,
                exported=True,
            )
        )
    return flows
