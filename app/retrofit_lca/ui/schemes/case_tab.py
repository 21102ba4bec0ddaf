"""A tab that shows one case at a time."""

from retrofit_lca.model.paths import Path
from retrofit_lca.model.project import Case
from retrofit_lca.ui.widgets.basics import Panel
from retrofit_lca.ui.workspace import Workspace


class CaseTab(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.document.changed)
        self.workspace, self.document = workspace, workspace.document
        self.path: Path = ("existing",)

    @property
    def case(self) -> Case:
        """For a moment after its scheme is deleted, the path leads nowhere."""
        case: Case = self.document.get(self.path) or self.document.project.existing
        return case

    def bind(self, path: Path) -> None:
        if path != self.path:
            self.path = path
            self.invalidate()
