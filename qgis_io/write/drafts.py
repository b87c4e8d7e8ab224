"""GIS files are drafted in memory, since many of GDAL's drivers say nothing when the disk is full."""

from __future__ import annotations

import errno
import os
import uuid
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import filterfalse
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.support.errors import PlannerError
from ...core.support.text import tr
from ...exports.writing.sidecars import is_index, sidecars_of
from ...exports.writing.swap import Swap, not_read_back

_WITH_ROWS = (".gpkg", ".sqlite", ".db", ".shp", ".geojson", ".csv", ".fgb")  # these open even when they are empty


@contextmanager
def draft_folder() -> Iterator[str]:
    folder = f"/vsimem/{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        yield folder
    finally:
        with suppress(RuntimeError):
            gdal.RmdirRecursive(folder)


class Drafts(ExitStack):
    """A draft folder for each file that a run writes."""

    def __init__(self) -> None:
        super().__init__()
        self._folders: dict[Path, str] = {}
        self._copied: list[Path] = []

    def __enter__(self) -> Drafts:
        return self

    def folder_for(self, file: Path, keeps_content: bool) -> str:
        if file.is_dir() and not keeps_content:
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        if file not in self._folders:
            folder = self._folders[file] = self.enter_context(draft_folder())
            parts = [file, *file.rglob("*"), *filterfalse(is_index, sidecars_of(file))] if keeps_content else []
            for part in filter(Path.exists, parts):
                path = f"{folder}/{part.relative_to(file.parent).as_posix()}"
                if part.is_dir():
                    gdal.Mkdir(path, 0o700)
                else:
                    gdal.FileFromMemBuffer(path, part.read_bytes())
                    self._copied.append(part)
        return self._folders[file]

    def save(self, swap: Swap) -> None:
        for file, folder in self._folders.items():
            for name, data in files_in_draft(folder).items():
                swap.write(file.parent / name, data)
        for dropped in set(self._copied) - set(swap.targets):
            swap.remove(dropped)


def files_in_draft(folder: str) -> dict[str, bytes]:
    files = {}
    for name in gdal.ReadDirRecursive(folder) or []:
        if not name.endswith("/"):
            size = gdal.VSIStatL(f"{folder}/{name}").size
            file = gdal.VSIFOpenL(f"{folder}/{name}", "rb")
            files[name] = bytes(gdal.VSIFReadL(1, size, file)) if size else b""
            gdal.VSIFCloseL(file)
    return files


def count_rows(path: str, layer: str = "") -> int | None:
    """By reading each, since a header may promise more than there is. None if it cannot be read."""
    return _ask(path, layer, lambda rows: sum(1 for _ in rows))


def holds_m(path: str, layer: str) -> bool:
    """Drivers drop M without a word, so the file itself is asked."""
    return bool(_ask(path, layer, lambda rows: any((line := row.geometry()) and line.IsMeasured() for row in rows)))


def _ask(path: str, layer: str, question: Callable[[Any], int]) -> int | None:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        if dataset is None:
            return None
        found = dataset.GetLayerByName(layer) if layer else None
        if found is None and dataset.GetLayerCount() == 1:
            found = dataset.GetLayer(0)  # some formats name the layer themselves
        return None if found is None else question(found)
    except RuntimeError:
        return None
    finally:
        gdal.PopErrorHandler()


def read_back(path: str, layer: str, rows: int, target: str | Path) -> None:
    """Formats that GDAL writes and cannot read are taken on trust."""
    found = count_rows(path, layer)
    if found is None and path.lower().endswith(_WITH_ROWS):
        raise not_read_back(target)
    if found is not None and found < rows:
        message = tr('"{target}" would hold only {found} of {rows} rows. Free some space, or save as a GeoPackage.')
        raise PlannerError(message.format(target=target, found=found, rows=rows))
