"""Use profiles to start from. All are assumptions, except what Wang (2009) states for intermittent use."""

from collections.abc import Callable, Container
from typing import Literal

from retrofit_lca.model.usage import Hour, Usage, Ventilation

Profile = Literal["home", "office", "school", "intermittent"]
_ALL_DAY = range(24)


def _day(hour_at: Callable[[int], Hour]) -> tuple[Hour, ...]:
    return tuple(map(hour_at, _ALL_DAY))


def _home() -> tuple[Usage, Ventilation]:
    def hour_at(hour: int, people_by_day: float) -> Hour:
        night, evening = hour < 6 or hour >= 23, 17 <= hour < 23
        return Hour(
            heat_c=17 if night else 20,
            cool_c=26,
            people=people_by_day if 8 <= hour < 17 else 1.0,
            lighting=1.0 if evening else 0.3 if 6 <= hour < 8 else 0.0,
            appliances=0.4 if night else 1.0 if evening else 0.6,
        )

    usage = Usage(
        weekday=_day(lambda hour: hour_at(hour, 0.4)),
        weekend=_day(lambda hour: hour_at(hour, 0.7)),
        lighting_w_m2=2.5,
        appliances_w_m2=3.0,
        hot_water_kwh_m2=15,
    )
    return usage, Ventilation(fresh_air_ach=0.35, window_ach=2.0)


def _workplace(open_hours: range, **densities: float) -> Usage:
    closed = Hour(heat_c=15, appliances=0.15)

    def hour_at(hour: int) -> Hour:
        if hour in open_hours:
            return Hour(heat_c=21, cool_c=25, people=0.8, lighting=0.8, appliances=0.9)
        return closed.replace(heat_c=21) if open_hours.start - 2 <= hour < open_hours.start else closed

    return Usage.model_validate({"weekday": _day(hour_at), "weekend": (closed,) * 24, **densities})


def _intermittent() -> tuple[Usage, Ventilation]:
    """The flat counts as occupied whenever its bedroom or its living room is."""

    def day(occupied: Container[int]) -> tuple[Hour, ...]:
        return _day(
            lambda hour: (
                Hour(heat_c=18, cool_c=26, people=1, lighting=float(hour >= 18), appliances=1)
                if hour in occupied
                else Hour(lighting=float(hour >= 18), appliances=0.3)
            )
        )

    usage = Usage(
        weekday=day({*range(8), 12, 13, *range(17, 24)}),
        weekend=day({*range(9), *range(17, 22), 23}),
        m2_per_person=27,
        sensible_w_per_person=53,
        lighting_w_m2=5,
        appliances_w_m2=2,
        heating_from="11-15",
        heating_to="03-15",
        cooling_from="06-01",
        cooling_to="08-30",
        tolerance_k=3,
    )
    return usage, Ventilation(infiltration_ach=1.0, window_ach=5.0, window_hours="always", window_opens_c=26)


def profile(name: Profile) -> tuple[Usage, Ventilation]:
    if name == "office":
        return _workplace(
            range(8, 18), m2_per_person=15, lighting_w_m2=10, appliances_w_m2=10, hot_water_kwh_m2=3
        ), Ventilation(fresh_air_ach=0.9, window_ach=1.0)
    if name == "school":
        return _workplace(
            range(8, 15),
            m2_per_person=6,
            sensible_w_per_person=55,
            latent_w_per_person=35,
            lighting_w_m2=9,
            appliances_w_m2=3,
            hot_water_kwh_m2=5,
        ), Ventilation(fresh_air_ach=1.5, window_ach=2.0)
    return _home() if name == "home" else _intermittent()
