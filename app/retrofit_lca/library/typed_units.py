"""The units that a number may be typed in. The sizes in `database/units` follow from the units' definitions."""

from functools import cache

from retrofit_lca.library.tables import read_rows
from retrofit_lca.model.base import Name, Value
from retrofit_lca.model.names import folded


class TypedUnit(Value):
    quantity: Name
    name: Name
    other_names: str = ""
    size: float  # in the first unit of its quantity
    zero: float = 0.0  # its reading where that unit reads zero

    def is_called(self, text: str) -> bool:
        return folded(text) in {folded(name) for name in (self.name, *self.other_names.split(";"))}


@cache
def units_like(name: str) -> tuple[TypedUnit, ...]:
    """The unit of a field, then the others of its quantity. Empty if the table does not have it."""
    units = read_rows(TypedUnit, "units", "units.csv")
    own = next((unit for unit in units if unit.name == name), None)
    return (own, *(unit for unit in units if unit.quantity == own.quantity and unit is not own)) if own else ()


def converted(value: float, typed: str, wanted: str) -> float | None:
    """None unless both are units of one quantity."""
    units = units_like(wanted)
    given = next((unit for unit in units if unit.is_called(typed)), None)
    return (value - given.zero) * given.size / units[0].size + units[0].zero if given else None
