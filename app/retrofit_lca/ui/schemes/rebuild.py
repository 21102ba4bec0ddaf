"""The new building of a "demolish and rebuild" scheme."""

from retrofit_lca.inventory.rebuild import estimate_note
from retrofit_lca.model.language import tr
from retrofit_lca.model.project import Rebuild
from retrofit_lca.ui.schemes.case_tab import CaseTab
from retrofit_lca.ui.widgets.basics import label
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.workspace import Workspace


class RebuildTab(CaseTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.form, self._note = Form(workspace, Rebuild, applies=Rebuild.uses), label()
        self.add(
            self.form,
            self._note,
            label(
                tr(
                    "The existing building is demolished. The new one has its shape, at the size given here. Bring "
                    "it up to its standard with measures, or type its loads under Plant and loads. An estimate "
                    "covers first building the fabric and plant; renewals, refrigerant, end of life, solar panels "
                    "and planting are added."
                ),
                tone="quiet",
            ),
        )
        self.body.addStretch(1)

    def refresh(self) -> None:
        self.form.bind((*self.path, "rebuild"))
        if rebuild := getattr(self.case, "rebuild", None):
            self._note.setText(
                tr("List or import the new building's materials under Items.")
                if rebuild.basis == "bill"
                else estimate_note(rebuild)
            )
