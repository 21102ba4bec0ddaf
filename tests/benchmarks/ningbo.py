"""The modelled Ningbo block beside the thesis's DeST loads, and what each doubt about its inputs does to the gap."""

import numpy as np
from measuring import finish

import retrofit_lca as lca
from retrofit_lca.inventory.simulation import simulate_with
from retrofit_lca.thermal.weather import weather_of
from support.bestest import weather_file

DEST_MWH = {"Existing": (65.0, 73.9), "Scheme 1": (24.8, 55.1), "Scheme 2": (9.9, 50.3), "Scheme 3": (10.3, 50.4)}


def with_hours(building, change):
    days = {
        day: tuple(change(hour, own) for hour, own in enumerate(getattr(building.usage, day)))
        for day in ("weekday", "weekend")
    }
    return building.replace(usage=building.usage.replace(**days))


def also_living_hours(hour, own):
    return own.replace(heat_c=18, cool_c=26, people=1, appliances=1) if hour in (7, *range(17, 22)) else own


def only_to_the_tolerance(hour, own):
    return own.replace(heat_c=own.heat_c and 15, cool_c=own.cool_c and 29)


def with_the_thesis_degree_days(building):
    """Summer is lowered until CDD26 is the thesis's 90. Its HDD18 of 1,518 is ours already."""
    for drop_k in np.arange(0, 4, 0.05):
        months = tuple(
            each.replace(mean_c=each.mean_c - drop_k, dew_point_c=each.dew_point_c - drop_k)
            if each.mean_c > 22
            else each
            for each in building.climate.months
        )
        if weather_of(climate := building.climate.replace(months=months)).cooling_degree_days() <= 90:
            break
    return building.replace(climate=climate)


def variants(building):
    held_at_the_band = with_hours(building, only_to_the_tolerance)
    held_at_the_band = held_at_the_band.replace(usage=held_at_the_band.usage.replace(tolerance_k=0))
    half_aired = building.with_air(lambda air: air.replace(infiltration_ach=0.5))
    return {
        "As in the example": building,
        "One zone, all conditioned": building.replace(zones=()),
        "Also in the living room's hours": with_hours(building, also_living_hours),
        "No tolerance": building.replace(usage=building.usage.replace(tolerance_k=0)),
        "Held at 15 and 29 °C, not pulled to 18 and 26": held_at_the_band,
        "The weather file, not its months": building.replace(
            climate=lca.read_epw(weather_file("CHN_ZJ_Ningbo.585620_TMYx"))
        ),
        "The thesis's cooler summer": with_the_thesis_degree_days(building),
        "Appliances of 4.3 W/m², not our 2": building.replace(usage=building.usage.replace(appliances_w_m2=4.3)),
        "Half an air change, not one": half_aired,
        "Half an air change, those appliances and the living room's hours": with_hours(
            half_aired.replace(usage=building.usage.replace(appliances_w_m2=4.3)), also_living_hours
        ),
    }


if __name__ == "__main__":
    project = lca.example("ningbo-modelled")
    measures = {case.name: getattr(case, "measures", ()) for case in project.cases}
    print(
        "| Heating / sensible cooling, MWh a year | " + " | ".join(DEST_MWH) + " |\n|---" + "|---" * len(DEST_MWH) + "|"
    )
    print("| DeST | " + " | ".join(f"{heating:.0f} / {cooling:.0f}" for heating, cooling in DEST_MWH.values()) + " |")
    for name, building in variants(project.building).items():
        loads = [np.array(simulate_with(building, *measures[case]).loads.yearly_kwh) / 1000 for case in DEST_MWH]
        print(f"| {name} | " + " | ".join(f"{heating:.0f} / {cooling:.0f}" for heating, cooling, _ in loads) + " |")
    heating, cooling, latent = np.array(simulate_with(project.building).loads.yearly_kwh) / 1000
    finish(
        {
            "heating_over_dest": heating / DEST_MWH["Existing"][0],
            "cooling_over_dest": cooling / DEST_MWH["Existing"][1],
            "latent_mwh": latent,
        }
    )
