import pytest

import retrofit_lca as lca
from retrofit_lca.library.zoning import SPACES, without_zone
from retrofit_lca.thermal.loads import simulate
from support.projects import berlin, changed, measure

HOUSE = {"city": "London", "age": "before_1949", "length_m": 8, "depth_m": 6, "storeys": 2}


def test_a_house_heated_room_by_room_needs_less_and_saves_less():
    def figures(**answers):
        project = berlin(**HOUSE, **answers)
        comparison = lca.compare(
            changed(project, schemes=(lca.Scheme(name="A", measures=(measure(project, "wall-eps"),)),))
        )
        return comparison.cases[0].loads_kwh, comparison.outcomes_at(30, "carbon")[0]

    (whole, saved), (by_room, saved_by_room) = figures(), figures(by_room=True)
    assert 0.25 < by_room["heating"] / whole["heating"] < 0.7
    assert saved_by_room.avoided < 0.7 * saved.avoided
    assert (by_room["hot_water"], saved_by_room.added) == pytest.approx((whole["hot_water"], saved.added))


def test_shares_cannot_exceed_the_floor():
    with pytest.raises(lca.InputError, match="add up to 120%"):
        lca.with_rooms(berlin().building, [lca.Rooms(name=name, share=0.6) for name in "ab"])


@pytest.mark.parametrize("key", SPACES)
def test_a_space_is_cooler_than_the_rooms_and_can_be_taken_away_again(key):
    plain = berlin(**HOUSE, below="ground").building
    building = lca.with_space(plain, key)
    loads = simulate(building)
    assert 4 < loads.zones[0].air_c[:744].mean() < 15
    assert loads.yearly_kwh[0] == pytest.approx(simulate(plain).yearly_kwh[0], rel=0.1)
    assert simulate(without_zone(building, building.zones[0].id)).yearly_kwh == pytest.approx(
        simulate(plain).yearly_kwh, rel=0.01
    )


def test_loft_insulation_goes_on_the_ceiling_and_cools_the_loft():
    project = berlin(**HOUSE, loft=True)
    before, after = lca.compare(
        changed(project, schemes=(lca.Scheme(name="A", measures=(measure(project, "roof-cellulose"),)),))
    ).cases
    assert [each.name for each in after.measures[0].covered(project.building)] == ["Roof"]
    assert after.simulated.loads.zones[0].air_c[:744].mean() < before.simulated.loads.zones[0].air_c[:744].mean() - 1
