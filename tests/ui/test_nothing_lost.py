import errno
import os
import subprocess

from retrofit_lca.files.project.file import load, project_bytes, save
from retrofit_lca.library.examples import example
from support.command import python
from support.window import button_of, click, type_into

# A real copy of the program, which edits without pause and says each name once it is in the project.
EDITING = """
import itertools
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from retrofit_lca.ui.application import Program
application, counter = QApplication([]), itertools.count()
program, timer = Program(), QTimer(interval=100)
def edit():
    program.workspace.document.set(("name",), str(next(counter)), "Name")
    print(program.workspace.document.project.name, flush=True)
timer.timeout.connect(edit)
timer.start()
application.exec()
"""


def rename(app, name):
    type_into(app.page("building").tabs.built["overview"].form.editors["name"], name)


def opened(app, path):
    save(example("ningbo"), path)
    app.file(path)
    app.menu("Open…")
    rename(app, "Mine")


def test_unsaved_changes_are_asked_about(app, tmp_path):
    rename(app, "Mine")
    app.then("Cancel")
    assert not app.window.close()
    app.then("Save", "Cancel")  # and then not choosing a file
    app.menu("New")
    assert app.project.name == "Mine"
    app.then("Save")
    app.file(tmp_path / "mine")
    assert app.window.close()
    assert load(tmp_path / "mine.rlca").name == "Mine"


def test_a_damaged_project_leaves_the_open_one_intact(app, tmp_path):
    rename(app, "Mine")
    (tmp_path / "cut.rlca").write_bytes(project_bytes(example("ningbo"))[:900])
    app.file(tmp_path / "cut.rlca")
    app.then("Close")
    app.menu("Open…")
    assert "cut.rlca: line" in app.said[-1]
    assert (app.project.name, app.document.modified) == ("Mine", True)


def test_a_full_disk_keeps_the_file_and_the_work(app, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    opened(app, tmp_path / "p.rlca")
    monkeypatch.setattr(os, "fsync", full)
    app.then("Close")
    app.menu("Save")
    assert "The disk is full" in app.said[-1]
    assert (load(tmp_path / "p.rlca"), app.document.modified) == (example("ningbo"), True)
    app.wait(lambda: "Autosave failed" in app.window.statusBar().currentMessage())


def test_a_project_changed_by_someone_else_is_never_overwritten_unseen(app, tmp_path):
    opened(app, tmp_path / "p.rlca")
    save(example("xuzhou"), tmp_path / "p.rlca")
    app.then("Replace it")
    app.menu("Save")
    assert "has changed on disk" in app.said[-1]
    assert sorted(load(path).name for path in tmp_path.glob("*.rlca")) == [example("xuzhou").name, "Mine"]


def test_a_second_copy_opens_the_project_as_a_copy_and_leaves_the_firsts_autosave_alone(start, tmp_path):
    first = start()
    opened(first, tmp_path / "p.rlca")
    assert first.workspace.autosave.flush()
    second = start()
    second.then("Close")
    second.program.begin(str(tmp_path / "p.rlca"))
    assert "open in another copy" in second.said[0]
    assert (second.project, second.program.files.path) == (example("ningbo"), None)
    assert first.workspace.autosave.file.exists()


def test_work_is_recovered_after_a_kill(start, home):
    with subprocess.Popen(**python("-c", EDITING), stdout=subprocess.PIPE, text=True) as process:
        last = next(int(line) for line in process.stdout if int(line) >= 45)
        process.kill()
    app = start()
    app.then("Recover")
    app.program.begin(None)
    assert last - int(app.project.name) <= 30  # an edit every tenth of a second
    assert app.document.modified
    assert list((home / "recovery").glob("*.rlca")) == [app.workspace.autosave.file]


def test_an_unexpected_error_keeps_the_work_and_says_where_the_log_is(app, home):
    rename(app, "Mine")
    app.then("Close")
    app.program.report_error(RuntimeError, RuntimeError("a slip"), None)
    assert str(home / "errors.log") in app.said[0]
    assert "a slip" in (home / "errors.log").read_text(encoding="utf-8")
    assert load(app.workspace.autosave.file).name == "Mine"


def test_a_damaged_catalogue_is_set_aside_and_rebuilt(app, home):
    (home / "catalogue.sqlite").write_bytes(b"damaged" * 500)
    app.then("Rename it and start a new one")
    app.picks("XPS insulation")
    click(button_of(app.tab(app.page("schemes"), "items"), "Add"))
    assert app.project.existing.items[0].entry == "xps"
    assert next(home.glob("catalogue-damaged-*")).read_bytes() == b"damaged" * 500
