"""Yearly loads from EnergyPlus's CSV and SQLite output."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

from retrofit_lca.files.tables.numbers import parse_plain
from retrofit_lca.files.tables.table import Sheet
from retrofit_lca.model.entry import J_PER_KWH
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import number, tr

# In order of preference. Only one is summed, since they overlap.
_VARIABLES = (
    "zone ideal loads supply air total {} ",
    "zone ideal loads zone total {} ",
    "zone ideal loads supply air sensible {} ",
    "zone ideal loads zone sensible {} ",
    "zone air system sensible {} ",
    "{}:energytransfer",
    "district{}:facility",
    "district{}water:facility",
)
_FREQUENCIES = ("annual", "runperiod", "monthly", "daily", "hourly", "timestep", "zonetimestep")
_COLUMN = re.compile(r"(.*?) ?\[(\w*)\] ?\(([\w ]+?)\)(?: \w*)?")
_MOST_QUERY_STEPS = 2_000_000_000


class Series(NamedTuple):
    key: int  # a column, or a dictionary index
    name: str
    unit: str
    frequency: str


class YearlyLoads(NamedTuple):
    """Useful energy; None where the file does not give it."""

    name: str
    heating_kwh: float | None
    cooling_kwh: float | None
    note: str = ""


def _chosen(available: list[Series], use: str) -> list[Series]:
    """Every zone's series of the best variable, at one frequency."""
    for variable in _VARIABLES:
        for frequency in _FREQUENCIES:
            for unit in ("J", "W") if frequency == "hourly" else ("J",):
                wanted = re.compile(rf"(.*:)?{variable.format(use)}(energy|rate)?")
                if found := [
                    each
                    for each in available
                    if (each.unit.upper(), each.frequency.lower().replace(" ", "")) == (unit, frequency)
                    and wanted.fullmatch(each.name.lower())
                ]:
                    return found
    return []


def _loads(totals: dict[str, list[tuple[Series, float]]]) -> YearlyLoads:
    if not any(totals.values()):
        raise InputError(
            tr(
                "It holds no heating or cooling load. Ask EnergyPlus for “Zone Air System Sensible Heating Energy” "
                "and its cooling twin."
            )
        )
    heating, cooling = (
        sum(total / (1000 if series.unit == "W" else J_PER_KWH) for series, total in found) if found else None
        for found in totals.values()
    )
    names = dict.fromkeys(
        series.name.split(":", 1)[-1] if " " in series.name else series.name
        for found in totals.values()
        for series, _ in found
    )
    return YearlyLoads("", heating, cooling, "EnergyPlus: " + "; ".join(names))


def _short_year(days: float) -> InputError:
    return InputError(tr("The run covers {days} days; a whole year is needed.", days=number(days)))


def header_row(sheet: Sheet) -> int:
    return sheet.find_header(lambda cells: "date/time" in map(str.lower, cells) and any(map(_COLUMN.fullmatch, cells)))


def _run_period(sheet: Sheet, header: int) -> list[int]:
    """The rows of the last year, which leaves out the design days before it."""
    column = [text.lower() for text in sheet.texts(header)].index("date/time")
    rows = [row for row in range(header + 1, len(sheet.rows)) if sheet.rows[row][column] is not None]
    stamps = [sheet.text(row, column).lower().split()[0] for row in rows]
    if stamps and stamps[-1].startswith("simdays="):
        if (days := parse_plain(stamps[-1].removeprefix("simdays=")) or 0) not in (365, 366):
            raise _short_year(days)
        return rows[-1:]
    starts = [
        index
        for index, stamp in enumerate(stamps)
        if stamp in ("01/01", "january") and stamps[index - 1 : index] != [stamp]
    ]
    days = len(set(stamps[starts[-1] :])) if starts else len(set(stamps))
    if not starts or days not in ((12,) if stamps[-1] == "december" else (365, 366)):
        raise _short_year(days)
    return rows[starts[-1] :]


def read_csv_output(sheet: Sheet, decimal_mark: str | None = None) -> YearlyLoads:
    header = header_row(sheet)
    available = [
        Series(column, *found.groups())
        for column, text in enumerate(sheet.texts(header))
        if (found := _COLUMN.fullmatch(text))
    ]
    rows = _run_period(sheet, header)

    def total(series: Series) -> float:
        mark, values = sheet.decimal_marks([series.key], header, decimal_mark)[series.key], []
        for row in rows:
            with sheet.at(row, series.key):
                values.append(parse_plain(sheet.rows[row][series.key], mark))
        reported = [value for value in values if value is not None]
        if len(reported) < {"hourly": 8760, "daily": 365, "monthly": 12}.get(series.frequency.lower(), 1):
            raise InputError(
                tr("The column has only {count} values, too few for a year.", count=number(len(reported))),
                sheet.place(header, series.key),
            )
        return sum(reported)

    return _loads(
        {use: [(series, total(series)) for series in _chosen(available, use)] for use in ("heating", "cooling")}
    )


_IN_RUN_PERIOD = """
    FROM ReportData JOIN Time USING (TimeIndex)
    WHERE ReportDataDictionaryIndex = ? AND NOT COALESCE(WarmupFlag, 0) AND (
        EnvironmentPeriodIndex IS NULL
        OR EnvironmentPeriodIndex = (
            SELECT MAX(EnvironmentPeriodIndex) FROM EnvironmentPeriods WHERE EnvironmentType = 3
        )
    )
"""


def read_sqlite_output(path: Path) -> YearlyLoads:
    try:
        with closing(sqlite3.connect(path.resolve().as_uri() + "?mode=ro&immutable=1", uri=True)) as database:
            database.set_progress_handler(lambda: 1, _MOST_QUERY_STEPS)
            listing = database.execute(
                "SELECT ReportDataDictionaryIndex, Name, Units, ReportingFrequency FROM ReportDataDictionary LIMIT "
                "100000"
            )
            available = [Series(key, str(name), str(unit), str(frequency)) for key, name, unit, frequency in listing]

            def total(series: Series) -> float:
                value, minutes = database.execute(
                    f"SELECT TOTAL(Value), TOTAL(Interval) {_IN_RUN_PERIOD}", (series.key,)
                ).fetchone()
                if round(minutes / 1440) not in (365, 366) and not (series.frequency == "Annual" and value):
                    raise _short_year(minutes / 1440)
                return float(value)

            return _loads(
                {use: [(series, total(series)) for series in _chosen(available, use)] for use in ("heating", "cooling")}
            )
    except sqlite3.Error as error:
        raise InputError(tr("This is not whole EnergyPlus output ({reason}).", reason=error)) from error
