"""Bringing a plan into line with what has really happened: vehicles that are late, and deliveries that failed."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ..intake.values.fields import listed
from ..model import tracks
from ..model.happened import has_begun, has_ended, is_reached
from ..model.parameters import called, labelled
from ..model.plan import Plan, Status, Trip
from ..model.request import Request
from ..model.rides import SLACK_MIN, host_of, launches_of
from ..model.validation import require_number
from ..schedule.retiming import lateness, with_legs
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from ..vehicles.battery import with_battery

_LONGEST_DELAY_MIN = 7 * 24 * 60


def with_delays(plan: Plan, delays_min: Mapping[str, float], now_min: float, progress: Progress) -> Plan:
    """Each late vehicle is where the plan had it so many minutes ago. One that is at its base is held there."""
    trips = list(plan.trips)
    held_min = dict(plan.record.held_min)
    for name, delay_min in delays_min.items():
        require_number(f"{called('DELAYS')}: {name}", delay_min, most=_LONGEST_DELAY_MIN)
        then_min = now_min - delay_min
        ahead = [
            i for i, t in enumerate(trips) if t.vehicle == name and not has_ended(t, then_min) and t.status is Status.OK
        ]
        if ahead:
            trips = _with_late_trip(trips, trips[ahead[0]], delay_min, then_min)
        if not ahead or not has_begun(trips[ahead[0]], now_min):
            held_min[name] = trips[ahead[0]].depart_min if ahead else now_min + delay_min
        elif trips[ahead[0]].airframe and delay_min:
            message = tr(
                "{vehicle} is taken to have taken off {minutes:g} min late. If it lost that time in the air, its "
                "battery is lower than the plan says: ask its pilot."
            )
            progress.alert(message.format(vehicle=name, minutes=delay_min))
    return replace(plan, trips=tuple(trips), record=replace(plan.record, held_min=held_min))


def _with_late_trip(trips: list[Trip], late: Trip, delay_min: float, then_min: float) -> list[Trip]:
    """All that waits for the trip is as late: its vehicle's next trips, a carrier's drones, and a drone's carrier."""
    changed = {late: _delayed(late, delay_min, then_min)}
    held = {late.vehicle, *late.riders}
    from_min = late.return_min
    if late.riders and has_begun(late, then_min):
        launches = [one for one in launches_of(late, trips) if one.from_min <= then_min]
        parked_min = [one.to_min if one.to_min <= then_min else one.from_min for one in launches]
        from_min = max([late.depart_min, *parked_min, *(s.leave_min for s in late.stops if is_reached(s, then_min))])
        changed[late] = _held(late, from_min, delay_min)
    elif late.riders:
        from_min = late.depart_min
    elif host := host_of(late, trips):
        launch = next(one for one in launches_of(host, trips) if late in one.sorties)
        own = (one for one in launch.sorties if one.vehicle == late.vehicle and one.depart_min > late.depart_min)
        changed.update({one: _delayed(one, delay_min, -1) for one in own})
        if host.status is Status.OK:
            changed[host] = _held(host, launch.to_min, delay_min)
        held = {host.vehicle, *host.riders}
        from_min = launch.to_min
    for trip in sorted(trips, key=lambda one: one.depart_min):
        is_next = trip not in changed and trip.depart_min >= from_min - SLACK_MIN and trip.status is Status.OK
        if is_next and held & {trip.vehicle, *trip.riders} and (not trip.carrier or trip.carrier in held):
            changed[trip] = _delayed(trip, delay_min, -1)
            held |= {trip.vehicle, *trip.riders}
    return [changed.get(trip, trip) for trip in trips]


def _held(host: Trip, from_min: float, delay_min: float) -> Trip:
    """A carrier that stays longer where it stands at that minute."""
    if from_min <= host.depart_min:
        return _delayed(host, delay_min, -1)
    rest = tracks.begun_at(tracks.between(host.track, from_min, host.return_min), from_min + delay_min)
    stops = [
        replace(
            stop,
            arrive_min=stop.arrive_min + delay_min,
            leave_min=stop.leave_min + delay_min,
            late_min=lateness(stop.arrive_min + delay_min, stop.deadline_min),
        )
        if stop.arrive_min > from_min
        else stop
        for stop in host.stops
    ]
    track = tracks.joined([tracks.between(host.track, host.depart_min, from_min), rest])
    return replace(host, track=track, stops=tuple(stops), return_min=host.return_min + delay_min)


def _delayed(trip: Trip, delay_min: float, then_min: float) -> Trip:
    """The time was lost at the last stop that it has reached, or else at the base. No battery lasts such a hover."""
    first = 0 if trip.airframe else sum(is_reached(stop, then_min) for stop in trip.stops)
    leave_min = [minute + delay_min * (leg >= first) for leg, (minute, _) in enumerate(trip.leg_minutes)]
    return with_legs(trip, trip.legs, {stop.incident: stop.deadline_min for stop in trip.stops}, leave_min)


def without_failed(plan: Plan, request: Request, failed: Sequence[str], now_min: float, progress: Progress) -> Plan:
    """The incidents are open again, and their loads still on board. The wait at each stays in the trajectory."""
    known = [*(stop.incident for stop in plan.stops), *(incident.name for incident in request.incidents)]
    names = {_known_incident(name, known) for name in failed}
    reached = {
        stop.incident: stop for stop in sorted(plan.stops, key=lambda s: s.arrive_min) if is_reached(stop, now_min)
    }
    if early := sorted(names - set(reached)):
        message = tr("By the plan, nobody has reached {incidents} yet, so that delivery is still to be made.")
        progress.warn(message.format(incidents=listed(early)))
    undone = [reached[name] for name in names & set(reached)]  # of a split load, the latest part
    if not undone:
        return plan
    return replace(plan, trips=tuple(_without(trip, undone) for trip in plan.trips), is_timed=True)


def _known_incident(name: str, known: Sequence[str]) -> str:
    found = [own for own in known if own == name] or [own for own in known if own.casefold() == name.casefold()]
    if not found:
        message = labelled(tr('{FAILED} names "{name}", which is no incident. Check its id.'))
        raise InputError(message.format(name=name))
    return found[0]


def _without(trip: Trip, undone: Collection) -> Trip:
    stops = tuple(stop for stop in trip.stops if not any(stop is other for other in undone))
    spare_kg = trip.spare_kg + trip.load_kg - sum(stop.demand_kg for stop in stops)
    return trip if len(stops) == len(trip.stops) else with_battery(replace(trip, stops=stops, spare_kg=spare_kg))
