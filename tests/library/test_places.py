import pytest
from hypothesis import given
from hypothesis import strategies as st

import retrofit_lca as lca
from retrofit_lca.assessment.verdict import qualifications
from retrofit_lca.library.cities import cities, city_named, find_cities
from retrofit_lca.library.regions import grid_path, regions
from support.projects import berlin, changed, measure, starter


def test_every_place_has_a_sound_climate_a_grid_and_a_key_that_finds_it():
    assert len(cities()) >= 400
    for key, city in cities().items():
        means_c = [month.mean_c for month in city.climate.months]
        assert (means_c[6] > means_c[0]) == (city.latitude > 0), key
        assert 650 < sum(month.global_kwh_m2 for month in city.climate.months) < 2500, key
        assert abs(city.utc_offset_h - city.longitude / 15) < 3.1, key
        assert city.name_zh or city.country != "CN", key
        assert starter(city.grid).region.startswith(city.country), key
    assert all(city_named(key).key == key for key in list(cities())[::9])


def test_every_grid_has_a_path_to_2050_and_believable_factors():
    for region in regions().values():
        factor, path = starter(region.grid).factor, grid_path(region.grid, 2030)
        assert [point.year for point in path] == [10, 20]
        assert all(0 < each.carbon_kg < 1.3 and 0 < each.energy_mj < 3.6 * 3.3 for each in (factor, *path)), region
        assert all(point.source for point in path)


@pytest.mark.parametrize(
    ("text", "key", "grid"),
    [
        ("Manchester, UK", "Manchester, GB", "grid-united-kingdom"),
        ("manchester, new hampshire", "Manchester, NH, US", "grid-us-nh"),
        ("武汉", "Wuhan, HB, CN", "grid-cn-hb"),
        ("Xian，中国", "Xi'an, SN, CN", "grid-cn-sn"),
        ("Chicago", "Chicago, IL, US", "grid-us-il"),
        ("Portland, Oregon, USA", "Portland, OR, US", "grid-us-or"),
        ("MÜNCHEN", "Munich, DE", "grid-germany"),
        ("53.4, -2.3", "Manchester, GB", "grid-united-kingdom"),
        ("41.9N 87.7W", "Chicago, IL, US", "grid-us-il"),
    ],
)
def test_a_place_is_found_as_people_write_it(text, key, grid):
    assert (city_named(text).key, city_named(text).grid, find_cities(text)[0].key) == (key, grid, key)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Manchester", "Write one of these: Manchester, GB; Manchester, NH, US"),
        ("Manchestr", "Did you mean Manchester, GB"),
        ("Berlin, France", "No built-in place has this name"),
        ("0, -30", "No built-in place is within 500 km"),
    ],
)
def test_a_doubtful_place_is_refused(text, message):
    with pytest.raises(lca.InputError, match=message):
        city_named(text)


@given(
    st.one_of(st.text(max_size=20), st.from_regex(r"-?[0-9]{1,3}\.?[0-9]?[NS]?[, ]-?[0-9]{1,3}[EW]?", fullmatch=True))
)
def test_any_text_finds_places_or_is_refused(text):
    try:
        assert city_named(text).key in [city.key for city in find_cities(text, 1000)]
    except lca.InputError as error:
        assert error.cause


def test_a_borrowed_climate_says_so():
    assert "borrowed from London" in lca.city_climate("Leeds").source
    assert lca.city_climate("53.4, -2.3").source.startswith("Borrowed from Manchester, 9.7 km from 53.4, -2.3.")


def test_the_verdict_says_when_the_winner_depends_on_the_grids_path():
    def said(project):
        schemes = tuple(
            lca.Scheme(name=key, measures=(measure(project, key),)) for key in ("gas-boiler", "heat-pump-air")
        )
        comparison = lca.compare(changed(project, schemes=schemes))
        return comparison.best(30, "carbon").scheme, " ".join(qualifications(comparison, "carbon", 30))

    coal = berlin(city="Taiyuan")
    cleaned = coal.study.replace(grid_path=(lca.GridPoint(carrier=coal.building.electricity, year=10, carbon_kg=0.1),))
    winner, notes = said(coal.replace(study=cleaned))
    assert winner == "heat-pump-air"
    assert "if the grid stays as it is, gas-boiler saves most carbon" in notes
    assert "grid's path" not in said(berlin(city="Stockholm"))[1]
