"""The built-in cities set against their weather files."""

from retrofit_lca.files.weather.epw import read_epw
from retrofit_lca.library.cities import cities
from retrofit_lca.thermal.loads import simulate
from support import bestest
from support.shared import shared

_ZONES = [
    {"insulation_m": "0", "glazing": "single_clear", "ach": "1.0"},
    {"insulation_m": "0.12", "glazing": "double_low_e", "ach": "0.5"},
]


def city_errors():
    """In percent, for the retrofit sweep's zone uninsulated and insulated."""
    zones = [
        bestest.sweep_building(zone | {"weather": "725650TYCST", "control": "cont", "shading": "none"})
        for zone in _ZONES
    ]
    errors = {}
    for place, city in cities().items():
        hourly = read_epw(
            shared("data", "weather", next(word for word in city.climate.source.split() if word.endswith(".epw")))
        )
        loads = [
            [sum(simulate(zone.replace(climate=climate)).yearly_kwh[:2]) for climate in (city.climate, hourly)]
            for zone in zones
        ]
        errors[place] = [100 * (own / measured - 1) for own, measured in loads]
    return errors
