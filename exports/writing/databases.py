"""GeoPackages and other SQLite files, replaced in one transaction.

Renaming one would cut off whoever has it open: their later edits would go to a file that is gone. On Windows it fails.
"""

from __future__ import annotations

import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from ...core.support.text import tr

SUFFIXES = (".gpkg", ".sqlite", ".db")
PATIENCE_S = 3.0  # a map that is being drawn holds a lock for a moment
_BUSY = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED


def connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=PATIENCE_S, isolation_level=None)


def is_database(path: Path) -> bool:
    """False also for one that is cut or damaged."""
    if not path.is_file() or not path.stat().st_size:
        return False
    try:
        with closing(connect(path)) as database:
            database.execute("SELECT count(*) FROM sqlite_master").fetchone()
    except sqlite3.OperationalError:
        raise  # locked or out of space, which says nothing about the file
    except sqlite3.DatabaseError:
        return False
    return True


def version_of(database: sqlite3.Connection) -> int:
    """Changes whenever another connection commits."""
    return _pragma(database, "data_version")


def settle(path: Path) -> bool:
    """Folds the write-ahead log into the file, and tells whether the file is sound."""
    if not is_database(path):
        return False
    with closing(connect(path)) as database:
        is_folded = not _pragma(database, "wal_checkpoint(TRUNCATE)")
        return is_folded and database.execute("PRAGMA quick_check").fetchall() == [("ok",)]


def save_copy(database: sqlite3.Connection, path: Path) -> None:
    """Unlike a copy of the file, this holds what is still in the write-ahead log."""
    with closing(connect(path)) as copy:
        _copy(database, copy)
        copy.execute("PRAGMA journal_mode=DELETE")


def fill(database: sqlite3.Connection, path: Path) -> None:
    with closing(connect(path)) as source:
        page_size = _pragma(database, "page_size")
        if _pragma(source, "page_size") != page_size:  # a database with a write-ahead log cannot change it
            source.executescript(f"PRAGMA journal_mode=DELETE; PRAGMA page_size={page_size}; VACUUM")
        _copy(source, database)
    with suppress(sqlite3.Error):  # so that the file is whole without its log, even while QGIS has it open
        database.execute("PRAGMA wal_checkpoint(FULL)")


def _pragma(database: sqlite3.Connection, name: str) -> int:
    return int(database.execute(f"PRAGMA {name}").fetchall()[0][0])


def _copy(source: sqlite3.Connection, destination: sqlite3.Connection) -> None:
    until = time.monotonic() + PATIENCE_S

    def give_up(status: int, _: int, __: int) -> None:
        if status in _BUSY and time.monotonic() >= until:  # Python would try for ever
            raise sqlite3.OperationalError(tr("it is locked"))

    source.backup(destination, progress=give_up, sleep=0.05)
