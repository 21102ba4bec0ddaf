"""What the import previews share: reading the source, and showing a sheet with a role for each column."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtWidgets import QApplication, QSpinBox, QTableWidget, QTableWidgetItem, QWidget

from retrofit_lca.files.tables.table import Sheet, column_letters, read_sheets, sheet_from_text
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.ui import dialogs
from retrofit_lca.ui.tasks import wait_for
from retrofit_lca.ui.widgets.basics import Choice, Panel, label, row

TABLE_PATTERNS = "*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods"
_SHOWN_ROWS, _SHOWN_COLUMNS = 50, 80


def clipboard_sheets(parent: QWidget) -> list[Sheet]:
    text = QApplication.clipboard().text()
    if not text.strip():
        raise InputError(tr("The clipboard holds no text. Copy the cells in your spreadsheet first."))
    return [wait_for(parent, tr("Reading…"), lambda progress: sheet_from_text(text, progress=progress))]


def file_sheets(parent: QWidget, title: str) -> tuple[Path, list[Sheet]]:
    path = dialogs.file_to_open(parent, title, f"{tr('Tables')} ({TABLE_PATTERNS})")
    return path, wait_for(parent, tr("Reading…"), lambda progress: read_sheets(path, progress=progress))


def decimal_choice(chosen: Callable[[str], object]) -> Choice:
    choice = Choice(tr("Decimal mark"), chosen)
    choice.offer(
        {"": tr("Decimal mark: as detected"), ".": tr("Decimal point: 1,234.5"), ",": tr("Decimal comma: 1.234,5")}
    )
    return choice


class SheetPreview(Panel):
    """`reframed` is called when the sheet or header row changes, and `changed` for anything else."""

    def __init__(
        self,
        sheets: list[Sheet],
        roles: Mapping[str, str],
        reframed: Callable[[bool], None],
        changed: Callable[[], None],
    ) -> None:
        super().__init__()
        self._sheets, self._roles, self._changed = sheets, {"": tr("Ignore")} | dict(roles), changed
        self.role_choices: list[Choice] = []
        self.sheet = Choice(tr("Sheet"), lambda index: reframed(True))
        self.sheet.offer({index: sheet.name for index, sheet in enumerate(sheets)})
        self.header_row = QSpinBox()
        self.header_row.setSpecialValueText(tr("none"))
        self.header_row.setKeyboardTracking(False)
        self.header_row.setAccessibleName(tr("Header row"))
        self.header_row.valueChanged.connect(lambda: reframed(False))
        self.decimal = decimal_choice(lambda mark: changed())
        self.cells = QTableWidget()
        self.cells.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.cells.setWordWrap(False)
        self.cells.setAccessibleName(tr("Sheet"))
        self.cells.setTabKeyNavigation(False)
        self.tools = row(
            *([self.sheet] if len(sheets) > 1 else []),
            label(tr("Header row"), wrap=False),
            self.header_row,
            self.decimal,
        )
        self.add(row(self.tools, None))
        self.add(self.cells, stretch=1)

    @property
    def roles(self) -> dict[int, str]:
        return {column: choice.key for column, choice in enumerate(self.role_choices) if choice.key}

    def show_sheet(self, index: int, header_row: int, roles: Mapping[int, str]) -> None:
        sheet = self._sheets[index]
        self.sheet.offer(self.sheet.offered, index)
        self.header_row.blockSignals(True)
        self.header_row.setMaximum(len(sheet.rows))
        self.header_row.setValue(header_row + 1)
        self.header_row.blockSignals(False)
        rows = range(max(0, header_row), min(len(sheet.rows), max(0, header_row) + _SHOWN_ROWS))
        width = min(sheet.width, max(_SHOWN_COLUMNS, max(roles, default=0) + 1))
        self.cells.clear()
        self.cells.setRowCount(len(rows) + 1)
        self.cells.setColumnCount(width)
        self.cells.setHorizontalHeaderLabels([column_letters(column) for column in range(width)])
        self.cells.setVerticalHeaderLabels(["", *(str(number + 1) for number in rows)])
        self.role_choices = [
            Choice(tr("column {column}", column=column_letters(column)), lambda role: self._changed())
            for column in range(width)
        ]
        for column, choice in enumerate(self.role_choices):
            choice.offer(self._roles, roles.get(column, ""))
            choice.view().setMinimumWidth(choice.view().sizeHintForColumn(0) + 24)
            self.cells.setCellWidget(0, column, choice)
            self.cells.setColumnWidth(column, 165)
            for line, number in enumerate(rows, 1):
                item = QTableWidgetItem(sheet.text(number, column))
                font = item.font()
                font.setBold(number == header_row)
                item.setFont(font)
                self.cells.setItem(line, column, item)
