import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.ledger import VALUE_COLUMN
from retrofit_lca.files.project.file import parse_project, project_bytes
from retrofit_lca.inventory.timing import Rules, Timing, weights
from retrofit_lca.model.base import new_id
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.words import STAGES
from support.strategies import projects


def figures(project):
    comparison = compare(project)
    return [
        comparison.total(case, years, indicator)
        for case in range(len(project.cases))
        for years in comparison.periods_years
        for indicator in comparison.indicators
    ]


def with_scheme_items(project, change):
    return project.replace(
        schemes=tuple(
            scheme.replace(items=tuple(new for item in scheme.items for new in change(item)))
            for scheme in project.schemes
        )
    )


@given(projects())
def test_stages_sum_to_totals_and_the_ledger_agrees(project):
    comparison = compare(project)
    for years in comparison.periods_years:
        ledger = comparison.ledger(years)
        for indicator in comparison.indicators:
            noise = 1e-9 * ledger[VALUE_COLUMN[indicator]].abs().sum()
            by_stage = ledger.groupby(["scheme", "stage"], observed=True)[VALUE_COLUMN[indicator]].sum()
            totals = []
            for case, name in enumerate(case.name for case in project.cases):
                stages = [comparison.total(case, years, indicator, [stage]) for stage in STAGES]
                assert stages == pytest.approx([by_stage.get((name, stage), 0) for stage in STAGES], abs=noise)
                assert sum(stages[:-1]) == pytest.approx(comparison.total(case, years, indicator), abs=noise)
                totals.append(sum(stages[:-1]))
            for total, outcome in zip(totals[1:], comparison.outcomes_at(years, indicator), strict=True):
                assert (outcome.net, outcome.avoided - outcome.added) == pytest.approx(
                    (totals[0] - total,) * 2, abs=noise
                )


@given(projects())
def test_a_scheme_with_no_changes_nets_zero(project):
    outcomes = compare(project.replace(schemes=(Scheme(name="Same"),))).outcomes
    assert all(
        (outcome.added, outcome.avoided, outcome.net, outcome.feasible) == (0, 0, 0, False) for outcome in outcomes
    )


@given(projects(), st.floats(0.01, 0.99))
def test_splitting_an_item_changes_nothing(project, share):
    split = with_scheme_items(
        project, lambda item: [item.replace(id=new_id(), quantity=item.quantity * part) for part in (share, 1 - share)]
    )
    assert figures(split) == pytest.approx(figures(project), rel=1e-9, abs=1e-3)


@given(projects(), st.sampled_from(["kg", "t", "m3", "m2"]))
def test_changing_an_items_unit_changes_nothing(project, unit):
    def converted(item):
        density = project.entries[item.entry].density_kg_m3
        kg_in = {"kg": 1, "t": 1000, "m3": density, "m2": 0.08 * density}
        ratio = kg_in[item.unit] / kg_in[unit]
        return [
            item.replace(
                unit=unit, thickness_m=0.08, quantity=item.quantity * ratio, price=item.price and item.price / ratio
            )
        ]

    assert figures(with_scheme_items(project, converted)) == pytest.approx(figures(project), rel=1e-9, abs=1e-3)


@given(projects())
def test_save_and_load_is_the_identity(project):
    assert parse_project(project_bytes(project)) == project


@given(st.lists(st.floats(0, 100), max_size=3), st.floats(1, 100), st.floats(0, 0.1))
def test_the_states_of_a_flow_add_up_to_the_whole(cuts, period_years, rate):
    edges, rules, whole = [0.0, *sorted(cuts), math.inf], Rules(rate), Timing("yearly", ageing=0.005, escalation=0.02)
    parts = (
        weights(whole._replace(first=start, until=end), (period_years,), rules)
        for start, end in itertools.pairwise(edges)
    )
    assert sum(parts) == pytest.approx(weights(whole, (period_years,), rules))
