"""GeoDataFrames, DataFrames and files as plain records."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas

from ..core.intake.formats.archives import unreadable
from ..core.intake.formats.descriptions import with_described_fields
from ..core.intake.formats.files import HAZARDS, FileLayer, FileReader, is_content, takes_one_layer
from ..core.intake.records import Record, Source, joined
from ..core.support.errors import InputError, PlannerError
from ..core.support.progress import Progress
from .projector import crs_key


class CallError(InputError, TypeError):
    """A keyword or a type that `plan` does not take."""


def read_source(name: str, given: Any, encoding: str | None, progress: Progress) -> Source | None:
    parameter = name.partition("[")[0].upper()
    if isinstance(given, (list, tuple)):
        if len(given) > 1 and parameter not in HAZARDS:
            raise takes_one_layer(name)
        sources = [read_source(f"{name}[{number}]", one, encoding, progress) for number, one in enumerate(given)]
        found = [source for source in sources if source]
        return joined(", ".join(source.name for source in found), found) if found else None
    if given is None:
        return None
    return with_described_fields(_read_one(name, parameter, given, encoding, progress), parameter, progress)


def _read_one(name: str, parameter: str, given: Any, encoding: str | None, progress: Progress) -> Source:
    if not isinstance(given, (str, os.PathLike)):
        return _from_frame(name, given)
    file, _, layer = os.fspath(given).partition("|layername=")
    if not os.path.exists(file):
        raise InputError(f'{name} "{file}" does not exist. Check the path.')
    if layer:
        return _read_layer(Path(file), layer, progress)
    source = FileReader(parameter, _gdal_layers, encoding, progress).read(Path(file))
    members = [replace(member, crs=crs_key(member.name, member.crs)) for member in source.members]
    return replace(source, crs=crs_key(name, source.crs), members=members)


def plain(value: Any) -> Any:
    if pandas.api.types.is_scalar(value) and pandas.isna(value):
        return None
    if isinstance(value, pandas.Timestamp):
        return value.to_pydatetime()
    return value.item() if isinstance(value, np.generic) else value


def _from_frame(name: str, table: Any) -> Source:
    table = geopandas.GeoDataFrame(geometry=table) if isinstance(table, geopandas.GeoSeries) else table
    if not isinstance(table, pandas.DataFrame):
        raise CallError(f"{name} must be a GeoDataFrame, a DataFrame or a path, not {type(table).__name__}")
    shapes = [None] * len(table)
    crs = None
    if isinstance(table, geopandas.GeoDataFrame) and (shape_column := _geometry_column(table)):
        shapes = [None if s is None or s.is_empty else s.wkb for s in table.geometry]
        crs = crs_key(name, table.crs)
        table = pandas.DataFrame(table.drop(columns=shape_column))
    fields = [str(column) for column in table.columns]
    rows = zip(table.astype(object).itertuples(name=None), shapes)
    return Source(
        name, fields, [Record(plain(row[0]), dict(zip(fields, map(plain, row[1:]))), wkb) for row, wkb in rows], crs
    )


def _geometry_column(table: geopandas.GeoDataFrame) -> str | None:
    try:
        return table.geometry.name
    except AttributeError:
        return None


@contextmanager
def _own_errors(path: Path) -> Iterator[None]:
    """fiona, pyogrio and shapely each have errors of their own, with no common base."""
    try:
        yield
    except (PlannerError, MemoryError):
        raise
    except Exception as error:
        raise unreadable(path, error) from error


def _gdal_layers(path: Path) -> list[FileLayer]:
    try:
        with _own_errors(path):
            # geopandas 1 lists them itself; before that it always came with fiona.
            has_list = hasattr(geopandas, "list_layers")
            names = geopandas.list_layers(path)["name"] if has_list else import_module("fiona").listlayers(str(path))
    except InputError:
        return []
    names = [name for name in names if is_content(path, name)]
    if len(names) == 1:
        return [FileLayer(names[0], partial(_read_layer, path, names[0]))]
    layers = []
    for name in names:
        with _own_errors(path):
            first = geopandas.read_file(path, layer=name, rows=1)
        has_geometry = _geometry_column(first) is not None and (first.crs is not None or first.geometry.notna().any())
        layers.append(FileLayer(name, partial(_read_layer, path, name), len(first) == 0, bool(has_geometry)))
    return layers


def _read_layer(path: Path, layer: str, progress: Progress) -> Source:
    progress.check()
    with _own_errors(path):
        return _from_frame(layer, geopandas.read_file(path, layer=layer))
