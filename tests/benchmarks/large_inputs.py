"""Growth and speed on large projects, bills and catalogues."""

import random
import tempfile
from pathlib import Path

from measuring import finish, median_seconds, peak_megabytes, seconds

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.catalogue.bill_import import match_bill, with_bill
from retrofit_lca.catalogue.starter import reference_entries
from retrofit_lca.catalogue.store import Catalogue
from retrofit_lca.files.bills.bill import read_bill
from retrofit_lca.files.bills.layout import detect_layout
from retrofit_lca.files.epds.catalogue_file import read_catalogue_file
from retrofit_lca.files.tables.table import parse_sheets
from retrofit_lca.library.examples import new_project
from retrofit_lca.model.memo import forget_all
from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Item, Service
from retrofit_lca.model.study import Money, Study
from support.projects import project_of
from support.shared import shared

PRODUCTS = [entry for entry in reference_entries() if entry.kind in ("material", "equipment")]
DICE = random.Random(1)


def twenty_schemes(items):
    def scheme(number):
        picked = DICE.choices(PRODUCTS, k=items)
        rows = tuple(
            Item(name=f"Item {row}", entry=each.id, unit=each.unit, quantity=DICE.uniform(1, 100), price=10)
            for row, each in enumerate(picked)
        )
        return Scheme(name=f"Scheme {number}", items=rows, services=(Service(load_kwh=1e6 / (number + 2)),))

    existing = Case(services=(Service(carrier="natural-gas", efficiency=0.9, load_kwh=1e6),))
    return project_of(
        study=Study(periods_years=(25, 50, 100), haulage="lorry"),
        existing=existing,
        schemes=tuple(map(scheme, range(20))),
        money=Money(),
    )


def comparison_seconds(items):
    """The comparison and its whole ledger."""
    project = twenty_schemes(items)
    return median_seconds(lambda: compare(project).ledger(), 3, forget_all)


def bill_seconds(rows, catalogue):
    """Every row has a name of its own."""
    lines = [
        f'"{each.name} {row}";{DICE.uniform(1, 900):.2f};{each.unit}'.replace(".", ",")
        for row, each in enumerate(DICE.choices(PRODUCTS, k=rows))
    ]
    data = "\n".join(["Name;Quantity;Unit", *lines]).encode()

    def work():
        sheets = parse_sheets(data)
        bill = read_bill(sheets, detect_layout(sheets))
        with_bill(new_project(), bill, match_bill(bill, catalogue), "Scheme")

    return median_seconds(work, 3)


if __name__ == "__main__":
    small_s, large_s = comparison_seconds(500), comparison_seconds(5000)
    figures = {
        "items_5000_s": large_s,
        "items_5000_over_500": large_s / small_s,
        "items_5000_peak_mb": peak_megabytes(),
    }
    with tempfile.TemporaryDirectory() as folder:
        catalogue = Catalogue(Path(folder) / "catalogue.sqlite")
        small_s, large_s = bill_seconds(10_000, catalogue), bill_seconds(100_000, catalogue)
        figures |= {"bill_100000_s": large_s, "bill_100000_over_10000": large_s / small_s}
        figures["oekobaudat_s"] = seconds(
            lambda: catalogue.store(read_catalogue_file(shared("data", "oekobaudat", "OBD_2020_II.csv")).entries)
        )
        catalogue.store(
            [
                each.replace(id=f"many-{n}", name=f"{each.name} {n}", collection="Many")
                for n, each in enumerate(DICE.choices(PRODUCTS, k=50_000))
            ]
        )
        figures["slowest_search_of_50000_ms"] = 1000 * max(
            median_seconds(lambda text=text: catalogue.find(text, most=400), 5)
            for text in ("", "wool facade", "49999", "no such thing", "混凝土")
        )
    finish(
        figures,
        items_5000_s=(0, 2),
        items_5000_over_500=(0, 12),
        items_5000_peak_mb=(0, 1000),
        bill_100000_over_10000=(0, 12),
        oekobaudat_s=(0, 5),
        slowest_search_of_50000_ms=(0, 50),
    )
