"""The changes that removing short strings cannot make: turning, crossing, reordering and handing over whole trips."""

from __future__ import annotations

import math
from random import Random

from ..evaluate.crossings import crossing_costs
from ..evaluate.rank import Prices
from ..evaluate.solution import Solution, Trips
from ..evaluate.trip import RoutedTrip
from ..evaluate.units import Unit
from ..problem import Halt, Sortie, Step

_TWO_OPT_NEIGHBOURS = 6
_CHEAP_CROSSINGS = 8


def turned(solution: Solution, trip: RoutedTrip, first: int, end: int) -> RoutedTrip | None:
    """With the steps from `first` to before `end` the other way round."""
    steps = (*trip.steps[:first], *trip.steps[first:end][::-1], *trip.steps[end:])
    return solution.evaluator.trip(trip.unit, steps, trip.limits.is_begun)


def untangle(solution: Solution, visits: list[int], prices: Prices) -> None:
    """2-opt round the given visits: turns a stretch of a trip wherever that pays."""
    trip_of, neighbours = solution.trip_of, solution.evaluator.neighbours
    for visit in visits:
        trip = trip_of[visit]
        if trip is None or trip.sorties:
            continue
        nodes, legs_m = trip.nodes, trip.unit.type.metres.rows
        here = nodes.index(visit)
        row_m = legs_m[visit]
        for side in (1, -1):
            beside = nodes[here + side]
            for other in neighbours[visit][:_TWO_OPT_NEIGHBOURS]:
                gain_m = row_m[beside] - row_m[other]
                if gain_m <= 0 or trip_of[visit] is not trip:
                    break
                if trip_of[other] is trip:
                    there = nodes.index(other)
                    far = nodes[there + side]
                    if gain_m + legs_m[other][far] - legs_m[beside][far] > 1e-7:
                        first, end = sorted((here - (side < 0), there - (side < 0)))
                        if better := turned(solution, trip, first, end):
                            prices.adopt_if_cheaper(solution, trip, better)


def turn(solution: Solution, trip: RoutedTrip, centre: int, rng: Random) -> bool:
    """Turns the whole trip round, or the part of it before or after some step."""
    count = len(trip.steps)
    cut = trip.steps.index(centre) if centre in trip.steps else rng.randrange(count)
    changed = turned(solution, trip, *rng.choice(((0, count), (0, cut + 1), (cut, count))))
    if changed:
        solution.replace(trip, changed)
    return changed is not None


def cross_tails(solution: Solution, one: RoutedTrip, centre: int, prices: Prices, rng: Random) -> int:
    """Cuts the trip and a nearby one, and joins the halves crosswise in one of the cheapest ways.

    Returns a visit beside a new joint, or -1 if nothing could be done.
    """
    evaluator = solution.evaluator
    near = [trip for trip in dict.fromkeys(map(solution.trip_of.__getitem__, evaluator.neighbours[centre])) if trip]
    others = [trip for trip in near if trip is not one and not trip.riders][:3]
    if one.riders or not others:
        return -1
    other = others[int(rng.random() ** 2 * len(others))]
    teams = [evaluator.teams[trip.unit.team] for trip in (one, other)]
    swaps_days = one.unit.needs_clock or other.unit.needs_clock
    if swaps_days and (teams[0] is teams[1] or teams[0].is_shared or teams[1].is_shared):
        return -1
    visits = one.visits
    other_visits = other.visits[:: 1 if swaps_days else rng.choice((1, -1))]
    cost = crossing_costs(solution, one, other, other_visits, prices)
    cost[0, 0] = cost[-1, -1] = math.inf
    for _ in range(1 + int(rng.random() ** 2 * _CHEAP_CROSSINGS)):
        cut, other_cut = divmod(int(cost.argmin()), cost.shape[1])
        if cost[cut, other_cut] == math.inf:
            return -1
        cost[cut, other_cut] = math.inf
    joined = visits[:cut] + other_visits[other_cut:], other_visits[:other_cut] + visits[cut:]
    changed = [evaluator.trip(trip.unit, steps, trip.limits.is_begun) for trip, steps in zip((one, other), joined)]
    if None in changed or (swaps_days and not _swap_later_trips(solution, one, other)):
        return -1
    solution.replace(one, changed[0])
    solution.replace(other, changed[1])
    return visits[min(cut, len(visits) - 1)]


