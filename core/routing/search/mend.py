"""Making a plan valid again after some of its legs have turned out dearer than their estimates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...model.settings import Budget
from ...support.chance import seeded
from ...support.progress import Progress
from ..problem import Days, Problem, RoutedVehicle, is_valid, visits_of
from ..stopping import Meter
from .lookup import Lookup
from .prices import standing
from .stages import construct, serve_more
from .tours import Tours

WORTH_NEW_LEGS = 0.01  # the share of the objective that must be gained by legs that may be estimates again
PACKING_STEPS = 2000


def mended(problem: Problem, days: Days, progress: Progress) -> Days:
    """Trips that still fit stay. The others lose stops from their ends, and those stops get new places."""
    if is_valid(problem, days):
        return days
    kept: Days = []
    pieces: list[list[int]] = []
    for routed, trips in zip(problem.vehicles, days):
        kept.append([])
        for trip_index, visits in enumerate(trips):
            progress.check()
            first, end = _longest_stretch(problem, routed, trip_index, visits)
            pieces += filter(None, (visits[:first], visits[end:]))
            if end > first or (routed.underway and not trip_index):
                kept[-1].append(visits[first:end])
    lookup, rng = Lookup(problem), seeded(0)
    apart = trimmed = Tours(lookup, kept)
    for piece in pieces:
        progress.check()
        apart = min(_with_own_trip(apart, piece), key=standing, default=apart)
    floor = max(trimmed.minutes)
    apart, merged = (construct(tours, floor, rng, progress) for tours in (apart, trimmed))
    absent, late_min, objective, *_ = standing(apart)
    best = merged if standing(merged)[:3] < (absent, late_min, objective * (1 - WORTH_NEW_LEGS)) else apart
    if set(best.absent) & set(visits_of(days)):
        best = serve_more(best, Meter(Budget(iterations=PACKING_STEPS), replace(progress, on_fraction=None)), 1.0, rng)
    return best.as_days()


def _longest_stretch(problem: Problem, routed: RoutedVehicle, trip_index: int, visits: list[int]) -> tuple[int, int]:
    for count in range(len(visits), 0, -1):
        for first in range(len(visits) - count + 1):
            if problem.fits(routed, trip_index, visits[first : first + count]):
                return first, first + count
    return 0, 0


def _with_own_trip(tours: Tours, visits: list[int]) -> Iterator[Tours]:
    problem = tours.lookup.problem
    for vehicle, (routed, day) in enumerate(zip(problem.vehicles, tours.days)):
        if len(day) < routed.max_trips and problem.fits(routed, len(day), visits):
            longer = tours.copy()
            longer.refill(longer.open(vehicle), visits)
            longer.absent = [visit for visit in tours.absent if visit not in visits]
            yield longer
