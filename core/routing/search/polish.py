"""Last touches that cost nothing: the urgent first, and no fee paid without a gain."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from random import Random

from ...support.progress import Progress
from ..problem import like_vehicles
from .anneal import recreate
from .prices import Prices, standing
from .timeline import timeline
from .tours import Tours

_MOST_PASSES = 6


def urgent_first(tours: Tours, progress: Progress) -> Tours:
    """Reorders trips and stops, and spreads trips over like vehicles, wherever only the response time changes."""
    twins_of = {vehicle: group for group in like_vehicles(tours.lookup.problem) for vehicle in group}
    best_key = _key(tours)
    for _ in range(_MOST_PASSES if tours.lookup.size < 1000 else 1):
        before = best_key
        for vehicle in range(len(tours.days)):
            for change in list(_changes(tours, vehicle)):
                progress.check()
                candidate = tours.copy()
                if _apply(candidate, vehicle, twins_of[vehicle], *change) and (key := _key(candidate)) < best_key:
                    tours, best_key = candidate, key
        if best_key == before:
            break
    return tours


def _key(tours: Tours) -> tuple:
    *leading, distance_km = standing(tours)
    arrivals_min = sum(timeline(tours, vehicle).arrivals_min for vehicle in range(len(tours.days)))
    return *leading, round(distance_km, 7), round(arrivals_min, 6)


def _changes(tours: Tours, vehicle: int) -> Iterator[tuple[str, int, int]]:
    day = tours.days[vehicle]
    yield "sort", -1, 0
    for trip in day:
        yield "turn", trip, 0
        yield from (("swap", trip, place) for place in range(len(tours.visits[trip]) - 1))
        yield "advance", trip, 0
    yield from (("give", trip, 0) for trip in day[::-1])


def _apply(tours: Tours, vehicle: int, group: list[int], change: str, trip: int, place: int) -> bool:
    lookup, day = tours.lookup, tours.days[vehicle]
    fixed = int(bool(day) and tours.is_underway(day[0]))
    if change == "sort":  # by Smith's rule: least time for each unit of weight first
        line = timeline(tours, vehicle)
        starts = [line.gaps[own][0][2] for own in day] + [tours.minutes[vehicle] + lookup.reload_min[vehicle]]
        ratio = {
            own: (end - start) / sum(lookup.weight[visit] for visit in tours.visits[own])
            for own, start, end in list(zip(day, starts, starts[1:]))[fixed:]
        }
        tours.days[vehicle] = day[:fixed] + sorted(ratio, key=ratio.__getitem__)
    elif trip not in day or not tours.visits[trip]:
        return False
    elif change == "turn":
        tours.reverse(trip, 0, len(tours.visits[trip]))
    elif change == "swap":
        tours.reverse(trip, place, place + 2)
    elif change == "advance":
        at = day.index(trip)
        if at <= fixed:
            return False
        tours.days[vehicle] = [*day[: at - 1], trip, day[at - 1], *day[at + 1 :]]
    else:
        taker = min(group, key=tours.minutes.__getitem__)
        if taker == vehicle or tours.is_underway(trip) or len(tours.days[taker]) >= lookup.max_trips[taker]:
            return False
        visits = tours.empty(trip)
        tours.close_if_empty(trip)
        tours.refill(tours.open(taker), visits)
    tours.timelines[vehicle] = None
    return min(tours.room_m, default=0) > -1e-6


def give_back(tours: Tours, prices: Prices, rng: Random, progress: Progress) -> Tours:
    """Moves visits to a vehicle that pays no fee for them, a trip's worth or one at a time, where nothing is lost."""
    fees, insistent = tours.lookup.fees, replace(prices, per_fee=1e9)
    if prices.per_minute_over:
        insistent.target_min, insistent.per_minute_over = max(tours.minutes), 100.0
    best_standing, before = standing(tours), None
    while best_standing != before:
        before = best_standing
        moved = [
            [visit for visit in visits if fees[vehicle][visit]] for visits, vehicle in zip(tours.visits, tours.owner)
        ]
        everything = [visit for visits in moved for visit in visits]
        for visits in filter(None, [everything, *moved, *([visit] for visit in everything)]):
            progress.check()
            candidate = tours.copy()
            for visit in visits:
                trip = candidate.trip_of[visit]
                place = candidate.visits[trip].index(visit)
                candidate.cut(trip, place, place + 1)
                candidate.close_if_empty(trip)
            recreate(candidate, visits, insistent, rng)
            found = standing(candidate)
            if found[:4] < best_standing[:4] and min(candidate.room_m) > -1e-6:
                tours, best_standing = candidate, found
    return tours
