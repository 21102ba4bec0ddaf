"""Tries an installed program as a user would meet it: from another folder, with an empty home."""

import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

_WINDOW_SECONDS = 6


def _expect(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"The installed program failed: {what}.")
    print(f"ok: {what}")


def try_installed(program: Path, with_model: bool) -> None:
    """`with_model` adds the hourly model and a search, which take a minute with their first compile."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        environment = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "XDG_"))}
        environment |= {"HOME": name, "RETROFIT_LCA_HOME": str(folder / "data"), "QT_QPA_PLATFORM": "offscreen"}

        def rows(*words: str) -> list[dict[str, str]]:
            output = subprocess.check_output([program, *words], cwd=folder, env=environment, encoding="utf-8")
            return list(csv.DictReader(output.splitlines()))

        example = "ningbo-modelled" if with_model else "ningbo"
        rows("example", example, "-o", "job.rlca")
        compared = rows("compare", "job.rlca", "--csv", "-", "--pdf", "job.pdf", "--xlsx", "job.xlsx")
        _expect(any(row["best"] == "true" for row in compared), f"{example} has a best scheme")
        _expect((folder / "job.pdf").read_bytes().startswith(b"%PDF"), "the report is written")
        _expect(bool(rows("catalogue", "find", "heat pump", "--csv", "-")), "the catalogue is built")
        _expect(rows("weather", "Berlin", "--csv", "-")[0]["hours"] == "8760", "a built-in climate expands")
        rows("catalogue", "export", "entries.xlsx")
        rows("catalogue", "import", "entries.xlsx")
        if with_model:
            _expect(any(row["pareto"] == "true" for row in rows("search", "job.rlca", "--csv", "-")), "a search ends")
        with subprocess.Popen([program, "job.rlca"], cwd=folder, env=environment) as window:
            time.sleep(_WINDOW_SECONDS)
            alive = window.poll() is None
            window.kill()
        _expect(alive and not (folder / "data" / "errors.log").exists(), "the window opens with no error")
