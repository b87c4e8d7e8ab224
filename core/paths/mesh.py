"""Open ground as triangles: which are free, which hang together, and which holds a point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..support.arrays import components
from ..support.chance import seeded
from ..support.progress import Progress
from .triangulation import MeshError, triangulate


class Mesh:
    """Side `s` of triangle `s // 3` runs from vertex `origin[s]` to `origin[following[s]]`, anticlockwise.

    `walls` is an array (walls, 2 ends, 2) of closed outlines that have the blocked ground on their left.
    """

    def __init__(self, walls: np.ndarray, window: np.ndarray, progress: Progress) -> None:
        self.vertices, self.triangles, self.walls = triangulate(walls, window, progress)
        self.origin = self.triangles.ravel()
        sides = np.arange(len(self.origin))
        self.following = sides - sides % 3 + (sides + 1) % 3
        self.preceding = self.following[self.following]
        self.twin, blocked_sides = progress.wait_for(self._match_sides)
        if (blocked_sides < 0).any():
            raise MeshError("two walls cross")
        self.free_side_of_wall = self.twin[blocked_sides]
        self.passable = self.twin >= 0
        self.passable[blocked_sides] = self.passable[self.free_side_of_wall] = False
        self.piece = components(len(self.triangles), sides[self.passable] // 3, self.twin[self.passable] // 3)
        self.free = ~np.isin(self.piece, self.piece[blocked_sides // 3])
        # Two walls back to back are a gap that has closed: they have no free side.
        real = ~np.isin(self.free_side_of_wall, blocked_sides)
        self.walls = self.walls[real]
        self.free_side_of_wall = self.free_side_of_wall[real]
        if not self.free[self.free_side_of_wall // 3].all():
            raise MeshError("an outline leaks")
        centres = sum(self.vertices.take(corner, axis=0) for corner in self.triangles.T) / 3
        self._centres = progress.wait_for(lambda: cKDTree(centres, 64, compact_nodes=False, balanced_tree=False))

    def _match_sides(self) -> tuple[np.ndarray, np.ndarray]:
        """The twin of each side, and the side that runs along each wall; -1 for none."""

        def keys_of(start: np.ndarray, end: np.ndarray) -> np.ndarray:
            """Those of twins differ only in the last bit."""
            return 2 * (np.minimum(start, end) * len(self.vertices) + np.maximum(start, end)) + (start > end)

        keys = keys_of(self.origin, self.origin[self.following])
        order = np.argsort(keys)
        ordered = keys[order]
        if (np.diff(ordered) == 0).any():
            raise MeshError("triangles overlap")
        twin = np.full(len(keys), -1)
        first = np.flatnonzero(ordered[:-1] ^ ordered[1:] == 1)
        twin[order[first]], twin[order[first + 1]] = order[first + 1], order[first]
        wanted = keys_of(*self.walls.T)
        place = np.minimum(np.searchsorted(ordered, wanted), len(ordered) - 1)
        return twin, np.where(ordered[place] == wanted, order[place], -1)

    def locate(self, point: np.ndarray) -> int:
        """The triangle that holds the point, found by walking from a near one."""
        found = int(self._centres.query(point)[1])
        rng = seeded(0)
        for _ in range(10 * len(self.triangles) + 100):
            corners = (self.vertices.take(self.triangles[found], axis=0) - point).tolist()
            sides = zip(corners, corners[1:] + corners[:1])
            beyond = [side for side, ((x0, y0), (x1, y1)) in enumerate(sides) if x0 * y1 < y0 * x1]
            if not beyond:
                return found
            found = int(self.twin[3 * found + rng.choice(beyond)]) // 3  # always the same turn could circle for ever
        raise MeshError("a point could not be located")
