"""The trajectory of a timed plan, and how it stands to an elevation model that is given at export."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..core.model import tracks
from ..core.model.plan import Plan, Trip
from ..core.model.settings import Kind
from .course import course

_SAMPLE_M = 10.0


def has_trajectory(plan: Plan, trip: Trip) -> bool:
    """Else it keeps one speed and one level above the ground."""
    return plan.is_timed and (trip.airframe is not None or trip.kind is not Kind.UAV)


def knows_terrain(plan: Plan) -> bool:
    return bool(plan.record.layers.get("DEM"))


def over_terrain(trip: Trip, heights_m: Callable[[np.ndarray], np.ndarray]) -> Trip:
    """A flight that was planned over flat ground, at the same heights above the real one. Its minutes stay."""
    ground = course(trip, heights_m)
    (minutes, marks_m) = trip.clock
    new_m = ground.along_m[np.abs(ground.along_m[:, None] - marks_m).min(axis=1) > 0.1]
    rows = np.vstack([trip.track, tracks.at(trip.track, np.interp(new_m, marks_m, minutes))])
    rows[:, tracks.Z] += np.interp(np.r_[marks_m, new_m], ground.along_m, ground.ground_m)
    return replace(trip, track=rows[np.argsort(rows[:, tracks.MINUTE], kind="stable")])


def lowest_cruise_m(trip: Trip, heights_m: Callable[[np.ndarray], np.ndarray]) -> float:
    """Above the ground, while it moves sideways. An autopilot counts from home, so the two scales meet there."""
    minutes, marks_m = trip.clock
    points = tracks.at(trip.track, np.interp(np.arange(_SAMPLE_M / 2, marks_m[-1], _SAMPLE_M), marks_m, minutes))
    points = np.vstack([trip.track[:1], points])
    above_m = points[:, tracks.Z] - heights_m(points[:, :2])
    above_m = above_m[1:] - np.nan_to_num(above_m[0])
    return float(above_m[~np.isnan(above_m)].min(initial=np.inf))
