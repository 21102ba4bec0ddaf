"""The fixed vocabularies of the model, and the words in which users see them."""

from typing import Literal, get_args

from retrofit_lca.model.language import later, tr

Module = Literal["A0", "A1-A3", "A4", "A5", "B1", "B2", "B3", "B4", "B6", "B7", "C1", "C2", "C3", "C4", "D"]
Stage = Literal["production", "construction", "use", "operation", "demolition", "disposal", "beyond"]
System = Literal["envelope", "hvac", "other"]
Use = Literal["heating", "cooling", "hot_water", "lighting", "fans", "appliances", "other"]
Indicator = Literal["energy", "carbon", "cost"]

MODULES: tuple[Module, ...] = get_args(Module)
STAGES: tuple[Stage, ...] = get_args(Stage)
SYSTEMS: tuple[System, ...] = get_args(System)
INDICATORS: tuple[Indicator, ...] = get_args(Indicator)

STAGE_OF: dict[Module, Stage] = {
    "A0": "construction", "A1-A3": "production", "A4": "construction", "A5": "construction",
    "B1": "use", "B2": "use", "B3": "use", "B4": "use", "B6": "operation", "B7": "operation",
    "C1": "demolition", "C2": "disposal", "C3": "disposal", "C4": "disposal", "D": "beyond",
}  # fmt: skip

_WORDS = {
    "A0": later("A0 Design"), "A1-A3": later("A1-A3 Production"), "A4": later("A4 Haulage to site"),
    "A5": later("A5 Site work"), "B1": later("B1 Emissions in use"), "B2": later("B2 Upkeep"),
    "B3": later("B3 Repair"), "B4": later("B4 Replacement"), "B6": later("B6 Operating energy"),
    "B7": later("B7 Water"), "C1": later("C1 Demolition"), "C2": later("C2 Waste haulage"),
    "C3": later("C3 Waste processing"), "C4": later("C4 Disposal"), "D": later("D Beyond the life cycle"),
    "production": later("Production"), "construction": later("Construction"), "use": later("Use"),
    "operation": later("Operation"), "demolition": later("Demolition"), "disposal": later("Disposal"),
    "beyond": later("Beyond (D)"), "envelope": later("Envelope"), "hvac": later("HVAC"), "other": later("Other"),
    "heating": later("Heating"), "cooling": later("Cooling"), "hot_water": later("Hot water"),
    "lighting": later("Lighting"), "fans": later("Fans"), "appliances": later("Appliances"),
    "generation": later("Generation"), "energy": later("Energy"), "carbon": later("Carbon"), "cost": later("Money"),
    "m2": "m²", "m3": "m³", "tkm": "t·km", "piece": later("piece"),
    "material": later("Material"), "equipment": later("Equipment"), "haulage": later("Haulage"),
    "process": later("Site process"), "carrier": later("Energy carrier"), "water": later("Water"),
    "refrigerant": later("Refrigerant"), "planting": later("Planting"),
    "non_renewable": later("Non-renewable primary"), "total_primary": later("Total primary"),
    "delivered": later("Delivered"), "sunk": later("Sunk"), "as_new": later("Counted as new"),
    "own_factors": later("Each entry's own factor"), "from_energy": later("From energy, by fuel mix"),
    "whole": later("Whole"), "pro_rata": later("Pro rata"),
    "seasonal": later("Fixed efficiency"), "heat_pump": later("Air-source heat pump"),
    "chp": later("Combined heat and power"), "once": later("Once"), "yearly": later("Every year"),
    "first_cost": later("First cost"), "grant": later("Grant"), "upkeep": later("Yearly upkeep"),
    "repair": later("Repair"), "replacement": later("Replacement"), "residual": later("Residual value"),
    "social": later("Yearly social benefit"),
    "wall": later("Wall"), "roof": later("Roof"), "floor": later("Floor"), "window": later("Window"),
    "door": later("Door"), "air": later("Outside air"), "ground": later("Ground"),
    "unheated": later("Unheated space"), "outside": later("Outside"), "inside": later("Inside"),
    "light": later("Light"), "medium": later("Medium"), "heavy": later("Heavy"),
    "occupied": later("When occupied"), "night": later("At night"), "always": later("At any hour"),
    "bill": later("From its items"), "storeys": later("Estimate by storeys"),
    "quantities": later("Estimate by materials"), "existing": later("The existing case"),
    "stated": later("The benchmarks below"), "letter": later("Letter"), "a4": "A4",
    "materials": later("Materials"), "greening": later("Greening"), "life_cycle": later("Life cycle"),
    "home": later("Home"), "office": later("Office"), "school": later("School"),
    "intermittent": later("Home, intermittent (Wang 2009)"), "before_1949": later("Before 1949"),
    "1949_1968": "1949–1968", "1969_1978": "1969–1978", "1979_1994": "1979–1994", "1995_2001": "1995–2001",
    "since_2002": later("Since 2002"), "gas_boiler": later("Gas boiler"), "oil_boiler": later("Oil boiler"),
    "district_heat": later("District heat"), "split_units": later("Split units"),
    "direct_electric": later("Electric heaters"), "retained": later("Retained"), "removed": later("Removed"),
}  # fmt: skip
# The categories and sets of the built-in catalogue are stored in English.
_CATALOGUE_NAMES = (
    later("Insulation"), later("Renders and screeds"), later("Paints"), later("Boards"),
    later("Masonry"), later("Tiles"), later("Concrete"), later("Aggregates"),
    later("Metals"), later("Timber"), later("Membranes and seals"), later("Glazing"),
    later("Frames and fittings"), later("Windows and doors"), later("Shading"), later("Heat pumps"),
    later("Boilers"), later("Cooling"), later("Heat distribution"), later("Ventilation"),
    later("Lighting"), later("Solar"), later("Haulage"), later("Site work"),
    later("Waste"), later("Fuels"), later("Electricity"), later("Refrigerants"),
    later("Water"), later("Planting"), later("Starter"), later("China (carbon only)"),
    later("My entries"), later("Imported"), later("Example"),
)  # fmt: skip
_WORDS |= {name: name for name in _CATALOGUE_NAMES}


def word(key: str) -> str:
    """The user's word for a model value. Units such as kg are their own word."""
    return tr(_WORDS[key]) if key in _WORDS else key
