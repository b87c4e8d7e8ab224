"""Informed-RRT* (Gammell, Srinivasa and Barfoot), with exact segment checks, and the smoothing that follows it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..support.arrays import cross, norm

STEP_SHARE = 0.35  # of the straight distance
_ROUNDING_PASSES = 3


class Walls:
    def __init__(self, segments: np.ndarray) -> None:
        self._segments = segments
        self._low = segments.min(axis=1)
        self._high = segments.max(axis=1)

    def clear(self, start: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """For each end, whether the segment from `start` touches no wall. From open ground, it then stays there."""
        low = np.minimum(start, ends.min(axis=0))
        high = np.maximum(start, ends.max(axis=0))
        near = (self._low[:, 0] <= high[0]) & (self._high[:, 0] >= low[0])
        walls = self._segments[near & (self._low[:, 1] <= high[1]) & (self._high[:, 1] >= low[1])] - start
        a = walls[:, 0]
        b = walls[:, 1]
        reach = (ends - start)[:, None]
        straddles = cross(reach, a) * cross(reach, b) <= 0
        return ~(straddles & (cross(a, b) * cross(a - reach, b - reach) <= 0)).any(axis=1)

    def sees(self, start: np.ndarray, end: np.ndarray) -> bool:
        return bool(self.clear(start, end[None])[0])


class RandomTree:
    """Grows inside `window`. With `informed` false it is plain RRT*."""

    def __init__(
        self,
        start: np.ndarray,
        goal: np.ndarray,
        walls: Walls,
        window: np.ndarray,
        rng: np.random.Generator,
        informed: bool = True,
    ) -> None:
        self._start = start
        self._goal = goal
        self._walls = walls
        self._window = window
        self._rng = rng
        self._informed = informed
        self._straight_m = math.dist(start, goal)
        self._xy = start[None].astype(float)
        self._cost_m = np.zeros(1)
        self._to_goal_m = np.array([self._straight_m if walls.sees(start, goal) else math.inf])
        self._parent = [-1]
        self._children: list[list[int]] = [[]]

    @property
    def best_m(self) -> float:
        return float((self._cost_m + self._to_goal_m).min())

    def path(self) -> np.ndarray | None:
        if math.isinf(self.best_m):
            return None
        nodes = [int((self._cost_m + self._to_goal_m).argmin())]
        while nodes[-1]:
            nodes.append(self._parent[nodes[-1]])
        return np.vstack([self._xy[nodes[::-1]], self._goal])

    def grow(self, samples: int) -> Iterator[float]:
        """Yields the best length after each sample. A straight path needs no more."""
        for _ in range(samples):
            if self.best_m <= self._straight_m:
                return
            point = self._sample()
            if (point >= self._window[:2]).all() and (point <= self._window[2:]).all():
                self._extend(point)
            yield self.best_m

    def _sample(self) -> np.ndarray:
        best_m = self.best_m
        if not self._informed or math.isinf(best_m):
            return self._rng.uniform(self._window[:2], self._window[2:])
        # Only points of the ellipse with the start and the goal as its foci can lie on a shorter path.
        radius = math.sqrt(self._rng.random())
        angle = self._rng.random() * math.tau
        along = (self._goal - self._start) / self._straight_m
        long_m, wide_m = best_m / 2, math.sqrt(best_m**2 - self._straight_m**2) / 2
        offset = long_m * math.cos(angle) * along + wide_m * math.sin(angle) * along[::-1] * (-1, 1)
        return (self._start + self._goal) / 2 + radius * offset

    def _extend(self, point: np.ndarray) -> None:
        gaps_m = norm(self._xy - point)
        step_m = STEP_SHARE * self._straight_m
        nearest = gaps_m.argmin()
        if gaps_m[nearest] > step_m:
            point = self._xy[nearest] + (point - self._xy[nearest]) * (step_m / gaps_m[nearest])
            gaps_m = norm(self._xy - point)
        near = np.argsort(gaps_m)[: math.ceil(1.5 * math.e * math.log(len(gaps_m) + 1))]
        near = near[self._walls.clear(point, self._xy[near])]
        if not len(near):
            return
        parent = int(near[(self._cost_m[near] + gaps_m[near]).argmin()])
        new = len(self._xy)
        cost_m = self._cost_m[parent] + gaps_m[parent]
        to_goal_m = math.dist(point, self._goal) if self._walls.sees(point, self._goal) else math.inf
        self._xy, self._cost_m = np.vstack([self._xy, point]), np.append(self._cost_m, cost_m)
        self._to_goal_m = np.append(self._to_goal_m, to_goal_m)
        self._parent.append(parent)
        self._children.append([])
        self._children[parent].append(new)
        for node in near.tolist():
            saving_m = self._cost_m[node] - cost_m - gaps_m[node]
            if saving_m > 1e-9:
                self._rewire(node, new, saving_m)

    def _rewire(self, node: int, parent: int, saving_m: float) -> None:
        self._children[self._parent[node]].remove(node)
        self._children[parent].append(node)
        self._parent[node] = parent
        below = [node]
        for descendant in below:
            below += self._children[descendant]
        self._cost_m[below] -= saving_m


def smoothed(path: np.ndarray, walls: Walls) -> np.ndarray:
    """Drops the waypoints that can be skipped, then rounds each corner by cutting it as deep as the walls allow."""
    kept = [0]
    while kept[-1] < len(path) - 1:
        visible = np.flatnonzero(walls.clear(path[kept[-1]], path[kept[-1] + 1 :]))
        kept.append(kept[-1] + 1 + int(visible.max(initial=0)))
    points = list(path[kept])
    for _ in range(_ROUNDING_PASSES):
        rounded = points[:1]
        for corner, following in zip(points[1:], points[2:]):
            cuts = (
                [corner + share * (end - corner) for end in (rounded[-1], following)]
                for share in (0.4, 0.2, 0.08, 0.02)
            )
            rounded += next((cut for cut in cuts if math.dist(*cut) > 1 and walls.sees(*cut)), [corner])
        points = [*rounded, points[-1]]
    return np.array(points)
