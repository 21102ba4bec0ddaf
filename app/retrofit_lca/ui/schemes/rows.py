"""The tabs that are a plain table of one kind of record."""

from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.model.paths import about, value_types
from retrofit_lca.model.project import Case
from retrofit_lca.model.records import Prefab
from retrofit_lca.model.words import word
from retrofit_lca.ui.schemes.case_tab import CaseTab
from retrofit_lca.ui.widgets.basics import column, scrolling
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.record_model import Derived
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace

_HINTS = {
    "processes": tr_noop(
        "An amount of a site process or a fuel. For a machine, pick its carrier and give kWh a shift and the shifts; "
        "for design work, choose module A0."
    ),
    "lump_sums": tr_noop("Figures from elsewhere, for any module. A blank is unknown, not zero."),
    "generation": tr_noop(
        "A yield that you know. With a building model, the photovoltaics measure works it out instead."
    ),
    "lighting": tr_noop("Lighting beside what a building model or a service already counts."),
    "water": tr_noop("Add one row for the supply and one for the sewage."),
    "refrigerants": tr_noop("Refrigerant that leaks each year and at the end of the plant's life."),
    "planting": tr_noop(
        "Plants take up carbon each year of their entry's life. A scheme's uptake is shown apart from its rank."
    ),
    "prefabs": tr_noop(
        "The factory, haul, lifts, fixing and removal of panels or modules. Enter their materials as items."
    ),
    "payments": tr_noop(
        "Money with no energy or carbon of its own. It counts once money is added on the Building page."
    ),
}


class Rows(CaseTab):
    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__(workspace)
        self._name, (kind,), note = name, value_types(Case.model_fields[name].annotation), about(Case, name)
        derived = (
            [
                Derived(
                    tr("Unit of\nthe amount"), lambda process: word(self.document.project.entries[process.entry].unit)
                )
            ]
            if name == "processes"
            else []
        )
        fields = ("name", "count", "mass_t") if kind is Prefab else None
        self.table = RecordTable(
            workspace, kind, tr(note.label) if note else name, fields=fields, hint=tr(_HINTS[name]), derived=derived
        )
        self._details = Form(workspace, Prefab, leaving=fields) if fields else None
        self.add(self.table, stretch=1)
        if self._details:
            self.add(scrolling(column(self._details)), stretch=1)
            self.table.view.row_chosen.connect(self.invalidate)

    def refresh(self) -> None:
        self.table.bind((*self.path, self._name))
        if self._details:
            self._details.bind((*self.path, self._name, self.table.current_row or 0))
            self._details.setVisible(bool(getattr(self.case, self._name)))
