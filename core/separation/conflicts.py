"""Finding the vehicles that lose separation, by closest approach in continuous time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..model.plan import Status, Trip
from ..model.rides import launch_sites
from ..model.settings import TERMINAL_RADIUS_M, Kind, Settings
from ..support.arrays import dot, norm
from ..support.progress import Progress
from .motion import (
    Motion,
    clashing_delays,
    height_gaps_m,
    motion_of,
    outside,
    together,
    vertical_separation_m,
)
from .nearby import Boxes

_SLACK_M = 0.05
_SLICE_M = 2.0


class Conflict(NamedTuple):
    trip: Trip
    other: Trip
    minute: float
    gap_m: float
    position: np.ndarray
    early_s: float = 0.0  # how far one of them must be off its times for that


def terminals(trips: Sequence[Trip]) -> np.ndarray:
    """The bases and launch sites that the plan uses. A saved plan knows these, so it can be checked alone."""
    return np.array(sorted({*(trip.base_position for trip in trips), *launch_sites(trips)})).reshape(-1, 2)


def _surely_taken(trip: Trip) -> Motion:
    """A slice of a slope counts as near to another only if all of it is."""
    motion = motion_of(trip, slice_m=_SLICE_M)
    return motion._replace(low_m=motion.high_m, high_m=motion.low_m) if trip.airframe else motion


def pad_times(trip: Trip) -> list[float]:
    """When a drone takes off and lands at its base or carrier."""
    return [trip.depart_min, *([trip.return_min] if trip.status is Status.OK else [])] if trip.kind is Kind.UAV else []


def crowded_pads(trips: Sequence[Trip], gap_s: float, from_min: float) -> Iterator[tuple[Trip, Trip, float, float]]:
    """Two drones that use a pad too soon after each other, the later first, with its minute and the seconds."""
    events = sorted((trip.pad, minute, index) for index, trip in enumerate(trips) for minute in pad_times(trip))
    for (base, before_min, one), (other_base, minute, other) in zip(events, events[1:]):
        is_pair = base == other_base and trips[one].vehicle != trips[other].vehicle
        if is_pair and minute >= from_min and 60 * (minute - before_min) < gap_s - 0.05:
            yield trips[other], trips[one], minute, 60 * (minute - before_min)


def conflicts(trips: Sequence[Trip], settings: Settings, from_min: float, progress: Progress) -> list[Conflict]:
    """The closest approach of each pair of trips that comes too close."""
    found: list[Conflict] = []
    bases = terminals(trips)
    for kind in Kind:
        limit_m = settings.separation_m(kind) - _SLACK_M
        own = [trip for trip in trips if trip.kind is kind and limit_m > 0]
        motions = []
        vertical_m = vertical_separation_m(own)
        margin_min = settings.time_margin_s / 60 * (kind is Kind.UAV)
        for trip in own:
            progress.check()
            motions.append(outside(_surely_taken(trip).after(from_min), bases, TERMINAL_RADIUS_M))
        everything = together(motions)
        owner = np.repeat(np.arange(len(own)), [len(m.minutes) for m in motions])
        boxes = Boxes(everything)
        for index, (trip, motion) in enumerate(zip(own, motions)):
            progress.check()
            i, j = Boxes(motion).near(boxes, limit_m, (-vertical_m, vertical_m), (-margin_min, margin_min))
            i, j = i[owner[j] > index], j[owner[j] > index]
            closest: dict[int, Conflict] = {}
            shares_air = height_gaps_m(motion.where(i), everything.where(j)) < vertical_m
            i, j = i[shares_air], j[shares_air]
            a = motion.where(i)
            b = everything.where(j)
            delay_min = np.zeros(len(i))
            if margin_min and len(i):
                worst_min = np.nan_to_num(np.mean(clashing_delays(a, b, limit_m), axis=0))
                delay_min = np.clip(worst_min, -margin_min, margin_min)
                a = a._replace(from_min=a.from_min + delay_min)
            first = np.maximum(a.from_min, b.from_min)
            span = np.minimum(a.from_min + a.minutes, b.from_min + b.minutes) - first
            offset, closing = a.at(first - a.from_min) - b.at(first - b.from_min), a.velocity - b.velocity
            wait = np.clip(-dot(offset, closing) / np.maximum(dot(closing, closing), 1e-12), 0, np.abs(span))
            gaps_m = norm(offset + closing * wait[:, None])
            places = a.at(first + wait - a.from_min)
            for pair in np.flatnonzero((span > 1e-5) & (gaps_m < limit_m)):
                other = int(owner[j[pair]])
                is_closer = other not in closest or gaps_m[pair] < closest[other].gap_m
                if is_closer and own[other].vehicle != trip.vehicle:
                    minute = float(first[pair] + wait[pair])
                    closest[other] = Conflict(
                        trip, own[other], minute, float(gaps_m[pair]), places[pair], 60 * abs(delay_min[pair])
                    )
            found += closest.values()
    return found
