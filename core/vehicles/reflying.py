"""A trip's trajectory on another floor, and the heights of those that the flight model does not make."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..model import tracks
from ..model.ground import Ground
from ..model.plan import Trip
from ..support.arrays import norm, spread
from .flight import Flyer

_DRAPE_M = 50.0


def height_above_ground_m(point: np.ndarray, ground: Ground | None) -> float:
    """Of a row of a track. NaN where the DEM has no data."""
    height_m = float(point[tracks.Z] - (ground.heights_m(point[None, :2])[0] if ground else 0))
    return 0.0 if height_m < 0.2 else height_m  # rounding must not turn a landing into a hover


def starts_on(trip: Trip, ground: Ground | None) -> bool:
    """Whether a flight's heights are on this ground's scale. Two DEMs of one place differ by some metres."""
    ground_m = ground.heights_m(trip.track[:1, :2])[0] if ground else 0.0
    return bool(abs(trip.track[0, tracks.Z] - ground_m) <= (15 if ground else 0.01))


def reflown_legs(trip: Trip, flyer: Flyer, floor_m: float, now_min: float = -1) -> list[np.ndarray]:
    """The same paths. What lies before `now_min` stays as it is."""
    heights_m = [0.0, *[flyer.airframe.drop_m] * len(trip.stops), 0.0]
    legs = []
    for leg, from_m, to_m in zip(trip.legs, heights_m, heights_m[1:]):
        begin_min, end_min = leg[[0, -1], tracks.MINUTE]
        if begin_min >= now_min:
            leg = flyer.leg(leg[:, :2], from_m, to_m, floor_m)
        elif end_min > now_min:
            rest = tracks.between(leg, now_min, end_min)
            rest = flyer.leg(rest[:, :2], height_above_ground_m(rest[0], flyer.ground), to_m, floor_m)
            leg = tracks.continued(tracks.between(leg, begin_min, now_min), rest)
        legs.append(leg)
    return legs


def draped(trip: Trip, ground: Ground | None) -> Trip:
    """For a vehicle without an airframe: on the ground, or at its level above it."""
    if trip.airframe:
        return trip
    track = trip.track.copy()
    if ground:
        steps = np.diff(track, axis=0)
        counts = (norm(steps) // _DRAPE_M).astype(int) + 1
        step, nth = spread(counts)
        track = np.vstack([track[step] + steps[step] * (nth / counts[step])[:, None], track[-1]])
    ground_m = ground.heights_m(track[:, :2]) if ground else np.zeros(len(track))
    known = np.flatnonzero(np.isfinite(ground_m))
    track[:, tracks.Z] = trip.alt_m + (np.interp(np.arange(len(track)), known, ground_m[known]) if len(known) else 0)
    return replace(trip, track=tracks.joined([track]))
