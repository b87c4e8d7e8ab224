"""Putting visits where they cost least. The most promising offers are worked out in full, and only those count."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from operator import itemgetter
from random import Random

from ..carriers.offers import SortieOffers
from ..evaluate.day import Day
from ..evaluate.offers import Offer, as_new_trips, in_trips
from ..evaluate.rank import Prices
from ..evaluate.solution import Solution
from ..evaluate.trip import RoutedTrip

NEAR = 10
NEAR_FOR_ARRIVALS = 25  # an earlier trip may be worth a longer way
FURTHER = 50
NEARBY_CHANCE = 0.9  # of trying only the places beside the nearest neighbours, if one of them takes the visit
NEW_TRIP_CHANCE = 0.25  # of trying a trip of its own as well
_ALL_TRIPS_UP_TO = 40
_FEW_VISITS = 20
_MOST_TRIED = 3
_MOST_FAILED = 12
_NEW_HALT_CHANCE = 0.5
_GUESS = itemgetter(0)


def insert(
    solution: Solution,
    visit: int,
    prices: Prices,
    rng: Random,
    new_trip_share: float = 1.0,
    may_hurry: bool = False,
    most: float = math.inf,
) -> float | None:
    """Returns about what it adds to the cost, or None if it fits nowhere."""
    evaluator = solution.evaluator
    neighbours = evaluator.neighbours[visit]
    near = NEAR_FOR_ARRIVALS if prices.per_arrival_minute else NEAR
    for is_thorough in (False, True) if may_hurry and rng.random() < NEARBY_CHANCE else (True,):
        others = _further_trips(solution, neighbours) if is_thorough else ()
        offers = in_trips(solution, visit, neighbours[:near], others, prices, rng)
        if not offers and not is_thorough and not evaluator.sites:
            continue
        if is_thorough or not offers or new_trip_share < 1 or rng.random() < NEW_TRIP_CHANCE:
            to_beat = min(offers, key=_GUESS)[0] if offers and not is_thorough else math.inf
            offers += as_new_trips(solution, visit, prices, rng, to_beat, new_trip_share)
        if evaluator.sites:
            offers += _sortie_offers(solution, visit, prices, rng, is_thorough, bool(offers))
        if may_hurry and evaluator.size <= _FEW_VISITS:  # so few offers would always be taken in the same order
            offers = [offer for offer in offers if rng.random() * evaluator.size > 1] or offers
        if (added := take_best(solution, offers, prices, new_trip_share < 1, most)) is not None:
            return added
    return None


def _further_trips(solution: Solution, neighbours: list[int]) -> Iterable[RoutedTrip | None]:
    if sum(map(len, solution.teams)) <= _ALL_TRIPS_UP_TO:
        return solution.trips()
    under_way = [trips[0] for trips in solution.teams if trips and trips[0].limits.is_begun]
    return dict.fromkeys([*map(solution.trip_of.__getitem__, neighbours[:FURTHER]), *under_way])


def _sortie_offers(
    solution: Solution, visit: int, prices: Prices, rng: Random, is_thorough: bool, has_others: bool
) -> list[Offer]:
    assert solution.evaluator.sites  # nosec B101
    sorties = SortieOffers(solution.evaluator.sites, solution, visit, prices, rng)
    count = 2 if is_thorough else 1
    offers = list(sorties.at_halts(count + (rng.random() < _NEW_HALT_CHANCE)))
    if is_thorough or not (offers or has_others) or rng.random() < _NEW_HALT_CHANCE:
        offers += [*sorties.at_new_halts(count), *sorties.on_new_rides()]
    return offers


def take_best(
    solution: Solution, offers: list[Offer], prices: Prices, takes_first: bool = False, most: float = math.inf
) -> float | None:
    evaluator = solution.evaluator
    best = None
    least = most
    tried = 0
    failed = 0
    for guess, unit, old, place, step, replaced in sorted(offers, key=_GUESS):
        if guess >= least - 1e-9 or tried == _MOST_TRIED or failed == _MOST_FAILED:
            break
        trips, team = solution.teams[unit.team], evaluator.teams[unit.team]
        if old is None:
            trip = evaluator.trip(unit, (step,))
            index = place
        else:
            steps = (*old.steps[:place], step, *old.steps[place + replaced :])
            trip = evaluator.trip(unit, steps, old.limits.is_begun)
            index = trips.index(old)
        if trip is None:
            continue
        trips = (*trips[:index], trip, *trips[index + (old is not None) :])
        if team.is_plain and best is None:  # then the guess is right, and the day need not be timed
            solution.put(unit.team, trips, (trip,))
            return guess
        day = Day(team, trips)
        if not day.fits:
            failed += 1
            continue
        tried += 1
        if (added := prices.of_day(day) - prices.of_day(solution.day(unit.team))) < least:
            best = (unit.team, trips, (trip,), day)
            least = added
        if takes_first and old is None:
            break
    if best is None:
        return None
    solution.put(*best)
    return least


def recreate(solution: Solution, visits: Sequence[int], prices: Prices, rng: Random) -> None:
    """Those that fit nowhere become absent."""
    failed = [visit for visit in visits if insert(solution, visit, prices, rng) is None]
    if solution.evaluator.problem.directed and len(failed) < len(visits):
        # A stop that came later can make room: by a better way there, or by taking cargo off a trip under way.
        failed = [visit for visit in failed if insert(solution, visit, prices, rng) is None]
    solution.absent = [*solution.absent, *failed]


def open_ride(solution: Solution, visit: int, prices: Prices, rng: Random) -> float | None:
    """Puts a visit on a ride or at a halt of its own, which seldom pays until others join it."""
    assert solution.evaluator.sites  # nosec B101
    sorties = SortieOffers(solution.evaluator.sites, solution, visit, prices, rng)
    offers = list(sorties.on_new_rides() if rng.random() < 0.7 else sorties.at_new_halts(2))
    return take_best(solution, [rng.choice(offers)], prices) if offers else None


def put_in_order(solution: Solution, visits: list[int], rng: Random) -> None:
    """Sorts visits for insertion by one of several rules, since no one rule suits every solution."""
    evaluator = solution.evaluator
    draw = rng.random()
    rng.shuffle(visits)
    if draw < 0.2:
        visits.sort(key=evaluator.due_min.__getitem__)
        visits.sort(key=evaluator.urgency.__getitem__, reverse=True)
    elif 0.45 < draw < 0.7:
        visits.sort(key=evaluator.bulk_kg.__getitem__, reverse=True)
    elif draw > 0.7:
        visits.sort(key=evaluator.remoteness_m.__getitem__, reverse=draw < 0.92)
