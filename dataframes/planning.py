"""The GeoDataFrame front door: the same planner as the toolbox, with geopandas and pyproj and no QGIS."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas
import pyproj
from shapely.errors import ShapelyError
from shapely.geometry import LineString, Point

from ..core.intake.formats.archives import unreadable
from ..core.intake.formats.files import HAZARDS, FileLayer, FileReader, is_content, takes_one_layer
from ..core.intake.reading import Layers, read_scene
from ..core.intake.records import WGS84, Record, Source, joined
from ..core.intake.values.cells import UnreadableError
from ..core.intake.values.dates import read_moment
from ..core.model.parameters import DEFAULTS
from ..core.planner import make_plan
from ..core.results import tables
from ..core.results.summary import log_summary
from ..core.support.errors import InputError, PlannerError
from ..core.support.progress import Progress
from ..core.support.shapes import POINTS
from ..exports.pages.report import briefing
from ..exports.writing.files import cannot_write, write_whole

_LOG = logging.getLogger("rescue_planner")
_LAYERS = ("damage", "no_fly", "roads", "area", "fleet")


@dataclass(frozen=True)
class PlanResult:
    """Public: what `rescue_planner.plan` returns. The layers have the fields of the toolbox's outputs."""

    routes: geopandas.GeoDataFrame
    stops: geopandas.GeoDataFrame
    unserved: geopandas.GeoDataFrame
    makespan_min: float
    distance_km: float
    energy_wh: float
    response_min: float
    served_count: int
    unserved_count: int
    lower_bound: float
    warnings: tuple[str, ...]


class PyprojProjector:
    def transform(self, xy: np.ndarray, source: str, target: str) -> np.ndarray:
        moved = np.column_stack(_transformer(source, target).transform(xy[:, 0].tolist(), xy[:, 1].tolist()))
        return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)

    def is_geographic(self, crs: str) -> bool:
        return pyproj.CRS(crs).is_geographic


@lru_cache(maxsize=32)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            f"There is no transform from {pyproj.CRS(source).name}. Give the layer a CRS on Earth."
        ) from error


def plan_frames(incidents: Any, bases: Any, keywords: dict[str, Any]) -> PlanResult:
    given = {name: keywords.pop(name, None) for name in (*_LAYERS, "barriers", "base_point", "report")}
    unknown = sorted(name for name in keywords if name.upper() not in DEFAULTS or not name.islower())
    if unknown:
        raise _CallError(f"plan() got unexpected keyword arguments: {', '.join(unknown)}")
    if given["report"] and not isinstance(given["report"], (str, os.PathLike)):
        raise _CallError(f"report must be a path, not {type(given['report']).__name__}")
    options = {name.upper(): value for name, value in keywords.items()}
    options.update({name: _crs_key(name, options.get(name)) for name in ("TABLE_CRS", "TARGET_CRS")})
    texts = (name for name in options if name.endswith("_FIELD") or name == "ENCODING")
    options.update({name: str(options[name]) for name in texts if options[name] is not None})
    options["START_TIME"] = _start_time(options.get("START_TIME"))

    progress = Progress(_LOG.info, _LOG.warning)

    def source(name: str, value: Any) -> Source | None:
        return None if value is None else _source(name, value, options.get("ENCODING"), progress)

    barriers = given["barriers"] if isinstance(given["barriers"], (list, tuple)) else [given["barriers"]]
    layers = Layers(
        incidents=source("incidents", incidents),
        bases=source("bases", bases),
        barriers=[found for number, one in enumerate(barriers) if (found := source(f"barriers[{number}]", one))],
        **{name: source(name, given[name]) for name in _LAYERS},
    )
    if layers.bases is None and given["base_point"] is not None:
        crs = (layers.incidents and layers.incidents.crs) or options["TABLE_CRS"] or WGS84
        layers = replace(
            layers, bases=Source("base_point", [], [Record(1, {}, _base_point(given["base_point"]).wkb)], crs)
        )

    scene = read_scene(layers, options, PyprojProjector(), progress)
    plan = make_plan(scene.request, progress)
    makers = (tables.routes_table, tables.stops_table, tables.unserved_table)
    routes, stops, unserved = (
        _frame(make(plan, scene.local_crs, scene.output_crs), scene.output_crs) for make in makers
    )
    if given["report"]:
        try:
            write_whole(Path(given["report"]), briefing(plan, scene, layers, progress).encode())
        except OSError as error:
            raise cannot_write(str(given["report"]), error.strerror) from error
    log_summary(plan, scene.request, scene.local_crs, progress)
    numbers: dict[str, Any] = {name.lower(): value for name, value in tables.numbers(plan).items()}
    return PlanResult(routes, stops, unserved, warnings=tuple(progress.warnings), **numbers)


