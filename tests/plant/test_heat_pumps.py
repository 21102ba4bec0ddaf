import numpy as np
import pandas as pd
import pytest

import retrofit_lca as lca
from retrofit_lca.plant import heat_pump
from retrofit_lca.plant.efficiency import Setting, hourly_cop
from retrofit_lca.thermal.weather import weather_of
from support.boxes import constant_climate
from support.projects import berlin, changed, measure
from support.shared import shared

OUTPUT_AT_C = {-7: 1.0, 2: 0.61, 7: 0.5, 12: 0.5}  # the certificates' median, as a share of that at -7 C


def certified(kind):
    points = pd.read_csv(shared("reference", "heat-pumps", "keymark_summary.csv"))
    return points[points["type"] == kind].itertuples()


def steady_cop(key, outdoor_c, flow_c, output):
    """Of the library's machine as a laboratory would see it."""
    service = measure(berlin(), key).services[0].replace(use="hot_water")
    return (
        hourly_cop(service, Setting(weather_of(constant_climate(outdoor_c)), -10, flow_c), output)[0]
        / heat_pump.FIELD_FACTOR
    )


def test_the_air_source_heat_pump_meets_each_certified_median():
    for point in certified("Outdoor Air/Water"):
        ours = steady_cop("heat-pump-air", point.outdoor_c, point.nominal_flow_c, OUTPUT_AT_C[point.outdoor_c])
        assert ours == pytest.approx(point.cop_median, rel=0.1)


def test_the_ground_source_heat_pump_meets_each_certified_median():
    for point in certified("Brine/Water"):  # a mean of 8 C gives the certificates' brine of 0 C
        ours = steady_cop("heat-pump-ground", 8, point.nominal_flow_c, np.ones(1))
        assert ours == pytest.approx(point.cop_median, rel=0.1)


def test_the_field_factor_is_the_median_of_the_metered_systems():
    systems = pd.read_csv(shared("reference", "heat-pumps", "field_systems.csv"))
    loss_kw = systems["measured_heat_loss_kw"].fillna(0.76 * systems["surveyed_heat_loss_kw"])
    output = loss_kw * (20 - systems["weighted_outdoor_c"]) / (20 - systems["design_outdoor_c"]) / systems["rated_kw"]
    steady = heat_pump.air_source_cop(systems["weighted_outdoor_c"], systems["weighted_flow_c"], output.clip(0.5, 1))
    assert (systems["spf_h4"] / steady / heat_pump.cycling(output)).median() == pytest.approx(
        heat_pump.FIELD_FACTOR, abs=0.005
    )


def heating_duty(*measures, city="London", project=None, **fields):
    project = project or berlin(city=city)
    built = tuple(measure(project, each) for each in measures[:-1])
    case = lca.compare(
        changed(project, schemes=(lca.Scheme(name="A", measures=(*built, measure(project, measures[-1], **fields))),))
    ).cases[1]
    return next(duty for duty in case.duties if duty.service.use == "heating")


def test_a_typical_one_on_55_degree_radiators_in_london():
    duty = heating_duty("heat-pump-air")
    assert duty.flow_c == pytest.approx(55)
    assert 2.6 <= duty.seasonal_efficiency <= 3.1
    assert duty.short_hours == 0


@pytest.mark.parametrize("flow_c", [35, 40, 45])
def test_a_careful_one_follows_the_metered_systems(flow_c):
    table = pd.read_csv(shared("reference", "heat-pumps", "field_spf_by_flow.csv")).set_index(["by", "flow_c"])
    careful = (
        measure(berlin(city="London"), "heat-pump-air").services[0].replace(supply_c=flow_c, installation="careful")
    )
    ours = heating_duty("heat-pump-air", services=(careful,)).seasonal_efficiency
    assert ours == pytest.approx(table.loc["coldest_day_flow_c", flow_c]["space_cop_median"], rel=0.1)


def test_insulation_and_then_larger_radiators_lower_the_flow_and_raise_the_cop():
    bare, insulated, enlarged = (
        heating_duty(*keys, "heat-pump-air") for keys in ((), ("wall-eps",), ("wall-eps", "radiators"))
    )
    assert bare.capacity_kw > insulated.capacity_kw == enlarged.capacity_kw
    assert bare.seasonal_efficiency < insulated.seasonal_efficiency < enlarged.seasonal_efficiency
    assert enlarged.flow_c - 22.5 == pytest.approx((insulated.flow_c - 22.5) / 1.6 ** (1 / 1.3))
    assert insulated.flow_c - 22.5 == pytest.approx(
        32.5 * (insulated.capacity_kw / bare.capacity_kw) ** (1 / 1.3), rel=0.02
    )


def test_too_small_a_one_leans_on_its_heater_and_too_large_a_one_cycles():
    small, right, large = (heating_duty("heat-pump-air", capacity_kw=kw) for kw in (1, None, 400))
    assert small.short_kwh > 0.85 * small.output_kwh
    assert small.seasonal_efficiency < 1.1 < large.seasonal_efficiency < 0.8 * right.seasonal_efficiency


def test_in_harbin_the_coldest_days_go_to_the_back_up():
    duty = heating_duty("split-units", city="Harbin")
    assert 0 < duty.short_kwh < 0.15 * duty.output_kwh
    assert duty.seasonal_efficiency < 0.75 * heating_duty("split-units").seasonal_efficiency


def test_cooling_is_dearer_where_it_is_hotter():
    def cooling(city):
        duties = lca.compare(berlin(city=city, cooled=True)).cases[0].duties
        return next(duty.seasonal_efficiency for duty in duties if duty.service.use == "cooling")

    assert 2 < cooling("Phoenix") < cooling("Miami") < 4
