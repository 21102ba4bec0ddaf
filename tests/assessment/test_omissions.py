"""Which way a missing figure bends a result decides what becomes of it."""

import pytest

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.omission_notes import omission_findings, omission_notes
from retrofit_lca.assessment.rating import scorecard
from retrofit_lca.files.project.file import parse_project, project_bytes
from retrofit_lca.model.entry import Impact
from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Generation, Item, LumpSum, Service
from retrofit_lca.model.study import Money, Study, Tariff
from support.projects import carrier, entry, project_of

OLD = Item(name="Old", entry="board", life_years=20, remaining_years=15)
PRICED = Money(tariffs=(Tariff(carrier="fuel", price_per_kwh=0.1),))


def project(money=PRICED, existing=None, **scheme):
    return project_of(
        entry("board", 10, 2),
        entry("plank", 10, 2, impacts={"C4": Impact(energy_mj=1)}),
        carrier("fuel", 4, 0.25, direct_share=0.8),
        carrier("steam"),
        study=Study(periods_years=(10, 30)),
        existing=Case(
            **{"items": (OLD,), "services": (Service(carrier="fuel", efficiency=1, load_kwh=1000),)} | (existing or {})
        ),
        schemes=(Scheme(name="A", **{"services": (Service(load_kwh=500),)} | scheme),),
        money=money,
    )


def effects(made, indicator="cost", years=30):
    return [
        (each.text, "blocks" if each.blocks else "favours" if each.favours else "understates")
        for each in compare(made).omissions(1, indicator, years)
    ]


def test_what_both_cases_lack_alike_drops_out():
    assert effects(project()) == []


@pytest.mark.parametrize(("load_kwh", "effect"), [(500, "understates"), (1001, "blocks")])
def test_a_missing_tariff_blocks_only_a_scheme_that_uses_more(load_kwh, effect):
    assert effects(project(Money(), services=(Service(load_kwh=load_kwh),))) == [("the tariff of “fuel”", effect)]


def test_a_carriers_missing_factor_blocks_a_change_to_it_and_its_rating():
    made = project(services=(Service(carrier="steam"),))
    assert effects(made, "carbon") == [("the carbon figure of “steam”", "blocks")]
    assert {rating.grade for rating in scorecard(compare(made), 1, 30)} == {None}


def test_a_missing_export_price_understates():
    made = project(generation=(Generation(name="PV", carrier="fuel", kwh_per_year=90, self_use_share=0.5),))
    assert effects(made) == [("the export price of “fuel”", "understates")]


def test_an_unpriced_renewal_that_is_spared_understates_but_life_thrown_away_blocks():
    made = project(removed={OLD.id: 1})
    assert effects(made, years=30) == [("the price of renewing “Old”", "understates")]
    assert effects(made, years=10) == [("the price of renewing “Old”", "blocks")]
    assert omission_notes(compare(made), "cost", 30) == [
        "Better in money than shown: A. Missing: the price of renewing “Old”."
    ]


def test_one_unknown_does_not_cancel_another_of_the_same_name():
    old, new = (LumpSum(name="Waste", module="C4", carbon_kg=1) for _ in range(2))
    made = project(None, {"lump_sums": (old,)}, lump_sums=(new,), removed={old.id: 1})
    assert effects(made, "energy") == [("the energy figure of “Waste”", "blocks")]


def test_an_undeclared_end_of_life_is_a_note():
    made = project(None, items=(Item(name="New", entry="plank"),))
    assert effects(made, "carbon") == [("the haulage or end of life of “New”", "favours")]
    assert compare(made).best(30, "carbon").scheme == "A"


def test_an_accepted_gap_is_ranked_stored_and_printed():
    made = project(items=(Item(name="Tape", entry="board"), Item(name="Glue")))
    tape, glue = (each.gap for each in compare(made).omissions(1, "cost", 30))
    assert compare(made.replace(accepted_gaps=(tape,))).best(30, "cost") is None
    comparison = compare(parse_project(project_bytes(made.replace(accepted_gaps=(tape, glue)))))
    assert (comparison.best(30, "cost").scheme, comparison.best(30, "carbon")) == ("A", None)
    assert omission_notes(comparison, "cost", 30) == [
        "Accepted as negligible in money: the price of “Tape” and the price of “Glue”."
    ]


def test_a_check_names_the_periods_in_which_it_holds():
    texts = [finding.text for finding in omission_findings(compare(project(removed={OLD.id: 1})))]
    assert "Over 10 years: Not ranked in money: A. Missing: the price of renewing “Old”." in texts
    assert "Over 30 years: Better in money than shown: A. Missing: the price of renewing “Old”." in texts
