"""The sight lines of a ground that has only gained a few obstacles since it was last surveyed.

A new obstacle opens no line between the corners that were there. So old lines that keep away from it still stand, and
only the corners that it concerns look again.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import cross, norm
from ..support.memory import SPACES, bytes_in
from ..support.progress import Progress
from ..support.shapes import bounds_of
from .sight import Sight

_KEY = "sight lines"
_MOST_GROUNDS = 4
_MOST_NEW_POLYGONS = 60
_MOST_NEW_CORNERS = 0.25  # as a share of all; they look both ways
_ROUNDING_M = 0.01


class _Surveyed(NamedTuple):
    polygons: frozenset[bytes]
    corner_keys: np.ndarray
    lines: np.ndarray  # pairs of places in `corner_keys`


def sight_lines(sight: Sight, polygons: Sequence[bytes], progress: Progress) -> np.ndarray:
    """Pairs of places in `sight.corners`. The blocked ground is the union of `polygons`, if any are given."""
    own = frozenset(polygons)
    keys = sight.corner_keys()
    kept: tuple[_Surveyed, ...] = SPACES.recall(_KEY, tuple, bytes_in)
    near = [one for one in kept if len(own) - len(one.polygons) <= _MOST_NEW_POLYGONS and one.polygons <= own]
    pairs = None
    if near:
        before = max(near, key=lambda one: len(one.polygons))
        pairs = _mended(sight, keys, before, bounds_of(list(own - before.polygons)), progress)
    lines = sight.place_of[sight.between_corners(progress) if pairs is None else pairs]
    if own:
        kept = (_Surveyed(own, keys, lines), *kept)[:_MOST_GROUNDS]
        SPACES.replace(_KEY, kept, bytes_in(kept) + sum(len(wkb) for one in kept for wkb in one.polygons))
    return lines


def _mended(
    sight: Sight, keys: np.ndarray, before: _Surveyed, new_bounds: np.ndarray, progress: Progress
) -> np.ndarray | None:
    """What `between_corners` would give, or None where that is as quick."""
    _, old, now = np.intersect1d(before.corner_keys, keys, return_indices=True)
    new_corners = np.delete(sight.corners, now)
    if len(new_corners) > _MOST_NEW_CORNERS * len(keys):
        return None
    vertices = sight.mesh.vertices
    vertex_of = np.full(len(before.corner_keys), -1)
    vertex_of[old] = sight.corners[now]
    pairs = vertex_of[before.lines]
    pairs = pairs.compress(np.minimum(*pairs.T) >= 0, axis=0)
    starts = vertices.take(pairs[:, 0], axis=0)
    ends = vertices.take(pairs[:, 1], axis=0)
    is_doubtful = _meet(starts, ends, new_bounds, progress)
    # A line is taken only from its southern end, as in a whole survey, so rounding decides alike.
    seen = sight.between_corners(progress.part(0, 0.2), new_corners, north=-1)
    viewers = np.concatenate([new_corners, seen.ravel(), pairs[is_doubtful].ravel()])
    pairs = np.vstack([pairs.compress(~is_doubtful, axis=0), sight.between_corners(progress.part(0.2, 1), viewers)])
    codes = np.minimum(*pairs.T) * len(vertices) + np.maximum(*pairs.T)
    codes.sort(kind="stable")  # quick, since the old ones are in order
    return np.c_[np.divmod(codes[np.diff(codes, prepend=-1) > 0], len(vertices))]


def _meet(starts: np.ndarray, ends: np.ndarray, bounds: np.ndarray, progress: Progress) -> np.ndarray:
    """For each line, False only if it surely keeps out of every box."""
    (west, south) = np.minimum(starts, ends).T
    (east, north) = np.maximum(starts, ends).T
    meets = np.zeros(len(starts), bool)
    for box in bounds + np.array([-1, -1, 1, 1]) * _ROUNDING_M:
        progress.check()
        near = np.flatnonzero((west <= box[2]) & (east >= box[0]) & (south <= box[3]) & (north >= box[1]))
        steps = ends[near] - starts[near]
        centre = (box[:2] + box[2:]) / 2
        radius_m = norm(box[2:] - box[:2]) / 2
        meets[near[np.abs(cross(steps, centre - starts[near])) <= radius_m * norm(steps)]] = True
    return meets
