"""Parts of a building that have a temperature of their own."""

import re
from typing import Annotated

from pydantic import AfterValidator, Field

from retrofit_lca.model.base import About, Name, Record
from retrofit_lca.model.language import tr
from retrofit_lca.model.usage import Usage, Ventilation

InZone = Annotated[
    Name | None, About("Zone", tip="With all rooms, it is shared among them by floor area.", names_zone=True)
]


def hours_of(spans: str) -> frozenset[int]:
    """The hours of the day in "7-8; 22-6". A blank is all of them."""
    hours: set[int] = set()
    for span in filter(str.strip, re.split(r"[;,；，]", spans)):
        found = re.fullmatch(r"\s*([0-9]{1,2})(?::00)?\s*[-–]\s*([0-9]{1,2})(?::00)?\s*", span)
        start, end = (int(found[1]), int(found[2])) if found else (0, 0)
        if start == end or start > 23 or end > 24:
            raise ValueError(tr("Write whole hours from 0 to 24, such as 7-9; 17-23."))
        hours.update(hour % 24 for hour in range(start, end if end > start else end + 24))
    return frozenset(hours or range(24))


def _checked_hours(spans: str) -> str:
    hours_of(spans)
    return spans


Hours = Annotated[
    str,
    Field(max_length=200),
    AfterValidator(_checked_hours),
    About("Only in these hours", tip="Such as 7-9; 17-23. Blank is whenever its use has a set point."),
]


class Zone(Record):
    """Rooms that are heated alike, or a loft, cellar, garage or sunspace.

    With no use or air of its own, a zone in the floor area has the building's. One outside it is then empty.
    """

    floor_area_m2: Annotated[float, Field(ge=0.1, le=1e7), About("Floor area", "m²")] = 10.0
    in_floor_area: Annotated[
        bool,
        About(
            "Part of the floor area",
            tip="Not so for a loft, cellar, garage or sunspace. Measures then insulate what parts it from the rooms.",
        ),
    ] = True
    conditioned: Annotated[bool, About("Heated and cooled")] = True
    hours: Hours = ""
    height_m: Annotated[
        Annotated[float, Field(ge=0.1, le=100)] | None, About("Mean height", "m", "Blank is the storey height.")
    ] = None
    repeats: Annotated[
        int,
        Field(ge=1, le=10_000),
        About("Repeats", "×", "For like storeys or flats. Give the floor area and the elements of one."),
    ] = 1
    usage: Annotated[Usage | None, About("Use")] = None
    ventilation: Annotated[Ventilation | None, About("Air")] = None

    def uses(self, field: str) -> bool:
        """Whether a field has any effect on this zone."""
        in_use = self.in_floor_area or self.usage is not None
        return {"conditioned": in_use, "hours": in_use and self.conditioned}.get(field, True)
