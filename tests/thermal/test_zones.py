import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import retrofit_lca as lca
from retrofit_lca.measures.effects import changed_building, size_of
from retrofit_lca.model.validation import explained
from retrofit_lca.model.zones import hours_of
from retrofit_lca.thermal.loads import simulate
from support.boxes import BRICK, FOAM, box, constant_climate, steady_w
from support.projects import berlin, changed, measure

LOFT = lca.Zone(id="loft", name="Loft", floor_area_m2=100, height_m=1, in_floor_area=False)


def with_elements(building, *elements, **fields):
    return building.replace(elements=(*building.elements, *elements), **fields)


def rooms(**second):
    return lca.Zone(id="a", name="Living", floor_area_m2=540), lca.Zone(id="b", name="Bed", floor_area_m2=900, **second)


def test_zones_that_are_used_alike_behave_as_one():
    building = berlin().building
    one, two = (simulate(each).yearly_kwh for each in (building, building.replace(zones=rooms())))
    assert two == pytest.approx(one, abs=1e-3 * sum(one))


def test_fewer_heated_rooms_and_hours_need_less_heat():
    building = berlin().building
    whole, nights, never = (
        simulate(building.replace(zones=rooms(**second))) for second in ({}, {"hours": "22-7"}, {"conditioned": False})
    )
    assert whole.yearly_kwh[0] > nights.yearly_kwh[0] > never.yearly_kwh[0]
    assert never.zones[1].heating_kwh == 0
    assert never.zones[0].heating_kwh == pytest.approx(never.yearly_kwh[0])
    assert 8 < never.zones[1].air_c[:744].mean() < 18


@pytest.mark.parametrize("air_m3_h", [0, 350, 5000])
def test_all_that_a_loft_loses_comes_through_the_ceiling(air_m3_h):
    """Its only loss is its air, so the heat that it takes follows from its temperature."""
    ceiling = lca.Element(
        name="Ceiling", kind="roof", area_m2=100, faces="zone", far_zone="loft", layers=(BRICK,), air_m3_h=air_m3_h
    )
    building = box(constant_climate(0)).replace(
        elements=(ceiling,), zones=(LOFT.replace(ventilation=lca.Ventilation(infiltration_ach=2)),)
    )
    loads = simulate(building)
    assert loads.heating_w[-1] == pytest.approx(200 / 3600 * 1.292 * 1006 * loads.zones[0].air_c[-1], rel=2e-3)


def test_the_energy_balance_of_the_rooms_closes_under_a_loft():
    building = berlin().building
    (roof,) = (each for each in building.elements if each.kind == "roof")
    ceiling = roof.replace(faces="zone", far_zone="loft", air_m3_h=50)
    tiles = lca.Element(name="Tiles", kind="roof", area_m2=400, u_value=3, weight="light", zone="loft", tilt_deg=35)
    others = [each for each in building.elements if each is not roof]
    balance = simulate(
        building.replace(elements=(*others, ceiling, tiles), zones=(*rooms(hours="7-9"), LOFT))
    ).heat_balance_kwh()
    terms = np.array(list(balance.values()))
    assert "Tiles" not in balance
    assert abs(terms.sum()) < 2e-4 * np.abs(terms).sum()


def test_a_party_wall_passes_heat_only_to_a_colder_neighbour():
    building, wall = box(constant_climate(0)), lca.Element(name="Party", area_m2=30, faces="neighbour", layers=(FOAM,))
    assert steady_w(with_elements(building, wall)) == pytest.approx(steady_w(building), rel=0.01)
    ten_kelvin_w = np.subtract(*(steady_w(with_elements(building, wall.replace(neighbour_c=c))) for c in (5, 15)))
    assert ten_kelvin_w == pytest.approx(30 * 10 / 5.26, rel=0.08)  # the inner films differ from a U-value's


