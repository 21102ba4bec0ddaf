"""How a field of the model reads to a person, in the window and in the report."""

from functools import cache
from types import NoneType
from typing import Any, Literal, NamedTuple, get_args, get_origin

from retrofit_lca.model.base import MONEY, About, Value
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.paths import about
from retrofit_lca.model.project import Project
from retrofit_lca.model.words import word

Shape = Literal["text", "number", "numbers", "flag", "choice", "zone", "entry", "nested"]


def _leaves(annotation: Any) -> list[Any]:
    if get_origin(annotation) in (None, Literal, tuple, dict):
        return [annotation]
    return [
        leaf
        for argument in get_args(annotation)
        if isinstance(argument, type) or get_origin(argument)
        for leaf in _leaves(argument)
    ]


class FieldSpec(NamedTuple):
    name: str
    about: About
    shape: Shape
    optional: bool
    choices: tuple[str, ...]

    def unit(self, project: Project) -> str:
        return tr("years") if self.about.unit == "years" else self.about.unit.replace(MONEY, project.currency)

    def title(self, project: Project, between: str = ", ") -> str:
        return between.join(filter(None, (tr(self.about.label), self.unit(project))))

    def options(self, project: Project) -> dict[str, str]:
        """Of a choice or a zone: each key with its words. A blank key is None."""
        if self.shape == "zone":
            zones = project.building.zones if project.building else ()
            return {"": tr("All rooms")} | {zone.id: zone.name for zone in zones}
        return ({"": "–"} if self.optional else {}) | {key: word(key) for key in self.choices}

    def shown(self, value: Any, project: Project, digits: int = 6) -> str:
        if self.shape == "zone":
            return self.options(project).get(value or "", "")
        if value is None:
            return ""
        if self.shape == "number":
            return (
                str(value)
                if self.name in ("year", "valid_until", "seed") and isinstance(value, int)
                else number(value * self.about.scale, digits)
            )
        if self.shape == "numbers":
            return "; ".join(number(each * self.about.scale, digits) for each in value)
        if self.shape == "entry":
            return project.entries[value].label if value in project.entries else value
        if self.shape == "flag":
            return tr("Yes") if value else tr("No")
        return word(value) if self.shape == "choice" else str(value)


@cache
def spec_of(kind: type[Value], name: str) -> FieldSpec:
    note, leaves = about(kind, name) or About(name), _leaves(kind.model_fields[name].annotation)
    main = next(leaf for leaf in leaves if leaf is not NoneType)
    shapes: dict[Any, Shape] = {
        bool: "flag",
        float: "number",
        int: "number",
        str: "entry" if note.refers_to else "zone" if note.names_zone else "text",
    }
    if get_origin(main) is tuple and _leaves(get_args(main)[0]) == [float]:
        shape: Shape = "numbers"
    else:
        shape = "choice" if get_origin(main) is Literal else shapes.get(main, "nested")
    return FieldSpec(name, note, shape, NoneType in leaves, get_args(main) if shape == "choice" else ())


def plain_fields(kind: type[Value], leaving: tuple[str, ...] = ()) -> list[FieldSpec]:
    """The described fields that hold one value each, in their order in the model."""
    specs = (spec_of(kind, name) for name in kind.model_fields if about(kind, name) and name not in leaving)
    return [spec for spec in specs if spec.shape != "nested"]
