"""Leaving out the obstacles that no shortest path between some places can meet."""

from __future__ import annotations

import numpy as np
from scipy.spatial import ConvexHull

_SQUARE = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])


def surrounding(points: np.ndarray, distance_m: float) -> np.ndarray:
    """Points whose convex hull holds everything within the distance of these."""
    return (points[:, None] + distance_m * _SQUARE).reshape(-1, 2)


def within_hull(bounds: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Widens the hull of the places until no box crosses its edge, and says which boxes are then inside.

    The edge is free and convex, so a path that left the hull would be shorter along it.
    """
    corners = bounds[:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 4, 2)
    centres, halves = (bounds[:, :2] + bounds[:, 2:]) / 2, (bounds[:, 2:] - bounds[:, :2]) / 2
    chosen = np.zeros(len(bounds), bool)
    while True:
        hull = ConvexHull(places)
        left = np.flatnonzero(~chosen)
        normals = hull.equations[:, :2].T
        offsets = hull.equations[:, 2]
        touching = left[(centres[left] @ normals - halves[left] @ np.abs(normals) + offsets <= 0).all(axis=1)]
        if not len(touching):
            return chosen
        chosen[touching] = True
        places = np.vstack([places[hull.vertices], *corners[touching]])
