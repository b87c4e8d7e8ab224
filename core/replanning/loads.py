"""What is left of a split load when some of its parts have been delivered."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..model.plan import Stop, Trip
from ..model.request import Incident

_ROUNDING_KG = 1e-6


def still_open(incidents: Sequence[Incident], done: Sequence[Stop]) -> tuple[Incident, ...]:
    """Each with the load that it still lacks."""
    delivered: dict[str, list[Stop]] = {}
    for stop in done:
        delivered.setdefault(stop.incident, []).append(stop)
    found = []
    for incident in incidents:
        stops = delivered.get(incident.name, [])
        left_kg = incident.demand_kg - sum(stop.demand_kg for stop in stops)
        if not stops:
            found.append(incident)
        elif len(stops) < max(stop.parts for stop in stops) and left_kg > _ROUNDING_KG:
            found.append(replace(incident, demand_kg=left_kg - _ROUNDING_KG / 500))  # it must fit a saved cargo
    return tuple(found)


def with_parts_counted(trips: Sequence[Trip], lacking: Collection[str]) -> list[Trip]:
    """The parts delivered and those to come, together. `lacking` names the incidents that still want more."""
    stops = [stop for trip in trips for stop in trip.stops]
    split = {stop.incident for stop in stops if stop.parts > 1}
    counts = Counter(stop.incident for stop in stops if stop.incident in split and stop.incident not in lacking)
    return [
        replace(trip, stops=tuple(replace(s, parts=counts.get(s.incident, s.parts)) for s in trip.stops))
        for trip in trips
    ]
