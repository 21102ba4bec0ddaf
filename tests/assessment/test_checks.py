from datetime import date

from retrofit_lca.assessment.checks import check
from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.verdict import qualifications
from retrofit_lca.catalogue.starter import reference_entries
from retrofit_lca.library.examples import example
from retrofit_lca.model.project import Scheme
from retrofit_lca.model.records import Item, Service
from support.projects import entry, project_of, starter


def found(project, rule, today=None):
    return " ".join(
        finding.text for finding in check(compare(project), reference_entries(), today) if finding.rule == rule
    )


def using(*entries, quantity=1, **fields):
    items = tuple(Item(name=each.name, entry=each.id, unit=each.unit, quantity=quantity) for each in entries)
    return project_of(*entries, floor_area_m2=100, schemes=(Scheme(name="A", items=items, **fields),))


def test_ningbo_is_flagged_and_the_modelled_example_is_not():
    factors = found(example("ningbo"), "factor")
    assert all(f"“{name} (Wang 2009)”" in factors for name in ("XPS", "EPS", "Concrete"))
    assert "Steel" not in factors
    assert "delivered" in found(example("ningbo"), "basis")
    assert found(example("ningbo-modelled"), "factor") == found(example("ningbo-modelled"), "basis") == ""


def test_a_factor_is_judged_by_its_name_or_its_category_in_any_unit():
    assert "far from" in found(using(entry("a", 900, name="Rock wool slab")), "factor")
    assert "far from" in found(using(entry("b", 5, name="Acme 3000", unit="m3", category="Concrete")), "factor")
    assert found(using(entry("c", 18_000, name="Rock wool slab", unit="t")), "factor") == ""


def test_quantities_out_of_scale_are_flagged():
    assert "“XPS insulation” is 500 m³" in found(using(starter("xps"), quantity=50_000), "scale")
    assert "Heating" in found(using(services=(Service(load_kwh=1e6),)), "scale")
    assert found(using(starter("xps"), quantity=20), "scale") == ""


def test_missing_factors_and_modules_are_flagged():
    project = using(entry("plank", None, -2, name="Plank"), starter("xps"))
    assert "Not ranked in energy: A. Missing: the energy figure of “Plank”." in found(project, "missing")
    assert "stored carbon of Plank" in found(project, "modules")


def test_mixed_standards_and_expired_data_are_flagged():
    project = using(starter("xps"), entry("new", 1, 1, standard="EN 15804+A2"))
    assert "mixes" in found(project, "standard")
    imported = using(starter("xps").replace(collection="Imported"))
    assert "XPS insulation" in found(imported, "expired", date(2023, 1, 1))
    assert found(imported, "expired", date(2022, 6, 1)) == found(project, "expired", date(2023, 1, 1)) == ""


def test_a_verdict_on_materials_alone_says_that_loads_are_missing():
    project = using(starter("xps"))
    assert "No loads are given" in qualifications(compare(project), "energy", 30)[0]
    assert "No loads" not in " ".join(qualifications(compare(example("ningbo")), "energy", 30))
