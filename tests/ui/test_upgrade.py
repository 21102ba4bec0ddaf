import shutil
from pathlib import Path

import pytest

from retrofit_lca.assessment.comparison import compare
from retrofit_lca.assessment.corrections import corrections_of
from retrofit_lca.files.project.file import load
from retrofit_lca.library.examples import example
from support.shared import shared
from support.window import click

FIXTURE = Path(__file__).parents[1] / "fixtures" / "version-1.rlca"


def test_an_older_project_says_what_changed_until_that_is_read_and_its_file_is_kept(app, tmp_path):
    path, notice = Path(shutil.copy(FIXTURE, tmp_path / "Old.rlca")), app.window.upgrade_notice
    assert not notice.isVisible()
    app.program.files.open(path)
    app.settled()
    assert notice.isVisible()
    for words in ("have changed its results", "its size sets its loads (Rebuild)", "shown apart (Measures and Typed"):
        assert words in notice.text.text()
    click(notice.dismiss_button)
    app.settled()
    app.menu("Save")
    assert not notice.isVisible()
    assert "kept as Old (format 1).rlca" in app.window.statusBar().currentMessage()
    assert (tmp_path / "Old (format 1).rlca").read_bytes() == FIXTURE.read_bytes()
    assert load(path).upgraded_from_format is None


@pytest.mark.parametrize("name", ["ningbo", "xuzhou", "prefab-house"])
def test_a_project_whose_results_stand_is_told_nothing(name):
    said = corrections_of(compare(example(name).replace(upgraded_from_format=1)))
    assert said == []


@pytest.mark.parametrize(
    ("number", "words"),
    [
        ("01a", "no longer ranked (Heat pump)"),
        ("04a", "only the later is built (blinds+overhangs and overhangs+blinds)"),
        ("05", "disposed of (Softwood, waste 8% and Softwood, waste 15%)"),
        ("09b", "counts its borehole twice"),
        ("10", "have no refrigerant"),
        ("13", "no longer pays back (Dearer to run)"),
    ],
)
def test_each_correction_names_the_schemes_that_it_touches(number, words):
    (path,) = shared("cases", "ledger").glob(f"{number}-*.rlca")
    assert words in " ".join(corrections_of(compare(load(path))))
