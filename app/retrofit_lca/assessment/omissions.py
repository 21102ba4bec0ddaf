"""Unknown is not zero: what a scheme's result leaves out, and which way that bends it."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from retrofit_lca.inventory.unknowns import Exposures, Unknown
from retrofit_lca.model.language import listed, tr, tr_noop
from retrofit_lca.model.project import Project
from retrofit_lca.model.study import AcceptedGap
from retrofit_lca.model.words import GapKind, Indicator, noun, word

_ROUNDING = 1e-9
_TEXTS: dict[GapKind, str] = {
    "factor": tr_noop("the {indicator} figure of “{name}”"),
    "entry": tr_noop("a catalogue entry for “{name}”"),
    "price": tr_noop("the price of “{name}”"),
    "renewal_price": tr_noop("the price of renewing “{name}”"),
    "tariff": tr_noop("the tariff of “{name}”"),
    "export_price": tr_noop("the export price of “{name}”"),
    "plant": tr_noop("the carrier, efficiency or load of “{name}”"),
    "module": tr_noop("the haulage or end of life of “{name}”"),
}


def _text(kind: GapKind, name: str, indicator: Indicator) -> str:
    return tr(_TEXTS[kind], name=name, indicator=noun(indicator))


def gap_name(gap: AcceptedGap, project: Project) -> str:
    """As `Omission.text` has it."""
    name = word(gap.subject) if gap.kind == "plant" else gap.subject
    if gap.kind in ("factor", "tariff", "export_price") and gap.subject in project.entries:
        name = project.entries[gap.subject].label
    return _text(gap.kind, name, gap.indicator)


class Omission(NamedTuple):
    """A figure that a result lacks. `text` names it, and `gap` is what `Project.accepted_gaps` takes."""

    indicator: Indicator
    unknown: Unknown
    favours: bool  # the scheme looks better for it; otherwise worse
    accepted: bool

    @property
    def gap(self) -> AcceptedGap:
        return AcceptedGap(indicator=self.indicator, kind=self.unknown.kind, subject=self.unknown.subject)

    @property
    def blocks(self) -> bool:
        """Whether it makes the result incomplete. A product's haulage and end of life are too often undeclared."""
        return self.favours and not self.accepted and self.unknown.kind != "module"

    @property
    def text(self) -> str:
        return _text(self.unknown.kind, self.unknown.name, self.indicator)


def omissions_between(
    own: Exposures, existing: Exposures, indicator: Indicator, periods: int, accepted: Collection[AcceptedGap]
) -> list[list[Omission]]:
    """By period. What both cases lack in equal measure drops out of their difference."""
    by_period: list[list[Omission]] = [[] for _ in range(periods)]
    if not (unknowns := list(existing | own)):
        return by_period
    nothing, waived = np.zeros(periods), {(gap.kind, gap.subject) for gap in accepted if gap.indicator == indicator}
    mine, theirs = (np.array([side.get(unknown, nothing) for unknown in unknowns]) for side in (own, existing))
    uneven = np.abs(mine - theirs) > _ROUNDING * np.maximum(np.abs(mine), np.abs(theirs))
    for (row, period), favours in zip(np.argwhere(uneven).tolist(), (mine > theirs)[uneven].tolist(), strict=True):
        unknown = unknowns[row]
        by_period[period].append(Omission(indicator, unknown, favours, (unknown.kind, unknown.subject) in waived))
    return by_period


def named(omissions: Collection[Omission], most: int = 3) -> str:
    distinct = {(each.unknown.kind, each.unknown.name): each for each in omissions}.values()
    texts = [each.text for each, _ in zip(distinct, range(most), strict=False)]
    return listed(texts + [""] * (len(distinct) - len(texts)), most)
