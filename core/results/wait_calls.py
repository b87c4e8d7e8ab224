"""What a crew must be told when a re-plan changes where it waits, or how soon it may arrive."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..model.plan import Plan, Trip
from ..model.request import Request
from ..model.settings import Kind
from ..support.text import tr
from .carrier_calls import WORTH_A_CALL_MIN
from .clock_words import clock
from .near_zones import near_zones
from .time_limits import not_before, why_not_sooner
from .waits import Wait, waits_of

_NOW_MIN = 0.02
_MOST_WAITS = 3
_CAUSE_MIN = 2.0  # a rule that leaves more time than this is not the cause of a wait


class WaitCalls:
    """`previous` is what the crews were told, and `actual` the same with the late vehicles where they really are."""

    def __init__(self, previous: Plan, actual: Plan, plan: Plan, now_min: float, request: Request | None) -> None:
        self._previous = previous
        self._actual = actual
        self._plan = plan
        self._now_min = now_min
        self._request = request
        self._found: dict[tuple[int, Trip], list[Wait]] = {}

    def hold(self, trip: Trip, is_unsafe: bool) -> list[str]:
        """For a vehicle that must not move now. With unsafe orders it hears that even if it is no news."""
        for wait in self._waits(self._plan, trip):
            if wait.from_min <= self._now_min + _NOW_MIN and (is_unsafe or self._is_news(trip, wait)):
                flies = trip.kind is Kind.UAV
                message = tr("Hold where you are until {time}.") if flies else tr("Wait where you are until {time}.")
                return [message.format(time=clock(self._plan, wait.until_min)), *self.cause(trip, wait.until_min)]
        return []

    def release(self, trip: Trip) -> list[str]:
        """For a vehicle that was to wait longer, and goes on now."""
        was_held = any(
            wait.from_min <= self._now_min < wait.until_min - WORTH_A_CALL_MIN
            for wait in self._waits(self._previous, trip)
        )
        is_moving = trip.along_at(self._now_min + _NOW_MIN) > trip.along_at(self._now_min)
        return [tr("Your wait is over.")] if was_held and is_moving else []

    def ahead(self, trip: Trip) -> list[str]:
        """The waits and earliest times that are new, changed or gone."""
        news = [*self._new_waits(trip), *self._ended_waits(trip), *self._earliest_times(trip)]
        sentences = list(dict.fromkeys(sentence for own in news[:_MOST_WAITS] for sentence in own))
        more = {sentence for own in news[_MOST_WAITS:] for sentence in own} - set(sentences)
        return sentences + [tr("More times to keep are on the new sheet.")] * bool(more)

    def cause(self, trip: Trip, leave_min: float) -> list[str]:
        """Why it may not leave before that minute."""
        request = self._request
        timed = request.surroundings.timed_zones if request else ()
        zones = near_zones(trip, timed, request.settings.air_clearance_m if request else 0.0, self._now_min)
        later_min = [wait.from_min for wait in self._waits(self._plan, trip) if wait.from_min > leave_min]
        span_min = leave_min, min([trip.return_min, *later_min])
        origin_lonlat = request.origin_lonlat if request else None
        why = why_not_sooner(self._plan, trip, span_min, zones, origin_lonlat, _CAUSE_MIN)
        return [why] if why else []

    def _new_waits(self, trip: Trip) -> Iterator[Sequence[str]]:
        for wait in self._waits(self._plan, trip):
            if wait.from_min > self._now_min + _NOW_MIN and self._is_news(trip, wait):
                time = clock(self._plan, wait.until_min)
                if wait.stop:
                    order = tr("Wait at {incident} until {time}.").format(incident=wait.stop.incident, time=time)
                else:
                    message = tr("Wait on the way from {start} to {end}.")
                    order = message.format(start=clock(self._plan, wait.from_min), end=time)
                yield order, *self.cause(trip, wait.until_min)

    def _ended_waits(self, trip: Trip) -> Iterator[Sequence[str]]:
        kept = {_place(wait) for wait in self._waits(self._plan, trip)}
        for wait in self._waits(self._previous, trip):
            stop = next((stop for stop in trip.stops if stop.incident == _place(wait)), None)
            if stop is None or stop.incident in kept:
                continue
            if self._now_min + _NOW_MIN < stop.leave_min < wait.until_min - WORTH_A_CALL_MIN:
                message = tr("You no longer wait at {incident}: leave it at {time}.")
                yield (message.format(incident=stop.incident, time=clock(self._plan, stop.leave_min)),)

    def _earliest_times(self, trip: Trip) -> Iterator[Sequence[str]]:
        told = {stop.incident: stop.earliest_min for one in _same_trip(self._previous, trip) for stop in one.stops}
        for stop in trip.stops:
            earliest_min, told_min = stop.earliest_min or 0.0, told.get(stop.incident) or 0.0
            if earliest_min > self._now_min and abs(earliest_min - told_min) > _NOW_MIN:
                yield (not_before(self._plan, stop.incident, earliest_min),)

    def _is_news(self, trip: Trip, wait: Wait) -> bool:
        """The time that a late crew has lost at a stop is no order to wait there."""
        told = [old for plan in (self._previous, self._actual) for old in self._waits(plan, trip)]
        ends_min = [old.until_min for old in told if _place(old) == _place(wait)]
        ends_min = ends_min or [max(wait.from_min, self._now_min)]
        return all(abs(end_min - wait.until_min) > WORTH_A_CALL_MIN for end_min in ends_min)

    def _waits(self, plan: Plan, trip: Trip) -> list[Wait]:
        """Those that have not ended, as that plan has the trip."""
        key = id(plan), trip
        if key not in self._found:
            waits = (wait for one in _same_trip(plan, trip) for wait in waits_of(one, plan.trips, self._request))
            self._found[key] = [wait for wait in waits if wait.until_min > self._now_min + _NOW_MIN]
        return self._found[key]


def _same_trip(plan: Plan, trip: Trip) -> Iterator[Trip]:
    return (one for one in plan.trips if (one.vehicle, one.number) == (trip.vehicle, trip.number))


def _place(wait: Wait) -> str | None:
    return wait.stop.incident if wait.stop else None
