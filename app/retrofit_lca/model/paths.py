"""Reading, replacing and walking the values nested in a project."""

from collections.abc import Iterator
from functools import cache
from typing import Any, get_args

from retrofit_lca.model.base import About, Value

Path = tuple[str | int, ...]


def value_at(root: Any, path: Path) -> Any:
    """Raises LookupError where the path leads nowhere, as it does after its row is deleted."""
    for step in path:
        if root is None:
            raise LookupError(path)
        root = root.__dict__[str(step)] if isinstance(root, Value) else root[step]
    return root


def with_value(root: Any, path: Path, value: Any) -> Any:
    """A copy of `root` with one nested value replaced, validated at every level on the way up."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    changed = with_value(value_at(root, (step,)), rest, value) if rest else value
    if isinstance(root, Value):
        return root.replace(**{str(step): changed})
    if isinstance(root, dict):
        return {**root, step: changed}
    return (*root[: int(step)], changed, *root[int(step) + 1 :])


def about(kind: type[Value], field: str) -> About | None:
    return next((note for note in kind.model_fields[field].metadata if isinstance(note, About)), None)


def value_types(annotation: Any) -> list[type[Value]]:
    """The model types that a field of this annotation can hold."""
    if isinstance(annotation, type) and issubclass(annotation, Value):
        return [annotation]
    return [kind for argument in get_args(annotation) for kind in value_types(argument)]


@cache
def _plan(kind: type[Value]) -> tuple[list[tuple[str, tuple[str, ...]]], list[str]]:
    """The fields of a type that name an entry, and the fields below which such fields can occur."""
    own = [(name, note.refers_to) for name in kind.model_fields if (note := about(kind, name)) and note.refers_to]
    below = [
        name
        for name, info in kind.model_fields.items()
        if any(any(_plan(inner)) for inner in value_types(info.annotation))
    ]
    return own, below


def references(value: Any) -> Iterator[tuple[Value, str, tuple[str, ...]]]:
    """Each (holder, field, allowed kinds) under `value` whose field names a catalogue entry."""
    pending = [value]
    while pending:
        current = pending.pop()
        if isinstance(current, tuple):
            pending.extend(reversed(current))
        elif isinstance(current, Value):
            own, below = _plan(type(current))
            fields = current.__dict__
            for name, kinds in own:
                if fields[name] is not None:
                    yield current, name, kinds
            pending.extend(fields[name] for name in below if fields[name])


def entry_ids(value: Any) -> list[str]:
    return list(dict.fromkeys(holder.__dict__[field] for holder, field, _ in references(value)))
