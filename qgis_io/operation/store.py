"""The operation's own tables: its format, the state at each version, and the copies that those name."""

from __future__ import annotations

import json
import sqlite3
import zlib
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, fields
from datetime import datetime
from hashlib import sha256
from pathlib import Path

from ...core.operation.state import State, Version
from ...core.support.errors import InputError
from ...core.support.text import tr
from ...exports.writing import databases

FORMAT = 1  # goes up only when an older release would misread the file
_TABLES = (
    "rescue_format (format INTEGER NOT NULL)",
    "rescue_versions (number INTEGER PRIMARY KEY, made_at TEXT, planned_min REAL, served INTEGER, changed TEXT, "
    "state TEXT NOT NULL)",
    "rescue_copies (digest TEXT PRIMARY KEY, data BLOB NOT NULL)",
)


def digest_of(data: bytes) -> str:
    return sha256(data).hexdigest()[:32]


def damaged(path: Path, error: object) -> InputError:
    message = tr('The operation "{file}" cannot be read ({error}). Close it elsewhere, or use another copy of it.')
    return InputError(message.format(file=path, error=error))


def _not_an_operation(path: Path) -> InputError:
    message = tr('"{file}" is not an operation. Choose the file that "Plan rescue routes" wrote as its Operation.')
    return InputError(message.format(file=path))


def _has_tables(database: sqlite3.Connection) -> bool:
    return bool(database.execute("SELECT 1 FROM sqlite_master WHERE name = 'rescue_format'").fetchall())


def is_operation(path: Path) -> bool:
    with suppress(sqlite3.Error, OSError):
        if databases.is_database(path):
            with closing(databases.connect(path)) as database:
                return _has_tables(database)
    return False


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """All that is read through it is of one moment."""
    try:
        if not path.is_file():
            raise InputError(tr('The operation "{file}" does not exist. Choose its file again.').format(file=path))
        if not databases.is_database(path):
            raise _not_an_operation(path)
        with closing(databases.connect(path)) as database:
            database.execute("BEGIN")
            if not _has_tables(database):
                raise _not_an_operation(path)
            (found,) = database.execute("SELECT max(format) FROM rescue_format").fetchone()
            if found > FORMAT:
                message = tr(
                    'The operation "{file}" has the newer format {found}, and this release reads up to {known}. '
                    "Update Rescue Planner."
                )
                raise InputError(message.format(file=path, found=found, known=FORMAT))
            yield database
    except InputError:
        raise
    except (sqlite3.Error, OSError, zlib.error, ValueError, LookupError, TypeError) as error:
        raise damaged(path, error) from error


def state_in(database: sqlite3.Connection, number: int | None = None) -> State:
    """Of the latest version, unless one is named."""
    query = "SELECT state FROM rescue_versions WHERE ?1 IS NULL OR number = ?1 ORDER BY number DESC LIMIT 1"
    saved = json.loads(database.execute(query, (number,)).fetchall()[0][0])
    return State(**{one.name: saved[one.name] for one in fields(State) if one.name in saved})


def versions_in(database: sqlite3.Connection) -> list[Version]:
    rows = database.execute("SELECT number, made_at, planned_min, served, changed FROM rescue_versions ORDER BY number")
    return [Version(number, datetime.fromisoformat(made_at), *rest) for number, made_at, *rest in rows]


def read_state(path: Path, number: int | None = None) -> State:
    with reading(path) as database:
        known = [version.number for version in versions_in(database)]
        if number is not None and number not in known:
            message = tr('The operation "{file}" has no version {number}. Choose one from {first} to {last}.')
            raise InputError(message.format(file=path, number=number, first=known[0], last=known[-1]))
        return state_in(database, number)


def read_copy(path: Path, digest: str) -> bytes:
    with reading(path) as database:
        rows = database.execute("SELECT data FROM rescue_copies WHERE digest = ?", (digest,)).fetchall()
        return zlib.decompress(rows[0][0])


def add_version(path: Path, version: Version, state: State, copies: Mapping[str, bytes]) -> None:
    with closing(databases.connect(path)) as database:
        database.execute("BEGIN")
        for table in _TABLES:
            database.execute(f"CREATE TABLE IF NOT EXISTS {table}")
        database.execute("DELETE FROM rescue_format")
        database.execute("INSERT INTO rescue_format VALUES (?)", (FORMAT,))
        held = {digest for (digest,) in database.execute("SELECT digest FROM rescue_copies")}
        for digest in copies.keys() - held:
            database.execute("INSERT INTO rescue_copies VALUES (?, ?)", (digest, zlib.compress(copies[digest], 1)))
        row = version.number, version.made_at.isoformat(), *version[2:], json.dumps(asdict(state))
        database.execute("INSERT INTO rescue_versions VALUES (?, ?, ?, ?, ?, ?)", row)
        database.execute("COMMIT")
