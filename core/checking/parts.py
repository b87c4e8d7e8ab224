"""The rule that an incident is served once: by one stop, or by all the parts of its load."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ..model.happened import is_reached
from ..model.plan import Plan, Stop, Trip
from ..model.request import Request
from ..model.rides import SLACK_MIN
from ..support.text import tr

SLACK_KG = 1e-5


def part_faults(plan: Plan, request: Request, from_min: float) -> Iterator[tuple[Trip, Stop, str]]:
    visits: dict[str, list[tuple[Trip, Stop]]] = {}
    for trip in plan.trips:
        for stop in trip.stops:
            visits.setdefault(stop.incident, []).append((trip, stop))
    demands_kg = {one.name: one.demand_kg * one.parts for one in request.incidents}
    done_min = max(from_min, plan.planned_min)
    for name, own in visits.items():
        stops = [stop for _, stop in own]
        if any(stop.parts == 1 for stop in stops):
            what = tr("serves {incident}, which another stop serves too.").format(incident=name)
            yield from ((trip, stop, what) for trip, stop in own[1:])
            continue
        trip, last = max(own, key=lambda visit: visit[1].arrive_min)
        # What was delivered before a re-plan stays so, even if the rest can no longer follow.
        is_over = done_min > 0 and is_reached(last, done_min + SLACK_MIN)
        if problem := _problem(stops, demands_kg.get(name), is_over):
            yield trip, last, problem


def _problem(stops: Sequence[Stop], demand_kg: float | None, is_over: bool) -> str:
    """A saved plan has no demands to be held to, only the number of parts."""
    name = stops[0].incident
    counts = sorted({stop.parts for stop in stops})
    if len(counts) > 1:
        what = tr("brings a part to {incident}, whose stops disagree on the number of parts: {counts}.")
        return what.format(incident=name, counts=", ".join(map(str, counts)))
    if len(stops) > counts[0] or (len(stops) < counts[0] and not is_over):
        what = tr("brings a part to {incident}, whose load is in {parts} parts; the plan delivers {count}.")
        return what.format(incident=name, parts=counts[0], count=len(stops))
    total_kg = sum(stop.demand_kg for stop in stops)
    if demand_kg is not None and not is_over and not math.isclose(total_kg, demand_kg, abs_tol=SLACK_KG):
        what = tr("brings the last part to {incident}; the parts make {total:g} kg, and it needs {demand:g} kg.")
        return what.format(incident=name, total=total_kg, demand=demand_kg)
    return ""
