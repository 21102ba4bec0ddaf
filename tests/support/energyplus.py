"""Runs real EnergyPlus, in a process of its own."""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from support.shared import shared

# Timed inside the process, so that loading the library is not held against EnergyPlus.
_RUN = """
import sys, time
from pyenergyplus.api import EnergyPlusAPI
api = EnergyPlusAPI()
state = api.state_manager.new_state()
api.runtime.set_console_output_status(state, False)
start = time.perf_counter()
status = api.runtime.run_energyplus(state, sys.argv[1:])
print(time.perf_counter() - start)
sys.exit(status)
"""


def run(folder, idf_text, weather):
    """Returns the seconds that the run took."""
    idf = Path(folder) / "in.idf"
    idf.write_text(idf_text, encoding="utf-8")
    command = [sys.executable, "-c", _RUN, "-w", str(weather), "-d", str(folder), str(idf)]
    return float(subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()[-1])


def run_case_900(folder, more_input=""):
    idf_text = shared("reference", "bestest", "case900.idf").read_text(encoding="utf-8") + more_input
    return run(folder, idf_text, shared("data", "weather", "725650TYCST.epw"))


def seconds_for_one_run_of_900():
    with tempfile.TemporaryDirectory() as folder:
        return run_case_900(folder)


def seconds_for_case_900():
    return statistics.median(seconds_for_one_run_of_900() for _ in range(3))


def yearly_kwh(idf_text, weather):
    """Heating and cooling, and the seconds that the run took."""
    with tempfile.TemporaryDirectory() as folder:
        seconds = run(folder, idf_text, weather)
        rows = [line.split(",") for line in (Path(folder) / "eplusout.eso").read_text().splitlines()]
    codes = [{row[0] for row in rows if f"Sensible {use} Energy" in row[-1]} for use in ("Heating", "Cooling")]
    return [sum(float(row[1]) for row in rows if len(row) == 2 and row[0] in own) / 3.6e6 for own in codes], seconds
