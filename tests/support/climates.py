"""The built-in cities set against their weather files."""

import numpy as np

from retrofit_lca.files.weather.epw import read_epw
from retrofit_lca.library.cities import cities
from retrofit_lca.thermal.loads import simulate
from support import bestest
from support.shared import shared

_ZONES = [
    {"insulation_m": "0", "glazing": "single_clear", "ach": "1.0"},
    {"insulation_m": "0.12", "glazing": "double_low_e", "ach": "0.5"},
]


def city_loads():
    """For each city, kWh by (the sweep's zone uninsulated or insulated, from months or hours, heating or cooling)."""
    zones = [
        bestest.sweep_building(zone | {"weather": "725650TYCST", "control": "cont", "shading": "none"})
        for zone in _ZONES
    ]
    loads = {}
    for city in cities().values():
        if city.months != city.place:  # only these have their weather files at hand
            continue
        hourly = read_epw(
            shared("data", "weather", next(word for word in city.source.split() if word.endswith(".epw")))
        )
        loads[city.place] = np.array(
            [
                [simulate(zone.replace(climate=climate)).yearly_kwh[:2] for climate in (city.climate, hourly)]
                for zone in zones
            ]
        )
    return loads
