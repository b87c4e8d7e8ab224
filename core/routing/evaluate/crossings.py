"""A guess at the cost of every way to cut two trips and join the halves crosswise (2-opt*)."""

from __future__ import annotations

import numpy as np

from .outlook import outlook_of
from .rank import Prices
from .solution import Solution
from .trip import RoutedTrip


def crossing_costs(
    solution: Solution, one: RoutedTrip, other: RoutedTrip, other_visits: tuple[int, ...], prices: Prices
) -> np.ndarray:
    """By how many visits each keeps; inf where a limit is surely broken. `other_visits` may be the other way round.

    Where times count, each vehicle takes over the other's later trips too.
    """
    with np.errstate(invalid="ignore"):
        cost = _joined(solution, one, one.visits, other_visits, other, prices)
        cost += _joined(solution, other, other_visits, one.visits, one, prices).T
    return np.where(np.isfinite(cost), cost, np.inf)


def _joined(
    solution: Solution,
    trip: RoutedTrip,
    heads: tuple[int, ...],
    tails: tuple[int, ...],
    giver: RoutedTrip,
    prices: Prices,
) -> np.ndarray:
    """For the trip's unit: each head of its visits, with each tail of the giver's."""
    own = trip.unit.type
    limits = trip.limits
    day = solution.day(trip.unit.team)
    before = np.array((limits.start, *heads))
    after = np.array((*tails, limits.end))

    def summed(table: np.ndarray | None, by_node: list[float] | None = None) -> np.ndarray:
        head = np.zeros(len(before))
        tail = np.zeros(len(after))
        if table is not None:
            head[1:] = table[before[:-1], before[1:]]
            tail[:-1] = table[after[:-1], after[1:]]
        if by_node is not None:
            head[1:] += list(map(by_node.__getitem__, heads))
            tail[:-1] += list(map(by_node.__getitem__, tails))
        total = head.cumsum()[:, None] + tail[::-1].cumsum()[::-1]
        return total if table is None else total + table[before[:, None], after]

    metres = summed(own.metres.array)
    minutes = (metres if own.times is own.metres else summed(own.times.array)) * own.time_unit_min
    minutes += summed(None, own.stay_min)
    cost = prices.per_metre_of(own) * metres + prices.per_minute[trip.unit.team] * minutes
    end_min = day.end_min - trip.minutes + minutes
    if trip.unit.needs_clock:
        their_day = solution.day(giver.unit.team)
        theirs = outlook_of(their_day)
        index = their_day.trips.index(giver)
        from_min, leave_min, _, _ = outlook_of(day).legs(day.trips.index(trip))
        their_from_min, _, reach_min, served_weight = theirs.legs(index)
        delay_min = own.times.array[before[:, None], after] * own.time_unit_min + (from_min - their_from_min)
        delay_min += np.subtract.outer(leave_min, reach_min)
        cost += (
            prices.per_arrival_minute * (giver.weight + theirs.after[index][2] - np.array(served_weight)) * delay_min
        )
        if own.has_deadlines:
            slack_min, late_weight = np.array(theirs.slack(index)).T
            cost += prices.per_late_minute * (late_weight * delay_min + np.maximum(delay_min - slack_min, 0))
        end_min = their_day.end_min + delay_min
    if prices.per_minute_over:
        cost += prices.per_minute_over * np.maximum(end_min - prices.target_min, 0)
    cost[(metres > limits.range_m) | (summed(None, own.load_kg) > limits.payload_kg)] = np.inf
    return cost
