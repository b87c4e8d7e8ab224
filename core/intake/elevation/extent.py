"""How much of a DEM a run reads, and whether that is enough."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...model.parameters import labelled
from ...model.request import Base, Vehicle
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..local_crs import LocalCrs
from ..values.fields import listed
from .cell_map import Bounds
from .raster import Raster
from .raster_ground import RasterGround, TooManyCellsError

_FAR_M = 60_000.0  # places further from every base are ignored, unless a vehicle could get there and back
_DETOUR = 1.5
_ROOM_M, _LEAST_ROOM_M = 2000.0, 500.0


def read_ground(
    raster: Raster,
    local_crs: LocalCrs,
    bases: Sequence[Base],
    vehicles: Sequence[Vehicle],
    places: np.ndarray,
    progress: Progress,
) -> RasterGround:
    """`places` are the incidents, and the vertices of saved routes."""
    homes = np.array([base.position for base in bases])
    away_m = np.full(len(places), np.inf)
    for home in homes:
        away_m = np.fmin(away_m, np.hypot(*(places - home).T))
    is_near = away_m <= max([_FAR_M, *map(_radius_m, vehicles)])
    try:
        bounds = around(homes, _DETOUR * away_m[is_near].max(initial=0) + _ROOM_M)
        ground = RasterGround(raster, local_crs, bounds, progress)
    except TooManyCellsError:
        ground = RasterGround(raster, local_crs, around(np.r_[homes, places[is_near]], _LEAST_ROOM_M), progress)
        message = labelled(
            tr(
                '{DEM} "{layer}" is very fine, so it is read only to {room:g} m beyond the outermost places, and '
                "drones stay within that. Resample it to larger cells to allow wider detours."
            )
        )
        progress.warn(message.format(layer=raster.name, room=_LEAST_ROOM_M))
    ground.introduce(progress)
    with_drones = {vehicle.base.name for vehicle in vehicles if vehicle.type.airframe}
    voids = (base.name for base, height_m in zip(bases, ground.heights_m(homes)) if np.isnan(height_m))
    if missed := [name for name in voids if name in with_drones]:
        message = labelled(
            tr(
                '{DEM} "{layer}" has no heights at these bases, which have drones: {bases}. Give one that covers '
                "them, fill its voids, or check its CRS."
            )
        )
        raise InputError(message.format(layer=raster.name, bases=listed(missed)))
    return ground


def reach_m(vehicles: Sequence[Vehicle]) -> float:
    """How far from the bases a later run may want heights."""
    return _DETOUR * min(max(map(_radius_m, vehicles), default=0.0), _FAR_M) + _ROOM_M


def _radius_m(vehicle: Vehicle) -> float:
    spec = vehicle.type
    flown_km = spec.speed_kmh * spec.airframe.endurance_min / 60 if spec.airframe else np.inf
    return 1000 * min(spec.range_km, flown_km) / 2


def around(points: np.ndarray, room_m: float) -> Bounds:
    (west, south) = points.min(axis=0) - room_m
    (east, north) = points.max(axis=0) + room_m
    return west, south, east, north
