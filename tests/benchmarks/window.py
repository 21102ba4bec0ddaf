"""Start-up, the time from an edit to the repainted verdict, and memory over 1,000 edits."""

import itertools
import os
import subprocess
import sys
import time

import psutil
from measuring import ROOT, finish, median_seconds
from PySide6.QtCore import QEvent, QEventLoop
from PySide6.QtWidgets import QApplication

from retrofit_lca.library.examples import example
from retrofit_lca.model.project import Scheme
from retrofit_lca.ui.application import Program
from support import bestest, rooms
from support.projects import berlin, changed, measure
from support.shared import shared

LIBRARIES = "import os, PySide6.QtWidgets, pyqtgraph, pandas, sqlalchemy; os._exit(0)"
# The real command, left as soon as its event loop has painted the window and has nothing more to do.
WINDOW = """
import os
from PySide6.QtCore import QTimer
from retrofit_lca.cli import main
from retrofit_lca.ui.application import Program
Program.begin = lambda self, path, begin=Program.begin: (
    begin(self, path), self.window.repaint(), QTimer.singleShot(0, lambda: os._exit(0))
)
main([])
"""


def start_up_ratio():
    def run(code):
        subprocess.run([sys.executable, "-c", code], check=True, env=os.environ | {"PYTHONPATH": str(ROOT / "app")})

    libraries_s, window_s = (median_seconds(lambda code=code: run(code), 7) for code in (LIBRARIES, WINDOW))
    return {"start_s": window_s, "start_over_imports": window_s / libraries_s}


def until(condition):
    while not condition():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def editor(program, project, page, part, path, values):
    """A function that makes the next edit and returns once the verdict and its chart are painted."""
    workspace, values = program.workspace, iter(values)
    workspace.document.start(project)
    program.window.show_page(page, part)
    until(lambda: workspace.results.settled)

    def edit():
        workspace.document.set(path, next(values), "Edit")
        until(lambda: workspace.results.current)
        QApplication.processEvents()

    return edit


def with_twenty_elements(project):
    elements = project.building.elements
    pieces = [3 if index < 4 else 2 for index in range(len(elements))]
    split = tuple(
        element.replace(id=f"{element.id}-{n}", area_m2=element.area_m2 / count)
        for element, count in zip(elements, pieces, strict=True)
        for n in range(count)
    )
    assert len(split) == 20
    return project.replace(building=project.building.replace(elements=split))


def five_zone_house():
    """With six schemes, half of them with a heat pump."""
    row = bestest.read_rows(shared("reference", "rooms", "rooms_sweep.csv"))[5]
    project = changed(berlin(), building=rooms.house(row))
    packages = (
        "wall-eps",
        "wall-inside",
        "roof-cellulose",
        "windows-double heat-pump-air",
        "wall-eps roof-cellulose heat-pump-air",
        "wall-eps windows-triple draught heat-pump-air",
    )
    return changed(
        project,
        schemes=tuple(
            Scheme(name=keys, measures=tuple(measure(project, key) for key in keys.split())) for keys in packages
        ),
    )


if __name__ == "__main__":
    figures = start_up_ratio()
    application, modelled = QApplication([]), example("ningbo-modelled")
    program = Program()
    program.window.resize(1366, 740)
    thickness = ("schemes", 2, "measures", 0, "layers", 0, "thickness_m")
    edit, megabytes = editor(program, modelled, "schemes", "3", thickness, itertools.count(0.05, 0.0002)), []
    for count in range(1, 1201):
        edit()
        if count in (200, 1200):  # by the 200th, the bounded caches are full
            until(lambda: program.workspace.results.settled)
            megabytes.append(psutil.Process().memory_info().rss / 1e6)
    figures |= {"memory_mb": megabytes[1], "memory_after_1000_more_edits_ratio": megabytes[1] / megabytes[0]}
    edits = {
        "typed_edit_ms": (
            example("ningbo"),
            "schemes",
            "1",
            ("schemes", 0, "services", 0, "load_kwh"),
            itertools.count(20_000, 10),
        ),
        "measure_edit_ms": (modelled, "schemes", "3", thickness, itertools.count(0.041, 0.001)),
        "building_edit_20_elements_ms": (
            with_twenty_elements(modelled),
            "building",
            "elements",
            ("building", "elements", 0, "u_value"),
            itertools.count(1.0, 0.01),
        ),
        "five_zone_edit_ms": (
            five_zone_house(),
            "building",
            "elements",
            ("building", "elements", 0, "area_m2"),
            itertools.count(10.0, 0.01),
        ),
    }
    for name, edit in edits.items():
        figures[name] = 1000 * median_seconds(editor(program, *edit), 31, lambda: time.sleep(0.02))
    program.workspace.document.history.setClean()
    program.window.close()
    finish(
        figures,
        start_over_imports=(0, 1.5),
        typed_edit_ms=(0, 50),
        measure_edit_ms=(0, 100),
        building_edit_20_elements_ms=(0, 100),
        five_zone_edit_ms=(0, 100),
        memory_mb=(0, 500),
        memory_after_1000_more_edits_ratio=(0, 1.05),
    )
