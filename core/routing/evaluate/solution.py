"""A solution in the making: the trips of each team, and the visits that have no place."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

from ..problem import Order, Orders
from .day import Day
from .evaluator import Evaluator
from .trip import RoutedTrip
from .units import Unit

Trips = tuple[RoutedTrip, ...]


class Solution:
    """A copy shares the trips and the days, which never change."""

    __slots__ = ("_days", "absent", "evaluator", "teams", "trip_of")

    def __init__(self, evaluator: Evaluator) -> None:
        """It has only the trips under way, with no stops."""
        self.evaluator = evaluator
        self.teams: list[Trips] = [
            tuple(filter(None, (evaluator.trip(unit, (), True) for unit in team.units if unit.first_limits.is_begun)))
            for team in evaluator.teams
        ]
        self._days: list[Day | None] = [None] * len(self.teams)
        self.trip_of: list[RoutedTrip | None] = [None] * evaluator.size
        self.absent: list[int] = []

    def copy(self) -> Solution:
        other = Solution.__new__(Solution)
        other.evaluator = self.evaluator
        other.teams = self.teams[:]
        other._days = self._days[:]
        other.trip_of = self.trip_of[:]
        other.absent = self.absent
        return other

    def day(self, team: int) -> Day:
        day = self._days[team]
        if day is None:
            day = self._days[team] = Day(self.evaluator.teams[team], self.teams[team])
        return day

    def days(self) -> list[Day]:
        return [day or self.day(team) for team, day in enumerate(self._days)]

    def trips(self) -> Iterator[RoutedTrip]:
        return chain.from_iterable(self.teams)

    def orders(self) -> list[Order]:
        return [trip.order for trip in self.trips()]

    def has_spare_trip(self, unit: Unit) -> bool:
        if self.evaluator.teams[unit.team].is_shared:
            return self.day(unit.team).spare_trips[unit.member] > 0
        return len(self.teams[unit.team]) < unit.max_trips

    def put(self, team: int, trips: Trips, new: Trips = (), day: Day | None = None) -> None:
        """Gives a team other trips, of which some are `new`. `day` is theirs, if that is known already."""
        self.teams[team] = trips
        self._days[team] = day
        trip_of = self.trip_of
        for trip in new:
            for visit in trip.visits:
                trip_of[visit] = trip

    def replace(self, old: RoutedTrip, new: RoutedTrip | None) -> None:
        """A trip that is left empty goes, unless it is under way."""
        trips = self.teams[old.unit.team]
        index = trips.index(old)
        kept = (new,) if new and (new.visits or new.limits.is_begun) else ()
        self.put(old.unit.team, (*trips[:index], *kept, *trips[index + 1 :]), kept)

    def count_absent(self) -> None:
        self.absent = [visit for visit in self.evaluator.servable if self.trip_of[visit] is None]


def with_begun(evaluator: Evaluator, orders: Orders) -> Iterator[tuple[Unit, Order, bool]]:
    """Each order with its unit, and whether it is that of a trip under way."""
    seen: set[int] = set()
    for order in orders:
        unit = evaluator.units[order.vehicle]
        yield unit, order, unit.first_limits.is_begun and order.vehicle not in seen
        seen.add(order.vehicle)


def solution_of(evaluator: Evaluator, orders: Orders) -> Solution | None:
    """None if the orders break a limit, or serve a visit twice."""
    solution = Solution(evaluator)
    served = 0
    for unit, order, is_begun in with_begun(evaluator, orders):
        trip = evaluator.trip(unit, order.steps, is_begun)
        trips = solution.teams[unit.team]
        if trip is None:
            return None
        if is_begun:
            solution.replace(next(one for one in trips if one.unit is unit), trip)
        elif trip.visits:
            solution.put(unit.team, (*trips, trip), (trip,))
        served += len(trip.visits)
    solution.count_absent()
    is_each_once = served == evaluator.size - solution.trip_of.count(None)
    return solution if is_each_once and all(day.fits for day in solution.days()) else None
