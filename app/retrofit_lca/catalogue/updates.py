"""A project's copies of its factors, set against the catalogue's."""

from typing import NamedTuple

from retrofit_lca.catalogue.store import Catalogue
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.paths import about, entry_ids
from retrofit_lca.model.project import Project
from retrofit_lca.model.words import word


class Update(NamedTuple):
    entry: Entry  # the catalogue's
    changes: list[str]


def _shown(value: object, scale: float = 1.0) -> str:
    return (
        word(value) if isinstance(value, str) else number(value * scale if isinstance(value, int | float) else None, 5)
    )


def _changes(old: Entry, new: Entry) -> list[str]:
    changes = []
    for module in old.impacts | new.impacts:
        for field, unit in (("energy_mj", "MJ"), ("renewable_mj", tr("MJ renewable")), ("carbon_kg", "kg CO₂e")):
            before, after = (getattr(entry.impacts.get(module), field, None) for entry in (old, new))
            if before != after:
                changes.append(f"{module}: {_shown(before)} → {_shown(after)} {unit}")
    for field in Entry.model_fields:
        if (note := about(Entry, field)) and getattr(old, field) != getattr(new, field):
            changes.append(
                f"{tr(note.label)}: {_shown(getattr(old, field), note.scale)} → "
                f"{_shown(getattr(new, field), note.scale)}"
            )
    return changes


def available_updates(project: Project, catalogue: Catalogue) -> list[Update]:
    current = catalogue.several(entry_ids(project))
    return [
        Update(entry, _changes(project.entries[key], entry))
        for key, entry in current.items()
        if entry != project.entries[key]
    ]
