"""The search for long trips from several bases, which set before they have shared the ground well.

Sketches give a field of plans that share it in different ways. The best parts of these are then bred together.
"""

from __future__ import annotations

from functools import partial
from random import Random

import numpy as np

from ..problem import Days, is_valid, like_vehicles, visits_of
from ..stopping import Meter
from .anneal import recreate
from .prices import Prices, standing
from .ring_anneal import improve_rings
from .rings import Ground, Rings, suits_rings
from .sketch import Sketch
from .stages import at_bound, improve
from .tours import Tours

PILOT_SHARE, SKETCHES_SHARE, FILLING_SHARE, CHILDREN_SHARE = 0.01, 0.18, 0.17, 0.55  # the winner gets the rest
STEPS_A_SKETCHED_VISIT, FILLING_STEPS_A_VISIT = 20, 3  # the least that a heat needs
MOST_HEATS, CHILDREN_A_HEAT = 30, 4
FIRST_FIELD, LAST_FIELD = 7, 2  # how many plans are kept to breed from
LITTER = 3  # of which only the most promising child is improved
LEAST_NEW_LEGS = 0.04  # a child that differs from a parent in a smaller share of its legs would grow back into it
WARM = 0.48  # how far down the cooling curve a run starts that is to keep the shape of its plan


class Breeder:
    def __init__(self, start: Tours, meter: Meter, until: float, rng: Random, bound: float) -> None:
        self.meter, self.until, self.rng, self.bound = meter, until, rng, bound
        self.leader, self.field = start, [start]
        self.ground = Ground(start.lookup) if suits_rings(start.lookup) else None

    def best(self, kept: int) -> Tours:
        """Leaves the rest of the budget unspent if range or payload binds, or if there is no time for a sketch."""
        meter = self.meter
        counted, used = meter.iterations, meter.used()
        self.field = [self._cooled(self.leader, PILOT_SHARE, WARM)]
        left = self.until - meter.used()
        steps = left * (meter.iterations - counted) / max(meter.used() - used, 1e-9)
        steps_a_heat = STEPS_A_SKETCHED_VISIT * kept + FILLING_STEPS_A_VISIT * self.leader.lookup.size
        heats = min(MOST_HEATS, int(steps * (SKETCHES_SHARE + FILLING_SHARE) / steps_a_heat))
        if not heats:
            return self._cooled(self.leader, 1.0, WARM) if self.ground else self.leader
        for _ in range(heats):
            if self._is_over() or not (filled := self._sketched(kept, left * SKETCHES_SHARE / heats)):
                return self.leader
            self.field.append(self._cooled(filled, left * FILLING_SHARE / heats, WARM))
        for to_come in np.linspace(1, 0, CHILDREN_A_HEAT * heats).tolist():
            if self._is_over():
                break
            self._mate(left * CHILDREN_SHARE / (CHILDREN_A_HEAT * heats), to_come)
        return self._cooled(self.leader, 1.0, WARM)

    def _is_over(self) -> bool:
        return self.meter.used() >= self.until or at_bound(self.leader, self.bound)

    def _cooled(self, tours: Tours, share: float, cooled: float) -> Tours:
        """Anneals a whole plan or a sketch."""
        lookup, meter, found = tours.lookup, self.meter, None
        is_whole = lookup is self.leader.lookup
        until, bound = min(self.until, meter.used() + share), self.bound if is_whole else 0.0
        if self.ground:
            rings = Rings(self.ground if is_whole else Ground(lookup), tours.as_days())
            days = improve_rings(rings, meter, until, self.rng, bound, cooled).as_days()
            if is_valid(lookup.problem, days):
                found = Tours(lookup, days)
            else:  # rings know no limits, and one binds
                self.ground = None
        found = found or improve(tours, meter, until, self.rng, bound, cooled)
        if is_whole:
            self.leader = min(self.leader, found, key=standing)
        return found

    def _sketched(self, kept: int, share: float) -> Tours | None:
        if max(map(len, self.leader.days)) > 1:
            return None
        sketch = Sketch(self.leader, kept, self.rng)
        filled = sketch.start and sketch.filled_in(self._cooled(sketch.start, share, 0.0), self.rng)
        return filled if filled and _is_plain(filled) else None

    def _mate(self, share: float, to_come: float) -> None:
        """A child can take only the place of the parent that it is more like, which keeps the field varied."""
        field, promise = self.field, partial(_promise, patience=2 * to_come)
        field.sort(key=promise)
        del field[round(LAST_FIELD + (FIRST_FIELD - LAST_FIELD) * to_come) :]
        pair = self.rng.sample(range(len(field)), 2)
        parents = [field[place] for place in pair]
        if litter := list(filter(_is_plain, (child_of(parents[0], parents[1], self.rng) for _ in range(LITTER)))):
            child = min(litter, key=lambda one: (min(_unlikeness(one, parents)) < LEAST_NEW_LEGS, _promise(one, 3)))
            child = self._cooled(child, share, WARM)
            like = pair[np.argmin(_unlikeness(child, parents))]
            field[like] = min(field[like], child, key=promise)


def child_of(mother: Tours, father: Tours, rng: Random) -> Tours:
    """Has the mother's trips round some visit, and what those leave of the father's."""
    lookup, count = mother.lookup, len(mother.days)
    hers, his = ([visits_of([trips]) for trips in parent.as_days()] for parent in (mother, father))
    gaps_m = lookup.tables[0].metres.array[rng.choice(lookup.servable)]
    nearest = sorted((v for v in range(count) if hers[v]), key=lambda vehicle: gaps_m[hers[vehicle]].mean())
    givers = nearest[: rng.randint(1, count - 1)]
    given = {visit for vehicle in givers for visit in hers[vehicle]}
    trips = [[visit for visit in visits if visit not in given] for visits in his]
    for group in like_vehicles(lookup.problem):
        free = list(group)
        for giver in (vehicle for vehicle in givers if vehicle in group):
            shared = [len(set(hers[giver]).intersection(his[twin])) for twin in free]
            trips[free.pop(shared.index(max(shared)))] = hers[giver]
    days: Days = [[visits] if visits else [] for visits in trips]
    child = Tours(lookup, days)
    waiting, child.absent = child.absent, []
    rng.shuffle(waiting)
    recreate(child, waiting, Prices([0.0] * count, [1.0] * count, max(mother.minutes), 1.0), rng)
    return child


def _is_plain(tours: Tours) -> bool:
    """Whether it serves all in one trip a vehicle, within range."""
    return not tours.absent and max(map(len, tours.days)) <= 1 and min(tours.room_m) > -1e-6


def _promise(tours: Tours, patience: float) -> float:
    """The makespan, and with `patience` the mean time, which a plan can come near once it is balanced."""
    return max(tours.minutes) + patience * sum(tours.minutes) / len(tours.minutes)


def _unlikeness(tours: Tours, others: list[Tours]) -> list[float]:
    """For each of the others, the share of the legs of `tours` that it lacks."""
    after = np.array(tours.after)
    return [np.mean((after != other.after) & (after != other.before)) for other in others]
