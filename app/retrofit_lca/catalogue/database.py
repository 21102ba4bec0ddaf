"""Opening, migrating and guarding the catalogue's SQLite file."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, NullPool, create_engine, event, inspect
from sqlalchemy.exc import DBAPIError

from retrofit_lca.catalogue.tables import REVISION
from retrofit_lca.files.safe_write import why_not_written
from retrofit_lca.locations import bundled
from retrofit_lca.model.errors import InputError
from retrofit_lca.model.language import tr

LOCK_WAIT_S = 5.0


class DamagedCatalogue(InputError):
    """The window offers to set the file aside and start a new one."""

    def __init__(self, path: Path, reason: object) -> None:
        super().__init__(
            tr(
                "The catalogue is damaged ({reason}). Projects hold their own factors and are not affected. Rename "
                "the file, and a new one is built.",
                reason=reason,
            ),
            file=path,
        )


def _explained(error: sqlite3.Error, path: Path) -> InputError:
    code = getattr(error, "sqlite_errorname", "")
    if code.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return InputError(
            tr("The catalogue is locked by another program. Nothing was changed; try again when that has finished."),
            file=path,
        )
    if code.startswith(("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_READONLY", "SQLITE_CANTOPEN")):
        return InputError(
            tr(
                "The catalogue cannot be opened or written ({reason}). Nothing was changed. Check that the disk has "
                "room and the folder is writable.",
                reason=error,
            ),
            file=path,
        )
    return DamagedCatalogue(path, error)


def _stamped(path: Path, label: str) -> Path:
    return path.with_name(f"{path.stem}-{label}-{datetime.now():%Y%m%d-%H%M%S-%f}{path.suffix}")


def set_aside(path: Path) -> Path:
    """Renames a damaged catalogue, with its journal, and returns the new name."""
    kept, journal = _stamped(path, "damaged"), path.with_name(path.name + "-journal")
    try:
        path.rename(kept)
        if journal.exists():
            journal.rename(kept.with_name(kept.name + "-journal"))
    except OSError as error:
        raise InputError(why_not_written(error), file=path) from error
    return kept


class Database:
    """Holds no connection between calls, so that any thread and a second copy of the program can use it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(why_not_written(error), file=path.parent) from error
        self._engine = create_engine(
            URL.create("sqlite", database=str(path)), poolclass=NullPool, connect_args={"timeout": LOCK_WAIT_S}
        )
        event.listen(self._engine, "connect", self._take_over_transactions)
        with self.reading() as connection:
            revision = self._revision(connection)
        if revision != REVISION:
            self._migrate(revision)

    @staticmethod
    def _take_over_transactions(connection: sqlite3.Connection, record: Any) -> None:
        connection.isolation_level = None  # Python's driver would commit before each CREATE TABLE

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        try:
            with self._engine.connect() as connection:
                yield connection
        except DBAPIError as error:
            raise _explained(error.orig, self.path) from error  # type: ignore[arg-type]
        except sqlite3.Error as error:
            raise _explained(error, self.path) from error

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        """All of the block's changes or none."""
        with self.reading() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    @staticmethod
    def _revision(connection: Connection) -> str | None:
        if not inspect(connection).has_table("alembic_version"):
            return None
        return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()

    def _migrate(self, revision: str | None) -> None:
        from alembic import command
        from alembic.config import Config
        from alembic.script import ScriptDirectory

        config = Config()
        config.set_main_option("script_location", str(bundled("database", "migrations")).replace("%", "%%"))
        if revision and revision not in {
            script.revision for script in ScriptDirectory.from_config(config).walk_revisions()
        }:
            raise InputError(tr("The catalogue is from a newer release. Update the program."), file=self.path)
        with self.writing() as connection:
            if revision:
                with (
                    closing(sqlite3.connect(self.path)) as source,
                    closing(sqlite3.connect(_stamped(self.path, f"backup-{revision}"))) as backup,
                ):
                    source.backup(backup)
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
