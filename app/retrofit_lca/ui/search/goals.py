"""The goal programme, on a search's candidates or on typed savings."""

from retrofit_lca.decision.goals import GoalChoice, choose_simulated, choose_typed
from retrofit_lca.model.choices import Goals, TypedOption
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import number, tr
from retrofit_lca.ui.search.front import adopt
from retrofit_lca.ui.tasks import wait_for
from retrofit_lca.ui.widgets.basics import Panel, button, column, label, row, scrolling, show_text
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace


class GoalsTab(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.document.changed)
        self.workspace, self.document = workspace, workspace.document
        self.choice: GoalChoice | None = None
        self.answer, self.error = label(bold=True), label(tone="error")
        self.table = RecordTable(
            workspace,
            TypedOption,
            tr("Typed options"),
            ("goals", "options"),
            most_rows=12,
            hint=tr("With no building model, list options here; one is chosen from each group."),
        )
        self.simulated_button = button(
            tr("Choose among the search's combinations"), lambda: self._choose(simulated=True)
        )
        self.typed_button = button(tr("Choose among the typed options"), lambda: self._choose(simulated=False))
        self.adopt_button = button(tr("Make it a scheme"), self._adopt)
        explanation = label(
            tr(
                "Within the budget and the least saving, the programme first keeps life-cycle cost as near its "
                "target as it can, then the benefits. All are present values."
            ),
            tone="quiet",
        )
        self.add(
            scrolling(
                column(
                    explanation,
                    Form(workspace, Goals, ("goals",), columns=3),
                    row(self.simulated_button, self.typed_button, None, self.adopt_button),
                    self.answer,
                    self.error,
                    self.table,
                )
            )
        )

    def _choose(self, simulated: bool) -> None:
        project, result = self.document.project, self.workspace.current_search()
        self.refresh()
        try:
            if simulated and result is None:
                raise InputError(tr("Run the search first."))
            self.choice = choice = (
                choose_simulated(result, project.goals)
                if simulated and result
                else wait_for(self, tr("Calculating…"), lambda progress: choose_typed(project))
            )
        except InputError as error:
            show_text(self.error, str(error))
            return
        economic, environmental, social = (number(value) for value in choice.benefits)
        figures = tr(
            "Life-cycle cost {cost} {currency}, {excess} over its target. Benefits: economic {economic}, "
            "environmental {environmental}, social {social}.",
            cost=number(choice.life_cycle_cost, 5),
            currency=project.currency,
            excess=number(choice.cost_excess, 5),
            economic=economic,
            environmental=environmental,
            social=social,
        )
        show_text(
            self.answer, "; ".join(label for label in choice.labels if label != tr("Leave as is")) + "\n" + figures
        )
        self.adopt_button.setVisible(choice.row is not None)

    def _adopt(self) -> None:
        if self.choice and self.choice.row is not None and (result := self.workspace.current_search()):
            adopt(self.workspace, result, self.choice.row)

    def refresh(self) -> None:
        """Any edit outdates the answer."""
        self.choice = None
        show_text(self.answer, "")
        show_text(self.error, "")
        self.adopt_button.hide()
        self.simulated_button.setVisible(self.document.project.building is not None)
        self.typed_button.setEnabled(bool(self.document.project.goals.options))
