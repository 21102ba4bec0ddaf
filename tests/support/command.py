"""The command line, as a test sees it."""

import csv
import io
import os
import sys
from pathlib import Path
from typing import NamedTuple

from retrofit_lca.cli import main

ROOT = Path(__file__).resolve().parents[2]


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self):
        assert self.status == 0, self.err
        return list(csv.DictReader(io.StringIO(self.out)))


def runner(capsys):
    def run(*words):
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run


def python(*words):
    """The arguments and environment for another process on this source."""
    return {
        "args": [sys.executable, *map(str, words)],
        "env": os.environ | {"PYTHONPATH": os.pathsep.join(str(ROOT / part) for part in ("app", "tests"))},
    }
