"""The changes that removing short strings cannot make: turning, crossing and handing over whole trips."""

from __future__ import annotations

import math
from random import Random

import numpy as np

from .lookup import BARRED
from .prices import Prices
from .tours import Tours

TWO_OPT_NEIGHBOURS = 6


def untangle(tours: Tours, tasks: list[int], prices: Prices) -> None:
    """2-opt round the given tasks: turns a stretch of a trip wherever that shortens it."""
    lookup, trip_of, before, after = tours.lookup, tours.trip_of, tours.before, tours.after
    for task in tasks:
        trip = trip_of[task]
        if trip < 0:
            continue
        metres = lookup.metres[tours.owner[trip]]
        row = metres[task]
        for side, shift in ((after, 1), (before, 0)):
            beside = side[task]
            edge_m = row[beside]
            for other in lookup.neighbours[task][:TWO_OPT_NEIGHBOURS]:
                gain_m = edge_m - row[other]
                if gain_m <= 0:
                    break
                if trip_of[other] == trip:
                    far = side[other]
                    if gain_m + metres[other][far] - metres[beside][far] > 1e-7:
                        first, end = sorted(map(tours.tasks[trip].index, (task, other)))
                        if not lookup.directed or _turning_pays(tours, trip, first + shift, end + shift, prices):
                            tours.reverse(trip, first + shift, end + shift)
                        break


def _turning_pays(tours: Tours, trip: int, first: int, end: int, prices: Prices) -> bool:
    vehicle, tasks, old = tours.owner[trip], tours.tasks[trip], tours.costs[trip]
    turned = tasks[:first] + tasks[first:end][::-1] + tasks[end:]
    new = tours.lookup.tables[vehicle].price(0 if tours.is_underway(trip) else 1, turned)
    change = (new.metres - old.metres) * prices.per_metre[vehicle]
    change += (new.minutes - old.minutes) * prices.per_minute[vehicle]
    change += (new.battery_wh - old.battery_wh) * prices.per_battery_wh
    return change < 0 and min(new.room_m, new.room_charge) >= 0


def cross_tails(tours: Tours, centre: int, prices: Prices, rng: Random) -> int:
    """2-opt*: cuts the centre's trip and a nearby one, and joins the halves crosswise in one of the cheapest ways.

    Returns a task beside a new joint, or -1 when nothing could be done. Batteries are left to the caller's test.
    """
    lookup, trip_of = tours.lookup, tours.trip_of
    one = trip_of[centre]
    other = next((trip_of[task] for task in lookup.neighbours[centre] if trip_of[task] not in (one, -1)), -1)
    if one < 0 or other < 0:
        return -1
    vehicles = [lookup.problem.vehicles[tours.owner[trip]] for trip in (one, other)]
    if tours.start[one] != tours.start[other] or vehicles[0].matrix != vehicles[1].matrix or tours.is_underway(one):
        return -1
    problem, home, tables = lookup.problem, vehicles[0].home, [lookup.tables[tours.owner[t]] for t in (one, other)]
    matrix = tables[0].metres.array
    orders = [tours.tasks[one], tours.tasks[other][:: rng.choice((1, -1))]]
    nodes = [np.array([home, *order, home]) for order in orders]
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
        added_min += head[2][:, None] + (tail[2] - head[2, -1])
        own = length_m * prices.per_metre[vehicle] + added_min * prices.per_minute[vehicle]
        if prices.per_minute_over:
            own += prices.per_minute_over * np.maximum(added_min + (tours.minutes[vehicle] - prices.target_min), 0)
        own[(length_m > tables[side].range_m(1)) | (head[1][:, None] + tail[1] > routed.payload_kg)] = math.inf
        cost += own.T if side else own
    cost[0, 0] = cost[-1, -1] = math.inf  # these change nothing
    for _ in range(1 + int(rng.random() ** 2 * 8)):
        cut, other_cut = divmod(int(cost.argmin()), cost.shape[1])
        if cost[cut, other_cut] == math.inf:
            return -1
        cost[cut, other_cut] = math.inf
    joined = [orders[0][:cut] + orders[1][other_cut:], orders[1][:other_cut] + orders[0][cut:]]
    if not all(routed.allowed[tasks].all() for routed, tasks in zip(vehicles, joined)):
        return -1
    tours.empty(one)
    tours.empty(other)
    for trip, tasks in zip((one, other), joined):
        tours.refill(trip, tasks)
        tours.close_if_empty(trip)
    return orders[0][min(cut, len(orders[0]) - 1)]


def _joined(table: np.ndarray, heads: np.ndarray, tails: np.ndarray) -> np.ndarray:
    """The cost of each head of one path, joined to each tail of another."""
    head_legs, tail_legs = table[heads[:-1], heads[1:]], table[tails[:-1], tails[1:]]
    before, after = head_legs.cumsum() - head_legs, tail_legs.sum() - tail_legs.cumsum()
    return before[:, None] + table[heads[:-1, None], tails[1:]] + after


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
        routed, tasks = lookup.problem.vehicles[vehicle], tours.tasks[old]
        load_kg = sum(map(lookup.demand_kg.__getitem__, tasks))
        if load_kg > routed.payload_kg or max(map(lookup.fees[vehicle].__getitem__, tasks)) == BARRED:
            return False
    cargoes = []
    for old, vehicle in deals:
        cargoes.append((vehicle, tours.empty(old)))
        tours.close_if_empty(old)
    for vehicle, tasks in cargoes:
        earliest = int(lookup.problem.vehicles[vehicle].underway is not None)
        new = tours.open(vehicle, rng.randint(earliest, len(tours.days[vehicle])))
        tours.refill(new, tasks[:: rng.choice((1, -1))])
    return min(tours.room_m) >= 0
