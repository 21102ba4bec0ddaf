"""Each rule of the method, against a calculation written out here."""

import math

import pytest

from retrofit_lca.assessment import verdict
from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.cost import economics
from retrofit_lca.assessment.groupings import against_stages, ranked_items
from retrofit_lca.assessment.rating import INDICES, scorecard
from retrofit_lca.model.entry import Impact
from retrofit_lca.model.project import Case, Rebuild, Scheme
from retrofit_lca.model.records import (
    Generation,
    Item,
    LumpSum,
    Payment,
    Planting,
    Prefab,
    Process,
    Refrigerant,
    Service,
)
from retrofit_lca.model.study import FuelMix, GridPoint, Method, Money, Pollutant, Study, Tariff
from support.projects import carrier, entry, project_of

BOARD = entry("board", 10, 2, impacts={"C4": Impact(energy_mj=1, carbon_kg=0.5)})
TRUCK = entry("truck", 2, 0.1, "haulage", "tkm")
FUEL = carrier("fuel", 4, 0.25, direct_share=0.8)
HEATING = Service(carrier="fuel", efficiency=0.8, load_kwh=800)


def board(**fields):
    return Item(**{"name": "Board", "entry": "board", "quantity": 100} | fields)


def compared(years=50, existing=None, scheme=None, entries=(), money=None, method=None, **study):
    study = Study(periods_years=(years,), method=Method(**method or {}), **study)
    return compare(
        project_of(
            BOARD,
            TRUCK,
            FUEL,
            *entries,
            floor_area_m2=100,
            study=study,
            existing=Case(**existing or {}),
            schemes=(Scheme(name="A", **scheme or {}),),
            money=money,
        )
    )


def by_module(comparison, scheme="A", column="energy_mj"):
    return comparison.ledger().query("scheme == @scheme").groupby("module", observed=True)[column].sum().to_dict()


def test_a_new_item_passes_through_every_stage():
    item = board(waste_share=0.1, life_years=20, haul_km=200, recovery_share=0.25, upkeep_share=0.01)
    once = {"A1-A3": 100 * 1.1 * 10, "A4": 0.1 * 1.1 * 200 * 2, "C2": 0.1 * (0.25 * 50 + 0.75 * 30) * 2, "C4": 100}
    once["A5"] = 0.1 * (once["C2"] + once["C4"])  # the end of life of the waste
    assert by_module(compared(scheme={"items": (item,)}, haulage="truck")) == pytest.approx(
        once | {"B4": 2 * sum(once.values()), "B2": 50 * 11}
    )


def test_wasted_timber_releases_what_it_stored_even_with_no_end_of_life_declared():
    plank = entry("plank", 10, -2)
    comparison = compared(
        scheme={"items": (board(entry="plank", waste_share=0.1, upkeep_share=0.01),)}, entries=[plank]
    )
    assert by_module(comparison, column="carbon_kg") == pytest.approx({"A1-A3": -220, "A5": 20, "B2": 0})


@pytest.mark.parametrize(
    ("life", "remaining", "years"),
    [(50, None, []), (40, None, [40]), (25, None, [25]), (20, None, [20, 40]), (40, 5, [5, 45]), (40, 10, [10])],
)
def test_replacements_are_whole_and_fall_strictly_before_the_end(life, remaining, years):
    ledger = compared(existing={"items": (board(life_years=life, remaining_years=remaining),)}).ledger()
    assert ledger.query("scheme == 'Existing' and module == 'B4'")["year"].tolist() == years


def test_pro_rata_counts_the_share_of_the_last_life_that_is_used():
    assert by_module(compared(scheme={"items": (board(life_years=20),)}, method={"replacements": "pro_rata"}))[
        "B4"
    ] == pytest.approx(1.5 * 1100)


def test_an_entrys_own_haulage_is_used_or_the_scenario_but_never_both():
    declared = entry("declared", 10, impacts={"A4": Impact(energy_mj=7)})

    def haulage(method=None, **item):
        return by_module(
            compared(
                scheme={"items": (board(entry="declared", **item),)}, entries=[declared], haulage="truck", method=method
            )
        )

    assert haulage()["A4"] == 700
    assert haulage(haul_km=10)["A4"] == pytest.approx(0.1 * 10 * 2)
    assert haulage({"declared_modules": False})["A4"] == pytest.approx(0.1 * 100 * 2)
    assert {key: value for key, value in haulage({"construction_share": 0.05}).items() if key in ("A4", "A5")} == {
        "A5": 50
    }


def test_module_d_is_listed_but_in_no_total():
    metal = entry("metal", 10, reprocessing_mj=4, recovery_share=0.5)
    comparison = compared(scheme={"items": (board(entry="metal"),)}, entries=[metal])
    assert by_module(comparison)["D"] == 100 * 0.5 * (4 - 10)
    assert comparison.outcomes[0].added == 1000


