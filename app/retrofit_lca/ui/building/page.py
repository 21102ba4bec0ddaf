"""The Building page."""

from importlib import import_module

from PySide6.QtWidgets import QWidget

from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.ui.building.overview import Overview
from retrofit_lca.ui.project_files import ProjectFiles
from retrofit_lca.ui.widgets.basics import PageBase, Tabs
from retrofit_lca.ui.workspace import Workspace

# Each is the function `tab` of the module of its name.
_MODEL_TABS = {
    "elements": tr_noop("Elements"),
    "zones": tr_noop("Zones"),
    "air": tr_noop("Air and mass"),
    "usage": tr_noop("Use"),
    "heating": tr_noop("Heating"),
    "climate": tr_noop("Climate"),
}
_OTHER_TABS = {"study": tr_noop("Study"), "money": tr_noop("Money"), "site": tr_noop("Site notes")}


class Page(PageBase):
    def __init__(self, workspace: Workspace, files: ProjectFiles) -> None:
        super().__init__(workspace.document.changed, margin=6)
        self.workspace, self.tabs = workspace, Tabs()
        self.tabs.add("overview", tr("Overview"), lambda: Overview(workspace, files))
        for key, title in (_MODEL_TABS | _OTHER_TABS).items():
            self.tabs.add(key, tr(title), lambda key=key: self._tab(key))  # type: ignore[misc]
        self.add(self.tabs)

    def _tab(self, key: str) -> QWidget:
        tab: QWidget = import_module(f"{__package__}.{key}").tab(self.workspace)
        return tab

    def refresh(self) -> None:
        for key in _MODEL_TABS:
            self.tabs.offer(key, self.workspace.document.project.building is not None)

    def show_part(self, part: str) -> None:
        """A tab, and perhaps a row of its table: "elements/3"."""
        from retrofit_lca.ui.widgets.record_table import show_row_in

        key, _, row = part.partition("/")
        tab = self.tabs.open(key)
        if row:
            show_row_in(tab, int(row))
