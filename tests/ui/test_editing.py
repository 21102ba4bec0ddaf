import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
)

from retrofit_lca.library.examples import example
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.records import Item
from retrofit_lca.ui.main_window import PAGES
from retrofit_lca.ui.translation import use_number_style
from retrofit_lca.ui.widgets.record_table import RecordTable
from support.projects import berlin, changed, measure
from support.window import button_of, click, type_cell, type_into


@pytest.fixture
def items(app):
    app.document.start(example("ningbo"))
    return app.tab(app.page("schemes"), "items").table


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("-5", "It must be above zero."),
        ("nan", "“nan” is not a number."),
        ("12 kg", "“12 kg” is not in a unit of this field, which takes m² and ft²."),
    ],
)
def test_a_bad_field_shows_its_error_and_keeps_both_the_text_and_the_project(app, text, message):
    form, before = app.page("building").tabs.built["overview"].form, app.project
    type_into(form.editors["floor_area_m2"], text)
    assert (form.errors["floor_area_m2"].text(), form.editors["floor_area_m2"].text(), app.project) == (
        message,
        text,
        before,
    )
    type_into(form.editors["floor_area_m2"], "1,200.5 m²")
    assert (form.has_errors, app.project.floor_area_m2) == (False, 1200.5)


def test_numbers_are_typed_and_shown_in_the_users_locale(app, items):
    use_number_style(QLocale("de_DE"))
    type_cell(items, 0, "quantity", "1.234")
    assert app.project.existing.items[0].quantity == 1234
    type_cell(items, 0, "quantity", "1234,5")
    assert items.model.text(0, 2) == "1.234,5"


@pytest.mark.parametrize(
    ("field", "text", "message"),
    [
        ("life_years", "0", "Row 1, Service life: “0” was not taken. It must be at least"),
        ("unit", "piece", "cannot be converted"),
    ],
)
def test_a_bad_cell_is_refused_with_the_reason(app, items, field, text, message):
    type_cell(items, 0, field, text)
    assert message in items.error.text()
    assert not app.document.modified


def test_rows_copy_with_headers_and_paste_back_as_one_step(app, items):
    before = app.project
    items.view.selectRow(0)
    items.view.copy(with_headers=True)
    assert QApplication.clipboard().text().splitlines()[1].startswith("Sand\tSand (Wang 2009)\t223414\tkg")
    QApplication.clipboard().setText(QApplication.clipboard().text() + "=Gravel\twang-sand\t2,5\tt\n")
    items.view.clearSelection()
    items.paste()
    assert [(item.name, item.quantity, item.unit) for item in app.project.existing.items[-2:]] == [
        ("Sand", 223414, "kg"),
        ("=Gravel", 2.5, "t"),
    ]
    app.menu("Undo")
    assert app.project == before


def test_a_paste_with_one_bad_cell_changes_nothing(app, items):
    QApplication.clipboard().setText("1\n2\nthree\n")
    items.view.setCurrentIndex(items.model.index(0, 2))
    items.paste()
    assert items.error.text() == "Nothing was changed. Row 3, Quantity: “three” is not a number."
    assert not app.document.modified


def test_a_scheme_removes_what_stands(app):
    app.document.start(example("ningbo"))
    page = app.page("schemes")
    click(page.add_button)
    retained = app.tab(page, "retained").table
    type_cell(retained, 0, "status", "Removed")
    type_cell(retained, 1, "share", "40")
    assert app.project.schemes[-1].removed == {"sand": 1, "cement": 0.4}
    click(button_of(page, "Delete"))
    assert app.project == example("ningbo")


def test_a_boiler_that_a_measure_replaces_is_listed_as_removed(app):
    project = berlin(cooled=True)
    app.document.start(changed(project, schemes=(Scheme(name="A", measures=(measure(project, "heat-pump-air"),)),)))
    app.window.show_page("schemes", "1")
    retained = app.tab(app.page("schemes"), "retained").table
    assert [retained.model.text(row, 0) for row in range(3)] == ["Removed", "Retained", "Retained"]
    type_cell(retained, 0, "status", "Retained")
    assert "Delete the measure to retain it" in retained.error.text()
    type_cell(retained, 1, "status", "Removed")
    assert list(app.project.schemes[0].removed) == [project.existing.items[1].id]


def test_a_chart_copies_and_saves_as_an_image(app, tmp_path):
    app.document.start(example("ningbo"))
    app.settled()
    chart = app.window.verdict.chart
    chart.actions()[0].trigger()
    app.file(tmp_path / "chart.png")
    chart.actions()[1].trigger()
    image = QApplication.clipboard().image()
    assert "#0072b2" in {
        image.pixelColor(x, y).name() for x in range(0, image.width(), 2) for y in range(0, image.height(), 2)
    }
    assert (tmp_path / "chart.png").read_bytes().startswith(b"\x89PNG")


def every_view(app):
    for name in PAGES:
        page = app.page(name)
        tabs = getattr(page, "tabs", None)
        for index in range(tabs.count() if tabs else 1):
            if tabs and tabs.isTabVisible(index):
                tabs.setCurrentIndex(index)
            QApplication.processEvents()
            yield


@pytest.mark.parametrize("language", ["English", "简体中文"])
def test_every_view_fits_a_small_screen_shows_plain_text_and_names_its_controls(app, language):
    project = example("ningbo-modelled")
    app.document.start(
        project.replace(schemes=(*project.schemes[:2], project.schemes[2].replace(name="<b>x & y" * 12)))
    )
    app.menu(language)
    app.settled()
    for _ in every_view(app):
        window = app.window
        assert window.minimumSizeHint().width() <= 1366
        assert window.minimumSizeHint().height() <= 720
        assert {each.textFormat() for each in window.findChildren(QLabel) if "<b>" in each.text()} <= {
            Qt.TextFormat.PlainText
        }
        controls = [
            each
            for kind in (QLineEdit, QComboBox, QAbstractItemView, QAbstractSpinBox)
            for each in window.findChildren(kind)
            if each.isVisible() and not isinstance(each, QHeaderView)
        ]
        assert [each for each in controls if not each.accessibleName()] == []


def test_theme_and_language_are_remembered(start):
    first = start()
    first.menu("Dark theme")
    first.menu("简体中文")
    first.window.close()
    second = start()
    assert second.window.page_list.item(0).text() == "建筑"
    assert second.workspace.look.background == second.window.palette().base().color().name().upper() == "#22262B"
    assert second.workspace.settings.contains("geometry")


def test_a_table_may_be_bound_anew_as_its_first_row_is_chosen(app):
    app.document.start(example("ningbo"))
    table = RecordTable(app.workspace, Item, "Items")
    table.bind(("existing", "items"))
    table.view.row_chosen.connect(lambda: table.bind(("schemes", 99, "items")))
    table.show()
    QApplication.processEvents()
    assert table.model.rowCount() == 0
    table.hide()


def test_an_editor_that_closes_late_does_not_overwrite_another_row(app):
    first = example("ningbo")
    app.document.start(first)
    table = RecordTable(app.workspace, Item, "Items", fields=("quantity",))
    table.bind(("existing", "items"))
    table.refresh()
    app.document.set(("existing", "items"), first.existing.items[1:], "Delete")
    before = app.project
    for row in (0, len(first.existing.items) - 1):
        assert not table.model.setData(table.model.index(row, 0), "5")
    assert app.project == before
