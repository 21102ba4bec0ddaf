import pytest

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.library.building_types import BUILDING_TYPES, HEATING
from retrofit_lca.library.profiles import PROFILES
from retrofit_lca.library.tables import NamedRow, read_rows
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.study import Money
from support.projects import berlin, changed, measure


@pytest.mark.parametrize(
    ("size", "entry", "pieces"),
    [
        ({"length_m": 8, "depth_m": 7, "storeys": 2}, "boiler-gas-20", 1),
        ({}, "boiler-gas-120", 1),
        ({"length_m": 120, "storeys": 15}, "boiler-gas-400", 3),
    ],
)
def test_boilers_come_whole_so_a_typed_price_counts_whole(size, entry, pieces):
    project = berlin(**size)
    (boiler,) = project.existing.items
    assert (boiler.entry, boiler.quantity) == (entry, pieces)
    existing = project.existing.replace(items=(boiler.replace(price=3000),))
    ledger = compare(project.replace(existing=existing, money=Money(nominal_rate=0))).ledger()
    assert ledger.query("item == @boiler.name and year == 5")["cost"].sum() == 3000 * pieces


@pytest.mark.parametrize(
    ("answers", "key", "gone"),
    [
        ({"cooled": True}, "heat-pump-air", ["Gas boiler"]),
        ({"cooled": True}, "chiller", ["Refrigerant R32", "Split units"]),
        ({}, "split-units", []),  # the boiler still makes the hot water
        ({"heating": "split_units", "cooled": True}, "gas-boiler", []),  # the split units still cool
        ({"heating": "split_units"}, "gas-boiler", ["Refrigerant R32", "Split units"]),
    ],
)
def test_plant_goes_when_all_its_services_are_replaced(answers, key, gone):
    project = berlin(**answers)
    ledger = compare(changed(project, schemes=(Scheme(name="A", measures=(measure(project, key),)),))).ledger()
    ended = ledger.query("scheme == 'A' and year == 0 and module in ('C1', 'C3')")["item"]
    assert sorted({name.split(",")[0] for name in ended}) == gone


@pytest.mark.parametrize(
    "answers",
    [
        {field: key}
        for field, rows in (("age", BUILDING_TYPES), ("use", PROFILES), ("heating", HEATING))
        for key in rows
    ],
)
def test_every_row_of_the_library_makes_a_building_with_no_unknown(answers):
    comparison = compare(berlin(**answers, cooled=True))
    assert comparison.gaps(0, "carbon") == []
    assert 20 < comparison.cases[0].flows[0].load_kwh / 1440 < 250


def test_a_fault_in_a_table_names_its_line(tmp_path):
    (tmp_path / "rows.csv").write_text("name,name_zh\nA,甲\nB,\n", encoding="utf-8")
    with pytest.raises(InputError, match="rows.csv: line 3, name_zh: A value is needed"):
        read_rows(NamedRow, str(tmp_path), "rows.csv")
