"""What Follow says of a vehicle's hours, and of the times when it waits."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...core.model.plan import Span, Stop, Trip
from ...core.support.text import tr

Clock = Callable[[float], str]
_SHORTEST_WAIT_MIN = 1.0
_SHORTEST_PAUSE_MIN = 15.0  # a shorter one between two trips is taken for reloading


def duty_label(hours_min: Span, now_min: float, clock: Clock) -> str:
    """For a vehicle without work. Empty while it is within its hours."""
    if hours_min[1] <= now_min:
        return tr("off duty")
    return tr("from {time} on").format(time=clock(hours_min[0])) if hours_min[0] > now_min else ""


def hours_sentences(hours_min: Span, now_min: float, clock: Clock) -> list[str]:
    from_min, until_min = hours_min
    if until_min <= now_min:
        return [tr("Its hours ended at {time}.").format(time=clock(until_min))]
    sentences = [tr("Its hours begin at {time}.").format(time=clock(from_min))] if from_min > now_min else []
    if until_min < math.inf:
        sentences.append(tr("It must be back by {time}.").format(time=clock(until_min)))
    return sentences


def wait_at_base(before: Trip | None, trip: Trip, now_min: float) -> Span | None:
    """What is still to come of it."""
    from_min = max(now_min, before.return_min if before else 0.0)
    shortest_min = _SHORTEST_PAUSE_MIN if before else _SHORTEST_WAIT_MIN
    is_long = trip.depart_min - from_min >= shortest_min
    return (from_min, trip.depart_min) if is_long and not trip.carrier else None


def waits_for(following: Stop) -> bool:
    """Whether it is the earliest time of that stop that sets when the vehicle leaves the one before."""
    return following.earliest_min is not None and following.arrive_min - following.earliest_min < _SHORTEST_WAIT_MIN
