"""Ventilation, thermal bridges and internal mass."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from retrofit_lca.library.building_types import JUNCTIONS
from retrofit_lca.model.building import InternalMass, Layer, ThermalBridge
from retrofit_lca.model.language import tr
from retrofit_lca.model.usage import Ventilation
from retrofit_lca.ui.widgets.basics import Panel, label, menu_button, menu_item, scrolling
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace

_MASS = ("building", "internal_mass")


class _Air(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.document.changed)
        self.document = workspace.document
        self._mass = RecordTable(
            workspace,
            InternalMass,
            tr("Internal mass"),
            _MASS,
            most_rows=5,
            hint=tr("Floors and partitions that store heat."),
            make=lambda: InternalMass(
                name=tr("Partitions"), layer=Layer.of(workspace.lookup("sand-lime-brick"), 0.115)
            ),
        )
        self._layer = Form(
            workspace,
            Layer,
            fields=("entry", "thickness_m", "conductivity_w_mk", "density_kg_m3", "heat_capacity_j_kgk"),
        )
        self._bridges = RecordTable(
            workspace,
            ThermalBridge,
            tr("Thermal bridges"),
            ("building", "bridges"),
            most_rows=5,
            hint=tr("Balconies, floor edges and window reveals."),
            adder=menu_button(tr("Add"), self._offer_junctions),
        )
        self.add(
            label(tr("Air"), bold=True),
            Form(workspace, Ventilation, ("building", "ventilation"), applies=Ventilation.uses),
            self._bridges,
            self._mass,
            self._layer,
        )
        self.body.addStretch(1)
        self.body.setSpacing(12)
        self._mass.view.row_chosen.connect(self.invalidate)

    def _offer_junctions(self, menu: QMenu) -> None:
        for junction in JUNCTIONS.values():
            menu_item(
                menu,
                tr("{name} (assumed values)", name=junction.label),
                partial(self._bridges.append, junction.bridge(0)),
            )
        menu_item(menu, tr("My own values"), self._bridges.add_record)

    def refresh(self) -> None:
        path = (*_MASS, self._mass.current_row or 0, "layer")
        self._layer.setVisible(self.document.get(path) is not None)
        self._layer.bind(path)


def tab(workspace: Workspace) -> QWidget:
    return scrolling(_Air(workspace))
