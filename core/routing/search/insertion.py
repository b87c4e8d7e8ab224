"""Putting visits back where they cost least, when the minute of arrival does not matter."""

from __future__ import annotations

import math
from collections.abc import Iterable
from operator import lt
from random import Random

from .lookup import BARRED
from .prices import Prices
from .tours import Tours

BLINK_CHANCE = 0.01  # of overlooking a good place, which keeps greedy insertion from repeating itself
LONG_TRIP = 16  # a longer trip is tried only at its ends and beside the visit's neighbours
NEAR = 14
NEARBY_CHANCE = 0.8  # of trying only the trips of those neighbours, if any has room
ALL_TRIPS_UP_TO = 64


def trips_to_try(tours: Tours, visit: int) -> Iterable[int]:
    """Trips with room for the visit's load: all of them in a small plan, else those that pass nearby."""
    room_kg, demand_kg = tours.room_kg, tours.lookup.demand_kg[visit]
    if len(room_kg) <= ALL_TRIPS_UP_TO:
        return [trip for trip, room in enumerate(room_kg) if room >= demand_kg]
    near = set(map(tours.trip_of.__getitem__, tours.lookup.neighbours[visit]))
    return [trip for trip in near if trip >= 0 and room_kg[trip] >= demand_kg]


def insert_all(tours: Tours, visits: list[int], prices: Prices, rng: Random, new_trip_share: float = 1.0) -> None:
    """Visits that fit nowhere become absent. A `new_trip_share` below 1 favours new trips, whose cost others share."""
    lookup, random = tours.lookup, rng.random
    all_metres, paces, all_fees, homes = lookup.metres, lookup.pace, lookup.fees, lookup.home
    trip_visits, owner, start, room_m = tours.visits, tours.owner, tours.start, tours.room_m
    trip_of, before, after, minutes, days = tours.trip_of, tours.before, tours.after, tours.minutes, tours.days
    per_metre, per_minute, per_fee = prices.per_metre, prices.per_minute, prices.per_fee
    target_min, per_minute_over = prices.target_min, prices.per_minute_over
    room_kg, nearby_only = tours.room_kg, random() < NEARBY_CHANCE
    may_open = any(map(lt, map(len, days), lookup.max_trips))
    for visit in visits:
        service_min = lookup.service_min[visit]
        best_cost, best_trip, best_previous, best_detour_m = math.inf, -1, -1, 0.0
        near, demand_kg = lookup.neighbours[visit][:NEAR], lookup.demand_kg[visit]
        trips = nearby_only and [
            trip for trip in {trip_of[other] for other in near} if trip >= 0 and room_kg[trip] >= demand_kg
        ]
        for trip in trips or trips_to_try(tours, visit):
            vehicle = owner[trip]
            fee = all_fees[vehicle][visit]
            if fee == BARRED:
                continue
            metres, stops = all_metres[vehicle], trip_visits[trip]
            row, previous, chosen, least_m = metres[visit], start[trip], -1, room_m[trip] + 1e-9
            if len(stops) > LONG_TRIP:
                for other in near:
                    if trip_of[other] == trip:
                        other_row, node = metres[other], before[other]
                        detour_m = row[node] + row[other] - other_row[node]
                        if detour_m < least_m and random() > BLINK_CHANCE:
                            least_m, chosen = detour_m, node
                        node = after[other]
                        detour_m = row[node] + row[other] - other_row[node]
                        if detour_m < least_m and random() > BLINK_CHANCE:
                            least_m, chosen = detour_m, other
                detour_m = row[previous] + row[stops[0]] - metres[previous][stops[0]]
                if detour_m < least_m:
                    least_m, chosen = detour_m, previous
                previous = stops[-1]
            else:
                from_previous = row[previous]
                for node in stops:
                    to_node = row[node]
                    detour_m = from_previous + to_node - metres[previous][node]
                    if detour_m < least_m and random() > BLINK_CHANCE:
                        least_m, chosen = detour_m, previous
                    previous, from_previous = node, to_node
            node = homes[vehicle]
            detour_m = row[previous] + row[node] - metres[previous][node]
            if detour_m < least_m:
                least_m, chosen = detour_m, previous
            if chosen < 0:
                continue
            added_min = least_m * paces[vehicle] + service_min
            cost = least_m * per_metre[vehicle] + added_min * per_minute[vehicle] + fee * per_fee
            over_min = minutes[vehicle] + added_min - target_min
            if over_min > 0:
                cost += per_minute_over * (over_min if over_min < added_min else added_min)
            if cost < best_cost:
                best_cost, best_trip, best_previous, best_detour_m = cost, trip, chosen, least_m

        opener = -1
        for group, solo_m in lookup.solo[visit] if may_open else ():
            vehicle, soonest_min = group[0], math.inf
            cost, most_trips = solo_m * per_metre[vehicle] * new_trip_share, lookup.max_trips[vehicle]
            if cost >= best_cost:
                continue
            for twin in group:
                if minutes[twin] < soonest_min and len(days[twin]) < most_trips:
                    vehicle, soonest_min = twin, minutes[twin]
            if soonest_min == math.inf:
                continue
            added_min = solo_m * paces[vehicle] + service_min + lookup.reload_min[vehicle]
            cost += added_min * per_minute[vehicle] * new_trip_share + all_fees[vehicle][visit] * per_fee
            over_min = soonest_min + added_min - target_min
            if over_min > 0:
                cost += per_minute_over * (over_min if over_min < added_min else added_min)
            if cost < best_cost:
                best_cost, opener, best_detour_m = cost, vehicle, solo_m
        if opener >= 0:
            tours.insert(visit, tours.open(opener), homes[opener], best_detour_m)
            new_trip_share = 1.0
        elif best_trip >= 0:
            tours.insert(visit, best_trip, best_previous, best_detour_m)
        else:
            tours.absent = [*tours.absent, visit]
