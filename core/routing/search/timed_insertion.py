"""Putting visits back where they cost least, counting the delay to every later stop of the vehicle."""

from __future__ import annotations

import math
from random import Random

from .directed_insertion import Offer, offers_in_trips, offers_of_new_trips
from .insertion import BLINK_CHANCE, trips_to_try
from .lookup import BARRED
from .prices import Prices
from .timeline import timeline
from .tours import Tours

TWINS_TRIED = 3


def insert_all_timed(tours: Tours, visits: list[int], prices: Prices, rng: Random, new_trip_share: float = 1.0) -> None:
    """As `insertion.insert_all`; a new trip may also go anywhere in the day."""
    lookup, random = tours.lookup, rng.random
    per_late, per_arrival = prices.per_late_minute, prices.per_arrival_minute
    for visit in visits:
        weight, deadline_min = lookup.weight[visit], lookup.deadline_min[visit]
        if lookup.directed:
            offers = offers_in_trips(tours, visit, trips_to_try(tours, visit), prices)
            offers += offers_of_new_trips(tours, visit, prices, new_trip_share, TWINS_TRIED)
        else:
            offers = _symmetric_offers(tours, visit, prices, new_trip_share)
        offers.sort()
        best_cost, best = math.inf, None
        for plain_cost, vehicle, trip, gap, detour_m, delay_min in offers:
            if plain_cost >= best_cost:
                break  # timing only adds to the cost
            line = timeline(tours, vehicle)
            gaps = [(gap, line.gaps[trip][gap])] if trip >= 0 else _gaps_between_trips(tours, vehicle)
            for place, (previous, _, leave_min, served, passed) in gaps:
                arrive_min = leave_min + lookup.times[vehicle][previous][visit] * lookup.tables[vehicle].time_unit
                cost = plain_cost + per_arrival * (weight * arrive_min + delay_min * (line.weight - served))
                if arrive_min > deadline_min:
                    cost += per_late * weight * (arrive_min - deadline_min)
                if cost < best_cost:
                    cost += per_late * line.lateness_of_delay(passed, delay_min)
                    if cost < best_cost and (best is None or random() > BLINK_CHANCE):
                        best_cost, best = cost, (vehicle, trip, place, previous, detour_m)
        if best is None:
            tours.absent = [*tours.absent, visit]
            continue
        vehicle, trip, place, previous, detour_m = best
        if trip < 0:
            trip, new_trip_share = tours.open(vehicle, place), 1.0
        tours.insert(visit, trip, previous, detour_m)


def _symmetric_offers(tours: Tours, visit: int, prices: Prices, new_trip_share: float) -> list[Offer]:
    lookup, minutes, service_min = tours.lookup, tours.minutes, tours.lookup.service_min[visit]
    offers: list[Offer] = []
    for trip in trips_to_try(tours, visit):
        vehicle = tours.owner[trip]
        if lookup.fees[vehicle][visit] == BARRED:
            continue
        metres, pace, room_m = lookup.metres[vehicle], lookup.pace[vehicle], tours.room_m[trip] + 1e-9
        row, previous = metres[visit], tours.start[trip]
        per_metre, fee = prices.per_metre[vehicle], lookup.fees[vehicle][visit] * prices.per_fee
        free_min = max(prices.target_min - minutes[vehicle], 0.0)
        for gap, node in enumerate((*tours.visits[trip], lookup.home[vehicle])):
            detour_m = row[previous] + row[node] - metres[previous][node]
            previous = node
            if detour_m <= room_m:
                delay_min = detour_m * pace + service_min
                cost = detour_m * per_metre + delay_min * prices.per_minute[vehicle] + fee
                if delay_min > free_min:
                    cost += prices.per_minute_over * (delay_min - free_min)
                offers.append((cost, vehicle, trip, gap, detour_m, delay_min))
    for group, solo_m in lookup.solo[visit]:
        free = [twin for twin in group if len(tours.days[twin]) < lookup.max_trips[twin]]
        for vehicle in sorted(free, key=minutes.__getitem__)[:TWINS_TRIED]:
            delay_min = solo_m * lookup.pace[vehicle] + service_min + lookup.reload_min[vehicle]
            cost = (solo_m * prices.per_metre[vehicle] + delay_min * prices.per_minute[vehicle]) * new_trip_share
            over_min = min(minutes[vehicle] + delay_min - prices.target_min, delay_min)
            cost += prices.per_minute_over * max(over_min, 0.0) + lookup.fees[vehicle][visit] * prices.per_fee
            offers.append((cost, vehicle, -1, 0, solo_m, delay_min))
    return offers


def _gaps_between_trips(tours: Tours, vehicle: int) -> list[tuple[int, tuple[int, int, float, float, int]]]:
    """Each place in the day for a new trip, the latest first, with the gap that would start it."""
    lookup, line, day = tours.lookup, timeline(tours, vehicle), tours.days[vehicle]
    home, free_at_min = lookup.home[vehicle], tours.minutes[vehicle] + lookup.reload_min[vehicle]
    gaps = [(place, line.gaps[trip][0]) for place, trip in enumerate(day) if tours.start[trip] == home]
    gaps.append((len(day), (home, home, free_at_min, line.weight, len(line.deadlines))))
    return gaps[::-1]
