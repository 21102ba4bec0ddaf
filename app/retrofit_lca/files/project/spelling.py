"""Puts right a hand-edited project's field names and keywords, where only letter case or spacing is off."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from retrofit_lca.model.project import Project


class _Spellings(NamedTuple):
    fields: set[str]
    keywords: dict[str, dict[str, str]]  # by field, then by plain form
    mappings: set[str]  # fields whose keys are the user's own


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold()


def _alternatives(schema: dict[str, Any]) -> Iterator[dict[str, Any]]:
    yield schema
    for inner in (*schema.get("anyOf", ()), *filter(None, [schema.get("items")])):
        yield from _alternatives(inner)


@cache
def _spellings() -> _Spellings:
    schema, found = Project.model_json_schema(), _Spellings(set(), defaultdict(dict), set())
    for model in (schema, *schema["$defs"].values()):
        for field, definition in model.get("properties", {}).items():
            found.fields.add(field)
            for each in _alternatives(definition):
                words = each.get("enum", [each.get("const")])
                found.keywords[field] |= {_plain(word): word for word in words if isinstance(word, str)}
                if each.get("additionalProperties"):
                    found.mappings.add(field)
    return found


def respelled(node: Any, field: str = "") -> Any:
    """Whatever is not recognised stays as it is, for validation to name."""
    spellings = _spellings()
    if isinstance(node, str):
        return spellings.keywords.get(field, {}).get(_plain(node), node)
    if isinstance(node, list):
        return [respelled(child, field) for child in node]
    if not isinstance(node, dict):
        return node
    if field in spellings.mappings:
        return {key: respelled(child) for key, child in node.items()}
    fields: dict[str, Any] = {}
    for key, child in node.items():
        name = _plain(key)
        name = name if name in spellings.fields and name not in node and name not in fields else key
        fields[name] = respelled(child, name)
    return fields
