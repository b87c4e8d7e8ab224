"""What a sheet says of the clock: hours, daylight, waits and timed zones."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.model.plan import XY, Plan, Stop, Trip
from ...core.model.request import Request
from ...core.results.clock_words import clock, given_time
from ...core.results.near_zones import near_zones, zone_sentences
from ...core.results.time_limits import daylight_of, end_sentences, hours_of, why_not_sooner
from ...core.results.waits import waits_of
from ...core.support.text import tr


def hours_sentences(plan: Plan, trip: Trip, origin_lonlat: XY) -> Iterator[str]:
    """For a vehicle's next trip, and all after it."""
    if (from_min := hours_of(plan, trip)[0]) > plan.planned_min:
        yield tr("Your hours begin at {time}.").format(time=given_time(plan, from_min))
    daylight = daylight_of(plan, trip, origin_lonlat)
    if daylight and daylight[0] > plan.planned_min:
        yield tr("Sunrise is at {time}.").format(time=clock(plan, daylight[0]))
    yield from end_sentences(plan, trip, origin_lonlat)


class TripTiming:
    def __init__(self, plan: Plan, request: Request, trip: Trip) -> None:
        self._plan = plan
        self._trip = trip
        self._origin_lonlat = request.origin_lonlat
        self._waits = [wait for wait in waits_of(trip, plan.trips, request) if wait.until_min > plan.planned_min]
        timed = request.surroundings.timed_zones
        self.zones = near_zones(trip, timed, request.settings.air_clearance_m, plan.planned_min)

    def cautions(self) -> Iterator[str]:
        """Those of the trip as a whole."""
        plan = self._plan
        trip = self._trip
        if trip.depart_min >= plan.planned_min and (why := self._why(trip.depart_min, trip.return_min)):
            yield f"{self._not_before(trip.depart_min)} {why}"
        for wait in (wait for wait in self._waits if not wait.stop):
            is_now = wait.from_min <= plan.planned_min + 0.02
            message = tr("Wait where you are until {time}.") if is_now else tr("Wait on the way from {start} to {end}.")
            until = clock(plan, wait.until_min)
            order = message.format(time=until, start=clock(plan, wait.from_min), end=until)
            yield f"{order} {self._why(wait.until_min, trip.return_min)}".strip()
        yield from (zone_sentences(plan, near) for near in self.zones if near.needs_care)

    def notes(self) -> list[str]:
        return [zone_sentences(self._plan, near) for near in self.zones if not near.needs_care]

    def at_stop(self, stop: Stop) -> Iterator[str]:
        plan = self._plan
        trip = self._trip
        if (stop.earliest_min or 0) > plan.planned_min:
            yield tr("Arrive not before {time}.").format(time=given_time(plan, stop.earliest_min or 0))
        if any(wait.stop is stop for wait in self._waits):
            order = tr("Wait here until {time}.").format(time=clock(plan, stop.leave_min))
            yield f"{order} {self._why(stop.leave_min, trip.return_min)}".strip()
            return
        # Only the next leg counts, since the next stop has a caution of its own.
        next_min = min([trip.return_min, *(one.arrive_min for one in trip.stops if one.leave_min > stop.leave_min)])
        if why := self._why(stop.leave_min, next_min):
            yield f"{self._not_before(stop.leave_min)} {why}"

    def _why(self, from_min: float, to_min: float) -> str:
        """What lies beyond the next wait is the cause of that one."""
        to_min = min([to_min, *(wait.from_min for wait in self._waits if wait.from_min > from_min)])
        return why_not_sooner(self._plan, self._trip, (from_min, to_min), self.zones, self._origin_lonlat)

    def _not_before(self, minute: float) -> str:
        return tr("Do not leave before {time}.").format(time=clock(self._plan, minute))
