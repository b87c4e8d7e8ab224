"""Closing the small gaps that drawing leaves between roads."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..support.arrays import norm
from ..support.progress import Progress
from ..support.shapes import segments_of
from .road_segments import GROUND, SAME_VERTEX_M, RoadGraph, RoadSegments, road_graph
from .segments import SegmentIndex


def close_gaps(segments: RoadSegments, line_ends: np.ndarray, gap_m: float, progress: Progress) -> RoadSegments:
    """Ties the ends of lines to the roads within the gap, splitting those where they are met.

    An end that other lines already join is tied only to other ends, since it may lie on a bridge that is not marked.
    Nothing is tied into the middle of a tunnel or bridge from another level.
    """
    graph = progress.wait_for(lambda: road_graph(segments))
    nodes, edges, segments = graph
    if not len(edges):
        return segments
    degree = np.bincount(edges.ravel(), minlength=len(nodes))
    edge_kmh = segments.limits_kmh.max(axis=1)
    node_kmh = np.full(len(nodes), np.inf)
    level = np.full(len(nodes), segments.level.max())
    np.minimum.at(node_kmh, edges.ravel(), edge_kmh.repeat(2))
    np.minimum.at(level, edges.ravel(), segments.level.repeat(2))
    apart_m, ends = cKDTree(nodes).query(line_ends.reshape(-1, 2))
    ends = np.unique(ends[apart_m <= 2 * SAME_VERTEX_M])
    one_ways = _OneWays(graph, gap_m)

    pairs = ends[cKDTree(nodes[ends]).query_pairs(gap_m, output_type="ndarray")]
    is_midway = (level != GROUND) & (degree > 1)
    pairs = pairs[(level[pairs[:, 0]] == level[pairs[:, 1]]) | ~is_midway[pairs].any(axis=1)]
    ties = [
        (*nodes[one], *nodes[other], min(node_kmh[one], node_kmh[other]), max(level[one], level[other]))
        for one, other in pairs.tolist()
        if not one_ways.join(one, other)
    ]
    index = SegmentIndex(segments.ends)
    splits = dict[int, list[np.ndarray]]()
    loose = ends[degree[ends] == 1]
    end_of, cell_of, _ = index.pairs_within(nodes[loose], gap_m + SAME_VERTEX_M)
    for end in np.unique(loose[end_of][(edges[cell_of] != loose[end_of, None]).all(axis=1)]):
        progress.check()
        cells, points = index.near(nodes[end], gap_m + SAME_VERTEX_M)
        is_level = np.isin(segments.level[cells], (GROUND, level[end]))
        cells, points = cells[is_level], points[is_level]
        # Two ties to one road would be a way back up it.
        is_needed = index.are_approaches(cells, points) | segments.limits_kmh[cells].all(axis=1)
        for cell, point in zip(cells[is_needed].tolist(), points[is_needed]):
            if end not in edges[cell]:
                ties.append((*nodes[end], *point, min(node_kmh[end], edge_kmh[cell]), level[end]))
                splits.setdefault(cell, []).append(point)
    table = np.array(ties, float).reshape(-1, 6)
    tied = RoadSegments(table[:, :4].reshape(-1, 2, 2), table[:, [4, 4]], table[:, 5].astype(int))
    return _split(segments, splits).plus(tied)


class _OneWays:
    """A tie is two-way, so none may stand in for a short one-way road."""

    def __init__(self, graph: RoadGraph, gap_m: float) -> None:
        lengths_m = norm(graph.segments.ends[:, 1] - graph.segments.ends[:, 0])
        self._most_m = 1.5 * gap_m
        short = ~graph.segments.limits_kmh.all(axis=1) & (lengths_m <= self._most_m)
        used, ends = np.unique(graph.edges[short].ravel(), return_inverse=True)
        self._place = {node: place for place, node in enumerate(used.tolist())}
        self._arcs = csr_matrix((lengths_m[short], (ends[::2], ends[1::2])), shape=(len(used) + 1, len(used) + 1))

    def join(self, one: int, other: int) -> bool:
        if one not in self._place or other not in self._place:
            return False
        return dijkstra(self._arcs, False, self._place[one], limit=self._most_m)[self._place[other]] < np.inf


def _split(segments: RoadSegments, splits: dict[int, list[np.ndarray]]) -> RoadSegments:
    ends = segments.ends
    cells = np.array(list(splits), int)
    pieces = [
        np.array([ends[cell, 0], *sorted(points, key=lambda point: norm(point - ends[cell, 0])), ends[cell, 1]])
        for cell, points in splits.items()
    ]
    owners = np.repeat(cells, np.array([len(piece) - 1 for piece in pieces], int))
    return segments.where(np.delete(np.arange(len(ends)), cells)).plus(segments.redrawn(owners, segments_of(pieces)))
