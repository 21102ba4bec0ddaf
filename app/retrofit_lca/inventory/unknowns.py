"""The figures that a case lacks, and how much hangs on each."""

from dataclasses import dataclass, field

import numpy as np

from retrofit_lca.inventory.activities import BUCKET, IS_COUNTED, Activities, Line
from retrofit_lca.inventory.holdings import Holding
from retrofit_lca.inventory.timing import COST, Rules, weights
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.records import Item
from retrofit_lca.model.words import GapKind

_FROM_PRODUCTION = [BUCKET[name] for name in ("A1-A3", "B2", "B4")]


@dataclass(frozen=True)
class Unknown:
    """One missing figure. It is equal in any two cases that would take it from the same place."""

    kind: GapKind
    key: tuple[object, ...]
    subject: str = field(compare=False)  # as in AcceptedGap
    name: str = field(compare=False)
    origin: Holding | None = field(compare=False)


Exposures = dict[Unknown, Floats]  # by period: the quantity that the missing figure would be multiplied by


def _unknown(line: Line, origin: Holding | None, value: int, amount_known: bool, of_production: bool) -> Unknown:
    entry, record = line.entry, origin and origin.record
    if line.use and line.unit == "kWh":
        if entry is None or not amount_known:
            service = line.item if line.use == "other" else line.element
            return Unknown(
                "plant", (service, entry and entry.id), line.item if line.use == "other" else line.use, service, None
            )
        kind: GapKind = "factor" if value != COST else "export_price" if line.exported else "tariff"
        return Unknown(kind, (entry.id,), entry.id, entry.label, None)
    place = (origin.own, record.id) if origin and record else (line.item,)
    name = record.name if record else line.item
    if value == COST:
        renewal = isinstance(record, Item) and origin is not None and not origin.own and origin.status != "new"
        return Unknown("renewal_price" if renewal else "price", place, name, name, origin)
    if isinstance(record, Item) and not of_production:
        return Unknown("module", (*place, entry and entry.id), name, name, origin)
    if entry is None or not amount_known:
        return Unknown("entry" if isinstance(record, Item) else "factor", place, name, name, origin)
    return Unknown("factor", (*place, entry.id), entry.id, entry.label, origin)


def exposures(table: Activities, value: int, periods: tuple[float, ...], rules: Rules) -> Exposures:
    rows = np.flatnonzero(np.isnan(table.values[:, value]) & IS_COUNTED[table.bucket])
    if not len(rows):
        return {}
    by_timing = np.array([weights(timing, periods, rules)[:, value] for timing in table.timings])
    groups, group_of_row = np.unique(
        2 * table.line[rows] + np.isin(table.bucket[rows], _FROM_PRODUCTION), return_inverse=True
    )
    quantity = table.quantity[rows]
    stated, occurrences = np.zeros((2, len(groups), len(periods)))
    np.add.at(stated, group_of_row, by_timing[table.timing[rows]] * quantity[:, None])
    np.add.at(occurrences, group_of_row, by_timing[table.timing[rows]])
    found: Exposures = {}
    known_amounts = (~np.isnan(stated[:, 0])).tolist()
    for group, amounts, count, amount_known in zip(groups.tolist(), stated, occurrences, known_amounts, strict=True):
        index, of_production = divmod(group, 2)
        line, origin = table.lines[index], table.origins[index]
        if not amount_known:  # a lump sum, or plant whose use is unknown
            amounts = count * (line.load_kwh if line.load_kwh > 0 else origin.share if origin else 1.0)
        unknown = _unknown(line, origin, value, amount_known, bool(of_production))
        found[unknown] = found[unknown] + amounts if unknown in found else amounts
    return found
