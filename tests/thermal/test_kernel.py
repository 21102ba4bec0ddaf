import numpy as np
import pytest
from numba import njit
from scipy.optimize import brentq

from retrofit_lca.model.building import Element, Shading, ThermalBridge
from retrofit_lca.model.usage import Ventilation
from retrofit_lca.thermal import surface_steps
from retrofit_lca.thermal.buildup import u_value
from retrofit_lca.thermal.exposure import Shade, sunlit_share
from retrofit_lca.thermal.ground import beneath
from retrofit_lca.thermal.layout import BATCH
from retrofit_lca.thermal.loads import simulate, simulate_each
from retrofit_lca.thermal.modes import REFERENCE_FILM_W_M2K, response, slabs
from retrofit_lca.thermal.site import Site
from support.boxes import BRICK, FOAM, box, constant_climate, steady_w
from support.projects import berlin


def test_u_value_is_the_sum_of_resistances():
    assert u_value(Element(name="Wall", layers=(FOAM, BRICK))) == pytest.approx(1 / (0.13 + 5 + 0.3 + 0.04))


def test_steady_loss_is_u_times_a():
    """Where insulation outweighs the films: the model's films vary, and a U-value's are fixed."""
    building = box(constant_climate(0))
    thick = (FOAM.replace(thickness_m=3), BRICK)
    building = building.replace(elements=tuple(each.replace(layers=thick) for each in building.elements))
    assert steady_w(building) == pytest.approx(
        20 * sum(u_value(each) * each.area_m2 for each in building.elements), rel=0.02
    )


@pytest.mark.parametrize("faces", ["ground", "unheated"])
def test_steady_loss_is_exact_with_the_true_films(faces):
    """Like walls exchange no radiation, so the inner film is h = 1.31 dT^(1/3) alone."""
    building = box(constant_climate(0), faces)
    wall = building.elements[0]
    behind, drop_k = (beneath(wall, Site.of(building)).resistance_m2k_w, 20) if faces == "ground" else (1 / 7.7, 10)
    flux_w_m2 = brentq(lambda flux: flux * (5.3 + behind) + (flux / 1.31) ** 0.75 - drop_k, 0, 20)
    assert steady_w(building.replace(elements=building.elements[:4])) == pytest.approx(120 * flux_w_m2, rel=1e-3)


def test_a_typed_u_value_acts_like_the_layers_it_stands_for():
    layered = box(constant_climate(0))
    typed = layered.replace(elements=tuple(each.replace(u_value=u_value(each), layers=()) for each in layered.elements))
    assert steady_w(typed) == pytest.approx(steady_w(layered), rel=1e-4)


def test_bridges_air_change_and_heat_recovery_add_their_conductance():
    cold = constant_climate(0)
    base, air_w = steady_w(box(cold)), 20 * 1006 * 101325 / (287.05 * 273.15) * 300 / 3600
    assert steady_w(
        box(cold, bridges=(ThermalBridge(name="Edge", length_m=40, psi_w_mk=0.5),))
    ) - base == pytest.approx(400)
    assert steady_w(box(cold, ach=1)) - base == pytest.approx(air_w, rel=2e-3)
    assert steady_w(
        box(cold, ventilation=Ventilation(infiltration_ach=0, fresh_air_ach=1, heat_recovery=0.8))
    ) - base == pytest.approx(0.2 * air_w, rel=2e-3)


def test_the_latent_load_dries_the_incoming_air():
    """Air at a dew point of 25 C holds 20.1 g/kg; the room, at 26 C and 60%, 12.6 g/kg."""
    loads = simulate(box(constant_climate(32, 25), ach=1))
    assert loads.latent_w[-1] == pytest.approx(300 / 3600 * 1.121 * (0.0201 - 0.0126) * 2.45e6, rel=0.02)


def test_plant_waits_for_the_tolerance_band_and_its_season():
    assert not simulate(box(constant_climate(18), usage={"tolerance_k": 3})).heating_w.any()
    assert steady_w(box(constant_climate(16), ach=5, usage={"tolerance_k": 3})) > 0
    monthly = simulate(box(constant_climate(0), usage={"heating_from": "11-01", "heating_to": "02-28"})).monthly_kwh[0]
    assert list(monthly > 0) == [True] * 2 + [False] * 8 + [True] * 2


@pytest.mark.parametrize(
    "answers", [{}, {"city": "Miami", "use": "office", "below": "ground"}, {"city": "Ningbo", "use": "intermittent"}]
)
def test_the_yearly_energy_balance_closes(answers):
    loads = simulate(berlin(**answers).building)
    terms = np.array(list(loads.heat_balance_kwh().values()))
    assert abs(terms.sum()) < 2e-4 * np.abs(terms).sum()
    assert loads.yearly_kwh[0] == pytest.approx(loads.heating_w.sum() / 1000)


def test_the_order_of_elements_does_not_matter():
    building = berlin().building
    assert simulate(building.replace(elements=building.elements[::-1])).yearly_kwh == pytest.approx(
        simulate(building).yearly_kwh, rel=1e-6
    )


def test_windows_open_and_blinds_lower_the_cooling_load():
    building = berlin(city="Turin").building
    closed = building.replace(ventilation=building.ventilation.replace(window_ach=0))
    at_night = building.replace(ventilation=building.ventilation.replace(window_ach=4, window_hours="night"))
    blinds = closed.replace(
        elements=tuple(
            each.replace(shading=Shading(blind_share=0.75)) if each.kind == "window" else each
            for each in closed.elements
        )
    )
    assert max(simulate(at_night).yearly_kwh[1], simulate(blinds).yearly_kwh[1]) < 0.8 * simulate(closed).yearly_kwh[1]


@pytest.mark.parametrize("layers", [(FOAM, BRICK), (BRICK.replace(thickness_m=3),), (FOAM.replace(density_kg_m3=0),)])
def test_the_modes_add_up_to_the_steady_response(layers):
    solved, resistance = response(slabs(layers)), sum(layer.resistance_m2k_w for layer in layers)
    decay, gain, at_outer, at_inner = solved.modes.T
    across = solved.immediate[1] + solved.lagged[1] + (at_inner * gain * at_outer / (1 - decay)).sum()
    assert across == pytest.approx(1 / (REFERENCE_FILM_W_M2K**2 * (2 / REFERENCE_FILM_W_M2K + resistance)), rel=1e-6)


def test_the_quick_cube_root_is_within_one_percent():
    compiled = njit(lambda difference_k: surface_steps.cube_root(difference_k))
    differences = np.geomspace(0.05, 50, 40)
    assert [compiled(-each) for each in differences] == pytest.approx(np.cbrt(differences), rel=0.01)


def test_overhangs_and_fins_cast_the_shadows_of_plain_geometry():
    assert sunlit_share(Shade(2.0, 2.0, 1.0, 0.5, 9.0, 9.0, 0.0), 1.0, 0.0, 1.0) == pytest.approx(0.75)
    assert sunlit_share(Shade(2.0, 2.0, 0.0, 0.0, 0.0, 0.0, 0.5), 1.0, -1.0, 0.2) == pytest.approx(0.75)


def test_a_batch_gives_what_single_runs_do():
    buildings = [box(constant_climate(0), ach=number / 10) for number in range(BATCH)]
    assert [each.yearly_kwh[0] for each in simulate_each(buildings)] == pytest.approx(
        [simulate(each).yearly_kwh[0] for each in buildings]
    )
