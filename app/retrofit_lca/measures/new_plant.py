"""New heating, cooling or hot-water plant."""

from collections.abc import Mapping
from typing import Any

from retrofit_lca.measures.bill import Bill
from retrofit_lca.measures.kind import Change, Fitted, Job, Kind, Size, share_and_rest
from retrofit_lca.model.building import Building
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import ReplacePlant
from retrofit_lca.model.records import Item
from retrofit_lca.model.words import word
from retrofit_lca.plant.efficiency import seasonal_efficiency
from retrofit_lca.plant.equipment import Plant
from retrofit_lca.plant.sizing import pieces_for, rough_capacity_kw


class NewPlantKind(Kind[ReplacePlant], stored=ReplacePlant):
    system = "hvac"

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        share, rest = share_and_rest(settings, "capacity_share")
        return Fitted({"capacity_kw": max(1, round(share * rough_capacity_kw(building)))} | rest)

    def size(self, measure: ReplacePlant, building: Building) -> Size:
        return Size(measure.capacity_kw, "kW")

    def jobs(self, measure: ReplacePlant, building: Building) -> frozenset[Job]:
        return frozenset(Job("plant", service.key) for service in measure.services)

    def changes(self, measure: ReplacePlant, building: Building, plant: Plant) -> list[Change]:
        """Efficiencies on different carriers cannot be compared."""
        changes = []
        for new in measure.services:
            old = plant.services.get(new.key)
            if old and old.carrier == new.carrier and old.efficiency:
                before, after = (seasonal_efficiency(each, building.climate) for each in (old, new))
                changes.append(Change(word(new.use), tr("Efficiency or COP"), before, after, more_is_better=True))
        return changes

    def cause(self, measure: ReplacePlant) -> str:
        """Its main product stands for its technology."""
        return next(
            iter([each.entry for each in measure.models] or [each.entry for each in measure.parts]), measure.name
        )

    def fault(self, measure: ReplacePlant, building: Building) -> str:
        return "" if measure.models else super().fault(measure, building)

    def without(self, measure: ReplacePlant, lost: frozenset[Job], building: Building) -> ReplacePlant:
        return measure.replace(services=tuple(each for each in measure.services if Job("plant", each.key) not in lost))

    def change_plant(self, plant: Plant, measure: ReplacePlant) -> Plant:
        named = {
            service.key: service if service.name else service.model_copy(update={"name": measure.name})
            for service in measure.services
        }
        return plant._replace(services=plant.services | named)

    def add_materials(
        self, bill: Bill, measure: ReplacePlant, building: Building, entries: Mapping[str, Entry]
    ) -> None:
        super().add_materials(bill, measure, building, entries)
        if measure.models:
            model, count = pieces_for(measure.models, measure.capacity_kw)
            bill.added.append(
                Item(
                    name=entries[model.entry].label,
                    element=measure.name,
                    entry=model.entry,
                    quantity=count,
                    unit="piece",
                    system=self.system,
                    price=0.0,
                )
            )
        bill.replaced_uses.update(service.use for service in measure.services)
        if per_kw := measure.refrigerant:
            bill.added.append(per_kw.replace(charge_kg=per_kw.charge_kg * measure.capacity_kw))
