"""The project's own copies of its factors, and the offer to update them."""

from collections.abc import Sequence

from retrofit_lca.model.entry import Entry
from retrofit_lca.model.language import tr
from retrofit_lca.model.paths import entry_ids
from retrofit_lca.ui import dialogs
from retrofit_lca.ui.catalogue.entry_editor import edit_entry
from retrofit_lca.ui.widgets.basics import Panel, button, label, row
from retrofit_lca.ui.widgets.entry_picker import catalogue_for, entries_grid
from retrofit_lca.ui.widgets.grid_view import GridView
from retrofit_lca.ui.workspace import Workspace


class ProjectFactors(Panel):
    def __init__(
        self, workspace: Workspace, title: str, kinds: Sequence[str] = (), most_rows: int | None = None
    ) -> None:
        super().__init__(workspace.document.changed)
        self.workspace, self.document, self._kinds, self._most_rows = workspace, workspace.document, kinds, most_rows
        self._entries: list[Entry] = []
        self.table = GridView(title, whole_rows=True)
        self.table.doubleClicked.connect(dialogs.guarded(self.edit))
        self.edit_button = button(tr("Edit…"), self.edit)
        updates = [] if kinds else [button(tr("Update from the catalogue…"), self.offer_updates)]
        self.add(row(label(title, bold=True), self.edit_button, *updates, stretches=(1,)), self.table)

    def refresh(self) -> None:
        project = self.document.project
        self._entries = [
            entry
            for key in entry_ids(project)
            if (entry := project.entries[key]).kind in self._kinds or not self._kinds
        ]
        self.table.show_grid(entries_grid(self._entries, with_source=not self._kinds), self._most_rows)
        self.edit_button.setEnabled(bool(self._entries))

    def edit(self) -> None:
        entry = self._entries[max(0, self.table.currentIndex().row())]
        self.document.set(
            ("entries", entry.id),
            edit_entry(self, self.workspace, entry, tr("Edit for this project only")),
            entry.label,
        )

    def offer_updates(self) -> None:
        from retrofit_lca.catalogue.updates import available_updates

        updates = available_updates(self.document.project, catalogue_for(self, self.workspace))
        if not updates:
            dialogs.ask(self, tr("The project's factors are the same as the catalogue's."))
            return
        lines = [f"{update.entry.label}: {'; '.join(update.changes)}" for update in updates]
        dialogs.ask(
            self,
            tr("Factors that differ in the catalogue: {count}.", count=len(updates))
            + "\n\n"
            + "\n".join(line[:200] for line in lines[:8]),
            [tr("Update the project")],
            details="\n\n".join(lines),
        )
        self.document.set(
            ("entries",),
            self.document.project.entries | {update.entry.id: update.entry for update in updates},
            tr("Update the project"),
        )
