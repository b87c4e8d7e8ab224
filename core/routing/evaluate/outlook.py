"""What a delay anywhere in a day would hold up. It serves only to guess what a change will cost."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate
from operator import add

from .day import Day
from .units import Unit

# The trips that wait for a vehicle: the minutes until the last of them would end, the latest minute at which the
# vehicle can be back without making one of them later than it may be, their weight, and the weight that is late.
Waiting = tuple[float, float, float, float]
# A place for a new trip: its index in the order, when it could start, when it begins to hold up others, and which.
Slot = tuple[int, float, float, Waiting]
# A minute to count from and, for each leg, when it could start, when it ends, and the weight served before it.
Legs = tuple[float, Sequence[float], Sequence[float], Sequence[float]]
_NOTHING: Waiting = 0.0, math.inf, 0.0, 0.0


class Outlook:
    def __init__(self, day: Day) -> None:
        self._day = day
        self._legs: dict[int, Legs] = {}
        self._slack: dict[int, list[tuple[float, float]]] = {}
        self._slots: dict[Unit, list[Slot]] = {}
        count = len(day.trips)
        waiting = _NOTHING
        self.after = [waiting] * count  # the end of each trip
        self._before = [waiting] * count  # and the end of one that would come just before it
        needs = day.dispatcher.needs if day.dispatcher else None
        self._indices: dict[int, list[int]] = {}  # of the trips that take each member
        for index in range(count - 1, -1, -1):
            trip, (start_min, end_min, _, late_min, _, _) = day.trips[index], day.times[index]
            if needs:
                own = [self._indices.setdefault(need, []) for need in needs[index]]
                waiting = self._longest([later[0] for later in own if later])
                for later in own:
                    later.insert(0, index)
            rest_min, latest_min, weight, late_weight = waiting
            latest_min = min(latest_min, trip.unit.type.last_min)
            self.after[index] = rest_min, latest_min, weight, late_weight
            minutes = end_min - start_min if trip.sorties else trip.minutes
            reload_min = trip.unit.type.reload_min
            latest_min = max(start_min, min(trip.due_min, latest_min - minutes)) - reload_min
            if late_min:
                late_weight += trip.weight / len(trip.visits)
            self._before[index] = waiting = (
                rest_min + minutes + reload_min,
                latest_min,
                weight + trip.weight,
                late_weight,
            )

    def _longest(self, indices: Sequence[int]) -> Waiting:
        if len(indices) < 2:
            return self._before[indices[0]] if indices else _NOTHING
        rests_min, latest_min, weights, late_weights = zip(*(self._before[index] for index in indices))
        return max(rests_min), min(latest_min), max(weights), max(late_weights)

    def free_min(self, index: int, target_min: float) -> float:
        """How much longer a trip can take before a vehicle is back later than the target, and later than now."""
        day = self._day
        back_min = day.back_min[day.trips[index].unit.member]
        return max(0.0, max(target_min, back_min) - day.times[index][1] - self.after[index][0])

    def legs(self, index: int) -> Legs:
        day = self._day
        trip = day.trips[index]
        own = day.trips[index].unit.type
        if not (trip.sorties or own.may_wait):
            return day.times[index][0], trip.leave_min, trip.arrive_min, trip.served_weight
        if index not in self._legs:
            leave_min, arrive_min, *_ = day.clocks(index)[0][1]
            served_weight = trip.served_weight
            if trip.sorties:
                weights = [0.0, *map(own.weight.__getitem__, trip.nodes[1:-1])]
                for place, sortie in trip.sorties:
                    weights[place + 1] += sortie.weight
                served_weight = list(accumulate(weights))
            else:
                ready_min = day.times[index][0] if trip.limits.is_begun else self._ready_min(trip.unit, index)
                leave_min = [ready_min, *map(add, arrive_min, map(own.stay_min.__getitem__, trip.visits))]
            self._legs[index] = 0.0, leave_min, arrive_min, served_weight
        return self._legs[index]

    def _ready_min(self, unit: Unit, index: int) -> float:
        if self._day.dispatcher:
            return self.slot([unit], index)[1]
        return self._day.times[index - 1][1] + unit.type.reload_min if index else unit.ready_min

    def slack(self, index: int) -> list[tuple[float, float]]:
        """For the end of each leg: the delay that makes nothing later than it may be, and the weight that is late."""
        if index not in self._slack:
            trip = self._day.trips[index]
            (from_min, _, arrive_min, _) = self.legs(index)
            own = trip.unit.type
            nodes = trip.nodes
            found = []
            _, latest_min, _, late_weight = self.after[index]
            for place in range(len(nodes) - 2, -1, -1):
                minute = from_min + arrive_min[place]
                deadline_min = own.deadline_min[nodes[place + 1]]
                if minute > deadline_min:
                    late_weight += own.late_weight[nodes[place + 1]]
                elif deadline_min < latest_min:
                    latest_min = deadline_min
                found.append((latest_min - minute if latest_min > minute else 0.0, late_weight))
                tail = nodes[place]
                latest_min -= own.times.rows[tail][nodes[place + 1]] * own.time_unit_min + own.stay_min[tail]
            self._slack[index] = found[::-1]
        return self._slack[index]

    def slots(self, unit: Unit) -> list[Slot]:
        """Last of all, and then before each trip that takes the unit and has not begun, the latest first."""
        if unit not in self._slots:
            day = self._day
            begun = self._day.team.begun_count
            reload_min = unit.type.reload_min
            if day.dispatcher:
                later = [index for index in self._indices.get(unit.member, []) if index >= begun]
                self._slots[unit] = [self.slot([unit], index) for index in (len(day.trips), *later[::-1])]
            else:
                free_min = [unit.ready_min, *(times[1] + reload_min for times in day.times)]
                next_min = [*(times[0] - reload_min for times in day.times), math.inf]
                slots = zip(range(len(free_min)), free_min, next_min, [*self._before, _NOTHING])
                self._slots[unit] = list(slots)[begun:][::-1]
        return self._slots[unit]

    def slot(self, units: Sequence[Unit], index: int) -> Slot:
        """For units of a team that would set out together just before the trip at `index`. The first makes the trip."""
        day = self._day
        start_min = 0.0
        following = []
        for unit in units:
            own = self._indices.get(unit.member, [])
            done = bisect_left(own, index)
            free_min = day.times[own[done - 1]][1] if done else unit.ready_min
            if done and unit is units[0] and day.trips[own[done - 1]].unit is unit:
                free_min += unit.type.reload_min
            start_min = max(start_min, free_min)
            following += own[done : done + 1]
        if day.dispatcher and units[-1].pad and units[-1].pad.pilots:
            start_min = max(start_min, day.dispatcher.pilot_free_min[index])
            following += range(len(day.trips))[index : index + 1]
        next_min = min([day.times[one][0] for one in following], default=math.inf) - units[0].type.reload_min
        return index, start_min, next_min, self._longest(following)


def outlook_of(day: Day) -> Outlook:
    if day.outlook is None:
        day.outlook = Outlook(day)
    return day.outlook
