"""The activities of items: production, haulage, upkeep, renewal and end of life, for all items at once."""

import math
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.inventory.activities import Builder, Line, energy_of, known
from retrofit_lca.inventory.holdings import Holding, Status
from retrofit_lca.inventory.timing import AT_END, AT_START, YEARLY, Timing
from retrofit_lca.model.base import OUTLASTS_ANY_STUDY_YEARS
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.entry import Entry
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr_noop
from retrofit_lca.model.records import Item
from retrofit_lca.model.study import Method
from retrofit_lca.model.units import convert
from retrofit_lca.model.words import Module

_DECLARABLE: tuple[Module, ...] = ("A1-A3", "A4", "A5", "C2", "C3", "C4", "D")
_REPROCESSING = len(_DECLARABLE)  # the column after the modules
_NO_ENTRY = Entry(id="none", name="none")
_NOT_COUNTED = tr_noop("No catalogue entry: not counted")
_STATUS = {"new": 0, "retained": 1, "removed": 2, "included": 3}
T = TypeVar("T")


class _Terms(NamedTuple):
    """How an item uses its entry, per unit of its quantity."""

    entry: int
    mode: int  # the haulage entry, or -1
    status: int
    amount: float  # in the entry's unit
    mass_t: float
    waste: float
    multiple: float  # of production, for fabrication
    haul_km: float
    own_haul: bool
    recovery: float
    own_recovery: bool
    upkeep_share: float
    renewal: int  # a timing, or -1
    residual: int
    part_worn: bool  # it has a stated remaining life


_settings_of = attrgetter(
    "entry",
    "unit",
    "thickness_m",
    "density_kg_m3",
    "waste_share",
    "life_years",
    "remaining_years",
    "haul_km",
    "haulage",
    "recovery_share",
    "upkeep_share",
    "fabrication_multiple",
)


def _first(own: T | None, catalogue: T | None, default: T) -> T:
    return own if own is not None else catalogue if catalogue is not None else default


def _flattened(item: Item, entries: dict[str, Entry]) -> Iterator[Item]:
    """Equipment given as materials becomes an item for each; the first carries the money."""
    for index, part in enumerate(item.parts):
        own = {
            "name": f"{item.name}: {entries[part.entry].label}",
            "entry": part.entry,
            "quantity": item.quantity * part.quantity,
            "unit": part.unit,
            "thickness_m": None,
            "density_kg_m3": None,
            "waste_share": _first(part.waste_share, item.waste_share, None),
            "life_years": item.life_years or OUTLASTS_ANY_STUDY_YEARS,
        }
        price = item.price and (item.price / part.quantity if part.quantity else None)
        yield item.model_copy(update=own | ({"price": 0.0, "upkeep_cost": 0.0} if index else {"price": price}))


