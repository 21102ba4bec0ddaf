"""Accuracy and speed against EnergyPlus. The last line printed is JSON.

--sweep FILE   the rows of a file like retrofit_sweep.csv
--rooms FILE   the rows of a file like rooms_sweep.csv
--speed        BESTEST case 900 here and in EnergyPlus, and growth with the number of elements
--bestest      the acceptance ranges, as a Markdown table
"""

import argparse
import math
from pathlib import Path

from measuring import finish, median_seconds

from retrofit_lca.model.memo import forget_all
from retrofit_lca.thermal import enclosure, exposure, modes
from retrofit_lca.thermal.loads import simulate
from support import bestest, rooms
from support.energyplus import seconds_for_case_900


def _by_weather(path, figures_of):
    rows = bestest.read_rows(path)
    for weather in dict.fromkeys(row["weather"] for row in rows):
        figures = figures_of([row for row in rows if row["weather"] == weather])
        print(f"{weather}: " + ", ".join(f"{name} {value:.3g}" for name, value in figures.items()))
    return figures_of(rows)


def sweep(path):
    figures = _by_weather(path, lambda rows: bestest.error_figures(bestest.load_pairs(rows, bestest.sweep_building)))
    finish(figures, mean_error_percent=(0, 2), worst_error_percent=(0, 12))


def rooms_sweep(path):
    finish(
        _by_weather(path, rooms.figures),
        mean_error_percent=(0, 5),
        worst_error_percent=(0, 15),
        saving_error_percent=(0, 10),
    )


def forget_set_up():
    """Leaves only the prepared weather and the compiled kernel."""
    forget_all()
    for cached in (modes.response, exposure.sun_on, exposure.sun_table, enclosure.radiant_factors):
        cached.cache_clear()


def in_pieces(building, pieces):
    return building.replace(
        elements=tuple(
            element.replace(id=f"{element.id}-{n}", area_m2=element.area_m2 / pieces)
            for element in building.elements
            for n in range(pieces)
        )
    )


def speed():
    building = bestest.case_building("900")
    simulate(building)
    own_s, energyplus_s = median_seconds(lambda: simulate(building), 101, forget_set_up), seconds_for_case_900()
    small, large = in_pieces(building, 2), in_pieces(building, 20)
    growth = median_seconds(lambda: simulate(large), 9, forget_set_up) / median_seconds(
        lambda: simulate(small), 9, forget_set_up
    )
    figures = {
        "product_ms": 1000 * own_s,
        "energyplus_ms": 1000 * energyplus_s,
        "times_faster": energyplus_s / own_s,
        "time_ratio_for_10x_elements": growth,
    }
    finish(figures, times_faster=(400, math.inf), time_ratio_for_10x_elements=(0, 10))


def acceptance():
    table = bestest.acceptance_table()
    print("| Case | Load | Range, MWh | Ours | Met |\n|---|---|---|---|---|")
    for row in table:
        case = " − ".join(filter(None, (row["case"], row["minus_case"])))
        print(
            f"| {case} | {row['metric'].split('_')[0]} | {row['lower']} to {row['upper']} | {row['value']:.2f} | "
            f"{'yes' if row['met'] else 'no'} |"
        )
    finish(
        {group: sum(row["met"] for row in table if row["group"] == group) for group in ("low_mass", "high_mass")},
        low_mass=(21, 21),
        high_mass=(19, 19),
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    mode = parser.add_mutually_exclusive_group(required=True)
    mode.add_argument("--sweep", type=Path, metavar="FILE")
    mode.add_argument("--rooms", type=Path, metavar="FILE")
    mode.add_argument("--speed", action="store_true")
    mode.add_argument("--bestest", action="store_true")
    arguments = parser.parse_args()
    if arguments.sweep:
        sweep(arguments.sweep)
    elif arguments.rooms:
        rooms_sweep(arguments.rooms)
    elif arguments.speed:
        speed()
    else:
        acceptance()
