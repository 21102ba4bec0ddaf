"""Choosing a catalogue entry."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QLineEdit, QWidget

from retrofit_lca.model.entry import Entry
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.names import folded
from retrofit_lca.model.words import word
from retrofit_lca.report.grid import Grid
from retrofit_lca.ui import dialogs
from retrofit_lca.ui.tasks import wait_for
from retrofit_lca.ui.widgets.basics import label
from retrofit_lca.ui.widgets.grid_view import GridView
from retrofit_lca.ui.workspace import Workspace

if TYPE_CHECKING:
    from retrofit_lca.catalogue.store import Catalogue


def catalogue_for(parent: QWidget, workspace: Workspace) -> "Catalogue":
    """Opens it behind a progress dialog. A damaged one can be set aside for a new one."""

    def opened() -> "Catalogue":
        catalogue = workspace.open_catalogue()
        catalogue.find(most=1)
        return catalogue

    try:
        return wait_for(parent, tr("Opening the catalogue…"), lambda progress: opened(), writes=True)
    except InputError as error:
        from retrofit_lca.catalogue.database import DamagedCatalogue, set_aside
        from retrofit_lca.catalogue.store import default_path

        if not isinstance(error, DamagedCatalogue):
            raise
        dialogs.ask(parent, str(error), [tr("Rename it and start a new one")], warning=True)
    workspace.notified.emit(tr("The damaged catalogue is kept as {name}.", name=set_aside(default_path()).name))
    workspace.forget_catalogue()
    return catalogue_for(parent, workspace)


def entries_grid(entries: Sequence[Entry], with_source: bool = False) -> Grid:
    grid = Grid(
        [
            tr("Name"),
            tr("Per"),
            "MJ",
            "kg CO₂e",
            tr("Set"),
            tr("Year"),
            tr("Region"),
            *([tr("Source")] if with_source else []),
        ],
        text_columns=(0, 1, 4, 6, 7),
    )
    for entry in entries:
        grid.add(
            entry.label,
            word(entry.unit),
            number(entry.factor.energy_mj),
            number(entry.factor.carbon_kg),
            word(entry.collection),
            str(entry.year or ""),
            entry.region,
            *([entry.source or tr("No source: assumption")] if with_source else []),
        )
    return grid


class EntryPicker(dialogs.Dialog):
    def __init__(
        self,
        parent: QWidget,
        workspace: Workspace,
        title: str,
        kinds: Sequence[str],
        without: str = "",
        layers_only: bool = False,
        first: Sequence[Entry] = (),
    ) -> None:
        """`without` labels a button that chooses no entry. `first` are listed on top until the user types."""
        self._catalogue = catalogue_for(parent, workspace)
        super().__init__(parent, title, tr("Choose"))
        self._kinds, self._layers_only, self._first = kinds, layers_only, list(first)
        self._held = [entry for entry in workspace.document.project.entries.values() if entry.kind in kinds]
        self._found: list[Entry] = []
        self._none_chosen = False
        self.search, self.table, self._about = (
            QLineEdit(placeholderText=tr("Search by name")),
            GridView(tr("Catalogue"), whole_rows=True),
            label(tone="quiet"),
        )
        self.search.setAccessibleName(tr("Search by name"))
        self._about.setFixedHeight(4 * self.fontMetrics().lineSpacing())
        self._about.setAlignment(Qt.AlignmentFlag.AlignTop)
        for widget in (self.search, self.table, self._about):
            self.body.addWidget(widget)
        if without:
            self.buttons.addButton(without, QDialogButtonBox.ButtonRole.ActionRole).clicked.connect(self._choose_none)
        self.search.installEventFilter(self)
        self.search.textChanged.connect(dialogs.guarded(self._find))
        self.table.row_chosen.connect(self._describe)
        self.table.doubleClicked.connect(self.accept)
        self.resize(860, 540)
        self._find()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down)
        ):
            return QApplication.sendEvent(self.table, event)
        return False

    def _find(self) -> None:
        text = self.search.text()
        held = [
            entry
            for entry in self._held
            if all(part in folded(" ".join(entry.aliases)) for part in folded(text).split())
        ]
        unique: dict[str, Entry] = {}
        for entry in (*([] if text else self._first), *held, *self._catalogue.find(text, self._kinds, most=400)):
            if not self._layers_only or entry.conductivity_w_mk:
                unique.setdefault(entry.id, entry)
        self._found = sorted(
            unique.values(), key=lambda entry: not text or folded(text) not in map(folded, entry.aliases)
        )
        self.table.show_grid(entries_grid(self._found))
        self.table.selectRow(0)
        self._describe()

    def _describe(self) -> None:
        entry = self.chosen
        self.accept_button.setEnabled(entry is not None)
        self._about.setText(
            f"{entry.source}\n{entry.assumptions}"
            if entry
            else tr("Nothing has this name. You can add entries on the Catalogue page.")
        )

    def _choose_none(self) -> None:
        self._none_chosen = True
        self.accept()

    @property
    def chosen(self) -> Entry | None:
        index = self.table.currentIndex().row()
        return self._found[index] if 0 <= index < len(self._found) and not self._none_chosen else None

    def pick(self) -> Entry | None:
        """Raises Cancelled."""
        self.run()
        return self.chosen
