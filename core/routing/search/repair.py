"""Making any assignment of visits to vehicles into trips that keep to range, battery, payload and needs."""

from __future__ import annotations

from collections.abc import Sequence

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG
from .lookup import BARRED, Lookup


def split_into_trips(lookup: Lookup, vehicle: int, sequences: Sequence[Sequence[int]]) -> list[list[int]]:
    """Keeps the order. A new trip starts with each sequence and wherever the next visit does not fit.

    A visit that fits no trip is left out.
    """
    if lookup.directed:
        return _split_directed(lookup, vehicle, sequences)
    routed, metres, fees = lookup.problem.vehicles[vehicle], lookup.metres[vehicle], lookup.fees[vehicle]
    home, demand_kg = routed.home, lookup.demand_kg
    trips: list[list[int]] = [[]] if routed.underway else []
    last, room_m, room_kg = routed.trip_limits(0)
    for number, sequence in enumerate(sequences):
        may_join = bool(trips) and number == 0
        for visit in sequence:
            if fees[visit] == BARRED:
                continue
            row, load_kg = metres[visit], demand_kg[visit] - LOAD_SLACK_KG
            if not (may_join and row[last] + row[home] <= room_m and load_kg <= room_kg):
                if len(trips) == routed.max_trips or 2 * row[home] > routed.range_m or load_kg > routed.payload_kg:
                    continue
                trips.append([])
                last, room_m, room_kg, may_join = home, routed.range_m, routed.payload_kg, True
            trips[-1].append(visit)
            last, room_m, room_kg = visit, room_m - row[last], room_kg - demand_kg[visit]
    return trips


def _split_directed(lookup: Lookup, vehicle: int, sequences: Sequence[Sequence[int]]) -> list[list[int]]:
    routed, fees = lookup.problem.vehicles[vehicle], lookup.fees[vehicle]
    trips: list[list[int]] = [[]] if routed.underway else []
    for number, sequence in enumerate(sequences):
        waiting, may_join = [visit for visit in sequence if fees[visit] != BARRED], bool(trips) and number == 0
        while waiting:
            count = 0
            if may_join:
                count = max(_most_that_fit(lookup, vehicle, len(trips) - 1, trips[-1] + waiting) - len(trips[-1]), 0)
            if not count and len(trips) < routed.max_trips:
                count = _most_that_fit(lookup, vehicle, len(trips), waiting)
                if count:
                    trips.append([])
                    may_join = True
            if count:
                trips[-1] += waiting[:count]
            del waiting[: count or 1]
    return trips


def _most_that_fit(lookup: Lookup, vehicle: int, trip_index: int, visits: list[int]) -> int:
    """How many of the first visits make a trip. More may fit where fewer do not: by a better way home, or lighter."""
    tables = lookup.tables[vehicle]
    routed, battery, metres, home = tables.routed, tables.battery, tables.metres.rows, tables.routed.home
    last, _, room_kg = routed.trip_limits(trip_index)
    room_m, usable, loaded = tables.range_m(trip_index), routed.usable_charge(trip_index), last != home
    most, clock_min, carried_kg_min = 0, 0.0, 0.0
    for count, visit in enumerate(visits, 1):
        room_m -= metres[last][visit]
        room_kg -= tables.demand_kg[visit]
        if room_m < 0 or room_kg < -LOAD_SLACK_KG:
            break
        charge = 0.0
        if battery:
            clock_min += tables.aloft[last][visit] + tables.hover_min[visit]
            carried_kg_min += tables.demand_kg[visit] * clock_min
            if battery.used(clock_min, carried_kg_min) > usable + CHARGE_SLACK:
                break
            aloft_min = clock_min + tables.aloft[visit][home]
            charge = battery.used(aloft_min, carried_kg_min + loaded * room_kg * aloft_min)
        if metres[visit][home] <= room_m and charge <= usable + CHARGE_SLACK / 2:
            most = count
        last = visit
    return most
