import pytest

from retrofit_lca.assessment.checks import check
from retrofit_lca.assessment.comparison import compare
from retrofit_lca.catalogue.starter import reference_entries
from retrofit_lca.library.measures import TEMPLATES
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.records import Service
from retrofit_lca.thermal.buildup import u_value
from support.projects import berlin, changed, measure


@pytest.fixture(scope="module")
def block():
    return berlin(city="Turin", cooled=True)


def with_measures(project, *measures, **fields):
    return compare(changed(project, schemes=(Scheme(name="A", measures=measures, **fields),)))


def flows(comparison, case=1):
    return {
        flow.name if flow.use == "generation" or flow.kwh < 0 else flow.use: flow
        for flow in comparison.cases[case].flows
    }


@pytest.mark.parametrize("key", TEMPLATES)
def test_every_library_measure_has_an_effect_and_leaves_nothing_unknown(block, key):
    comparison = with_measures(block, measure(block, key))
    carbon = comparison.outcomes_at(30, "carbon")[0]
    assert carbon.added != 0
    assert (carbon.avoided != 0) == (key != "trees")
    assert [
        finding.text
        for finding in check(comparison, reference_entries())
        if finding.rule in ("missing", "factor", "scale")
    ] == []


def test_thicker_insulation_moves_the_u_value_bill_loads_and_break_even(block):
    thin, thick = (
        with_measures(block, measure(block, "wall-eps").with_thickness(thickness_m)) for thickness_m in (0.04, 0.12)
    )
    wall_m2 = sum(element.area_m2 for element in block.building.elements if element.kind == "wall")
    for comparison, thickness_m in ((thin, 0.04), (thick, 0.12)):
        assert u_value(comparison.cases[1].simulated.building.elements[0]) == pytest.approx(
            1 / (1 + thickness_m / 0.035)
        )
        bought = (
            comparison.ledger()
            .query("scheme == 'A' and module == 'A1-A3'")
            .groupby("item", observed=True)["energy_mj"]
            .sum()
        )
        assert bought["EPS insulation, wall and roof"] == pytest.approx(wall_m2 * thickness_m * 1.05 * 1810)
        assert len(bought) == 3
    assert flows(thick)["heating"].load_kwh < flows(thin)["heating"].load_kwh < flows(thin, 0)["heating"].load_kwh
    assert thick.outcomes[0].break_even_years > thin.outcomes[0].break_even_years


def test_what_a_measure_replaces_is_stripped_out(block):
    comparison = with_measures(
        block,
        measure(block, "windows-triple"),
        measure(block, "heat-pump-air"),
        measure(block, "wall-eps", strip_layers=1),
    )
    stripped = set(comparison.ledger().query("scheme == 'A' and year == 0 and stage == 'disposal'")["item"])
    assert {"Windows, south (existing)", "Lime-cement render", "Gas low-temperature boiler, 20 to 120 kW"} <= stripped
    assert "Clay brick, solid" not in stripped


def test_a_measure_can_cover_some_elements_only(block):
    north = next(element for element in block.building.elements if element.name == "Wall, north")
    ledger = with_measures(block, measure(block, "wall-eps", elements=(north.id,))).ledger()
    assert set(ledger.query("scheme == 'A' and module == 'A1-A3'")["element"]) == {"Wall, north"}


def test_stripping_every_layer_is_refused(block):
    with pytest.raises(InputError, match="Nothing would be left of “Roof”"):
        with_measures(block, measure(block, "cool-roof", strip_layers=9))


def test_pv_is_used_hour_by_hour_and_the_rest_exported(block):
    small, large = (
        flows(with_measures(block, measure(block, "pv", name="PV", area_m2=area_m2))) for area_m2 in (2, 400)
    )
    assert small["PV, exported"].kwh == pytest.approx(0, abs=1e-6)
    assert large["PV"].kwh + large["PV, exported"].kwh == pytest.approx(200 * small["PV"].kwh)
    demand_kwh = sum(large[use].kwh for use in ("lighting", "appliances", "cooling"))
    assert -large["PV"].kwh < 0.6 * demand_kwh < -large["PV, exported"].kwh  # nights go unmet while noon exports
    assert 1100 < -small["PV"].kwh / (2 * 0.2) < 1500  # kWh per kW of modules, as is usual in northern Italy


def test_solar_hot_water_cannot_give_more_than_is_needed(block):
    own = flows(with_measures(block, measure(block, "solar-water", name="Solar", area_m2=5000)))
    assert 0.7 < -own["Solar"].kwh / own["hot_water"].kwh <= 1


def test_combined_heat_and_power_credits_its_electricity(block):
    flows_ = with_measures(block, measure(block, "chp")).cases[1].flows
    fuel_kwh = sum(flow.kwh for flow in flows_ if flow.use in ("heating", "hot_water"))
    assert sum(flow.kwh for flow in flows_ if flow.use == "generation") == pytest.approx(-0.3 * fuel_kwh)


def test_heat_recovery_saves_heat_and_costs_fan_power(block):
    comparison = with_measures(block, measure(block, "heat-recovery"))
    assert flows(comparison)["fans"].kwh == pytest.approx(0.35 * block.building.volume_m3 * 0.4 * 8.76)
    assert flows(comparison)["heating"].load_kwh < flows(comparison, 0)["heating"].load_kwh


def test_metered_use_calibrates_every_case(block):
    plain = with_measures(block, measure(block, "wall-eps"))
    heating, *others = block.existing.services
    metered = block.replace(
        existing=block.existing.replace(
            services=(heating.replace(metered_kwh=0.8 * flows(plain, 0)["heating"].kwh), *others)
        )
    )
    calibrated = with_measures(metered, measure(block, "wall-eps"))
    assert calibrated.calibration == pytest.approx({"heating": 0.8})
    assert flows(calibrated)["heating"].kwh == pytest.approx(0.8 * flows(plain)["heating"].kwh)


def test_a_typed_load_stands_beside_the_model(block):
    own = flows(with_measures(block, measure(block, "wall-eps"), services=(Service(use="cooling", load_kwh=900),)))
    assert own["cooling"].kwh == pytest.approx(300)
    assert own["heating"].kwh > 0
