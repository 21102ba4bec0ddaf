"""Results in units that people read: GJ and tonnes for large figures, in total or per m2."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from retrofit_lca.model.language import fixed, number
from retrofit_lca.model.project import Project
from retrofit_lca.model.words import Indicator

Basis = Literal["total", "per_m2", "per_m2_year"]
_UNITS = {"energy": ((1.0, "MJ"), (1e3, "GJ"), (1e6, "TJ")), "carbon": ((1.0, "kg CO₂e"), (1e3, "t CO₂e"))}
_NEXT_UNIT_AT = (0.0, 2e4, 1e8)


class Scale(NamedTuple):
    divisor: float
    unit: str
    decimals: int
    yearly: bool = False

    def value(self, amount: float, years: float = 1.0) -> float:
        return amount / self.divisor / (years if self.yearly else 1.0)

    def text(self, amount: float | None, years: float = 1.0) -> str:
        return fixed(None if amount is None else self.value(amount, years), self.decimals)


def scale_for(
    project: Project, indicator: Indicator, amounts: Iterable[float], basis: Basis = "total", years: float = 1.0
) -> Scale:
    """One unit and rounding for a set of figures. With no floor area, every basis is the total."""
    area_m2 = project.area_m2 if basis != "total" else None
    yearly = bool(area_m2) and basis == "per_m2_year"
    largest = max(map(abs, amounts), default=0.0) / (area_m2 or 1.0) / (years if yearly else 1.0)
    steps = _UNITS.get(indicator, ((1.0, project.currency),))
    divisor, unit = [step for step, start in zip(steps, _NEXT_UNIT_AT, strict=False) if largest >= start or not start][
        -1
    ]
    decimals = 0 if largest / divisor >= 200 else 1 if largest / divisor >= 10 else 2
    return Scale(divisor * (area_m2 or 1.0), unit + ("/m²a" if yearly else "/m²" if area_m2 else ""), decimals, yearly)


def amount_text(project: Project, indicator: Indicator, amount: float) -> str:
    scale = scale_for(project, indicator, [amount])
    return f"{number(scale.value(amount))} {scale.unit}"
