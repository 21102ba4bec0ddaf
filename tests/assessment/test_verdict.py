"""Each sentence must be true of the table under it."""

import pytest

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.verdict import headline, qualifications
from retrofit_lca.charts.curves import break_even_notes
from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Item, Payment, Service
from retrofit_lca.model.study import Money, Study, Tariff
from retrofit_lca.report.grids import outcomes_grid
from support.projects import carrier, entry, project_of


def scheme(name, price, load_kwh, life_years=None, **fields):
    item = Item(name=name, entry="board", price=price, life_years=life_years)
    return Scheme(name=name, items=(item,), services=(Service(load_kwh=load_kwh),), **fields)


def compared(*schemes, price_per_kwh=1):
    return compare(
        project_of(
            entry("board", 10, 2),
            carrier("fuel", 4, 0.25),
            study=Study(periods_years=(10,)),
            existing=Case(services=(Service(carrier="fuel", efficiency=1, load_kwh=100),)),
            schemes=schemes,
            money=Money(nominal_rate=0, tariffs=(Tariff(carrier="fuel", price_per_kwh=price_per_kwh),)),
        )
    )


@pytest.mark.parametrize(
    ("own", "sentence", "cells"),
    [
        (scheme("A", 50, 90), "Its cost is repaid in year 5, with discounting.", ["5.0", "Best"]),
        (scheme("A", 150, 90, 50), "in cash its cost is repaid only in year 15.", ["15.0", "Best*"]),
        (scheme("A", 5000, 90, 1000), "in cash it never pays back.", ["–", "Best*"]),
        (
            scheme("A", 1, 101, payments=(Payment(name="Grant", kind="grant", amount=50),)),
            "It costs more to run, so that saving shrinks and never counts as paid back.",
            ["–", "Best†"],
        ),
        (scheme("A", 150, 90), "A is the first to break even in money, in year 15.", ["15.0", "Not feasible"]),
    ],
)
def test_the_sentence_on_money_agrees_with_its_row(own, sentence, cells):
    comparison = compared(own)
    assert headline(comparison, "cost", 10).endswith(sentence)
    grid = outcomes_grid(comparison, "cost")
    assert grid.rows[0][-2:] == cells
    assert list(grid.footnotes) == [mark for mark in "*†" if mark in cells[1]]


def test_a_winner_among_some_says_so():
    comparison = compared(scheme("A", 50, 90), scheme("B", 60, 90), scheme("C", None, 10))
    assert headline(comparison, "cost", 10).startswith("Of the 2 schemes that can be ranked, A saves most money")
    assert headline(comparison, "energy", 10).startswith("Of the 3 schemes, C saves most energy")


def test_with_no_tariff_money_does_not_favour_doing_nothing():
    comparison = compared(scheme("A", 50, 90), price_per_kwh=None)
    assert headline(comparison, "cost", 10).startswith("On the figures given so far")
    assert qualifications(comparison, "cost", 10) == ["Better in money than shown: A. Missing: the tariff of “fuel”."]


def test_equal_schemes_are_called_level():
    assert qualifications(compared(scheme("A", 50, 90), scheme("B", 50, 90)), "cost", 10) == [
        "In money, A and B are level."
    ]


def test_a_chart_says_why_it_does_not_end_as_its_table_does():
    comparison = compared(scheme("A", 150, 90))
    assert break_even_notes(comparison, "energy", 10) == []
    _, runs_on, residual = break_even_notes(comparison, "cost", 10)
    assert "runs on past the end of the study" in runs_on
    assert "residual value after 10 years" in residual
