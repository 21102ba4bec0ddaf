"""A scheme's measures, added from the library."""

from functools import partial

from PySide6.QtWidgets import QMenu

from retrofit_lca.inventory.new_building import building_of
from retrofit_lca.library.measures import TEMPLATES, heading_label
from retrofit_lca.measures.effects import package_of, size_of
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.measures import BaseMeasure, Measure
from retrofit_lca.model.validation import explained
from retrofit_lca.model.words import word
from retrofit_lca.ui.schemes.case_tab import CaseTab
from retrofit_lca.ui.schemes.measure_editor import MeasureEditor
from retrofit_lca.ui.widgets.basics import menu_button, menu_item, scrolling
from retrofit_lca.ui.widgets.entry_picker import catalogue_for
from retrofit_lca.ui.widgets.record_model import Derived
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace


class Measures(CaseTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.table = RecordTable(
            workspace,
            BaseMeasure,
            tr("Measures"),
            fields=("name",),
            derived=[Derived(tr("Size"), self._size)],
            most_rows=4,
            hint=tr("Add a measure from the library. It brings its materials and its effect on the loads."),
            adder=menu_button(tr("Add a measure"), self._offer_library),
        )
        self.editor = MeasureEditor(workspace)
        self.add(self.table)
        self.add(scrolling(self.editor), stretch=1)
        self.table.view.row_chosen.connect(self.invalidate)
        workspace.results.changed.connect(self._results_changed)

    def _results_changed(self) -> None:
        """Only plant that is sized for its scheme waits for them."""
        if any(getattr(each, "capacity_kw", 0) is None for each in getattr(self.case, "measures", ())):
            self.table.invalidate()
            self.editor.invalidate()

    def _size(self, measure: Measure) -> str:
        if (building := building_of(self.document.project, self.case)) is None:
            return ""
        superseded = package_of(building, getattr(self.case, "measures", ())).superseded
        built = next((each.left for each in superseded if each.measure is measure), measure)
        if built is None:
            return tr("not built")
        comparison = self.workspace.results.comparison
        size, unit = size_of(comparison.sized(built, self.case.name) if comparison else built, building)
        return f"{number(size)} {word(unit)}"

    def _offer_library(self, menu: QMenu) -> None:
        groups = {
            group: menu.addMenu(heading_label(group))
            for group in dict.fromkeys(template.group for template in TEMPLATES.values())
        }
        for key, template in TEMPLATES.items():
            menu_item(groups[template.group], template.label, partial(self.add_measure, key))

    def add_measure(self, key: str) -> None:
        if building := building_of(self.document.project, self.case):
            catalogue_for(self, self.workspace)
            with explained():
                self.table.append(TEMPLATES[key].measure_for(building, self.workspace.lookup))

    def refresh(self) -> None:
        self.table.bind((*self.path, "measures"))
        self.editor.bind((*self.path, "measures", self.table.current_row or 0), self.case)
