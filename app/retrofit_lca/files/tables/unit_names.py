"""The ways people write units, and their size in SI."""

import re
from functools import lru_cache

from retrofit_lca.model.entry import J_PER_KWH, Unit
from retrofit_lca.model.names import folded

_FOOT_M, _POUND_KG = 0.3048, 0.45359237
_QUANTITIES: list[tuple[Unit, float, str]] = [
    ("kg", 1, "kg kgs kilo kilogram kilograms kilogramm kilogramme 千克 公斤"),
    ("kg", 1000, "t to tonne tonnes tonnen metricton metrictons mt 吨"),
    ("kg", 0.001, "g gram grams gramm 克"),
    ("kg", _POUND_KG, "lb lbs lbm pound pounds"),
    ("kg", 2000 * _POUND_KG, "shortton shorttons uston ustons"),
    ("m", 1, "m lm lfm lfdm rm metre metres meter meters 米 延米 延长米"),
    ("m", 0.001, "mm 毫米"),
    ("m", 0.01, "cm 厘米"),
    ("m", 1000, "km 公里"),
    ("m", _FOOT_M, "ft lf foot feet linft"),
    ("m", 3 * _FOOT_M, "yd yard yards"),
    ("m2", 1, "m2 qm sqm sm squaremetre squaremetres squaremeter squaremeters quadratmeter 平方米 平米 平方"),
    ("m2", _FOOT_M**2, "sf ft2 sqft squarefoot squarefeet"),
    ("m2", 9 * _FOOT_M**2, "sy yd2 sqyd squareyard squareyards"),
    ("m3", 1, "m3 cbm cum cubicmetre cubicmetres cubicmeter cubicmeters kubikmeter 立方米 立方"),
    ("m3", 0.001, "l ltr litre litres liter liters 升"),
    ("m3", _FOOT_M**3, "cf ft3 cuft cubicfoot cubicfeet"),
    ("m3", 27 * _FOOT_M**3, "cy yd3 cuyd cubicyard cubicyards"),
    ("piece", 1, "piece pieces pc pcs ea each no nos nr unit units item items set sets stuck stueck stk st stck"),
    ("piece", 1, "个 件 台 套 樘 块 根 只 组 扇"),
    ("piece", 1, "ls lumpsum psch pauschal 项"),
    ("kWh", 1, "kwh 千瓦时"),
    ("kWh", 1 / 3.6, "mj"),
    ("tkm", 1, "tkm"),
    ("tkm", 0.001, "kgkm"),
]
_BY_NAME = {name: (unit, float(size)) for unit, size, names in _QUANTITIES for name in names.split()}
BILL_UNITS = ("kg", "m", "m2", "m3", "piece")
KWH_IN = {
    "kwh": 1.0,
    "千瓦时": 1.0,
    "wh": 1e-3,
    "mwh": 1e3,
    "gwh": 1e6,
    "j": 1 / J_PER_KWH,
    "kj": 1 / 3600,
    "mj": 1 / 3.6,
    "gj": 1000 / 3.6,
    "btu": 2.930711e-4,
    "kbtu": 0.2930711,
    "mmbtu": 293.0711,
}


def compact(text: str) -> str:
    return re.sub(r"[\s.^·*()\[\]_-]", "", folded(text))


@lru_cache(maxsize=1024)
def unit_named(text: str) -> tuple[Unit, float] | None:
    """(the SI unit, how many of it one of these is). "100 m2" and "1000 kg" are units too."""
    found = re.fullmatch(r"(10{0,4})?(\D.*)", compact(text))
    if not found or found[2] not in _BY_NAME:
        return None
    unit, size = _BY_NAME[found[2]]
    return unit, size * int(found[1] or 1)


def split_header(text: str) -> tuple[str, str]:
    """(the header without its unit, the unit), for "Mass (kg)", "Masse in kg Bestand", "area_m2" or "数量/吨"."""
    text = folded(text)
    for pattern in (r"[(\[]([^)\]]+)[)\]]", r"\bin (\S+)", r"[\s,/_](\S[^\s,/_]*)$", r"\s(kg|m2|m3)\s"):
        for found in re.finditer(pattern, text):
            bare_word = found[0][0] not in "([" and compact(found[1]) in (
                "no",
                "nr",
                "to",
                "unit",
                "units",
                "item",
                "items",
                "set",
                "g",
                "l",
            )
            if unit_named(found[1]) and not bare_word:
                return " ".join((text[: found.start()] + " " + text[found.end() :]).strip(" ,").split()), found[1]
    return text, ""
