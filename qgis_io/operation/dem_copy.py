"""The operation's elevation model. Its copy is a GeoTIFF of the heights in metres, as far as the drones can fly."""

from __future__ import annotations

import json
import os
import uuid
import weakref
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer

from ...core.intake.elevation.extent import reach_m
from ...core.intake.elevation.mosaic import Window
from ...core.intake.elevation.raster import NoData, Raster
from ...core.intake.elevation.raster_ground import MOST_CELLS
from ...core.intake.reading import Scene
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.elevation import open_raster
from ..projector import QgisProjector
from ..read.dem import Dem
from ..read.layers_in import dem_of
from ..read.origins import Origin, layer_in_project
from ..write.drafts import draft_folder, files_in_draft
from .store import digest_of, read_copy

_MOST_CELLS = 9_000_000
_LEAST_ROOM_M = 600.0
_SPARE_CELLS = 3
_COPY_PREFIX = "/vsimem/rescue_planner_dem_"


class StoredDem:
    """Made on the main thread, read on the worker's."""

    def __init__(self, file: Path, saved: dict, projector: QgisProjector, context: QgsProcessingContext) -> None:
        self._file = file
        self._saved = saved
        self._projector = projector
        origin = Origin.of(saved["origin"])
        layer = layer_in_project(origin.layer_id, context)
        no_data = [NoData(*one) for one in saved["no_data"]]
        paths = [path for path in origin.paths(file.parent) if path == origin.path or _size(path) == saved["bytes"]]
        self._candidates = [Dem(origin.name, path, saved["crs"], no_data) for path in paths]
        if isinstance(layer, QgsRasterLayer):
            self._candidates = [dem_of(layer, projector)]

    def read(self, progress: Progress) -> Dem:
        faults = []
        for dem in self._candidates:
            try:
                found = self._from_source(dem, progress)
            except InputError as error:
                faults.append(str(error))
                continue
            message = tr('"{layer}" is read from its source as it stands now: {place}')
            progress.info(message.format(layer=dem.name, place=dem.path))
            return found
        if faults:
            message = tr('The source of "{layer}" cannot be read, so the copy in the operation is used. {error}')
            progress.alert(message.format(layer=self._copy.name, error=faults[0]))
        else:
            message = tr('The source of "{layer}" is not there, so the copy in the operation is used.')
            progress.info(message.format(layer=self._copy.name))
        return self._copy

    @cached_property
    def _copy(self) -> Dem:
        """It holds metres, although its CRS is that of the source, and may give the heights in feet."""
        path = f"{_COPY_PREFIX}{uuid.uuid4().hex}.tif"
        gdal.FileFromMemBuffer(path, read_copy(self._file, self._saved["copy"]))
        weakref.finalize(self, gdal.Unlink, path).atexit = False
        return Dem(self._saved["origin"]["name"], path, self._saved["crs"], is_in_metres=True)

    def _from_source(self, dem: Dem, progress: Progress) -> Dem:
        """All that the copy covers must be readable. A file can open and still be cut short, or lack a tile."""
        raster = open_raster(*dem)
        saved = self._saved
        if _is_as_copied(dem, raster, saved):
            return dem._replace(needed=Window(*saved["window"]))
        xy, before_m = np.hsplit(np.array(saved["bases"], float), [2])
        now_m = _heights_m(raster, self._placed(xy, raster))
        if (np.isnan(now_m) & ~np.isnan(before_m[:, 0])).any():
            raise InputError(tr("It has no heights at the bases."))
        copy = open_raster(*self._copy)
        edge = _lattice(np.zeros(2), np.array(copy.size, float))
        outline = np.array([gdal.ApplyGeoTransform(copy.geotransform, *cell) for cell in edge])
        needed = _window_over(raster, self._placed(outline, raster), -0.01)
        if self._differs(raster, needed, copy, progress):
            message = tr('"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.')
            progress.alert(message.format(layer=dem.name, place=dem.path))
        return dem._replace(needed=needed)

    def _placed(self, xy: np.ndarray, raster: Raster) -> np.ndarray:
        crs = self._saved["crs"]
        return xy if raster.crs == crs else self._projector.transform(xy, crs, raster.crs)

    @staticmethod
    def _differs(raster: Raster, window: Window, copy: Raster, progress: Progress) -> bool:
        if (window.width, window.height) == copy.size:
            before_m = copy.heights_m(Window(0, 0, *copy.size))
            return not np.allclose(raster.heights_m(window), before_m, rtol=0, atol=0.05, equal_nan=True)
        if window.width * window.height <= MOST_CELLS:  # a run does not read more
            rows = _MOST_CELLS // window.width + 1
            for top in range(window.top, window.bottom, rows):
                progress.check()
                raster.heights_m(window._replace(top=top, bottom=min(top + rows, window.bottom)))
        return True


