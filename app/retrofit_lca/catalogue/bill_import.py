"""Matches a bill's rows to the catalogue and puts them into a project."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from retrofit_lca.catalogue.store import Catalogue
from retrofit_lca.files.bills.bill import Bill, BillRow
from retrofit_lca.model.editing import case_named, with_case
from retrofit_lca.model.entry import PRODUCTS, Entry, Unit
from retrofit_lca.model.errors import InputError, Progress, no_progress
from retrofit_lca.model.language import listed, tr
from retrofit_lca.model.names import folded, strong_match
from retrofit_lca.model.project import Project, Scheme
from retrofit_lca.model.records import Item
from retrofit_lca.model.units import convertible
from retrofit_lca.model.validation import explained

Key = tuple[str, Unit]  # a name and its unit
_EXISTING = re.compile(r"exist|bestand|\bist\b|baseline|before|as.is|现状|原始|改造前")


@dataclass
class Match:
    entry: Entry | None  # None leaves the rows in the project, uncounted
    suggestions: list[Entry]


def thickness_in(name: str) -> float | None:
    """The one thickness that a name states, as in "EPS 120 mm"."""
    found = re.findall(r"(?<![\d.,x×*])(\d{1,3}(?:[.,]\d)?) ?(mm|cm)(?![a-z²2])(?! ?[x×*])", folded(name))
    return (
        (float(found[0][0].replace(",", ".")) / (1000 if found[0][1] == "mm" else 100) or None)
        if len(found) == 1
        else None
    )


def fits(name: str, unit: Unit, entry: Entry) -> bool:
    return entry.kind in PRODUCTS and convertible(unit, entry, thickness_in(name) if unit == "m2" else None)


def match_bill(bill: Bill, catalogue: Catalogue, progress: Progress = no_progress) -> dict[Key, Match]:
    """A remembered or strong match is taken, if its unit converts. The rest are left to the user."""
    index, remembered = catalogue.name_index(), catalogue.remembered_matches()
    keys = list(dict.fromkeys((row.name, row.unit) for row in bill.rows))
    ranked = []
    for done, (name, _) in enumerate(keys):
        suggestions = index.suggest(re.sub(r"\d+(?:[.,]\d)? ?[mc]m\b", " ", name)) if thickness_in(name) else []
        suggestions = max(suggestions, index.suggest(name), key=lambda found: found[0].score if found else 0)
        ranked.append(
            (remembered.get(folded(name)) or strong_match(suggestions), [each.entry_id for each in suggestions])
        )
        if done % 500 == 0:
            progress(done / len(keys))
    entries = catalogue.several(list({key for taken, others in ranked for key in (taken, *others) if key}))
    matched = {}
    for (name, unit), (taken, others) in zip(keys, ranked, strict=True):
        entry = entries.get(taken or "")
        matched[name, unit] = Match(
            entry if entry and fits(name, unit, entry) else None, [entries[key] for key in others if key in entries]
        )
    return matched


def _item(row: BillRow, matches: Mapping[Key, Match], quantity: float | None = None) -> Item:
    entry = matches[row.name, row.unit].entry
    return Item(
        name=row.name,
        element=row.element,
        quantity=row.quantity if quantity is None else quantity,
        unit=row.unit,
        entry=entry.id if entry else None,
        thickness_m=thickness_in(row.name) if row.unit == "m2" else None,
        system="hvac" if entry and entry.kind == "equipment" else "envelope",
    )


def _side_by_side(project: Project, bill: Bill, matches: Mapping[Key, Match], entries: dict[str, Entry]) -> Project:
    """Each column is a whole building, so a scheme is its difference from the existing one."""
    base = next((label for label in bill.schemes if _EXISTING.search(folded(label))), None)
    by_scheme: dict[str, dict[int, BillRow]] = defaultdict(dict)
    for row in bill.rows:
        by_scheme[row.scheme][row.row] = row
    existing_items = {number: _item(row, matches) for number, row in by_scheme[base or ""].items()}
    project = with_case(
        project, project.existing.name, entries, items=(*project.existing.items, *existing_items.values())
    )
    for label in bill.schemes:
        if label != base:
            rows, scheme = by_scheme[label], case_named(project, label)
            was = {
                number: item.quantity
                for number, item in existing_items.items()
                if number not in rows or rows[number].unit == item.unit
            }
            added = [
                _item(row, matches, row.quantity - was.get(number, 0.0))
                for number, row in rows.items()
                if row.quantity > was.get(number, 0.0)
            ]
            kept = {number: rows[number].quantity for number in was if number in rows}
            removed = {
                item.id: 1 - kept.get(number, 0.0) / item.quantity
                for number, item in existing_items.items()
                if kept.get(number, 0.0) < item.quantity
            }
            if isinstance(scheme, Scheme):
                project = with_case(project, label, removed=scheme.removed | removed)
            project = with_case(project, label, items=(*scheme.items, *added))
    return project


def with_bill(project: Project, bill: Bill, matches: Mapping[Key, Match], case_name: str | None) -> Project:
    """Adds the rows to one case; with no case named, a sheet's columns become the existing case and schemes."""
    entries = {match.entry.id: match.entry for match in matches.values() if match.entry}
    with explained():
        if case_name is None:
            return _side_by_side(project, bill, matches, entries)
        if bill.schemes and case_name not in bill.schemes:
            raise InputError(
                tr(
                    "The sheet has a column for each of {names}. Name one of them, or name no scheme to import them "
                    "all.",
                    names=listed(bill.schemes, 20),
                )
            )
        items = [_item(row, matches) for row in bill.rows if row.scheme in ("", case_name)]
        return with_case(project, case_name, entries, items=(*case_named(project, case_name).items, *items))
