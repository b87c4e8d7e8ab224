"""The annealer: it changes a copy of the solution, and keeps it if it is not much worse."""

from __future__ import annotations

import math
from random import Random

from ..carriers.moves import repark, shake
from ..evaluate.rank import Prices, missing_weight, rank
from ..evaluate.solution import Solution
from ..evaluate.turns import in_turns
from .moves import cross_tails, hand_over, reorder, turn, untangle, urgent_trips_first
from .recreate import insert, open_ride, put_in_order
from .ruin import absent_to_retry, ruin

STEPS_A_ROUND = 20
LONG_TRIP = 16
MEAN_REMOVED = 9.0
MEAN_REMOVED_IN_DAYS = 5.0  # where an insertion delays many other trips, and takes far longer
CROSS_CHANCE = 0.15
LATE_CROSS_CHANCE = 0.2
WHOLE_TRIP_CHANCE = 0.15
CHEAP_TRIP_CHANCE = 0.15
ANY_ORDER_CHANCE = 0.3  # where not all fit. Always to put the urgent first would leave the same one out
BUSIEST_CHANCE = 0.2
RIDE_CHANCE = 0.2
SHAKE_CHANCE = 0.2


class Annealer:
    """Holds the current and the best solution. Its driver sets the prices and the temperature between rounds."""

    def __init__(self, start: Solution, prices: Prices, rng: Random) -> None:
        self.current = self.best = start
        self.best_rank = rank(start)
        self.prices = prices
        self.per_missing = math.inf  # the price of leaving out a visit of the lowest priority
        self.dearest = math.inf  # it is left out sooner than put where it costs more than this
        self.has_met_limits = False  # whether a visit has ever found no place
        self._rng = rng
        self._evaluator = evaluator = start.evaluator
        self._needs_clock = any(unit.needs_clock for unit in evaluator.units)
        # Whole trips are worth moving only if vehicles or times of day differ.
        has_days = prices.per_minute_over and evaluator.units[0].max_trips > 1
        self._moves_trips = self._needs_clock or len(evaluator.types) > 1 or bool(has_days)
        self._takes_turns = any(team.is_shared for team in evaluator.teams)
        self._is_slow = self._takes_turns or bool(prices.per_arrival_minute and evaluator.units[0].max_trips > 1)
        self._mean_trip_size = 1.0

    def round(self, temperature: float) -> None:
        served = len(self._evaluator.servable) - len(self.current.absent)
        self._mean_trip_size = max(1.0, served / max(sum(map(len, self.current.teams)), 1))
        cost = self.prices.of(self.current)
        missing = missing_weight(self.current)
        for _ in range(STEPS_A_ROUND):
            allowed = cost - temperature * math.log(1 - self._rng.random())
            candidate = self._changed(allowed)
            if candidate is None or (new_cost := self.prices.of(candidate)) == math.inf:
                continue
            new_missing = missing_weight(candidate)
            if new_missing == missing and abs(new_cost - cost) < 1e-9:
                self.current = candidate
                continue
            if new_missing <= missing and (found := rank(candidate)) < self.best_rank:
                self.best = candidate
                self.best_rank = found
            if new_cost + (self.per_missing * (new_missing - missing) if new_missing != missing else 0) < allowed:
                self.current = candidate
                cost = new_cost
                missing = new_missing

    def _changed(self, allowed: float) -> Solution | None:
        """None as soon as it is plain that the change will serve fewer, or no more at a cost past `allowed`."""
        solution = self.current.copy()
        rng = self._rng
        prices = self.prices
        centre = self._centre()
        trip = solution.trip_of[centre]
        draw = rng.random()
        is_long = self._mean_trip_size > LONG_TRIP
        if trip and trip.sorties and self._evaluator.sites and rng.random() < SHAKE_CHANCE:
            if not shake(solution, trip, self._evaluator.sites, rng):
                return None
            if rng.random() < 0.5 or prices.of_days(solution) < allowed:
                return solution
        elif trip and draw < CROSS_CHANCE * (1 if is_long or self._needs_clock else 0.2):
            if (centre := cross_tails(solution, trip, centre, prices, rng)) < 0:
                return None
        elif trip and self._moves_trips and draw > 1 - WHOLE_TRIP_CHANCE:
            if not self._move_whole_trip(solution, centre):
                return None
            if rng.random() < 0.5 or prices.of_days(solution) < allowed:
                return solution if not solution.absent or self._refilled(solution, [], centre, allowed) else None
        removed = ruin(
            solution,
            centre,
            MEAN_REMOVED_IN_DAYS if self._is_slow else MEAN_REMOVED,
            self._mean_trip_size,
            rng,
        )
        if self.has_met_limits and rng.random() < LATE_CROSS_CHANCE and all(day.fits for day in solution.days()):
            near = next((visit for visit in self._evaluator.neighbours[centre] if solution.trip_of[visit]), centre)
            if trip := solution.trip_of[near]:  # trips that were full can be crossed only now
                cross_tails(solution, trip, near, prices, rng)
        is_mended_later = (is_long and not self._needs_clock) or (self._takes_turns and not self._evaluator.sites)
        if not self._refilled(solution, removed, centre, math.inf if is_mended_later else allowed):
            return None
        if is_long:
            untangle(solution, removed, prices)
        if self._evaluator.sites:
            repark(solution, self._evaluator.sites, prices, set(self.current.trips()))
        if prices.per_arrival_minute or self._takes_turns:
            self._sort_days(solution)
        return solution

    def _move_whole_trip(self, solution: Solution, centre: int) -> bool:
        trip = solution.trip_of[centre]
        rng = self._rng
        draw = self._rng.random()
        assert trip  # nosec B101
        if self._needs_clock and draw > 0.6:
            return (draw > 0.8 and reorder(solution, trip, rng)) or turn(solution, trip, centre, rng)
        return hand_over(solution, trip, centre, rng)

    def _refilled(self, solution: Solution, removed: list[int], centre: int, allowed: float) -> bool:
        rng = self._rng
        prices = self.prices
        urgency = self._evaluator.urgency
        cost = prices.of_days(solution)
        if cost == math.inf:
            return False
        retried = absent_to_retry(solution, centre, rng) if solution.absent else []
        visits = removed + retried
        put_in_order(solution, visits, rng)
        if retried and rng.random() > ANY_ORDER_CHANCE:
            visits.sort(key=urgency.__getitem__, reverse=True)
        # What may stay out, before more is missing than was.
        spare = sum(map(urgency.__getitem__, retried))
        new_trip_share = rng.random() if rng.random() < CHEAP_TRIP_CHANCE else 1.0
        opens_ride = bool(self._evaluator.sites) and rng.random() < RIDE_CHANCE
        for visit in visits:
            count = sum(map(len, solution.teams)) if new_trip_share < 1 else 0
            added = open_ride(solution, visit, prices, rng) if opens_ride and visit == visits[0] else None
            added = (
                insert(solution, visit, prices, rng, new_trip_share, True, self.dearest * urgency[visit])
                if added is None
                else added
            )
            if added is None:
                solution.absent = [*solution.absent, visit]
                spare -= urgency[visit]
                self.has_met_limits = True
            else:
                cost += added
            if count and count < sum(map(len, solution.teams)):
                new_trip_share = 1.0
            if cost - (self.per_missing * spare if spare else 0) > allowed or spare * self.per_missing == -math.inf:
                return False
        return True

    def _sort_days(self, solution: Solution) -> None:
        for number, (trips, before) in enumerate(zip(solution.teams, self.current.teams)):
            team = self._evaluator.teams[number]
            if trips is before or len(trips) < 2:
                continue
            if team.is_shared:
                in_order = in_turns(team, trips, self._rng.random() ** 2, bool(self.prices.per_arrival_minute))
            else:
                in_order = urgent_trips_first(trips, team.begun_count) if self.prices.per_arrival_minute else trips
            if in_order != trips:
                self.prices.adopt_day_if_cheaper(solution, number, in_order)

    def _centre(self) -> int:
        solution = self.current
        rng = self._rng
        draw = self._rng.random()
        if solution.absent and draw > 0.6:
            return rng.choice(solution.absent)
        if self.prices.per_minute_over and draw < BUSIEST_CHANCE:
            day = max(solution.days(), key=lambda one: one.end_min)
            last = day.team.units[day.back_min.index(day.end_min)]
            if visits := [visit for trip in day.trips if trip.unit is last for visit in trip.visits]:
                return rng.choice(visits)
        servable = self._evaluator.servable
        return servable[int(rng.random() * len(servable))]
