"""The projects of shared/cases/ledger, on which format 1's release was wrong."""

import pytest

from support.shared import shared


def case_file(number):
    (path,) = shared("cases", "ledger").glob(f"{number}-*.rlca")
    return path


@pytest.fixture
def table(run):
    """The rows of one indicator and period, by scheme."""

    def rows_of(number, indicator, years=30, command="compare"):
        ran = run(command, case_file(number), "--years", years, "--csv", "-")
        return {row["scheme"]: row for row in ran.rows if row["indicator"] == indicator}

    return rows_of


def column(rows, name):
    return [float(row[name]) for row in rows.values()]


def test_05_wasting_timber_adds_carbon(table):
    rows = table("05", "carbon")
    assert column(rows, "added") == pytest.approx([673, 727, 774], abs=1)
    assert {row["best"] for row in rows.values()} == {"false"}
