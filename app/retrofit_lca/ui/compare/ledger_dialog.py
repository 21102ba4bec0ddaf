"""The ledger rows behind a figure."""

from PySide6.QtWidgets import QCheckBox, QWidget

from retrofit_lca.assessment.amounts import amount_text, scale_for
from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.ledger import VALUE_COLUMN
from retrofit_lca.model.language import number, tr
from retrofit_lca.model.words import word
from retrofit_lca.report.grid import Grid, Trace
from retrofit_lca.ui.dialogs import Dialog
from retrofit_lca.ui.tasks import wait_for
from retrofit_lca.ui.widgets.basics import label
from retrofit_lca.ui.widgets.grid_view import GridView

_MOST_ROWS = 5000
_KEYS = ["scheme", "item", "element", "module", "residual", "unit", "source"]


class LedgerDialog(Dialog):
    def __init__(self, parent: QWidget, comparison: Comparison, trace: Trace) -> None:
        self.rows = wait_for(parent, tr("Calculating…"), lambda progress: trace.rows(comparison))
        super().__init__(parent, tr("Ledger rows"))
        self._project, self._indicators = comparison.project, comparison.indicators
        sums = []
        for name in (comparison.cases[case].name for case in trace.cases):
            own = self.rows[self.rows["scheme"] == name]
            sums.append(
                f"{name}: "
                + "; ".join(
                    amount_text(self._project, each, own[VALUE_COLUMN[each]].sum()) for each in self._indicators
                )
            )
        self.summary = label(
            "\n".join(sums + ([tr("The figure is the difference between the two.")] if len(trace.cases) > 1 else [])),
            bold=True,
        )
        self.by_year, self.table, self._cut = (
            QCheckBox(tr("A row for each year")),
            GridView(tr("Ledger rows")),
            label(tone="quiet"),
        )
        self.by_year.toggled.connect(self._show)
        for widget in (self.summary, self.by_year, self.table, self._cut):
            self.body.addWidget(widget)
        self.resize(1200, 600)
        self._show()

    def _show(self) -> None:
        columns = {VALUE_COLUMN[each]: each for each in self._indicators}
        grouped = self.rows.groupby(
            [*_KEYS, *(["year"] if self.by_year.isChecked() else [])], observed=True, sort=False
        )
        table = (
            grouped[["quantity", *columns]]
            .sum(min_count=1)
            .assign(first=grouped["year"].min(), last=grouped["year"].max())
            .reset_index()
        )
        scales = {name: scale_for(self._project, each, table[name].dropna()) for name, each in columns.items()}
        headers = [
            tr("Case"),
            tr("Item"),
            tr("Building part"),
            tr("Module"),
            tr("Years"),
            tr("Quantity"),
            tr("Unit"),
            *(scale.unit for scale in scales.values()),
            tr("Source"),
        ]
        grid = Grid(headers, text_columns=(0, 1, 2, 3, 6, len(headers) - 1))
        for row in table.head(_MOST_ROWS).to_dict("records"):
            years = "–".join(dict.fromkeys((number(row["first"]), number(row["last"]))))
            grid.add(
                row["scheme"],
                row["item"],
                row["element"],
                word("residual" if row["residual"] else row["module"]),
                years,
                number(row["quantity"]),
                word(row["unit"]),
                *(number(scale.value(row[column])) for column, scale in scales.items()),
                tr(row["source"]),
            )
        self.table.show_grid(grid)
        self._cut.setText(
            tr("The first {count} rows are shown. The CSV export has them all.", count=number(_MOST_ROWS))
            if len(table) > _MOST_ROWS
            else tr("A dash is unknown, not zero. Money is in present value.")
        )
