"""Keeping apart the vehicles that wait for one another or for the clock: their trips are fitted in the order of time.

A launch site is as good a place to wait as a base. So a carrier's trip is cut at its sites, and the sections and the
sorties are fitted one after the other, once the other vehicles have their times.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ..model import tracks
from ..model.happened import has_begun, has_ended
from ..model.plan import Status, Trip
from ..model.request import Request
from ..model.rides import SLACK_MIN, Launch, launches_of, sorties_of
from ..model.settings import Kind
from ..schedule.retiming import waiting_until, with_legs
from ..support.progress import Progress
from .conflicts import pad_times
from .fitting import Fitter
from .motion import motion_of, together
from .slots import Airspace, Traffic

Key = tuple[str, int]


def key_of(trip: Trip) -> Key:
    return trip.vehicle, trip.number


class Convoys:
    """`punctual` vehicles keep their planned turns too. `others` are the trips of the rest, and those begun."""

    def __init__(self, trips: Sequence[Trip], now_min: float, punctual: Collection[str]) -> None:
        self._now_min = now_min
        hosts = [trip for trip in trips if trip.riders and trip.status is Status.OK and not has_ended(trip, now_min)]
        members = {name for host in hosts for name in (host.vehicle, *host.riders)} | {*punctual}
        self._launches = {
            key_of(host): [launch for launch in launches_of(host, trips) if launch.to_min > now_min] for host in hosts
        }
        own = [trip for trip in trips if trip.vehicle in members and trip.status is Status.OK]
        waiting = {trip for trip in own if not has_begun(trip, now_min)}
        self._runs = sorted(
            (trip for trip in own if trip in hosts or (trip in waiting and not trip.carrier)),
            key=lambda trip: trip.depart_min,
        )
        self.others = [self._sections(trip)[0] for trip in trips if trip not in waiting]

    def _sections(self, trip: Trip) -> list[Trip]:
        return _cut(trip, launches) if (launches := self._launches.get(key_of(trip))) else [trip]

    def among(
        self, others: Sequence[Trip], request: Request, airspaces: Mapping[Kind, Airspace], progress: Progress
    ) -> dict[Key, Trip]:
        """All the trips, given `others` as they have been scheduled."""
        if not self._runs:
            return {key_of(trip): trip for trip in others}
        queue = _Queue(others, request, airspaces, self._now_min)
        for turn, run in enumerate(self._runs):
            progress.advance(turn / len(self._runs))
            first, *later = self._sections(run)
            crew = (run.vehicle, *run.riders)
            if has_begun(run, self._now_min):
                sections = [queue.trips[key_of(run)]]
            else:
                ready_min = max(queue.at_base_min.get(name, 0.0) for name in crew)
                sections = [queue.fit(first, max(ready_min, queue.loaded_min(run.vehicle)), turn)]
            for launch, section in zip(self._launches.get(key_of(run), []), later):
                landed_min = queue.launch(launch, sections[-1].return_min)
                sections.append(queue.fit(section, max(landed_min, sections[-1].return_min), turn))
            queue.trips[key_of(run)] = whole = _joined(run, sections) if later else sections[0]
            queue.at_base_min.update(dict.fromkeys(crew, whole.return_min))
            queue.ended_min[run.vehicle] = whole.return_min
        return queue.trips


class _Queue:
    def __init__(
        self, others: Sequence[Trip], request: Request, airspaces: Mapping[Kind, Airspace], now_min: float
    ) -> None:
        self.trips = {key_of(trip): trip for trip in others}
        self._airspaces = airspaces
        self._now_min = now_min
        self._fitters = {kind: Fitter(request, kind, own, now_min, True) for kind, own in airspaces.items()}
        self._reload_min = {vehicle.name: vehicle.type.reload_min for vehicle in request.vehicles}
        self._deadlines = {incident.name: incident.deadline_min for incident in request.incidents}
        self._pilots = {vehicle.base.name: request.pilots_at(vehicle.base) for vehicle in request.vehicles}
        self._places = {vehicle.name: place for place, vehicle in enumerate(request.vehicles)}
        self._traffic = {
            kind: together(own.counted(motion_of(trip).after(now_min)) for trip in others if trip.kind is kind)
            for kind, own in airspaces.items()
        }
        self.ended_min = {trip.vehicle: trip.return_min for trip in sorted(others, key=key_of)}
        self.at_base_min = dict(self.ended_min)

    def loaded_min(self, vehicle: str) -> float:
        return self.ended_min[vehicle] + self._reload_min[vehicle] if vehicle in self.ended_min else 0.0

    def launch(self, launch: Launch, parked_min: float) -> float:
        """Returns the minute of the last landing."""
        for sortie in (one for one in launch.sorties if not has_begun(one, self._now_min)):
            flown = self.fit(sortie, max(parked_min, self.loaded_min(sortie.vehicle)), self._places[sortie.vehicle])
            self.trips[key_of(sortie)] = flown
            self.ended_min[sortie.vehicle] = flown.return_min
        return max(self.trips[key_of(sortie)].return_min for sortie in launch.sorties)

    def fit(self, trip: Trip, ready_min: float, turn: int) -> Trip:
        """Never sooner than planned, and with a pilot from take-off to landing."""
        fitted = self._fitted(trip, max(ready_min, trip.depart_min, self._now_min), turn)
        while (free_min := self._pilot_free_min(fitted)) > fitted.depart_min:
            fitted = self._fitted(trip, free_min, turn)
        if airspace := self._airspaces.get(trip.kind):
            self._traffic[trip.kind] = together([self._traffic[trip.kind], airspace.counted(motion_of(fitted))])
        return fitted

    def _pilot_free_min(self, trip: Trip) -> float:
        """When the first moment ends at which it would be one drone too many."""
        pilots = self._pilots.get(trip.base, 0) if trip.kind is Kind.UAV else 0
        own = (one for one in self.trips.values() if one.kind is Kind.UAV and one.base == trip.base and pilots)
        spans = [(one.depart_min, one.return_min) for one in own if one.return_min > trip.depart_min + SLACK_MIN]
        for minute in sorted(
            {max(start, trip.depart_min) for start, _ in spans if start < trip.return_min - SLACK_MIN}
        ):
            ends_min = [end for start, end in spans if start <= minute < end - SLACK_MIN]
            if len(ends_min) >= pilots:
                return min(ends_min)
        return trip.depart_min

    def _fitted(self, trip: Trip, ready_min: float, turn: int) -> Trip:
        kind = trip.kind
        if kind not in self._airspaces:
            leave_min = [minute + ready_min - trip.depart_min for minute, _ in trip.leg_minutes]
            return with_legs(trip, trip.legs, self._deadlines, leave_min)
        airspace, traffic = self._airspaces[kind], self._traffic[kind]
        sharing = (one for one in self.trips.values() if one.pad == trip.pad and one.vehicle != trip.vehicle)
        pad_min = [minute for one in sharing for minute in pad_times(one)] if airspace.pad_gap_min else []
        later = traffic.where(traffic.from_min + traffic.minutes >= ready_min - airspace.margin_min)
        return self._fitters[kind].fit(trip, ready_min, Traffic(later, pad_min), turn)


def _cut(host: Trip, launches: Sequence[Launch]) -> list[Trip]:
    """From the base to the first take-off, from the last landing there to the next take-off, and so on."""
    starts_min = [host.depart_min, *(launch.to_min for launch in launches)]
    ends_min = [*(launch.from_min for launch in launches), host.return_min]
    stops = list(host.stops)
    sections = []
    for from_min, to_min in zip(starts_min, ends_min):
        to_min = max(from_min, to_min)
        from_m = host.along_at(from_min)
        own = [stop for stop in stops if stop.leave_min <= to_min + SLACK_MIN]
        del stops[: len(own)]
        section = replace(
            host,
            track=tracks.between(host.track, from_min, to_min),
            stops=tuple(replace(stop, along_m=stop.along_m - from_m) for stop in own),
            depart_min=from_min,
            return_min=to_min,
        )
        sections.append(replace(section, range_km=host.range_km - host.length_km + section.length_km))
    return sections


def _joined(host: Trip, sections: Sequence[Trip]) -> Trip:
    stops = []
    from_m = 0.0
    for section in sections:
        stops += [replace(stop, along_m=stop.along_m + from_m) for stop in section.stops]
        from_m += float(section.marks_m[-1])
    track = tracks.joined(section.track for section in sections)
    times = (sections[0].depart_min, sections[-1].return_min)
    return replace(host, track=track, stops=tuple(stops), depart_min=times[0], return_min=times[1])


def parked_for_landings(trips: Sequence[Trip]) -> list[Trip]:
    """A stranded carrier's trip ends when its last drone is down."""

    def parked(host: Trip) -> Trip:
        landings_min = [one.return_min for one in sorties_of(host, trips) if one.status is Status.OK]
        return waiting_until(host, max(landings_min, default=0.0))

    return [parked(trip) if trip.riders and trip.status is Status.STRANDED else trip for trip in trips]
