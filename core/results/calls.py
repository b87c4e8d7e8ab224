"""What each crew must be told after a re-plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..intake.values.fields import listed
from ..model.plan import Plan, Status, Trip
from ..support.text import tr

_WORTH_A_CALL_MIN = 1.0
_SAME_WAY_M = 25.0


class Call(NamedTuple):
    vehicle: str
    text: str


def crew_calls(previous: Plan, plan: Plan, now_min: float) -> list[Call]:
    """One for each vehicle in service whose orders from now on differ. Those under way come first."""
    before, after = _ahead(previous, now_min), _ahead(plan, now_min)
    out = {name for trip in plan.trips for name in trip.known_lost}
    out |= {trip.vehicle for trip in previous.trips if trip.status is not Status.OK}
    calls = []
    for name in (name for name in dict.fromkeys([*after, *before]) if name not in out):
        old, new = before.get(name, []), after.get(name, [])
        if any(trip.status is Status.STRANDED for trip in plan.trips if trip.vehicle == name):
            calls.append(Call(name, tr("Stop where you are: there is no safe way home. Wait to be recovered.")))
        elif sentences := [*_incidents(old, new, now_min), *_orders(plan, old, new, now_min)]:
            calls.append(Call(name, " ".join(sentences)))
    return sorted(calls, key=lambda call: all(t.depart_min >= now_min for t in before.get(call.vehicle, [])))


def _ahead(plan: Plan, now_min: float) -> dict[str, list[Trip]]:
    days = {name: [t for t in day if t.return_min > now_min] for name, day in plan.by_vehicle().items()}
    return {name: day for name, day in days.items() if day}


def _open(trips: Sequence[Trip], now_min: float) -> list[str]:
    return [stop.incident for trip in trips for stop in trip.stops if stop.arrive_min > now_min]


def _incidents(old: list[Trip], new: list[Trip], now_min: float) -> list[str]:
    had, has = _open(old, now_min), _open(new, now_min)
    changes = (tr("Drop {incidents}."), had, has), (tr("Take on {incidents}."), has, had)
    return [
        message.format(incidents=listed(names, len(names)))
        for message, own, other in changes
        if (names := [name for name in dict.fromkeys(own) if name not in other])
    ]


def _orders(plan: Plan, old: list[Trip], new: list[Trip], now_min: float) -> list[str]:
    planned, sentences = {trip.number: trip for trip in old}, []
    for trip in new:
        was, stops = planned.get(trip.number), _open([trip], now_min)
        named = {"trip": trip.number, "stops": ", ".join(stops), "time": f"{plan.time_at(trip.depart_min):%H:%M:%S}"}
        is_same = was is not None and _open([was], now_min) == stops
        is_rerouted = was is not None and is_same and abs(was.length_km - trip.length_km) * 1000 > _SAME_WAY_M
        if trip.depart_min >= now_min:
            if was is None or not is_same:
                message = tr("Trip {trip}: load {load:g} kg, leave at {time} for {stops}.")
                sentences.append(message.format(load=trip.load_kg, **named))
            elif abs(was.depart_min - trip.depart_min) > _WORTH_A_CALL_MIN:
                sentences.append(tr("Trip {trip} now leaves at {time}.").format(**named))
        elif not is_same:
            sentences.append((tr("Go on to {stops}, then return.") if stops else tr("Return now.")).format(**named))
        if is_rerouted:
            sentences.append(tr("Trip {trip} takes another way: follow the new sheet or mission.").format(**named))
    if not new:
        sentences.append(tr("Stay at the base."))
    return sentences
