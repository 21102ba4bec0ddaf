"""What measures do to the building model, and what they add to and strip from its bill."""

from collections.abc import Iterator, Sequence
from typing import Any

from retrofit_lca.model.base import OUTLASTS_ANY_STUDY_YEARS, Record
from retrofit_lca.model.building import Building, Element, Layer
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import (
    AddLayers,
    AddShading,
    DraughtProof,
    ElementMeasure,
    Greening,
    HeatRecovery,
    Measure,
    Panels,
    Relight,
    ReplacePlant,
    ReplaceWindows,
)
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.records import Item, Planting
from retrofit_lca.model.usage import Usage
from retrofit_lca.model.words import System
from retrofit_lca.thermal.buildup import thermal_layers

THERMAL_MEASURES = (ElementMeasure, DraughtProof, HeatRecovery, Relight)


class Investment(Record):
    """The money of one measure. Its materials carry no price of their own."""

    system: System
    element: str
    price: float | None
    life_years: float
    upkeep_cost: float
    grant: float
    social_benefit: float


def _restacked(old: Sequence[Any], new: Sequence[Any], measure: AddLayers) -> tuple[tuple[Any, ...], tuple[Any, ...]]:
    """(the layers after the measure, the layers it strips), outside first."""
    if measure.side == "outside":
        return (*new, *old[measure.strip_layers :]), tuple(old[: measure.strip_layers])
    kept = max(0, len(old) - measure.strip_layers)
    return (*old[:kept], *new), tuple(old[kept:])


@by_identity(800)
def changed_element(element: Element, measure: ElementMeasure) -> Element:
    if not measure.covers(element):
        return element
    if isinstance(measure, AddShading):
        return element.model_copy(update={"shading": measure.shading})
    if isinstance(measure, ReplaceWindows):
        return element.model_copy(update=measure.model_dump(include={"u_value", "g_value", "frame_share", "panes"}))
    assert isinstance(measure, AddLayers)
    if measure.strip_layers and not element.layers:
        raise InputError(
            tr("“{element}” has no layers to strip: give it layers, or strip none.", element=element.name), measure.name
        )
    layers, _ = _restacked(thermal_layers(element), measure.layers, measure)
    if not layers:
        raise InputError(tr("Nothing would be left of “{element}”.", element=element.name), measure.name)
    absorptance = element.absorptance if measure.absorptance is None else measure.absorptance
    return element.model_copy(update={"layers": layers, "u_value": None, "absorptance": absorptance})


@by_identity(64)
def _relit(usage: Usage, measure: Relight) -> Usage:
    return usage.model_copy(update={"lighting_w_m2": measure.lighting_w_m2})


def changed_building(building: Building, measures: Sequence[Measure]) -> Building:
    elements, air, usage = building.elements, building.ventilation, building.usage
    for measure in measures:
        if isinstance(measure, ElementMeasure):
            elements = tuple(changed_element(element, measure) for element in elements)
        elif isinstance(measure, DraughtProof):
            air = air.model_copy(update={"infiltration_ach": measure.infiltration_ach})
        elif isinstance(measure, HeatRecovery):
            air = air.model_copy(
                update=measure.model_dump(
                    include={"heat_recovery", "fan_wh_per_m3", "fresh_air_ach"}, exclude_none=True
                )
            )
        elif isinstance(measure, Relight):
            usage = _relit(usage, measure)
    return building.model_copy(update={"elements": elements, "ventilation": air, "usage": usage})


def size_of(measure: Measure, building: Building) -> tuple[float, str]:
    """The amount and unit that a measure's price and materials are given per."""
    if isinstance(measure, ElementMeasure):
        return sum(element.area_m2 for element in building.elements if measure.covers(element)), "m2"
    if isinstance(measure, ReplacePlant):
        return measure.capacity_kw, "kW"
    return (measure.area_m2 if isinstance(measure, Panels | Greening) else building.floor_area_m2), "m2"


def _layer_item(layer: Layer, area_m2: float, **fields: Any) -> Item:
    return Item(
        entry=layer.entry,
        quantity=area_m2,
        unit="m2",
        thickness_m=layer.thickness_m,
        density_kg_m3=layer.density_kg_m3 or None,
        **fields,
    )


