"""The places for a visit that need a launch site: at a halt that may move for it, at a new halt, or on a new ride."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from random import Random

from ..evaluate.offers import Offer
from ..evaluate.outlook import outlook_of
from ..evaluate.rank import Prices
from ..evaluate.sites import SiteScreen, Stretch
from ..evaluate.solution import Solution
from ..evaluate.trip import RoutedTrip
from ..evaluate.units import Unit
from ..problem import Halt, Sortie

_LONGER_SORTIES = 2


class SortieOffers:
    """For one visit in one solution."""

    def __init__(self, screen: SiteScreen, solution: Solution, visit: int, prices: Prices, rng: Random) -> None:
        self._screen = screen
        self._solution = solution
        self._visit = visit
        self._prices = prices
        self._rng = rng
        self._trips = [
            trip for trip in solution.trips() if trip.riders or trip.unit.guests and not trip.limits.is_begun
        ]
        self._trips = [trip for trip in self._trips if trip.has_room_for(solution.evaluator.bulk_kg[visit])]

    def at_halts(self, count: int) -> Iterator[Offer]:
        """At the nearest few."""
        visit = self._visit
        near = []
        for number, trip in enumerate(self._trips):
            for place, sortie in trip.sorties:
                apart_m = sortie.unit.type.metres.rows[visit]
                near.append((min([apart_m[other] for other in sortie.visits]), number, place))
        for number, place in list(dict.fromkeys(one[1:] for one in sorted(near)))[:count]:
            trip = self._trips[number]
            halt = trip.steps[place]
            assert isinstance(halt, Halt)  # nosec B101
            options = [((*halt.sorties, Sortie(drone.vehicle, (visit,))), cost) for drone, cost in self._drones(trip)]
            options += self._longer_sorties(trip, place, halt)
            stretch = Stretch.of_trip(self._solution, trip, place, 1, self._prices)
            before = options and self._screen.best_site(stretch, halt.sorties, self._prices)
            for sorties, cost in options:
                if before and (found := self._screen.best_site(stretch, sorties, self._prices)):
                    yield cost + found[1] - before[1], trip.unit, trip, place, Halt(found[0], sorties), 1

    def _longer_sorties(self, trip: RoutedTrip, place: int, halt: Halt) -> list[tuple[tuple[Sortie, ...], float]]:
        visit = self._visit
        found = []
        for turn, sortie in enumerate(one for halt_place, one in trip.sorties if halt_place == place):
            if sortie.may_take(visit):
                legs_m = sortie.unit.type.metres.rows
                legs = enumerate(zip(sortie.nodes, sortie.nodes[1:]))
                places = [(legs_m[a][visit] + legs_m[visit][b] - legs_m[a][b], at) for at, (a, b) in legs]
                is_any = sortie.unit.type.minds_arrivals and self._rng.random() < 0.5
                detour_m, stop = self._rng.choice(places) if is_any else min(places)
                longer = Sortie(sortie.unit.vehicle, (*sortie.visits[:stop], visit, *sortie.visits[stop:]))
                sorties = (*halt.sorties[:turn], longer, *halt.sorties[turn + 1 :])
                found.append((detour_m + sortie.metres / 2, sorties, self._penalty(sortie.unit)))
        return [(sorties, cost) for _, sorties, cost in sorted(found)[:_LONGER_SORTIES]]

    def at_new_halts(self, count: int) -> Iterator[Offer]:
        """On the few legs of carriers that pass nearest."""
        visit = self._visit
        near = []
        drones = [self._drones(trip) for trip in self._trips]
        for number, trip in enumerate(self._trips):
            if drones[number]:
                apart_m = self._screen.straight_m(trip, visit)
                legs_m = trip.unit.type.metres.rows
                for place, (tail, head) in enumerate(zip(trip.nodes, trip.nodes[1:])):
                    detour_m = apart_m[place] + apart_m[place + 1] - legs_m[tail][head]
                    near.append((detour_m * (1 + self._rng.random()), number, place))
        for _, number, place in sorted(near)[:count]:
            trip = self._trips[number]
            stretch = Stretch.of_trip(self._solution, trip, place, 0, self._prices)
            before = float(stretch.cost(stretch.metres, stretch.minutes, self._prices))
            for drone, cost in drones[number]:
                sorties = (Sortie(drone.vehicle, (visit,)),)
                if found := self._screen.best_site(stretch, sorties, self._prices):
                    yield cost + found[1] - before, trip.unit, trip, place, Halt(found[0], sorties), 0

    def on_new_rides(self) -> Iterator[Offer]:
        """For each type of carrier and of drone, with one of those that are free first."""
        solution, rng = self._solution, self._rng
        hosts = [unit for unit in solution.evaluator.units if unit.guests and solution.has_spare_trip(unit)]
        for host in self._first_free(hosts):
            outlook = outlook_of(solution.day(host.team))
            for drone in self._first_free(self._able(host.guests)):
                sorties = (Sortie(drone.vehicle, (self._visit,)),)
                slots = outlook.slots(rng.choice((host, drone)))
                for index in dict.fromkeys((slots[0][0], rng.choice(slots)[0])):
                    stretch = Stretch.of_slot(host, outlook.slot([host, drone], index), self._prices)
                    if found := self._screen.best_site(stretch, sorties, self._prices):
                        yield found[1] + self._penalty(drone), host, None, index, Halt(found[0], sorties), 0

    def _drones(self, trip: RoutedTrip) -> list[tuple[Unit, float]]:
        """The riders that could fly one more sortie, and of each type the best that could join, with its cost."""
        found = [(drone, self._penalty(drone)) for drone in self._able(trip.riders)]
        if not trip.has_room_for_a_drone:
            return found
        day = self._solution.day(trip.unit.team)
        prices = self._prices
        index = day.trips.index(trip)
        outlook = outlook_of(day)
        start_min, end_min, *_ = day.times[index]
        joining: dict[object, tuple[float, float, int]] = {}
        for drone in (one for one in self._able(trip.unit.guests) if one not in trip.riders):
            _, free_min, next_min, (rest_min, _, weight, _) = outlook.slot([drone], index)
            wait_min = max(free_min - start_min, 0.0)
            over_min = end_min + wait_min + rest_min - max(prices.target_min, day.back_min[drone.member], end_min)
            held_up = wait_min * trip.weight + weight * max(end_min + wait_min - next_min, 0.0)
            cost = prices.per_minute_over * max(over_min, wait_min - outlook.free_min(index, prices.target_min), 0.0)
            entry = cost + prices.per_arrival_minute * held_up + self._penalty(drone), self._rng.random(), drone.vehicle
            joining[drone.type] = min(entry, joining.get(drone.type, entry))
        return found + [(self._solution.evaluator.units[vehicle], cost) for cost, _, vehicle in joining.values()]

    def _able(self, drones: Sequence[Unit]) -> list[Unit]:
        return [drone for drone in drones if drone.may_serve(self._visit) and self._solution.has_spare_trip(drone)]

    def _first_free(self, units: list[Unit]) -> list[Unit]:
        best: dict[tuple, tuple[float, float, int]] = {}
        for unit in units:
            key = unit.type, *unit.guests
            start_min = outlook_of(self._solution.day(unit.team)).slots(unit)[0][1]
            entry = start_min, self._rng.random(), unit.vehicle
            best[key] = min(entry, best.get(key, entry))
        return [self._solution.evaluator.units[vehicle] for *_, vehicle in best.values()]

    def _penalty(self, drone: Unit) -> float:
        return self._prices.per_penalty * drone.penalty[self._visit]
