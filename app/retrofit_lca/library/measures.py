"""The measure library: rows of `database/measures`, each fitted to a building when it is chosen."""

from functools import cache

from pydantic import Field, TypeAdapter

from retrofit_lca.library.materials import material_fields
from retrofit_lca.library.tables import NamedRow, Settings, read_rows
from retrofit_lca.measures.effects import kind_named
from retrofit_lca.model.base import Life, Name, Value
from retrofit_lca.model.building import Building, ElementKind
from retrofit_lca.model.editing import Lookup
from retrofit_lca.model.measures import Measure
from retrofit_lca.model.records import Efficiency, Service
from retrofit_lca.model.words import Use


class Heading(NamedRow):
    element_kind: ElementKind | None = None


class _Duty(Value):
    measure: Name
    use: Use
    carrier: Name | None = None  # None is the building's electricity
    efficiency: Efficiency
    plant: Name
    supply_c: float | None = None
    electrical_efficiency: float | None = None
    auxiliary_share: float | None = None
    source: Name

    def service(self, building: Building) -> Service:
        stated = self.model_dump(exclude={"measure", "source"})
        return Service(**stated | {"carrier": self.carrier or building.electricity})


class Template(NamedRow):
    """A measure of the library, before it is fitted to a building."""

    key: Name
    group: Name
    topic: Name  # the options of one topic are alternatives in a search
    kind: Name
    life_years: Life
    settings: Settings = Field(default_factory=dict)  # fields of the stored type, and what `Kind.fitted` reads
    source: Name

    def measure_for(self, building: Building, lookup: Lookup) -> Measure:
        fitted = kind_named(self.kind).fitted(self.settings, building)
        fields = material_fields(self.key, self.life_years, fitted.bases, lookup)
        if services := [duty.service(building) for duty in _DUTIES if duty.measure == self.key]:
            fields["services"] = services
        own = {"kind": self.kind, "name": self.label, "life_years": self.life_years}
        return _measure_reader().validate_python({**own, **fields, **fitted.fields})


def todays_efficiency(measure: str | None, use: Use) -> float | None:
    return next((duty.efficiency for duty in _DUTIES if (duty.measure, duty.use) == (measure, use)), None)


@cache
def _measure_reader() -> TypeAdapter[Measure]:
    return TypeAdapter(Measure)


_DUTIES = read_rows(_Duty, "measures", "plant.csv")
TEMPLATES = {template.key: template for template in read_rows(Template, "measures", "measures.csv")}
_HEADINGS = {heading.name: heading for heading in read_rows(Heading, "measures", "headings.csv")}
TOPIC_OF_ELEMENT: dict[str, str] = {row.element_kind: row.name for row in _HEADINGS.values() if row.element_kind}


def heading_label(name: str) -> str:
    """A group or topic in the user's language."""
    return _HEADINGS[name].label if name in _HEADINGS else name
