"""A guess at the cost of a carrier's halt, at every launch site at once."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..problem import Halt, Sortie
from .evaluator import Evaluator
from .outlook import Slot, outlook_of
from .rank import Prices
from .solution import Solution
from .trip import RoutedTrip
from .units import Table, Unit

_FAR = 1e12  # stands for inf, which a price of 0 would turn into nan
_KEPT_NUMBERS = 1_500_000


class Stretch(NamedTuple):
    """The part of a carrier's trip that a halt is to fill."""

    unit: Unit
    tail: int
    head: int
    room_m: float
    leave_min: float  # from `tail`
    free_min: float  # how long it may take before a vehicle is back after the target
    weight_after: float
    metres: float = 0.0  # as it is now
    minutes: float = 0.0
    loaded_min: Mapping[int, float] = {}  # by drone, for those that have flown at an earlier halt

    @classmethod
    def of_trip(cls, solution: Solution, trip: RoutedTrip, place: int, replaced: int, prices: Prices) -> Stretch:
        """The leg before a step, or with `replaced` = 1 a halt and both its legs."""
        day = solution.day(trip.unit.team)
        legs_m = trip.unit.type.metres.rows
        index = day.trips.index(trip)
        outlook = outlook_of(day)
        from_min, leave_min, reach_min, served_weight = outlook.legs(index)
        nodes = trip.nodes[place : place + replaced + 2]
        end = place + replaced
        metres = sum(legs_m[a][b] for a, b in zip(nodes, nodes[1:]))
        minutes = reach_min[end] - leave_min[place]
        weight = trip.weight - served_weight[end] + outlook.after[index][2]
        free_min = minutes + outlook.free_min(index, prices.target_min)
        flown = zip(trip.sorties, day.dispatcher.launches[trip].sorties) if day.dispatcher and trip.sorties else ()
        loaded_min = {one.unit.vehicle: times[1] + one.unit.type.reload_min for (at, one), times in flown if at < place}
        ends = trip.unit, nodes[0], nodes[-1], trip.room_m + metres, from_min + leave_min[place]
        return cls(*ends, free_min, weight, metres, minutes, loaded_min)

    @classmethod
    def of_slot(cls, unit: Unit, slot: Slot, prices: Prices) -> Stretch:
        """A whole new trip."""
        home, _, range_m, *_ = unit.type.limits
        _, start_min, _, (rest_min, _, weight, _) = slot
        return cls(unit, home, home, range_m, start_min, prices.target_min - start_min - rest_min, weight)

    def cost(self, metres: np.ndarray | float, minutes: np.ndarray | float, prices: Prices) -> np.ndarray:
        per_minute = prices.per_minute[self.unit.team] + prices.per_arrival_minute * self.weight_after
        cost = prices.per_metre_of(self.unit.type) * metres + per_minute * minutes
        return cost + prices.per_minute_over * np.maximum(minutes - self.free_min, 0.0)


class _Flight(NamedTuple):
    """A sortie from each site."""

    metres: np.ndarray
    energy_wh: np.ndarray
    minutes: np.ndarray  # about _FAR where it does not fit
    out_min: np.ndarray  # to its first visit
    sample: RoutedTrip  # the same visits, from the first of them