@by_identity(800)
def existing_items(element: Element) -> tuple[Item, ...]:
    """The element's layers, outside first, or its product. Only a product is renewed like for like."""
    if element.entry:
        return (
            Item(
                id=f"{element.id}/product",
                name=tr("{name} (existing)", name=element.name[:480]),
                element=element.name,
                entry=element.entry,
                quantity=element.area_m2,
                unit="m2",
                life_years=element.life_years,
                remaining_years=element.remaining_years,
                price=element.price_per_m2,
            ),
        )
    return tuple(
        _layer_item(
            layer,
            element.area_m2,
            id=f"{element.id}/{index}",
            name=layer.name,
            element=element.name,
            life_years=OUTLASTS_ANY_STUDY_YEARS,
        )
        for index, layer in enumerate(element.layers)
    )


def _part_items(measure: Measure, size: float, element: str, entries: Sequence[Entry]) -> list[Item]:
    system = system_of(measure)
    return [
        Item(
            name=entry.label,
            element=element,
            entry=part.entry,
            quantity=part.quantity * size,
            unit=part.unit,
            waste_share=part.waste_share,
            system=system,
            price=0.0,
        )
        for part, entry in zip(measure.parts, entries, strict=True)
    ]


def system_of(measure: Measure) -> System:
    if isinstance(measure, ElementMeasure | DraughtProof):
        return "envelope"
    return "other" if isinstance(measure, Relight | Greening) else "hvac"


def _investment(measure: Measure, building: Building) -> Investment:
    price = measure.price
    if price is not None and isinstance(measure, AddLayers) and measure.insulation:
        price += measure.price_per_m3 * measure.insulation.thickness_m
    return Investment(
        name=measure.name,
        element=measure.name,
        system=system_of(measure),
        price=None if price is None else price * size_of(measure, building)[0],
        life_years=measure.life_years,
        upkeep_cost=measure.upkeep_cost,
        grant=measure.grant,
        social_benefit=measure.social_benefit,
    )


def _unplaced_records(measure: Measure, building: Building, entries: Sequence[Entry]) -> Iterator[Record]:
    size, _ = size_of(measure, building)
    yield from _part_items(measure, size, measure.name, entries)
    if isinstance(measure, Greening):
        yield Planting(name=measure.name, entry=measure.entry, area_m2=size)
    if isinstance(measure, ReplacePlant) and measure.refrigerant:
        yield measure.refrigerant.replace(charge_kg=measure.refrigerant.charge_kg * size)


@by_identity(800)
def _items_on(element: Element, measure: Measure, *entries: Entry) -> tuple[list[Item], list[Item]]:
    """The new layers and the other materials that a measure puts on one element."""
    layers = measure.layers if isinstance(measure, AddLayers) else ()
    return (
        [_layer_item(layer, element.area_m2, name=layer.name, element=element.name, price=0.0) for layer in layers],
        _part_items(measure, element.area_m2, element.name, entries),
    )


def bill_of(
    measures: Sequence[Measure], building: Building, entries: dict[str, Entry]
) -> tuple[list[Record], set[str]]:
    """The records that the measures add, and the ids of the building's items that they strip out."""
    added: list[Record] = []
    stripped: set[str] = set()
    stacks = {element.id: existing_items(element) for element in building.elements}
    for measure in measures:
        added.append(_investment(measure, building))
        part_entries = [entries[part.entry] for part in measure.parts]
        if not isinstance(measure, ElementMeasure):
            added += _unplaced_records(measure, building, part_entries)
            continue
        for element in filter(measure.covers, building.elements):
            layers, parts = _items_on(element, measure, *part_entries)
            gone: tuple[Item, ...] = ()
            if isinstance(measure, ReplaceWindows):
                stacks[element.id], gone = tuple(parts), stacks[element.id]
            elif isinstance(measure, AddLayers):
                stacks[element.id], gone = _restacked(stacks[element.id], layers, measure)
            if ids := {item.id for item in gone}:  # what an earlier measure would have added is never built
                added, stripped = [record for record in added if record.id not in ids], stripped | ids
            added += layers + parts
    return added, stripped
