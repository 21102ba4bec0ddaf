import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from retrofit_lca.catalogue import database, starter, tables
from retrofit_lca.catalogue.store import Catalogue
from retrofit_lca.catalogue.updates import available_updates
from retrofit_lca.files.epds.catalogue_file import read_catalogue_file
from retrofit_lca.library.examples import example
from retrofit_lca.locations import bundled
from retrofit_lca.model.entry import Impact
from retrofit_lca.model.errors import Cancelled, InputError
from support import samples
from support.projects import entry
from support.shared import shared

FIXTURES = Path(__file__).parents[1] / "fixtures"


def test_the_starter_catalogue_is_whole_and_cited():
    entries = starter.reference_entries()
    products = [each for each in entries if each.kind in ("material", "equipment")]
    assert len(products) >= 120
    assert sum(each.category == "Electricity" for each in entries) >= 30
    assert all(each.source and each.name_zh for each in starter.built_in_entries().values())
    assert all(each.year and each.region for each in entries)
    assert all(
        None not in vars(each.factor).values() and each.life_years and "Assumption" in each.assumptions
        for each in products
    )
    assert not [
        skipped
        for path in bundled("database", "catalogue").glob("*.csv")
        for skipped in read_catalogue_file(path).skipped
    ]


def test_the_starter_figures_are_those_of_the_data_sets_they_cite():
    source = {each.id: each for each in read_catalogue_file(shared("data", "oekobaudat", "OBD_2020_II.csv")).entries}
    cited = [
        (each, source[uuid])
        for each in starter.reference_entries()
        if (uuid := each.source.removeprefix("ÖKOBAUDAT 2020-II (BBSR), ")[:36]) in source and each.kind != "water"
    ]
    assert len(cited) > 140
    for own, original in cited:
        assert own.unit == original.unit
        assert vars(own.factor) == pytest.approx(vars(original.factor), rel=1e-4)


def test_search_finds_by_any_name_and_offers_the_starter_set_first():
    catalogue = Catalogue()
    assert [each.collection for each in catalogue.find("xps")] == ["Starter", "Wang 2009"]
    assert catalogue.find("挤塑")[0].id == catalogue.find("XPS-DAMMSTOFF")[0].id == "xps"
    assert {each.kind for each in catalogue.find("gas", kinds=["carrier"], collection="Starter")} == {"carrier"}
    assert catalogue.find("100%") == catalogue.find("'; DROP TABLE entries; --") == []


def test_importing_again_updates_and_does_not_duplicate(run, tmp_path):
    (tmp_path / "obd.csv").write_text(samples.NEW_OEKOBAUDAT, encoding="utf-8")
    assert run("catalogue", "import", tmp_path / "obd.csv").out == "1 added, 0 updated, 0 unchanged, 2 skipped.\n"
    (tmp_path / "obd.csv").write_text(samples.NEW_OEKOBAUDAT.replace("50,5", "60"), encoding="utf-8")
    assert run("catalogue", "import", tmp_path / "obd.csv").out.startswith("0 added, 1 updated")
    (row,) = run("catalogue", "find", "A-1 board", "--csv", "-").rows
    assert list(row.values())[:5] == ["a-1", "Board", "m2", "30", "1.75"]


@pytest.mark.parametrize("words", [["out.csv"], ["out.csv", "--semicolon"], ["out.xlsx"]])
def test_an_export_imports_back_unchanged(run, tmp_path, words):
    Catalogue().store(
        [
            entry("=odd", 1.234, None, name='=1+1; "x"', unit="t", assumptions="two\nlines"),
            entry("12", 1234, 0.001, name="Total"),
        ]
    )
    run("catalogue", "export", tmp_path / words[0], *words[1:])
    assert read_catalogue_file(tmp_path / words[0]).entries == Catalogue().find(most=None)


def test_an_export_of_all_of_oekobaudat_imports_back_unchanged(run, tmp_path):
    run("catalogue", "import", shared("data", "oekobaudat", "OBD_2020_II.csv"))
    run("catalogue", "export", tmp_path / "out.xlsx")
    assert run("catalogue", "import", tmp_path / "out.xlsx").out.startswith("0 added, 0 updated")


def test_a_cancelled_import_stores_nothing():
    def cancel_midway(share_done):
        if share_done > 0.4:
            raise Cancelled

    with pytest.raises(Cancelled):
        Catalogue().store([entry(f"many-{n}", 1) for n in range(1200)], cancel_midway)
    assert Catalogue().find("many-") == []


