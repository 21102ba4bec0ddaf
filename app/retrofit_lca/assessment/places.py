"""Where in a project a missing figure is entered."""

from retrofit_lca.inventory.unknowns import Unknown
from retrofit_lca.model.paths import Path
from retrofit_lca.model.project import RECORD_LISTS, Case, Project, Scheme


def _case_path(case: int) -> Path:
    return ("schemes", case - 1) if case else ("existing",)


def _row_with(case: Case, record_id: str) -> Path | None:
    rows = (
        (name, row) for name in RECORD_LISTS for row, each in enumerate(getattr(case, name)) if each.id == record_id
    )
    return next(rows, None)


def _service(project: Project, case: int, subject: str) -> Path:
    """The scheme's own row if it has one, since that overrides the existing case's."""
    for number in (case, 0):
        for row, service in enumerate(project.cases[number].services):
            if subject in (service.key, service.name):
                return (*_case_path(number), "services", row)
    return ("existing", "services")


def _measure_row(scheme: Scheme, name: str) -> int:
    names = [(each.name, *(layer.name for layer in getattr(each, "layers", ()))) for each in scheme.measures]
    return max((row for row, own in enumerate(names) if name in own), default=0)


def place_of(project: Project, case: int, unknown: Unknown) -> Path:
    """The path of the entry, tariff or row that lacks it; or of the list that lacks a row."""
    if unknown.kind in ("tariff", "export_price"):
        carriers = [tariff.carrier for tariff in project.money.tariffs] if project.money else []
        return ("money", "tariffs", *([carriers.index(unknown.subject)] if unknown.subject in carriers else []))
    if unknown.kind == "plant":
        return _service(project, case, unknown.subject)
    if unknown.kind == "factor" and unknown.subject in project.entries:
        return ("entries", unknown.subject)
    if unknown.origin is None:
        return (*_case_path(case), "rebuild")
    record, holder = unknown.origin.record, case if unknown.origin.own else 0
    if unknown.kind == "module" and (entry := getattr(record, "entry", None)):
        return ("entries", entry)
    if row := _row_with(project.cases[holder], record.id):
        return (*_case_path(holder), *row)
    if holder:
        return (*_case_path(holder), "measures", _measure_row(project.schemes[holder - 1], record.name))
    assert project.building is not None
    element_id = record.id.rpartition("/")[0]
    return ("building", "elements", [element.id for element in project.building.elements].index(element_id))
