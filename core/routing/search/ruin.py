"""Taking a solution partly apart: strings of visits near one another (after Christiaens and Vanden Berghe)."""

from __future__ import annotations

from collections.abc import Collection
from random import Random

from ..evaluate.solution import Solution
from ..evaluate.trip import RoutedTrip
from ..problem import Halt, Sortie, Step, Steps

_LONGEST_STRING = 15
_SPLIT_CHANCE = 0.5
_ABSENT_RETRIED = 6


def ruin(solution: Solution, centre: int, mean_count: float, mean_trip_size: float, rng: Random) -> list[int]:
    """Removes strings from the trips that pass near `centre`, and returns their visits."""
    random = rng.random
    trip_of = solution.trip_of
    longest = min(_LONGEST_STRING, mean_trip_size, 1.5 * mean_count)
    strings = int(random() * (4 * mean_count / (1 + longest) - 1)) + 1
    chosen: dict[RoutedTrip, tuple[int, ...]] = {}
    for visit in (centre, *solution.evaluator.neighbours[centre]):
        trip = trip_of[visit]
        if trip is None or trip in chosen:
            continue
        count = len(trip.visits)
        length = min(count, int(random() * max(longest, 3)) + 1)
        kept = 0
        if 1 < length < count and random() < _SPLIT_CHANCE:
            kept = 1 + int(random() ** 2 * min(count - length, 3 * _LONGEST_STRING))
        place = trip.visits.index(visit)
        span = length + kept
        lowest = max(0, place - span + 1)
        first = lowest + int(random() * (min(place, count - span) - lowest + 1))
        middle = first + 1 + int(random() * (length - 1)) if kept else first
        chosen[trip] = trip.visits[first:middle] + trip.visits[middle + kept : first + span]
        if len(chosen) >= strings:
            break
    return [visit for trip, visits in chosen.items() for visit in remove(solution, trip, visits)]


def remove(solution: Solution, trip: RoutedTrip, visits: tuple[int, ...]) -> tuple[int, ...]:
    """Returns those that went. A trip that needed one of them as its way to another loses them all."""
    make = solution.evaluator.trip
    is_begun = trip.limits.is_begun
    shorter = make(trip.unit, steps_without(trip.steps, set(visits)), is_begun)
    if shorter is None:
        shorter = make(trip.unit, (), is_begun)
        visits = trip.visits
    for visit in visits:
        solution.trip_of[visit] = None
    solution.replace(trip, shorter)
    return visits


def steps_without(steps: Steps, gone: Collection[int]) -> Steps:
    kept: list[Step] = [step for step in steps if step not in gone]
    if Halt not in map(type, kept):
        return tuple(kept)
    for place, step in enumerate(kept):
        if isinstance(step, Halt):
            left = (Sortie(drone, tuple(v for v in visits if v not in gone)) for drone, visits in step.sorties)
            kept[place] = Halt(step.site, tuple(sortie for sortie in left if sortie.visits))
    return tuple(step for step in kept if not isinstance(step, Halt) or step.sorties)


def absent_to_retry(solution: Solution, centre: int, rng: Random) -> list[int]:
    """Takes visits off the absent list: those nearest to `centre`, and one from anywhere."""
    absent = set(solution.absent)
    near = [visit for visit in (centre, *solution.evaluator.neighbours[centre]) if visit in absent]
    chosen = list(dict.fromkeys([*near[:_ABSENT_RETRIED], rng.choice(solution.absent)]))
    solution.absent = [visit for visit in solution.absent if visit not in chosen]
    return chosen
