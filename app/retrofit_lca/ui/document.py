"""What forms and tables edit: the open project with its undo history, or a draft in a dialog."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from retrofit_lca.model.editing import Lookup, edited
from retrofit_lca.model.paths import Path, value_at, with_value
from retrofit_lca.model.project import Project
from retrofit_lca.model.validation import explained

MOST_UNDO_STEPS = 5000


class Editable(QObject):
    changed = Signal()
    root: Any
    project: Project  # gives entries' names and the currency

    def get(self, path: Path | None) -> Any:
        """None where the path leads nowhere."""
        try:
            return None if path is None else value_at(self.root, path)
        except LookupError:
            return None

    def set(self, path: Path, value: Any, description: str) -> None:
        """Raises InputError, and changes nothing, if the value is not valid there."""
        raise NotImplementedError


class Draft(Editable):
    def __init__(self, root: Any, project: Project) -> None:
        super().__init__()
        self.root, self.project = root, project

    def set(self, path: Path, value: Any, description: str) -> None:
        with explained():
            self.root = with_value(self.root, path, value)
        self.changed.emit()


class _Change(QUndoCommand):
    """Projects are immutable and share what an edit leaves alone, so keeping both costs little."""

    def __init__(self, show: Callable[[Project], None], before: Project, after: Project, description: str) -> None:
        super().__init__(description)
        self._show, self._before, self._after = show, before, after

    def redo(self) -> None:
        self._show(self._after)

    def undo(self) -> None:
        self._show(self._before)


class Document(Editable):
    replaced = Signal()  # another project was opened

    def __init__(self, project: Project, lookup: Lookup) -> None:
        super().__init__()
        self.root = self.project = project
        self.lookup = lookup
        self.history = QUndoStack(self)
        self.history.setUndoLimit(MOST_UNDO_STEPS)

    def _show(self, project: Project) -> None:
        self.root = self.project = project
        self.changed.emit()

    def set(self, path: Path, value: Any, description: str) -> None:
        self.change(lambda project: edited(project, path, value, self.lookup), description)

    def change(self, make: Callable[[Project], Project], description: str) -> None:
        """One undo step."""
        with explained():
            changed = make(self.project)
        if changed != self.project:
            self.history.push(_Change(self._show, self.project, changed, description))

    def start(self, project: Project, unsaved: bool = False) -> None:
        self.history.clear()
        if unsaved:
            self.history.resetClean()
        self._show(project)
        self.replaced.emit()

    @property
    def modified(self) -> bool:
        return not self.history.isClean()
