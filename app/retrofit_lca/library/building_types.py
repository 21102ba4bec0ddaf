"""Typical constructions and heating: rows of `database/buildings`."""

from retrofit_lca.library.tables import NamedRow, read_rows
from retrofit_lca.model.base import Life, Name, NonNegative, Share, Value
from retrofit_lca.model.building import Layer, Psi, ThermalBridge, Thickness, UValue
from retrofit_lca.model.editing import Lookup
from retrofit_lca.model.records import Efficiency, PlantType
from retrofit_lca.model.usage import AirChanges
from retrofit_lca.model.words import Use


class BuildingType(NamedRow):
    key: Name
    # Build-ups of layers.csv.
    wall: Name
    roof: Name
    floor: Name
    partition: Name
    upper_floor: Name
    # Catalogue entries.
    insulation: Name  # added to a bare build-up until it has its U-value
    window: Name
    door: Name
    wall_u: UValue
    roof_u: UValue
    floor_u: UValue
    window_u: UValue
    door_u: UValue
    renewed_window_u: UValue  # of the ordinary window that is sold there today
    renewed_g_value: Share
    g_value: Share
    infiltration_ach: AirChanges
    source: Name


class Heating(NamedRow):
    key: Name
    carrier: Name | None = None  # None is the building's electricity
    plant: PlantType
    efficiency: Efficiency
    hot_water_efficiency: Efficiency
    cooling_efficiency: Efficiency | None = None  # where this plant cools
    auxiliary_share: Share | None = None
    hot_water_loss_share: Share
    radiator_flow_c: float | None = None  # where it has radiators
    materials: Name | None = None  # the new plant in measures/ that it weighs the same as, and is renewed with
    life_years: Life
    remaining_years: NonNegative
    also_serves: Use | None = None
    source: Name


class Junction(NamedRow):
    key: Name
    psi_w_mk: Psi
    psi_outside_w_mk: Psi
    psi_inside_w_mk: Psi
    source: Name

    def bridge(self, length_m: float) -> ThermalBridge:
        values = self.model_dump(include=set(ThermalBridge.model_fields))
        return ThermalBridge(**values | {"name": self.label, "length_m": round(length_m, 1)})


class _LayerRow(Value):
    build_up: Name
    entry: Name
    thickness_m: Thickness
    source: Name


BUILDING_TYPES = {row.key: row for row in read_rows(BuildingType, "buildings", "types.csv")}
HEATING = {row.key: row for row in read_rows(Heating, "buildings", "heating.csv")}
JUNCTIONS = {row.key: row for row in read_rows(Junction, "buildings", "bridges.csv")}
_LAYERS = read_rows(_LayerRow, "buildings", "layers.csv")


def layers_of(build_up: str, lookup: Lookup) -> tuple[Layer, ...]:
    """Outside first."""
    return tuple(Layer.of(lookup(row.entry), row.thickness_m) for row in _LAYERS if row.build_up == build_up)
