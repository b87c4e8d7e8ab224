"""The places where a visit might go, each with a guess at its cost. A guess may be wrong, and so may its place."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable
from random import Random
from typing import Any, Optional

from ..problem import Step
from .outlook import outlook_of
from .rank import Prices
from .solution import Solution
from .trip import RoutedTrip
from .units import Unit

BLINK_CHANCE = 0.01  # of overlooking a good place, which keeps greedy insertion from repeating itself
SHORT_TRIP = 8  # a longer one that serves neighbours of a visit is tried only beside them, and at its ends
LONG_TRIP = 30  # and so is any that is longer than this
_USUAL_LATE_WEIGHT = 4.0

# The guess, the unit, its trip or None for a new one, the place among the trip's steps or the team's trips, the step
# to put there, and how many steps that replaces.
Offer = tuple[float, Unit, Optional[RoutedTrip], int, Step, int]
Places = Collection[int]
Chance = Callable[[], float]


def in_trips(
    solution: Solution,
    visit: int,
    neighbours: Iterable[int],
    others: Iterable[RoutedTrip | None],
    prices: Prices,
    rng: Random,
) -> list[Offer]:
    """The best place in each trip that has room, of those that serve a neighbour and some others."""
    trip_of = solution.trip_of
    beside = dict[Optional[RoutedTrip], Any]()
    for other in neighbours:
        beside.setdefault(trip_of[other], []).append(other)
    for trip in others:
        beside.setdefault(trip, ())
    offers: list[Offer] = []
    for trip, near in beside.items():
        if trip is None or trip.room_kg < trip.unit.type.load_kg[visit]:
            continue
        unit = trip.unit
        count = len(trip.nodes) - 1
        places: Places = range(count)
        if count > (SHORT_TRIP if near else LONG_TRIP) and not trip.sorties:
            places = set(map(trip.nodes.index, near))
            places.update([place - 1 for place in places], (0, count - 1))
        cost, place = (_by_clock if unit.needs_clock else _by_detour)(solution, visit, trip, places, prices, rng.random)
        if place >= 0:
            offers.append((cost + prices.per_penalty * unit.penalty[visit], unit, trip, place, visit, 0))
    return offers


def _most_detour_min(trip: RoutedTrip, visit: int) -> float:
    """That the battery might allow. Under way, a stop may also save some by taking cargo off."""
    own = trip.unit.type
    if own.battery is None or trip.limits.is_begun:
        return 1e12
    return trip.room_charge / own.battery.per_min - own.battery.hovers * own.stay_min[visit]


def _by_detour(
    solution: Solution, visit: int, trip: RoutedTrip, places: Places, prices: Prices, chance: Chance
) -> tuple[float, int]:
    """Where it does not matter when a visit is reached."""
    own, nodes = trip.unit.type, trip.nodes
    per_minute = prices.per_minute[trip.unit.team]
    table = own.times if per_minute or (own.battery and prices.per_wh) else own.metres
    legs = table.rows
    inward = table.columns[visit]
    onward = table.rows[visit]
    least = trip.room_m if table is own.metres else _most_detour_min(trip, visit)
    best = -1
    for place in places:
        tail, head = nodes[place], nodes[place + 1]
        detour = inward[tail] + onward[head] - legs[tail][head]
        if detour <= least and chance() > BLINK_CHANCE:
            least = detour
            best = place
    if best < 0:
        return math.inf, -1
    if table is own.metres:
        detour_m = least
        added_min = least / own.metres_per_min + own.stay_min[visit]
    else:
        detour_m, added_min = least * own.metres_per_min, least + own.stay_min[visit]
    cost = prices.per_metre_of(own) * detour_m + per_minute * added_min
    if prices.per_minute_over:
        end_min = solution.day(trip.unit.team).end_min
        if end_min + added_min > prices.target_min:
            cost += prices.of_overrun(end_min + added_min) - prices.of_overrun(end_min)
    return cost, best


def _by_clock(
    solution: Solution, visit: int, trip: RoutedTrip, places: Places, prices: Prices, chance: Chance
) -> tuple[float, int]:
    """It counts the visit's own arrival, and the delay to all that comes after it."""
    own = trip.unit.type
    nodes = trip.nodes
    day = solution.day(trip.unit.team)
    index = day.trips.index(trip)
    outlook = day.outlook or outlook_of(day)
    from_min, leave_min, reach_min, served_weight = outlook.legs(index)
    legs = own.times.rows
    inward = own.times.columns[visit]
    onward = own.times.rows[visit]
    unit_min = own.time_unit_min
    stay_min = own.stay_min[visit]
    most_min = _most_detour_min(trip, visit)
    earliest_min, deadline_min = own.earliest_min[visit] - from_min, own.deadline_min[visit] - from_min
    per_arrival = prices.per_arrival_minute
    per_own_arrival = per_arrival * own.weight[visit]
    per_minute = prices.per_minute[trip.unit.team]
    per_detour = per_minute + prices.per_metre_of(own) * own.metres_per_min
    held_weight = trip.weight + outlook.after[index][2]
    free_min = outlook.free_min(index, prices.target_min) if prices.per_minute_over else math.inf
    slack = outlook.slack(index) if own.has_deadlines else None
    least = math.inf
    best = -1
    for place in places:
        tail, head = nodes[place], nodes[place + 1]
        detour_min = (inward[tail] + onward[head] - legs[tail][head]) * unit_min
        cost = per_detour * detour_min
        if not cost < least or detour_min > most_min:
            continue
        arrive_min = leave_min[place] + inward[tail] * unit_min
        if arrive_min < earliest_min:
            arrive_min = earliest_min
        delay_min = arrive_min + stay_min + onward[head] * unit_min - reach_min[place]
        cost += per_own_arrival * arrive_min
        if arrive_min > deadline_min:
            cost += prices.per_late_minute * own.late_weight[visit] * (arrive_min - deadline_min)
        if delay_min > 0:
            cost += per_arrival * (held_weight - served_weight[place]) * delay_min
            if slack:
                slack_min, late_weight = slack[place]
                cost += prices.per_late_minute * late_weight * delay_min
                if delay_min > slack_min:
                    cost += prices.per_late_minute * _USUAL_LATE_WEIGHT * (delay_min - slack_min)
            if delay_min > free_min:
                cost += prices.per_minute_over * (delay_min - free_min)
        if cost < least and chance() > BLINK_CHANCE:
            legs_m = own.metres.rows
            if legs_m[tail][visit] + legs_m[visit][head] - legs_m[tail][head] <= trip.room_m:
                least = cost
                best = place
    return least + per_own_arrival * from_min + per_minute * stay_min, best


