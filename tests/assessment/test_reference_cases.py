"""The published cases, through the shipped examples or the product's own project type."""

import math

import pytest

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.cost import economics
from retrofit_lca.assessment.rating import Rating, scorecard
from retrofit_lca.library.examples import example
from retrofit_lca.model.project import Case, Rebuild, Scheme
from retrofit_lca.model.records import Item, LumpSum, Payment, Service
from retrofit_lca.model.study import Method, Money, Study, Tariff
from support.projects import carrier, entry, project_of
from support.shared import reference

NEW = Method(standing="as_new")


def within(expected):
    return pytest.approx(expected, rel=1e-4, abs=5)


@pytest.fixture
def ningbo(run, tmp_path):
    run("example", "ningbo", "-o", tmp_path / "n.rlca")
    rows = run("compare", tmp_path / "n.rlca", "--years", "5,10,20,30,40", "--csv", "-").rows
    return lambda indicator, years: [row for row in rows if (row["indicator"], row["years"]) == (indicator, str(years))]


def with_existing(rows, column):
    return [float(rows[0][f"existing_{column}"]), *(float(row[column]) for row in rows)]


def test_ningbo_gives_every_expected_value(ningbo):
    case = reference("ningbo.json")
    expected, energy, carbon = case["expected"], ningbo("energy", 30), ningbo("carbon", 30)
    assert [row["scheme"] for row in energy] == case["schemes"][1:]
    assert with_existing(energy, "envelope_production") == within(expected["production_mj"])
    assert with_existing(energy, "envelope_construction") == within(expected["construction_mj"])
    assert with_existing(energy, "envelope_total") == within(expected["envelope_total_mj"])
    assert with_existing(energy, "hvac_production") == within([expected["hvac_manufacture_mj"]] * 4)
    assert with_existing(energy, "operation_per_year") == within(expected["operating_mj_per_year"])
    assert with_existing(carbon, "envelope_total") == within(expected["envelope_co2_kg"])
    assert with_existing(carbon, "hvac_total") == within(expected["hvac_co2_kg_30_years"])
    assert [float(row["added"]) for row in energy] == within(expected["added_mj"])
    for years, nets in expected["net_mj"].items():
        rows = ningbo("energy", years)
        assert [float(row["net"]) for row in rows] == within(nets)
        assert next((row["scheme"] for row in rows if row["best"] == "true"), None) == expected["best"][years]


def test_ningbo_breaks_even_as_published(ningbo):
    assert [round(float(row["break_even_years"]), 2) for row in ningbo("energy", 10)] == [20.06, 13.05, 11.97]
    assert {row["feasible"] for row in ningbo("energy", 10)} == {"false"}
    assert [row["best"] for row in ningbo("energy", 20)] == ["false", "false", "true"]


def test_modelled_ningbo_keeps_the_published_order(run, tmp_path):
    run("example", "ningbo-modelled", "-o", tmp_path / "m.rlca")
    loads = {
        row["scheme"]: float(row["heating_kwh"]) + float(row["cooling_kwh"])
        for row in run("loads", tmp_path / "m.rlca", "--csv", "-").rows
    }
    assert loads["Existing"] > loads["Scheme 1"] > max(loads["Scheme 2"], loads["Scheme 3"])
    assert loads["Scheme 2"] == pytest.approx(loads["Scheme 3"], rel=0.1)
    rows = run("compare", tmp_path / "m.rlca", "--csv", "-").rows
    assert {row["indicator"] for row in rows} == {"energy", "carbon", "cost"}
    assert {row["left_out"] for row in rows} == {""}


def test_xuzhou_footprint():
    expected = reference("xuzhou.json")["expected_kg"]
    actual = {rating.index: rating.actual_kg for rating in scorecard(compare(example("xuzhou")), 0, 50)}
    assert {name: actual["life_cycle" if name == "total" else name] for name in expected} == pytest.approx(
        expected, rel=1e-3
    )


def test_xuzhou_ledger_sums_to_the_footprint_and_leaves_energy_unknown(run, tmp_path):
    run("example", "xuzhou", "-o", tmp_path / "x.rlca")
    rows = run("compare", tmp_path / "x.rlca", "--ledger", "-").rows
    assert round(sum(float(row["carbon_kg"]) for row in rows) / 1000) == 167_497
    assert {row["energy_mj"] for row in rows if row["module"] == "A1-A3"} == {""}
    assert [row["indicator"] for row in run("compare", tmp_path / "x.rlca", "--csv", "-").rows] == ["carbon"]


def test_xuzhou_rating_table():
    rows = reference("xuzhou.json")["rating_table"]["rows"]
    ratings = [Rating(row["name"], row["actual_kg"], row["benchmark_kg"]) for row in rows]
    assert [(round(rating.percent, 2), rating.grade) for rating in ratings] == [
        (row["index_percent"], row["grade"]) for row in rows
    ]


def test_xuzhou_scorecard():
    """Operation is one grade better than printed, once the source's water and planting figures are corrected."""
    grades = [rating.grade for rating in scorecard(compare(example("xuzhou")), 0, 50)]
    assert grades == ["Pass", "Good", "Pass", "Pass", "Excellent", "Good", "Poor", "Very poor", "Good", "Pass"]


@pytest.mark.parametrize(
    ("actual", "grade"),
    [
        (0.699, "Excellent"),
        (0.7, "Good"),
        (0.899, "Good"),
        (0.9, "Pass"),
        (1.1, "Pass"),
        (1.101, "Poor"),
        (1.3, "Poor"),
        (1.301, "Very poor"),
    ],
)
def test_grade_boundaries(actual, grade):
    assert Rating("energy", actual, 1.0).grade == grade
    assert Rating("greening", actual - 2, -1.0).grade == grade


