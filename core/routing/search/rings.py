"""A plan with one trip a vehicle and no limits, kept as linked rings so that a step of the search costs little."""

from __future__ import annotations

import math
from collections.abc import Sequence
from random import Random

import numpy as np

from ..problem import Days
from .insertion import BLINK_CHANCE
from .lookup import Lookup
from .moves import TWO_OPT_NEIGHBOURS
from .prices import Prices
from .tables import rows_of

NEAR = 12
OUT = -1  # the owner of a visit that is on no ring


def suits_rings(lookup: Lookup) -> bool:
    """Beyond what a sketch needs, all vehicles must start at once and share a way between any two nodes."""
    vehicles, nodes = lookup.problem.vehicles, lookup.servable + lookup.home
    if any(routed.matrix != vehicles[0].matrix or routed.ready_min for routed in vehicles):
        return False
    return bool(np.isfinite(lookup.tables[0].metres.array[np.ix_(nodes, nodes)]).all())


class Ground:
    """What all rings of a problem share. Node `size` + v is the base of vehicle v, even where bases coincide."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup, self.size, self.pace = lookup, lookup.size, lookup.pace
        nodes = [*range(self.size), *lookup.home]
        self.bases = list(range(self.size, len(nodes)))
        self.matrix = lookup.tables[0].metres.array[np.ix_(nodes, nodes)]
        self.metres = rows_of(self.matrix)
        self.service_min = lookup.service_min + [0.0] * len(self.bases)
        self.service_array = np.array(self.service_min)
        self.near = [others[:NEAR] for others in lookup.neighbours]
        self.nearest = [others[:TWO_OPT_NEIGHBOURS] for others in lookup.neighbours]


class Rings:
    __slots__ = ("after", "before", "ground", "minutes", "owner")

    def __init__(self, ground: Ground, days: Days) -> None:
        count = len(ground.matrix)
        self.ground, self.minutes = ground, [0.0] * len(days)
        self.after, self.before, self.owner = [OUT] * count, [OUT] * count, [OUT] * count
        for vehicle, trips in enumerate(days):
            self.lay(vehicle, [visit for visits in trips for visit in visits])

    def copy(self) -> Rings:
        twin = Rings.__new__(Rings)
        twin.ground, twin.minutes = self.ground, self.minutes[:]
        twin.after, twin.before, twin.owner = self.after[:], self.before[:], self.owner[:]
        return twin

    def visits(self, vehicle: int) -> list[int]:
        after, base, found = self.after, self.ground.bases[vehicle], []
        visit = after[base]
        while visit != base:
            found.append(visit)
            visit = after[visit]
        return found

    def as_days(self) -> Days:
        return [[visits] if visits else [] for visits in map(self.visits, range(len(self.minutes)))]

    def lay(self, vehicle: int, visits: list[int]) -> None:
        """Makes the vehicle's ring anew."""
        ground, after, before, owner = self.ground, self.after, self.before, self.owner
        metres, service_min, previous = ground.metres, ground.service_min, ground.bases[vehicle]
        length_m = standing_min = 0.0
        for node in (*visits, previous):
            after[previous], before[node], owner[node] = node, previous, vehicle
            length_m += metres[previous][node]
            standing_min += service_min[node]
            previous = node
        self.minutes[vehicle] = length_m * ground.pace[vehicle] + standing_min

    def cut(self, previous: int, count: int, removed: list[int]) -> int:
        """Moves up to `count` visits that follow a node to `removed`. Returns the node that follows it now."""
        ground, after, owner = self.ground, self.after, self.owner
        metres, service_min, size = ground.metres, ground.service_min, ground.size
        vehicle, node, standing_min = owner[previous], after[previous], 0.0
        length_m = metres[previous][node]
        while count and node < size:
            removed.append(node)
            owner[node], following = OUT, after[node]
            length_m += metres[node][following]
            standing_min += service_min[node]
            node = following
            count -= 1
        after[previous], self.before[node] = node, previous
        self.minutes[vehicle] -= (length_m - metres[previous][node]) * ground.pace[vehicle] + standing_min
        return node

    def insert(self, visits: Sequence[int], also: list[int], prices: Prices, rng: Random, most: float) -> bool:
        """Puts each visit where it costs least: beside a neighbour, or beside one of the nodes `also`.

        Gives up, and leaves the rings unfit for use, as soon as more than `most` has been spent.
        """
        ground, after, before, owner, minutes = self.ground, self.after, self.before, self.owner, self.minutes
        metres, paces, near, random = ground.metres, ground.pace, ground.near, rng.random
        target_min, per_minute, per_minute_over = prices.target_min, prices.per_minute, prices.per_minute_over
        # The price of each vehicle's next minute rules out most places in one test.
        slopes = [price + per_minute_over if own > target_min else price for price, own in zip(per_minute, minutes)]
        for visit in visits:
            row, service_min = metres[visit], ground.service_min[visit]
            best_cost, best_min, previous = math.inf, 0.0, OUT
            for other in near[visit] + also:
                vehicle = owner[other]
                if vehicle < 0:
                    continue
                other_row, ahead, behind = metres[other], after[other], before[other]
                ahead_m, behind_m = row[ahead] - other_row[ahead], row[behind] - other_row[behind]
                added_min = (row[other] + (ahead_m if ahead_m < behind_m else behind_m)) * paces[vehicle] + service_min
                cost = added_min * slopes[vehicle]
                if cost < best_cost:
                    spare_min = target_min - minutes[vehicle]
                    if 0.0 <= spare_min < added_min:
                        cost += per_minute_over * (added_min - spare_min)
                    if cost < best_cost and (previous < 0 or random() > BLINK_CHANCE):
                        best_cost, best_min, previous = cost, added_min, other if ahead_m < behind_m else behind
            most -= best_cost
            if most < 0.0:
                return False
            vehicle, following = owner[previous], after[previous]
            after[previous] = before[following] = visit
            before[visit], after[visit], owner[visit] = previous, following, vehicle
            minutes[vehicle] += best_min
            if minutes[vehicle] > target_min:
                slopes[vehicle] = per_minute[vehicle] + per_minute_over
        return True

    def untangle(self, visits: list[int]) -> None:
        """2-opt round the given visits."""
        ground, owner, metres = self.ground, self.owner, self.ground.metres
        sides = (self.after, self.before), (self.before, self.after)
        for visit in visits:
            row, vehicle = metres[visit], owner[visit]
            for onward, back in sides:
                beside = onward[visit]
                edge_m = row[beside]
                for other in ground.nearest[visit]:
                    if row[other] >= edge_m:
                        break
                    if owner[other] == vehicle:
                        far = onward[other]
                        gain_m = edge_m - row[other] + metres[other][far] - metres[beside][far]
                        if gain_m > 1e-7:
                            node = beside
                            while node != far:
                                onward[node], back[node] = back[node], onward[node]
                                node = back[node]
                            onward[visit], back[other], onward[beside], back[far] = other, visit, far, beside
                            self.minutes[vehicle] -= gain_m * ground.pace[vehicle]
                            break
