"""The changes that removing short strings cannot make: turning, crossing and handing over whole trips."""

from __future__ import annotations

import math
from collections.abc import Sequence
from random import Random
from typing import Any

import numpy as np

from ...model.settings import Objective
from .lookup import BARRED
from .prices import Prices
from .ruin import LONGEST_STRING
from .tables import NO_WAY_M
from .tours import Tours

TWO_OPT_NEIGHBOURS = 6
CHEAP_CROSSINGS = 20


def untangle(tours: Tours, visits: list[int], prices: Prices) -> None:
    """2-opt round the given visits: turns a stretch of a trip wherever that shortens it."""
    lookup, trip_of, before, after = tours.lookup, tours.trip_of, tours.before, tours.after
    for visit in visits:
        trip = trip_of[visit]
        if trip < 0:
            continue
        metres = lookup.metres[tours.owner[trip]]
        row = metres[visit]
        for side, shift in ((after, 1), (before, 0)):
            beside = side[visit]
            edge_m = row[beside]
            for other in lookup.neighbours[visit][:TWO_OPT_NEIGHBOURS]:
                gain_m = edge_m - row[other]
                if gain_m <= 0:
                    break
                if trip_of[other] == trip:
                    far = side[other]
                    if gain_m + metres[other][far] - metres[beside][far] > 1e-7:
                        first, end = sorted(map(tours.visits[trip].index, (visit, other)))
                        if not lookup.directed or _turning_pays(tours, trip, first + shift, end + shift, prices):
                            tours.reverse(trip, first + shift, end + shift)
                        break


def _turning_pays(tours: Tours, trip: int, first: int, end: int, prices: Prices) -> bool:
    vehicle, visits, old = tours.owner[trip], tours.visits[trip], tours.costs[trip]
    turned = visits[:first] + visits[first:end][::-1] + visits[end:]
    new = tours.lookup.tables[vehicle].price(0 if tours.is_underway(trip) else 1, turned)
    change = (new.metres - old.metres) * prices.per_metre[vehicle]
    change += (new.minutes - old.minutes) * prices.per_minute[vehicle]
    change += (new.battery_wh - old.battery_wh) * prices.per_battery_wh
    return change < 0 and min(new.room_m, new.room_charge) >= 0


def cross_tails(tours: Tours, centre: int, prices: Prices, rng: Random) -> int:
    """2-opt*: cuts the centre's trip and a nearby one, and joins the halves crosswise in one of the cheapest ways.

    Returns a visit beside a new joint, or -1 when nothing could be done. Batteries are left to the caller's test.
    """
    lookup, trip_of = tours.lookup, tours.trip_of
    one = trip_of[centre]
    other = next((trip_of[visit] for visit in lookup.neighbours[centre] if trip_of[visit] not in (one, -1)), -1)
    if one < 0 or other < 0:
        return -1
    vehicles = [lookup.problem.vehicles[tours.owner[trip]] for trip in (one, other)]
    if vehicles[0].matrix != vehicles[1].matrix or tours.is_underway(one) or tours.is_underway(other):
        return -1
    homes = [routed.home for routed in vehicles]
    if homes[0] != homes[1] and not _may_reshape(tours, tours.owner[one], homes[1], tours.visits[one]):
        return -1
    problem, tables = lookup.problem, [lookup.tables[tours.owner[t]] for t in (one, other)]
    matrix = tables[0].metres.array
    orders = [tours.visits[one], tours.visits[other][:: rng.choice((1, -1))]]
    nodes = [np.array([home, *order, home]) for home, order in zip(homes, orders)]
    served_min = [problem.service_min[path[1:-1]].sum() for path in nodes]
    unchanged = [(0, 0), (-1, -1)]
    if homes[0] != homes[1]:
        # Tails that are crossed once end at the wrong base, so they are crossed twice.
        cut, other_cut = cheap_crossing(matrix, nodes, rng)
        orders = [orders[0][:cut] + orders[1][other_cut:], orders[1][:other_cut] + orders[0][cut:]]
        nodes = [np.array([home, *order, end]) for home, order, end in zip(homes, orders, homes[::-1])]
        unchanged = [(cut, other_cut)]
    heads, tails = [], []  # metres, kg and service minutes before and after each cut
    for path in nodes:
        legs_m, inner = matrix[path[:-1], path[1:]], path[1:-1]
        head = np.zeros((3, len(legs_m)))
        np.cumsum([legs_m[:-1], problem.demand_kg[inner], problem.service_min[inner]], axis=1, out=head[:, 1:])
        tail = head[:, -1:] - head
        tail[0] += legs_m[-1] - legs_m
        heads.append(head)
        tails.append(tail)
    cost = np.zeros((len(nodes[0]) - 1, len(nodes[1]) - 1))
    for side, trip in enumerate((one, other)):
        vehicle, routed, head, tail = tours.owner[trip], vehicles[side], heads[side], tails[1 - side]
        length_m = head[0][:, None] + matrix[nodes[side][:-1, None], nodes[1 - side][1:]] + tail[0]
        if lookup.directed:
            moving_min = _joined(tables[side].times.array, nodes[side], nodes[1 - side]) * tables[side].time_unit
            added_min = moving_min - tours.costs[trip].minutes
        else:
            added_min = (length_m - routed.range_m + tours.room_m[trip]) * lookup.pace[vehicle]
        added_min += head[2][:, None] + (tail[2] - served_min[side])
        own = length_m * prices.per_metre[vehicle] + added_min * prices.per_minute[vehicle]
        if prices.per_minute_over:
            own += prices.per_minute_over * np.maximum(added_min + (tours.minutes[vehicle] - prices.target_min), 0)
        own[(length_m > tables[side].range_m(1)) | (head[1][:, None] + tail[1] > routed.payload_kg)] = math.inf
        cost += own.T if side else own
    for cuts in unchanged:
        cost[cuts] = math.inf
    for _ in range(1 + int(rng.random() ** 2 * 8)):
        cut, other_cut = divmod(int(cost.argmin()), cost.shape[1])
        if cost[cut, other_cut] == math.inf:
            return -1
        cost[cut, other_cut] = math.inf
    joined = [orders[0][:cut] + orders[1][other_cut:], orders[1][:other_cut] + orders[0][cut:]]
    if not all(routed.allowed[visits].all() for routed, visits in zip(vehicles, joined)):
        return -1
    tours.empty(one)
    tours.empty(other)
    for trip, visits in zip((one, other), joined):
        tours.refill(trip, visits)
        tours.close_if_empty(trip)
    return orders[0][min(cut, len(orders[0]) - 1)] if orders[0] else centre


