import pytest

import retrofit_lca as lca
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.steady import design_heat_loss
from support.boxes import BRICK, box, constant_climate
from support.projects import berlin

AIR_W_K = 1006 * 101325 / (287.05 * 263.15) * 300 / 3600  # one air change at -10 C


def test_it_is_fabric_bridges_and_air_with_no_gains():
    building = box(
        constant_climate(-10), ach=1, usage={"appliances_w_m2": 50}, bridges=(lca.ThermalBridge(name="B", length_m=40),)
    )
    fabric_w_k = sum(u_value(each) * each.area_m2 for each in building.elements)
    assert design_heat_loss(building) == pytest.approx((0.030 * (fabric_w_k + 4 + AIR_W_K), -10))
    assert design_heat_loss(building.replace(design_outdoor_c=5)).kw == pytest.approx(
        design_heat_loss(building).kw / 2, rel=0.05
    )


def test_an_unheated_zone_lies_in_series():
    ceiling = lca.Element(name="Ceiling", kind="roof", area_m2=100, faces="zone", far_zone="loft", layers=(BRICK,))
    loft = lca.Zone(
        id="loft", name="Loft", floor_area_m2=100, in_floor_area=False, ventilation=lca.Ventilation(infiltration_ach=1)
    )
    building = box(constant_climate(-10)).replace(elements=(ceiling,), zones=(loft,))
    assert design_heat_loss(building).kw == pytest.approx(0.030 / (0.5 / 100 + 1 / AIR_W_K))


def test_the_design_temperature_is_that_of_the_climate():
    assert (
        design_heat_loss(berlin(city="Harbin").building).outdoor_c
        < -24
        < -5
        < design_heat_loss(berlin(city="London").building).outdoor_c
        < 1
    )