class SiteScreen:
    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        kept = _KEPT_NUMBERS // (len(evaluator.units[0].site_nodes) + 50)
        self._flight = lru_cache(kept)(self._flown)
        self._legs = lru_cache(kept)(self._legs_with_sites)
        self._tables = {id(t): t for own in evaluator.types for t in (own.metres, own.times, own.aloft)}

    def best_site(self, stretch: Stretch, sorties: tuple[Sortie, ...], prices: Prices) -> tuple[int, float] | None:
        """With what the whole stretch costs when the halt is there."""
        unit, own = stretch.unit, stretch.unit.type
        drive_m = self._to(own.metres, unit, stretch.tail) + self._from(own.metres, unit, stretch.head)
        there_min = self._to(own.times, unit, stretch.tail) * own.time_unit_min
        cost = np.zeros(len(drive_m))
        landed_min = dict[int, np.ndarray]()
        for drone, visits in sorties:
            drone_type = self._evaluator.units[drone].type
            if (flight := self._flight(drone_type.units[0], visits)) is None:
                return None
            launch_min = landed_min[drone] + drone_type.reload_min if drone in landed_min else 0.0
            if drone not in landed_min and drone in stretch.loaded_min:
                launch_min = np.maximum(stretch.loaded_min[drone] - stretch.leave_min - there_min, 0.0)
            landed_min[drone] = launch_min + flight.minutes
            cost += prices.per_metre * flight.metres + prices.per_wh * flight.energy_wh
            if drone_type.minds_arrivals:
                first_min = stretch.leave_min + there_min + launch_min + flight.out_min
                sample = flight.sample
                cost += prices.per_arrival_minute * (sample.weight * first_min + sample.weighted_min)
                if sample.due_min < math.inf:
                    per_minute = prices.per_late_minute * sample.weight / len(visits)
                    cost += per_minute * np.maximum(first_min - sample.due_min, 0.0)
        minutes = there_min + np.maximum.reduce(list(landed_min.values()))
        minutes += self._from(own.times, unit, stretch.head) * own.time_unit_min
        cost += stretch.cost(drive_m, minutes, prices)
        cost[(drive_m > stretch.room_m) | (minutes > _FAR / 1e4)] = math.inf
        site = int(cost.argmin())
        return (site, float(cost[site])) if cost[site] < math.inf else None

    def straight_m(self, trip: RoutedTrip, visit: int) -> list[float]:
        """About how far each node of a carrier's trip is from a visit, by air or on the ground."""
        drone = (trip.riders or trip.unit.guests)[0]
        air_nodes = [
            drone.type.limits.start,
            *(drone.site_nodes[s.site] if isinstance(s, Halt) else s for s in trip.steps),
        ]
        by_air, on_ground = drone.type.metres.columns[visit], trip.unit.type.metres.columns[visit]
        return [min(by_air[air], on_ground[node], _FAR) for air, node in zip([*air_nodes, air_nodes[0]], trip.nodes)]

    def sites_near(self, unit: Unit, site: int, count: int) -> list[int]:
        return self._to(unit.type.metres, unit, unit.site_nodes[site]).argsort(kind="stable")[:count].tolist()

    def _to(self, table: Table, unit: Unit, node: int) -> np.ndarray:
        """From a node to each site."""
        return self._legs(id(table), unit, node, True)

    def _from(self, table: Table, unit: Unit, node: int) -> np.ndarray:
        return self._legs(id(table), unit, node, False)

    def _legs_with_sites(self, table: int, unit: Unit, node: int, is_towards: bool) -> np.ndarray:
        array = self._tables[table].array
        return np.minimum(array[node, unit.site_nodes] if is_towards else array[unit.site_nodes, node], _FAR)

    def _flown(self, drone: Unit, visits: tuple[int, ...]) -> _Flight | None:
        """The legs from and to the site are added to a trip that has none."""
        own = drone.type
        first = visits[0]
        last = visits[-1]
        inner = RoutedTrip(drone, own.limits._replace(start=first, end=last), visits)
        if not inner.fits:
            return None
        outer_m = self._from(own.metres, drone, first) + self._to(own.metres, drone, last)
        out_min = self._from(own.times, drone, first) * own.time_unit_min
        minutes = out_min + inner.minutes + self._to(own.times, drone, last) * own.time_unit_min
        is_unfit = outer_m > inner.room_m
        energy_wh = outer_m * own.wh_per_m
        if own.battery:
            up_min = self._from(own.aloft, drone, first)
            load_kg = own.limits.payload_kg - inner.room_kg
            charge = own.battery.used(up_min + self._to(own.aloft, drone, last), load_kg * up_min)
            is_unfit |= charge > inner.room_charge
            energy_wh = charge * own.battery.wh
        minutes[is_unfit] = _FAR
        return _Flight(inner.metres + outer_m, inner.energy_wh + energy_wh, minutes, out_min, inner)
