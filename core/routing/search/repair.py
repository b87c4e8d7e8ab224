"""Making any assignment of tasks to vehicles into trips that keep to range, payload and needs."""

from __future__ import annotations

from collections.abc import Sequence

from ..problem import LOAD_SLACK_KG
from .lookup import BARRED, Lookup


def split_into_trips(lookup: Lookup, vehicle: int, sequences: Sequence[Sequence[int]]) -> list[list[int]]:
    """Keeps the order. A new trip starts with each sequence and wherever the next task does not fit.

    A task that fits no trip is left out.
    """
    routed, metres, fees = lookup.problem.vehicles[vehicle], lookup.metres[vehicle], lookup.fees[vehicle]
    home, demand_kg = routed.home, lookup.demand_kg
    trips: list[list[int]] = [[]] if routed.underway else []
    last, room_m, room_kg = routed.trip_limits(0)
    for number, sequence in enumerate(sequences):
        may_join = bool(trips) and number == 0
        for task in sequence:
            if fees[task] == BARRED:
                continue
            row, load_kg = metres[task], demand_kg[task] - LOAD_SLACK_KG
            if not (may_join and row[last] + row[home] <= room_m and load_kg <= room_kg):
                if len(trips) == routed.max_trips or 2 * row[home] > routed.range_m or load_kg > routed.payload_kg:
                    continue
                trips.append([])
                last, room_m, room_kg, may_join = home, routed.range_m, routed.payload_kg, True
            trips[-1].append(task)
            last, room_m, room_kg = task, room_m - row[last], room_kg - demand_kg[task]
    return trips
