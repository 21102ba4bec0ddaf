"""Accuracy and speed against EnergyPlus. The last line printed is JSON.

--sweep FILE   the rows of a file like retrofit_sweep.csv
--rooms FILE   the rows of a file like rooms_sweep.csv
--speed        BESTEST case 900 and the five-zone house here and in EnergyPlus, and growth with elements and zones
--hers         the ranges of HERS BESTEST, as a Markdown table
--bestest      the acceptance ranges, as a Markdown table
"""

import argparse
import itertools
import math
from pathlib import Path

from measuring import finish, median_seconds

from retrofit_lca.model.memo import forget_all
from retrofit_lca.thermal import enclosure, exposure, modes
from retrofit_lca.thermal.loads import simulate
from support import bestest, hers, rooms
from support.energyplus import seconds_for_one_run_of_900
from support.shared import shared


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


def in_a_row(house, count):
    """So many houses as one building, each with zones of its own."""

    def own(key, number):
        return key and f"{key}-{number}"

    return house.replace(
        floor_area_m2=count * house.floor_area_m2,
        zones=tuple(zone.replace(id=own(zone.id, n)) for n in range(count) for zone in house.zones),
        elements=tuple(
            each.replace(id=own(each.id, n), zone=own(each.zone, n), far_zone=own(each.far_zone, n))
            for n in range(count)
            for each in house.elements
        ),
    )


def seconds_for(building, repeats):
    simulate(building)
    return median_seconds(lambda: simulate(building), repeats, forget_set_up)


def in_turn(building, energyplus_seconds):
    """Both programs' seconds in the round with the median ratio.

    Other work on the machine slows either at random, so ours is timed on both sides of each EnergyPlus run.
    """
    own, theirs = [seconds_for(building, 61)], []
    for _ in range(5):
        theirs.append(energyplus_seconds())
        own.append(seconds_for(building, 61))
    rounds = [
        ((before + after) / 2, other) for (before, after), other in zip(itertools.pairwise(own), theirs, strict=True)
    ]
    return sorted(rounds, key=lambda pair: pair[1] / pair[0])[len(rounds) // 2]


def speed():
    building = bestest.case_building("900")
    row = bestest.read_rows(shared("reference", "rooms", "rooms_sweep.csv"))[7]  # room by room, with some insulation
    house = rooms.house(row)
    own_s, energyplus_s = in_turn(building, seconds_for_one_run_of_900)
    house_s, energyplus_house_s = in_turn(house, lambda: rooms.energyplus_run(row)[1])
    figures = {
        "product_ms": 1000 * own_s,
        "energyplus_ms": 1000 * energyplus_s,
        "times_faster": energyplus_s / own_s,
        "rooms_ms": 1000 * house_s,
        "rooms_energyplus_ms": 1000 * energyplus_house_s,
        "rooms_times_faster": energyplus_house_s / house_s,
        "time_ratio_for_10x_elements": seconds_for(in_pieces(building, 20), 9) / seconds_for(in_pieces(building, 2), 9),
        "time_ratio_for_10x_zones": seconds_for(in_a_row(house, 10), 9) / seconds_for(house, 9),
    }
    finish(
        figures,
        times_faster=(550, math.inf),
        rooms_times_faster=(400, math.inf),
        time_ratio_for_10x_elements=(0, 10),
        time_ratio_for_10x_zones=(0, 12),
    )


def hers_acceptance():
    table = hers.acceptance_table()
    print("| Case | Load | Range, kWh | Ours | Met |\n|---|---|---|---|---|")
    for row in table:
        case = " − ".join(filter(None, (row["case"], row["minus_case"])))
        cells = (
            case,
            row["load"],
            f"{row['lower_kwh']} to {row['upper_kwh']}",
            f"{row['value']:.0f}",
            "yes" if row["met"] else "no",
        )
        print("| " + " | ".join(cells) + " |")
    finish({"ranges": len(table), "met": sum(row["met"] for row in table)}, met=(46, 50))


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
    mode.add_argument("--hers", action="store_true")
    mode.add_argument("--bestest", action="store_true")
    arguments = parser.parse_args()
    if arguments.sweep:
        sweep(arguments.sweep)
    elif arguments.rooms:
        rooms_sweep(arguments.rooms)
    elif arguments.hers:
        hers_acceptance()
    elif arguments.speed:
        speed()
    else:
        acceptance()