def saved_dem(
    dem: Dem, layer_id: str, before: dict | None, scene: Scene, routes: np.ndarray, folder: Path, projector: Any
) -> tuple[dict[str, Any], dict[str, bytes]]:
    """What the state says of it, and its copy if that is new."""
    if before and dem.path.startswith(_COPY_PREFIX):
        return before, {}
    raster = open_raster(*dem)
    path = os.path.realpath(dem.path) if os.path.exists(dem.path) else ""
    origin = Origin(dem.name, path, layer_id=layer_id or (before["origin"]["layer_id"] if before else ""))
    window = _window(raster, scene, routes)
    if before and window.shared_with(Window(*before["window"])) == window and _is_as_copied(dem, raster, before):
        return {**before, "origin": asdict(origin.seen_from(folder))}, {}
    heights = raster.heights_m(window)
    data = _geotiff(raster, window, heights, projector.crs_of(raster.crs).toWkt())
    xy = scene.local_crs.from_local(np.array([base.position for base in scene.request.bases]), raster.crs)
    saved = {
        "origin": asdict(origin.seen_from(folder)),
        "crs": dem.crs,
        "no_data": list(dem.no_data),
        "stamp": _stamp(dem, raster, heights),
        "bytes": _size(dem.path),
        "window": list(window),
        "bases": np.c_[xy, _heights_m(raster, xy)].tolist(),
        "copy": digest_of(data),
    }
    return saved, {digest_of(data): data}


def _size(path: str) -> int:
    return os.path.getsize(path) if os.path.exists(path) else 0


def _is_as_copied(dem: Dem, raster: Raster, saved: dict) -> bool:
    window = Window(*saved["window"])
    if window.shared_with(Window(0, 0, *raster.size)) != window:
        return False
    try:
        return _stamp(dem, raster, raster.heights_m(window)) == saved["stamp"]
    except InputError:  # on another grid, these may be cells that nobody needs
        return False


def _stamp(dem: Dem, raster: Raster, heights: np.ndarray) -> str:
    """Of the heights themselves, since a file's date says nothing of its tiles or of its unit."""
    grid = [dem.crs, dem.no_data, list(raster.geotransform), _size(dem.path)]
    return digest_of(json.dumps(grid).encode() + heights.astype(np.float32).tobytes())


def _heights_m(raster: Raster, xy: np.ndarray) -> np.ndarray:
    heights = np.full(len(xy), np.nan)
    cells = raster.cells_at(xy)
    for number in np.flatnonzero(((cells >= 0) & (cells < raster.size)).all(axis=1)):
        column, row = cells[number].astype(int).tolist()
        heights[number] = raster.heights_m(Window(column, row, column + 1, row + 1))[0, 0]
    return heights


def _window(raster: Raster, scene: Scene, routes: np.ndarray) -> Window:
    """A fine model gets less room round the routes."""
    request = scene.request
    points = np.array([base.position for base in request.bases])
    points = np.vstack([points, routes]) if request.surroundings.ground else points[:1]
    room_m = reach_m(request.vehicles)
    while True:
        lattice = _lattice(points.min(axis=0) - room_m, points.max(axis=0) + room_m)
        window = _window_over(raster, scene.local_crs.from_local(lattice, raster.crs), _SPARE_CELLS)
        if window.width * window.height <= _MOST_CELLS or room_m <= _LEAST_ROOM_M:
            return window
        room_m = max(room_m / 1.3, _LEAST_ROOM_M)


def _lattice(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    steps = np.linspace(0, 1, 9)
    return low + (high - low) * np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)


def _window_over(raster: Raster, xy: np.ndarray, spare_cells: float) -> Window:
    cells = np.nan_to_num(raster.cells_at(xy))
    first = np.clip(cells.min(axis=0) - spare_cells, 0, np.subtract(raster.size, 1)).astype(np.int64)
    last = np.clip(cells.max(axis=0) + spare_cells + 1, first + 1, raster.size).astype(np.int64)
    return Window(*first.tolist(), *last.tolist())


def _geotiff(raster: Raster, window: Window, heights: np.ndarray, wkt: str) -> bytes:
    column = window.left
    row = window.top
    width = window.width
    height = window.height
    is_single = np.array_equal(heights.astype(np.float32), heights, equal_nan=True)
    kind = gdal.GDT_Float32 if is_single else gdal.GDT_Float64
    (x, y) = gdal.ApplyGeoTransform(raster.geotransform, column, row)
    with draft_folder() as folder:
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "TILED=YES"]
        dataset = gdal.GetDriverByName("GTiff").Create(f"{folder}/dem.tif", width, height, 1, kind, options)
        dataset.SetGeoTransform((x, *raster.geotransform[1:3], y, *raster.geotransform[4:]))
        dataset.SetProjection(wkt)
        dataset.GetRasterBand(1).SetNoDataValue(float("nan"))
        dataset.GetRasterBand(1).SetUnitType("m")
        dataset.WriteRaster(0, 0, width, height, heights.tobytes(), buf_type=gdal.GDT_Float64)
        del dataset  # closes the file
        return files_in_draft(folder)["dem.tif"]
