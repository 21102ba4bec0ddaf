"""Converting a quantity to the unit of its catalogue entry."""

from retrofit_lca.model.entry import Entry
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr
from retrofit_lca.model.words import word

_KG_IN = {"kg": 1.0, "t": 1000.0}


def _density_kg_m3(entry: Entry) -> float | None:
    if entry.density_kg_m3:
        return entry.density_kg_m3
    if entry.unit == "m3":
        return entry.kg_per_unit
    if entry.unit == "m2" and entry.kg_per_unit and entry.thickness_m:
        return entry.kg_per_unit / entry.thickness_m
    return None


def _m3_in(unit: str, thickness_m: float | None) -> float | None:
    return {"m3": 1.0, "m2": thickness_m}.get(unit)


def _kg_in(unit: str, thickness_m: float | None, density_kg_m3: float | None) -> float | None:
    volume_m3 = _m3_in(unit, thickness_m)
    return _KG_IN.get(unit) or (volume_m3 * density_kg_m3 if volume_m3 and density_kg_m3 else None)


def convert(
    unit: str, entry: Entry, thickness_m: float | None = None, density_kg_m3: float | None = None
) -> tuple[float, float | None]:
    """One `unit` of an item as (entry units, kg). The mass is None where nothing gives it.

    `thickness_m` and `density_kg_m3` are the item's own and override the entry's.
    """
    density = density_kg_m3 or _density_kg_m3(entry)
    entry_thickness_m = entry.thickness_m or thickness_m
    thickness_m = thickness_m or entry.thickness_m
    entry_kg = _KG_IN.get(entry.unit) or (None if density_kg_m3 and entry.unit == "m3" else entry.kg_per_unit)
    entry_kg = entry_kg or _kg_in(entry.unit, entry_thickness_m, density)
    item_m3, entry_m3 = _m3_in(unit, thickness_m), _m3_in(entry.unit, entry_thickness_m)
    item_kg = _kg_in(unit, thickness_m, density)
    if item_m3 and entry_m3:
        amount = item_m3 / entry_m3
    elif unit == entry.unit:
        amount = 1.0
    elif item_kg and entry_kg:
        amount = item_kg / entry_kg
    else:
        raise InputError(
            tr(
                "{unit} cannot be converted to the {target} of “{entry}”: {reason}",
                unit=word(unit),
                target=word(entry.unit),
                entry=entry.label,
                reason=_what_is_missing({unit, entry.unit}, thickness_m),
            )
        )
    return amount, amount * entry_kg if entry_kg else None


def _what_is_missing(units: set[str], thickness_m: float | None) -> str:
    if units - {"kg", "t", "m2", "m3"}:
        return tr("use the entry's unit, or give the entry a mass per unit and the item a mass.")
    if "m2" in units and not thickness_m:
        return tr("give a thickness.")
    return tr("give a density.")


def convertible(unit: str, entry: Entry, thickness_m: float | None = None, density_kg_m3: float | None = None) -> bool:
    try:
        convert(unit, entry, thickness_m, density_kg_m3)
    except InputError:
        return False
    return True
