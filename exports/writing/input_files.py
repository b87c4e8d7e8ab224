"""The files that a run reads, which none of its outputs may replace."""

from __future__ import annotations

import html
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from ...core.model.parameters import called
from ...core.support.errors import InputError
from ...core.support.text import tr
from .sidecars import is_index, sidecars_of

_ARCHIVE_PREFIX = re.compile(r"^(?:/vsi(?:zip|gzip|tar|7z|rar)/\{?)+")
_POINTING_SUFFIXES = (".vrt", ".kml")
_POINTER = re.compile(r"<(?:SourceFilename|SourceDataset|SrcDataSource|href)\b[^>]*>([^<]+)<")
_LAYER_IN_VRT = re.compile(r'<SrcLayer>([^<]+)<|<OGRVRTLayer\s+name="([^"]+)"')
_PAGE_SUFFIXES = (".html", ".pdf")


class InputFile(NamedTuple):
    parameter: str
    path: Path  # of a file or a folder
    layers: tuple[str, ...] = ()  # those that are read from a database; "*" stands for any text


class InputFiles:
    def __init__(self, given: Iterable[InputFile] = ()) -> None:
        self._given = list(given)

    def require_spared(self, target: Path, output: str = "", layer: str = "") -> None:
        """`layer` is for an output that replaces one layer of a database and keeps the others."""
        there = [file for file in (target, *sidecars_of(target)) if os.path.exists(file)]
        for found in (one for file in there for one in self._by_identity.get(_identity(file), ())):
            if layer and not any(fnmatchcase(layer.casefold(), name.casefold()) for name in found.layers):
                continue
            message = tr('{output} would replace "{file}", which is read as {input}. Choose another file or layer.')
            file = f"{found.path}|layername={layer}" if layer else found.path
            raise InputError(message.format(output=output or tr("An output"), file=file, input=called(found.parameter)))

    @cached_property
    def _by_identity(self) -> dict[object, list[InputFile]]:
        found: dict[object, list[InputFile]] = {}
        waiting = list(self._given)
        for one in waiting:  # grows as parts are found
            with suppress(OSError):
                known = found.setdefault(_identity(one.path), [])
                if all(other.layers != one.layers for other in known):
                    known.append(one)
                    waiting += _parts_of(one)
        return found


def file_in(source: str, folder: Path = Path()) -> Path | None:
    """What holds a source on this computer, as GDAL names it: also a member of an archive, or `GPKG:file:table`."""
    source = _ARCHIVE_PREFIX.sub("", source.partition("|")[0])
    without_driver = re.sub(r"^\w\w+:(//)?|:[^:/\\]*$", "", source)
    for text in filter(None, (source, source.replace("}", ""), *re.findall('"([^"]+)"', source), without_driver)):
        path = folder / text
        found = path if os.path.exists(path) else next(filter(os.path.isfile, path.parents), None)
        if found:
            return Path(os.path.abspath(found))
    return None


def _identity(path: Path) -> object:
    """The same through any link or spelling. Some network drives number no files."""
    status = path.stat()
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(path.resolve())


def _parts_of(one: InputFile) -> Iterator[InputFile]:
    path = one.path
    if path.is_dir():
        members = (member for member in path.iterdir() if member.suffix.lower() not in _PAGE_SUFFIXES)
        is_whole = not one.layers or path.suffix.lower() == ".gdb"
        parts = [member for member in members if is_whole or member.stem in one.layers]
    else:
        parts = [file for file in sidecars_of(path) if not is_index(file)]
        if not path.with_suffix(".shp").exists():  # a grid keeps its CRS where a shapefile of its name would
            parts.append(path.with_suffix(".prj"))
    parts += [path.resolve()] if path.is_symlink() else []
    yield from (one._replace(path=part) for part in parts)
    if path.suffix.lower() in _POINTING_SUFFIXES and path.is_file():
        yield from _pointed_at(one)


def _pointed_at(one: InputFile) -> Iterator[InputFile]:
    text = one.path.read_text("utf-8", "replace")
    layers = tuple(html.unescape("".join(names)) for names in _LAYER_IN_VRT.findall(text))
    for pointer in {html.unescape(found).strip() for found in _POINTER.findall(text)}:
        if not pointer.startswith(("//", "\\\\")):  # to look at another computer would log in there
            path = file_in(pointer, one.path.parent) or file_in(unquote(pointer), one.path.parent) or file_in(pointer)
            yield from [InputFile(one.parameter, path, layers)] if path else []
