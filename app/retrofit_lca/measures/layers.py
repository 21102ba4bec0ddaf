"""Insulation, linings and finishes on walls, roofs, floors and doors."""

from collections.abc import Sequence
from typing import TypeVar

from retrofit_lca.measures.bill import layer_item
from retrofit_lca.measures.element_kind import ElementKind
from retrofit_lca.model.building import Element
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import AddLayers
from retrofit_lca.model.records import Item
from retrofit_lca.thermal.buildup import thermal_layers

T = TypeVar("T")


def _stripped(old: Sequence[T], side: str, count: int) -> tuple[Sequence[T], Sequence[T]]:
    """(what is kept, what goes) of layers that run from the outside in."""
    if side == "outside":
        return old[count:], old[:count]
    kept = max(0, len(old) - count)
    return old[:kept], old[kept:]


class LayersKind(ElementKind[AddLayers], stored=AddLayers):
    def tasks(self, measure: AddLayers) -> tuple[str, ...]:
        return (measure.side,)

    def change_element(self, element: Element, measures: Sequence[AddLayers]) -> Element:
        layers, absorptance = thermal_layers(element), element.absorptance
        for measure in measures:
            if measure.strip_layers and not element.layers:
                raise InputError(
                    tr("“{element}” has no layers to strip: give it layers, or strip none.", element=element.name),
                    measure.name,
                )
            kept, _ = _stripped(layers, measure.side, measure.strip_layers)
            layers = (*measure.layers, *kept) if measure.side == "outside" else (*kept, *measure.layers)
            if not layers:
                raise InputError(tr("Nothing would be left of “{element}”.", element=element.name), measure.name)
            absorptance = absorptance if measure.absorptance is None else measure.absorptance
        return element.model_copy(update={"layers": layers, "u_value": None, "absorptance": absorptance})

    def items_on(self, element: Element, measure: AddLayers, entries: Sequence[Entry]) -> list[Item]:
        layers = [
            layer_item(layer, element.area_m2, name=layer.name, element=element.name, price=0.0)
            for layer in measure.layers
        ]
        return layers + super().items_on(element, measure, entries)

    def restacked(
        self, old: Sequence[Item], new: Sequence[Item], measure: AddLayers
    ) -> tuple[Sequence[Item], Sequence[Item]]:
        (kept, gone), layers = _stripped(old, measure.side, measure.strip_layers), new[: len(measure.layers)]
        return (*layers, *kept) if measure.side == "outside" else (*kept, *layers), gone

    def price_per_unit(self, measure: AddLayers) -> float | None:
        if measure.price is None or measure.insulation is None:
            return measure.price
        return measure.price + measure.price_per_m3 * measure.insulation.thickness_m
