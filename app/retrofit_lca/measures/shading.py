"""Overhangs, fins and outside blinds. They combine with each other, and with what the window already has."""

from collections.abc import Sequence

from retrofit_lca.measures.element_kind import ElementKind
from retrofit_lca.measures.kind import Change
from retrofit_lca.model.building import Element, Shading
from retrofit_lca.model.language import tr
from retrofit_lca.model.measures import AddShading
from retrofit_lca.model.paths import about

_OPENING = ("width_m", "height_m")
# Each device by the field that gives its size, with the other fields that belong to it.
_DEVICES = {"overhang_m": ("gap_above_m", "reach_left_m", "reach_right_m"), "fins_m": (), "blind_share": ("blind_log",)}
_NO_SHADING = Shading()


class ShadingKind(ElementKind[AddShading], stored=AddShading):
    def tasks(self, measure: AddShading) -> tuple[str, ...]:
        """A measure with no device takes them all away."""
        return tuple(device for device in _DEVICES if getattr(measure.shading, device)) or tuple(_DEVICES)

    def cause(self, measure: AddShading) -> str:
        return " ".join(self.tasks(measure))

    def change_element(self, element: Element, measures: Sequence[AddShading]) -> Element:
        sources = dict.fromkeys(_DEVICES, element.shading or _NO_SHADING)
        sources |= {device: measure.shading for measure in measures for device in self.tasks(measure)}
        fields = {
            name: getattr(source, name) for device, source in sources.items() for name in (device, *_DEVICES[device])
        }
        opening = sources["overhang_m"] if fields["overhang_m"] else sources["fins_m"]
        return element.model_copy(update={"shading": Shading(**fields, **opening.model_dump(include=set(_OPENING)))})

    def element_changes(self, measure: AddShading, old: Element, new: Element) -> list[Change]:
        changes = []
        for device in self.tasks(measure):
            note = about(Shading, device)
            assert note is not None
            before, after = (note.scale * getattr(each.shading or _NO_SHADING, device) for each in (old, new))
            changes.append(Change(old.name, tr(note.label), before, after, note.unit, more_is_better=True))
        return changes
