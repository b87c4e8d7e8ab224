"""The published method's paths: Informed-RRT* for each leg, with the exact path to fall back on."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ..model.tracks import distances_along
from ..paths.open_ground import OpenGround
from ..schedule.timetable import exact_legs
from ..support.progress import Progress
from ..support.text import tr
from ..survey.survey import Survey
from ..vehicles.steady import steady_leg
from .rrt import Tree, Walls, smoothed


def sampling_ground(ground: OpenGround, start: np.ndarray, goal: np.ndarray) -> tuple[Walls, np.ndarray]:
    """The window that a leg is sought in, and the walls there."""
    pad_m = 0.5 * math.dist(start, goal) + 50
    low = np.maximum(np.minimum(start, goal) - pad_m, ground.window[:2])
    high = np.minimum(np.maximum(start, goal) + pad_m, ground.window[2:])
    near = ground.borders.candidates((low + high) / 2, math.dist(low, high) / 2)
    return Walls(ground.borders.segments[near]), np.r_[low, high]


class SampledLegs:
    def __init__(self, survey: Survey, progress: Progress) -> None:
        self._survey, self._progress = survey, progress
        self._rng = np.random.default_rng(survey.request.settings.budget.seed)
        self._counts: Counter[str] = Counter()

    def __call__(self, vehicle: int, trip_index: int, nodes: list[int]) -> list[np.ndarray]:
        survey = self._survey
        legs = exact_legs(survey, vehicle, nodes, self._progress)
        ground = survey.access[survey.vehicles[vehicle].type.kind].space
        if not isinstance(ground, OpenGround):
            self._counts["roads"] += len(legs)
            return legs
        exact_m = [float(distances_along(leg)[-1]) for leg in legs]
        spare_m = survey.problem.vehicles[vehicle].trip_limits(trip_index)[1] - sum(exact_m)
        for index, leg in enumerate(legs):
            if trip_index == index == 0 and survey.problem.vehicles[vehicle].underway:
                continue  # it may begin just inside a grown obstacle
            path = self._sampled(ground, leg[0, :2], leg[-1, :2])
            extra_m = math.inf if path is None else float(distances_along(path)[-1]) - exact_m[index]
            if path is not None and extra_m <= max(spare_m, 0):
                legs[index], spare_m = steady_leg(path, survey.vehicles[vehicle].type.speed_kmh), spare_m - extra_m
                self._counts["sampled"] += 1
            else:
                self._counts["not_found" if path is None else "too_long"] += 1
        return legs

    def _sampled(self, ground: OpenGround, start: np.ndarray, goal: np.ndarray) -> np.ndarray | None:
        if (start == goal).all():
            return np.array([start, goal])
        walls, window = sampling_ground(ground, start, goal)
        tree = Tree(start, goal, walls, window, self._rng)
        for _ in tree.grow(self._survey.request.settings.published.rrt_samples):
            self._progress.check()
        path = tree.path()
        return None if path is None else smoothed(path, walls)

    def summary(self) -> str:
        return tr(
            "Informed-RRT* planned {sampled} legs. The exact path was taken for {not_found} that it did not find, "
            "{too_long} that would have broken the range, and {roads} on roads."
        ).format(**{name: self._counts[name] for name in ("sampled", "not_found", "too_long", "roads")})
