"""The answer in words."""

import math
from collections.abc import Mapping

from retrofit_lca.assessment.amounts import amount_text
from retrofit_lca.assessment.comparison import Comparison
from retrofit_lca.assessment.omission_notes import omission_notes
from retrofit_lca.assessment.outcomes import Outcome
from retrofit_lca.model.language import fixed, listed, number, tr
from retrofit_lca.model.words import Indicator, word

TOO_CLOSE_RATIO = 0.4  # a rival whose chance of being best is this share of the leader's is too close to call
SURE_ENOUGH = 0.9
Chances = Mapping[str, tuple[float, float]]  # scheme: (chance of being feasible, chance of being best)


def percent(share: float) -> str:
    """Never rounds up to certainty or down to impossibility."""
    return ">99%" if 0.99 < share < 1 else "<1%" if 0 < share < 0.01 else f"{share:.0%}"


def break_even_text(years: float | None) -> str:
    return tr("never") if years is None else fixed(years, 1)


def _breaks_even(outcome: Outcome) -> str:
    if outcome.break_even_years is None:
        return tr("That rests on its residual value: in cash it never pays back.")
    year = math.ceil(round(outcome.break_even_years, 6))
    text = tr("It breaks even in year {year}.", year=year) if year else tr("It is ahead from the start.")
    if outcome.relapse_years is not None:
        text += " " + tr("It falls below zero again after year {year}.", year=number(outcome.relapse_years))
    return text


def headline(comparison: Comparison, indicator: Indicator, years: float) -> str:
    project, period = comparison.project, number(years)
    if indicator not in comparison.indicators:
        return tr("There are no figures for this yet.")
    if not project.schemes:
        total = comparison.total(0, years, indicator)
        if not total:
            return tr("Describe the existing building, then add a scheme to compare with it.")
        return tr(
            "{case} comes to {amount} over {years} years.",
            case=project.existing.name,
            amount=amount_text(project, indicator, total),
            years=period,
        )
    if best := comparison.best(years, indicator):
        values = {"scheme": best.scheme, "years": period, "amount": amount_text(project, indicator, best.net)}
        lead = (
            tr("{scheme} saves most over {years} years: {amount}.", **values)
            if len(project.schemes) > 1
            else tr("{scheme} saves {amount} over {years} years.", **values)
        )
        return f"{lead} {_breaks_even(best)}"
    outcomes = comparison.outcomes_at(years, indicator)
    if not any(outcome.added or outcome.avoided for outcome in outcomes):
        return tr("No scheme differs from the existing case yet.")
    lead = tr("No scheme repays what it takes within {years} years.", years=period)
    if later := [
        (outcome.break_even_years, outcome.scheme) for outcome in outcomes if (outcome.break_even_years or 0) >= years
    ]:
        when, scheme = min(later, key=lambda pair: pair[0] or 0)
        return (
            lead
            + " "
            + tr("{scheme} is the first to break even, in year {year}.", scheme=scheme, year=math.ceil(when or 0))
        )
    return lead


def _disagreement(comparison: Comparison, years: float) -> list[str]:
    winners = {indicator: comparison.best(years, indicator) for indicator in comparison.indicators}
    names = {indicator: best.scheme if best else tr("doing nothing") for indicator, best in winners.items()}
    if len(set(names.values())) < 2:
        return []
    return [
        " ".join(
            tr("{indicator} favours {scheme}.", indicator=word(indicator), scheme=name)
            for indicator, name in names.items()
        )
    ]


def _confidence(chances: Chances, best: Outcome | None) -> list[str]:
    if best is None or best.scheme not in chances:
        return []
    feasible, wins = chances[best.scheme]
    rivals = [
        name
        for name, (_, chance) in chances.items()
        if name == best.scheme or (chance and chance >= TOO_CLOSE_RATIO * wins)
    ]
    said = []
    if len(rivals) > 1:
        said.append(tr("{schemes} are too close to call.", schemes=listed(rivals)))
    elif len(chances) > 1:
        said.append(tr("It is the best in {chance} of the draws.", chance=percent(wins)))
    if feasible < SURE_ENOUGH or len(chances) == 1:
        said.append(tr("{scheme} repays in {chance} of the draws.", scheme=best.scheme, chance=percent(feasible)))
    return said


def _no_operation(comparison: Comparison, indicator: Indicator, years: float) -> list[str]:
    """Without this, a bill imported on its own would read as a verdict against every scheme."""
    outcomes = comparison.outcomes_at(years, indicator) if comparison.project.schemes else []
    has_loads = any(flow.kwh for case in comparison.cases for flow in case.flows)
    if has_loads or any(each.avoided for each in outcomes) or not any(each.added for each in outcomes):
        return []
    return [tr("No loads are given yet, so nothing is avoided. Add them under Schemes, Plant and loads.")]


def qualifications(
    comparison: Comparison, indicator: Indicator, years: float, chances: Chances | None = None
) -> list[str]:
    """What a reader must know beside the headline."""
    if indicator not in comparison.indicators:
        return []
    return [
        *_no_operation(comparison, indicator, years),
        *_confidence(chances or {}, comparison.best(years, indicator)),
        *_disagreement(comparison, years),
        *omission_notes(comparison, indicator, years),
    ]


def calibration_notes(comparison: Comparison) -> list[str]:
    return [
        tr(
            "{use} is calibrated to the existing case's own figure: the model's load is multiplied by {factor} in "
            "every case.",
            use=word(use),
            factor=fixed(factor, 2),
        )
        for use, factor in comparison.calibration.items()
    ]
