"""The figures that the results lack, each with a way to enter it or to accept it as negligible."""

from typing import NamedTuple

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.omissions import Omission, gap_name
from retrofit_lca.model.language import listed, tr
from retrofit_lca.model.study import AcceptedGap
from retrofit_lca.model.words import word
from retrofit_lca.report.grid import Grid
from retrofit_lca.ui.compare.views import ResultView
from retrofit_lca.ui.dialogs import guarded
from retrofit_lca.ui.navigation import go_to
from retrofit_lca.ui.widgets.basics import button, label, row
from retrofit_lca.ui.widgets.grid_view import GridView
from retrofit_lca.ui.workspace import Workspace


class _Row(NamedTuple):
    gap: AcceptedGap
    found: dict[int, Omission]  # by case; none for an accepted gap that no longer matters


def _effect(omission: Omission, case: int) -> tuple[int, str]:
    """In order of urgency."""
    if omission.accepted:
        return 3, tr("Accepted as negligible")
    if not case:
        return 0, tr("Left out of the total")
    if omission.blocks:
        return 0, tr("Not ranked")
    return (1, tr("Overstates the saving")) if omission.favours else (2, tr("Understates the saving"))


class Missing(ResultView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._rows: list[_Row] = []
        self.table = GridView(tr("Missing figures"), whole_rows=True)
        self.table.doubleClicked.connect(guarded(self._go))
        self.table.selectionModel().selectionChanged.connect(self._enable_buttons)
        self.go_button = button(tr("Enter it…"), self._go)
        self.accept_button = button(tr("Accept as negligible"), lambda: self._accept(True))
        self.withdraw_button = button(tr("Withdraw the acceptance"), lambda: self._accept(False))
        note = label(
            tr("A missing figure is unknown, not zero. If you accept one as negligible, the report says so."),
            tone="quiet",
        )
        self.add(row(self.go_button, self.accept_button, self.withdraw_button, note, stretches=(0, 0, 0, 1)))
        self.add(self.table, stretch=1)

    def show_results(self, comparison: Comparison, years: float) -> None:
        chosen = {each.gap for each in self._chosen()}
        project, found = comparison.project, dict[tuple[int, str, AcceptedGap], dict[int, Omission]]()
        for case in range(1, len(comparison.cases)) or range(1):
            for indicator in comparison.indicators:
                for omission in comparison.omissions(case, indicator, years):
                    found.setdefault((*_effect(omission, case), omission.gap), {}).setdefault(case, omission)
        listed_gaps = {gap for _, _, gap in found}
        found |= {(4, tr("Accepted as negligible"), gap): {} for gap in project.accepted_gaps if gap not in listed_gaps}
        grid, self._rows = (
            Grid([tr("Missing"), tr("Indicator"), tr("Schemes"), tr("Effect")], text_columns=(0, 1, 2, 3)),
            [],
        )
        for (urgency, effect, gap), by_case in sorted(found.items(), key=lambda pair: pair[0][0]):
            text = gap_name(gap, project)
            schemes = listed([comparison.cases[case].name for case in by_case], 3)
            grid.add(text[:1].upper() + text[1:], word(gap.indicator), schemes, effect, strong=not urgency)
            self._rows.append(_Row(gap, by_case))
        self.table.show_grid(grid)
        if self._rows:  # accepting a figure moves its row, and the selection goes with it
            self.table.selectRow(next((index for index, each in enumerate(self._rows) if each.gap in chosen), 0))
        self._enable_buttons()

    def _chosen(self) -> list[_Row]:
        return [
            self._rows[index.row()]
            for index in self.table.selectionModel().selectedRows()
            if index.row() < len(self._rows)
        ]

    def _enable_buttons(self) -> None:
        current, accepted = self._chosen(), self.workspace.document.project.accepted_gaps
        self.go_button.setEnabled(any(each.found for each in current))
        self.accept_button.setEnabled(any(each.gap not in accepted for each in current))
        self.withdraw_button.setEnabled(any(each.gap in accepted for each in current))

    def _go(self) -> None:
        if self._shown and (chosen := self._chosen()) and chosen[0].found:
            go_to(self, self.workspace, self._shown, *next(iter(chosen[0].found.items())))

    def _accept(self, accepted: bool) -> None:
        document, chosen = self.workspace.document, dict.fromkeys(each.gap for each in self._chosen())
        others = tuple(gap for gap in document.project.accepted_gaps if gap not in chosen)
        description = (self.accept_button if accepted else self.withdraw_button).text()
        document.set(("accepted_gaps",), (*others, *chosen) if accepted else others, description)
