"""Directions off the road and in the air: a bearing and a distance for each main leg."""

from __future__ import annotations

import numpy as np

from ...core.model.plan import Trip
from ...core.model.settings import Kind
from ...core.model.tracks import distances_along
from ...core.support.arrays import nearest_on_segments, norm
from ...core.support.text import tr
from .words import Step, bearing, bearing_deg

_MOST_LEGS = 6
_SLIGHT_M = 15.0  # a smaller swerve is steered by eye
_STRAIGHT_M = 1.0


def bearing_steps(trip: Trip, from_m: float, to_m: float) -> list[Step]:
    """A leg that leaves out a swerve says so, for its straight line may cut through what the route avoids."""
    path = trip.piece(from_m, to_m)
    marks_m = distances_along(path)
    legs = [_leg(path, 0, len(path) - 1)]
    while len(legs) < _MOST_LEGS and max(legs)[0] > (_STRAIGHT_M if trip.kind is Kind.UAV else _SLIGHT_M):
        _, first, corner, last = worst = max(legs)
        legs.remove(worst)
        legs += [_leg(path, first, corner), _leg(path, corner, last)]
    steps = []
    for off_m, first, _, last in sorted(legs, key=lambda leg: leg[1]):
        message = tr("Fly {bearing}") if trip.kind is Kind.UAV else tr("Head {bearing}")
        text = message.format(bearing=bearing(bearing_deg(path[last] - path[first])))
        if off_m > _STRAIGHT_M:
            text = tr("{instruction}, round obstacles as on the map").format(instruction=text)
        steps.append(Step("", text, from_m + marks_m[first], marks_m[last] - marks_m[first]))
    return steps


def _leg(path: np.ndarray, first: int, last: int) -> tuple[float, int, int, int]:
    """How far the path strays from the straight line, and the first, the furthest and the last vertex."""
    points = path[first : last + 1]
    off_m = norm(nearest_on_segments(points, path[[first, last]]) - points)
    return float(off_m.max()), first, first + int(off_m.argmax()), last
