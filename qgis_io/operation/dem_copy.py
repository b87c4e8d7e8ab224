"""The operation's elevation model. Its copy is a GeoTIFF of the heights in metres, as far as the drones can fly."""

from __future__ import annotations

import json
import os
import uuid
import weakref
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsRasterLayer

from ...core.intake.elevation.extent import reach_m
from ...core.intake.elevation.raster import NoData, Raster
from ...core.intake.reading import Scene
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.elevation import open_raster
from ..drafts import draft_folder, files_in_draft
from ..inputs import Dem
from ..layers_in import dem_of
from ..origins import Origin, layer_in_project
from ..projector import QgisProjector
from .copies import portable
from .store import digest_of, read_copy

_MOST_CELLS = 9_000_000
_LEAST_ROOM_M = 600.0
_SPARE_CELLS = 3
_COPY_PREFIX = "/vsimem/rescue_planner_dem_"


class StoredDem:
    """Made on the main thread, read on the worker's."""

    def __init__(self, file: Path, saved: dict, projector: QgisProjector, context: QgsProcessingContext) -> None:
        self._file, self._saved, self._projector = file, saved, projector
        origin = Origin.of(saved["origin"])
        layer, no_data = layer_in_project(origin.layer_id, context), [NoData(*one) for one in saved["no_data"]]
        paths = [path for path in origin.paths(file.parent) if path == origin.path or _size(path) == saved["bytes"]]
        self._candidates = [Dem(origin.name, path, saved["crs"], no_data) for path in paths]
        if isinstance(layer, QgsRasterLayer):
            self._candidates = [dem_of(layer, projector)]

    def read(self, progress: Progress) -> Dem:
        saved, path = self._saved, f"{_COPY_PREFIX}{uuid.uuid4().hex}.tif"
        for dem in self._candidates:
            if _stamp(dem, self._projector) == saved["stamp"] or self._is_of_this_place(dem, progress):
                message = tr('"{layer}" is read from its source as it stands now: {place}')
                progress.info(message.format(layer=dem.name, place=dem.path))
                return dem
        gdal.FileFromMemBuffer(path, read_copy(self._file, saved["copy"]))
        weakref.finalize(self, gdal.Unlink, path).atexit = False
        message = tr('The source of "{layer}" is not there, so the copy in the operation is used.')
        progress.info(message.format(layer=saved["origin"]["name"]))
        return Dem(saved["origin"]["name"], path, saved["crs"])

    def _is_of_this_place(self, dem: Dem, progress: Progress) -> bool:
        """It must have heights at the bases, where the copy has."""
        xy, before_m = np.array(self._saved["bases"], float)[:, :2], np.array(self._saved["bases"], float)[:, 2]
        now_m = np.full(len(xy), np.nan)
        with suppress(InputError):
            raster = open_raster(*dem)
            is_same_crs = raster.crs == self._saved["crs"]
            now_m = _heights_m(
                raster, xy if is_same_crs else self._projector.transform(xy, self._saved["crs"], raster.crs)
            )
        if (np.isnan(now_m) & ~np.isnan(before_m)).any():
            message = tr('The source of "{layer}" cannot be read, so the copy in the operation is used. {error}')
            progress.alert(message.format(layer=dem.name, error=tr("It has no heights at the bases.")))
            return False
        if _size(dem.path) != self._saved["bytes"] or (np.abs(now_m - before_m) > 0.01).any():
            message = tr('"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.')
            progress.alert(message.format(layer=dem.name, place=dem.path))
        return True


