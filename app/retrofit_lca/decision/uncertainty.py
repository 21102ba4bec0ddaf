"""Seeded Monte Carlo on the ledger's own sums. A driver takes the same draw in every case that it touches."""

import hashlib
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.inventory.activities import BUCKET, IS_COUNTED, Line
from retrofit_lca.inventory.timing import CARBON, COST, Timing, occurrences, weights, worth
from retrofit_lca.model.choices import Ranges
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.language import tr, tr_noop
from retrofit_lca.model.words import INDICATORS, Indicator, word

_LIFE_STEPS = 10  # each side of the stated life
_GRID_RAMP_YEARS = 30
_BAND_DRAWS = 1000
_TAIL = 1 - 0.1**0.5  # the 95th percentile of the unit triangle


class Driver(NamedTuple):
    key: str
    template: str  # of its label
    subject: str
    spread: float

    @property
    def label(self) -> str:
        return tr(self.template, name=self.subject)


class _Term(NamedTuple):
    """Activities that move together."""

    timing: Timing
    is_residual: bool
    factor: Driver
    price: Driver
    life: Driver | None
    grid: Driver | None
    loads: tuple[tuple[Driver, float], ...]  # each driver, and the share of the load that it moves


class Bar(NamedTuple):
    label: str
    low: float
    high: float


Draws = Callable[[Driver], Floats]  # from -1 to 1


@lru_cache(maxsize=128)
def stratified(key: str, seed: int, count: int) -> Floats:
    """A Latin-hypercube column of the unit triangle. Seeding by name keeps it when schemes come and go."""
    name_seed = int.from_bytes(hashlib.sha256(key.encode()).digest()[:4], "big")
    quantiles = (np.random.RandomState([seed, name_seed]).permutation(count) + 0.5) / count
    return np.sign(quantiles - 0.5) * (1 - np.sqrt(2 * np.minimum(quantiles, 1 - quantiles)))


