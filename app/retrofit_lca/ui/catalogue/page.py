"""The Catalogue page: search, filter, add, edit, copy, delete, import and export."""

from functools import partial
from typing import TYPE_CHECKING, get_args

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLineEdit, QMenu

from retrofit_lca.model import language
from retrofit_lca.model.base import new_id
from retrofit_lca.model.entry import FIXED_UNIT, Entry, EntryKind
from retrofit_lca.model.errors import Cancelled, InputError
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.words import word
from retrofit_lca.ui import dialogs
from retrofit_lca.ui.catalogue.entry_editor import edit_entry
from retrofit_lca.ui.catalogue.project_factors import ProjectFactors
from retrofit_lca.ui.project_files import ProjectFiles
from retrofit_lca.ui.tasks import wait_for
from retrofit_lca.ui.widgets.basics import Choice, PageBase, Panel, Tabs, button, label, menu_button, menu_item, row
from retrofit_lca.ui.widgets.entry_picker import catalogue_for, entries_grid
from retrofit_lca.ui.widgets.grid_view import GridView
from retrofit_lca.ui.workspace import Workspace

if TYPE_CHECKING:
    from retrofit_lca.catalogue.store import Catalogue

_MOST_SHOWN = 400
_OWN_SET = "My entries"


class Browser(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.catalogue_changed)
        self.workspace = workspace
        self.found: list[Entry] = []
        self._catalogue: Catalogue | None = None
        self.search = QLineEdit(placeholderText=tr("Search by name"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search by name"))
        self.search.textChanged.connect(dialogs.guarded(self._find))
        self.kind, self.category, self.collection = (
            Choice(name, lambda key: self._find()) for name in (tr("Kind"), tr("Category"), tr("Set"))
        )
        self.kind.offer({"": tr("All kinds")} | {kind: word(kind) for kind in get_args(EntryKind)})
        self.table, self.about, self._count = (
            GridView(tr("Catalogue"), whole_rows=True),
            label(),
            label(tone="quiet", wrap=False),
        )
        self.about.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.table.row_chosen.connect(self._describe)
        self.table.doubleClicked.connect(dialogs.guarded(self.edit))
        self._entry_buttons = (
            button(tr("Edit…"), self.edit),
            button(tr("Copy…"), self.copy),
            button(tr("Delete"), self.delete),
        )
        tools = row(
            menu_button(tr("Add"), self._offer_kinds),
            *self._entry_buttons,
            self._count,
            None,
            button(tr("Import…"), self.import_file),
            button(tr("Export…"), self.export),
        )
        self.add(row(self.search, self.kind, self.category, self.collection, stretches=(1,)), tools)
        self.add(self.table, stretch=1)
        self.add(self.about)

    @property
    def catalogue(self) -> "Catalogue":
        return self._catalogue or catalogue_for(self, self.workspace)

    def refresh(self) -> None:
        QTimer.singleShot(
            0, self, self._load
        )  # opening may show a dialog, which must not happen while the page is being shown

    def _load(self) -> None:
        try:
            self._catalogue = catalogue = catalogue_for(self, self.workspace)
            self.category.offer(
                {"": tr("All categories")} | {name: word(name) for name in catalogue.distinct("category")}
            )
            self.collection.offer(
                {"": tr("All sets")} | {name: word(name) for name in catalogue.distinct("collection")}
            )
            self._find()
        except (InputError, Cancelled) as error:
            self._catalogue, self._stale = None, True
            self.about.setText(str(error) or tr("The catalogue is not open."))

    def _find(self) -> None:
        self.found = self.catalogue.find(
            self.search.text(),
            [self.kind.key] if self.kind.key else (),
            self.category.key or "",
            self.collection.key or "",
            _MOST_SHOWN,
        )
        self.table.show_grid(entries_grid(self.found, with_source=True))
        self._count.setText(
            tr("The first {count}; search to narrow them.", count=_MOST_SHOWN)
            if len(self.found) == _MOST_SHOWN
            else tr("Entries: {count}", count=len(self.found))
        )
        self.table.selectRow(0)
        self._describe()

    @property
    def chosen(self) -> list[Entry]:
        return [self.found[index] for index in self.table.selected_rows()]

    def _describe(self) -> None:
        index = self.table.currentIndex().row()
        entry = self.found[index] if 0 <= index < len(self.found) else None
        for each in self._entry_buttons:
            each.setEnabled(entry is not None)
        self.about.setText(
            f"{entry.label}\n{entry.source or tr('No source: assumption')}\n{entry.assumptions}"
            if entry
            else tr("Nothing has this name. Add an entry, or import a database.")
        )

    def _store(self, entry: Entry, title: str) -> None:
        while True:
            entry = edit_entry(self, self.workspace, entry, title)
            try:
                wait_for(self, tr("Saving…"), partial(self.catalogue.store, [entry]), writes=True)
                break
            except InputError as error:  # what was typed is offered again
                dialogs.ask(self, str(error), warning=True)
        self.workspace.catalogue_changed.emit()
        if self.workspace.document.project.entries.get(entry.id, entry) != entry:
            self.workspace.notified.emit(
                tr("The open project keeps its own copy. To use the new values, update it under “In this project”.")
            )

    def _offer_kinds(self, menu: QMenu) -> None:
        for kind in get_args(EntryKind):
            menu_item(menu, word(kind), partial(self.add_entry, kind))

    def add_entry(self, kind: EntryKind) -> None:
        self._store(
            Entry.model_validate(
                {
                    "id": f"user-{new_id()}",
                    "name": self.search.text().strip()[:500] or tr("New entry"),
                    "kind": kind,
                    "unit": FIXED_UNIT.get(kind, "kg"),
                    "collection": _OWN_SET,
                }
            ),
            tr("New entry"),
        )

    def edit(self) -> None:
        for entry in self.chosen[:1]:
            self._store(entry, tr("Edit the entry"))

    def copy(self) -> None:
        for entry in self.chosen[:1]:
            self._store(
                entry.replace(
                    id=f"user-{new_id()}",
                    name=tr("{name} (copy)", name=entry.label[:480]),
                    name_zh="",
                    keywords="",
                    collection=_OWN_SET,
                ),
                tr("New entry"),
            )

    def delete(self) -> None:
        doomed, catalogue = self.chosen, self.catalogue
        if doomed:
            dialogs.ask(
                self,
                tr(
                    "Delete {names} from the catalogue? This cannot be undone. Projects keep their own copies.",
                    names=language.listed([entry.label for entry in doomed]),
                ),
                [tr("Delete")],
                warning=True,
            )
            wait_for(self, tr("Saving…"), lambda progress: catalogue.delete(entry.id for entry in doomed), writes=True)
            self.workspace.catalogue_changed.emit()

    def import_file(self) -> None:
        from retrofit_lca.ui.imports.catalogue import import_catalogue

        import_catalogue(self, self.workspace)

    def export(self) -> None:
        from retrofit_lca.files.epds.catalogue_sheet import catalogue_rows
        from retrofit_lca.files.safe_write import write_atomically
        from retrofit_lca.files.tables.writing import csv_bytes, xlsx_bytes

        path, catalogue = (
            dialogs.file_to_save(self, tr("Export…"), tr("Catalogue"), {".xlsx": "Excel", ".csv": "CSV"}),
            self.catalogue,
        )

        def make() -> tuple[int, bytes]:
            rows = list(catalogue_rows(catalogue.find(most=None)))
            return len(rows) - 1, xlsx_bytes({"Catalogue": rows}) if path.suffix.lower() == ".xlsx" else csv_bytes(
                rows, language.active.decimal_mark
            )

        count, data = wait_for(self, tr("Exporting…"), lambda progress: make())
        write_atomically(path, data)
        self.workspace.notified.emit(tr("{count} entries are written to {name}.", count=number(count), name=path.name))


class Page(PageBase):
    def __init__(self, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(margin=6)
        self.tabs = Tabs()
        self.tabs.add("catalogue", tr("Catalogue"), lambda: Browser(workspace))
        self.tabs.add(
            "project",
            tr("In this project"),
            lambda: ProjectFactors(
                workspace,
                tr("The project holds its own copy of each factor, so its numbers are the same on any computer."),
            ),
        )
        self.add(self.tabs)

    def show_part(self, part: str) -> None:
        self.tabs.open(part)
