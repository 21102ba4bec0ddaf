"""Each built-in city against the EPW file that its months come from: yearly heating and cooling, apart and summed."""

import numpy as np
from measuring import finish

from support.bestest import error_figures
from support.climates import city_loads


def cell(ours_kwh, theirs_kwh):
    return f"{100 * (ours_kwh / theirs_kwh - 1):+.0f}% of {theirs_kwh:,.0f}" if theirs_kwh >= 100 else "–"


if __name__ == "__main__":
    loads = city_loads()
    print("| City | Uninsulated: heating | cooling | Insulated: heating | cooling |\n|---|---|---|---|---|")
    for city, zones in loads.items():
        print(f"| {city} | " + " | ".join(cell(*pair) for zone in zones for pair in zone.T) + " |")
    finish(error_figures(np.concatenate(list(loads.values()))), mean_error_percent=(0, 10))
