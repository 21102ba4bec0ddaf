"""Autosave, and finding the work that a killed copy of the program left behind."""

import contextlib
import uuid
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from retrofit_lca.files.project.file import SUFFIX, save
from retrofit_lca.files.safe_write import write_atomically
from retrofit_lca.locations import user_folder
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.project import Project
from retrofit_lca.ui.document import Document

DELAY_MS = 1500


def lock_at(path: Path) -> QLockFile:
    """Stale only once its process is gone, however old it is."""
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)
    return lock


class Orphan(NamedTuple):
    file: Path
    origin: Path | None  # the project file that it was opened from
    lock: QLockFile

    def discard(self) -> None:
        _remove(self.file)
        self.lock.unlock()


def _remove(file: Path) -> None:
    for path in (file, file.with_suffix(".origin")):
        with contextlib.suppress(OSError):
            path.unlink()


def orphans() -> list[Orphan]:
    """Newest first. Autosaves of a copy that is still running are locked, and left alone."""
    found = []
    for file in (user_folder() / "recovery").glob("*" + SUFFIX):
        lock = lock_at(file.with_suffix(".lock"))
        with contextlib.suppress(OSError):
            if lock.tryLock(0):
                note = file.with_suffix(".origin")
                origin = note.read_text(encoding="utf-8", errors="replace") if note.exists() else ""
                found.append((file.stat().st_mtime, Orphan(file, Path(origin) if origin else None, lock)))
    return [orphan for _, orphan in sorted(found, key=lambda pair: -pair[0])]


class Autosave(QObject):
    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.origin: Path | None = None
        self.file = user_folder() / "recovery" / (uuid.uuid4().hex + SUFFIX)
        self._lock: QLockFile | None = None
        self._writer = ThreadPoolExecutor(1)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._submit)
        document.changed.connect(self._schedule)
        document.history.cleanChanged.connect(self._schedule)

    def _schedule(self) -> None:
        if not self._timer.isActive():  # never restarted, so that steady editing cannot put it off
            self._timer.start()

    def _write(self, project: Project, origin: Path | None) -> bool:
        try:
            write_atomically(self.file.with_suffix(".origin"), str(origin or "").encode(errors="replace"))
            save(project, self.file)
        except InputError as error:
            self.failed.emit(str(error))
            return False
        return True

    def _submit(self) -> Future[bool]:
        if not self._document.modified:
            return self._writer.submit(lambda: _remove(self.file) or True)  # type: ignore[func-returns-value]
        if self._lock is None or not self._lock.isLocked():
            self._lock = lock_at(self.file.with_suffix(".lock"))
            self._lock.tryLock(0)
        return self._writer.submit(self._write, self._document.project, self.origin)

    def flush(self) -> bool:
        """Whether the work is now safe on disk."""
        self._timer.stop()
        return self._submit().result()

    def close(self) -> None:
        """After the user has saved or chosen to discard."""
        self._timer.stop()
        self._writer.submit(_remove, self.file).result()
        if self._lock:
            self._lock.unlock()
