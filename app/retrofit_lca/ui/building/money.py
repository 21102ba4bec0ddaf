"""Currency, rates and prices. None of it shows until the user adds it."""

from PySide6.QtWidgets import QWidget

from retrofit_lca.model.language import tr
from retrofit_lca.model.paths import entry_ids
from retrofit_lca.model.study import Money, Pollutant, Tariff
from retrofit_lca.ui.widgets.basics import column, label, scrolling
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.optional import OptionalPart
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace


def tab(workspace: Workspace) -> QWidget:
    def with_a_row_for_each_carrier() -> Money:
        project = workspace.document.project
        return Money(
            tariffs=tuple(Tariff(carrier=key) for key in entry_ids(project) if project.entries[key].kind == "carrier")
        )

    content = column(
        Form(workspace, Money, ("money",)),
        RecordTable(
            workspace,
            Tariff,
            tr("Energy prices"),
            ("money", "tariffs"),
            most_rows=8,
            hint=tr("Add a price for each carrier in use."),
            placeholder=lambda tariff, field: tr("unknown"),
        ),
        RecordTable(
            workspace,
            Pollutant,
            tr("Pollutants"),
            ("money", "pollutants"),
            most_rows=6,
            hint=tr("Damage by pollutants counts in the benefit-cost ratio."),
        ),
        label(
            tr("First costs, upkeep and grants are entered with each item or measure, on the Schemes page."),
            tone="quiet",
        ),
    )
    content.body.setSpacing(12)
    offer = tr("Add money to get life-cycle cost, payback and cost per tonne avoided beside energy and carbon.")
    return OptionalPart(
        workspace,
        ("money",),
        with_a_row_for_each_carrier,
        scrolling(content),
        tr("Add money"),
        tr("Remove money"),
        offer,
    )