def as_new_trips(
    solution: Solution, visit: int, prices: Prices, rng: Random, to_beat: float, share: float = 1.0
) -> list[Offer]:
    """A `share` below 1 favours them: others will join the visit, and share the cost of its trip."""
    offers: list[Offer] = []
    for solo in solution.evaluator.solo_trips[visit]:
        outlay = share * (prices.per_metre * solo.metres + prices.per_wh * solo.energy_wh)
        if outlay + prices.per_arrival_minute * solo.weighted_min >= to_beat:
            continue
        for unit in _units_to_try(solution, solo, prices, rng):
            cost = outlay + prices.per_penalty * unit.penalty[visit]
            cost += share * prices.per_minute[unit.team] * max(solo.minutes + unit.type.reload_min, unit.cycle_min)
            if cost >= to_beat:
                continue
            index = len(solution.teams[unit.team])
            if unit.needs_clock:
                added, index = _best_slot(solution, unit, solo, prices, share)
                cost += added
            elif prices.per_minute_over:
                day = solution.day(unit.team)
                cost += prices.of_overrun(day.loaded_min[0] + solo.minutes) - prices.of_overrun(day.end_min)
            if cost < math.inf:
                offers.append((cost, unit, None, index, visit, 0))
    return offers


def _units_to_try(solution: Solution, solo: RoutedTrip, prices: Prices, rng: Random) -> list[Unit]:
    """Of one type: the one that is free first, one by chance where times count, and the one that had the visit."""
    evaluator = solution.evaluator
    free = solo.unit.type.units
    if evaluator.has_few_trips:
        free = [unit for unit in free if solution.has_spare_trip(unit)]
    if len(free) < 2:
        return free
    needs_clock = free[0].needs_clock
    found = free[:1]
    if needs_clock or prices.per_minute_over:
        loaded_min = [solution.day(unit.team).loaded_min[unit.member] for unit in free]
        found = [free[loaded_min.index(min(loaded_min))]]
    if needs_clock:
        found.append(free[int(rng.random() * len(free))])
    if evaluator.problem.prior is not None:
        found += [unit for unit in free if unit.vehicle == evaluator.problem.prior[solo.visits[0]]]
    return list(dict.fromkeys(found))


def _best_slot(solution: Solution, unit: Unit, solo: RoutedTrip, prices: Prices, share: float) -> tuple[float, int]:
    day = solution.day(unit.team)
    target_min = max(prices.target_min, day.back_min[unit.member])
    least = math.inf
    best = 0
    for index, start_min, next_min, (rest_min, latest_min, weight, late_weight) in outlook_of(day).slots(unit):
        if (times := solo.at(start_min)) is None:
            continue
        _, end_min, weighted_min, late_min, _, _ = times
        cost = prices.per_arrival_minute * weighted_min + prices.per_late_minute * late_min
        if end_min > next_min:
            cost += (
                share
                * (prices.per_arrival_minute * weight + prices.per_late_minute * late_weight)
                * (end_min - next_min)
            )
        if end_min > latest_min:
            cost += prices.per_late_minute * _USUAL_LATE_WEIGHT * (end_min - latest_min)
        if end_min + rest_min > target_min:
            cost += prices.per_minute_over * (end_min + rest_min - target_min)
        if cost < least:
            least = cost
            best = index
        elif day.team.is_plain and not prices.per_minute_over:  # by Smith's rule, an earlier place is no better
            break
    return least, best
