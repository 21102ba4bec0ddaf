"""Tries combinations of options, all of them or a seeded selection, and finds the Pareto front."""

import itertools
import math
import random
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from retrofit_lca.decision.candidates import FIGURE, Combination, Evaluator
from retrofit_lca.decision.pareto import on_front
from retrofit_lca.inventory.timing import COST
from retrofit_lca.model.climate import Floats
from retrofit_lca.model.editing import unused_name
from retrofit_lca.model.errors import InputError, Progress, no_progress
from retrofit_lca.model.language import listed, number, tr
from retrofit_lca.model.project import Project, Scheme

_RANDOM_START_SHARE = 0.15
_GENERATIONS = 30


@dataclass(frozen=True)
class Limit:
    """`values` may not pass `bound`, which is a least where `sign` is -1."""

    name: str
    unit: str
    bound: float
    values: Floats
    sign: int = 1

    @property
    def excess(self) -> Floats:
        return np.maximum(0.0, self.sign * (self.values - self.bound) / (abs(self.bound) or 1.0) - 1e-9)


def budget_and_saving(project: Project, settings: Any, first_cost: Floats, saving_kwh: Floats) -> list[Limit]:
    limits = [] if settings.budget is None else [Limit(tr("Budget"), project.currency, settings.budget, first_cost)]
    return (
        limits
        if settings.least_saving_kwh is None
        else [*limits, Limit(tr("Least saving"), "kWh/a", settings.least_saving_kwh, saving_kwh, -1)]
    )


def binding_limits(limits: list[Limit]) -> str:
    """For when nothing meets them all: each limit whose easing alone would help, and by how much."""
    said = []
    for limit in limits:
        others_met = np.all(
            [other.excess == 0 for other in limits if other is not limit] or [np.full(len(limit.values), True)], axis=0
        )
        if others_met.any():
            nearest = limit.sign * (limit.sign * limit.values[others_met]).min()
            said.append(
                tr(
                    "“{limit}” binds: it is {bound} {unit}, and the nearest combination within the other limits has "
                    "{nearest}.",
                    limit=limit.name,
                    bound=number(limit.bound),
                    unit=limit.unit,
                    nearest=number(nearest),
                )
            )
    hopeless = [limit.name for limit in limits if limit.excess.min() > 0] or [limit.name for limit in limits]
    return " ".join(
        [tr("Nothing meets the limits."), *(said or [tr("Several bind at once: {limits}.", limits=listed(hopeless))])]
    )


class SearchResult:
    """The combinations tried. `rows()` tabulates them, `pareto` marks the front, and `scheme(row)` adopts one."""

    def __init__(self, evaluator: Evaluator, combinations: list[Combination], figures: Floats) -> None:
        project, settings = evaluator.project, evaluator.project.search
        self.project, self.evaluator, self.combinations, self.figures = project, evaluator, combinations, figures
        self.space = math.prod(map(len, evaluator.choices))
        self.approximate = len(combinations) < self.space
        self.priced = project.money is not None and not evaluator.left_out[COST]
        self.objectives = ["energy_mj", "carbon_kg", *(["cost"] if self.priced else [])]
        self.first_cost, self.saving_kwh = -self.saved("first_cost") + 0.0, self.saved("delivered_kwh")
        self.limits = budget_and_saving(project, settings, self.first_cost, self.saving_kwh)
        if settings.greatest_u_value:
            self.limits.append(
                Limit(tr("Greatest U-value"), "W/m²K", settings.greatest_u_value, self.column("u_value"))
            )
        if settings.greatest_thickness_m:
            self.limits.append(
                Limit(
                    tr("Greatest thickness"),
                    "mm",
                    1000 * settings.greatest_thickness_m,
                    1000 * self.column("thickness_m"),
                )
            )
        self.excess = sum((limit.excess for limit in self.limits), np.zeros(len(figures)))
        self.allowed: NDArray[np.bool_] = self.excess == 0
        self.pareto = np.zeros(len(figures), dtype=bool)
        self.pareto[self.allowed] = on_front(figures[self.allowed][:, [FIGURE[name] for name in self.objectives]])

    def column(self, name: str) -> Floats:
        return self.figures[:, FIGURE[name]]

    def saved(self, name: str) -> Floats:
        return self.evaluator.existing[FIGURE[name]] - self.column(name)

    def labels(self, row: int) -> list[str]:
        return [
            choices[index].label for choices, index in zip(self.evaluator.choices, self.combinations[row], strict=True)
        ]

    def scheme(self, row: int, project: Project | None = None) -> Scheme:
        """An ordinary scheme, named so that it can join `project`."""
        measures = self.evaluator.measures_of(self.combinations[row])
        name = unused_name(
            tr("Candidate #{number}", number=row + 1), (case.name for case in (project or self.project).cases)
        )
        return Scheme(name=name, description="; ".join(measure.name for measure in measures), measures=measures)

    @property
    def notes(self) -> list[str]:
        tried, space = number(len(self.combinations)), number(self.space)
        notes = [
            tr(
                "{tried} of {space} combinations were tried by a seeded heuristic, so the front is approximate.",
                tried=tried,
                space=space,
            )
            if self.approximate
            else tr("All {space} combinations were tried.", space=space)
        ]
        notes.append(
            tr(
                "{count} are on the front: none of the others is better in every respect over {years} years.",
                count=number(int(self.pareto.sum())),
                years=number(self.evaluator.years),
            )
            if self.allowed.any()
            else binding_limits(self.limits)
        )
        for value, names in self.evaluator.left_out.items():
            if names and value != COST:
                notes.append(tr("Left out for want of a figure: {names}.", names=listed(list(names), 3)))
            elif names and self.project.money:
                notes.append(
                    tr("Money is no part of the front, for want of a price for {names}.", names=listed(list(names), 3))
                )
        return list(dict.fromkeys(notes))

    def rows(self) -> list[list[Any]]:
        """A header and a row for each candidate, as the command line writes them."""
        header = [
            "candidate",
            "energy_mj",
            "carbon_kg",
            "cost",
            "pareto",
            "within_limits",
            "first_cost",
            "saving_kwh",
            "years",
        ]
        costed = self.project.money is not None
        return [
            [*header, *(group.name for group in self.project.search.groups)],
            *(
                [
                    row + 1,
                    *figures[:2],
                    figures[2] if costed else None,
                    self.pareto[row],
                    self.allowed[row],
                    self.first_cost[row] if costed else None,
                    self.saving_kwh[row],
                    self.evaluator.years,
                    *self.labels(row),
                ]
                for row, figures in enumerate(self.figures.tolist())
            ),
        ]


