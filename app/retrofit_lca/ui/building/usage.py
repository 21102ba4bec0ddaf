"""The use profile: gains, seasons and the hours of a weekday and a weekend."""

from functools import partial

from PySide6.QtWidgets import QMenu, QWidget

from retrofit_lca.library.profiles import PROFILES, profile
from retrofit_lca.model.language import tr
from retrofit_lca.model.paths import Path
from retrofit_lca.model.usage import Hour, Usage
from retrofit_lca.ui.widgets.basics import column, label, menu_button, menu_item, row, scrolling
from retrofit_lca.ui.widgets.form import Form
from retrofit_lca.ui.widgets.record_table import RecordTable
from retrofit_lca.ui.workspace import Workspace


def day_tables(workspace: Workspace, usage: Path | None = None) -> list[RecordTable]:
    """A weekday's and a weekend's."""
    return [
        RecordTable(
            workspace,
            Hour,
            title,
            usage and (*usage, day),
            fixed_rows=lambda hour: f"{hour}–{hour + 1}",
            most_rows=24,
            placeholder=lambda hour, field: tr("off"),
        )
        for day, title in (("weekday", tr("Weekday")), ("weekend", tr("Weekend")))
    ]


def tab(workspace: Workspace) -> QWidget:
    document = workspace.document

    def apply(name: str) -> None:
        if building := document.project.building:
            usage, air = profile(name)
            kept = building.ventilation.model_dump(
                include={"infiltration_ach", "n50", "heat_recovery", "fan_wh_per_m3"}
            )
            document.set(
                ("building",), building.replace(usage=usage, ventilation=air.replace(**kept)), PROFILES[name].label
            )

    def offer(menu: QMenu) -> None:
        for name in PROFILES:
            menu_item(menu, PROFILES[name].label, partial(apply, name))

    days = day_tables(workspace, ("building", "usage"))
    heading = row(
        menu_button(tr("Start from a profile"), offer),
        label(
            tr("The profiles are assumptions. To fill many hours, copy one cell and paste it over the rest."),
            tone="quiet",
        ),
        stretches=(0, 1),
    )
    return scrolling(column(heading, Form(workspace, Usage, ("building", "usage")), *days))