def test_what_stands_is_sunk_and_what_is_removed_ends_now():
    old = board(life_years=30, remaining_years=10)
    comparison = compared(existing={"items": (old,)}, scheme={"removed": {old.id: 1}})
    assert by_module(comparison, "Existing") == {"B4": 2200, "C4": 100}
    assert comparison.ledger().query("scheme == 'A'")[["module", "year", "energy_mj"]].values.tolist() == [
        ["C4", 0, 100]
    ]
    as_new = compared(existing={"items": (old,)}, scheme={"removed": {old.id: 0.25}}, method={"standing": "as_new"})
    assert by_module(as_new) == {"A1-A3": 750, "B4": 825, "C4": 75}


def test_break_even_is_interpolated_and_a_relapse_is_named():
    comparison = compared(
        20, {"services": (HEATING,)}, {"items": (board(life_years=12),), "services": (Service(load_kwh=780),)}
    )
    outcome = comparison.outcomes[0]
    assert (outcome.added, outcome.avoided, outcome.net) == pytest.approx((2200, 2000, -200))
    assert (outcome.break_even_years, outcome.relapse_years, outcome.feasible) == (pytest.approx(11), 12, False)
    later = compared(
        23, {"services": (HEATING,)}, {"items": (board(life_years=12),), "services": (Service(load_kwh=780),)}
    )
    assert (
        verdict.headline(later, "energy", 23)
        == "A saves energy over 23 years: 100 MJ. The energy that it takes to build is repaid in year 11. "
        "In energy it falls behind again after year 12."
    )


def test_a_spared_renewal_can_bring_break_even_on_its_very_date():
    old = board(quantity=500, life_years=30, remaining_years=7.5)
    assert (
        compared(existing={"items": (old,)}, scheme={"items": (board(),), "removed": {old.id: 1}})
        .outcomes[0]
        .break_even_years
        == 7.5
    )


@pytest.mark.parametrize("scheme", [{"items": (board(),)}, {"services": (Service(load_kwh=900),)}, {}])
def test_a_scheme_that_saves_nothing_never_breaks_even(scheme):
    outcome = compared(existing={"services": (HEATING,)}, scheme=scheme).outcomes[0]
    assert (outcome.break_even_years, outcome.feasible, outcome.best) == (None, False, False)


@pytest.mark.parametrize(("basis", "mj_per_kwh"), [("non_renewable", 7), ("total_primary", 10), ("delivered", 3.6)])
def test_the_basis_of_operating_energy(basis, mj_per_kwh):
    grid = carrier("grid").replace(impacts={"B6": Impact(energy_mj=7, renewable_mj=3, carbon_kg=0.3)})
    comparison = compared(
        10, scheme={"services": (HEATING.replace(carrier="grid"),)}, entries=[grid], method={"operating_energy": basis}
    )
    assert by_module(comparison) == pytest.approx({"B6": 10_000 * mj_per_kwh})


def test_carbon_from_energy_follows_the_stages_fuel_mix():
    comparison = compared(
        scheme={"items": (board(),)},
        method={"carbon": "from_energy", "fuel_mix": (FuelMix(stage="production", gas=0.5),)},
    )
    coal, gas = 3160 / (4.2 * 7000), 2040 / (4.2 * 8900)
    assert by_module(comparison, column="carbon_kg") == pytest.approx(
        {"A1-A3": 1000 * (coal + gas) / 2, "C4": 100 * coal}
    )


def test_a_scheme_inherits_the_load_behind_metered_use():
    comparison = compared(
        1,
        {"services": (Service(carrier="fuel", efficiency=0.8, metered_kwh=1000),)},
        {"services": (Service(efficiency=4),)},
    )
    assert comparison.cases[1].flows[0].kwh == pytest.approx(200)


@pytest.mark.parametrize(
    ("scheme", "name"),
    [
        ({"items": (Item(name="Mystery"),)}, "Mystery"),
        ({"lump_sums": (LumpSum(name="Scaffold", carbon_kg=5),)}, "Scaffold"),
        ({"services": (Service(use="cooling", carrier="fuel", load_kwh=10),)}, "Cooling"),
        ({"services": (Service(use="cooling", efficiency=3, load_kwh=10),)}, "Cooling"),
        ({"rebuild": Rebuild(floor_area_m2=100)}, "New building"),
        ({"rebuild": Rebuild(floor_area_m2=100, basis="bill")}, "New building"),
    ],
)
def test_unknown_is_not_zero(scheme, name):
    comparison = compared(existing={"services": (HEATING,)}, scheme=scheme)
    energy_mj = comparison.ledger().query("scheme == 'A' and item == @name")["energy_mj"]
    assert energy_mj.isna().any()
    assert energy_mj.sum() == 0
    (outcome,), (missing,) = comparison.outcomes_at(50, "energy"), comparison.omissions(1, "energy", 50)
    assert (outcome.complete, outcome.feasible, outcome.best, outcome.break_even_years) == (False, False, False, None)
    assert f"“{name}”" in missing.text
    assert f"Not ranked in energy: A. Missing: {missing.text}." in verdict.qualifications(comparison, "energy", 50)


