"""Long work off the window's thread, with progress and Cancel."""

import threading
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget

from retrofit_lca.model.errors import Cancelled, Progress
from retrofit_lca.model.language import tr

T = TypeVar("T")
STEPS = 1000
_QUIET_WAIT_S = 0.08


class Task(QObject):
    """Runs one job at a time. Starting another cancels the first, whose result is then dropped."""

    progressed = Signal(int)  # of STEPS
    finished = Signal(object)
    failed = Signal(object)  # the exception
    _ended = Signal(object, object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._stop: threading.Event | None = None
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def running(self) -> bool:
        return self._stop is not None

    def start(self, work: Callable[[Progress], Any]) -> None:
        self.cancel()
        self._stop = stop = threading.Event()

        def progress(share_done: float) -> None:
            if stop.is_set():
                raise Cancelled
            self.progressed.emit(round(STEPS * share_done))

        def run() -> None:
            result = failure = None
            try:
                result = work(progress)
            except Exception as error:
                failure = error
            if not stop.is_set():
                self._ended.emit(stop, result, failure)

        threading.Thread(target=run, daemon=True).start()

    def cancel(self) -> None:
        if self._stop:
            self._stop.set()
        self._stop = None

    def _deliver(self, stop: threading.Event, result: Any, failure: Exception | None) -> None:
        if stop is self._stop:
            self._stop = None
            self.finished.emit(result) if failure is None else self.failed.emit(failure)


def wait_for(parent: QWidget, label: str, work: Callable[[Progress], T], writes: bool = False) -> T:
    """Runs `work` behind a progress dialog. Cancel raises Cancelled.

    Work that `writes` is always waited for, so that the user is never told it was cancelled when it went through.
    """
    stop, outcome, done = threading.Event(), list[Any](), [0.0]

    def progress(share_done: float) -> None:
        if stop.is_set():
            raise Cancelled
        done[0] = share_done

    def run() -> None:
        try:
            outcome.extend((work(progress), None))
        except Exception as error:
            outcome.extend((None, error))

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(_QUIET_WAIT_S)
    if thread.is_alive():
        dialog, loop, timer = QProgressDialog(label, tr("Cancel"), 0, 0, parent), QEventLoop(), QTimer()

        def tick() -> None:
            if not thread.is_alive() or (stop.is_set() and not writes):
                loop.quit()
            elif done[0] and not stop.is_set():
                dialog.setMaximum(STEPS)
                dialog.setValue(min(STEPS - 1, round(STEPS * done[0])))

        dialog.setWindowTitle("Retrofit LCA")
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.canceled.connect(stop.set)
        dialog.show()
        timer.timeout.connect(tick)
        timer.start(20)
        loop.exec()
        timer.stop()
        dialog.hide()
        dialog.deleteLater()
    if not outcome or (stop.is_set() and not writes):
        raise Cancelled
    if outcome[1] is not None:
        raise outcome[1]
    return outcome[0]


def run_steps(steps: Iterator[None]) -> None:
    """For work that must be on the window's thread: repaints between its steps."""
    for _ in steps:
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
