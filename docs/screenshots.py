"""Does the guide's job in the real window, with no display, and saves the pictures in docs/images."""

import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMenu, QPushButton, QWidget

from retrofit_lca.ui.application import Program
from retrofit_lca.ui.dialogs import Dialog

IMAGES = Path(__file__).parent / "images"
MEASURES = {
    "Walls": "Wall insulation outside, EPS",
    "Walls and windows": "New windows, PVC, triple glazed",
    "With heat pump": "Air-source heat pump",
}


def wait(done: Callable[[], object]) -> None:
    """Until it has held for a second: the slower results, and the layout, follow a moment later."""
    since = time.monotonic()
    while time.monotonic() < since + 1:
        QApplication.processEvents()
        time.sleep(0.01)
        if not done():
            since = time.monotonic()


def save(widget: QWidget, name: str) -> None:
    widget.grab().save(str(IMAGES / f"{name}.png"))


def press(parent: QWidget, text: str) -> None:
    next(button for button in parent.findChildren(QPushButton) if button.text() == text).click()


def choose(menu: QMenu, text: str) -> None:
    menu.aboutToShow.emit()
    menus = (menu, *menu.findChildren(QMenu))
    next(action for each in menus for action in each.actions() if action.text() == text).trigger()


def accept_quick_start() -> None:
    dialog = QApplication.activeModalWidget()
    assert isinstance(dialog, Dialog)
    save(dialog, "quick-start")
    dialog.accept_button.click()


def take(program: Program) -> None:
    window, results = program.window, program.workspace.results
    window.resize(1366, 736)

    def shoot(name: str, ready: Callable[[], object] = lambda: True) -> None:
        wait(lambda: results.settled and ready())
        window.statusBar().clearMessage()
        save(window, name)

    QTimer.singleShot(500, accept_quick_start)
    press(window, "Describe a building")
    shoot("building")
    window.show_page("schemes")
    schemes = window.page("schemes")
    for number, (name, measure) in enumerate(MEASURES.items()):
        press(schemes, "Duplicate") if number else schemes.add_button.click()
        program.workspace.document.set(("schemes", number, "name"), name, "")
        choose(schemes.tabs.open("measures").table.add_button.menu(), measure)
        if not number:
            shoot("schemes")
    window.show_page("report")
    shoot("report", lambda: window.page("report").preview.up_to_date)

    program.workspace.document.history.setClean()
    program.files.open_example("ningbo-modelled")
    window.show_page("compare")
    shoot("compare")
    window.show_page("search")
    window.page("search").start()
    shoot("search", lambda: not window.page("search").task.running)


if __name__ == "__main__":
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ |= {"RETROFIT_LCA_HOME": home, "QT_QPA_PLATFORM": "offscreen", "LC_ALL": "en_GB.UTF-8"}
        application = QApplication([])
        take(Program())
    os._exit(0)  # the window is still open, and would ask about its project
