"""The BESTEST zone, and the retrofit sweep on it, as the product's own building type."""

import csv
from functools import cache

import numpy as np

from retrofit_lca.files.weather.epw import read_epw
from retrofit_lca.model.building import Building, Element, Layer, Shading
from retrofit_lca.model.usage import Hour, Usage, Ventilation
from retrofit_lca.model.zones import Zone
from retrofit_lca.thermal.loads import simulate
from support.shared import reference, shared

AZIMUTH = {"N": 0, "E": 90, "S": 180, "W": 270}


@cache
def spec():
    return reference("bestest", "cases.json")


@cache
def sweep_inputs():
    return reference("bestest", "retrofit_sweep_inputs.json")


def weather_file(name):
    return shared("data", "weather", name.removesuffix(".epw") + ".epw")


@cache
def climate(name):
    """EnergyPlus takes a file's sun as it stands, so a like-for-like run does too."""
    return read_epw(weather_file(name)).replace(mend_sun=False)


def layers(construction, insulation_m=None):
    rows = [
        row | {"d_m": insulation_m} if row["name"] == "insulation" else row
        for row in construction["layers_outside_to_inside"]
    ]
    return tuple(
        Layer(
            name=row["name"],
            thickness_m=row["d_m"],
            conductivity_w_mk=row["k_W_mK"],
            density_kg_m3=row["rho_kg_m3"],
            heat_capacity_j_kgk=row["c_J_kgK"],
        )
        for row in rows
        if row["d_m"]
    )


def shading(shade, left_m, sill_m, width_m, height_m):
    return Shading(
        width_m=width_m,
        height_m=height_m,
        overhang_m=shade["depth_m"],
        gap_above_m=shade["top_m"] - sill_m - height_m,
        reach_left_m=left_m - shade["from_m"],
        reach_right_m=shade["to_m"] - left_m - width_m,
        fins_m=shade["depth_m"] if shade["fins"] else 0,
    )


def glazing_fields(name):
    glazing = spec()["glazings"][name]
    panes = glazing["panes_outside_to_inside"]
    return {
        "kind": "window",
        "u_value": 1 / (0.17 + glazing.get("gap_R_m2K_W", 0) + sum(pane["d_m"] / pane["k_W_mK"] for pane in panes)),
        "g_value": glazing["shgc_0_to_90_deg"][0],
        "frame_share": 0,
        "panes": len(panes),
    }


def facade(side, case, wall):
    zone = spec()["zone"]
    shade = spec()["shadings"].get(case["shading"])
    shade = shade if shade and side in shade["facades"] else None
    openings = [w for w in spec()["window_layouts"][case["windows"]]["windows"] if w["facade"] == side]
    width_m = zone["east_west_m" if side in "NS" else "north_south_m"]
    area_m2 = width_m * zone["height_m"] - sum(w["width_m"] * w["height_m"] for w in openings)
    whole_wall = shading(shade, 0, 0, width_m, zone["height_m"]) if shade and not shade["fins"] else None
    yield Element(name=f"Wall {side}", area_m2=area_m2, azimuth_deg=AZIMUTH[side], layers=wall, shading=whole_wall)
    for w in openings:
        own = shade and shading(shade, w["left_m"], w["sill_m"], w["width_m"], w["height_m"])
        yield Element(
            name=f"Window {side}",
            area_m2=w["width_m"] * w["height_m"],
            azimuth_deg=AZIMUTH[side],
            shading=own,
            **glazing_fields(case["glazing"]),
        )


def zone_building(case, weather, wall, roof, control, ach):
    zone, gains = spec()["zone"], spec()["gains"]
    area_m2 = zone["east_west_m"] * zone["north_south_m"]
    day = tuple(
        Hour(heat_c=heat, cool_c=cool, appliances=1, extra_ach=fan / zone["volume_m3"])
        for heat, cool, fan in zip(control["heat_C"], control["cool_C"], control.get("fan_m3_h", [0] * 24), strict=True)
    )
    elements = [element for side in AZIMUTH for element in facade(side, case, wall)]
    elements.append(Element(name="Roof", kind="roof", area_m2=area_m2, layers=roof))
    elements.append(
        Element(name="Floor", kind="floor", area_m2=area_m2, layers=layers(spec()["constructions"][case["floor"]]))
    )
    return Building(
        climate=climate(weather),
        usage=Usage(
            weekday=day, weekend=day, appliances_w_m2=gains["W"] / area_m2, radiant_share=gains["radiant_fraction"]
        ),
        electricity="grid-germany",
        floor_area_m2=area_m2,
        storey_height_m=zone["height_m"],
        elements=tuple(elements),
        ventilation=Ventilation(infiltration_ach=ach),
    )


