"""Changes to a project that the window, the command line and the search share."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from retrofit_lca.model.entry import Entry
from retrofit_lca.model.paths import Path, entry_ids, value_at, with_value
from retrofit_lca.model.project import Case, Project, Scheme
from retrofit_lca.model.records import Service
from retrofit_lca.model.words import Use

Lookup = Callable[[str], Entry]


def edited(project: Project, path: Path, value: Any, lookup: Lookup) -> Project:
    """Sets a nested value, and copies into the project any factors that it newly refers to."""
    field = str(path[0])
    changed = with_value(value_at(project, (field,)), path[1:], value)
    entries = changed if field == "entries" else project.entries
    missing = {key: lookup(key) for key in entry_ids(changed) if key not in entries}
    changes = {field: changed, "entries": entries | missing}
    if field == "existing":  # a scheme cannot remove a row that is gone
        ids = {record.id for record in changed.records()}
        changes["schemes"] = tuple(
            scheme
            if ids >= set(scheme.removed)
            else scheme.replace(removed={key: share for key, share in scheme.removed.items() if key in ids})
            for scheme in project.schemes
        )
    return project.replace(**changes)


def unused_name(wanted: str, taken: Iterable[str]) -> str:
    """Counts on: after "Scheme 1" comes "Scheme 2", and after "Walls" comes "Walls 2"."""
    names, stem = set(taken), re.sub(r" \d{1,2}$", "", wanted)[:490]
    return next(
        name for name in (wanted, *(f"{stem} {count}" for count in range(2, len(names) + 3))) if name not in names
    )


def with_case(project: Project, name: str, entries: dict[str, Entry] | None = None, **changes: object) -> Project:
    """Changes the case of this name, adding a scheme if there is none."""
    held = (entries or {}) | project.entries
    if name == project.existing.name:
        return project.replace(existing=project.existing.replace(**changes), entries=held)
    schemes = (
        project.schemes
        if any(scheme.name == name for scheme in project.schemes)
        else (*project.schemes, Scheme(name=name))
    )
    return project.replace(
        schemes=tuple(scheme.replace(**changes) if scheme.name == name else scheme for scheme in schemes), entries=held
    )


def case_named(project: Project, name: str) -> Case:
    return next((case for case in project.cases if case.name == name), None) or Scheme(name=name)


def with_loads(project: Project, name: str, loads_kwh: dict[Use, float | None]) -> Project:
    """Types these yearly loads into a case's services. None leaves a service alone."""
    services = {service.key: service for service in case_named(project, name).services}
    for use, kwh in loads_kwh.items():
        if kwh is not None:
            services[use] = services.get(use, Service(use=use)).replace(load_kwh=kwh, metered_kwh=None)
    return with_case(project, name, services=tuple(services.values()))
