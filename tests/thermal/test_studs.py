import pytest

import retrofit_lca as lca
from retrofit_lca.measures.effects import bill_of
from retrofit_lca.thermal.buildup import u_value
from support.boxes import BRICK, FOAM, box, constant_climate, steady_w
from support.projects import berlin, changed, measure, starter

FRAMED = FOAM.replace(thickness_m=0.1, stud_share=0.15)


def test_the_u_value_is_the_mean_of_both_bounds():
    upper = 1 / (0.85 / (0.47 + 2.5) + 0.15 / (0.47 + 0.1 / 0.13))
    lower = 0.47 + 0.1 / (0.85 * 0.04 + 0.15 * 0.13)
    assert u_value(lca.Element(name="Wall", layers=(BRICK, FRAMED))) == pytest.approx(2 / (upper + lower))


def test_the_hourly_model_takes_the_same_resistance():
    building = box(constant_climate(0))
    framed = [each.replace(layers=(FRAMED, BRICK)) for each in building.elements]
    typed = [each.replace(layers=(FOAM, BRICK), u_value=u_value(each)) for each in framed]
    assert steady_w(building.replace(elements=framed)) == pytest.approx(
        steady_w(building.replace(elements=typed)), rel=1e-4
    )


def test_studs_are_bought_and_stripped_with_their_layer():
    project = berlin()
    lined = project.building.elements[0].replace(layers=(BRICK, FRAMED.with_studs(0.15, starter("softwood"))))
    lining = measure(project, "wall-inside", elements=(lined.id,), strip_layers=1)
    project = changed(
        project,
        building=project.building.replace(elements=(lined,)),
        schemes=(lca.Scheme(name="A", measures=(lining,)),),
    )
    bill = bill_of([lining], project.building, project.entries)
    areas = {item.entry: item.quantity / lined.area_m2 for item in bill.added if isinstance(item, lca.Item)}
    assert (areas["mineral-wool-partition"], areas["softwood"]) == pytest.approx((0.92, 0.08))
    assert bill.stripped == {f"{lined.id}/1", f"{lined.id}/1/studs"}
