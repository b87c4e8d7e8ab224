"""A plan as the search holds it: trips in order, timed and priced. Those under way come first."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from .runs import Runs
from .tables import Tables
from .trips import Timing, Trip, TripMaker


class Slot(NamedTuple):
    """What a trip would meet at some place in the order."""

    start_min: float
    rest_min: float  # from its end to the end of all that then waits for it
    was_min: float  # when that ends now
    next_min: float  # it holds up others if it ends later than this
    weight: float  # of those others


class Agenda:
    def __init__(self, maker: TripMaker, trips: list[Trip], target_min: float) -> None:
        tables, prices = maker.tables, maker.prices
        self.maker, self.trips, self.target_min = maker, trips, target_min
        loaded_min, at_base_min = tables.ready_min[:], tables.ready_min[:]
        self.back_min = back_min = [0.0] * len(loaded_min)  # from the last trip that is the vehicle's own
        self.starts_min: list[float] = []
        self.ends_min: list[float] = []
        self.spare: list[int] = []
        outlay = weighted_min = late_min = 0.0
        for trip in trips:
            vehicle, timing = trip.vehicle, trip.timing
            start_min = loaded_min[vehicle] if loaded_min[vehicle] > at_base_min[vehicle] else at_base_min[vehicle]
            if trip.riders:
                for drone in () if trip.is_begun else trip.riders:
                    if at_base_min[drone] > start_min:
                        start_min = at_base_min[drone]
                for drone, launch_min in timing.first_launch_min.items():
                    if loaded_min[drone] > start_min + launch_min:
                        waits_min = {one: loaded_min[one] - start_min for one in timing.first_launch_min}
                        timing = Timing(tables, trip.own, trip.flights, waits_min)
                        break
                for drone, minute in timing.loaded_min.items():
                    loaded_min[drone] = start_min + minute
                for drone in trip.riders:
                    at_base_min[drone] = start_min + timing.minutes
            back_min[vehicle] = at_base_min[vehicle] = end_min = start_min + timing.minutes
            loaded_min[vehicle] = end_min + trip.own.kind.reload_min
            self.starts_min.append(start_min)
            self.ends_min.append(end_min)
            outlay += trip.outlay
            weighted_min += timing.weighted_min + trip.weight * start_min
            if start_min > timing.leave_by_min:
                late_min += _late_min(tables, trip, timing, start_min)
        self.makespan_min, self.weighted_min, self.late_min = max(back_min, default=0.0), weighted_min, late_min
        self.cost = outlay + prices.per_arrival_min * weighted_min + prices.per_late_min * late_min
        if prices.per_min_over and self.makespan_min > target_min:
            over_min = sum([minute - target_min for minute in back_min if minute > target_min])
            self.cost += prices.per_min_over * (over_min + self.makespan_min - target_min) / 2

    def having(self, trips: list[Trip]) -> Agenda:
        return Agenda(self.maker, trips, self.target_min)

    def with_trip(self, index: int, trip: Trip, is_new: bool = False) -> Agenda:
        return self.having([*self.trips[:index], trip, *self.trips[index + (not is_new) :]])

    @property
    def runs(self) -> Runs:
        return [trip.run for trip in self.trips]

    @cached_property
    def absent(self) -> list[int]:
        served = {visit for trip in self.trips for visit in trip.visits}
        return [visit for visit in self.maker.tables.wanted if visit not in served]

    @cached_property
    def missing(self) -> int:
        return sum(self.maker.tables.urgency[visit] for visit in self.absent)

    @cached_property
    def standing(self) -> tuple:
        """Compares as `Rank` does, but a visit that stays with its vehicle counts for more than distance."""
        trips = self.trips
        distance_km = sum([trip.metres for trip in trips]) / 1000
        response_min = self.weighted_min / (sum([trip.weight for trip in trips]) or 1.0)
        objectives = self.makespan_min, distance_km, response_min, sum([trip.energy_wh for trip in trips])
        long_walks, moves = sum([trip.long_walks for trip in trips]), sum([trip.moves for trip in trips])
        figures = self.late_min, objectives[self.maker.tables.objective], long_walks, moves, distance_km, response_min
        return self.missing, *(round(figure, 7) for figure in figures)

    def look_ahead(self) -> None:
        """Works out who has trips to spare, and what waits for each trip."""
        if self.spare:
            return
        tables, count = self.maker.tables, len(self.trips)
        self.spare = spare = tables.max_trips[:]
        self.days: list[list[int]] = [[] for _ in spare]  # the trips that each vehicle makes or rides on
        self.rests_min, self.weights_after = [0.0] * count, [0.0] * count
        ahead_min, ahead_weight = [0.0] * len(spare), [0.0] * len(spare)
        for index in range(count - 1, -1, -1):
            trip, rest_min, weight = self.trips[index], 0.0, 0.0
            spare[trip.vehicle] -= 1
            for flight in trip.flights:
                spare[flight[2]] -= 1
            for vehicle in trip.crew:
                if ahead_min[vehicle] > rest_min:
                    rest_min, weight = ahead_min[vehicle], ahead_weight[vehicle]
            self.rests_min[index], self.weights_after[index] = rest_min, weight
            for vehicle in trip.crew:
                self.days[vehicle].insert(0, index)
                ahead_min[vehicle], ahead_weight[vehicle] = rest_min + trip.timing.minutes, weight + trip.weight
            ahead_min[trip.vehicle] += trip.own.kind.reload_min

    def slot(self, crew: Sequence[int], index: int, lead: int = -1) -> Slot:
        """For vehicles that would set out together just before the trip at `index`. Needs `look_ahead`."""
        tables = self.maker.tables
        start_min = rest_min = was_min = weight = 0.0
        next_min = float("inf")
        for vehicle in crew:
            day, reload_min = self.days[vehicle], tables.kinds[vehicle].reload_min
            done = bisect_left(day, index)
            free_min = self.ends_min[day[done - 1]] if done else tables.ready_min[vehicle]
            if done and vehicle == lead and self.trips[day[done - 1]].vehicle == lead:
                free_min += reload_min
            start_min = max(start_min, free_min)
            if done < len(day):
                after = day[done]
                pause_min = reload_min if vehicle == lead == self.trips[after].vehicle else 0.0
                end_min = self.ends_min[after] + self.rests_min[after]
                rest_min = max(rest_min, pause_min + end_min - self.starts_min[after])
                was_min, next_min = max(was_min, end_min), min(next_min, self.starts_min[after] - pause_min)
                weight = max(weight, self.trips[after].weight + self.weights_after[after])
            elif vehicle == lead:
                was_min = max(was_min, self.back_min[vehicle])
        return Slot(start_min, rest_min, was_min, next_min, weight)


def _late_min(tables: Tables, trip: Trip, timing: Timing, start_min: float) -> float:
    late_min, deadline_min, weight = 0.0, tables.deadline_min, tables.weight
    rounds = [(start_min, trip.own.visits, timing.reached_min)]
    for (_, _, _, path), launch_min in zip(trip.flights, timing.launch_min):
        if start_min + launch_min > path.leave_by_min:
            rounds.append((start_min + launch_min, path.visits, path.reached_min))
    for from_min, visits, reached_min in rounds:
        for visit, minute in zip(visits, reached_min):
            if visit >= 0 and from_min + minute > deadline_min[visit]:
                late_min += weight[visit] * (from_min + minute - deadline_min[visit])
    return late_min
