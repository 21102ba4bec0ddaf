"""A case's plant and yearly loads."""

from functools import partial
from typing import get_args

from PySide6.QtWidgets import QMenu

from retrofit_lca.assessment.verdict import calibration_notes
from retrofit_lca.measures.effects import changed_plant
from retrofit_lca.model.editing import unused_name
from retrofit_lca.model.language import fixed, tr
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.records import Service
from retrofit_lca.model.words import Use, word
from retrofit_lca.report.fields import spec_of
from retrofit_lca.ui.schemes.case_tab import CaseTab
from retrofit_lca.ui.widgets.basics import label, menu_button, menu_item, show_text
from retrofit_lca.ui.widgets.entry_picker import EntryPicker
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace

_COLUMNS = ("use", "carrier", "efficiency", "load_kwh", "metered_kwh")


class Services(CaseTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        workspace.results.changed.connect(self._results_changed)
        self.table = RecordTable(
            workspace,
            Service,
            tr("Plant and loads"),
            fields=_COLUMNS,
            most_rows=8,
            placeholder=self._default,
            adder=menu_button(tr("Add"), self._offer_uses),
            buttons=[menu_button(tr("Import loads"), self._offer_import)],
        )
        self._hint, self._calibration = label(tone="quiet"), label(bold=True)
        self.form = Form(workspace, Service, leaving=_COLUMNS, applies=Service.uses)
        self.add(self.table, self._hint, self.form, self._calibration)
        self.body.addStretch(1)
        self.table.view.row_chosen.connect(self.invalidate)

    def _results_changed(self) -> None:
        self.table.invalidate()
        self.invalidate()

    def _inherited(self) -> dict[str, Service]:
        return (
            changed_plant(self.document.project, self.case.measures).services if isinstance(self.case, Scheme) else {}
        )

    def _default(self, service: Service, field: str) -> str:
        if field in ("carrier", "efficiency"):
            return spec_of(Service, field).shown(
                getattr(self._inherited().get(service.key), field, None), self.document.project
            )
        comparison = self.workspace.results.comparison
        flows = [
            flow
            for case in (comparison.cases if comparison else ())
            if case.name == self.case.name
            for flow in case.flows
            if flow.use == service.use != "other"
        ]
        return fixed(flows[0].load_kwh if field == "load_kwh" else flows[0].kwh, 0) if flows else ""

    def _offer_uses(self, menu: QMenu) -> None:
        taken = {service.key for service in self.case.services}
        for use in get_args(Use):
            if use not in taken:
                menu_item(menu, word(use), partial(self.add_service, use))

    def add_service(self, use: Use) -> None:
        service = Service(
            use=use, name=unused_name(word(use), (each.name for each in self.case.services)) if use == "other" else ""
        )
        if service.key not in self._inherited() and (
            carrier := EntryPicker(self, self.workspace, tr("Carrier"), ("carrier",)).pick()
        ):
            service = service.replace(carrier=carrier.id)
        self.table.append(service)

    def _offer_import(self, menu: QMenu) -> None:
        from retrofit_lca.ui.imports.loads import import_loads

        menu_item(menu, tr("From a file…"), lambda: import_loads(self, self.workspace, self.case.name))
        menu_item(
            menu,
            tr("From the clipboard…"),
            lambda: import_loads(self, self.workspace, self.case.name, from_clipboard=True),
        )

    def refresh(self) -> None:
        if isinstance(self.case, Scheme):
            self._hint.setText(
                tr(
                    "Add a service only to change it, and fill in only what differs. Grey values are as in the "
                    "existing case, or calculated."
                )
            )
        elif self.document.project.building:
            self._hint.setText(
                tr(
                    "Grey values come from the model. Type the metered use to calibrate it. A building with no "
                    "cooling plant is not cooled."
                )
            )
        else:
            self._hint.setText(
                tr(
                    "Add heating and cooling, each with its carrier, its efficiency, and its yearly load or metered "
                    "use."
                )
            )
        self.table.bind((*self.path, "services"))
        self.form.bind((*self.path, "services", self.table.current_row or 0))
        self.form.setVisible(bool(self.case.services))
        comparison = self.workspace.results.comparison
        show_text(self._calibration, "\n".join(calibration_notes(comparison)) if comparison else "")
