"""One cooling run: change a copy of the plan, and keep it if it is not much worse."""

from __future__ import annotations

import math
from collections.abc import Iterator
from random import Random

from .directed_insertion import insert_all_directed
from .insertion import LONG_TRIP, insert_all
from .moves import cross_tails, hand_over, untangle
from .prices import Prices, missing, standing
from .ruin import put_in_order, ruin
from .timed_insertion import insert_all_timed
from .tours import UNUSED, Tours

STEPS_PER_ROUND = 20
CROSS_CHANCE = 0.15
HAND_OVER_CHANCE = 0.1
CHEAP_TRIP_CHANCE = 0.15
BUSIEST_CHANCE = 0.2


def recreate(tours: Tours, visits: list[int], prices: Prices, rng: Random, new_trip_share: float = 1.0) -> None:
    lookup = tours.lookup
    insert = insert_all_timed if lookup.timed else insert_all_directed if lookup.directed else insert_all
    known = len(tours.absent)
    insert(tours, visits, prices, rng, new_trip_share)
    if lookup.directed and 0 < len(tours.absent) - known < len(visits):
        # A stop that came later can make room: by a better way there, or by taking cargo off a trip under way.
        tours.absent, failed = tours.absent[:known], tours.absent[known:]
        insert(tours, failed, prices, rng)


class Annealer:
    """Holds the current and the best plan. Its driver sets prices and temperature between rounds."""

    def __init__(self, start: Tours, prices: Prices, rng: Random) -> None:
        self.current = self.best = start
        self.best_standing = standing(start)
        self.prices, self.rng = prices, rng
        self.per_missing = math.inf

    def offer(self, tours: Tours) -> None:
        found = standing(tours)
        if found < self.best_standing:
            self.best, self.best_standing = tours, found

    def round(self, temperature: float) -> None:
        cost, absent = self.prices.cost(self.current), missing(self.current)
        for candidate in self._candidates():
            new_cost, new_absent = self.prices.cost(candidate), missing(candidate)
            worse_by = new_cost - cost + ((new_absent - absent) * self.per_missing if new_absent != absent else 0)
            if new_absent < absent or abs(worse_by) > 1e-9:
                self.offer(candidate)
            if worse_by < -temperature * math.log(1 - self.rng.random()):
                self.current, cost, absent = candidate, new_cost, new_absent

    def _candidates(self) -> Iterator[Tours]:
        rng, prices, lookup = self.rng, self.prices, self.current.lookup
        random = rng.random
        trip_count = len(self.current.room_kg) - self.current.room_kg.count(UNUSED)
        mean_trip_size = max(1.0, (len(lookup.servable) - len(self.current.absent)) / max(trip_count, 1))
        # Whole trips are worth handing over only if vehicles or times of day differ.
        varied = lookup.timed or not lookup.uniform or (prices.per_minute_over and lookup.max_trips[0] > 1)
        for _ in range(STEPS_PER_ROUND):
            tours = self.current.copy()
            centre, draw = self._centre(), random()
            if draw < CROSS_CHANCE * (1 if mean_trip_size > LONG_TRIP else 0.2):
                centre = cross_tails(tours, centre, prices, rng)
                if centre < 0:
                    continue
            elif varied and draw > 1 - HAND_OVER_CHANCE:
                if not hand_over(tours, centre, rng):
                    continue
                if random() < 0.5:
                    yield tours
                    continue
            some_absent = bool(tours.absent)
            removed = ruin(tours, centre, mean_trip_size, rng)
            put_in_order(tours, removed, rng)
            if some_absent:
                removed.sort(key=lookup.urgency.__getitem__, reverse=True)
            recreate(tours, removed, prices, rng, random() if random() < CHEAP_TRIP_CHANCE else 1.0)
            if mean_trip_size > LONG_TRIP and not lookup.timed:
                untangle(tours, removed, prices)
            # Estimates, hills and one-way roads break the triangle inequality, so a removal may lengthen a trip.
            if min(tours.room_m, default=0) > -1e-6:
                yield tours

    def _centre(self) -> int:
        tours, rng = self.current, self.rng
        draw = rng.random()
        if tours.absent and draw > 0.6:
            return rng.choice(tours.absent)
        if self.prices.per_minute_over and draw < BUSIEST_CHANCE:
            day = tours.days[tours.minutes.index(max(tours.minutes))]
            visits = tours.visits[rng.choice(day)] if day else None
            if visits:
                return rng.choice(visits)
        servable = tours.lookup.servable
        return servable[int(rng.random() * len(servable))]