def _swap_later_trips(solution: Solution, one: RoutedTrip, other: RoutedTrip) -> bool:
    days = [solution.teams[trip.unit.team] for trip in (one, other)]
    cuts = [trips.index(trip) + 1 for trips, trip in zip(days, (one, other))]
    taken = [
        tuple(filter(None, (solution.evaluator.trip(trip.unit, later.steps) for later in trips[cut:])))
        for trip, trips, cut in zip((one, other), days[::-1], cuts[::-1])
    ]
    if sum(map(len, taken)) + sum(cuts) < sum(map(len, days)):
        return False
    for trip, trips, cut, later_trips in zip((one, other), days, cuts, taken):
        solution.put(trip.unit.team, trips[:cut] + later_trips, later_trips)
    return True


def reorder(solution: Solution, trip: RoutedTrip, rng: Random) -> bool:
    """Moves the trip to another place in its team's order."""
    trips = list(solution.teams[trip.unit.team])
    begun = solution.evaluator.teams[trip.unit.team].begun_count
    if trip.limits.is_begun or len(trips) < begun + 2:
        return False
    trips.remove(trip)
    trips.insert(rng.randint(begun, len(trips)), trip)
    solution.put(trip.unit.team, tuple(trips))
    return True


def urgent_trips_first(trips: Trips, begun: int) -> Trips:
    """By Smith's rule: the least time for each unit of weight first."""
    later = sorted(trips[begun:], key=lambda trip: (trip.minutes + trip.unit.type.reload_min) / trip.weight)
    return (*trips[:begun], *later)


def hand_over(solution: Solution, trip: RoutedTrip, centre: int, rng: Random) -> bool:
    """Another vehicle takes the place of one in this trip. It may give one of its own trips in exchange."""
    evaluator = solution.evaluator
    giver = rng.choice((trip.unit, *trip.riders))
    able = [solo.unit.type for solo in evaluator.solo_trips[centre]]
    taker = rng.choice((giver.type if trip.riders or not able else rng.choice(able)).units)
    swap = {giver: taker, taker: giver}
    theirs = [one for one in solution.teams[taker.team] if taker in (one.unit, *one.riders) and one is not trip]
    theirs = [one for one in theirs if not one.limits.is_begun]
    if taker is giver or (trip.limits.is_begun and giver is trip.unit):
        return False
    returned = rng.choice(theirs) if theirs and (not solution.has_spare_trip(taker) or rng.random() < 0.6) else None
    given = _with_units_swapped(solution, trip, swap, rng)
    taken = returned and _with_units_swapped(solution, returned, swap, rng)
    if given is None or (returned and taken is None):
        return False
    if giver.team == taker.team:
        solution.replace(trip, given)
        if returned:
            solution.replace(returned, taken)
    elif returned:
        solution.replace(returned, given)
        solution.replace(trip, taken)
    else:
        solution.replace(trip, None)
        trips = solution.teams[taker.team]
        index = rng.randint(evaluator.teams[taker.team].begun_count, len(trips))
        solution.put(taker.team, (*trips[:index], given, *trips[index:]), (given,))
    return True


def _with_units_swapped(solution: Solution, trip: RoutedTrip, swap: dict[Unit, Unit], rng: Random) -> RoutedTrip | None:
    unit = swap.get(trip.unit, trip.unit)
    vehicles = {one.vehicle: other.vehicle for one, other in swap.items()}

    def swapped(step: Step) -> Step:
        if not isinstance(step, Halt):
            return step
        return Halt(step.site, tuple(Sortie(vehicles.get(drone, drone), visits) for drone, visits in step.sorties))

    steps = tuple(map(swapped, trip.steps))
    is_turned = unit.type is not trip.unit.type and rng.random() < 0.5
    return solution.evaluator.trip(unit, steps[::-1] if is_turned else steps, trip.limits.is_begun)
