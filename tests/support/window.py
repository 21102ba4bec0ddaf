"""Drives the real window through its widgets."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMenu, QProgressDialog

from retrofit_lca.ui.main_window import PAGES

WAIT_MS = 120_000


def click(widget):
    assert widget.isVisible()
    assert widget.isEnabled()
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton)


def button_of(parent, text):
    return next(each for each in parent.findChildren(QAbstractButton) if each.text() == text and each.isVisible())


def type_into(editor, text):
    editor.setFocus()
    editor.selectAll()
    editor.insert(text) if text else editor.clear()
    QTest.keyClick(editor, Qt.Key.Key_Return)


def menu_actions(menu):
    """Those of its submenus too, as they are once it opens."""
    menu.aboutToShow.emit()
    inner = {each.menuAction(): each for each in menu.findChildren(QMenu)}
    return [
        leaf
        for action in menu.actions()
        if not action.isSeparator()
        for leaf in (menu_actions(inner[action]) if action in inner else [action])
    ]


def choose(menu, text):
    next(action for action in menu_actions(menu) if action.text() == text).trigger()


def select(choice, text):
    choice.setCurrentIndex(choice.findText(text))
    assert choice.currentText() == text
    choice.activated.emit(choice.currentIndex())


def type_cell(table, row, field, text):
    view = table.view
    index = view.model().index(row, [spec.name for spec in table.model.specs].index(field))
    view.setFocus()
    view.setCurrentIndex(index)
    QTest.keyClick(view, Qt.Key.Key_F2)
    editor = view.indexWidget(index)
    select(editor, text) if hasattr(editor, "findText") else type_into(editor, text)
    QApplication.processEvents()


class Driver:
    """Answers each modal dialog with the next reply that the test has queued. One with no reply fails the test."""

    def __init__(self, program, qtbot):
        self.program, self.qtbot, self.workspace, self.document = (
            program,
            qtbot,
            program.workspace,
            program.workspace.document,
        )
        self.replies, self.said, self._busy, self.otherwise = [], [], set(), None
        self.timer = QTimer(interval=5)
        self.timer.timeout.connect(self._look)
        self.timer.start()

    @property
    def window(self):
        return self.program.window

    @property
    def project(self):
        return self.document.project

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if dialog is not None and not isinstance(dialog, QProgressDialog) and dialog not in self._busy:
            self._busy.add(dialog)
            QTimer.singleShot(0, lambda: self._answer(dialog))  # a timer does not fire again within its own slot

    def _answer(self, dialog):
        try:
            self.said.append(dialog.text() if hasattr(dialog, "text") else dialog.windowTitle())
            assert self.replies or self.otherwise, f"unexpected dialog: {self.said[-1]}"
            reply = self.replies.pop(0) if self.replies else self.otherwise
            click(button_of(dialog, reply)) if isinstance(reply, str) else reply(dialog)
        finally:
            self._busy.discard(dialog)
            if dialog.isVisible():
                dialog.reject()

    def then(self, *replies):
        """Each is a button's text, or a function of the dialog."""
        self.replies += replies

    def picks(self, name):
        def reply(picker):
            picker.search.setText(name)
            assert picker.chosen.label == name
            click(picker.accept_button)

        self.then(reply)

    def file(self, path):
        def reply(dialog):
            dialog.findChild(object, "fileNameEdit").setText(str(path))
            dialog.accept()

        self.then(reply)

    def page(self, name):
        pages = self.window.page_list
        QTest.mouseClick(
            pages.viewport(),
            Qt.MouseButton.LeftButton,
            pos=pages.visualItemRect(pages.item(list(PAGES).index(name))).center(),
        )
        QApplication.processEvents()
        return self.window.pages[name]

    def tab(self, page, key):
        tab = page.tabs.open(key)
        QApplication.processEvents()
        return tab

    def menu(self, text):
        menus = self.window.menuBar().findChildren(QMenu)
        next(action for menu in menus for action in menu_actions(menu) if action.text().startswith(text)).trigger()

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=WAIT_MS)

    def settled(self):
        self.wait(lambda: self.workspace.results.settled)
        assert self.workspace.results.problem == ""
        QApplication.processEvents()
        return self.workspace.results.comparison
