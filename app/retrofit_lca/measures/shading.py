"""Overhangs, fins and outside blinds."""

from collections.abc import Sequence

from retrofit_lca.measures.element_kind import ElementKind
from retrofit_lca.model.building import Element
from retrofit_lca.model.measures import AddShading


class ShadingKind(ElementKind[AddShading], stored=AddShading):
    def tasks(self, measure: AddShading) -> tuple[str, ...]:
        return ("shading",)

    def change_element(self, element: Element, measures: Sequence[AddShading]) -> Element:
        return element.model_copy(update={"shading": measures[-1].shading})
