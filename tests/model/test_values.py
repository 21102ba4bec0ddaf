import math

import pytest

from retrofit_lca.model.building import Element
from retrofit_lca.model.editing import edited, unused_name
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import fixed, number
from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Item, Service
from retrofit_lca.model.units import convert
from retrofit_lca.model.usage import Hour
from retrofit_lca.model.validation import explained
from support.projects import entry, project_of, starter


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Element(name="Wall", u_value=1, area_m2=-5), "Area: It must be at least 0.001."),
        (lambda: Item(name="EPS", quantity=math.nan), "Quantity: It must be a finite number."),
        (lambda: Item(name="EPS", life_years=0), "Service life: It must be at least 0.25."),
        (lambda: Item(name="EPS", waste_share=1.2), "Waste: It must be at most 100."),
        (lambda: Item(name=""), "Name: A value is needed here."),
        (lambda: Element(name="Wall"), "needs a U-value"),
        (lambda: Hour(heat_c=24, cool_c=20), "cannot be above"),
        (lambda: Service(load_kwh=1, metered_kwh=1), "not both"),
        (lambda: Case(services=(Service(), Service())), "one row for each service"),
        (lambda: project_of(schemes=(Scheme(name="Existing"),)), "is taken"),
        (lambda: project_of(schemes=(Scheme(name="A", removed={"gone": 1}),)), "existing case lacks: gone"),
        (lambda: project_of(existing=Case(services=(Service(carrier="eps"),))), "wrong kind"),
        (
            lambda: project_of(existing=Case(items=(Item(name="Board", entry="eps", unit="m2"),))),
            "Board: m² cannot be converted .* give a thickness",
        ),
    ],
)
def test_a_bad_value_is_refused_in_the_users_words(make, message):
    with pytest.raises(InputError, match=message), explained():
        make()


@pytest.mark.parametrize(
    ("unit", "own", "thickness_m", "expected"),
    [
        ("m2", {"unit": "m3", "density_kg_m3": 20}, 0.1, (0.1, 2)),
        ("kg", {"unit": "m3", "density_kg_m3": 20}, None, (0.05, 1)),
        ("t", {"unit": "kg"}, None, (1000, 1000)),
        ("m3", {"unit": "t", "density_kg_m3": 2400}, None, (2.4, 2400)),
        ("m2", {"unit": "m2", "thickness_m": 0.12, "kg_per_unit": 4}, 0.06, (0.5, 2)),
        ("m3", {"unit": "m2", "thickness_m": 0.0125, "kg_per_unit": 10}, None, (80, 800)),
        ("kg", {"unit": "piece", "kg_per_unit": 50}, None, (0.02, 1)),
        ("m", {"unit": "m"}, None, (1, None)),
    ],
)
def test_units_convert_through_density_and_thickness(unit, own, thickness_m, expected):
    assert convert(unit, entry("thing", **own), thickness_m) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("unit", "target", "reason"), [("kg", "m3", "density"), ("m2", "kg", "thickness"), ("piece", "kg", "entry's unit")]
)
def test_a_unit_that_does_not_convert_says_what_is_missing(unit, target, reason):
    with pytest.raises(InputError, match=reason):
        convert(unit, entry("thing", unit=target))


def test_an_edit_brings_its_factors_along_and_drops_dangling_removals():
    old = Item(name="Old", entry="eps")
    project = project_of(existing=Case(items=(old,)), schemes=(Scheme(name="A", removed={old.id: 1}),))
    after = edited(project, ("existing", "items"), (Item(name="New", entry="xps"),), starter)
    assert after.entries["xps"] == starter("xps")
    assert after.schemes[0].removed == {}
    assert project.existing.items == (old,)


def test_names_count_on():
    assert [unused_name(name, ["Scheme 1", "Scheme 2", "Walls"]) for name in ("Scheme 1", "Walls", "Roof")] == [
        "Scheme 3",
        "Walls 2",
        "Roof",
    ]


def test_numbers_are_rounded_to_what_they_mean():
    assert [number(value) for value in (2344.267, 11.97, 0.03512, -0.0, None, math.nan)] == [
        "2,344",
        "12",
        "0.0351",
        "0",
        "–",
        "–",
    ]
    assert fixed(-0.001, 1) == "0.0"