def _base_point(value: Any) -> Point:
    try:
        x, y = map(float, (value.x, value.y) if isinstance(value, Point) else list(value)[:2])
    except (AttributeError, IndexError, ShapelyError, TypeError, ValueError):
        x = y = np.nan
    if isinstance(value, str) or np.isnan([x, y]).any():
        raise InputError(f'base_point is "{value}". Give (x, y) in the CRS of the incidents.')
    return Point(x, y)


def _start_time(value: Any) -> datetime | None:
    value = _plain(value)
    try:
        moment = read_moment(value, None) if isinstance(value, str) else value
    except UnreadableError:
        moment = None
    if value is not None and not isinstance(moment, datetime):
        raise InputError(f'start_time is "{value}". Give a datetime, or text such as "2024-01-31 14:30".')
    return moment


class _CallError(InputError, TypeError):
    """A keyword or a type that `plan` does not take."""


def _source(name: str, given: Any, encoding: str | None, progress: Progress) -> Source | None:
    parameter = name.partition("[")[0].upper()
    if isinstance(given, (list, tuple)):
        if len(given) > 1 and parameter not in HAZARDS:
            raise takes_one_layer(name)
        sources = [_source(f"{name}[{number}]", one, encoding, progress) for number, one in enumerate(given)]
        found = [source for source in sources if source]
        return joined(", ".join(source.name for source in found), found) if found else None
    if not isinstance(given, (str, os.PathLike)):
        return None if given is None else _from_frame(name, given)
    file, _, layer = os.fspath(given).partition("|layername=")
    if not os.path.exists(file):
        raise InputError(f'{name} "{file}" does not exist. Check the path.')
    if layer:
        return _read_layer(Path(file), layer, progress)
    source = FileReader(parameter, _gdal_layers, encoding, progress).read(Path(file))
    members = [replace(member, crs=_crs_key(member.name, member.crs)) for member in source.members]
    return replace(source, crs=_crs_key(name, source.crs), members=members)


def _crs_key(name: str, crs: Any) -> str | None:
    try:
        return None if crs is None else WGS84 if pyproj.CRS(crs) == WGS84 else pyproj.CRS(crs).to_wkt()
    except pyproj.exceptions.CRSError as error:
        raise InputError(f'{name.lower()} is "{crs}", which is not a CRS. Give one such as "EPSG:4326".') from error


def _plain(value: Any) -> Any:
    if pandas.api.types.is_scalar(value) and pandas.isna(value):
        return None
    if isinstance(value, pandas.Timestamp):
        return value.to_pydatetime()
    return value.item() if isinstance(value, np.generic) else value


def _from_frame(name: str, table: Any) -> Source:
    table = geopandas.GeoDataFrame(geometry=table) if isinstance(table, geopandas.GeoSeries) else table
    if not isinstance(table, pandas.DataFrame):
        raise _CallError(f"{name} must be a GeoDataFrame, a DataFrame or a path, not {type(table).__name__}")
    shapes, crs = [None] * len(table), None
    if isinstance(table, geopandas.GeoDataFrame) and (shape_column := _geometry_column(table)):
        shapes, crs = [None if s is None or s.is_empty else s.wkb for s in table.geometry], _crs_key(name, table.crs)
        table = pandas.DataFrame(table.drop(columns=shape_column))
    fields = [str(column) for column in table.columns]
    rows = zip(table.astype(object).itertuples(name=None), shapes)
    return Source(
        name, fields, [Record(_plain(row[0]), dict(zip(fields, map(_plain, row[1:]))), wkb) for row, wkb in rows], crs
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


def _frame(table: tables.Table, crs: str) -> geopandas.GeoDataFrame:
    shapes = [
        None if xy is None else Point(xy[0]) if table.dimension == POINTS else LineString(xy) for xy in table.shapes
    ]
    rows = pandas.DataFrame(list(table.rows), columns=list(table.columns))
    return geopandas.GeoDataFrame(rows, geometry=geopandas.GeoSeries(shapes, index=rows.index, crs=crs))
