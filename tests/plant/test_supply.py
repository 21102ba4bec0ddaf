import pytest

import retrofit_lca as lca
from support.boxes import constant_climate
from support.projects import berlin, changed, measure


def with_services(project, *services, **fields):
    return changed(project, existing=project.existing.replace(services=services), **fields)


def kwh_by_name(case):
    return {flow.name: flow.kwh for flow in case.flows}


def test_pipes_tank_and_pump_are_counted():
    project = berlin()
    case = lca.compare(project).cases[0]
    heating_kwh, taken = case.loads_kwh["heating"], kwh_by_name(case)
    assert taken["Hot water"] == pytest.approx(15 * 1440 * 1.35 / 0.72)
    assert taken["Heating, pumps and fans"] == pytest.approx(0.015 * heating_kwh)
    from_the_tank_kwh = 0.6 * 0.35 * 15 * 1440 * case.simulated.heated_share
    assert taken["Heating"] == pytest.approx(1.05 * (heating_kwh - from_the_tank_kwh) / 0.85, rel=1e-3)


def test_an_office_runs_its_fans():
    assert kwh_by_name(lca.compare(berlin(use="office")).cases[0])["Fans"] == pytest.approx(
        0.5 * 0.9 * 1440 * 2.8 * 10 * 261 / 1000
    )


def test_a_boiler_that_is_too_small_saves_nothing_by_it():
    project = berlin()
    schemes = tuple(
        lca.Scheme(name=str(kw), measures=(measure(project, "gas-boiler", capacity_kw=kw),)) for kw in (20, 200)
    )
    _, small, large = lca.compare(changed(project, schemes=schemes)).cases
    assert [flow.kwh for flow in small.flows] == pytest.approx([flow.kwh for flow in large.flows])
    assert small.duties[0].short_hours > 1000 > large.duties[0].short_hours == 0


def test_a_boiler_can_back_a_heat_pump_up():
    project = berlin()
    hybrid = (
        measure(project, "heat-pump-air")
        .services[0]
        .replace(capacity_kw=15, backup_carrier="natural-gas", backup_efficiency=0.9)
    )
    case = lca.compare(with_services(project, hybrid)).cases[0]
    assert kwh_by_name(case)["Heating, back-up"] == pytest.approx(case.duties[0].short_kwh / 0.9)


@pytest.mark.parametrize(("capacity_kw", "metered_kwh"), [(None, 30_000), (20, 90_000), (5, 2_000)])
def test_a_metered_heat_pump_takes_what_its_meter_says(capacity_kw, metered_kwh):
    project = berlin()
    pump = measure(project, "heat-pump-air").services[0].replace(capacity_kw=capacity_kw, metered_kwh=metered_kwh)
    comparison = lca.compare(with_services(project, pump, schemes=(lca.Scheme(name="Nothing"),)))
    assert kwh_by_name(comparison.cases[0])["Heating"] == pytest.approx(metered_kwh, rel=1e-9)
    assert {each.net for each in comparison.outcomes} == {0}


def test_worn_plant_and_windows_are_renewed_with_todays_unless_that_is_switched_off():
    project = berlin()
    project = changed(
        project,
        schemes=tuple(
            lca.Scheme(name=key, measures=(measure(project, key),)) for key in ("gas-boiler", "windows-double")
        ),
    )
    like_for_like = project.replace(study=project.study.replace(method=lca.Method()))
    comparison = lca.compare(project)
    ledger = (
        comparison.ledger(30)
        .query("scheme == 'Existing' and module == 'B6' and item == 'Heating'")
        .groupby("year")["energy_mj"]
        .sum()
    )
    assert ledger[1] == ledger[5] == pytest.approx(ledger[6] * 0.97 / 0.85)
    assert ledger[6] == ledger[10] > ledger[11] == ledger[30]
    boiler, windows = comparison.outcomes_at(30, "energy")
    assert boiler.avoided == pytest.approx(comparison.outcomes_at(10, "energy")[0].avoided)
    assert windows.avoided == pytest.approx(comparison.outcomes_at(10, "energy")[1].avoided)
    assert lca.compare(like_for_like).outcomes_at(30, "energy")[0].avoided > 5 * boiler.avoided


def test_a_search_sizes_and_renews_as_a_comparison_does():
    project = berlin(city="London")
    groups = tuple(
        lca.OptionGroup(name=key, options=(lca.Option(measure=measure(project, key)),))
        for key in ("wall-eps", "heat-pump-air", "radiators", "windows-triple")
    )
    project = changed(project, search=lca.SearchSettings(groups=groups))
    found = lca.search(project)
    adopted = lca.compare(changed(project, schemes=tuple(found.scheme(row) for row in range(1, 16))))
    assert found.saved("carbon_kg")[1:] == pytest.approx([each.net for each in adopted.outcomes_at(30, "carbon")])


def test_the_summary_and_the_checks_say_how_the_plant_fares(run, tmp_path):
    project = berlin(city="London")
    sizes = {"Sized": ("heat-pump-air", None), "Tiny": ("heat-pump-air", 1), "Small boiler": ("gas-boiler", 10)}
    schemes = tuple(
        lca.Scheme(name=name, measures=(measure(project, key, capacity_kw=kw, price=100, grant=50),))
        for name, (key, kw) in sizes.items()
    )
    tariffs = tuple(
        lca.Tariff(carrier=key, price_per_kwh=0.25) for key in ("natural-gas", project.building.electricity)
    )
    lca.save(changed(project, schemes=schemes, money=lca.Money(tariffs=tariffs)), tmp_path / "p.rlca")
    ran = run("summary", tmp_path / "p.rlca", "--csv", "-")
    existing, sized, tiny, boiler = (
        {name: float(cell or "nan") for name, cell in list(row.items())[2:]} for row in ran.rows
    )
    assert existing["yearly_cost"] == pytest.approx(0.25 * (existing["electricity_kwh"] + existing["fuel_kwh"]))
    assert sized["design_heating_kw"] <= sized["plant_kw"] < sized["design_heating_kw"] + 1
    assert (sized["first_cost"], sized["grants"], sized["fuel_kwh"]) == (100 * sized["plant_kw"], 50, 0)
    assert 2.6 <= sized["seasonal_cop"] <= 3.1
    assert tiny["backup_kwh"] > 0 == sized["backup_kwh"] == sized["unmet_hours"] < boiler["unmet_hours"]
    assert "Tiny: Air-source heat pump (Heating): 1 kW is too small" in ran.err
    assert "Small boiler: Gas condensing boiler (Heating): " in ran.err
    assert "Sized:" not in ran.err


@pytest.mark.parametrize("outdoor_c", [-45, 20, 35])
def test_a_heat_pump_has_a_result_in_any_climate(outdoor_c):
    project = berlin(cooled=True)
    project = changed(project, building=project.building.replace(climate=constant_climate(outdoor_c)))
    schemes = tuple(
        lca.Scheme(name=key, measures=(measure(project, key),))
        for key in ("heat-pump-air", "heat-pump-ground", "split-units")
    )
    comparison = lca.compare(changed(project, schemes=schemes))
    assert all(each.complete for each in comparison.outcomes)
    assert all(
        0.99 < duty.seasonal_efficiency < 9
        for case in comparison.cases[1:]
        for duty in case.duties
        if duty.service.follows_weather and duty.output_kwh
    )
