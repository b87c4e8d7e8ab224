"""The roads as a driver meets them: names, junctions and roundabouts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core.model.request import Feature, RoadRule
from ...core.paths.segments import SegmentIndex
from ...core.support.arrays import components, cross, norm
from ...core.support.shapes import LINES, coordinates, parts, segments_of
from .words import bearing_deg, turn_deg

_ON_ROAD_M = 0.1  # a saved route is rounded
_ARM_M = 12.0  # how much of a side road shows where it goes
_LONGEST_ROUNDABOUT_M = 400.0
_LEAST_ROUNDNESS = 0.86  # area over that of a circle as long: a square block has 0.79, and a hexagon 0.91


class Arm(NamedTuple):
    segment: int
    to: int  # the node at its other end
    is_open: bool  # to traffic that leaves by it


class Streets:
    def __init__(self, roads: Sequence[Feature]) -> None:
        lines = [(coordinates(line), road.road or RoadRule()) for road in roads for line in parts(road.shape, LINES)]
        ends = segments_of(xy for xy, _ in lines)
        line_of = np.repeat(np.arange(len(lines)), [len(xy) - 1 for xy, _ in lines])
        points = ends.reshape(-1, 2)
        twins = cKDTree(points).query_pairs(_ON_ROAD_M, output_type="ndarray")
        _, first, node_of = np.unique(components(len(points), *twins.T), return_index=True, return_inverse=True)
        edges = node_of.reshape(-1, 2)
        kept = edges[:, 0] != edges[:, 1]
        self.nodes = points[first]
        self._edges = edges[kept]
        self._line_of = line_of[kept]
        self._rules = [rule for _, rule in lines]
        self._is_loop = [bool((xy[0] == xy[-1]).all()) for xy, _ in lines]
        self._index, self._node_index = SegmentIndex(ends[kept]), cKDTree(self.nodes)
        self._ends_by_node = np.argsort(self._edges.ravel(), kind="stable")
        self._first_end = np.searchsorted(self._edges.ravel()[self._ends_by_node], np.arange(len(first) + 1))
        self._arms: dict[int, list[Arm]] = {}
        self._rings: dict[tuple[int, int], frozenset[int]] = {}

    def name(self, segment: int) -> str:
        return "" if segment < 0 else self._rules[self._line_of[segment]].name

    def line(self, segment: int) -> int:
        return -1 if segment < 0 else int(self._line_of[segment])

    def under(self, path: np.ndarray) -> tuple[list[int], list[int]]:
        """The node at each vertex of a path and the segment under each of its edges; -1 where there is none."""
        apart_m, nodes = self._node_index.query(path)
        steps = np.diff(path, axis=0)
        found = np.full(len(path) - 1, -1)
        edge, segment, gap_m = self._index.pairs_within(path[:-1] + steps / 2, _ON_ROAD_M)
        along = np.diff(self._index.segments[segment], axis=1)[:, 0]
        askew = np.abs(cross(steps[edge], along)) / np.maximum(norm(steps[edge]) * norm(along), 1e-12)
        best_first = np.argsort(gap_m + askew, kind="stable")  # not a road that passes over or under
        edges, best = np.unique(edge[best_first], return_index=True)
        found[edges] = segment[best_first][best]
        return np.where(apart_m <= _ON_ROAD_M, nodes, -1).tolist(), found.tolist()

    def arms(self, node: int) -> list[Arm]:
        if node >= 0 and node not in self._arms:
            arms: dict[int, Arm] = {}  # a road that is drawn twice is one arm
            for end in self._ends_by_node[self._first_end[node] : self._first_end[node + 1]].tolist():
                segment, side = divmod(end, 2)
                to = int(self._edges[segment, 1 - side])
                direction = self._rules[self._line_of[segment]].direction
                if to not in arms or not arms[to].is_open:
                    arms[to] = Arm(segment, to, direction != (1 if side else -1))
            self._arms[node] = list(arms.values())
        return self._arms.get(node, [])

    def heading_deg(self, node: int, arm: Arm) -> float:
        before = node
        here = arm.to
        for _ in range(20):
            if math.dist(self.nodes[node], self.nodes[here]) >= _ARM_M or len(arms := self.arms(here)) != 2:
                break
            before, here = here, next(one.to for one in arms if one.to != before)
        return bearing_deg(self.nodes[here] - self.nodes[node])

    def roundabout(self, node: int, segment: int) -> frozenset[int]:
        """The segments of the small, round, one-way ring that leaves the node by this segment, if there is one."""
        if (node, segment) not in self._rings:
            arms = [arm for arm in self.arms(node) if arm.segment == segment and self._may_circle(arm)]
            rings = (self._ring(node, arm, side) for arm in arms for side in (-1, 1))
            self._rings[node, segment] = next(filter(None, rings), frozenset())
        return self._rings[node, segment]

    def _may_circle(self, arm: Arm) -> bool:
        line = self._line_of[arm.segment]
        return arm.is_open and (self._rules[line].direction != 0 or self._is_loop[line])

    def _ring(self, start: int, arm: Arm, side: int) -> frozenset[int]:
        """Keeps turning to one side until it is back."""
        nodes = [start]
        segments = []
        length_m = 0.0
        while length_m < _LONGEST_ROUNDABOUT_M and arm.to not in nodes[1:]:
            here = self.nodes[arm.to]
            step = self.nodes[arm.to] - self.nodes[nodes[-1]]
            length_m += math.hypot(*step)
            segments.append(arm.segment)
            if arm.to == start:
                xy = self.nodes[nodes] - here
                area_m2 = abs(cross(xy, np.roll(xy, -1, axis=0)).sum()) / 2
                return frozenset(segments if 4 * math.pi * area_m2 >= _LEAST_ROUNDNESS * length_m**2 else ())
            onward = [
                (side * turn_deg(bearing_deg(step), bearing_deg(self.nodes[one.to] - here)), one)
                for one in self.arms(arm.to)
                if one.to != nodes[-1] and self._may_circle(one)
            ]
            if not onward:
                break
            nodes.append(arm.to)
            arm = max(onward)[1]
        return frozenset()
