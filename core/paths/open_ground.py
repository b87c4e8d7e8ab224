"""Exact shortest paths among polygons, on the ground and in the air."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..model.request import Feature
from ..support.arrays import norm
from ..support.errors import PlannerError
from ..support.memory import SPACES, bytes_in, digest, digest_of_shapes
from ..support.progress import Progress
from ..support.shapes import bounds_of, walls_of
from ..support.text import tr
from .corridors import Corridors
from .graph import Graph, Pace, arcs_among
from .hull import within_hull
from .keep_out import RangeDiscs, grow_all, in_reach, in_the_way, merge, outside_of, with_room
from .mesh import Mesh
from .network import NOWHERE, Network, Spots, joined
from .segments import SegmentIndex
from .sight import Sight
from .sight_memory import sight_lines
from .space import Filter, Space
from .triangulation import MeshError
from .views import Views

_OFF_THE_WALL_M = 0.002
_FEW_OBSTACLES = 100  # all are kept, so that the same ground serves for other places
_SMOOTHING_M = (0.0, 0.05, 0.3, 1.0, 3.0)  # each is tried when rounding has spoilt the mesh of the one before


class OpenGround(Space):
    def __init__(
        self, walls: np.ndarray, window: np.ndarray, progress: Progress, polygons: Sequence[bytes] = ()
    ) -> None:
        """`window` holds every point that will be asked about. Nothing is known of the ground outside it.

        With the `polygons` whose union the walls outline, sight lines are reused between grounds.
        """
        self.window = window
        self._mesh = mesh = Mesh(walls, window, progress)
        index = progress.wait_for(lambda: SegmentIndex(mesh.vertices[mesh.walls]))
        super().__init__(index, mesh.piece[mesh.free_side_of_wall // 3])
        self._sight = progress.wait_for(lambda: Sight(mesh))
        self._views = Views(self._sight)
        self._edges = sight_lines(self._sight, polygons, progress.part(0.3, 1))
        self._corners = mesh.vertices[self._sight.corners]
        self._arcs = progress.wait_for(lambda: arcs_among(self._corners, self._edges))

    def _find_spots(self, point: np.ndarray, radius_m: float, usable: Filter | None) -> Spots:
        mesh = self._mesh
        spots = super()._find_spots(point, radius_m, usable) if len(mesh.walls) else NOWHERE
        own = np.array([mesh.locate(point)])
        if mesh.free[own[0]] and norm(mesh.vertices[mesh.triangles[own[0]]] - point).all():
            return joined([Spots(point[None], mesh.piece[own], own), spots])
        return spots

    def knows(self, points: np.ndarray) -> np.ndarray:
        return ((points > self.window[:2] + 1) & (points < self.window[2:] - 1)).all(axis=1)

    def _on_borders(self, borders: np.ndarray, xy: np.ndarray) -> Spots:
        mesh = self._mesh
        cells = mesh.free_side_of_wall[borders] // 3
        inward = mesh.vertices[mesh.triangles[cells]].mean(axis=1) - xy
        xy = xy + inward * np.minimum(0.5, _OFF_THE_WALL_M / np.maximum(norm(inward), 1e-12))[:, None]
        return Spots(xy, mesh.piece[cells], cells)

    def network(self, places: Spots, progress: Progress, pace: Pace | None = None) -> Network:
        links, in_view = self._views.from_places(places, progress)
        links[:, 1] = self._sight.place_of[links[:, 1]]
        graph = Graph(self._corners, self._edges, places.xy, links, among=self._arcs)
        return Network(graph, in_view, corridors=Corridors(graph, places.piece, self._token))


def open_ground(
    obstacles: Sequence[Feature],
    area: Sequence[Feature] | None,
    clearance_m: float,
    reach: RangeDiscs,
    window: np.ndarray,
    progress: Progress,
    places: np.ndarray | None = None,
) -> OpenGround:
    """The ground left open for paths between points inside `window`; with `places`, inside their hull only."""
    shapes, bounds = progress.wait_for(lambda: in_reach(obstacles, reach, clearance_m))
    outside = []
    if area is not None:
        limit = reach.window(100)
        corners = np.clip(bounds_of([feature.shape.wkb for feature in area]).reshape(-1, 2), limit[:2], limit[2:])
        corners = np.vstack([corners, window.reshape(2, 2)])
        window = np.r_[corners.min(axis=0) - 10, corners.max(axis=0) + 10]
        outside = outside_of(area, window, progress)
    chosen, window = in_the_way(bounds, window, clearance_m)
    if places is not None and area is None and len(chosen) > _FEW_OBSTACLES:
        chosen = chosen[within_hull(with_room(bounds[chosen], clearance_m), places)]
    shapes = [shapes[index] for index in chosen]
    content = progress.wait_for(lambda: (digest_of_shapes(shapes), digest_of_shapes(outside), clearance_m))
    for smooth_m in _SMOOTHING_M:
        outline = partial(_walls, shapes, outside, clearance_m, smooth_m, progress)
        walls, polygons = SPACES.recall(("walls", content, smooth_m), outline, bytes_in)
        try:
            build = partial(OpenGround, walls, window, progress.part(0.5, 1), polygons)
            return SPACES.recall(("open ground", digest(walls, window)), build, bytes_in)
        except MeshError:
            progress.info(tr("The obstacle outlines have slivers. Trying again with smoother, slightly wider ones."))
    raise PlannerError(
        tr("The obstacle outlines are too tangled to plan round. Dissolve and simplify them, then run again.")
    )


def _walls(
    shapes: list, outside: list, clearance_m: float, smooth_m: float, progress: Progress
) -> tuple[np.ndarray, list[bytes]]:
    grown = grow_all(shapes, clearance_m, progress.part(0, 0.3), smooth_m)
    blocked = merge(grown + outside, progress.part(0.3, 0.5))
    return progress.wait_for(lambda: walls_of(blocked)), grown + outside
