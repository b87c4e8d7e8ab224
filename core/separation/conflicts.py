"""Finding the vehicles that lose separation, by closest approach in continuous time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.plan import Trip
from ..model.settings import TERMINAL_RADIUS_M, Kind, Settings
from ..support.arrays import dot, norm
from ..support.progress import Progress
from .motion import motion_of, near_pairs, outside, share_air, together

_SLACK_M = 0.05


class Conflict(NamedTuple):
    trip: Trip
    other: Trip
    minute: float
    gap_m: float
    position: np.ndarray


def terminals(trips: Sequence[Trip]) -> np.ndarray:
    """The bases that the plan uses. A saved plan knows these, so it can be checked without a base layer."""
    return np.array(sorted({trip.base_position for trip in trips})).reshape(-1, 2)


def conflicts(trips: Sequence[Trip], settings: Settings, from_min: float, progress: Progress) -> list[Conflict]:
    """The closest approach of each pair of trips that comes too close."""
    found: list[Conflict] = []
    bases = terminals(trips)
    for kind in Kind:
        limit_m = settings.separation_m(kind) - _SLACK_M
        own = [trip for trip in trips if trip.kind is kind and limit_m > 0]
        motions = []
        for trip in own:
            progress.check()
            motions.append(outside(motion_of(trip).after(from_min), bases, TERMINAL_RADIUS_M))
        everything, owner = together(motions), np.repeat(np.arange(len(own)), [len(m.minutes) for m in motions])
        ends_min = everything.from_min + everything.minutes
        for index, (trip, motion) in enumerate(zip(own, motions)):
            progress.check()
            during = (owner > index) & (everything.from_min < trip.return_min) & (ends_min > trip.depart_min)
            others, their_owner = everything.where(during), owner[during]
            closest: dict[int, Conflict] = {}
            for i, j in near_pairs(motion, others, limit_m):
                a, b = motion.where(i), others.where(j)
                first = np.maximum(a.from_min, b.from_min)
                span = np.minimum(a.from_min + a.minutes, b.from_min + b.minutes) - first
                offset, closing = a.at(first - a.from_min) - b.at(first - b.from_min), a.velocity - b.velocity
                wait = np.clip(-dot(offset, closing) / np.maximum(dot(closing, closing), 1e-12), 0, np.abs(span))
                gaps_m, places = norm(offset + closing * wait[:, None]), a.at(first + wait - a.from_min)
                for pair in np.flatnonzero((span > 1e-5) & (gaps_m < limit_m) & share_air(a.alt_m, a.at_stop, b)):
                    other = int(their_owner[j[pair]])
                    is_closer = other not in closest or gaps_m[pair] < closest[other].gap_m
                    if is_closer and own[other].vehicle != trip.vehicle:
                        minute = float(first[pair] + wait[pair])
                        closest[other] = Conflict(trip, own[other], minute, float(gaps_m[pair]), places[pair])
            found += closest.values()
    return found
