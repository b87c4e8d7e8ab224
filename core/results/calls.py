"""What each crew must be told after a re-plan."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..intake.values.fields import listed
from ..model.plan import Plan, Status, Stop, Trip
from ..support.text import tr
from .carrier_calls import (
    SAME_SITE_M,
    WORTH_A_CALL_MIN,
    awaited_drones,
    for_driver,
    for_pilot,
    idle_ride,
    time_of,
    without_carrier,
)
from .itinerary import Stay, cargo_kg, itinerary, stop_name

_SAME_WAY_M = 25.0
_SAME_KG = 0.005


class Call(NamedTuple):
    vehicle: str
    text: str


def crew_calls(previous: Plan, plan: Plan, now_min: float) -> list[Call]:
    """One for each vehicle in service whose orders from now on differ. Those under way come first."""
    before, after = _ahead(previous, now_min), _ahead(plan, now_min)
    was_out = {trip.vehicle for trip in previous.trips if trip.status is not Status.OK}
    out = was_out | {name for trip in plan.trips for name in trip.known_lost}
    riders = [name for day in before.values() for trip in day for name in trip.riders]
    calls = []
    for name in (name for name in dict.fromkeys([*after, *before, *riders]) if name not in out):
        old, new = before.get(name, []), after.get(name, [])
        host, fate = without_carrier(name, plan, now_min) or (None, "")
        sentences = [fate] if host and host.vehicle not in was_out else []
        if stuck := next((t for t in plan.trips if t.vehicle == name and t.status is Status.STRANDED), None):
            if stuck.carrier:
                sentences.append(tr("You cannot get back safely. Land on the nearest safe ground, and wait there."))
            else:
                sentences.append(tr("Stop where you are: there is no safe way home. Wait to be recovered."))
            sentences += awaited_drones(stuck, plan, now_min)
        else:
            sentences += [*_incidents(previous, plan, old, new, now_min), *_orders(previous, plan, old, new, now_min)]
            if old and not new and not host:
                sentences.append(idle_ride(name, plan, now_min) or tr("Stay at the base."))
        if sentences:
            calls.append(Call(name, " ".join(dict.fromkeys(sentences))))
    return sorted(calls, key=lambda call: all(t.depart_min >= now_min for t in before.get(call.vehicle, [])))


def _ahead(plan: Plan, now_min: float) -> dict[str, list[Trip]]:
    days = {name: [t for t in day if t.return_min > now_min] for name, day in plan.by_vehicle().items()}
    return {name: day for name, day in days.items() if day}


def _incidents(previous: Plan, plan: Plan, old: list[Trip], new: list[Trip], now_min: float) -> list[str]:
    had, has = ([stop for trip in day for stop in trip.stops if stop.arrive_min > now_min] for day in (old, new))
    changes = (tr("Drop {incidents}."), previous, had, has), (tr("Take on {incidents}."), plan, has, had)
    return [
        message.format(incidents=listed(names, len(names)))
        for message, whose, own, other in changes
        if (names := [stop_name(stop, whose) for stop in _beyond(own, other)])
    ]


def _beyond(own: Sequence[Stop], other: Sequence[Stop]) -> list[Stop]:
    """A vehicle may have several parts of one load, so they are counted."""
    matches, found = Counter(stop.incident for stop in other), []
    for stop in own:
        matches[stop.incident] -= 1
        found += [stop] * (matches[stop.incident] < 0)
    return found


def _open(plan: Plan, trip: Trip, now_min: float) -> list[Stop | Stay]:
    halts = itinerary(trip, plan.trips)
    return [one for one in halts if (one.leave_min if isinstance(one, Stay) else one.arrive_min) > now_min]


def _is_same(old: Stop | Stay, new: Stop | Stay) -> bool:
    if isinstance(old, Stop) and isinstance(new, Stop):
        is_whole = old.parts == new.parts == 1
        return old.incident == new.incident and (is_whole or abs(old.demand_kg - new.demand_kg) < _SAME_KG)
    return type(old) is type(new) and math.dist(old.position, new.position) <= SAME_SITE_M


def _name(plan: Plan, halt: Stop | Stay) -> str:
    return stop_name(halt, plan) if isinstance(halt, Stop) else tr("launch site {site}").format(site=halt.name)


def _way_on(plan: Plan, halts: list[Stop | Stay], now_min: float) -> str:
    """A carrier whose drones are flying must not hear it as an order to drive off."""
    if halts and isinstance(halts[0], Stay) and halts[0].launch_min <= now_min:
        halts = halts[1:]
        onward = tr("Stay parked until every drone is back. Go on to {stops} after that, then return.")
        message = onward if halts else tr("Stay parked until every drone is back, then return.")
    else:
        message = tr("Go on to {stops}, then return.") if halts else tr("Return now.")
    return message.format(stops=", ".join(_name(plan, halt) for halt in halts))


def _orders(previous: Plan, plan: Plan, old: list[Trip], new: list[Trip], now_min: float) -> list[str]:
    planned, sentences = {trip.number: trip for trip in old}, []
    for trip in new:
        was, halts, load_kg = planned.pop(trip.number, None), _open(plan, trip, now_min), cargo_kg(trip, plan.trips)
        stops = ", ".join(_name(plan, halt) for halt in halts)
        named = {"trip": trip.number, "stops": stops, "time": time_of(plan, trip.depart_min)}
        earlier = _open(previous, was, now_min) if was else []
        is_same = was is not None and len(earlier) == len(halts) and all(map(_is_same, earlier, halts))
        is_rerouted = was is not None and is_same and abs(was.length_km - trip.length_km) * 1000 > _SAME_WAY_M
        if trip.depart_min >= now_min:
            if was is None or not is_same or (trip.riders and abs(cargo_kg(was, previous.trips) - load_kg) > _SAME_KG):
                message = tr("Trip {trip}: load {load:g} kg, leave at {time} for {stops}.")
                sentences.append(message.format(load=load_kg, **named))
            elif abs(was.depart_min - trip.depart_min) > WORTH_A_CALL_MIN:
                sentences.append(tr("Trip {trip} now leaves at {time}.").format(**named))
            sentences += for_pilot(previous, plan, was, trip, now_min)
        elif not is_same:
            sentences.append(_way_on(plan, halts, now_min))
        if is_rerouted:
            sentences.append(tr("Trip {trip} takes another way: follow the new sheet or mission.").format(**named))
        sentences += for_driver(previous, plan, was, trip, now_min)
    # No "Drop" tells of a trip that only carried drones.
    dropped = (number for number, trip in planned.items() if new and trip.riders)
    return sentences + [tr("Trip {trip} is cancelled.").format(trip=number) for number in dropped]
