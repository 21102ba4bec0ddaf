"""Which of the existing case's rows a scheme retains and which it removes."""

from typing import Annotated, Any, Literal

from retrofit_lca.measures.bill import Bill
from retrofit_lca.measures.effects import bill_of
from retrofit_lca.model.base import About, Share, Value
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.model.paths import Path
from retrofit_lca.model.project import Scheme
from retrofit_lca.ui.document import Editable
from retrofit_lca.ui.schemes.case_tab import CaseTab
from retrofit_lca.ui.widgets.basics import label
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace


class _Fate(Value):
    status: Annotated[Literal["retained", "removed"], About("In this scheme")]
    share: Annotated[Share, About("Share removed", "%")]


class _Fates(Editable):
    """Shows a scheme's `removed` as a row for each existing record."""

    def __init__(self, tab: CaseTab) -> None:
        super().__init__()
        self._tab = tab
        self.names: list[str] = []
        self._ids: list[str] = []
        self._stripped: set[str] = set()  # by the scheme's measures
        self.root, self.project = (), tab.document.project

    def load(self) -> None:
        self.project, removed = self._tab.document.project, getattr(self._tab.case, "removed", {})
        records = list(self.project.existing.records())
        measures, building = getattr(self._tab.case, "measures", ()), self.project.building
        bill = bill_of(measures, building, self.project.entries) if building else Bill()
        self._stripped = {record.id for record in records if bill.strips(record)}
        removed = removed | dict.fromkeys(self._stripped, 1.0)
        self._ids, self.names = [record.id for record in records], [record.name for record in records]
        self.root = tuple(
            _Fate(status="removed" if removed.get(key) else "retained", share=removed.get(key, 0.0))
            for key in self._ids
        )
        self.changed.emit()

    def set(self, path: Path, value: Any, description: str) -> None:
        fates = (*self.root[: int(path[0])], value, *self.root[int(path[0]) + 1 :]) if path else value
        changed = {
            key: new.share if new.status == old.status else float(new.status == "removed")
            for key, old, new in zip(self._ids, self.root, fates, strict=True)
            if new != old
        }
        if self._stripped & set(changed):
            raise InputError(tr("A measure of this scheme replaces it. Delete the measure to retain it."))
        if isinstance(self._tab.case, Scheme):
            self._tab.document.set(
                (*self._tab.path, "removed"),
                {key: share for key, share in (self._tab.case.removed | changed).items() if share},
                description,
            )


class Retained(CaseTab):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._fates = fates = _Fates(self)
        self.table = RecordTable(
            workspace,
            _Fate,
            tr("Rows of the existing case"),
            (),
            fixed_rows=lambda index: fates.names[index][:60] if index < len(fates.names) else "",
            target=fates,
        )
        self._hint = label(tone="quiet")
        self.add(self.table, stretch=1)
        self.add(self._hint)

    def refresh(self) -> None:
        self._fates.load()
        self._hint.setText(
            tr(
                "A removed item has its end of life now and is no longer renewed. Measures strip out what they "
                "replace by themselves."
            )
            if self._fates.names
            else tr("The existing case has no items yet. List its parts there to retain or remove them here.")
        )
