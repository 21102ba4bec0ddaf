from retrofit_lca.ui.widgets.place_picker import PlacePicker
from support.window import button_of, choose, click


def typing(text, row=0):
    def reply(dialog):
        place = dialog.findChild(PlacePicker)
        place.search.setText("nowhere at all")
        assert not dialog.accept_button.isEnabled()
        place.search.setText(text)
        place.table.selectRow(row)
        click(dialog.accept_button)

    return reply


def test_a_place_is_found_by_typing_and_brings_its_grid_and_its_path(app):
    app.then(typing("manch", row=1))
    click(button_of(app.window, "Describe a building"))
    assert (app.project.building.climate.place, app.project.building.electricity) == ("Manchester", "grid-us-nh")
    usual = app.project.study.grid_path
    page = app.page("building")
    paths = button_of(app.tab(page, "study"), "Choose a path").menu()
    choose(paths, "No change")
    assert app.project.study.grid_path == ()
    choose(paths, "The region's path to 2050")
    assert app.project.study.grid_path == usual != ()

    app.then(typing("42.4, -71"))
    click(button_of(app.tab(page, "climate"), "Choose a city…"))
    assert app.project.building.climate.source.startswith("Borrowed from Boston")
    app.settled()
