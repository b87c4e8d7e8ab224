"""What folders and ZIP files hold."""

from __future__ import annotations

import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr

ZIP_ERRORS = (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error)  # RuntimeError: it has a password
_MOST_UNPACKED_BYTES = 2_000_000_000


def unreadable(path: Path, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    return InputError(tr('"{layer}" cannot be opened: {error}').format(layer=path.name, error=reason))


def is_litter(name: str) -> bool:
    """What an operating system leaves in folders and archives."""
    return "__MACOSX" in name or Path(name).name.startswith(".") or Path(name).name in ("Thumbs.db", "desktop.ini")


def limit_size(path: Path, archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED_BYTES:
        message = tr('"{file}" holds more than 2 GB. Unpack it, and give the layers that the plan needs.')
        raise InputError(message.format(file=path.name))


@contextmanager
def unpacked(path: Path, progress: Progress) -> Iterator[Path]:
    """A temporary folder, named like the archive so that x.gdb.zip becomes a geodatabase."""
    parent = Path(tempfile.mkdtemp(prefix="rescue-planner-"))
    folder = parent / (path.stem.strip(".") or "zip")
    try:
        try:
            folder.mkdir()
            with zipfile.ZipFile(path) as archive:
                limit_size(path, archive)
                for member in archive.infolist():
                    progress.check()
                    archive.extract(member, folder)
        except ZIP_ERRORS as error:
            raise unreadable(path, error) from error
        yield folder
    finally:
        shutil.rmtree(parent, ignore_errors=True)


def is_geodatabase(path: Path) -> bool:
    return path.is_dir() and any(path.glob("*.gdbtable"))


def files_in(folder: Path, progress: Progress, above: tuple[Path, ...] = ()) -> Iterator[Path]:
    """At any depth. A geodatabase counts as one file."""
    above = (*above, folder.resolve())
    for path in sorted(folder.iterdir()):
        progress.check()
        if is_litter(path.name) or path.resolve() in above:
            continue
        yield from files_in(path, progress, above) if path.is_dir() and not is_geodatabase(path) else [path]
