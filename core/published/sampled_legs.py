"""The published method's paths: Informed-RRT* for each leg, with the exact path to fall back on."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from ..model.tracks import begun_at, distances_along, minutes_of
from ..paths.open_ground import OpenGround
from ..schedule.timetable import exact_legs, make_trip
from ..support.progress import Progress
from ..support.text import tr
from ..survey.round_trips import most_battery
from ..survey.survey import Survey
from ..vehicles.battery import used_along
from ..vehicles.movers import Pose
from .rrt import RandomTree, Walls, smoothed


def sampling_ground(ground: OpenGround, start: np.ndarray, goal: np.ndarray) -> tuple[Walls, np.ndarray]:
    """The window that a leg is sought in, and the walls there."""
    pad_m = 0.5 * math.dist(start, goal) + 50
    low = np.maximum(np.minimum(start, goal) - pad_m, ground.window[:2])
    high = np.minimum(np.maximum(start, goal) + pad_m, ground.window[2:])
    near = ground.borders.candidates((low + high) / 2, math.dist(low, high) / 2)
    return Walls(ground.borders.segments[near]), np.r_[low, high]


class SampledLegs:
    def __init__(self, survey: Survey, progress: Progress) -> None:
        self._survey = survey
        self._progress = progress
        self._rng = np.random.default_rng(survey.request.settings.budget.seed)
        self._counts: Counter[str] = Counter()

    def __call__(self, vehicle: int, trip_index: int, nodes: list[int]) -> list[np.ndarray]:
        survey = self._survey
        legs = exact_legs(survey, vehicle, nodes, self._progress)
        ground = survey.access[survey.vehicles[vehicle].type.kind].space
        if not isinstance(ground, OpenGround):
            self._counts["roads"] += len(legs)
            return legs
        spec = survey.vehicles[vehicle].type
        routed = survey.problem.vehicles[vehicle]
        mover = survey.mover(survey.vehicles[vehicle])
        (_, range_m, _) = routed.trip_limits(trip_index)
        is_begun = trip_index == 0 and routed.underway is not None
        heights_m = [0.0, *[spec.airframe.drop_m if spec.airframe else 0.0] * (len(legs) - 1), 0.0]
        for index, leg in list(enumerate(legs))[is_begun:]:  # one under way may be just inside a grown obstacle
            path = self._sampled(ground, leg[0, :2], leg[-1, :2])
            if path is None:
                self._counts["not_found"] += 1
                continue
            legs[index] = mover.leg(path, np.empty(0), Pose(tuple(path[0]), heights_m[index]), heights_m[index + 1])
            length_m = sum(float(distances_along(one)[-1]) for one in legs)
            fits = length_m <= range_m and self._has_battery(vehicle, trip_index, nodes[1:-1], legs)
            legs[index] = legs[index] if fits else leg
            self._counts["sampled" if fits else "too_long"] += 1
        return legs

    def _has_battery(self, vehicle: int, trip_index: int, visits: list[int], legs: list[np.ndarray]) -> bool:
        spec, underway = self._survey.vehicles[vehicle].type, self._survey.problem.vehicles[vehicle].underway
        if spec.airframe is None:
            return True
        timed = []
        minute = 0.0
        for leg, visit in zip(legs, [*visits, None]):
            timed.append(begun_at(leg, minute))
            minute += minutes_of(leg) + (0.0 if visit is None else self._survey.incidents[visit].service_min)
        trip = make_trip(self._survey, vehicle, trip_index, visits, timed)
        most = most_battery(spec)
        if trip_index == 0 and underway:
            trip = replace(trip, spare_kg=underway.cargo_kg - trip.load_kg)
            most = underway.battery
        return bool(used_along(trip, spec.airframe, spec.payload_kg)[-1] <= most)

    def _sampled(self, ground: OpenGround, start: np.ndarray, goal: np.ndarray) -> np.ndarray | None:
        if (start == goal).all():
            return np.array([start, goal])
        walls, window = sampling_ground(ground, start, goal)
        tree = RandomTree(start, goal, walls, window, self._rng)
        for _ in tree.grow(self._survey.request.settings.published.rrt_samples):
            self._progress.check()
        path = tree.path()
        return None if path is None else smoothed(path, walls)

    def summary(self) -> str:
        return tr(
            "Informed-RRT* planned {sampled} legs. The exact path was taken for {not_found} that it did not find, "
            "{too_long} that would have broken the range or the battery, and {roads} on roads."
        ).format(**{name: self._counts[name] for name in ("sampled", "not_found", "too_long", "roads")})
