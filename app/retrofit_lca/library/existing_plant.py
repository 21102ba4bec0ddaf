"""The plant of a quick start: its services, its equipment in whole pieces, and its refrigerant."""

from typing import Any

from retrofit_lca.inventory.simulation import simulate_with
from retrofit_lca.library.building_types import HEATING, Heating
from retrofit_lca.library.materials import material_fields
from retrofit_lca.library.measures import todays_efficiency
from retrofit_lca.model.building import Building
from retrofit_lca.model.editing import Lookup
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.project import Case
from retrofit_lca.model.records import Item, Service
from retrofit_lca.model.words import Use
from retrofit_lca.plant.sizing import pieces_for, size_kw


def _with_equipment(case: Case, plant: Heating, uses: list[Use], capacity_kw: float, lookup: Lookup) -> Case:
    made_of = material_fields(plant.materials or "", plant.life_years, {}, lookup)
    quantities = [(part.entry, part.quantity * capacity_kw, part.unit) for part in made_of.get("parts", ())]
    if "models" in made_of:
        model, count = pieces_for(made_of["models"], capacity_kw)
        quantities.append((model.entry, count, "piece"))
    name = tr("{plant}, {capacity} kW (existing)", plant=plant.label, capacity=number(capacity_kw))
    common: dict[str, Any] = {"remaining_years": plant.remaining_years} | dict(
        zip(("serves", "also_serves"), uses, strict=False)
    )
    items = [
        Item(name=name, entry=entry, quantity=quantity, unit=unit, system="hvac", **common)
        for entry, quantity, unit in quantities
    ]
    per_kw = made_of.get("refrigerant")
    charges = [per_kw.replace(charge_kg=per_kw.charge_kg * capacity_kw, **common)] if per_kw else []
    return case.replace(items=(*case.items, *items), refrigerants=(*case.refrigerants, *charges))


def with_typical_plant(case: Case, building: Building, heating: Heating, cooled: bool, lookup: Lookup) -> Case:
    """Only for the services that the case lacks. Where the heating cannot cool, the first plant that can is added."""
    cooler = (
        heating if heating.cooling_efficiency else next(each for each in HEATING.values() if each.cooling_efficiency)
    )
    carrier, taken = heating.carrier or building.electricity, {service.key for service in case.services}
    offered = [
        Service(
            use="heating",
            carrier=carrier,
            efficiency=heating.efficiency,
            plant=heating.plant,
            auxiliary_share=heating.auxiliary_share,
        ),
        Service(
            use="hot_water",
            carrier=carrier,
            efficiency=heating.hot_water_efficiency,
            loss_share=heating.hot_water_loss_share,
        ),
        *[
            Service(
                use="cooling", carrier=building.electricity, efficiency=cooler.cooling_efficiency, plant=cooler.plant
            )
        ]
        * cooled,
    ]
    new = {service.use: service for service in offered if service.key not in taken}
    served: list[Use] = [use for use in ("heating", heating.also_serves) if use in new] if "heating" in new else []
    cooled_apart: list[Use] = ["cooling"] if "cooling" in new and "cooling" not in served else []
    simulated = simulate_with(building)
    for plant, uses in ((heating, served), (cooler, cooled_apart)):
        if uses:
            case = _with_equipment(case, plant, uses, size_kw([new[use] for use in uses], simulated, {}), lookup)
            new |= {use: new[use].replace(renewed_efficiency=todays_efficiency(plant.materials, use)) for use in uses}
    return case.replace(services=(*case.services, *new.values()))
