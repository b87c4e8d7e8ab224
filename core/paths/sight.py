"""Who sees whom: cones of sight pushed across the mesh, many at a time.

A shortest path bends only at corners, and only along lines that graze them. So a corner looks out
through two narrow cones, and a line is kept only if it grazes every corner that it ends on.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..support.arrays import cross, norm, spread
from ..support.progress import Progress
from .mesh import Mesh

_GRAZE = 1e-7  # radians; in doubt a line is kept, since a spare one does no harm
_CONES_AT_ONCE = 8_000  # more would not fit in the processor's cache
_PLACE_PAIRS_AT_ONCE = 500_000


class Cones(NamedTuple):
    """Cone i belongs to `viewer[i]`, lies between two directions, and is leaving a triangle through `side[i]`."""

    viewer: np.ndarray
    side: np.ndarray
    right: np.ndarray  # directions and positions are complex numbers here, which halves the array traffic
    left: np.ndarray

    def where(self, chosen: np.ndarray | slice) -> Cones:
        return Cones(*(column[chosen] for column in self))


class _SightStep(NamedTuple):
    cones: Cones
    viewer: np.ndarray  # with the vertex that it has come to see
    vertex: np.ndarray


def _in_heaps(steps: Iterator[_SightStep]) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The viewers and vertices of several steps together."""
    heap = []
    size = 0
    for step in steps:
        heap.append((step.viewer, step.vertex))
        size += len(step.viewer)
        if size >= _CONES_AT_ONCE:
            yield _joined(heap)
            heap = []
            size = 0
    if heap:
        yield _joined(heap)


def _joined(pairs: list[tuple[np.ndarray, np.ndarray]]) -> tuple[np.ndarray, np.ndarray]:
    viewers, vertices = zip(*pairs)
    return np.concatenate(viewers), np.concatenate(vertices)


def _complex(xy: np.ndarray) -> np.ndarray:
    return xy[..., 0] + 1j * xy[..., 1]


