import pytest

import retrofit_lca as lca
from retrofit_lca.thermal.ground import edge_psi_w_mk, u_value_with_ground
from retrofit_lca.thermal.site import Site
from support.bestest import read_rows
from support.boxes import box, constant_climate, steady_w
from support.projects import berlin, changed, measure
from support.shared import shared

CLAY = Site("suburban", 1, 3.0, soil_w_mk=1.5, mean_wind_m_s=5.0)  # as the UK's tables assume


def layer(resistance_m2k_w, thickness_m=0.001):
    return lca.Layer(
        name="L", thickness_m=thickness_m, conductivity_w_mk=thickness_m / max(resistance_m2k_w, 1e-5), density_kg_m3=0
    )


def floor(area_m2, perimeter_m, resistance_m2k_w, **fields):
    layers = (layer(resistance_m2k_w, 0.005),)
    return lca.Element(
        name="Floor",
        kind="floor",
        area_m2=area_m2,
        perimeter_m=perimeter_m,
        layers=layers,
        **{"faces": "ground"} | fields,
    )


def rows_of(name):
    text = ("edge", "table", "quantity", "case")
    return [
        {key: cell if key in text else float(cell or 0) for key, cell in row.items()}
        for row in read_rows(shared("reference", "ground", name))
    ]


def test_the_slabs_of_iso_13370():
    for row in rows_of("iso13370_slabs.csv"):
        board = row["edge"] and layer(row["edge_thickness_m"] / row["edge_w_mk"], row["edge_thickness_m"])
        edge = lca.Edge(laid=row["edge"], size_m=row["edge_size_m"], layer=board) if board else None
        slab = floor(
            row["area_m2"], row["perimeter_m"], row["floor_r_m2k_w"], wall_thickness_m=row["wall_m"], edge=edge
        )
        assert u_value_with_ground(slab, CLAY._replace(soil_w_mk=row["soil_w_mk"])) == pytest.approx(
            row["expected_u"], rel=1e-3
        )


@pytest.mark.parametrize(("tables", "within"), [("C1 C2 C3 C5", 0.01), ("C4", 0.05)])
def test_the_uk_tables(tables, within):
    for row in (row for row in rows_of("uk_tables.csv") if row["table"] in tables):
        ratio, resistance = row["perimeter_per_area"], row["insulation_r_m2k_w"]
        if "psi" in row["quantity"]:
            edge = lca.Edge(
                laid=row["quantity"].split("_")[0],
                size_m=row["width_m"] or row["depth_m"],
                layer=layer(resistance, 0.005),
            )
            ours = edge_psi_w_mk(edge, 0.3 + 1.5 * 0.21, 1.5)
        elif row["table"] == "C4":  # boards and a carpet of 0.2 m2K/W are our guess at its deck
            ours = u_value_with_ground(
                floor(100, 100 * ratio, 0.2, faces="crawlspace", vents_m2_per_m=row["openings_m2_per_m"]), CLAY
            )
        else:
            ours = u_value_with_ground(floor(100, 100 * ratio, resistance, depth_m=row["depth_m"]), CLAY)
        assert ours == pytest.approx(row["expected"], abs=within), row


def test_the_hourly_model_loses_what_the_formula_says():
    """Walls that are all but adiabatic, and large enough to hold the floor's radiant surroundings at the air's."""
    slab = floor(100, 50, 1.54, wall_thickness_m=0.5)
    building = box(constant_climate(0)).replace(
        elements=(slab, lca.Element(name="Walls", faces="neighbour", area_m2=5000, u_value=1, weight="light"))
    )
    assert u_value_with_ground(slab, Site.of(building)) == pytest.approx(0.3432, abs=1e-4)
    assert steady_w(building) == pytest.approx(20 * 100 * 0.3432, rel=0.03)


def test_a_deeper_basement_wall_and_a_less_vented_void_lose_less():
    wall = lca.Element(name="Wall", faces="ground", layers=(layer(0.2, 0.2),))
    assert u_value_with_ground(wall.replace(depth_m=3), CLAY) < u_value_with_ground(wall.replace(depth_m=1), CLAY) < 2.7
    void = floor(45, 20, 0.2, faces="crawlspace")
    assert 0.5 < u_value_with_ground(void, CLAY) < u_value_with_ground(void.replace(vents_m2_per_m=0.01), CLAY) < 1.85


def test_edge_insulation_is_bought_by_the_metre_and_saves_heat():
    project = berlin(below="ground")
    comparison = lca.compare(
        changed(project, schemes=(lca.Scheme(name="Edge", measures=(measure(project, "floor-edge"),)),))
    )
    ledger = comparison.ledger()
    assert ledger[(ledger["module"] == "A1-A3") & ledger["item"].str.contains("XPS")][
        "quantity"
    ].sum() == pytest.approx(84 * 0.6)
    assert comparison.outcomes_at(30, "carbon")[0].avoided > 0
