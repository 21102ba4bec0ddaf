"""The five-zone house as EnergyPlus input, with the settings of the reference runs."""

import itertools

import numpy as np

from retrofit_lca.thermal.plan import plan_of
from retrofit_lca.thermal.schedule import slots_of

# West, south and bottom, then east, north and top, in m.
_BOXES = {
    "living": ((0, 0, 0), (6, 5, 2.7)),
    "hall": ((0, 5, 0), (6, 10, 2.7)),
    "bedrooms": ((0, 0, 2.7), (6, 5, 5.4)),
    "spare": ((0, 5, 2.7), (6, 10, 5.4)),
    "loft": ((0, 0, 5.4), (6, 10, 6.6)),
}
_WINDOW_HEIGHT_M = 1.4
_SETTINGS = """Version,25.2; Building,B,0,Country,,,FullInteriorAndExterior,,6;
Timestep,6; SimulationControl,No,No,No,No,Yes;
RunPeriod,R,1,1,,12,31,,,No,No,No,No,No; ShadowCalculation,PolygonClipping,Periodic,1;
SurfaceConvectionAlgorithm:Inside,TARP; SurfaceConvectionAlgorithm:Outside,DOE-2;
GlobalGeometryRules,UpperLeftCorner,Counterclockwise,World; ScheduleTypeLimits,Any;
Schedule:Constant,on,Any,1; Schedule:Constant,four,Any,4;
Output:Variable,*,Zone Air System Sensible Heating Energy,Hourly;
Output:Variable,*,Zone Air System Sensible Cooling Energy,Hourly;
Output:Variable,*,Zone Mean Air Temperature,Hourly;"""


def _line(*fields):
    return ",".join(map(str, fields)) + ";"


def _daily(name, values):
    hours = (f"Until: {hour}:00,{value}" for hour, value in enumerate(values[:24], 1))
    return _line("Schedule:Compact", name, "Any", "Through: 12/31", "For: AllDays", *hours)


def _zone(name, space):
    slots = slots_of(space)
    yield _line(
        "Zone", name, 0, 0, 0, 0, 1, 1, space.volume_m3 / space.floor_area_m2, space.volume_m3, space.floor_area_m2
    )
    yield _line(
        "ZoneInfiltration:DesignFlowRate",
        name + "air",
        name,
        "on",
        "Flow/Zone",
        slots["air_m3_s"][0],
        "",
        "",
        "",
        1,
        0,
        0,
        0,
    )
    if space.usage is None:
        return
    yield _daily(name + "gains", slots["gains_w"])
    yield _line(
        "OtherEquipment",
        name + "gains",
        "None",
        name,
        name + "gains",
        "EquipmentLevel",
        1,
        "",
        "",
        0,
        space.usage.radiant_share,
        0,
    )
    yield from (_daily(name + column, slots[column].clip(-60, 100)) for column in ("heat_c", "cool_c"))
    yield _line("ZoneControl:Thermostat", name + "t", name, "four", "ThermostatSetpoint:DualSetpoint", name + "d")
    yield _line("ThermostatSetpoint:DualSetpoint", name + "d", name + "heat_c", name + "cool_c")
    yield _line("ZoneHVAC:EquipmentConnections", name, name + "eq", name + "in", "", name + "node", name + "out")
    yield _line(
        "ZoneHVAC:EquipmentList", name + "eq", "SequentialLoad", "ZoneHVAC:IdealLoadsAirSystem", name + "ideal", 1, 1
    )
    yield f"ZoneHVAC:IdealLoadsAirSystem,{name}ideal,,{name}in,,,50,13,0.01,0.01,NoLimit,,,NoLimit,,,,,None,,None;"


def _corners(element):
    """Counterclockwise from the upper left, as seen from outside."""
    low, high = np.array(_BOXES[element.zone])
    tilt, azimuth = np.radians([element.tilt, element.azimuth_deg])
    normal = np.array([np.sin(tilt) * np.sin(azimuth), np.sin(tilt) * np.cos(azimuth), np.cos(tilt)]).round()
    right = np.array([-np.cos(azimuth), np.sin(azimuth), 0]).round()
    up, half = np.cross(normal, right), (high - low) / 2
    centre = (low + high) / 2 + normal * half
    if element.kind == "window":
        half = (abs(right) * element.area_m2 / _WINDOW_HEIGHT_M + up * _WINDOW_HEIGHT_M) / 2
    return np.array(
        [centre + half * (across * right + along * up) for across, along in ((-1, 1), (-1, -1), (1, -1), (1, 1))]
    ).round(4)


def _glazing(glazing):
    panes = glazing["panes_outside_to_inside"]
    for number, pane in enumerate(panes):
        optics = (pane["tau"], pane["rho_front"], pane["rho_back"])
        thermal = (0, pane["eps_front"], pane["eps_back"], pane["k_W_mK"])
        yield _line(
            "WindowMaterial:Glazing", f"pane{number}", "SpectralAverage", "", pane["d_m"], *optics, *optics, *thermal
        )
    if len(panes) > 1:
        yield _line("WindowMaterial:Gas", "gap", glazing["gas"], glazing["gap_m"])
    yield _line("Construction", "glazing", ",gap,".join(f"pane{number}" for number in range(len(panes))))


def _surface(name, construction, zone, beyond, kind, corners):
    weather = ("SunExposed", "WindExposed") if beyond[0] == "Outdoors" else ("NoSun", "NoWind")
    return _line(
        "BuildingSurface:Detailed",
        name,
        kind,
        construction,
        zone,
        "",
        *beyond,
        *weather,
        "autocalculate",
        4,
        *corners.flat,
    )


def _element(number, element):
    """A window follows its wall."""
    name, corners = f"S{number}", _corners(element)
    if element.kind == "window":
        yield _line(
            "FenestrationSurface:Detailed",
            name,
            "Window",
            "glazing",
            f"S{number - 1}",
            "",
            0.5,
            "",
            1,
            4,
            *corners.flat,
        )
        return
    names = [f"{name}-{index}" for index in range(len(element.layers))]
    for own, layer in zip(names, element.layers, strict=True):
        properties = (layer.thickness_m, layer.conductivity_w_mk, layer.density_kg_m3, layer.heat_capacity_j_kgk)
        yield _line("Material", own, "Rough", *properties, 0.9, 0.6, 0.6)
    yield _line("Construction", name, *names)
    if element.faces != "zone":
        beyond = ("Outdoors" if element.faces == "air" else "Adiabatic", "")
        yield _surface(name, name, element.zone, beyond, element.kind, corners)
        return
    near_kind, far_kind = ("Wall", "Wall") if element.kind == "wall" else ("Ceiling", "Floor")
    yield _line("Construction", name + "turned", *names[::-1])
    yield _surface(name, name, element.zone, ("Surface", name + "far"), near_kind, corners)
    yield _surface(name + "far", name + "turned", element.far_zone, ("Surface", name), far_kind, corners[::-1])


def idf_of(house, glazing):
    """`glazing` is one of the BESTEST cases'."""
    lines = itertools.chain(
        [_SETTINGS, *_glazing(glazing)],
        *(_zone(space.name, space) for space in plan_of(house).spaces),
        *(_element(number, element) for number, element in enumerate(house.elements)),
    )
    return "\n".join(lines).replace("; ", ";\n") + "\n"