def _turn(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a.real * b.imag - a.imag * b.real


class Sight:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self._at = _complex(mesh.vertices)
        # Free ground at a corner runs anticlockwise from one wall to the other, for more than half a turn.
        self.corners, first, last = _corners(mesh)
        self._first, self._last = np.zeros((2, len(self._at)), complex)
        self._first[self.corners] = _complex(first)
        self._last[self.corners] = _complex(last)
        self._is_corner = np.zeros(len(self._at), bool)
        self._is_corner[self.corners] = True
        self.place_of = np.zeros(len(self._at), np.int64)  # of a corner's vertex, in `corners`
        self.place_of[self.corners] = np.arange(len(self.corners))
        self._right_exit = mesh.following[mesh.twin]
        self._left_exit = mesh.preceding[mesh.twin]
        self._is_right_open = mesh.passable[self._right_exit]
        self._is_left_open = mesh.passable[self._left_exit]
        self._beyond = mesh.origin[self._left_exit]
        self._at_beyond = self._at[self._beyond]

    def corner_keys(self) -> np.ndarray:
        """For each corner, its position and the directions of its walls, which make it the same in another mesh."""
        rows = np.column_stack([own[self.corners] for own in (self._at, self._first, self._last)])
        return rows.view(f"V{3 * rows.itemsize}").ravel()

    def between_corners(self, progress: Progress, viewers: np.ndarray | None = None, north: int = 1) -> np.ndarray:
        """Pairs of vertices that a shortest path may join, each once.

        With `viewers`, only those that these corners find. They look north, or south if `north` is -1.
        """
        looking = self.corners if viewers is None else viewers
        at = self._at
        (found, cones) = progress.wait_for(lambda: self._first_cones(looking, north))
        for seen in _in_heaps(self._spread(cones, at, _CONES_AT_ONCE, progress)):
            found.append(self._grazing_pairs(*seen))
        return np.c_[np.divmod(progress.wait_for(lambda: np.unique(np.concatenate(found))), len(at))]

    def _first_cones(self, corners: np.ndarray, north: int) -> tuple[list[np.ndarray], Cones]:
        """The pairs along the sides of the mesh, and each corner's cones in the triangles round it."""
        mesh = self.mesh
        at = self._at
        is_looking = np.zeros(len(self._at), bool)
        is_looking[corners] = True
        sides = np.flatnonzero(np.repeat(mesh.free, 3) & is_looking[mesh.origin])
        viewer, next_vertex = mesh.origin[sides], mesh.origin[mesh.following[sides]]
        previous_vertex = mesh.origin[mesh.preceding[sides]]
        pairs = [self._grazing_pairs(viewer, next_vertex), self._grazing_pairs(viewer, previous_vertex)]
        whole = Cones(viewer, mesh.following[sides], at[next_vertex] - at[viewer], at[previous_vertex] - at[viewer])
        first = self._first[viewer]
        last = self._last[viewer]
        widen = np.exp(1j * _GRAZE)
        halves = _overlap(whole, first, -last * widen), _overlap(whole, -first / widen, last)
        cones = Cones(*map(np.concatenate, zip(*halves)))
        is_ahead = (north * cones.right.imag >= 0) | (north * cones.left.imag >= 0)  # the other end looks the other way
        cones = cones.where(is_ahead & mesh.passable[cones.side])
        return pairs, cones.where(np.argsort(cones.viewer, kind="stable"))  # west to east: they share triangles

    def from_places(
        self, points: np.ndarray, cells: np.ndarray, progress: Progress, viewers: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pairs (viewer, corner) that a path may join, and a matrix of the places that see a viewer or it sees."""
        mesh = self.mesh
        eyes = _complex(points)
        in_view = cells[:, None] == cells
        by_cell = np.argsort(cells)
        counts = np.bincount(cells, minlength=len(mesh.triangles))
        first_of_cell = np.cumsum(counts) - counts
        viewer = np.repeat(viewers, 3)
        sides = (3 * cells[viewers, None] + np.arange(3)).ravel()
        ends = mesh.origin[sides], mesh.origin[mesh.following[sides]]
        cones = Cones(viewer, sides, *(self._at[end] - eyes[viewer] for end in ends))
        links = [self._grazing_links(eyes, viewer, ends[0])]

        def noting_places() -> Iterator[_SightStep]:
            at_once = max(3, min(_PLACE_PAIRS_AT_ONCE // len(eyes), 600))
            for step in self._spread(cones, eyes, at_once, replace(progress, on_fraction=None)):
                yield step
                entered = mesh.twin.take(step.cones.side) // 3
                if not counts.take(entered).any():
                    continue
                cone, nth = spread(counts[entered])
                other = by_cell[first_of_cell[entered[cone]] + nth]
                looking = step.cones.where(cone)
                towards = eyes[other] - eyes[looking.viewer]
                inside = (_turn(looking.right, towards) >= 0) & (_turn(towards, looking.left) >= 0)
                in_view[looking.viewer[inside], other[inside]] = True

        links += [self._grazing_links(eyes, *seen) for seen in _in_heaps(noting_places())]
        return np.c_[np.divmod(np.unique(np.concatenate(links)), len(self._at))], in_view | in_view.T

    def _spread(self, waiting: Cones, eyes: np.ndarray, at_once: int, progress: Progress) -> Iterator[_SightStep]:
        """One triangle deep at a time. New cones join before the last have ended, since a step of few costs much."""
        waiting = waiting.where(self.mesh.passable[waiting.side])
        cones = waiting.where(slice(0))
        started = 0
        while len(cones.side) or started < len(waiting.side):
            progress.check()
            if started < len(waiting.side) and len(cones.side) <= at_once // 2:
                progress.advance(started / len(waiting.side))
                cones = Cones(*map(np.concatenate, zip(cones, waiting.where(slice(started, started + at_once)))))
                started += at_once
            towards = self._at_beyond.take(cones.side) - eyes.take(cones.viewer)  # `take` is quicker than indexing
            past_right = _turn(cones.right, towards)
            short_of_left = _turn(towards, cones.left)
            seen = np.flatnonzero(np.minimum(past_right, short_of_left) >= 0)
            yield _SightStep(cones, cones.viewer.take(seen), self._beyond.take(cones.side.take(seen)))
            to_right = np.flatnonzero((past_right > 0) & self._is_right_open.take(cones.side))
            to_left = np.flatnonzero((short_of_left > 0) & self._is_left_open.take(cones.side))
            parent = np.concatenate([to_right, to_left])
            count = len(to_right)
            cones = Cones(*(column.take(parent) for column in cones))
            cones.side[:count] = self._right_exit.take(cones.side[:count])
            cones.side[count:] = self._left_exit.take(cones.side[count:])
            narrowed = np.flatnonzero(short_of_left.take(to_right) > 0)
            cones.left[narrowed] = towards.take(to_right.take(narrowed))
            narrowed = np.flatnonzero(past_right.take(to_left) > 0)
            cones.right[count + narrowed] = towards.take(to_left.take(narrowed))

    def _grazes(self, vertex: np.ndarray, direction: np.ndarray) -> np.ndarray:
        """Whether the line has both walls of a corner on one side."""
        slack = _GRAZE * (np.abs(direction.real) + np.abs(direction.imag))
        first = _turn(direction, self._first.take(vertex))
        last = _turn(direction, self._last.take(vertex))
        is_aside = (np.minimum(first, last) >= -slack) | (np.maximum(first, last) <= slack)
        return self._is_corner.take(vertex) & is_aside

    def _grazing_pairs(self, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        direction = self._at.take(other) - self._at.take(one)
        kept = np.flatnonzero(self._grazes(other, direction))
        kept = kept[self._grazes(one[kept], direction[kept])]
        one, other = one[kept], other[kept]
        return np.minimum(one, other) * len(self._at) + np.maximum(one, other)

    def _grazing_links(self, eyes: np.ndarray, place: np.ndarray, vertex: np.ndarray) -> np.ndarray:
        return (place * len(self._at) + vertex)[self._grazes(vertex, self._at.take(vertex) - eyes.take(place))]


def _overlap(cones: Cones, right: np.ndarray, left: np.ndarray) -> Cones:
    """The part of each cone between two other directions. All angles are under half a turn."""
    new_right = np.where(_turn(cones.right, right) > 0, right, cones.right)
    new_left = np.where(_turn(left, cones.left) > 0, left, cones.left)
    meet = (_turn(new_right, cones.left) > 0) & (_turn(new_right, left) > 0) & (_turn(new_right, new_left) > 0)
    return Cones(cones.viewer, cones.side, new_right, new_left).where(meet)


def _corners(mesh: Mesh) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Corner vertices, and unit vectors along their two walls.

    Outlines may touch at a vertex, so its walls are paired by angle: no path slips through there.
    """
    start, end = mesh.walls.T
    vertex = np.r_[end, start]
    arrives = np.arange(2 * len(start)) < len(start)
    along = mesh.vertices[np.r_[start, end]] - mesh.vertices[vertex]
    along /= norm(along)[:, None]
    order = np.lexsort((np.arctan2(along[:, 1], along[:, 0]), vertex))
    vertex = vertex[order]
    arrives = arrives[order]
    along = along[order]
    following = np.arange(1, len(vertex) + 1)
    wraps = following == np.searchsorted(vertex, vertex, side="right")
    following[wraps] = np.searchsorted(vertex, vertex[wraps])
    # A straight vertex counts too, so that a path can run along a wall from end to end.
    straight = (cross(along, along[following]) < _GRAZE) & ((along * along[following]).sum(axis=1) < 0)
    corner = arrives & ((cross(along, along[following]) < 0) | straight)
    return vertex[corner], along[corner], along[following[corner]]