def test_a_zero_benchmark_is_not_rated():
    assert Rating("water", 5, 0).grade is None


def test_prefab_house():
    expected = reference("worked-examples.json")["prefab_house"]["expected"]
    ledger = compare(example("prefab-house")).ledger()
    without, solar = (ledger[ledger["scheme"] == name] for name in ("Without solar", "With solar"))

    def kg(rows, **where):
        return rows.query(" and ".join(f"{column} in {values!r}" for column, values in where.items()))[
            "carbon_kg"
        ].sum()

    def materials_and_use_t(rows):
        return (kg(rows, module=["A1-A3", "B6"]) - kg(rows, item=["Factory"])) / 1000

    actual = {
        "electricity_kwh_per_year": without.query("module == 'B6' and year == 1")["quantity"].sum(),
        "operating_kg_per_year": kg(without, module=["B6"], year=[7]),
        "operating_kg": kg(without, module=["B6"]),
        "solar_credit_kg": -kg(solar, use=["generation"]),
        "crane_kg": kg(solar, element=["One module"], module=["A5"]),
        "haul_kg": kg(solar, element=["One module"], module=["A4"]),
        "whole_life_t": solar["carbon_kg"].sum() / 1000,
    }
    assert actual == pytest.approx({name: expected[name] for name in actual}, rel=2e-3)
    assert kg(solar, element=["One module"], module=["C1", "C2"]) == pytest.approx(expected["removal_kg"], abs=1)
    assert {"with_solar": materials_and_use_t(solar), "without_solar": materials_and_use_t(without)} == pytest.approx(
        expected["materials_and_use_t"], rel=2e-3
    )


def test_time_weighting():
    existing = Case(lump_sums=(LumpSum(name="Yearly", module="B6", carbon_kg=1, repeats="yearly"),))
    for years, weight in reference("worked-examples.json")["time_weighting"][
        "mean_weight_of_equal_yearly_emissions"
    ].items():
        project = project_of(
            study=Study(periods_years=(int(years),), method=Method(time_weighting=True)), existing=existing
        )
        assert compare(project).ledger()["carbon_kg"].mean() == pytest.approx(weight)


@pytest.mark.parametrize(("key", "basis"), [("by_storeys", "storeys"), ("by_materials", "quantities")])
def test_office_estimate(key, basis):
    case = reference("worked-examples.json")["office_estimate"][key]
    inputs = {name if name == "storeys" else f"{name}_m2": value for name, value in case.items() if name != "expected"}
    project = project_of(schemes=(Scheme(name="New", rebuild=Rebuild(basis=basis, floor_area_m2=1, **inputs)),))
    assert compare(project).ledger()["carbon_kg"].sum() == pytest.approx(case["expected"], abs=0.005)


def test_nist_heat_pump():
    case = reference("worked-examples.json")["cost_heat_pump"]

    def rows(own):
        payments = [
            Payment(name="Bought", amount=own["first_cost"]),
            Payment(name="Upkeep", kind="upkeep", amount=own["upkeep_per_year"]),
            Payment(name="Left", kind="residual", amount=own["residual"]),
        ]
        payments += [
            Payment(name=kind, kind=kind, amount=own[kind]["cost"], year=own[kind]["year"])
            for kind in ("repair", "replacement")
            if kind in own
        ]
        return {
            "payments": tuple(payments),
            "services": (Service(carrier="grid", efficiency=1, metered_kwh=own["kwh"]),),
        }

    base = Case(**rows(case["base"]))
    money = Money(
        nominal_rate=case["real_discount"],
        tariffs=(Tariff(carrier="grid", price_per_kwh=case["price_per_kwh"], escalation=case["escalation"]),),
    )
    scheme = Scheme(name="Heat pump", removed={payment.id: 1 for payment in base.payments}, **rows(case["heat_pump"]))
    comparison = compare(
        project_of(
            carrier("grid", 9, 0.5), study=Study(periods_years=(15,)), existing=base, schemes=(scheme,), money=money
        )
    )
    result, expected = economics(comparison, 1, 15), case["expected"]
    assert comparison.ledger().groupby("scheme", observed=True)["cost"].sum().round().tolist() == expected["lcc"]
    assert round(result.net_savings) == expected["net_savings"]
    assert round(result.savings_to_investment, 2) == expected["sir"]
    assert round(100 * result.adjusted_rate_of_return, 2) == expected["airr_percent"]
    assert math.ceil(result.simple_payback_years) == expected["simple_payback_in_year"]
    assert math.ceil(result.discounted_payback_years) == expected["discounted_payback_in_year"]


@pytest.mark.parametrize("kind", ["solar", "electric"])
def test_solar_water_heater(kind):
    case = reference("worked-examples.json")["cost_solar_water_heater"]
    real_rate = round(Money(nominal_rate=case["nominal_rate"], inflation=case["inflation"]).real_rate, 4)
    assert real_rate == case["expected"]["real_rate"]
    # The source carries on with the rate so rounded.
    own, money = case[kind], Money(nominal_rate=real_rate, tariffs=(Tariff(carrier="grid", price_per_kwh=1),))
    heater = Item(
        name="Heater",
        entry="heater",
        unit="piece",
        price=own["first_cost"],
        upkeep_cost=own["upkeep"],
        life_years=own["life"],
    )
    existing = Case(items=(heater,), services=(Service(use="hot_water", carrier="grid", metered_kwh=own["running"]),))
    project = project_of(
        carrier("grid"),
        entry("heater", unit="piece"),
        study=Study(periods_years=(case["years"],), method=NEW),
        existing=existing,
        money=money,
    )
    assert compare(project).ledger()["cost"].sum() == pytest.approx(case["expected"][f"lcc_{kind}"], abs=0.5)
