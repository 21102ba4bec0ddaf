"""The five-zone house of the rooms sweep, as the product's own building type."""

from functools import cache

import numpy as np

from retrofit_lca import Building, Element, Hour, Usage, Ventilation, Zone
from support import bestest, energyplus
from support.idf import idf_of
from support.shared import reference

_OFF = {"heat_C": [None] * 24, "cool_C": [None] * 24}


@cache
def inputs():
    return reference("rooms", "rooms_sweep_inputs.json")


def _zone(name, control):
    own, set_points = inputs()["zones"][name], control.get(name, _OFF)
    day = tuple(
        Hour(heat_c=heat, cool_c=cool, appliances=1)
        for heat, cool in zip(set_points["heat_C"], set_points["cool_C"], strict=True)
    )
    usage = Usage(weekday=day, weekend=day, appliances_w_m2=own["gains_W"] / own["floor_m2"], radiant_share=0.5)
    return Zone(
        id=name,
        name=name,
        floor_area_m2=own["floor_m2"],
        height_m=own["height_m"],
        in_floor_area=name != "loft",
        usage=None if name == "loft" else usage,
        ventilation=Ventilation(infiltration_ach=own["ach"]),
    )


def _elements(surface, row):
    built = [
        layer | {"d_m": float(row[layer["name"]])} if layer["d_m"] is None else layer
        for layer in inputs()["constructions"][surface["construction"]]
    ]
    side = {"outdoors": {}, "adiabatic": {"faces": "neighbour"}}.get(
        surface["other_side"], {"faces": "zone", "far_zone": surface["other_side"]}
    )
    place = {
        "zone": surface["zone"],
        "azimuth_deg": surface["azimuth_deg"] or 0,
        "height_m": surface["centre_height_m"] or None,
    }
    yield Element(
        name=f"{surface['zone']} {surface['construction']}",
        kind={"ceiling": "roof"}.get(surface["kind"], surface["kind"]),
        area_m2=surface["net_area_m2"],
        layers=bestest.layers({"layers_outside_to_inside": built}),
        **side,
        **place,
    )
    if surface["window_m2"]:
        yield Element(
            name=f"{surface['zone']} window",
            area_m2=surface["window_m2"],
            **bestest.glazing_fields(row["glazing"]),
            **place,
        )


def house(row):
    zones = tuple(_zone(name, inputs()["controls"][row["control"]]) for name in inputs()["zones"])
    return Building(
        climate=bestest.climate(row["weather"]),
        usage=zones[0].usage,
        electricity="grid-germany",
        floor_area_m2=sum(zone.floor_area_m2 for zone in zones if zone.in_floor_area),
        storeys=2,
        storey_height_m=zones[0].height_m,
        zones=zones,
        elements=tuple(element for surface in inputs()["surfaces"] for element in _elements(surface, row)),
    )


def figures(rows):
    """Against EnergyPlus. A saving is against the first row of the same weather and control."""
    pairs = bestest.load_pairs(rows, house)
    first, savings = {}, []
    for row, kwh in zip(rows, pairs.sum(axis=2), strict=True):
        if (saved := first.setdefault((row["weather"], row["control"]), kwh) - kwh)[1]:
            savings.append(saved)
    ours, theirs = np.array(savings or [(1.0, 1.0)]).T
    return bestest.error_figures(pairs) | {
        "saving_error_percent": 100 * np.abs(ours / theirs - 1).mean(),
        # A saving of almost nothing has a large relative error, which this one does not let dominate.
        "pooled_saving_error_percent": 100 * np.abs(ours - theirs).sum() / np.abs(theirs).sum(),
    }


def energyplus_run(row):
    """Heating and cooling in kWh, and the seconds that it took."""
    panes = bestest.spec()["glazings"][row["glazing"]]
    return energyplus.yearly_kwh(idf_of(house(row), panes), bestest.weather_file(row["weather"]))
