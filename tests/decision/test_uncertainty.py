import subprocess

import numpy as np
import pytest

from retrofit_lca.assessment import verdict
from retrofit_lca.assessment.comparison import compare
from retrofit_lca.decision.uncertainty import Uncertainty
from retrofit_lca.files.project.file import save
from retrofit_lca.library.examples import example
from retrofit_lca.model.choices import EntryRange, Ranges
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Item, Service
from retrofit_lca.model.study import Study
from support.command import python
from support.projects import berlin, carrier, changed, entry, measure, project_of

NONE = Ranges(**{name: 0 for name, value in Ranges() if isinstance(value, float)})


def linear(ranges, *schemes, life_years=None):
    """Each scheme (entry, kg) saves 10,000 MJ and takes 100 MJ for each kg."""
    existing = Case(services=(Service(carrier="fuel", efficiency=1, load_kwh=1500),))
    made = tuple(
        Scheme(
            name=f"Scheme {n}",
            items=(Item(name="Board", entry=key, quantity=kg, life_years=life_years),),
            services=(Service(load_kwh=500),),
        )
        for n, (key, kg) in enumerate(schemes, 1)
    )
    return Uncertainty(
        compare(
            project_of(
                carrier("fuel", 1, 1),
                entry("a", 100, 1),
                entry("b", 100, 1),
                study=Study(periods_years=(10,)),
                existing=existing,
                schemes=made,
                ranges=ranges,
            )
        )
    )


def test_with_no_ranges_it_equals_compare():
    comparison = compare(example("ningbo-modelled").replace(ranges=NONE.replace(draws=100)))
    header, *rows = Uncertainty(comparison).rows()
    assert header == ["scheme", "years", "indicator", "p05", "p50", "p95", "chance_feasible", "chance_best", "complete"]
    for row, outcome in zip(rows, comparison.outcomes, strict=True):
        assert row[:3] == [outcome.scheme, outcome.years, outcome.indicator]
        assert row[3:8] == pytest.approx([outcome.net] * 3 + [int(outcome.feasible), int(outcome.best)])


def test_a_linear_case_has_the_analytic_spread():
    one = linear(NONE.replace(material_factors=0.3), ("a", 90))
    tail = 2700 * (1 - np.sqrt(0.1))
    assert one.percentiles("energy", 10)[0] == pytest.approx([1000 - tail, 1000, 1000 + tail], abs=2)
    assert one.chances("energy", 10)["Scheme 1"][0] == pytest.approx(1 - (1 - 1000 / 2700) ** 2 / 2, abs=1e-3)
    two = linear(NONE.replace(material_factors=0.3, carrier_factors=0.2), ("a", 90))
    assert two.net[0, 0, 0].std() == pytest.approx(np.hypot(2700, 2000) / np.sqrt(6), rel=0.02)
    assert [(bar.label, round(bar.high - 1000)) for bar in two.tornado(0, "energy", 10)] == [
        ("a: factor", round(tail)),
        ("fuel: factor", round(tail * 2000 / 2700)),
    ]


def test_a_shared_factor_takes_the_same_draw():
    ranges = NONE.replace(material_factors=0.5)
    assert linear(ranges, ("a", 50), ("a", 51)).chances("energy", 10)["Scheme 1"] == (1, 1)
    separate = linear(ranges, ("a", 50), ("b", 51))
    chances = separate.chances("energy", 10)
    assert 0.5 < chances["Scheme 1"][1] < 0.6
    assert verdict.qualifications(separate.comparison, "energy", 10, chances) == [
        "In energy, Scheme 1 and Scheme 2 are too close to call."
    ]


def test_an_entry_can_have_a_range_of_its_own():
    spread = linear(NONE.replace(entries=(EntryRange(entry="b", spread=0.5),)), ("a", 50), ("b", 50)).percentiles(
        "energy", 10
    )
    assert list(np.ptp(spread, axis=1) > 0) == [False, True]


def test_a_shorter_life_brings_a_replacement_into_the_period():
    nets = linear(NONE.replace(service_lives=0.3), ("a", 30), life_years=11).net[0, 0, 0]
    assert set(nets.round()) == {7000, 4000}
    assert (nets < 5000).mean() == pytest.approx((1 - (1 / 11) / 0.3) ** 2 / 2, abs=0.05)