def _offspring(parents: list[Combination], sizes: list[int], dice: random.Random) -> Combination:
    """A parent with one choice changed, often to its neighbour in thickness, or a mix of two parents."""
    child, group, move = list(dice.choice(parents)), dice.randrange(len(sizes)), dice.random()
    if move < 0.3:
        return tuple(dice.choice(pair) for pair in zip(child, dice.choice(parents), strict=True))
    child[group] = (child[group] + dice.choice((-1, 1))) % sizes[group] if move < 0.65 else dice.randrange(sizes[group])
    return tuple(child)


def _fresh(
    count: int, parents: list[Combination], sizes: list[int], seen: set[Combination], dice: random.Random
) -> list[Combination]:
    fresh: list[Combination] = []
    misses = 0
    while len(fresh) < count:
        # Once the front's surroundings are used up, look further afield.
        child = (
            _offspring(parents, sizes, dice)
            if parents and misses < 60
            else tuple(dice.randrange(size) for size in sizes)
        )
        misses = misses + 1 if child in seen else 0
        if child not in seen:
            seen.add(child)
            fresh.append(child)
    return fresh


def _heuristic(evaluator: Evaluator, budget: int, seed: int, progress: Progress) -> SearchResult:
    """A random start, then generations bred from the front."""
    sizes, dice, seen = [len(choices) for choices in evaluator.choices], random.Random(seed), set[Combination]()
    tried: list[Combination] = []
    parents: list[Combination] = []
    figures = np.zeros((0, len(FIGURE)))

    def report(count: int, share_done: float) -> None:
        progress((len(tried) + share_done * count) / budget)

    while True:
        count = min(budget - len(tried), math.ceil(budget / _GENERATIONS if tried else budget * _RANDOM_START_SHARE))
        batch = _fresh(count, parents, sizes, seen, dice)
        figures = np.vstack((figures, evaluator.evaluate(batch, partial(report, count))))
        tried += batch
        result = SearchResult(evaluator, tried, figures)
        if len(tried) == budget:
            return result
        parents = [
            tried[row]
            for row in (np.flatnonzero(result.pareto) if result.allowed.any() else result.excess.argsort()[:10])
        ]


def search(project: Project, progress: Progress = no_progress, threads: int | None = None) -> SearchResult:
    """Simulates the combinations of `project.search`, and judges them over the study's verdict period."""
    settings = project.search
    evaluator = Evaluator(project, settings.groups, project.study.headline_years, threads)
    if not any(group.options for group in settings.groups):
        raise InputError(tr("There are no options to search. Tick some on the Search page."))
    sizes = [len(choices) for choices in evaluator.choices]
    unpriced = [
        choice.label
        for choices in evaluator.choices
        for choice in choices
        if choice.measure and (choice.measure.price is None or not project.money)
    ]
    if settings.budget is not None and unpriced:
        raise InputError(tr("A budget needs money switched on and a price for {names}.", names=listed(unpriced, 3)))
    if math.prod(sizes) > settings.most_evaluations:
        return _heuristic(evaluator, settings.most_evaluations, settings.seed, progress)
    combinations = list(itertools.product(*map(range, sizes)))
    return SearchResult(evaluator, combinations, evaluator.evaluate(combinations, progress))
