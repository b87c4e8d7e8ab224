"""The GeoDataFrame front door: the same planner as the toolbox, with geopandas and pyproj and no QGIS."""

from __future__ import annotations

import logging
import os
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas
import pyproj
from shapely.geometry import LineString, Point

from .core import tables
from .core.errors import InputError
from .core.intake.dates import read_moment
from .core.intake.defaults import DEFAULTS
from .core.intake.fields import several_layers
from .core.intake.reading import Layers, read_scene
from .core.intake.records import WGS84, Record, Source
from .core.intake.spreadsheet import SHEET_SUFFIXES, TEXT_SUFFIXES, read_text_table
from .core.intake.values import UnreadableError
from .core.intake.xlsx import read_xlsx
from .core.planner import make_plan
from .core.progress import Progress
from .core.shapes import POINTS
from .core.summary import log_summary
from .exports.files import write_whole
from .exports.report import briefing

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
        raise TypeError(f"plan() got unexpected keyword arguments: {', '.join(unknown)}")
    options = {name.upper(): value for name, value in keywords.items()}
    options.update({name: _crs_key(name, options.get(name)) for name in ("TABLE_CRS", "TARGET_CRS")})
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
        layers = replace(layers, bases=Source("base_point", [], [Record(1, {}, Point(given["base_point"]).wkb)], crs))

    scene = read_scene(layers, options, PyprojProjector(), progress)
    plan = make_plan(scene.mission, progress)
    makers = (tables.routes_table, tables.stops_table, tables.unserved_table)
    routes, stops, unserved = (_frame(make(plan, scene.frame, scene.output_crs), scene.output_crs) for make in makers)
    if given["report"]:
        write_whole(Path(given["report"]), briefing(plan, scene, layers, progress).encode())
    log_summary(plan, scene.mission, scene.frame, progress)
    numbers: dict[str, Any] = {name.lower(): value for name, value in tables.numbers(plan).items()}
    return PlanResult(routes, stops, unserved, warnings=tuple(progress.warnings), **numbers)


def _crs_key(name: str, crs: Any) -> str | None:
    try:
        return None if crs is None else WGS84 if pyproj.CRS(crs) == WGS84 else pyproj.CRS(crs).to_wkt()
    except pyproj.exceptions.CRSError as error:
        raise InputError(f'{name.lower()} is "{crs}", which is not a CRS. Give one such as "EPSG:4326".') from error


def _start_time(value: Any) -> datetime | None:
    value = _plain(value)
    try:
        moment = read_moment(value, None) if isinstance(value, str) else value
    except UnreadableError:
        moment = None
    if value is not None and not isinstance(moment, datetime):
        raise InputError(f'start_time is "{value}". Give a datetime, or text such as "2024-01-31 14:30".')
    return moment


def _plain(value: Any) -> Any:
    if pandas.api.types.is_scalar(value) and pandas.isna(value):
        return None
    if isinstance(value, pandas.Timestamp):
        return value.to_pydatetime()
    return value.item() if isinstance(value, np.generic) else value


def _source(name: str, table: Any, encoding: str | None, progress: Progress) -> Source:
    if isinstance(table, (str, os.PathLike)):
        path = Path(table)
        if path.suffix.lower() in TEXT_SUFFIXES:
            return read_text_table(path, path.stem, encoding, None, progress)
        if not path.exists():
            raise InputError(f'{name} "{path}" does not exist. Check the path.')
        if path.suffix.lower() in SHEET_SUFFIXES:
            return read_xlsx(path, path.stem, None, progress)
        if len(layers := _layer_names(path)) > 1:
            raise several_layers(path.name, layers)
        name, table = path.stem, geopandas.read_file(path)
    table = geopandas.GeoDataFrame(geometry=table) if isinstance(table, geopandas.GeoSeries) else table
    if not isinstance(table, pandas.DataFrame):
        raise TypeError(f"{name} must be a GeoDataFrame, a DataFrame or a path, not {type(table).__name__}")
    shapes, crs = [None] * len(table), None
    if isinstance(table, geopandas.GeoDataFrame) and (shape_column := _geometry_column(table)):
        shapes, crs = [None if s is None or s.is_empty else s.wkb for s in table.geometry], _crs_key(name, table.crs)
        table = pandas.DataFrame(table.drop(columns=shape_column))
    fields = [str(column) for column in table.columns]
    rows = zip(table.astype(object).itertuples(name=None), shapes)
    return Source(
        name, fields, [Record(_plain(row[0]), dict(zip(fields, map(_plain, row[1:]))), wkb) for row, wkb in rows], crs
    )


def _layer_names(path: Path) -> list[str]:
    # geopandas 1 lists them itself; before that it always came with fiona.
    names = (
        geopandas.list_layers(path)["name"]
        if hasattr(geopandas, "list_layers")
        else import_module("fiona").listlayers(path)
    )
    return [name for name in names if name != "layer_styles"]


def _geometry_column(table: geopandas.GeoDataFrame) -> str | None:
    try:
        return table.geometry.name
    except AttributeError:
        return None


def _frame(table: tables.Table, crs: str) -> geopandas.GeoDataFrame:
    shapes = [
        None if xy is None else Point(xy[0]) if table.dimension == POINTS else LineString(xy) for xy in table.shapes
    ]
    rows = pandas.DataFrame(list(table.rows), columns=list(table.columns))
    return geopandas.GeoDataFrame(rows, geometry=geopandas.GeoSeries(shapes, index=rows.index, crs=crs))
