"""Says, above the pages, how corrections of the method have changed an older project's results."""

from retrofit_lca.model.language import tr
from retrofit_lca.ui.widgets.basics import Panel, button, label, row
from retrofit_lca.ui.workspace import Workspace


class UpgradeNotice(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(margin=6)
        self._workspace, self.text = workspace, label(tone="notice")
        self.dismiss_button = button(tr("Understood"), self._dismiss)
        self.add(row(self.text, self.dismiss_button, stretches=(1, 0)))
        self.hide()
        workspace.results.changed.connect(self._show_corrections)

    def _show_corrections(self) -> None:
        comparison, said = self._workspace.results.comparison, []
        if comparison and comparison.project.upgraded_from_format:
            from retrofit_lca.assessment.corrections import corrections_of

            said = corrections_of(comparison)
        self.text.setText(" ".join(said))
        self.setVisible(bool(said))

    def _dismiss(self) -> None:
        self._workspace.document.set(("upgraded_from_format",), None, self.dismiss_button.text())
