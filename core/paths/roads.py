"""The road network that damage has left."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..model.request import Feature
from ..support.arrays import components, dot, norm, spread
from ..support.memory import SPACES, bytes_in, digest, digest_of_shapes
from ..support.progress import Progress
from ..support.shapes import LINES, ShapeIndex, coordinates, parts, segments_of, shape_of, walls_of
from .graph import Graph, Pace
from .keep_out import RangeDiscs, grow_all, in_reach, merge, outside_of
from .network import Network, Spots
from .road_gaps import close_gaps
from .road_segments import GROUND, SAME_VERTEX_M, TUNNEL, RoadSegments, road_graph, road_segments
from .segments import SegmentIndex
from .space import Filter, Space


class Roads(Space):
    """Straight segments that join where their ends coincide. Lines that merely cross do not join.

    A piece is a strongly connected component. A one-way road between two pieces counts to the one that it leads to,
    and is no place to stop.
    """

    def __init__(self, segments: RoadSegments) -> None:
        self._nodes, self._edges, (ends, self._limits_kmh, self._level) = road_graph(segments)
        forwards, backwards = self._limits_kmh.T > 0
        self.is_directed = bool((self._limits_kmh[:, 0] != self._limits_kmh[:, 1]).any())
        tails, heads = np.vstack([self._edges[forwards], self._edges[backwards, ::-1]]).T
        arcs = csr_matrix((np.ones(len(tails), bool), (tails, heads)), shape=(len(self._nodes), len(self._nodes)))
        first, second = connected_components(arcs, connection="strong")[1][self._edges].T
        self._may_stop = (first == second) & (self._level != TUNNEL)
        super().__init__(SegmentIndex(ends), np.where(forwards, second, first))

    def _find_spots(self, point: np.ndarray, radius_m: float, usable: Filter | None) -> Spots:
        borders, xy = self.borders.near(point, radius_m + SAME_VERTEX_M)
        kept = self._are_stops(borders)
        return self._approaches(borders[kept], xy[kept], usable)

    def spots_on_the_way(self, point: np.ndarray, radius_m: float) -> Spots:
        return self._approaches(*self.borders.near(point, radius_m + SAME_VERTEX_M), None)

    def points_on(self, pieces: Sequence[int], step_m: float) -> np.ndarray:
        """Along all the roads of some pieces where a vehicle may stop."""
        ends = self.borders.segments[self._may_stop & np.isin(self._piece_of_border, pieces)]
        steps = ends[:, 1] - ends[:, 0]
        counts = (norm(steps) // step_m).astype(int) + 1
        owner, nth = spread(counts)
        return ends[owner, 0] + steps[owner] * ((nth + 0.5) / counts[owner])[:, None]

    def _are_stops(self, borders: np.ndarray) -> np.ndarray:
        """A bridge is one only where no road on the ground is."""
        on_ground = self._may_stop[borders] & (self._level[borders] == GROUND)
        return on_ground if on_ground.any() else self._may_stop[borders]

    def _stops_of(self, piece: int) -> np.ndarray:
        borders = super()._stops_of(piece)
        return borders[self._are_stops(borders)]

    def _on_borders(self, borders: np.ndarray, xy: np.ndarray) -> Spots:
        return Spots(xy, self._piece_of_border[borders], borders)

    def network(self, places: Spots, progress: Progress, pace: Pace | None = None) -> Network:
        cells = places.cell
        everyone = np.arange(len(places.cell))
        first_m, second_m = norm(self.borders.segments[cells] - places.xy[:, None]).T

        def limits_kmh(place: np.ndarray, ahead_m: np.ndarray) -> np.ndarray:
            """For a move along a place's segment. One of no length has no direction: a junction is on all its roads."""
            forwards, backwards = self._limits_kmh[cells[place]].T
            on_the_spot = np.abs(ahead_m) <= SAME_VERTEX_M
            return np.where(on_the_spot, np.maximum(forwards, backwards), np.where(ahead_m > 0, forwards, backwards))

        def straight_kmh(starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
            return limits_kmh(starts, first_m[ends] - first_m[starts])

        links = np.c_[everyone.repeat(2), self._edges[cells].ravel()]
        ahead_m = np.c_[-first_m, second_m].ravel()
        link_kmh = np.c_[limits_kmh(links[:, 0], ahead_m), limits_kmh(links[:, 0], -ahead_m)]
        is_straight = cells[:, None] == cells
        if self.is_directed:
            starts, ends = np.nonzero(is_straight)
            is_straight[starts, ends] = straight_kmh(starts, ends) > 0
        all_kmh = np.vstack([self._limits_kmh, link_kmh])
        graph = progress.wait_for(lambda: Graph(self._nodes, self._edges, places.xy, links, all_kmh, pace))
        return Network(graph, is_straight, straight_kmh)


def open_roads(
    roads: Sequence[Feature],
    obstacles: Sequence[Feature],
    area: Sequence[Feature] | None,
    clearance_m: float,
    gap_m: float,
    reach: RangeDiscs,
    progress: Progress,
) -> Roads:
    segments, line_ends = progress.wait_for(lambda: road_segments(roads))
    segments = segments.where(reach.meets(np.c_[segments.ends.min(axis=1), segments.ends.max(axis=1)], gap_m))
    shapes, _ = progress.wait_for(lambda: in_reach(obstacles, reach, clearance_m))
    outside = [] if area is None else outside_of(area, reach.window(100), progress)

    def build() -> Roads:
        left = close_gaps(segments, line_ends, gap_m, progress)
        blocked = merge(grow_all(shapes, clearance_m, progress.part(0.1, 0.4)), progress.part(0.4, 0.5)) + outside
        if blocked and len(left.ends):
            left = _cut(left, blocked, progress.part(0.5, 1))
        return progress.wait_for(lambda: Roads(left))

    content = progress.wait_for(lambda: (digest(*segments, line_ends), *map(digest_of_shapes, (shapes, outside))))
    return SPACES.recall(("roads", content, clearance_m, gap_m), build, bytes_in)


def _cut(segments: RoadSegments, wkbs: Sequence[bytes], progress: Progress) -> RoadSegments:
    """Takes out of each segment only what lies in a blocked polygon."""
    blocked = [shape_of(wkb) for wkb in wkbs]
    index = ShapeIndex(blocked)
    prepared = [prep(polygon) for polygon in blocked]

    def polygons_at(shape: BaseGeometry) -> list[int]:
        progress.check()
        return [polygon for polygon in index.near(shape) if prepared[polygon].intersects(shape)]

    ends = segments.ends
    walls = progress.wait_for(lambda: SegmentIndex(walls_of(wkbs)))
    at_wall = progress.wait_for(lambda: SegmentIndex(ends).may_meet(walls))
    # A stretch of road that meets no outline is all inside or all outside, so one point tells.
    clear = np.flatnonzero(~at_wall)
    crossing = np.flatnonzero(at_wall)
    points, node_of = np.unique((ends[clear, :, 0] + 1j * ends[clear, :, 1]).ravel(), return_inverse=True)
    stretch = components(len(points), node_of[::2], node_of[1::2])
    samples = points[np.unique(stretch, return_index=True)[1]]
    is_open = np.array([not polygons_at(Point(point.real, point.imag)) for point in samples], bool)
    owners = []
    remains = []
    for done, number in enumerate(crossing):
        if done % 200 == 0:
            progress.advance(done / len(crossing))
        line = LineString(ends[number])
        for polygon in polygons_at(line) if line.length else []:
            line = line.difference(blocked[polygon])
        for piece in (coordinates(part)[[0, -1]] for part in parts(line, LINES)):
            owners.append(number)
            remains.append(piece if dot(piece[1] - piece[0], ends[number, 1] - ends[number, 0]) > 0 else piece[::-1])
    whole = segments.where(clear[is_open[stretch[node_of[::2]]]])
    return whole.plus(segments.redrawn(np.array(owners, int), segments_of(remains)))
