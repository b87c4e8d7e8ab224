"""The road network that damage has left."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..model.request import Feature
from ..support.arrays import components, norm
from ..support.progress import Progress
from ..support.shapes import LINES, ShapeIndex, coordinates, parts, segments_of
from .keep_out import Reach, grow_all, in_reach, merge, outside_of
from .network import Network, Spots
from .segments import SegmentIndex
from .space import Filter, Space

SAME_VERTEX_M = 0.005


class Roads(Space):
    """Straight segments that join where their ends coincide. Lines that merely cross do not join."""

    def __init__(self, segments: np.ndarray) -> None:
        self._nodes, self._edges = _graph(segments)
        self._piece = components(len(self._nodes), *self._edges.T)[self._edges[:, 0]]
        super().__init__(SegmentIndex(self._nodes[self._edges]), self._piece)

    def spots_near(self, point: np.ndarray, radius_m: float, usable: Filter | None = None) -> Spots:
        return super().spots_near(point, radius_m + SAME_VERTEX_M, usable)

    def _on_borders(self, borders: np.ndarray, xy: np.ndarray) -> Spots:
        return Spots(xy, self._piece[borders], borders)

    def network(self, places: Spots, progress: Progress) -> Network:
        links = np.c_[np.repeat(np.arange(len(places.cell)), 2), self._edges[places.cell].ravel()]
        in_view = places.cell[:, None] == places.cell
        return progress.wait_for(lambda: Network(self._nodes, self._edges, places.xy, links, in_view))


def open_roads(
    roads: Sequence[Feature],
    obstacles: Sequence[Feature],
    area: Sequence[Feature] | None,
    clearance_m: float,
    gap_m: float,
    reach: Reach,
    progress: Progress,
) -> Roads:
    lines = progress.wait_for(lambda: [coordinates(line) for road in roads for line in parts(road.shape, LINES)])
    segments = segments_of(lines)
    segments = segments[reach.meets(np.c_[segments.min(axis=1), segments.max(axis=1)], gap_m)]
    ends = np.array([line[[0, -1]] for line in lines]).reshape(-1, 2)
    segments = _close_gaps(segments, ends, gap_m, progress)
    shapes, _ = progress.wait_for(lambda: in_reach(obstacles, reach, clearance_m))
    blocked = merge(grow_all(shapes, clearance_m, progress.part(0.1, 0.4)), progress.part(0.4, 0.5))
    if area is not None:
        blocked += outside_of(area, reach.window(100), progress)
    segments = _cut(segments, blocked, progress.part(0.5, 1))
    return progress.wait_for(lambda: Roads(segments))


def _graph(segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    points = segments.reshape(-1, 2)
    twins = cKDTree(points).query_pairs(SAME_VERTEX_M, output_type="ndarray")
    _, first, node_of = np.unique(components(len(points), *twins.T), return_index=True, return_inverse=True)
    edges = np.unique(np.sort(node_of.reshape(-1, 2), axis=1), axis=0)
    return points[first], edges[edges[:, 0] != edges[:, 1]]


def _close_gaps(segments: np.ndarray, line_ends: np.ndarray, gap_m: float, progress: Progress) -> np.ndarray:
    """Ties the ends of lines to the roads within the gap, splitting those where they are met.

    An end that other lines already join is tied only to other ends, since it may lie on a bridge.
    """
    if not len(segments):
        return segments
    nodes, edges = progress.wait_for(lambda: _graph(segments))
    segments, degree = nodes[edges], np.bincount(edges.ravel(), minlength=len(nodes))
    apart_m, ends = cKDTree(nodes).query(line_ends)
    ends = np.unique(ends[apart_m <= 2 * SAME_VERTEX_M])
    ties = list(nodes[ends[cKDTree(nodes[ends]).query_pairs(gap_m, output_type="ndarray")]])
    index, splits = SegmentIndex(segments), dict[int, list[np.ndarray]]()
    for end in ends[degree[ends] == 1]:
        progress.check()
        cells, points = index.near(nodes[end], gap_m + SAME_VERTEX_M)
        for cell, point in zip(cells.tolist(), points):
            if end not in edges[cell]:
                ties.append(np.array([nodes[end], point]))
                splits.setdefault(cell, []).append(point)
    pieces = [
        np.array([segments[cell, 0], *sorted(points, key=lambda p: norm(p - segments[cell, 0])), segments[cell, 1]])
        for cell, points in splits.items()
    ]
    return np.vstack([np.delete(segments, list(splits), axis=0), segments_of(pieces + ties)])


def _cut(segments: np.ndarray, blocked: Sequence[BaseGeometry], progress: Progress) -> np.ndarray:
    """Takes out of each segment only what lies in a blocked polygon."""
    index, prepared = ShapeIndex(blocked), [prep(polygon) for polygon in blocked]
    whole, remains = np.ones(len(segments), bool), []
    for number, segment in enumerate(segments if blocked else []):
        if number % 200 == 0:
            progress.advance(number / len(segments))
        line = LineString(segment)
        hit = [polygon for polygon in index.near(line) if prepared[polygon].intersects(line)]
        if not hit:
            continue
        whole[number] = False
        if any(prepared[polygon].contains(line) for polygon in hit):
            continue
        progress.check()
        for polygon in hit:
            line = line.difference(blocked[polygon])
        remains += [coordinates(part)[[0, -1]] for part in parts(line, LINES)]
    return np.vstack([segments[whole], segments_of(remains)])