def test_the_grids_path_bends_the_curve():
    path = (GridPoint(carrier="fuel", year=10, carbon_kg=0.05),)
    comparison = compared(20, {"services": (HEATING,)}, {"services": (Service(load_kwh=0),)}, grid_path=path)
    assert comparison.outcomes_at(20, "carbon")[0].avoided == pytest.approx(
        1000 * (sum(0.25 - 0.02 * year for year in range(1, 11)) + 10 * 0.05)
    )
    assert comparison.outcomes_at(20, "energy")[0].avoided == pytest.approx(20 * 4000)


def test_refrigerant_machines_and_fuel_are_direct_and_the_rest_indirect():
    gas = entry("gas", 0, 1000, "refrigerant", direct_share=1)
    scheme = {
        "items": (board(),),
        "services": (HEATING,),
        "refrigerants": (Refrigerant(name="Leak", entry="gas", charge_kg=2, leak_per_year=0.05, end_loss_share=0.1),),
        "processes": (Process(name="Hoist", entry="fuel", amount=10, shifts=4),),
    }
    table = against_stages(compared(10, scheme=scheme, entries=[gas]), 1, 10, "carbon", "direct")
    assert table.loc[True].to_dict() == pytest.approx(
        {"production": 0, "construction": 8, "use": 1000, "operation": 2000, "demolition": 200, "disposal": 0}
    )
    assert table.loc[False].to_dict() == pytest.approx(
        {"production": 200, "construction": 2, "use": 0, "operation": 500, "demolition": 0, "disposal": 50}
    )


def test_a_prefabricated_part_is_made_hauled_lifted_fixed_and_removed():
    part = Prefab(
        name="Panels",
        grid="fuel",
        diesel="fuel",
        count=2,
        mass_t=4,
        haul_km=50,
        litres_per_t_100km=25,
        factory_hours=3,
        factory_kw=10,
        crane_kw=85,
        joints=4,
        joint_kw=2,
        joint_hours=0.5,
        diesel_kwh_per_litre=10,
    )
    lift, haul = 200 * 85 * 0.5 / 850 * 10, 4 * 25 * 0.5 * 10
    kwh = {"A1-A3": 30, "A4": haul + 2 * lift, "A5": lift + 4, "C1": 0.9 * (lift + 4), "C2": 0.9 * (haul + 2 * lift)}
    assert by_module(compared(scheme={"prefabs": (part,)})) == pytest.approx(
        {module: 2 * 4 * amount for module, amount in kwh.items()}
    )


def test_exports_are_shown_apart_but_their_income_counts():
    money = Money(nominal_rate=0, tariffs=(Tariff(carrier="fuel", price_per_kwh=0.3, export_price_per_kwh=0.1),))
    comparison = compared(
        2,
        scheme={
            "generation": (
                Generation(name="PV", carrier="fuel", kwh_per_year=1000, self_use_share=0.4, ageing_per_year=0.1),
            )
        },
        money=money,
    )
    assert by_module(comparison) == pytest.approx({"B6": -400 * 1.7 * 4, "D": -600 * 1.7 * 4})
    assert comparison.outcomes_at(2, "cost")[0].net == pytest.approx(1.7 * (400 * 0.3 + 600 * 0.1))


def test_rebuilding_strips_out_everything_now():
    wrecking = entry("wrecking", 30, 3, "process", "m2")
    comparison = compared(
        existing={"items": (board(life_years=10),)},
        scheme={"items": (board(quantity=7),), "rebuild": Rebuild(basis="bill", demolition="wrecking")},
        entries=[wrecking],
    )
    rows = comparison.ledger().query("scheme == 'A'")
    assert sorted(rows[["year", "module", "energy_mj"]].values.tolist()) == [
        [0, "A1-A3", 70],
        [0, "C1", 3000],
        [0, "C4", 100],
        [50, "C1", 30_000],
        [50, "C4", 7],
    ]


