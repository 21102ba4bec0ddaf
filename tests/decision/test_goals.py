import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit_lca.decision.goals import choose_typed
from retrofit_lca.model.choices import Goals, TypedOption
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.study import Money, Study
from support.projects import project_of
from support.shared import reference


def project_with(goals, rate=0.05, years=15):
    return project_of(study=Study(periods_years=(years,)), money=Money(nominal_rate=rate), goals=goals)


def test_the_published_goal_programme():
    case = reference("worked-examples.json")["goal_programme"]
    options = tuple(
        TypedOption(
            group=each["group"],
            name=each["id"],
            first_cost=each["first_cost"],
            saving_kwh=each["saving_kwh_per_year"],
            running_cost=each["running_cost_per_year"],
        )
        for each in case["options"]
    )
    targets = {f"{name.removeprefix('life_cycle_')}_target": value for name, value in case["targets"].items()}
    goals = Goals(
        options=options,
        budget=case["budget"],
        least_saving_kwh=case["least_saving_kwh"],
        price_per_kwh=case["price_per_kwh"],
        damage_per_kwh=case["damage_per_kwh"],
        **targets,
    )
    choice = choose_typed(project_with(goals, case["rate"], case["years"]))
    assert choice.labels == case["expected"]["choice"]
    assert choice.life_cycle_cost == pytest.approx(case["expected"]["life_cycle_cost"], abs=0.015)


whole = st.integers(0, 60)
group = st.lists(st.tuples(whole, st.integers(-5, 30), st.integers(0, 6), st.integers(0, 3)), min_size=1, max_size=4)


@given(
    st.lists(group, min_size=1, max_size=4),
    st.integers(20, 200),
    st.integers(0, 50),
    st.integers(0, 400),
    st.integers(0, 300),
    st.booleans(),
)
def test_milp_agrees_with_enumeration(groups, budget, least_kwh, cost_target, benefit_target, cost_first):
    options = tuple(
        TypedOption(
            group=f"G{g}",
            name=f"{g}.{n}",
            first_cost=first,
            saving_kwh=kwh,
            running_cost=running,
            social_benefit=social,
        )
        for g, own in enumerate(groups)
        for n, (first, kwh, running, social) in enumerate(own)
    )
    goals = Goals(
        options=options,
        budget=budget,
        least_saving_kwh=least_kwh,
        price_per_kwh=0.5,
        damage_per_kwh=0.25,
        cost_target=cost_target,
        economic_target=benefit_target,
        environmental_target=40,
        social_target=30,
        social_weight=0.5,
        cost_first=cost_first,
    )
    misses = []
    for first, kwh, running, social in (map(sum, zip(*picked, strict=True)) for picked in itertools.product(*groups)):
        if first <= budget and kwh >= least_kwh:
            shortfall = max(0, benefit_target - 5 * kwh) + max(0, 40 - 2.5 * kwh) + 0.5 * max(0, 30 - 10 * social)
            misses.append((max(0, first + 10 * running - cost_target), shortfall))
    if not misses:
        with pytest.raises(InputError, match="bind"):
            choose_typed(project_with(goals, 0, 10))
        return
    choice = choose_typed(project_with(goals, 0, 10))
    assert (choice.cost_excess, choice.shortfall) == pytest.approx(
        min(misses, key=lambda pair: pair if cost_first else pair[::-1])
    )
