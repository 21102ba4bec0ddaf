"""The size and shape of what a rebuild puts up: the existing building's, scaled."""

import math

from retrofit_lca.model.building import Building, Element
from retrofit_lca.model.memo import by_identity
from retrofit_lca.model.project import Case, Project, Rebuild


def rebuild_of(case: Case) -> Rebuild | None:
    rebuild: Rebuild | None = getattr(case, "rebuild", None)
    return rebuild


def area_ratio(project: Project, case: Case) -> float:
    """The case's floor area over the existing one. It is 1 where the existing area is unknown."""
    rebuild = rebuild_of(case)
    return rebuild.floor_area_m2 / project.area_m2 if rebuild and project.area_m2 else 1.0


@by_identity(32)
def _resized(building: Building, rebuild: Rebuild, existing_area_m2: float) -> Building:
    floor_ratio = rebuild.floor_area_m2 / existing_area_m2
    storeys = rebuild.storeys if rebuild.uses("storeys") else building.storeys
    if (floor_ratio, storeys) == (1, building.storeys):
        return building
    height_ratio = storeys / building.storeys
    plan_ratio = floor_ratio / height_ratio
    facade_ratio = math.sqrt(plan_ratio) * height_ratio  # the plan keeps its proportions

    def scaled(element: Element) -> Element:
        sizes = {
            "area_m2": element.area_m2 * (plan_ratio if element.kind in ("roof", "floor") else facade_ratio),
            "perimeter_m": element.perimeter_m and element.perimeter_m * math.sqrt(plan_ratio),
            "height_m": element.height_m and element.height_m * height_ratio,
        }
        return element.model_copy(update=sizes)

    return building.model_copy(
        update={
            "floor_area_m2": building.floor_area_m2 * floor_ratio,
            "storeys": storeys,
            "elements": tuple(map(scaled, building.elements)),
            "zones": tuple(
                each.model_copy(
                    update={"floor_area_m2": each.floor_area_m2 * (floor_ratio if each.in_floor_area else plan_ratio)}
                )
                for each in building.zones
            ),
            "bridges": tuple(
                each.model_copy(update={"length_m": each.length_m * facade_ratio}) for each in building.bridges
            ),
            "internal_mass": tuple(
                each.model_copy(update={"area_m2": each.area_m2 * floor_ratio}) for each in building.internal_mass
            ),
        }
    )


def building_of(project: Project, case: Case) -> Building | None:
    """What the case's measures apply to."""
    rebuild = rebuild_of(case)
    return (
        _resized(project.building, rebuild, project.area_m2)
        if project.building and rebuild and project.area_m2
        else project.building
    )