class _Gatherer:
    """Resolves defaults and units once for each distinct set of settings, since large bills repeat them."""

    def __init__(self, builder: Builder) -> None:
        self.builder, self.study = builder, builder.project.study
        self.entries: dict[str | None, int] = {}
        self._known: dict[tuple[object, str], int] = {}
        self._terms: list[_Terms] = []
        self._figures: list[float] = []  # for each item: its terms, quantity, price per unit and upkeep

    def _resolve(self, item: Item, status: Status) -> _Terms:
        builder, indices, mode = self.builder, self.entries, item.haulage or self.study.haulage
        entry = builder.entries[item.entry] if item.entry else _NO_ENTRY
        try:
            amount, mass_kg = convert(item.unit, entry, item.thickness_m, item.density_kg_m3)
        except InputError:  # only a layer or an unmatched row gets here: the project refuses other items
            amount, mass_kg = math.nan, None
        life, remaining = item.life_years or entry.life_years, item.remaining_years if status == "retained" else None
        renewal = residual = -1
        if life or remaining is not None:
            life = life or OUTLASTS_ANY_STUDY_YEARS
            first = life if remaining is None else remaining
            renewal, residual = (
                builder.timing_index(Timing("renewal", first, life)),
                builder.timing_index(Timing("residual", first, life, first_paid=status != "included")),
            )
        return _Terms(
            entry=indices.setdefault(item.entry, len(indices)),
            mode=indices.setdefault(mode, len(indices)) if mode else -1,
            status=_STATUS[status],
            amount=amount,
            mass_t=known(mass_kg) / 1000,
            waste=_first(item.waste_share, entry.waste_share, 0.0),
            multiple=1 + item.fabrication_multiple,
            haul_km=_first(item.haul_km, entry.haul_km, self.study.haul_km),
            own_haul=item.haul_km is not None or item.haulage is not None,
            recovery=_first(item.recovery_share, entry.recovery_share, 0.0),
            own_recovery=item.recovery_share is not None,
            upkeep_share=item.upkeep_share,
            renewal=renewal,
            residual=residual,
            part_worn=remaining is not None,
        )

    def add(self, item: Item, status: Status, share: float) -> None:
        terms = self._known.setdefault((_settings_of(item), status), len(self._terms))
        if terms == len(self._terms):
            self._terms.append(self._resolve(item, status))
        self._figures += (terms, item.quantity * share, known(item.price), item.upkeep_cost * share)
        self.builder.lines.append(
            Line(
                item.system,
                item.element,
                item.name,
                item.unit,
                self.builder.entries.get(item.entry or ""),
                _NOT_COUNTED,
            )
        )

    def columns(self) -> dict[str, Floats]:
        """The terms by item, with amounts and money for its whole quantity."""
        terms, quantity, price, upkeep_cost = np.array(self._figures).reshape(-1, 4).T
        uses = dict(zip(_Terms._fields, np.array(self._terms, dtype=float)[terms.astype(int)].T, strict=True))
        return uses | {
            "quantity": quantity,
            "price": price * quantity,
            "upkeep_cost": upkeep_cost,
            "amount": uses["amount"] * quantity,
            "mass_t": uses["mass_t"] * quantity,
        }


def _factor_table(entries: list[Entry], method: Method) -> tuple[Floats, Floats]:
    """(energy, carbon) by entry and module, with reprocessing last; and which modules each entry declares."""
    factors = np.full((len(entries), len(_DECLARABLE) + 1, 2), math.nan)
    for row, entry in enumerate(entries):
        for column, module in enumerate(_DECLARABLE):
            if impact := entry.impacts.get(module):
                factors[row, column] = energy_of(impact, method), known(impact.carbon_kg)
        factors[row, _REPROCESSING] = known(entry.reprocessing_mj), known(entry.reprocessing_kg)
    return factors, ~np.isnan(factors).all(axis=2)


def _hauled(tonne_km: Floats, distance_km: Floats, per_tonne_km: Floats) -> Floats:
    """No distance is no haulage, even where the mass is unknown."""
    return np.where(distance_km[:, None] == 0, 0.0, tonne_km[:, None] * per_tonne_km)


class _Stage(NamedTuple):
    """One pass of the items through a module."""

    module: Module
    applies: NDArray[np.bool_]  # by item
    impacts: Floats  # by (item, energy or carbon)

    @property
    def known(self) -> Floats:
        return np.where(self.applies[:, None] & ~np.isnan(self.impacts), self.impacts, 0.0)


def _waste_disposal(supply: list[_Stage], end_of_life: list[_Stage], waste: Floats) -> _Stage:
    """Site waste ends its life at once. Whatever it stored is released, even if the entry declares no end of life."""
    disposal = waste[:, None] * sum(stage.known for stage in end_of_life)
    supplied = (waste / (1 + waste))[:, None] * sum(stage.known for stage in supply)
    impacts = np.maximum(disposal, -supplied)
    return _Stage("A5", np.asarray(impacts.any(axis=1)), impacts)


