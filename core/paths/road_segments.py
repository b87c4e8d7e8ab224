"""Roads as straight segments that keep their rules, and the graph that these make."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..model.request import Feature, RoadRule
from ..support.arrays import components
from ..support.memory import SPACES, bytes_in
from ..support.shapes import LINES, coordinates, parts, segments_of

SAME_VERTEX_M = 0.005
GROUND = 0
BRIDGE = 1
TUNNEL = 2


class RoadSegments(NamedTuple):
    ends: np.ndarray  # (segments, 2 ends, 2)
    limits_kmh: np.ndarray  # (segments, 2): forwards and backwards; 0 where that is barred, inf where there is none
    level: np.ndarray

    def where(self, chosen: np.ndarray) -> RoadSegments:
        return RoadSegments(*(column[chosen] for column in self))

    def redrawn(self, owners: np.ndarray, ends: np.ndarray) -> RoadSegments:
        """Pieces that run the same way as their owners."""
        return self.where(owners)._replace(ends=ends)

    def plus(self, other: RoadSegments) -> RoadSegments:
        return RoadSegments(*map(np.concatenate, zip(self, other)))


class RoadGraph(NamedTuple):
    nodes: np.ndarray
    edges: np.ndarray  # the lower node first
    segments: RoadSegments  # one for each edge


def road_segments(roads: Sequence[Feature]) -> tuple[RoadSegments, np.ndarray]:
    """Also the two ends of each line."""
    # The roads are kept with the answer, so that no other shape can take an id. They are most of the size.
    roads = tuple(roads)
    key = "road segments", tuple(id(road.shape) for road in roads), tuple(road.road for road in roads)
    return SPACES.recall(key, lambda: (_segments_of_roads(roads), roads), lambda kept: 10 * bytes_in(kept[0]))[0]


def _segments_of_roads(roads: Sequence[Feature]) -> tuple[RoadSegments, np.ndarray]:
    plain = RoadRule()
    lines = [(coordinates(line), road.road or plain) for road in roads for line in parts(road.shape, LINES)]
    rows = [
        (
            rule.speed_kmh if rule.direction >= 0 else 0,
            rule.speed_kmh if rule.direction <= 0 else 0,
            TUNNEL if rule.is_tunnel else BRIDGE if rule.is_bridge else GROUND,
        )
        for _, rule in lines
    ]
    counts = np.array([len(xy) - 1 for xy, _ in lines], int)
    rules = np.repeat(np.array(rows, float).reshape(-1, 3), counts, axis=0)
    ends = segments_of(xy for xy, _ in lines)
    lasts = np.cumsum(counts) - 1
    line_ends = np.stack([ends[lasts - counts + 1, 0], ends[lasts, 1]], axis=1)
    return RoadSegments(ends, rules[:, :2], rules[:, 2].astype(int)), line_ends


def road_graph(segments: RoadSegments) -> RoadGraph:
    """Segments join where their ends coincide. Where several are the same, whatever one of them allows is allowed."""
    points = segments.ends.reshape(-1, 2)
    twins = cKDTree(points).query_pairs(SAME_VERTEX_M, output_type="ndarray")
    _, first, node_of = np.unique(components(len(points), *twins.T), return_index=True, return_inverse=True)
    tails, heads = node_of.reshape(-1, 2).T.astype(np.int64)
    limits_kmh = np.where((tails < heads)[:, None], segments.limits_kmh, segments.limits_kmh[:, ::-1])
    keys = np.minimum(tails, heads) * len(first) + np.maximum(tails, heads)
    order = np.flatnonzero(tails != heads)
    order = order[np.argsort(keys[order], kind="stable")]
    keys, starts = np.unique(keys[order], return_index=True)
    nodes = points[first]
    edges = np.column_stack(np.divmod(keys, max(len(first), 1)))
    limits_kmh = np.maximum.reduceat(limits_kmh[order], starts)
    level = np.minimum.reduceat(segments.level[order], starts)
    return RoadGraph(nodes, edges, RoadSegments(nodes[edges], limits_kmh, level))
