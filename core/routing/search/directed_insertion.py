"""The places where a visit fits, and their prices, when direction and load matter."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from random import Random

from ..problem import CHARGE_SLACK
from .insertion import BLINK_CHANCE, LONG_TRIP, NEAR, NEARBY_CHANCE, trips_to_try
from .lookup import BARRED
from .prices import Prices
from .tours import Tours

# Cost without timing, vehicle, trip (-1: a new one), gap, detour in metres and delay in minutes.
Offer = tuple[float, int, int, int, float, float]


def insert_all_directed(
    tours: Tours, visits: list[int], prices: Prices, rng: Random, new_trip_share: float = 1.0
) -> None:
    """As `insertion.insert_all`."""
    lookup, random, trip_of, room_kg = tours.lookup, rng.random, tours.trip_of, tours.room_kg
    nearby_only = random() < NEARBY_CHANCE
    for visit in visits:
        near, demand_kg = lookup.neighbours[visit][:NEAR], lookup.demand_kg[visit]
        trips = nearby_only and [
            trip for trip in {trip_of[other] for other in near} if trip >= 0 and room_kg[trip] >= demand_kg
        ]
        offers = offers_in_trips(tours, visit, trips, prices, near) if trips else []
        offers = offers or offers_in_trips(tours, visit, trips_to_try(tours, visit), prices, near)
        offers += offers_of_new_trips(tours, visit, prices, new_trip_share, 1)
        if not offers:
            tours.absent = [*tours.absent, visit]
            continue
        if len(offers) > 1 and random() < 3 * BLINK_CHANCE:
            offers.remove(min(offers))
        _, vehicle, trip, gap, detour_m, _ = min(offers)
        if trip < 0:
            trip, new_trip_share = tours.open(vehicle), 1.0
        tours.insert(visit, trip, tours.costs[trip].path[gap], detour_m)


def offers_in_trips(
    tours: Tours, visit: int, trips: Iterable[int], prices: Prices, near: Sequence[int] = ()
) -> list[Offer]:
    """With `near`, a long trip is tried only at its ends and beside those visits."""
    lookup, offers = tours.lookup, []
    service_min, demand_kg, per_minute_over = lookup.service_min[visit], lookup.demand_kg[visit], prices.per_minute_over
    for trip in trips:
        vehicle = tours.owner[trip]
        fee = lookup.fees[vehicle][visit]
        if fee == BARRED:
            continue
        tables = lookup.tables[vehicle]
        path, _, _, _, room_m, room_charge, draws, aloft_min = tours.costs[trip]
        gaps: Iterable[int] = range(len(path) - 1)
        if near and len(path) > LONG_TRIP + 2:
            places = [path.index(other) for other in near if tours.trip_of[other] == trip]
            gaps = {0, len(path) - 2, *places, *[place - 1 for place in places]}
        battery, aloft, charge = tables.battery, tables.aloft, 0.0
        if battery:
            hover_min, heavier = tables.hover_min[visit], battery.per_min_kg * demand_kg
            loaded = path[0] != path[-1]
        metres, times = lookup.metres[vehicle], lookup.times[vehicle]
        from_visit_m, from_visit, time_unit = metres[visit], times[visit], tables.time_unit
        per_metre, per_minute = prices.per_metre[vehicle], prices.per_minute[vehicle]
        fee, spare_min = fee * prices.per_fee, prices.target_min - tours.minutes[vehicle]
        for gap in gaps:
            previous, following = path[gap], path[gap + 1]
            if battery:
                clock_min, draw = draws[gap]
                there_min = aloft[previous][visit] + hover_min
                longer_min = there_min + aloft[visit][following] - aloft[previous][following]
                # A fresh trip carries the load as far as the stop. One under way is spared it from there on.
                charge = longer_min * draw + heavier * (clock_min + there_min)
                if loaded:
                    charge -= heavier * (aloft_min + longer_min)
                if charge > room_charge + CHARGE_SLACK / 2:
                    continue
            detour_m = metres[previous][visit] + from_visit_m[following] - metres[previous][following]
            if detour_m > room_m + 1e-9:
                continue
            delay_min = (times[previous][visit] + from_visit[following] - times[previous][following]) * time_unit
            delay_min += service_min
            cost = detour_m * per_metre + delay_min * per_minute + fee
            if battery:
                cost += charge * battery.wh * prices.per_battery_wh
            if delay_min > spare_min:
                cost += per_minute_over * (delay_min - spare_min if spare_min > 0 else delay_min)
            offers.append((cost, vehicle, trip, gap, detour_m, delay_min))
    return offers


def offers_of_new_trips(tours: Tours, visit: int, prices: Prices, share: float, twins_tried: int) -> list[Offer]:
    """A trip for the visit alone, by those of each group of like vehicles that are free soonest."""
    lookup, minutes, days, offers = tours.lookup, tours.minutes, tours.days, []
    for group, solo_m in lookup.solo[visit]:
        first = group[0]
        solo_min, solo_wh = lookup.solo_costs[first][visit]
        delay_min = solo_min + lookup.service_min[visit] + lookup.reload_min[first]
        free = [twin for twin in group if len(days[twin]) < lookup.max_trips[first]]
        for vehicle in sorted(free, key=minutes.__getitem__)[:twins_tried]:
            cost = solo_m * prices.per_metre[vehicle] + delay_min * prices.per_minute[vehicle]
            cost = (cost + solo_wh * prices.per_battery_wh) * share + lookup.fees[vehicle][visit] * prices.per_fee
            over_min = minutes[vehicle] + delay_min - prices.target_min
            if over_min > 0:
                cost += prices.per_minute_over * (over_min if over_min < delay_min else delay_min)
            offers.append((cost, vehicle, -1, 0, solo_m, delay_min))
    return offers
