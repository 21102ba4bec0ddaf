"""The project file: one JSON document with a format version."""

import json
import re
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from retrofit_lca.files.limits import MOST_FILE_BYTES, naming, read_bytes, too_large
from retrofit_lca.files.project.migrations import back_up_if_older, upgraded
from retrofit_lca.files.project.spelling import respelled
from retrofit_lca.files.safe_write import write_atomically
from retrofit_lca.files.text import parse_json
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.model.project import FORMAT_VERSION, Project
from retrofit_lca.model.validation import explain

SUFFIX = ".rlca"


def parse_project(data: bytes) -> Project:
    document = parse_json(data)
    try:
        return _validated(document)
    except InputError:
        return _validated(respelled(document))


def _validated(document: Any) -> Project:
    version = document.get("format_version") if isinstance(document, dict) else None
    if isinstance(version, str) and re.fullmatch(r"[0-9]{1,9}", version):
        version = document["format_version"] = int(version)
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= 1 or version % 1:
        raise InputError(tr("This is not a Retrofit LCA project: it has no valid format version."), "format_version")
    if version > FORMAT_VERSION:
        raise InputError(
            tr(
                "The project has format {version}, from a newer release; this one reads up to {known}. Update the "
                "program.",
                version=version,
                known=FORMAT_VERSION,
            ),
            "format_version",
        )
    try:
        return Project.model_validate(upgraded(document, int(version)))
    except ValidationError as error:
        raise explain(error, document) from None


def project_bytes(project: Project) -> bytes:
    """Defaults are written out too, so that a later change of default cannot change a stored project."""
    return project.model_dump_json(indent=1, exclude_none=True).encode() + b"\n"


def load(path: Path | str) -> Project:
    """Raises InputError, naming the file, the field and the cause."""
    with naming(path):
        return parse_project(read_bytes(path))


def save(project: Project, path: Path | str) -> None:
    """Replaces the file in one step. Raises InputError if it cannot, leaving the old file as it was.

    A file of an earlier format is first copied to "name (format 1).rlca" beside it.
    """
    data = project_bytes(project)
    if len(data) > MOST_FILE_BYTES:  # it could not be opened again
        raise InputError(too_large(MOST_FILE_BYTES) + " " + tr("Remove some photos or items."), file=path)
    back_up_if_older(Path(path))
    write_atomically(path, data)


def schema_text() -> str:
    return json.dumps(Project.model_json_schema(), indent=1, ensure_ascii=False) + "\n"
