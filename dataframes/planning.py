"""The GeoDataFrame front door: the same planner as the toolbox, with geopandas and pyproj and no QGIS."""

from __future__ import annotations

import logging
import os
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas
from shapely.errors import ShapelyError
from shapely.geometry import LineString, Point

from ..core.intake.reading import Layers, read_scene
from ..core.intake.records import WGS84, Record, Source
from ..core.intake.values.cells import UnreadableError
from ..core.intake.values.dates import read_moment
from ..core.model.parameters import DEFAULTS
from ..core.planner import make_plan
from ..core.results import tables
from ..core.results.summary import log_summary
from ..core.support.errors import InputError
from ..core.support.progress import Progress
from ..core.support.shapes import POINTS
from ..exports.pages.report import briefing
from ..exports.writing.files import cannot_write, write_whole
from ..exports.writing.input_files import InputFile, InputFiles, file_in
from .projector import PyprojProjector, crs_key
from .rasters import read_dem
from .sources import CallError, plain, read_source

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
    waypoints: geopandas.GeoDataFrame


def plan_frames(incidents: Any, bases: Any, keywords: dict[str, Any]) -> PlanResult:
    given = {name: keywords.pop(name, None) for name in (*_LAYERS, "barriers", "dem", "base_point", "report")}
    unknown = sorted(name for name in keywords if name.upper() not in DEFAULTS or not name.islower())
    if unknown:
        raise CallError(f"plan() got unexpected keyword arguments: {', '.join(unknown)}")
    if given["report"] and not isinstance(given["report"], (str, os.PathLike)):
        raise CallError(f"report must be a path, not {type(given['report']).__name__}")
    options = {name.upper(): value for name, value in keywords.items()}
    options.update({name: crs_key(name, options.get(name)) for name in ("TABLE_CRS", "TARGET_CRS")})
    texts = (name for name in options if name.endswith("_FIELD") or name == "ENCODING")
    options.update({name: str(options[name]) for name in texts if options[name] is not None})
    options["START_TIME"] = _start_time(options.get("START_TIME"))

    if given["report"]:
        _input_files({**given, "incidents": incidents, "bases": bases}).require_spared(Path(given["report"]), "report")

    progress = Progress(_LOG.info, _LOG.warning)

    def source(name: str, value: Any) -> Source | None:
        return None if value is None else read_source(name, value, options.get("ENCODING"), progress)

    barriers = given["barriers"] if isinstance(given["barriers"], (list, tuple)) else [given["barriers"]]
    layers = Layers(
        incidents=source("incidents", incidents),
        bases=source("bases", bases),
        barriers=[found for number, one in enumerate(barriers) if (found := source(f"barriers[{number}]", one))],
        dem=None if given["dem"] is None else read_dem(given["dem"]),
        **{name: source(name, given[name]) for name in _LAYERS},
    )
    if layers.bases is None and given["base_point"] is not None:
        crs = (layers.incidents and layers.incidents.crs) or options["TABLE_CRS"] or WGS84
        layers = replace(
            layers, bases=Source("base_point", [], [Record(1, {}, _base_point(given["base_point"]).wkb)], crs)
        )

    scene = read_scene(layers, options, PyprojProjector(), progress)
    plan = make_plan(scene.request, progress)
    makers = (tables.routes_table, tables.stops_table, tables.unserved_table, tables.waypoints_table)
    routes, stops, unserved, waypoints = (
        _frame(make(plan, scene.local_crs, scene.output_crs), scene.output_crs) for make in makers
    )
    if given["report"]:
        try:
            write_whole(Path(given["report"]), briefing(plan, scene, layers, progress).encode())
        except OSError as error:
            raise cannot_write(str(given["report"]), error.strerror) from error
    log_summary(plan, scene.request, scene.local_crs, progress)
    numbers: dict[str, Any] = {name.lower(): value for name, value in tables.numbers(plan).items()}
    return PlanResult(routes, stops, unserved, warnings=tuple(progress.warnings), waypoints=waypoints, **numbers)


def _input_files(given: dict[str, Any]) -> InputFiles:
    lists = {name: value if isinstance(value, (list, tuple)) else [value] for name, value in given.items()}
    return InputFiles(
        InputFile(name.upper(), path)
        for name, values in lists.items()
        for value in values
        if name != "report" and isinstance(value, (str, os.PathLike)) and (path := file_in(os.fspath(value)))
    )


def _base_point(value: Any) -> Point:
    try:
        x, y = map(float, (value.x, value.y) if isinstance(value, Point) else list(value)[:2])
    except (AttributeError, IndexError, ShapelyError, TypeError, ValueError):
        x = y = np.nan
    if isinstance(value, str) or np.isnan([x, y]).any():
        raise InputError(f'base_point is "{value}". Give (x, y) in the CRS of the incidents.')
    return Point(x, y)


def _start_time(value: Any) -> datetime | None:
    value = plain(value)
    try:
        moment = read_moment(value, None) if isinstance(value, str) else value
    except UnreadableError:
        moment = None
    if value is not None and not isinstance(moment, datetime):
        raise InputError(f'start_time is "{value}". Give a datetime, or text such as "2024-01-31 14:30".')
    return moment


def _frame(table: tables.OutputTable, crs: str) -> geopandas.GeoDataFrame:
    shapes = [
        None if xy is None else Point(xy[0]) if table.dimension == POINTS else LineString(xy[:, :3])
        for xy in table.shapes
    ]
    rows = pandas.DataFrame(list(table.rows), columns=list(table.columns))
    return geopandas.GeoDataFrame(rows, geometry=geopandas.GeoSeries(shapes, index=rows.index, crs=crs))
