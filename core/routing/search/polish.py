"""Last touches that cost nothing: the urgent first, and no penalty paid without a gain."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from ...support.progress import Progress
from ..evaluate.rank import Prices, rank, weighted_arrivals_min
from ..evaluate.solution import Solution
from ..evaluate.trip import RoutedTrip
from .moves import turned
from .recreate import recreate
from .ruin import remove

_MOST_PASSES = 6
_MOST_SHARED_TRIPS = 100  # to time more for each small change would take long


def urgent_first(solution: Solution, progress: Progress) -> Solution:
    """Reorders trips and stops, and spreads trips over like vehicles, wherever only the arrivals change."""
    best = rank(solution)
    for _ in range(_MOST_PASSES if solution.evaluator.size < 1000 else 1):
        before = solution
        for visit in solution.evaluator.servable:
            progress.check()
            for candidate in _small_changes(solution, visit):
                pairs = [(new, old) for new, old in zip(candidate.days(), solution.days()) if new is not old]
                if not all(new.fits for new, _ in pairs) or (found := rank(candidate)) > best:
                    continue
                if (
                    found < best
                    or sum(weighted_arrivals_min(new) - weighted_arrivals_min(old) for new, old in pairs) < -1e-6
                ):
                    solution = candidate
                    best = found
                    break
        if solution is before:
            break
    return solution


def _small_changes(solution: Solution, visit: int) -> Iterator[Solution]:
    """The visit changes places with the next. For the first of a trip, the trip is also turned and moved."""
    trip = solution.trip_of[visit]
    if trip is None or visit not in trip.steps:
        return
    team, trips = solution.evaluator.teams[trip.unit.team], solution.teams[trip.unit.team]
    if team.is_shared and len(trips) > _MOST_SHARED_TRIPS:
        return
    place = trip.steps.index(visit)
    for first, end in [(place, place + 2)] * (place + 1 < len(trip.steps)) + [(0, len(trip.steps))] * (not place):
        if changed := turned(solution, trip, first, end):
            yield _having(solution, trip, changed)
    if place or trip.limits.is_begun:
        return
    index = trips.index(trip)
    for earlier in range(max(team.begun_count, index - 12), index):
        candidate = solution.copy()
        candidate.put(team.number, (*trips[:earlier], trip, *trips[earlier:index], *trips[index + 1 :]))
        yield candidate
    taker = min(trip.unit.type.units, key=lambda unit: solution.day(unit.team).loaded_min[unit.member])
    if taker is not trip.unit and (given := solution.evaluator.trip(taker, trip.steps)):
        candidate = _having(solution, trip, None)
        candidate.put(taker.team, (*candidate.teams[taker.team], given), (given,))
        yield candidate


def _having(solution: Solution, old: RoutedTrip, new: RoutedTrip | None) -> Solution:
    candidate = solution.copy()
    candidate.replace(old, new)
    return candidate


def without_idle_rides(solution: Solution) -> Solution:
    """Where it does as well, the drones of a carrier's trip fly from their base."""
    make = solution.evaluator.trip
    for host in [trip for trip in solution.trips() if trip.sorties and not trip.limits.is_begun]:
        parts = [make(one.unit, tuple(one.order.own_visits)) for one in (host, *(s for _, s in host.sorties))]
        own = tuple(part for part in parts if part and part.visits)
        trips = solution.teams[host.unit.team]
        index = trips.index(host)
        candidate = solution.copy()
        candidate.put(host.unit.team, (*trips[:index], *own, *trips[index + 1 :]), own)
        if None not in parts and candidate.day(host.unit.team).fits and rank(candidate) <= rank(solution):
            solution = candidate
    return solution


def without_penalties(solution: Solution, rng: Random, progress: Progress) -> Solution:
    """Moves visits to a vehicle that pays no penalty for them, a trip's worth or singly, where nothing is lost."""
    best = rank(solution)
    before = None
    while best != before and (best.changes or best.long_walks):
        before = best
        prices = Prices.for_objective(solution.evaluator)
        prices.per_penalty = 1e9
        if prices.per_minute_over:
            prices.target_min = best.objective + 1e-6
            prices.per_minute_over = 100 * prices.per_penalty
        rounds = [one for trip in solution.trips() for one in (trip, *(sortie for _, sortie in trip.sorties))]
        groups = [[node for node in one.nodes if one.unit.penalty[node]] for one in rounds]
        everything = [visit for visits in groups for visit in visits]
        for visits in filter(None, [everything, *groups, *([visit] for visit in everything)]):
            progress.check()
            candidate = solution.copy()
            removed = [v for one in visits if (trip := candidate.trip_of[one]) for v in remove(candidate, trip, (one,))]
            if all(day.fits for day in candidate.days()):
                recreate(candidate, removed, prices, rng)
                if (found := rank(candidate))[:5] < best[:5]:
                    solution = candidate
                    best = found
    return solution
