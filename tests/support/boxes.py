"""A plain box in weather that never changes, whose results can be worked out by hand."""

import numpy as np

from retrofit_lca.model.air import KELVIN, STEFAN_BOLTZMANN
from retrofit_lca.model.building import Building, Element, Layer
from retrofit_lca.model.climate import HOURS, Climate, pack_hours
from retrofit_lca.model.usage import Hour, Usage, Ventilation
from retrofit_lca.thermal.loads import simulate

BRICK = Layer(name="Brick", thickness_m=0.24, conductivity_w_mk=0.8, density_kg_m3=1800)
FOAM = Layer(name="Foam", thickness_m=0.2, conductivity_w_mk=0.04, density_kg_m3=20)


def constant_climate(air_c, dew_c=-20, wind_m_s=4):
    """No sun, and a sky as warm as the air."""
    values = {
        "dry_bulb_c": air_c,
        "dew_point_c": dew_c,
        "pressure_pa": 101325,
        "infrared_w_m2": STEFAN_BOLTZMANN * (air_c + KELVIN) ** 4,
        "global_w_m2": 0,
        "direct_w_m2": 0,
        "diffuse_w_m2": 0,
        "wind_from_deg": 0,
        "wind_m_s": wind_m_s,
    }
    return Climate(
        place="Still",
        latitude=50,
        longitude=0,
        utc_offset_h=0,
        hourly=pack_hours({name: np.full(HOURS, float(value)) for name, value in values.items()}),
    )


def box(climate, faces="air", ach=0.0, usage=None, **fields):
    day = (Hour(heat_c=20, cool_c=26, people=1),) * 24
    parts = [("wall", 30, azimuth) for azimuth in (0, 90, 180, 270)] + [("roof", 100, 0), ("floor", 100, 0)]
    elements = tuple(
        Element(name=kind, kind=kind, area_m2=area, azimuth_deg=azimuth, layers=(FOAM, BRICK), faces=faces)
        for kind, area, azimuth in parts
    )
    usage = Usage(weekday=day, weekend=day, sensible_w_per_person=0, latent_w_per_person=0, **usage or {})
    return Building(
        climate=climate,
        usage=usage,
        electricity="grid",
        floor_area_m2=100,
        storey_height_m=3,
        elements=elements,
        **{"ventilation": Ventilation(infiltration_ach=ach)} | fields,
    )


def steady_w(building):
    return simulate(building).heating_w[-1]