def _life_cycle(uses: dict[str, Floats], entries: list[Entry], builder: Builder) -> list[_Stage]:
    """Production comes first and module D last."""
    study, method = builder.project.study, builder.method
    table, table_declared = _factor_table(entries, method)
    entry, mode = uses["entry"].astype(int), uses["mode"].astype(int)
    by_module = (table[entry] * uses["amount"][:, None, None]).swapaxes(0, 1)
    own = dict(zip((*_DECLARABLE, "reprocessing"), by_module, strict=True))
    declared = dict(zip(own, table_declared[entry].T, strict=True))
    bought, recovery = 1 + uses["waste"][:, None], uses["recovery"]
    per_tonne_km = table[mode, _DECLARABLE.index("A4")]
    by_lorry = (mode >= 0) & declared["A1-A3"]
    everything = np.full(len(entry), True)

    production = own["A1-A3"] * bought * uses["multiple"][:, None]
    supply = [_Stage("A1-A3", everything, production)]
    if method.construction_share is not None:
        supply.append(_Stage("A5", declared["A1-A3"], production * method.construction_share))
    else:
        own_haul = declared["A4"] & method.declared_modules & (uses["own_haul"] == 0)
        to_site = _hauled(uses["mass_t"] * uses["haul_km"], uses["haul_km"], per_tonne_km)
        supply.append(_Stage("A4", own_haul | by_lorry, np.where(own_haul[:, None], own["A4"], to_site) * bought))
        supply.append(_Stage("A5", declared["A5"] & method.declared_modules, own["A5"] * bought))
    own_waste_haul = declared["C2"] & method.declared_modules & (uses["own_recovery"] == 0)
    away_km = recovery * study.recycler_km + (1 - recovery) * study.landfill_km
    away = np.where(own_waste_haul[:, None], own["C2"], _hauled(uses["mass_t"] * away_km, away_km, per_tonne_km))
    end_of_life = [
        _Stage("C2", own_waste_haul | by_lorry, away),
        _Stage("C3", declared["C3"], own["C3"]),
        _Stage("C4", declared["C4"], own["C4"]),
    ]
    recycled = recovery[:, None] * (own["reprocessing"] - own["A1-A3"])
    beyond = _Stage("D", declared["D"] | declared["reprocessing"], np.where(declared["D"][:, None], own["D"], recycled))
    return [*supply, _waste_disposal(supply, end_of_life, uses["waste"]), *end_of_life, beyond]


def add_items(builder: Builder, holdings: list[Holding]) -> None:
    gatherer, first_line = _Gatherer(builder), len(builder.lines)
    for held in holdings:
        if isinstance(record := held.record, Item):
            for item in _flattened(record, builder.entries) if record.parts else (record,):
                gatherer.add(item, held.status, held.share)
                builder.origins.append(held)
    if len(builder.lines) == first_line:
        return
    uses = gatherer.columns()
    stages = _life_cycle(uses, [builder.entries[key] if key else _NO_ENTRY for key in gatherer.entries], builder)
    line, quantity, price = np.arange(first_line, len(builder.lines)), uses["quantity"], uses["price"]
    present = quantity > 0
    new, removed = present & (uses["status"] == _STATUS["new"]), present & (uses["status"] == _STATUS["removed"])
    kept = present & ~removed
    start, end, yearly = (builder.timing_index(timing) for timing in (AT_START, AT_END, YEARLY))

    production, beyond = stages[0].impacts, stages[-1]
    # Unknown only where production is: other gaps are named under their own module.
    replacement = production + sum(stage.known for stage in stages[1:-1])
    for module, has, impacts in stages:
        if module.startswith("A"):
            builder.add_block(new & has, line, module, start, quantity, impacts, price if module == "A1-A3" else 0.0)
        else:
            builder.add_block(present & has, line, module, np.where(removed, start, end), quantity, impacts)
    # What is stripped out has an end of life even if nothing says what it is made of.
    builder.add_block(removed & np.isnan(production).all(axis=1), line, "C4", start, quantity, math.nan)

    renewed = kept & (uses["renewal"] >= 0)
    builder.add_block(renewed, line, "B4", uses["renewal"], quantity, replacement, price)
    builder.add_block(renewed & beyond.applies, line, "D", uses["renewal"], quantity, beyond.impacts)
    # Scrapping a part with life left throws its residual value away, so an unknown price must show here too.
    valued = (price > 0) | (np.isnan(price) & (uses["part_worn"] > 0) & (builder.project.money is not None))
    builder.add_block(renewed & valued, line, "residual", uses["residual"], quantity, cost=price)
    upkeep_share = uses["upkeep_share"][:, None]
    upkeep = np.where(upkeep_share > 0, np.maximum(production, 0.0) * upkeep_share, 0.0)  # a repair stores no carbon
    builder.add_block(
        kept & ((uses["upkeep_share"] > 0) | (uses["upkeep_cost"] > 0)),
        line,
        "B2",
        yearly,
        quantity,
        upkeep,
        uses["upkeep_cost"],
    )
