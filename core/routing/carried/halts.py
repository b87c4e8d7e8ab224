"""The ways to add a visit that choose a site: at a halt that may move for it, at a new halt, or on a new ride."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from .agenda import Agenda
from .offers import Offer, free_min_in, halt_at, personal_cost, positions_for, with_step, with_stop
from .parking import Gap, Parking
from .runs import Halt, Sortie


def gap_of(agenda: Agenda, index: int, place: int, replaced: int) -> tuple[Gap, float]:
    """The leg before a step, or with `replaced` = 1 a halt and both its legs. Also the minutes that it takes now."""
    trip, tables = agenda.trips[index], agenda.maker.tables
    own, reached_min = trip.own, trip.timing.reached_min
    tail, head, metres, leg_min = own.legs[place]
    if replaced:
        head, metres = own.legs[place + 1][1], metres + own.legs[place + 1][2]
    leave_min = reached_min[place] - leg_min
    minutes = reached_min[place + replaced] - leave_min
    free_min = minutes + agenda.target_min - agenda.ends_min[index] - agenda.rests_min[index]
    weight = 0.0
    if agenda.maker.prices.per_arrival_min:
        weight = agenda.weights_after[index] + sum([tables.weight[one] for one in own.visits[place:] if one >= 0])
        weight += sum([flight[3].weight for flight in trip.flights if flight[0] >= place + replaced])
    loading_min = {}
    for (halt_place, _, drone, path), launch_min in zip(trip.flights, trip.timing.launch_min):
        if halt_place < place and (left_min := launch_min + path.minutes + path.kind.reload_min - leave_min) > 0:
            loading_min[drone] = left_min
    leave_min += agenda.starts_min[index]
    return Gap(own.kind, tail, head, own.room_m + metres, leave_min, free_min, weight, loading_min), minutes


def _drones_for(agenda: Agenda, index: int, visit: int, rng: Random) -> list[tuple[int, float]]:
    """The riders that could fly one more sortie, and of each kind the best that could join, with what joining costs."""
    trip, tables, prices = agenda.trips[index], agenda.maker.tables, agenda.maker.prices
    able = [
        drone
        for drone in (trip.riders if trip.is_begun else tables.guests[trip.vehicle])
        if agenda.spare[drone] > 0 and tables.kinds[drone].allowed[visit]
    ]
    found = [(drone, 0.0) for drone in able if drone in trip.riders]
    if trip.is_begun or len(trip.riders) >= tables.rides.seats[trip.vehicle]:
        return found
    joining: dict[object, tuple[float, float, int]] = {}
    start_min, end_min, rest_min = agenda.starts_min[index], agenda.ends_min[index], agenda.rests_min[index]
    for drone in able:
        if drone in trip.riders:
            continue
        cost = 0.0
        if agenda.days[drone] or tables.ready_min[drone]:
            slot = agenda.slot((drone,), index)
            wait_min = max(slot.start_min - start_min, 0.0)
            last_min = end_min + wait_min + max(rest_min, slot.rest_min)
            cost = prices.per_min_over * max(last_min - max(agenda.target_min, slot.was_min, end_min + rest_min), 0.0)
            held_up = wait_min * trip.weight + slot.weight * max(end_min + wait_min - slot.next_min, 0.0)
            cost += prices.per_arrival_min * held_up
        entry = cost + personal_cost(agenda, visit, drone), rng.random(), drone
        joining[tables.kinds[drone]] = min(entry, joining.get(tables.kinds[drone], entry))
    return found + [(drone, cost) for cost, _, drone in joining.values()]


def at_halts(agenda: Agenda, parking: Parking, visit: int, rng: Random, count: int) -> Iterator[Offer]:
    """At the `count` nearest halts that have room."""
    tables = agenda.maker.tables
    apart_m, demand_kg = tables.apart_m[visit], tables.demand_kg[visit]
    near = sorted(
        (min([apart_m[one] for one in path.visits]), index, place)
        for index, trip in enumerate(agenda.trips)
        if trip.room_kg >= demand_kg
        for place, _, _, path in trip.flights
    )
    for index, place in dict.fromkeys(one[1:] for one in near):
        trip = agenda.trips[index]
        sorties = halt_at(trip, place).sorties
        options = [
            ((*sorties, Sortie(drone, (visit,))), cost + personal_cost(agenda, visit, drone))
            for drone, cost in _drones_for(agenda, index, visit, rng)
        ]
        longer = []
        for halt_place, turn, drone, path in trip.flights:
            if halt_place == place and path.room_kg >= demand_kg and path.kind.allowed[visit]:
                rows = path.kind.metres.rows
                more_m, stop = min(
                    (rows[a][visit] + rows[visit][b] - m, at) for at, (a, b, m, _) in enumerate(path.legs)
                )
                longer.append((more_m - path.room_m / 2, turn, stop, drone))
        for _, turn, stop, drone in sorted(longer)[:2]:
            options.append((with_stop(sorties, turn, stop, visit), personal_cost(agenda, visit, drone)))
        if not options:
            continue
        gap, _ = gap_of(agenda, index, place, 1)
        before = parking.best_site(gap, sorties)
        for changed, cost in options:
            if before and (found := parking.best_site(gap, changed)):
                arguments = trip.run.steps, place, Halt(found[0], changed), 1
                yield Offer(cost + found[1] - before[1], index, trip.vehicle, False, with_step, arguments)
        count -= 1
        if not count:
            return


def at_new_halt(agenda: Agenda, parking: Parking, visit: int, rng: Random, count: int) -> Iterator[Offer]:
    """On the `count` legs of carriers that pass nearest."""
    tables, prices = agenda.maker.tables, agenda.maker.prices
    near, drones = [], {}
    for index, trip in enumerate(agenda.trips):
        may_carry = trip.riders or (tables.guests[trip.vehicle] and not trip.is_begun)
        if may_carry and trip.room_kg >= tables.demand_kg[visit]:
            drones[index] = _drones_for(agenda, index, visit, rng)
            if drones[index]:
                apart_m = [tables.apart_m[node][visit] for node in trip.own.nodes]
                for place, _, _, path in trip.flights:
                    apart_m[place + 1] = tables.apart_m[path.nodes[0]][visit]
                for place, leg in enumerate(trip.own.legs):
                    near.append(((apart_m[place] + apart_m[place + 1] - leg[2]) * (1 + rng.random()), index, place))
    for _, index, place in sorted(near)[:count]:
        trip = agenda.trips[index]
        gap, minutes = gap_of(agenda, index, place, 0)
        before = (prices.per_m + prices.per_wh * gap.kind.wh_per_m) * trip.own.legs[place][2]
        before += (prices.per_min + prices.per_arrival_min * gap.weight_after) * minutes
        before += prices.per_min_over * max(minutes - gap.free_min, 0.0)
        for drone, cost in drones[index]:
            sorties = (Sortie(drone, (visit,)),)
            if found := parking.best_site(gap, sorties):
                cost += personal_cost(agenda, visit, drone) + found[1] - before
                yield Offer(
                    cost, index, trip.vehicle, False, with_step, (trip.run.steps, place, Halt(found[0], sorties))
                )


def on_new_ride(agenda: Agenda, parking: Parking, visit: int, rng: Random) -> Iterator[Offer]:
    """For each kind of carrier and of drone, with one of those that are free first."""
    tables = agenda.maker.tables
    hosts = [
        host
        for host in tables.vehicles
        if tables.guests[host] and agenda.spare[host] > 0
        if tables.kinds[host].usual.payload_kg >= tables.demand_kg[visit]
    ]
    for host in _earliest(agenda, hosts, rng):
        kind = tables.kinds[host]
        able = [
            drone for drone in tables.guests[host] if agenda.spare[drone] > 0 and tables.kinds[drone].allowed[visit]
        ]
        for drone in _earliest(agenda, able, rng):
            sorties = (Sortie(drone, (visit,)),)
            for index in positions_for(agenda, rng.choice((host, drone)), rng):
                slot = agenda.slot((host, drone), index, host)
                free_min = free_min_in(agenda, slot)
                gap = Gap(kind, kind.home, kind.home, kind.usual.range_m, slot.start_min, free_min, slot.weight, {})
                if found := parking.best_site(gap, sorties):
                    cost = found[1] + personal_cost(agenda, visit, drone)
                    yield Offer(cost, index, host, True, with_step, ((), 0, Halt(found[0], sorties)))


def _earliest(agenda: Agenda, vehicles: list[int], rng: Random) -> list[int]:
    tables = agenda.maker.tables
    best: dict[tuple, tuple[float, float, int]] = {}
    for vehicle in vehicles:
        day, key = agenda.days[vehicle], (tables.kinds[vehicle], tables.rides.seats[vehicle], *tables.guests[vehicle])
        entry = agenda.ends_min[day[-1]] if day else 0.0, rng.random(), vehicle
        best[key] = min(entry, best.get(key, entry))
    return [entry[2] for entry in best.values()]
