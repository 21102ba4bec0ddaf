"""Takes the user to where a missing figure is entered."""

from PySide6.QtWidgets import QWidget

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.omissions import Omission
from retrofit_lca.assessment.places import place_of
from retrofit_lca.model.language import tr
from retrofit_lca.model.study import Tariff
from retrofit_lca.ui.workspace import Workspace


def go_to(parent: QWidget, workspace: Workspace, comparison: Comparison, case: int, omission: Omission) -> None:
    document, project = workspace.document, comparison.project
    if project is not document.project:  # the results are a moment behind an edit
        return
    path = place_of(project, case, omission.unknown)
    if path[0] == "entries":
        from retrofit_lca.ui.catalogue.entry_editor import edit_entry

        entry = project.entries[str(path[1])]
        document.set(path, edit_entry(parent, workspace, entry, tr("Edit for this project only")), entry.label)
        return
    if path == ("money", "tariffs") and project.money:
        document.set(path, (*project.money.tariffs, Tariff(carrier=omission.unknown.subject)), tr("Energy prices"))
        path = (*path, len(project.money.tariffs))
    page, *part = {
        "money": ("building", "money", *path[2:]),
        "building": ("building", *path[1:]),
        "existing": ("schemes", 0, *path[1:]),
        "schemes": ("schemes", case, *path[2:]),
    }[str(path[0])]
    workspace.page_wanted.emit(str(page), "/".join(map(str, part)))
    workspace.notified.emit(tr("Enter {thing} here.", thing=omission.text))
