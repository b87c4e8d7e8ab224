"""What each crew must be told after a re-plan. A call is for the radio, so later trips are left to the new sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..model.happened import has_begun, has_ended, is_being_served, is_reached
from ..model.plan import Plan, Status, Stop, Trip
from ..model.request import Request
from ..support.progress import Progress
from ..support.text import tr
from . import urgent_calls
from .carrier_calls import (
    WORTH_A_CALL_MIN,
    awaited_drones,
    for_driver,
    for_pilot,
    idle_ride,
    time_of,
    without_carrier,
)
from .dangers import Danger, dangers, too_near
from .differences import SAME_KG, beyond, halts_ahead, same_halts, same_height, same_times, same_way
from .itinerary import Stay, cargo_kg, stop_name
from .wait_calls import WaitCalls

_MOST_NAMES = 5
_IN_A_HAZARD, _MUST_STOP, _UNSAFE, _CHANGED = range(4)


class Call(NamedTuple):
    vehicle: str
    text: str
    urgent: bool = False  # the old orders are unsafe


def crew_calls(
    previous: Plan,
    plan: Plan,
    now_min: float,
    request: Request | None = None,
    actual: Plan | None = None,
    progress: Progress = Progress(),  # noqa: B008
) -> list[Call]:
    """One for each crew in service whose orders have changed or are unsafe. The most urgent come first.

    The old orders are tested against `request`. `actual` is `previous` with the late vehicles where they really are.
    """
    actual = actual or previous
    caller = _Caller(previous, actual, plan, now_min, request)
    unsafe = dangers(actual, request, now_min, progress) if request else {}
    texts = {name: caller.text(name, unsafe.get(name, [])) for name in caller.crews}
    if request:
        called = caller.out | {name for name, text in texts.items() if text}
        for name, danger in too_near(actual, plan, called, request, now_min, progress).items():
            unsafe[name] = [danger]
            texts[name] = caller.text(name, [danger])
    urgency = {name: caller.urgency(name, unsafe.get(name, [])) for name, text in texts.items() if text}
    return [Call(name, texts[name], urgency[name][0] < _CHANGED) for name in sorted(urgency, key=urgency.__getitem__)]


class _Caller:
    def __init__(self, previous: Plan, actual: Plan, plan: Plan, now_min: float, request: Request | None) -> None:
        self._waits = WaitCalls(previous, actual, plan, now_min, request)
        self._previous = previous
        self._actual = actual
        self._plan = plan
        self._now_min = now_min
        self._before, self._after = self._ahead(actual), self._ahead(plan)
        self._ordered = {(trip.vehicle, trip.number): trip for trip in previous.trips}
        self._stranded = {trip.vehicle: trip for trip in plan.trips if trip.status is Status.STRANDED}
        self._was_out = {trip.vehicle for trip in previous.trips if trip.status is not Status.OK}
        self.out = self._was_out | {name for trip in plan.trips for name in trip.known_lost}
        riders = [name for day in self._before.values() for trip in day for name in trip.riders]
        self.crews = [name for name in dict.fromkeys([*self._after, *self._before, *riders]) if name not in self.out]

    def _ahead(self, plan: Plan) -> dict[str, list[Trip]]:
        days = {name: [t for t in day if not has_ended(t, self._now_min)] for name, day in plan.by_vehicle().items()}
        return {name: day for name, day in days.items() if day}

    def urgency(self, name: str, unsafe: Sequence[Danger]) -> tuple[int, float]:
        trips = [*self._after.get(name, []), *self._before.get(name, [])]
        if any(trip.way_out_min > self._now_min for trip in self._after.get(name, [])):
            return _IN_A_HAZARD, 0.0
        if name in self._stranded or self._fate(name):
            return _MUST_STOP, 0.0
        if unsafe:
            return _UNSAFE, unsafe[0].minute
        return _CHANGED, min((max(trip.depart_min, self._now_min - 1) for trip in trips), default=self._now_min)

    def text(self, name: str, unsafe: Sequence[Danger]) -> str:
        old = self._before.get(name, [])
        new = self._after.get(name, [])
        fate = self._fate(name)
        if stuck := self._stranded.get(name):
            sentences = [*urgent_calls.stranding(stuck, unsafe, self._now_min), fate]
            sentences += awaited_drones(stuck, self._plan, self._now_min)
        else:
            sentences = [*self._waits.hold(new[0], bool(unsafe)), *self._waits.release(new[0])] if new else []
            sentences += urgent_calls.avoidance(old, new, unsafe, self._now_min) if unsafe else []
            if old and not new and not without_carrier(name, self._plan, self._now_min):
                sentences.insert(0, idle_ride(name, self._plan, self._now_min) or tr("Stay at the base."))
            sentences += [fate, *self._orders(old, new, bool(unsafe)), *self._incidents(old, new)]
        return " ".join(filter(None, dict.fromkeys(sentences)))

    def _fate(self, drone: str) -> str:
        """What it must do now that its carrier is out of service."""
        host, fate = without_carrier(drone, self._plan, self._now_min) or (None, "")
        return fate if host and host.vehicle not in self._was_out else ""

    def _incidents(self, old: list[Trip], new: list[Trip]) -> list[str]:
        had, has = ([s for trip in day for s in trip.stops if not is_reached(s, self._now_min)] for day in (old, new))
        begun = [s for trip in old for s in trip.stops if is_being_served(s, self._now_min)]
        unfinished = beyond(begun, [s for trip in new for s in trip.stops if is_reached(s, self._now_min)])
        sentences = [
            tr("Your stop at {incident} ends now, unfinished.").format(incident=s.incident) for s in unfinished
        ]
        if gained := [stop_name(stop, self._plan) for stop in beyond(has, had + unfinished)]:
            sentences.append(tr("New for you: {incidents}.").format(incidents=_spoken(gained)))
        planned, still_own = {stop.incident for stop in self._plan.stops}, {stop.incident for stop in has}
        left = {row.incident for row in self._plan.unserved}
        groups = dict[str, list[str]]()
        for stop in beyond(had, has):
            if stop.incident in still_own:
                message = tr("You bring one part less to {incidents}.")
            elif stop.incident in left:
                message = tr("Do not go to {incidents}: nobody can serve that now.")
            elif stop.incident in planned:
                message = tr("Do not go to {incidents}: another crew goes.")
            else:
                message = tr("Do not go to {incidents}: that is cancelled.")
            groups.setdefault(message, []).append(stop.incident)
        return sentences + [message.format(incidents=_spoken(names)) for message, names in groups.items()]

    def _orders(self, old: list[Trip], new: list[Trip], is_unsafe: bool) -> list[str]:
        if not new:
            return []
        planned = {trip.number: trip for trip in old}
        first, *later = [self._for_trip(planned.pop(trip.number, None), trip) for trip in new]
        if is_unsafe and not first and not has_begun(new[0], self._now_min):  # seconds may be all that has changed
            message = tr("Trip {trip} now leaves at {time}.")
            first = [message.format(trip=new[0].number, time=time_of(self._plan, new[0].depart_min))]
            first += self._waits.cause(new[0], new[0].depart_min)
        if not (planned or any(later)):
            return first
        if not first and not is_unsafe:
            first = [tr("Keep to trip {trip} as planned.").format(trip=new[0].number)]
        rest = tr("Your later trips have changed: see the new sheet.") if later else tr("You have no later trips.")
        return [*first, rest]

    def _for_trip(self, was: Trip | None, trip: Trip) -> list[str]:
        plan, now_min = self._plan, self._now_min
        halts = halts_ahead(plan, trip, now_min)
        earlier = halts_ahead(self._actual, was, now_min) if was else []
        ordered = self._ordered.get((trip.vehicle, trip.number), trip)
        load_kg = cargo_kg(trip, plan.trips)
        named = {"trip": trip.number, "stops": self._spoken_halts(halts), "time": time_of(plan, trip.depart_min)}
        is_same = was is not None and same_halts(earlier, halts)
        sentences = []
        if has_begun(trip, now_min):
            sentences += [] if is_same else [self._way_on(trip, halts)]
        elif was is None or not is_same or abs(cargo_kg(was, self._actual.trips) - load_kg) > SAME_KG:
            message = tr("Trip {trip}: load {load:g} kg, leave at {time} for {stops}.")
            sentences.append(message.format(load=round(load_kg, 2), **named))
        elif abs(ordered.depart_min - trip.depart_min) > WORTH_A_CALL_MIN:
            sentences.append(tr("Trip {trip} now leaves at {time}.").format(**named))
        if sentences and trip.depart_min > now_min:
            sentences += self._waits.cause(trip, trip.depart_min)
        told = ordered if was else None
        of_carrier = for_pilot(self._previous, plan, told, trip, now_min) if not has_begun(trip, now_min) else []
        if was and is_same:
            if not of_carrier and not same_way(was, trip, now_min):
                sentences.append(tr("Trip {trip} takes another way: follow the new sheet or mission.").format(**named))
            sentences += [
                tr("Bring {load:g} kg to {incident}.").format(load=round(stop.demand_kg, 2), incident=stop.incident)
                for before, stop in zip(earlier, halts)
                if isinstance(before, Stop) and isinstance(stop, Stop)
                if abs(before.demand_kg - stop.demand_kg) > SAME_KG
            ]
        if was and not same_height(was, trip):
            sentences.append(tr("Fly at {height:g} m above the ground.").format(height=trip.alt_m))
        sentences += [*of_carrier, *for_driver(self._previous, plan, told, trip, now_min)]
        has_new_times = was and not sentences and not same_times(ordered, trip, now_min)
        sentences += self._waits.ahead(trip)
        if has_new_times:
            message = tr("Trip {trip} has new times, and ends at {time}: follow the new sheet or mission.")
            sentences.append(message.format(trip=trip.number, time=time_of(plan, trip.return_min)))
        return sentences

    def _way_on(self, trip: Trip, halts: list[Stop | Stay]) -> str:
        """A carrier whose drones are flying must not hear it as an order to drive off."""
        if halts and isinstance(halts[0], Stay) and halts[0].launch_min <= self._now_min:
            halts = halts[1:]
            onward = tr("Stay parked until every drone is back. Go on to {stops} after that, then return.")
            message = onward if halts else tr("Stay parked until every drone is back, then return.")
        elif self._waits.hold(trip, is_unsafe=True):
            message = tr("After the wait, go to {stops}, then return.") if halts else tr("After the wait, return.")
        else:
            message = tr("Go to {stops}, then return.") if halts else tr("Return, with no more stops.")
        return message.format(stops=self._spoken_halts(halts))

    def _spoken_halts(self, halts: Sequence[Stop | Stay]) -> str:
        site = tr("launch site {site}")
        return _spoken([stop_name(h, self._plan) if isinstance(h, Stop) else site.format(site=h.name) for h in halts])


def _spoken(names: Sequence[str]) -> str:
    if len(names) <= _MOST_NAMES:
        return ", ".join(names)
    message = tr("{names} and {count} more on the new sheet")
    return message.format(names=", ".join(names[: _MOST_NAMES - 1]), count=len(names) - _MOST_NAMES + 1)


def log_calls(calls: Sequence[Call], progress: Progress) -> None:
    for call in calls:
        (progress.warn if call.urgent else progress.info)(f"{call.vehicle}: {call.text}")