def test_an_estimated_rebuild_is_renewed_and_disposed_of_like_the_building_before_it():
    gas = entry("gas", 0, 1000, "refrigerant")
    existing = {
        "items": (board(life_years=20, remaining_years=5, price=2),),
        "services": (HEATING,),
        "refrigerants": (Refrigerant(name="Leak", entry="gas", charge_kg=1, leak_per_year=0.01, end_loss_share=0),),
    }
    rebuild = Rebuild(floor_area_m2=300, energy_mj_m2=10, price_per_m2=1)
    for years, renewals, residual in ((10, 0, 0), (30, 1, 300)):
        comparison = compared(years, existing, {"rebuild": rebuild}, [gas], Money(nominal_rate=0))
        assert {module: mj for module, mj in by_module(comparison).items() if mj} == pytest.approx(
            {"A1-A3": 3000, "B6": 3 * 4000 * years, "C4": 100 + 300} | ({"B4": 3 * 1100} if renewals else {})
        )
        assert by_module(comparison, column="carbon_kg")["B1"] == pytest.approx(3 * 10 * years)
        assert comparison.total(1, years, "cost") == pytest.approx(300 * years / 50 + 600 * renewals - residual)


def test_items_are_ranked_with_their_running_share():
    ranked = ranked_items(
        compared(scheme={"items": (board(name="Small", quantity=20), board(name="Large", quantity=80))}),
        1,
        50,
        "energy",
    )
    assert ranked.values.tolist() == [["Large", 880, 0.8], ["Small", 220, 1.0]]


def test_money_measures():
    money = Money(
        nominal_rate=0.05,
        carbon_price_per_t=100,
        tariffs=(Tariff(carrier="fuel", price_per_kwh=0.2),),
        pollutants=(Pollutant(name="NOx", carrier="fuel", kg_per_kwh=0.01, price_per_kg=2),),
    )
    payments = (Payment(name="Grant", kind="grant", amount=100), Payment(name="Comfort", kind="social", amount=30))
    comparison = compared(
        10,
        {"services": (HEATING,)},
        {
            "items": (board(price=10, life_years=40, upkeep_cost=5),),
            "services": (Service(load_kwh=400),),
            "payments": payments,
        },
        money=money,
    )
    result, annuity = economics(comparison, 1, 10), (1 - 1.05**-10) / 0.05
    investment, running = 1000 - 100 - 750 / 1.05**10, (100 - 5) * annuity
    environment = (12.5 + 10) * annuity - 20 - 5 / 1.05**10
    assert (result.first_cost, result.added_investment, result.running_savings) == pytest.approx(
        (900, investment, running)
    )
    assert result.benefit_cost_ratio == pytest.approx((running + environment + 30 * annuity) / investment)
    assert result.cost_per_tonne_avoided == pytest.approx((investment - running) / (1.25 - 0.25))
    assert result.simple_payback_years == pytest.approx(900 / 95)


def test_savings_below_zero_never_pay_back():
    money = Money(tariffs=(Tariff(carrier="fuel", price_per_kwh=0.2),))
    result = economics(
        compared(
            10,
            {"services": (HEATING,)},
            {"items": (board(price=1),), "services": (Service(load_kwh=900),)},
            money=money,
        ),
        1,
        10,
    )
    assert (result.simple_payback_years, result.discounted_payback_years, result.adjusted_rate_of_return) == (
        None,
        None,
        None,
    )


def test_an_unpriced_item_is_named_and_disagreeing_indicators_are_too():
    money = Money(tariffs=(Tariff(carrier="fuel", price_per_kwh=0.01),))
    comparison = compared(
        10,
        {"services": (HEATING,)},
        {"items": (board(price=50), board(name="Unpriced")), "services": (Service(load_kwh=0),)},
        money=money,
    )
    assert math.isnan(comparison.ledger().query("item == 'Unpriced' and module == 'A1-A3'")["cost"].item())
    assert verdict.headline(comparison, "cost", 10) == "No scheme can be ranked in money yet."
    assert verdict.qualifications(comparison, "cost", 10) == [
        "Not ranked in money: A. Missing: the price of “Unpriced”."
    ]
    accepted = compare(comparison.project.replace(accepted_gaps=(comparison.omissions(1, "cost", 10)[0].gap,)))
    assert verdict.disagreement(accepted, 10) == ["Energy favours A. Carbon favours A. Money favours doing nothing."]


def test_uptake_ends_with_its_entry_and_a_schemes_change_to_it_decides_nothing():
    trees = entry("trees", 0, -2, "planting", "m2", life_years=12.5)
    old, new = (Planting(name=name, entry="trees", area_m2=area_m2) for name, area_m2 in (("Old", 10), ("New", 30)))
    for standing in ("sunk", "as_new"):
        comparison = compared(
            50,
            {"planting": (old,)},
            {"planting": (new,), "removed": {old.id: 0.5}},
            [trees],
            method={"standing": standing},
        )
        assert comparison.total(0, 50, "carbon") == comparison.total(1, 50, "carbon") == -250
        assert comparison.uptake_kg(1, 50) == 25 * (30 - 5)
        assert scorecard(comparison, 1, 50)[INDICES.index("greening")].actual_kg == -25 * 35