def test_the_band_holds_the_curve():
    uncertainty = Uncertainty(compare(example("ningbo-modelled")))
    years, low, high = uncertainty.band("carbon")
    at = list(years).index(15)
    stated = uncertainty.comparison.curves("carbon")[1:, uncertainty.comparison.year_index(15)]
    assert ((low[:, at] < stated) & (stated < high[:, at])).all()


def test_the_command_gives_the_same_in_another_process(run, tmp_path):
    save(example("ningbo"), tmp_path / "n.rlca")
    other = subprocess.run(
        **python("-m", "retrofit_lca", "uncertainty", tmp_path / "n.rlca", "--csv", "-"),
        capture_output=True,
        text=True,
        check=True,
    )
    own = run("uncertainty", tmp_path / "n.rlca", "--csv", "-")
    assert own.out == other.stdout
    assert len(own.rows) == 3 * 5 * 2


def modelled(ranges, *packages, project=None):
    project = project or berlin()
    schemes = tuple(Scheme(name=f"Scheme {n}", measures=own) for n, own in enumerate(packages, 1))
    return Uncertainty(compare(changed(project, schemes=schemes, ranges=ranges)))


def test_a_measures_performance_scales_its_own_saving_and_no_other():
    block = berlin()
    plain = tuple(
        each.replace(auxiliary_share=None, loss_share=None, renewed_efficiency=None) for each in block.existing.services
    )
    block = block.replace(existing=block.existing.replace(services=plain), study=Study())
    walls, lights = measure(block, "wall-eps"), measure(block, "led")
    drawn = modelled(NONE.replace(savings=0.2, cop=0, boiler_efficiency=0), (walls,), (walls, lights), project=block)
    avoided = drawn.comparison.outcomes_at(30, "carbon")[0].avoided
    ((label, low, high),) = drawn.tornado(0, "carbon", 30)
    assert (label, high - low) == (f"{walls.name}: performance", pytest.approx(2 * 0.2 * (1 - np.sqrt(0.1)) * avoided))
    assert [bar.label for bar in drawn.tornado(1, "carbon", 30)] == [label, "LED lighting: performance"]


def test_more_existing_heat_loss_means_more_saved_unless_it_is_metered():
    block, ranges = berlin(), NONE.replace(uninsulated_load=0.3)
    walls = (measure(block, "wall-eps"),)
    low, middle, high = modelled(ranges, walls).percentiles("carbon", 30)[0]
    assert 0.15 < high / middle - 1 < 0.3  # the wall's loss is 20% higher there, and its saving a little more
    heating, hot_water = block.existing.services
    metered = block.replace(existing=block.existing.replace(services=(heating.replace(metered_kwh=1e5), hot_water)))
    assert np.ptp(modelled(ranges, walls, project=metered).percentiles("carbon", 30)) == 0


def test_one_heat_pump_takes_one_draw_in_every_scheme():
    block = berlin()
    pump = measure(block, "heat-pump-air")
    better = pump.replace(name="Better", services=tuple(each.replace(efficiency=4.8) for each in pump.services))
    assert modelled(Ranges(), (pump,), (better,)).chances("carbon", 30)["Scheme 2"][1] == 1


def test_a_solar_yield_has_a_range():
    bars = modelled(NONE.replace(savings=0.1), (measure(berlin(), "pv"),)).tornado(0, "carbon", 30)
    assert [bar.label for bar in bars] == ["Photovoltaics on the roof: yield"]


def test_equal_schemes_share_the_chance_and_an_incomplete_one_has_none():
    block = berlin()
    walls = measure(block, "wall-eps")
    unknown = walls.replace(layers=(walls.layers[0].replace(entry=None),))
    drawn = modelled(Ranges(), (walls,), (walls,), (unknown,))
    assert drawn.chances("carbon", 30) == {"Scheme 1": (1, 0.5), "Scheme 2": (1, 0.5)}
    assert drawn.rows()[-1][6:] == [None, None, False]


def test_more_draws_than_fit_in_memory_are_refused():
    project = project_of(schemes=tuple(Scheme(name=str(n)) for n in range(150)), ranges=Ranges(draws=100_000))
    with pytest.raises(InputError, match="Use fewer draws"):
        Uncertainty(compare(project))
