"""A guess at the best order for drones that share their pilots."""

from __future__ import annotations

from heapq import heapreplace

from .trip import RoutedTrip
from .units import Team, Unit


def in_turns(team: Team, trips: tuple[RoutedTrip, ...], patience: float, by_weight: bool) -> tuple[RoutedTrip, ...]:
    """Each drone keeps its own order. A free pilot takes the drone with the most work left, or the most urgent trip.

    `patience` is how many minutes a pilot would wait for each minute more of work.
    """
    pilots_min = [0.0] * (team.pad.pilots if team.pad else 0)
    if not pilots_min or any(unit.places for unit in team.units):
        return trips
    waiting: dict[Unit, list[RoutedTrip]] = {}
    work_min = [0.0] * len(team.units)
    for trip in trips[team.begun_count :][::-1]:
        waiting.setdefault(trip.unit, []).append(trip)
        work_min[trip.unit.member] += trip.minutes + trip.unit.type.reload_min
    ready_min = team.ready_min[:]
    found: list[RoutedTrip] = []

    def start_min(trip: RoutedTrip) -> float:
        return max(pilots_min[0], ready_min[trip.unit.member], trip.soonest_min)

    def need(trip: RoutedTrip) -> float:
        if by_weight:
            return (start_min(trip) - pilots_min[0] + patience * trip.minutes) / trip.weight
        return start_min(trip) - patience * work_min[trip.unit.member]

    while len(found) < len(trips):
        is_begun = len(found) < team.begun_count
        trip = trips[len(found)] if is_begun else min([own[-1] for own in waiting.values() if own], key=need)
        end_min = start_min(trip) + trip.minutes
        heapreplace(pilots_min, end_min)
        ready_min[trip.unit.member] = end_min + trip.unit.type.reload_min
        found.append(trip)
        if not is_begun:
            work_min[trip.unit.member] -= trip.minutes + trip.unit.type.reload_min
            waiting[trip.unit].pop()
    return tuple(found)