class Uncertainty:
    """Draws of each scheme's net saving. `rows()` tabulates their percentiles and chances."""

    def __init__(self, comparison: Comparison) -> None:
        self.comparison, self.ranges = comparison, comparison.project.ranges or Ranges()
        self._own_spread = {each.entry: each.spread for each in self.ranges.entries}
        self._terms = self._gather()
        self.net = self._net(
            self._sampled(self.ranges.draws), self.ranges.draws, comparison.periods_years
        )  # by (value, scheme, period, draw)

    def _sampled(self, count: int) -> Draws:
        return lambda driver: stratified(driver.key, self.ranges.seed, count)

    def _load_drivers(self, line: Line, case_name: str) -> tuple[tuple[Driver, float], ...]:
        if line.use not in ("heating", "cooling") or not line.load_kwh > 0:
            return ()
        ranges, cases, use = self.ranges, self.comparison.cases, line.use
        loads = [
            next((flow.load_kwh for flow in case.flows if flow.use == use and flow.load_kwh > 0), line.load_kwh)
            for case in cases
        ]
        metered = any(
            service.use == use and service.metered_kwh is not None
            for service in self.comparison.project.existing.services
        )
        twin = next(
            (case.name for case, load in zip(cases, loads, strict=True) if load == line.load_kwh), case_name
        )  # equal loads share a draw
        return (
            (Driver(f"load {use}", tr_noop("{name}: all loads"), word(use), ranges.loads), 1.0),
            (
                Driver(
                    f"uninsulated {use}",
                    tr_noop("{name}: the uninsulated load"),
                    word(use),
                    0.0 if metered else ranges.uninsulated_load,
                ),
                1 - min(loads) / line.load_kwh,
            ),
            (
                Driver(f"saving {twin}", tr_noop("{name}: the saving"), twin, ranges.savings),
                1 - loads[0] / line.load_kwh,
            ),
        )

    def _term(self, line: Line, timing: Timing, bucket: int, case_name: str) -> _Term:
        ranges, entry = self.ranges, line.entry
        key, name = (entry.id, entry.label) if entry else (line.item, line.item)
        by_kind = {"equipment": ranges.plant_factors, "carrier": ranges.carrier_factors}.get(
            entry.kind if entry else "", ranges.material_factors
        )
        running = bucket in (BUCKET["B6"], BUCKET["B7"])
        on_grid = entry is not None and entry.category == "Electricity" and timing.kind == "yearly"
        return _Term(
            timing,
            bucket == BUCKET["residual"],
            Driver(f"factor {key}", tr_noop("{name}: factor"), name, self._own_spread.get(key, by_kind)),
            Driver(
                f"price {key}", tr_noop("{name}: price"), name, ranges.energy_prices if running else ranges.first_costs
            ),
            Driver(f"life {key}", tr_noop("{name}: service life"), name, ranges.service_lives) if timing.life else None,
            Driver(f"grid {key}", tr_noop("{name}: future carbon"), name, ranges.grid_path) if on_grid else None,
            self._load_drivers(line, case_name),
        )

    def _gather(self) -> dict[_Term, Floats]:
        """For each term, the existing case less each scheme, by (scheme, value). What all share drops out."""
        cases = self.comparison.cases
        sums: dict[_Term, Floats] = defaultdict(lambda: np.zeros((len(cases), len(INDICATORS))))
        for number, case in enumerate(cases):
            table = case.activities
            values = np.nan_to_num(table.values[:, : len(INDICATORS)])
            for row in np.flatnonzero(values.any(axis=1) & IS_COUNTED[table.bucket]):
                sums[
                    self._term(
                        table.lines[table.line[row]], table.timings[table.timing[row]], table.bucket[row], case.name
                    )
                ][number] += values[row]
        differences = {
            term: np.where(np.isclose(own[0], own[1:], rtol=1e-12, atol=0), 0.0, own[0] - own[1:])
            for term, own in sums.items()
        }
        return {term: difference for term, difference in differences.items() if difference.any()}

    def _weights(self, term: _Term, value: int, draws: Draws, periods: tuple[float, ...]) -> Floats:
        """By (period, draw), or with one column where no draw changes them."""
        timing, rules = term.timing, self.comparison.rules
        if term.life and term.life.spread:
            stretches = 1 + term.life.spread * np.linspace(-1, 1, 2 * _LIFE_STEPS + 1)
            table = np.array(
                [
                    weights(timing._replace(first=timing.first * stretch, life=timing.life * stretch), periods, rules)[
                        :, value
                    ]
                    for stretch in stretches
                ]
            )
            return table.T[:, np.rint((draws(term.life) + 1) * _LIFE_STEPS).astype(int)]
        stated = weights(timing, periods, rules)[:, value, None]
        if term.grid and value == CARBON:
            years, counts = occurrences(timing, np.array(periods), rules)
            drift = ((counts * worth(years, rules))[..., CARBON] * np.minimum(1, years / _GRID_RAMP_YEARS)).sum(axis=1)
            return stated + drift[:, None] * term.grid.spread * draws(term.grid)
        return stated

    def _net(self, draws: Draws, count: int, periods: tuple[float, ...], with_residual: bool = True) -> Floats:
        net = np.zeros((len(INDICATORS), len(self.comparison.cases) - 1, len(periods), count))
        for term, difference in self._terms.items():
            load = np.maximum(0.0, 1 + sum(driver.spread * share * draws(driver) for driver, share in term.loads))
            for value in (
                np.flatnonzero(difference.any(axis=0)).tolist() if with_residual or not term.is_residual else ()
            ):
                driver = term.price if value == COST else term.factor
                moved = self._weights(term, value, draws, periods) * (load * (1 + driver.spread * draws(driver)))
                for scheme in np.flatnonzero(difference[:, value]):
                    net[value, scheme] += difference[scheme, value] * moved
        return net

    def _at(self, indicator: Indicator, years: float) -> Floats:
        return self.net[INDICATORS.index(indicator), :, self.comparison.periods_years.index(years)]

    def percentiles(self, indicator: Indicator, years: float) -> Floats:
        """The 5th, 50th and 95th of net saving, by (scheme, percentile)."""
        return np.percentile(self._at(indicator, years), (5, 50, 95), axis=1).T

    def chances(self, indicator: Indicator, years: float) -> dict[str, tuple[float, float]]:
        """By scheme: the share of draws in which it is feasible, and in which it is the best."""
        net = self._at(indicator, years)
        feasible, leader = net > 0, net.argmax(axis=0) if len(net) else 0
        return {
            case.name: (float(feasible[scheme].mean()), float((feasible[scheme] & (leader == scheme)).mean()))
            for scheme, case in enumerate(self.comparison.cases[1:])
        }

    @cached_property
    def _bands(self) -> tuple[Floats, Floats]:
        years = np.unique(np.concatenate((np.arange(0.0, 51), np.arange(50.0, 101, 5))))
        count = min(_BAND_DRAWS, self.ranges.draws)
        return years, np.percentile(
            self._net(self._sampled(count), count, tuple(years.tolist()), with_residual=False), (5, 95), axis=-1
        )

    def band(self, indicator: Indicator) -> tuple[Floats, Floats, Floats]:
        """Years, and the 5th and 95th percentile of each scheme's break-even curve."""
        years, (low, high) = self._bands
        return years, low[INDICATORS.index(indicator)], high[INDICATORS.index(indicator)]

    def tornado(self, scheme: int, indicator: Indicator, years: float, most: int = 10) -> list[Bar]:
        """Net saving with one driver at its 5th and its 95th percentile, widest first. Schemes count from 0."""
        value = INDICATORS.index(indicator)
        heaviest = sorted(
            (term for term, difference in self._terms.items() if difference[scheme, value]),
            key=lambda term: (
                -abs(self._terms[term][scheme, value] * weights(term.timing, (years,), self.comparison.rules)[0, value])
            ),
        )[:200]
        drivers = list(
            {
                driver.key: driver
                for term in heaviest
                for driver in (term.factor, term.price, term.life, term.grid, *dict(term.loads))
                if driver and driver.spread
            }.values()
        )
        keys = np.repeat([driver.key for driver in drivers], 2)
        swings = np.tile((-_TAIL, _TAIL), len(drivers))
        net = self._net(lambda driver: swings * (keys == driver.key), len(swings), (years,))[value, scheme, 0].reshape(
            -1, 2
        )
        bars = [
            Bar(driver.label, *sorted(pair))
            for driver, pair in zip(drivers, net.tolist(), strict=True)
            if pair[0] != pair[1]
        ]
        return sorted(bars, key=lambda bar: bar.low - bar.high)[:most]

    def rows(self) -> list[list[Any]]:
        """A header and a row for each scheme, period and indicator, as the command line writes them."""
        comparison = self.comparison
        rows: list[list[Any]] = [
            ["scheme", "years", "indicator", "p05", "p50", "p95", "chance_feasible", "chance_best"]
        ]
        for indicator in comparison.indicators:
            by_period = {
                years: (self.percentiles(indicator, years).tolist(), self.chances(indicator, years))
                for years in comparison.periods_years
            }
            rows += [
                [case.name, years, indicator, *spread[scheme], *chances[case.name]]
                for scheme, case in enumerate(comparison.cases[1:])
                for years, (spread, chances) in by_period.items()
            ]
        return rows
