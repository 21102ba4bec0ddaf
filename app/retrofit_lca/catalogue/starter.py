"""The entries that ship with the program, read from the CSV files in `database/catalogue`."""

import hashlib
from functools import cache

from retrofit_lca.files.epds.catalogue_file import read_catalogue_file
from retrofit_lca.locations import bundled
from retrofit_lca.model.entry import Entry

DEFAULT_SET = "Starter"
SPECIAL_SETS = ("Wang 2009", "China (carbon only)")  # offered last, and never matched without asking
_FILES = [bundled("database", "catalogue", name) for name in ("starter.csv", "wang-2009.csv", "china.csv")]


@cache
def built_in_entries() -> dict[str, Entry]:
    return {entry.id: entry for path in _FILES for entry in read_catalogue_file(path, decimal_mark=".").entries}


def reference_entries() -> list[Entry]:
    """What the checks judge factors against. The user's edits do not move it."""
    return [entry for entry in built_in_entries().values() if entry.collection == DEFAULT_SET]


def fingerprint() -> str:
    return hashlib.sha256(b"".join(path.read_bytes() for path in _FILES)).hexdigest()