def test_an_upgrade_keeps_what_the_user_added_edited_and_deleted(monkeypatch):
    catalogue, shipped = Catalogue(), starter.built_in_entries()
    catalogue.store([entry("mine", 1), shipped["xps"].replace(life_years=7)])
    catalogue.delete(["cork"])
    monkeypatch.setattr(starter, "fingerprint", lambda: "a later release")
    monkeypatch.setattr(
        starter, "built_in_entries", lambda: {key: each.replace(life_years=99) for key, each in shipped.items()}
    )
    assert {key: each.life_years for key, each in Catalogue().several(["mine", "xps", "cork", "eps"]).items()} == {
        "mine": None,
        "xps": 7,
        "eps": 99,
    }


def test_a_project_is_offered_what_changed():
    catalogue, project = Catalogue(), example("ningbo-modelled")
    assert available_updates(project, catalogue) == []
    xps = catalogue.entry("xps")
    catalogue.store([xps.replace(impacts=xps.impacts | {"A1-A3": Impact(**vars(xps.factor) | {"carbon_kg": 80})})])
    assert [update.changes for update in available_updates(project, catalogue)] == [["A1-A3: 96.34 → 80 kg CO₂e"]]


def test_the_tables_are_as_the_migrations_leave_them():
    with database.Database(Catalogue().path).reading() as connection:
        context = MigrationContext.configure(connection)
        assert context.get_current_revision() == tables.REVISION
        assert compare_metadata(context, tables.metadata) == []


def test_a_version_1_catalogue_opens_whole(tmp_path):
    """The fixture is never regenerated."""
    catalogue = Catalogue(Path(shutil.copy(FIXTURES / "version-1.sqlite", tmp_path)))
    assert catalogue.entry("user-board").factor == Impact(energy_mj=12.5, carbon_kg=0.75)
    assert catalogue.entry("xps").life_years == 44
    assert catalogue.remembered_matches() == {"our board": "user-board"}
    assert catalogue.several(["cork", "eps"]).keys() == {"eps"}


@pytest.fixture
def later_release(tmp_path, monkeypatch):
    """Adds a second migration, whose body the test gives."""

    def release(body):
        folder = shutil.copytree(bundled("database", "migrations"), tmp_path / "migrations")
        (folder / "versions" / "next.py").write_text(
            f"from alembic import op\nrevision = 'next'\ndown_revision = '{tables.REVISION}'\ndef upgrade():\n    "
            f"{body}\n"
        )
        monkeypatch.setattr(database, "bundled", lambda *parts: folder)
        monkeypatch.setattr(database, "REVISION", "next")

    return release


def test_a_backup_comes_before_a_migration(home, later_release):
    Catalogue().store([entry("mine", 1)])
    later_release("op.execute('DELETE FROM entries')")
    assert Catalogue().find("mine") == []
    with closing(sqlite3.connect(next(home.glob("catalogue-backup-*.sqlite")))) as backup:
        assert backup.execute("SELECT name FROM entries WHERE id = 'mine'").fetchall() == [("mine",)]


def test_a_failed_migration_changes_nothing(home, later_release):
    later_release("op.drop_table('entries'); op.execute('nonsense')")
    before = (home / "catalogue.sqlite").read_bytes()
    with pytest.raises(InputError):
        Catalogue()
    assert (home / "catalogue.sqlite").read_bytes() == before


def test_a_locked_damaged_or_newer_catalogue_gets_a_clear_message(home, run, monkeypatch):
    monkeypatch.setattr(database, "LOCK_WAIT_S", 0.05)
    with closing(sqlite3.connect(home / "catalogue.sqlite", isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert "locked by another program" in run("catalogue", "find", "xps").err
        other.execute("UPDATE alembic_version SET version_num = '9999'")
        other.execute("COMMIT")
    assert "from a newer release" in run("catalogue", "find", "xps").err
    (home / "catalogue.sqlite").write_bytes(b"not a database" * 100)
    ran = run("catalogue", "find", "xps")
    assert (ran.status, "catalogue.sqlite: The catalogue is damaged" in ran.err) == (2, True)
    assert (home / "catalogue.sqlite").read_bytes() == b"not a database" * 100
