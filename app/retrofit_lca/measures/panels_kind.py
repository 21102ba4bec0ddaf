"""What the kinds of solar panel share."""

from collections.abc import Mapping
from typing import Any, TypeVar

from retrofit_lca.measures.kind import Fitted, Kind, Size, share_and_rest
from retrofit_lca.model.building import Building
from retrofit_lca.model.measures import Panels

P = TypeVar("P", bound=Panels)


class PanelsKind(Kind[P]):
    system = "hvac"
    comes_with_a_new_building = False

    def fitted(self, settings: Mapping[str, Any], building: Building) -> Fitted:
        share, rest = share_and_rest(settings, "roof_share")
        area_m2 = round(share * building.floor_area_m2 / building.storeys)
        return Fitted({"area_m2": area_m2, "azimuth_deg": 180 if building.climate.latitude >= 0 else 0} | rest)

    def size(self, measure: P, building: Building) -> Size:
        return Size(measure.area_m2, "m2")
