"""Replacing several files at once, all or none."""

from __future__ import annotations

import errno
import os
import shutil
import sqlite3
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from types import TracebackType

from ...core.support.errors import PlannerError
from ...core.support.text import tr
from . import databases
from .sidecars import is_index, sidecars_of


def cannot_write(target: str | Path, error: object) -> PlannerError:
    message = tr('"{target}" cannot be written: {error} Close it elsewhere, free some space, or choose another place.')
    return PlannerError(message.format(target=target, error=f"{str(error).rstrip('.')}."))


def not_read_back(target: str | Path) -> PlannerError:
    return cannot_write(target, tr("it does not read back as it was written"))


@contextmanager
def writing(target: str | Path) -> Iterator[None]:
    """Turns a failure into a message that names the user's file, and not the hidden one."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise cannot_write(target, getattr(error, "strerror", None) or error) from error


def write_checked(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())  # a network drive may report a full disk only now
    if path.read_bytes() != data:
        raise OSError(errno.EIO, tr("it does not read back as it was written"))


class Swap:
    """New files wait in a hidden folder beside their targets. Without `commit`, or if it fails, nothing has changed.

    with Swap() as swap:
        swap.write(page, data)
        add_layers_to(swap.copy_of_database(package))
        swap.commit()
    """

    def __init__(self, require_spared: Callable[[Path], None] | None = None) -> None:
        """`require_spared` is asked about each file that is to be replaced or removed, and may refuse."""
        self._require_spared = require_spared
        self._new: dict[Path, Path] = {}  # by target
        self._removed: list[Path] = []
        self._hidden: dict[Path, Path] = {}  # by folder
        self._made_folders: list[Path] = []
        self._copied: dict[Path, tuple[sqlite3.Connection, int]] = {}
        self._open = ExitStack()
        self._holds_only_copies = False

    def __enter__(self) -> Swap:
        return self

    def __exit__(self, _: type | None, __: BaseException | None, ___: TracebackType | None) -> None:
        self._open.close()
        for hidden in self._hidden.values():
            shutil.rmtree(hidden / "new" if self._holds_only_copies else hidden, ignore_errors=True)
        for folder in reversed(self._made_folders):
            with suppress(OSError):
                folder.rmdir()  # only if it has stayed empty

    @property
    def targets(self) -> list[Path]:
        return list(self._new)

    def aside(self, target: Path) -> Path:
        """Where to write what is to become `target`. The caller reads it back."""
        with writing(target):
            self.add(self._place(target, "new"), target)
        return self._new[target]

    def add(self, file: Path, target: Path) -> None:
        """For a finished file that is on the target's disk already."""
        if target in self._new:
            raise cannot_write(target, tr("two outputs have this same path"))
        self._new[target] = file

    def write(self, target: Path, data: bytes) -> None:
        with writing(target):
            write_checked(self.aside(target), data)

    def copy_of_database(self, target: Path) -> Path:
        """For changing some layers of a GeoPackage and keeping the rest. There is no file yet if the target is new."""
        if target not in self._new:
            copy = self.aside(target)
            with writing(target):
                if target.is_file() and target.stat().st_size:
                    source = self._open.enter_context(closing(databases.connect(target)))
                    self._copied[target] = source, databases.version_of(source)
                    databases.save_copy(source, copy)
        return self._new[target]

    def remove(self, target: Path) -> None:
        self._removed.append(target)

    def commit(self) -> None:
        for target in (*self._new, *self._removed):
            if self._require_spared and target not in self._copied:
                self._require_spared(target)
        in_place = [target for target in self._new if self._prepare(target)]
        moved = [target for target in self._new if target not in in_place]
        going = [*moved, *self._removed]
        going += [file for target in going for file in sidecars_of(target) if target in self._new or is_index(file)]
        moves: list[tuple[Path, Path]] = []
        filled: list[Path] = []
        try:
            # Every old file leaves before a new one comes, so even a power cut never mixes two plans.
            for target in filter(os.path.lexists, going):
                with writing(target):
                    _move(target, self._place(target, "old"), moves)
            for target in moved:
                with writing(target):
                    self._make_folder(target.parent)
                    _move(self._new[target], target, moves)
            for target in in_place:
                with writing(target):
                    self._fill(target, may_be_undone=target != in_place[-1])
                filled.append(target)
        except BaseException as error:
            if not self._rolled_back(moves, filled):
                self._holds_only_copies = True
                message = tr("{error} The previous files could not all be put back. They are in: {folders}")
                folders = ", ".join(str(hidden / "old") for hidden in self._hidden.values())
                raise PlannerError(message.format(error=error, folders=folders)) from error
            raise

    def _prepare(self, target: Path) -> bool:
        """Checks a target and its new file. True if it is a database, to be filled where it is."""
        with writing(target):
            if target.is_dir():
                raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
            if target.exists() and not os.access(target, os.W_OK):
                raise OSError(errno.EACCES, os.strerror(errno.EACCES))
            if target.suffix.lower() in databases.SUFFIXES:
                if not databases.settle(self._new[target]):
                    raise not_read_back(target)
                if databases.is_database(target):
                    return True
            with suppress(OSError):  # the target may be new, or its disk may know no modes
                shutil.copymode(target, self._new[target])
        return False

    def _fill(self, target: Path, may_be_undone: bool) -> None:
        with closing(databases.connect(target)) as database:
            if may_be_undone:
                databases.save_copy(database, self._place(target, "old"))
            if target in self._copied:
                source, version = self._copied[target]
                if databases.version_of(source) != version:
                    raise cannot_write(target, tr("something else changed it meanwhile"))
            databases.fill(database, self._new[target])

    def _rolled_back(self, moves: list[tuple[Path, Path]], filled: list[Path]) -> bool:
        is_whole = True
        for source, destination in reversed(moves):
            try:
                os.replace(destination, source)
            except OSError:
                is_whole = False
        for file in self._new.values():  # makes room on a full disk
            with suppress(OSError):
                file.unlink()
        for target in filled:
            try:
                with closing(databases.connect(target)) as database:
                    databases.fill(database, self._place(target, "old"))
            except (OSError, sqlite3.Error):
                is_whole = False
        return is_whole

    def _place(self, target: Path, age: str) -> Path:
        self._make_folder(target.parent)
        hidden = self._hidden.setdefault(target.parent, target.parent / f".{uuid.uuid4().hex[:12]}.part")
        (hidden / age).mkdir(parents=True, exist_ok=True)
        return hidden / age / target.name

    def _make_folder(self, folder: Path) -> None:
        self._made_folders += [one for one in (*reversed(folder.parents), folder) if not one.exists()]
        folder.mkdir(parents=True, exist_ok=True)


def _move(source: Path, destination: Path, moves: list[tuple[Path, Path]]) -> None:
    os.replace(source, destination)
    moves.append((source, destination))
