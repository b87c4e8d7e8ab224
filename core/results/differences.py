"""How what is ahead of a crew on one trip differs from its orders."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..model import tracks
from ..model.happened import is_done, is_reached
from ..model.plan import Plan, Stop, Trip
from ..paths.segments import SegmentIndex
from ..support.arrays import norm, spread
from ..support.shapes import segments_of
from .carrier_calls import SAME_SITE_M, WORTH_A_CALL_MIN
from .itinerary import Stay, itinerary

SAME_KG = 0.005
_SAME_WAY_M = 25.0
_SAME_HEIGHT_M = 5.0
_SAMPLE_M = 10.0


def halts_ahead(plan: Plan, trip: Trip, now_min: float) -> list[Stop | Stay]:
    halts = itinerary(trip, plan.trips)
    return [one for one in halts if not (is_done if isinstance(one, Stay) else is_reached)(one, now_min)]


def beyond(own: Sequence[Stop], other: Sequence[Stop]) -> list[Stop]:
    """A vehicle may have several parts of one load, so they are counted."""
    matches = Counter(stop.incident for stop in other)
    found = []
    for stop in own:
        matches[stop.incident] -= 1
        found += [stop] * (matches[stop.incident] < 0)
    return found


def same_halts(old: Sequence[Stop | Stay], new: Sequence[Stop | Stay]) -> bool:
    return len(old) == len(new) and all(map(_is_same, old, new))


def _is_same(old: Stop | Stay, new: Stop | Stay) -> bool:
    if isinstance(old, Stop) and isinstance(new, Stop):
        return old.incident == new.incident
    return type(old) is type(new) and math.dist(old.position, new.position) <= SAME_SITE_M


def same_times(old: Trip, new: Trip, now_min: float) -> bool:
    """For trips with the same stops ahead. Those behind may differ, so they are matched from the end."""
    pairs = [(old.depart_min, new.depart_min), (old.return_min, new.return_min)]
    for was, stop in zip(old.stops[::-1], new.stops[::-1]):
        pairs += [(was.arrive_min, stop.arrive_min), (was.leave_min, stop.leave_min)]
    return all(abs(after - before) <= WORTH_A_CALL_MIN for before, after in pairs if after >= now_min)


def same_way(old: Trip, new: Trip, now_min: float) -> bool:
    """Leg by leg, since a way may change to one that another leg uses."""
    legs = [_legs_ahead(trip, now_min) for trip in (old, new)]
    return len(legs[0]) == len(legs[1]) and all(_follows(a, b) and _follows(b, a) for a, b in zip(*legs))


def same_height(old: Trip, new: Trip) -> bool:
    return abs(old.alt_m - new.alt_m) <= _SAME_HEIGHT_M


def _legs_ahead(trip: Trip, now_min: float) -> list[np.ndarray]:
    spans = [(max(from_min, now_min), to_min) for from_min, to_min in trip.leg_minutes if to_min > now_min]
    return [tracks.between(trip.track, *span)[:, :2] for span in spans]


def _follows(path: np.ndarray, other: np.ndarray) -> bool:
    if path.shape == other.shape and norm(path - other).max() <= _SAME_WAY_M:
        return True
    steps = np.diff(path, axis=0)
    counts = (norm(steps) // _SAMPLE_M).astype(int) + 1
    step, nth = spread(counts)
    points = np.vstack([path[step] + steps[step] * (nth / counts[step])[:, None], path[-1]])
    return bool(SegmentIndex(segments_of([other])).covers(points, _SAME_WAY_M).all())
