"""What is missing, in sentences for the verdict and the checks."""

import itertools
from collections.abc import Callable, Iterator

from retrofit_lca.assessment.finding import Finding
from retrofit_lca.assessment.omissions import Omission, named
from retrofit_lca.assessment.totals import CaseTotals
from retrofit_lca.model.language import listed, number, tr, tr_noop
from retrofit_lca.model.words import Indicator, noun

_INCOMPLETE = tr_noop("Not ranked in {indicator}: {schemes}. Missing: {things}.")
_UNDERSTATED = tr_noop("Better in {indicator} than shown: {schemes}. Missing: {things}.")
_FAVOURED = tr_noop("Somewhat worse in {indicator} than shown: {schemes}. Missing: {things}.")
ACCEPTED = tr_noop("Accepted as negligible in {indicator}: {things}.")
_FOOTPRINT = tr_noop("The {indicator} total of {schemes} leaves out {things}.")


def _template(omission: Omission, case: int) -> str:
    if omission.accepted or not case:
        return ACCEPTED if omission.accepted else _FOOTPRINT
    return _INCOMPLETE if omission.blocks else _FAVOURED if omission.favours else _UNDERSTATED


def _sentences(
    indicator: Indicator, found: dict[int, list[Omission]], name_of: Callable[[int], str], most: int
) -> list[str]:
    """One for each effect. Of an incomplete scheme, only what makes it so is said."""
    groups: dict[str, dict[int, list[Omission]]] = {
        template: {} for template in (_INCOMPLETE, _UNDERSTATED, _FAVOURED, _FOOTPRINT, ACCEPTED)
    }
    for case, omissions in found.items():
        incomplete = case and any(each.blocks for each in omissions)
        for omission in (each for each in omissions if each.blocks or each.accepted or not incomplete):
            groups[_template(omission, case)].setdefault(case, []).append(omission)
    return [
        tr(
            template,
            indicator=noun(indicator),
            schemes=listed([name_of(case) for case in by_case], most),
            things=named([each for omissions in by_case.values() for each in omissions], most),
        )
        for template, by_case in groups.items()
        if by_case
    ]


def omission_notes(totals: CaseTotals, indicator: Indicator, years: float) -> list[str]:
    """Over all the schemes; with none, of the one case."""
    cases = range(1, len(totals.cases)) or range(1)
    found = {case: totals.omissions(case, indicator, years) for case in cases}
    return _sentences(indicator, found, lambda case: totals.cases[case].name, most=3)


def omission_findings(totals: CaseTotals) -> Iterator[Finding]:
    """For each case apart. What holds in some periods only says in which."""
    periods_of: dict[str, list[float]] = {}
    for case, indicator, years in itertools.product(range(len(totals.cases)), totals.indicators, totals.periods_years):
        found = {case: totals.omissions(case, indicator, years)}
        for text in _sentences(indicator, found, lambda each: totals.cases[each].name, most=8):
            periods_of.setdefault(text, []).append(years)
    for text, periods in periods_of.items():
        some = listed([number(years) for years in sorted(set(periods))], 8)
        everywhere = set(periods) == set(totals.periods_years)
        yield Finding("missing", text if everywhere else tr("Over {years} years: {text}", years=some, text=text))
