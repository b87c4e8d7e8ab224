"""How a re-plan differs from the plan before it, and whether that is worth new orders."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..model.happened import is_reached
from ..model.plan import Plan, Trip
from ..results.wording import colours_of
from ..support.text import tr


@dataclass(frozen=True)
class Change:
    incident: str
    change: str  # new, cancelled, reassigned or unserved
    was: str
    now: str
    detail: str


def is_worth_it(old: Plan, new: Plan, least_gain: float, moves_more: bool) -> bool:
    """`least_gain` is a share. With `moves_more`, the new plan takes more incidents from their crews."""
    if new.rank[0] != old.rank[0]:
        return new.rank[0] < old.rank[0]
    for before, after in ((old.late_min, new.late_min), (old.objective_value, new.objective_value)):
        if abs(after - before) > least_gain * max(before, 1):
            return after < before
    is_no_worse = new.late_min <= old.late_min * 1.001 + 1e-3 and new.objective_value <= old.objective_value * 1.001
    return is_no_worse and not moves_more and new.distance_km < old.distance_km * (1 - least_gain)


def marked(plan: Plan, previous: Plan, now_min: float) -> Plan:
    """With the colours that the vehicles had, and a mark on each stop whose place in the orders is new."""
    places = {(t.vehicle, t.number, seq, s.incident) for t in previous.trips for seq, s in enumerate(t.stops)}
    colours = colours_of(previous)
    trips = []
    for trip in plan.trips:
        stops = tuple(
            replace(
                s, is_changed=not is_reached(s, now_min) and (trip.vehicle, trip.number, seq, s.incident) not in places
            )
            for seq, s in enumerate(trip.stops)
        )
        trips.append(replace(trip, stops=stops, colour=colours.get(trip.vehicle, "")))
    return replace(plan, trips=tuple(trips))


def changes(previous: Plan, plan: Plan) -> list[Change]:
    def vehicles(trips: Sequence[Trip]) -> dict[str, str]:
        """A split load may have several."""
        names: dict[str, set[str]] = {}
        for trip in trips:
            for stop in trip.stops:
                names.setdefault(stop.incident, set()).add(trip.vehicle)
        return {incident: ", ".join(sorted(own)) for incident, own in names.items()}

    before = vehicles(previous.trips)
    after = vehicles(plan.trips)
    left = {row.incident: row for row in plan.unserved}
    after = {incident: names for incident, names in after.items() if incident not in left}
    already = {row.incident for row in previous.unserved}
    before = {incident: names for incident, names in before.items() if incident not in already}
    found = []
    for incident in dict.fromkeys([*before, *after]):
        was = before.get(incident, "")
        now = after.get(incident, "")
        if was == now:
            continue
        if not was:
            change = "new"
            detail = tr("{incident} is new in the plan and goes to {now}.")
        elif now:
            change = "reassigned"
            detail = tr("{incident} moves from {was} to {now}.")
        elif incident in left:
            change = "unserved"
            detail = tr("{incident} is taken from {was} and can no longer be served.")
        else:
            change = "cancelled"
            detail = tr("{incident} is cancelled and taken from {was}.")
        found.append(Change(incident, change, was, now, detail.format(incident=incident, was=was, now=now)))
    return found
