"""Obstacles grown by their clearance and merged: the polygons that a path may touch but not enter.

Lists of shapes are passed as WKB. Most are never looked at by shapely, whose every call is slow in version 1.8.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..model.request import Feature
from ..support.arrays import components, norm, overlapping
from ..support.memory import SPACES
from ..support.progress import Progress
from ..support.shapes import POLYGONS, bounds_of, parts, shape_of, wkbs_of
from .convex import grown_if_convex
from .ragged import is_ragged

MARGIN_M = 0.03  # beyond the clearance; it absorbs rounding here and the drawing of lines in another CRS
_CORE_M = 0.01
_MITRE = 2
# Up to so many obstacle vertices: segments in a quarter circle, and the most outline detail that may be
# smoothed away, in metres. Both only ever add to the clearance.
_DETAIL = ((400, 12, 0.0), (4_000, 4, 0.02), (20_000, 2, 0.1), (math.inf, 1, 1.0))
_UNSMOOTHED_SIZE = 8
_SMOOTHED_SHARE = 0.004  # of an outline's length, so that small buildings keep their shape
_FIRST_STEP_SHARE = 0.25  # of the clearance, for a ragged outline
_STEP_SMOOTHING_SHARE = 0.03
_LEAST_STEP_M = 0.01
# The teeth of a ragged outline are kept this far from, even without a clearance. Else each is a corner that sees
# all those opposite, and the sight lines fill the memory.
_OFF_THE_TEETH_M = 1.0
_TOOTHED_SIZE = 4000
_TOOTHED_WITHIN_M = 30.0


@dataclass(frozen=True, eq=False)
class RangeDiscs:
    """Discs outside which no vehicle can be."""

    centres: np.ndarray
    radii_m: np.ndarray

    def meets(self, bounds: np.ndarray, extra_m: float = 0.0) -> np.ndarray:
        """For each box (x0, y0, x1, y1), whether it comes within `extra_m` of a disc."""
        near = np.zeros(len(bounds), bool)
        for centre, radius_m in zip(self.centres, self.radii_m):
            near |= norm(np.clip(centre, bounds[:, :2], bounds[:, 2:]) - centre) <= radius_m + extra_m
        return near

    def window(self, extra_m: float) -> np.ndarray:
        radii_m = self.radii_m[:, None] + extra_m
        return np.r_[(self.centres - radii_m).min(axis=0), (self.centres + radii_m).max(axis=0)]


def in_reach(obstacles: Sequence[Feature], reach: RangeDiscs, clearance_m: float) -> tuple[list[bytes], np.ndarray]:
    """The single shapes that can matter, with their bounds. One that runs far out of reach is cut short."""
    shapes = wkbs_of([part for obstacle in obstacles for part in parts(obstacle.shape)])
    bounds = bounds_of(shapes)
    window = reach.window(2 * clearance_m + 100)
    near = reach.meets(bounds, 2 * clearance_m + 1)
    inside = (bounds[:, :2] >= window[:2]).all(axis=1) & (bounds[:, 2:] <= window[2:]).all(axis=1)
    cut = [part.wkb for i in np.flatnonzero(near & ~inside) for part in parts(shape_of(shapes[i]) & box(*window))]
    whole = np.flatnonzero(near & inside)
    return [shapes[index] for index in whole] + cut, np.vstack([bounds[whole], bounds_of(cut)])


def with_room(bounds: np.ndarray, clearance_m: float) -> np.ndarray:
    """Boxes that hold the grown shapes, and the room that sampling planners need to get past them."""
    room_m = 2 * clearance_m + 10 + np.minimum(0.2 * norm(bounds[:, 2:] - bounds[:, :2]), 1000)
    return bounds + np.array([-1, -1, 1, 1]) * room_m[:, None]


def in_the_way(bounds: np.ndarray, window: np.ndarray, clearance_m: float) -> tuple[np.ndarray, np.ndarray]:
    """Widens the window until no box crosses its edge, so that no shortest path leaves it.

    Returns the indices of the boxes inside, and the window.
    """
    grown = with_room(bounds, clearance_m)
    chosen = np.zeros(len(bounds), bool)
    while True:
        touching = (grown[:, :2] <= window[2:]).all(axis=1) & (grown[:, 2:] >= window[:2]).all(axis=1)
        if touching.sum() == chosen.sum():
            return np.flatnonzero(chosen), window
        chosen = touching
        window = np.r_[
            np.minimum(window[:2], grown[chosen, :2].min(axis=0)), np.maximum(window[2:], grown[chosen, 2:].max(axis=0))
        ]


def outside_of(area: Sequence[Feature], window: np.ndarray, progress: Progress) -> list[bytes]:
    def work() -> list[bytes]:
        allowed = unary_union([feature.shape for feature in area])
        if _is_toothed(allowed):
            beyond = box(*(window + 10 * np.array([-1, -1, 1, 1]))).difference(allowed)
            allowed = box(*window).difference(_blunted(beyond))
        else:
            allowed = allowed.buffer(-MARGIN_M, join_style=_MITRE)
        return [part.wkb for part in parts(box(*window).difference(allowed), POLYGONS)]

    return progress.wait_for(work)


def _is_toothed(shape: BaseGeometry) -> bool:
    return len(shape.wkb) // 16 > _TOOTHED_SIZE and is_ragged(shape, _TOOTHED_WITHIN_M)


def _blunted(shape: BaseGeometry) -> BaseGeometry:
    return unary_union(grow(shape, _OFF_THE_TEETH_M, 2, 0.0)).simplify(0.3 * _OFF_THE_TEETH_M)


def grow_all(wkbs: Sequence[bytes], clearance_m: float, progress: Progress, smooth_m: float = 0.0) -> list[bytes]:
    """Detail gives way as the input grows; `smooth_m` smooths outlines by at least that much."""
    sizes = [len(wkb) // 16 for wkb in wkbs]  # about one for each vertex
    _, quarter_segments, most_smooth_m = next(row for row in _DETAIL if sum(sizes) <= row[0])
    key = "grown", clearance_m, quarter_segments, most_smooth_m, smooth_m
    before: dict[bytes, list[bytes]] = SPACES.recall(key, dict, len)
    grown = {wkb: before[wkb] for wkb in wkbs if wkb in before}
    if not smooth_m:
        small = [wkb for wkb, size in zip(wkbs, sizes) if size <= _UNSMOOTHED_SIZE and wkb not in grown]
        convex = progress.wait_for(lambda: grown_if_convex(small, clearance_m * 1.0005 + MARGIN_M, quarter_segments))
        grown.update({wkb: [polygon] for wkb, polygon in convex.items()})
    for index, (wkb, size) in enumerate(zip(wkbs, sizes)):
        if index % 200 == 0:
            progress.advance(index / len(wkbs))
        if wkb not in grown:
            shape = shape_of(wkb)
            own_m = min(most_smooth_m, _SMOOTHED_SHARE * shape.length) if size > _UNSMOOTHED_SIZE else 0.0
            if clearance_m < _OFF_THE_TEETH_M and _is_toothed(shape):
                shape = progress.wait_for(partial(_blunted, shape))
            work = partial(grow, shape, clearance_m, quarter_segments, max(smooth_m, own_m))
            grown[wkb] = [polygon.wkb for polygon in (progress.wait_for(work) if size > 2000 else work())]
    SPACES.replace(key, grown, 100 * sum(sizes) + 1000 * len(sizes))
    return [polygon for wkb in wkbs for polygon in grown[wkb]]


def grow(shape: BaseGeometry, clearance_m: float, quarter_segments: int, smooth_m: float) -> list[BaseGeometry]:
    """Polygons that hold everything within the clearance of `shape`.

    An ordinary buffer has its vertices on the true circle and its edges inside it. So a tiny one only fixes
    the directions of the edges, and a mitred offset then moves each edge out by the whole clearance.
    """
    step_m = _FIRST_STEP_SHARE * (clearance_m + smooth_m)
    if step_m > _LEAST_STEP_M and is_ragged(shape, clearance_m + smooth_m):
        # A small step fills the narrow gaps, so that the next has few corners left to go round.
        shape = unary_union(grow(shape, step_m, 3, _STEP_SMOOTHING_SHARE * step_m))
        clearance_m = max(0.0, clearance_m - step_m)
    simple = shape.simplify(smooth_m) if smooth_m else shape
    core = simple.buffer(_CORE_M, quarter_segments + (shape.geom_type != "Polygon"))
    # Drops the twin vertex that the tiny buffer gives to a shallow corner.
    core = core.simplify(_CORE_M * (1 - math.cos(math.pi / 4 / (quarter_segments + 1))) * 0.9, preserve_topology=False)
    distance_m = clearance_m * 1.0005 + smooth_m + MARGIN_M - _CORE_M
    grown = core.buffer(distance_m, join_style=_MITRE)
    if not _keeps_clear(grown, shape, clearance_m):
        grown = shape.buffer(1.01 * distance_m + _CORE_M, 16)
    return list(parts(grown, POLYGONS))


def _keeps_clear(grown: BaseGeometry, shape: BaseGeometry, clearance_m: float) -> bool:
    """Mitred offsets of intricate outlines sometimes go wrong in GEOS."""
    if grown.is_empty or not grown.is_valid:
        return False
    if len(shape.wkb) > 16 * 500:  # distance takes quadratic time
        return grown.contains(shape.buffer(clearance_m + _CORE_M / 2, 4))
    # What keeps away from the outline is all inside or all outside.
    return grown.boundary.distance(shape) >= clearance_m + _CORE_M and not any(map(grown.distance, parts(shape)))


def merge(polygons: Sequence[bytes], progress: Progress) -> list[bytes]:
    """Their union, made group by group, since most obstacles touch few others."""
    pairs = progress.wait_for(lambda: list(overlapping(bounds_of(polygons))))
    groups: dict[int, list[bytes]] = {}
    for label, polygon in zip(components(len(polygons), *map(np.concatenate, zip(*pairs))).tolist(), polygons):
        groups.setdefault(label, []).append(polygon)
    merged = []
    for done, group in enumerate(groups.values()):
        if len(group) == 1:
            merged += group
            continue
        progress.advance(done / len(groups))
        work = partial(_union, group)
        merged += progress.wait_for(work) if len(group) > 8 else work()
    return merged


def _union(polygons: Sequence[bytes]) -> list[bytes]:
    return [part.wkb for part in parts(unary_union([shape_of(wkb) for wkb in polygons]), POLYGONS)]