def _may_reshape(tours: Tours, vehicle: int, node: int, visits: list[int]) -> bool:
    """Whether to fit a trip to another base. Short trips are rebuilt whole by other moves. `node` must be in reach."""
    lookup = tours.lookup
    is_long = lookup.problem.objective is Objective.MAKESPAN and len(visits) > LONGEST_STRING
    return is_long and lookup.metres[vehicle][lookup.home[vehicle]][node] < NO_WAY_M


def cheap_crossing(matrix: np.ndarray, nodes: list[np.ndarray], rng: Random) -> tuple[int, int]:
    """A leg of each path, among the pairs whose ends cost least to exchange."""
    one, other = nodes
    added_m = matrix[one[:-1, None], other[1:]] + matrix[other[:-1], one[1:, None]]
    added_m -= matrix[one[:-1], one[1:]][:, None] + matrix[other[:-1], other[1:]]
    rank = int(rng.random() ** 2 * min(CHEAP_CROSSINGS, added_m.size))
    chosen = np.flatnonzero(added_m.ravel() == np.partition(added_m.ravel(), rank)[rank])[0]
    return divmod(int(chosen), added_m.shape[1])


def _joined(table: np.ndarray, heads: np.ndarray, tails: np.ndarray) -> np.ndarray:
    """The cost of each head of one path, joined to each tail of another."""
    head_legs, tail_legs = table[heads[:-1], heads[1:]], table[tails[:-1], tails[1:]]
    before, after = head_legs.cumsum() - head_legs, tail_legs.sum() - tail_legs.cumsum()
    return before[:, None] + table[heads[:-1, None], tails[1:]] + after


def entered_best(metres: Sequence[Any], home: int, visits: list[int]) -> list[int]:
    """The same ring of visits, opened where the detour to the base is least."""
    row = metres[home]
    detours_m = [row[last] + row[first] - metres[last][first] for last, first in zip([visits[-1], *visits], visits)]
    place = detours_m.index(min(detours_m))
    return visits[place:] + visits[:place]


def hand_over(tours: Tours, centre: int, rng: Random) -> bool:
    """Gives the centre's trip to a vehicle, maybe its own at another time, and may take one back in exchange."""
    lookup, trip = tours.lookup, tours.trip_of[centre]
    if trip < 0 or tours.is_underway(trip) or not lookup.solo[centre]:
        return False
    giver, taker = tours.owner[trip], rng.choice(rng.choice(lookup.solo[centre])[0])
    deals = [(trip, taker)]
    returnable = [other for other in tours.days[taker] if other != trip and not tours.is_underway(other)]
    if len(tours.days[taker]) >= lookup.max_trips[taker] or rng.random() < 0.6:
        if not returnable:
            return False
        deals.append((rng.choice(returnable), giver))
    for old, vehicle in deals:
        routed, visits = lookup.problem.vehicles[vehicle], tours.visits[old]
        load_kg = sum(map(lookup.demand_kg.__getitem__, visits))
        if load_kg > routed.payload_kg or max(map(lookup.fees[vehicle].__getitem__, visits)) == BARRED:
            return False
    cargoes = []
    for old, vehicle in deals:
        cargoes.append((vehicle, tours.empty(old)))
        tours.close_if_empty(old)
    for vehicle, visits in cargoes:
        earliest = int(lookup.problem.vehicles[vehicle].underway is not None)
        new = tours.open(vehicle, rng.randint(earliest, len(tours.days[vehicle])))
        if lookup.home[giver] != lookup.home[taker] and _may_reshape(tours, vehicle, visits[0], visits):
            visits = entered_best(lookup.metres[vehicle], lookup.home[vehicle], visits)
        tours.refill(new, visits[:: rng.choice((1, -1))])
    return min(tours.room_m) >= 0