def test_a_zone_that_repeats_equals_its_copies_in_loads_and_in_materials():
    project = berlin()
    wall = project.building.elements[0].replace(area_m2=40)

    def assessed(names, repeats):
        zones = tuple(lca.Zone(id=name, name=name, floor_area_m2=200, hours="17-23", repeats=repeats) for name in names)
        building = with_elements(project.building, *(wall.replace(id=name, zone=name) for name in names), zones=zones)
        own = changed(
            project, building=building, schemes=(lca.Scheme(name="A", measures=(measure(project, "wall-eps"),)),)
        )
        outcome = lca.compare(own).outcomes_at(30, "carbon")[0]
        return outcome.added, outcome.avoided

    assert assessed("a", 3) == pytest.approx(assessed("abc", 1), rel=2e-3)


def test_a_measure_keeps_to_the_envelope_unless_it_names_an_element():
    project = berlin()
    inside = [
        lca.Element(name="Party wall", faces="neighbour", u_value=1.5),
        lca.Element(name="Gable", zone="loft", u_value=2),
        lca.Element(name="Partition", zone="a", faces="zone", far_zone="b", u_value=2),
    ]
    stair_wall = lca.Element(name="To the loft", faces="zone", far_zone="loft", area_m2=7, u_value=2)
    building, walls = (
        with_elements(project.building, *inside, stair_wall, zones=(*rooms(), LOFT)),
        measure(project, "wall-eps"),
    )
    assert size_of(walls, building).amount == pytest.approx(size_of(walls, project.building).amount + 7)
    assert size_of(walls.replace(elements=(inside[0].id,)), building).amount == 10


def test_draught_proofing_reaches_rooms_with_their_own_air_but_not_the_loft():
    project, own = berlin(), lca.Ventilation(infiltration_ach=2)
    building = project.building.replace(zones=(*rooms(ventilation=own), LOFT.replace(ventilation=own)))
    after = changed_building(building, [measure(project, "draught", infiltration_ach=0.1)])
    assert [zone.ventilation.infiltration_ach for zone in after.zones[1:]] == [0.1, 2]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda building: building.replace(zones=rooms(repeats=2)), "The zones come to 2,340 m², more than"),
        (
            lambda building: with_elements(building, lca.Element(name="Lost", u_value=1, zone="x")),
            "“Lost” would lie in",
        ),
        (lambda building: lca.Zone(name="A", hours="morning"), "Write whole hours"),
    ],
)
def test_impossible_zones_are_refused(change, message):
    with pytest.raises(lca.InputError, match=message), explained():
        change(berlin().building)


@given(
    st.lists(st.tuples(st.integers(0, 23), st.integers(1, 23)), min_size=1, max_size=4),
    st.sampled_from(["; ", ",", "；"]),
)
def test_hours_may_run_past_midnight(spans, between):
    text = between.join(f"{start}-{(start + length) % 24}" for start, length in spans)
    assert hours_of(text) == {(start + hour) % 24 for start, length in spans for hour in range(length)}


def test_logged_hours_stand_in_for_the_rules_while_they_last():
    def logged(*values):
        return lca.Log(first_hour=1000, values=values)

    plain = box(constant_climate(0))
    warmer = simulate(plain.replace(usage=plain.usage.replace(heat_log=logged(23, None, 24))))
    assert warmer.air_c[[999, 1000, 1002]] == pytest.approx([20, 23, 24])
    helped = simulate(plain.replace(usage=plain.usage.replace(gains_log=logged(5), radiant_share=0)))
    assert helped.heating_w[999] - helped.heating_w[1000] == pytest.approx(500, rel=1e-3)
    wall = lca.Element(name="Party", faces="neighbour", layers=(BRICK,), neighbour_c=15)
    cold_spell = simulate(with_elements(plain, wall.replace(neighbour_log=logged(*[5] * 2000)))).heating_w
    assert cold_spell[[2999, -1]] == pytest.approx(
        [steady_w(with_elements(plain, wall.replace(neighbour_c=c))) for c in (5, 15)], rel=1e-3
    )
