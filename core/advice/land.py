"""Where the input shows that there is land. That no obstacle covers a place shows nothing: it may be the sea."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist
from shapely.geometry import Point

from ..model.ground import Ground
from ..model.request import Feature, Request

NEAR_M = 100.0  # from an incident or a base
_ON_ROAD_M = 1.0
_SHORE_M = 1.0  # lower ground may be the sea
_RELIEF_M = 0.05  # a DEM has lakes as level surfaces
_AROUND_M = np.array([(0, 0), (30, 0), (-30, 0), (0, 30), (0, -30)])


def is_land(request: Request, places: np.ndarray) -> np.ndarray:
    """For places that a ground vehicle can stand on. With roads, those lie on a road."""
    roads, ground = request.surroundings.roads, request.surroundings.ground
    if roads is not None:
        return ~_is_on(places, [one for one in roads if one.road and (one.road.is_bridge or one.road.is_tunnel)])
    homes = np.array([base.position for base in request.bases])
    at_incident = cdist(places, [one.position for one in request.incidents]).min(axis=1) <= NEAR_M
    at_base = cdist(places, homes).min(axis=1) <= NEAR_M
    if ground is None:
        return at_base | at_incident
    # An incident may be a boat. Where a base is as low, the land itself lies at sea level.
    is_afloat = (ground.heights_m(places) <= 0) & (ground.heights_m(homes) > 0).all()
    return at_base | (at_incident & ~is_afloat) | _has_relief(ground, places)


def _has_relief(ground: Ground, places: np.ndarray) -> np.ndarray:
    heights_m = ground.heights_m((places[:, None] + _AROUND_M).reshape(-1, 2)).reshape(len(places), -1)
    return (heights_m > _SHORE_M).all(axis=1) & (np.abs(heights_m - heights_m[:, :1]) > _RELIEF_M).any(axis=1)


def _is_on(places: np.ndarray, roads: list[Feature]) -> np.ndarray:
    found = np.zeros(len(places), bool)
    for road in roads:
        low, high = np.reshape(road.shape.bounds, (2, 2))
        for index in np.flatnonzero(((places >= low - _ON_ROAD_M) & (places <= high + _ON_ROAD_M)).all(axis=1)):
            found[index] |= road.shape.distance(Point(places[index])) <= _ON_ROAD_M
    return found
