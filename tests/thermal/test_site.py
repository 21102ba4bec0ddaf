import math

import pytest

import retrofit_lca as lca
from retrofit_lca.thermal.site import Site, mean_leakage_ach
from support.boxes import box, constant_climate, steady_w
from support.projects import berlin, changed, measure


def test_terrain_slows_the_wind():
    ratios = [Site(terrain, 1, 3.0).wind_ratio(10) for terrain in ("open", "suburban", "city")]
    assert ratios == pytest.approx([1, 0.7168, 0.4484], abs=1e-4)
    thin = box(constant_climate(0))
    thin = thin.replace(elements=tuple(each.replace(u_value=3) for each in thin.elements))
    assert steady_w(thin.replace(terrain="city")) < 0.95 * steady_w(thin)


@pytest.mark.parametrize(("outdoor_c", "wind_m_s"), [(0, 0), (0, 6), (15, 3)])
def test_leakage_follows_wind_and_temperature(outdoor_c, wind_m_s):
    """10 air changes of 300 m3 at 50 Pa are a leakage area of 625 cm2."""
    climate = constant_climate(outdoor_c, wind_m_s=wind_m_s)
    leaky, ach = (
        box(climate, ventilation=lca.Ventilation(n50=10)),
        3.6 * 625 * math.sqrt(0.000145 * (20 - outdoor_c) + 0.000246 * wind_m_s**2) / 300,
    )
    assert mean_leakage_ach(leaky.ventilation, leaky) == pytest.approx(ach, rel=1e-3)
    assert steady_w(leaky) == pytest.approx(steady_w(box(climate, ach=ach)), rel=1e-3)


def test_draught_proofing_lowers_a_blower_door_figure_and_is_checked_against_it():
    before = berlin()
    tested = changed(before, building=before.building.replace(ventilation=before.building.ventilation.replace(n50=1.5)))
    assert measure(tested, "draught").n50 == pytest.approx(0.9)
    stale = lca.compare(changed(tested, schemes=(lca.Scheme(name="A", measures=(measure(before, "draught"),)),)))
    assert any(finding.rule == "worse" for finding in lca.check(stale))
