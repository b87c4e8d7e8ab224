"""A triangulation that has every wall among its edges."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay, QhullError

from ..support.arrays import cross, norm
from ..support.progress import Progress

TWIN_M = 0.005  # Qhull may merge vertices as close as this without harm to the clearance
_QHULL = "Qbb Qc Qz Q12 Q7"  # scipy's options, and depth first, which is quicker and numbers neighbours alike


class MeshError(Exception):
    """Rounding has spoilt the mesh. Smoother outlines will do better."""


def triangulate(walls: np.ndarray, window: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Vertices, anticlockwise triangles, and the walls as pairs of vertices. The mesh covers `window` and more."""
    points = np.vstack([walls.reshape(-1, 2), window.reshape(2, 2)])
    low = points.min(axis=0)
    high = points.max(axis=0)
    pad = 0.2 * (high - low).max() + 1
    frame = [low - pad, [high[0] + pad, low[1] - pad], high + 1.01 * pad, [low[0] - pad, high[1] + pad]]
    points = np.vstack([points[:-2], frame])
    unique, vertex_of = progress.wait_for(lambda: np.unique(points[:, 0] + 1j * points[:, 1], return_inverse=True))
    vertices = np.c_[unique.real, unique.imag]
    try:
        delaunay = progress.wait_for(lambda: Delaunay(vertices - (low + high) / 2, qhull_options=_QHULL))
    except QhullError as error:
        raise MeshError("Qhull failed") from error
    dropped, kept = delaunay.coplanar[:, 0], delaunay.coplanar[:, 2]
    if (dropped >= len(vertices)).any() or (norm(vertices[dropped] - vertices[kept]) > TWIN_M).any():
        raise MeshError("Qhull dropped a vertex")
    stand_in = np.arange(len(vertices))
    stand_in[dropped] = kept
    pairs = stand_in[vertex_of[:-4]].reshape(-1, 2)
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]

    triangles = delaunay.simplices.astype(np.int64)
    edge_keys = triangles * len(vertices) + np.roll(triangles, -1, axis=1)
    present = progress.wait_for(lambda: np.isin(pairs[:, 0] * len(vertices) + pairs[:, 1], edge_keys))
    editor = progress.wait_for(lambda: _Editor(vertices, triangles))
    inserted = []
    for done, (start, end) in enumerate(pairs[~present].tolist()):
        if done % 500 == 0:
            progress.check()
        while start != end:
            reached = editor.connect(start, end)
            inserted.append((start, reached))
            start = reached
    triangles = progress.wait_for(editor.triangles)
    a, b, c = (vertices.take(corner, axis=0) for corner in triangles.T)
    if (cross(b - a, c - a) < -1e-9).any():
        raise MeshError("a triangle is inside out")
    return vertices, triangles, np.vstack([pairs[present], np.array(inserted, np.int64).reshape(-1, 2)])


class _Editor:
    """Forces edges into a triangulation. Only the vertices that it touches become Python objects."""

    def __init__(self, vertices: np.ndarray, triangles: np.ndarray) -> None:
        self._x, self._y = vertices.T.tolist()
        self._triangles = triangles
        self._corners = np.argsort(triangles.ravel(), kind="stable")
        self._first = np.append(0, np.cumsum(np.bincount(triangles.ravel(), minlength=len(vertices))))
        self._fans: dict[int, dict[int, int]] = {}

    def triangles(self) -> np.ndarray:
        is_touched = np.zeros(len(self._x), bool)
        is_touched[list(self._fans)] = True
        untouched = self._triangles[~is_touched[np.minimum.reduce(self._triangles.T)]]
        edited = [(a, b, c) for a, fan in self._fans.items() for b, c in fan.items() if a < b and a < c]
        return np.vstack([untouched, np.array(edited, np.int64).reshape(-1, 3)])

    def connect(self, start: int, end: int) -> int:
        """Makes an edge from `start` to `end`, or to the first vertex exactly on the way. Returns where it ends."""
        try:
            return self._connect(start, end)
        except KeyError as error:
            raise MeshError("a wall left the mesh") from error

    def _connect(self, start: int, end: int) -> int:
        x = self._x
        y = self._y
        fan = self._fan(start)
        if end in fan:
            return end
        for right, left in fan.items():
            side = self._side(start, end, right)
            ahead = (x[right] - x[start]) * (x[end] - x[start]) + (y[right] - y[start]) * (y[end] - y[start]) > 0
            if side == 0 and ahead:
                return right
            if side < 0 < self._side(start, end, left):
                break
        else:
            raise MeshError("no triangle lies towards the wall's end")
        self._remove(start, right, left)
        rights = [right]
        lefts = [left]
        while True:
            apex = self._fan(lefts[-1])[rights[-1]]
            self._remove(lefts[-1], rights[-1], apex)
            side = self._side(start, end, apex)
            if apex == end or side == 0:
                break
            (lefts if side > 0 else rights).append(apex)
        self._fill(start, apex, lefts)
        self._fill(apex, start, rights[::-1])
        return apex

    def _fill(self, start: int, end: int, chain: list[int]) -> None:
        """Triangulates the hole left of an edge, always taking the vertex that sees the edge widest."""
        x = self._x
        y = self._y
        pending = [(start, end, chain)]
        while pending:
            a, b, chain = pending.pop()
            cotangents = [
                (((x[a] - x[c]) * (x[b] - x[c]) + (y[a] - y[c]) * (y[b] - y[c])) / side, place)
                for place, c in enumerate(chain)
                if (side := self._side(a, b, c)) > 0
            ]
            if not cotangents:
                raise MeshError("a hole could not be filled")
            place = min(cotangents)[1]
            c = chain[place]
            self._fan(a)[b] = c
            self._fan(b)[c] = a
            self._fan(c)[a] = b
            pending += [hole for hole in ((a, c, chain[:place]), (c, b, chain[place + 1 :])) if hole[2]]

    def _fan(self, vertex: int) -> dict[int, int]:
        """The triangles (vertex, b, c) as {b: c}."""
        if vertex not in self._fans:
            own = self._triangles.take(self._corners[self._first[vertex] : self._first[vertex + 1]] // 3, axis=0)
            turns = ((b, c) if a == vertex else (c, a) if b == vertex else (a, b) for a, b, c in own.tolist())
            self._fans[vertex] = dict(turns)
        return self._fans[vertex]

    def _remove(self, a: int, b: int, c: int) -> None:
        del self._fan(a)[b], self._fan(b)[c], self._fan(c)[a]

    def _side(self, a: int, b: int, c: int) -> float:
        x, y = self._x, self._y
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a])