def saved_dem(
    dem: Dem, layer_id: str, before: dict | None, scene: Scene, routes: np.ndarray, folder: Path, projector: Any
) -> tuple[dict[str, Any], dict[str, bytes]]:
    """What the state says of it, and its copy if that is new."""
    if before and dem.path.startswith(_COPY_PREFIX):
        return before, {}
    raster, stamp = open_raster(*dem), _stamp(dem, projector)
    path = os.path.realpath(dem.path) if os.path.exists(dem.path) else ""
    origin = Origin(dem.name, path, layer_id=layer_id or (before["origin"]["layer_id"] if before else ""))
    window = _window(raster, scene, routes)
    if before and before["stamp"] == stamp and _holds(before["window"], window):
        return {**before, "origin": asdict(origin.seen_from(folder))}, {}
    data = _geotiff(raster, window, projector.crs_of(raster.crs).toWkt())
    xy = scene.local_crs.from_local(np.array([base.position for base in scene.request.bases]), raster.crs)
    saved = {
        "origin": asdict(origin.seen_from(folder)),
        "crs": portable(dem.crs, projector),
        "no_data": list(dem.no_data),
        "stamp": stamp,
        "bytes": _size(dem.path),
        "window": window,
        "bases": np.c_[xy, _heights_m(raster, xy)].tolist(),
        "copy": digest_of(data),
    }
    return saved, {digest_of(data): data}


def _size(path: str) -> int:
    return os.path.getsize(path) if os.path.exists(path) else 0


def _stamp(dem: Dem, projector: QgisProjector) -> str:
    changed = os.stat(dem.path).st_mtime_ns if os.path.exists(dem.path) else 0
    return digest_of(json.dumps([_size(dem.path), changed, portable(dem.crs, projector), dem.no_data]).encode())


def _holds(outer: Sequence[int], inner: Sequence[int]) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and outer[2] >= inner[2] and outer[3] >= inner[3]


def _cells(raster: Raster, xy: np.ndarray) -> np.ndarray:
    grid = np.reshape(raster.geotransform, (2, 3))
    return (xy - grid[:, 0]) @ np.linalg.inv(grid[:, 1:]).T


def _heights_m(raster: Raster, xy: np.ndarray) -> np.ndarray:
    cells = _cells(raster, xy)
    inside = ((cells >= 0) & (cells < raster.size)).all(axis=1)
    return np.array(
        [raster.heights_m(int(c), int(r), 1, 1)[0, 0] if ok else np.nan for (c, r), ok in zip(cells, inside)]
    )


def _window(raster: Raster, scene: Scene, routes: np.ndarray) -> list[int]:
    """First column and row, and those after the last. A fine model gets less room round the routes."""
    request = scene.request
    points = np.array([base.position for base in request.bases])
    points = np.vstack([points, routes]) if request.surroundings.ground else points[:1]
    room_m, steps = reach_m(request.vehicles), np.linspace(0, 1, 9)
    while True:
        low, high = points.min(axis=0) - room_m, points.max(axis=0) + room_m
        grid = low + (high - low) * np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
        cells = np.nan_to_num(_cells(raster, scene.local_crs.from_local(grid, raster.crs)))
        first = np.clip(cells.min(axis=0) - _SPARE_CELLS, 0, np.subtract(raster.size, 1)).astype(np.int64)
        last = np.clip(cells.max(axis=0) + _SPARE_CELLS + 1, first + 1, raster.size).astype(np.int64)
        if np.prod(last - first) <= _MOST_CELLS or room_m <= _LEAST_ROOM_M:
            return [*first.tolist(), *last.tolist()]
        room_m = max(room_m / 1.3, _LEAST_ROOM_M)


def _geotiff(raster: Raster, window: Sequence[int], wkt: str) -> bytes:
    column, row, width, height = window[0], window[1], window[2] - window[0], window[3] - window[1]
    heights = raster.heights_m(column, row, width, height)
    is_single = np.array_equal(heights.astype(np.float32), heights, equal_nan=True)
    kind, (x, y) = (
        gdal.GDT_Float32 if is_single else gdal.GDT_Float64,
        gdal.ApplyGeoTransform(raster.geotransform, column, row),
    )
    with draft_folder() as folder:
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "TILED=YES"]
        dataset = gdal.GetDriverByName("GTiff").Create(f"{folder}/dem.tif", width, height, 1, kind, options)
        dataset.SetGeoTransform((x, *raster.geotransform[1:3], y, *raster.geotransform[4:]))
        dataset.SetProjection(wkt)
        dataset.GetRasterBand(1).SetNoDataValue(float("nan"))
        dataset.WriteRaster(0, 0, width, height, heights.tobytes(), buf_type=gdal.GDT_Float64)
        del dataset  # closes the file
        return files_in_draft(folder)["dem.tif"]
