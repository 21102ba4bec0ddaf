"""10,000 distinct envelopes of the sweep's zone, simulated and assessed, in runs of EnergyPlus; and 10,000 draws."""

import math

from measuring import finish, median_seconds, peak_megabytes, seconds

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.decision.search import search
from retrofit_lca.decision.uncertainty import Uncertainty, stratified
from retrofit_lca.inventory.simulation import core_count
from retrofit_lca.library.examples import example
from retrofit_lca.model.choices import Option, OptionGroup, SearchSettings
from retrofit_lca.model.memo import forget_all
from retrofit_lca.model.project import Case
from retrofit_lca.model.records import Service
from retrofit_lca.model.study import Money, Tariff
from retrofit_lca.thermal.modes import response
from support import bestest
from support.energyplus import seconds_for_case_900
from support.projects import changed, measure, project_of


def envelopes():
    row = {
        "weather": "CHN_ZJ_Ningbo.585620_TMYx",
        "control": "cont",
        "insulation_m": "0",
        "glazing": "single_clear",
        "ach": "1.0",
        "shading": "none",
    }
    services = tuple(Service(use=use, carrier="grid-germany", efficiency=3) for use in ("heating", "cooling"))
    project = project_of(
        building=bestest.sweep_building(row),
        existing=Case(services=services),
        money=Money(tariffs=(Tariff(carrier="grid-germany", price_per_kwh=0.3),)),
    )
    thicknesses = tuple(step / 100 for step in range(1, 26))
    options = {
        "Walls": [
            Option(measure=measure(project, key, price=100), thicknesses_m=thicknesses)
            for key in ("wall-eps", "wall-mineral-wool")
        ],
        "Roof": [Option(measure=measure(project, "roof-xps", price=80), thicknesses_m=thicknesses)],
        "Windows": [
            Option(measure=measure(project, "windows-double", price=500, u_value=u_value))
            for u_value in (2.8, 1.8, 1.3, 0.9)
        ],
        "Air": [Option(measure=measure(project, "draught", price=5, infiltration_ach=ach)) for ach in (0.7, 0.4)],
    }
    return changed(
        project,
        search=SearchSettings(
            groups=tuple(OptionGroup(name=name, options=tuple(own), may_leave=False) for name, own in options.items())
        ),
    )


def search_seconds(project, threads):
    forget_all()
    response.cache_clear()
    results = []
    taken = seconds(lambda: results.append(search(project, threads=threads)))
    assert results[0].evaluator.simulations == len(results[0].combinations) == 10_000
    return taken


if __name__ == "__main__":
    project, modelled = envelopes(), example("ningbo-modelled")
    compare(project)
    # Taken in turn, and the better of two, since other work on the machine slows either at random.
    one_s, two_s = map(
        min, zip(*([search_seconds(project, threads) for threads in (1, 2)] for _ in range(2)), strict=True)
    )
    energyplus_s = seconds_for_case_900()
    figures = {
        "cores": core_count(),
        "two_cores_s": two_s,
        "energyplus_runs": two_s / energyplus_s,
        "two_cores_over_one": one_s / two_s,
        "peak_mb": peak_megabytes(),
    }
    comparison = compare(modelled)
    figures["draws_10000_s"] = median_seconds(lambda: Uncertainty(comparison).rows(), 3, stratified.cache_clear)
    finish(
        figures, energyplus_runs=(0, 40), two_cores_over_one=(1.7, math.inf), peak_mb=(0, 1000), draws_10000_s=(0, 1)
    )
