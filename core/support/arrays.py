"""Array idioms that numpy lacks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

_PAIRS_AT_ONCE = 200_000


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Of vectors in the last axis: above 0 where `b` points to the left of `a`."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def norm(vectors: np.ndarray) -> np.ndarray:
    return np.hypot(vectors[..., 0], vectors[..., 1])


def spread(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For counts [2, 0, 3], the owners [0, 0, 2, 2, 2] and the places [0, 1, 0, 1, 2]."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]


def components(count: int, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A label for each of `count` items, the same for items that the pairs connect."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def nearest_on_segments(points: np.ndarray, segments: np.ndarray) -> np.ndarray:
    start = segments[..., 0, :]
    step = segments[..., 1, :] - segments[..., 0, :]
    share = dot(points - start, step) / np.maximum(dot(step, step), 1e-30)
    return start + np.clip(share, 0, 1)[..., None] * step


def overlapping(bounds: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The pairs of boxes (x0, y0, x1, y1) that meet, each once, some at a time."""
    sweeps = []
    for axis in (0, 1):
        order = np.argsort(bounds[:, axis], kind="stable")
        lasts = np.searchsorted(bounds[order, axis], bounds[order, axis + 2], side="right")
        sweeps.append((lasts - np.arange(len(order)) - 1, order, 1 - axis))
    counts, order, across = min(sweeps, key=lambda sweep: sweep[0].sum())
    low, high = bounds[order, across], bounds[order, across + 2]
    for rows in np.split(np.arange(len(order)), np.flatnonzero(np.diff(np.cumsum(counts) // _PAIRS_AT_ONCE)) + 1):
        owner, nth = spread(counts[rows])
        one = rows[owner]
        other = rows[owner] + 1 + nth
        meet = (low[one] <= high[other]) & (low[other] <= high[one])
        yield order[one[meet]], order[other[meet]]