def with_sunspace(building):
    sunspace, zone, built = spec()["sunspace"], spec()["zone"], spec()["constructions"]
    width_m, depth_m, height_m = zone["east_west_m"], sunspace["depth_m"], zone["height_m"]
    windows = [each for each in case_building("900").elements if each.kind == "window"]
    walls = {"S": width_m * height_m - sum(each.area_m2 for each in windows)} | dict.fromkeys("EW", depth_m * height_m)
    own = [
        *windows,
        *(
            Element(
                name="Sunspace wall", area_m2=area_m2, azimuth_deg=AZIMUTH[side], layers=layers(built[sunspace["wall"]])
            )
            for side, area_m2 in walls.items()
        ),
        *(
            Element(name="Sunspace", kind=kind, area_m2=width_m * depth_m, layers=layers(built[sunspace[kind]]))
            for kind in ("roof", "floor")
        ),
    ]
    shared_wall = {"faces": "zone", "far_zone": "sun", "layers": layers(built["common_wall"])}
    return building.replace(
        zones=(
            Zone(
                id="sun",
                name="Sunspace",
                floor_area_m2=width_m * depth_m,
                in_floor_area=False,
                ventilation=building.ventilation,
            ),
        ),
        elements=(
            *(each.replace(**shared_wall) if each.name == "Wall S" else each for each in building.elements),
            *(each.replace(zone="sun") for each in own),
        ),
    )


def case_building(name):
    case, built = spec()["cases"][name], spec()["constructions"]
    building = zone_building(
        case,
        spec()["site"]["weather"],
        layers(built[case["wall"]]),
        layers(built[case["roof"]]),
        spec()["controls"][case["control"]],
        spec()["infiltration"]["ach_at_site_density"],
    )
    return with_sunspace(building) if case.get("sunspace") else building


def sweep_building(row):
    case = spec()["cases"]["900"] | {"glazing": row["glazing"], "shading": row["shading"]}
    wall, roof = (
        layers(sweep_inputs()["constructions"][part], float(row["insulation_m"])) for part in ("wall", "roof")
    )
    controls = spec()["controls"] | sweep_inputs()["controls"]
    return zone_building(case, row["weather"], wall, roof, controls[row["control"]], float(row["ach"]))


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def load_pairs(rows, building_of):
    """kWh by (row, ours or EnergyPlus's, heating or cooling)."""
    return np.array(
        [
            [
                simulate(building_of(row)).yearly_kwh[:2],
                [float(row[f"energyplus_{use}_kWh"]) for use in ("heating", "cooling")],
            ]
            for row in rows
        ]
    )


def error_figures(pairs):
    """Of heating plus cooling row by row, and of each alone. There rows weigh as their loads, since some are tiny."""
    ours, theirs = pairs[:, 0], pairs[:, 1]
    errors = 100 * np.abs(ours.sum(axis=1) / theirs.sum(axis=1) - 1)
    apart = 100 * np.abs(ours - theirs).sum(axis=0) / np.maximum(theirs.sum(axis=0), 1)
    return {
        "rows": len(pairs),
        "mean_error_percent": errors.mean(),
        "worst_error_percent": errors.max(),
        "heating_error_percent": apart[0],
        "cooling_error_percent": apart[1],
    }


def acceptance_table():
    """Each range with our value, and whether it is met."""

    @cache
    def megawatt_hours(name, metric):
        return simulate(case_building(name)).yearly_kwh[metric == "cooling_MWh"] / 1000 if name else 0.0

    table = []
    for row in read_rows(shared("reference", "bestest", "acceptance_ranges.csv")):
        value = megawatt_hours(row["case"], row["metric"]) - megawatt_hours(row["minus_case"], row["metric"])
        table.append(row | {"value": value, "met": float(row["lower"]) <= value <= float(row["upper"])})
    return table
