"""One trip, worked out. It never changes, so solutions share it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from operator import getitem, itemgetter, sub
from typing import NamedTuple

from ..problem import Order, Steps
from .units import Limits, Unit

# Its start, its end, the weighted sum of its arrivals, its weighted lateness, its metres and its Wh. It is a plain
# tuple because a search makes millions.
Times = tuple[float, float, float, float, float, float]
# When a vehicle can leave a step, from its place and the minute at which it is done there.
FreeAt = Callable[[int, float], float]
_HOURS_SLACK_MIN = 1e-6
_MOST_STARTS = 5  # that are tried for a trip which cannot wait where it would have to


class Clock(NamedTuple):
    """A trip at one time of day. The lists have an entry for each leg."""

    leave_min: list[float]
    arrive_min: list[float]
    ways: list[int]  # round timed zones; empty if there are none
    times: Times


class RoutedTrip:
    """What does not depend on the time of day is known at once. `at` gives the rest."""

    __slots__ = (
        "_timed", "arrive_min", "due_min", "energy_wh", "fits", "leave_min", "limits", "metres", "minutes", "nodes",
        "open_min", "penalty", "room_charge", "room_kg", "room_m", "served_weight", "soonest_min", "steps", "unit",
        "visits", "weight", "weighted_min",
    )  # fmt: skip
    riders: Sequence[Unit] = ()
    sorties: Sequence[tuple[int, RoutedTrip]] = ()  # each with the place of its halt among the steps

    def __init__(self, unit: Unit, limits: Limits, stops: tuple[int, ...]) -> None:
        own = unit.type
        self.unit = unit
        self.limits = limits
        self.steps: Steps = stops
        self.visits = stops
        self.nodes = nodes = (limits.start, *stops, limits.end)
        pick = itemgetter(*nodes)
        self.metres = metres = sum(map(getitem, pick(own.metres.rows), nodes[1:]))
        self.room_m = limits.range_m - metres
        self.room_kg = limits.payload_kg - sum(pick(own.load_kg)[1:-1])
        self.room_charge = math.inf
        # With no stops, a vehicle under way can do no better than to go home.
        self.fits = not stops or (self.room_m >= 0 and self.room_kg >= 0)
        if not self.fits:
            return
        self.energy_wh = metres * own.wh_per_m
        self.penalty = sum(pick(unit.penalty)[1:-1]) if unit.has_penalties else 0.0
        self.minutes = metres * own.time_unit_min + sum(pick(own.stay_min)[1:-1])
        self.weight = self.weighted_min = 0.0
        self.due_min = math.inf  # if it starts later than this, it is late somewhere
        self.open_min = 0.0  # if it starts sooner than this, it waits somewhere
        self.soonest_min = 0.0  # and until this, it waits at its base
        self._timed: tuple[float, Clock | None] | None = None
        if unit.needs_clock or own.times is not own.metres:
            self._count_arrivals()
        if own.battery:
            charge = self._charge()
            self.room_charge = limits.charge - charge
            self.energy_wh = charge * own.battery.wh
        self.fits = not stops or (self.room_charge >= 0 and self.minutes < math.inf)

    def _count_arrivals(self) -> None:
        """In minutes from the start, if it never waits."""
        own = self.unit.type
        legs = own.times.rows
        unit_min = own.time_unit_min
        stays_min = own.stay_min
        weights, deadlines_min = own.weight, own.deadline_min
        self.leave_min = leave_min = [0.0]
        self.arrive_min = arrive_min = list[float]()
        self.served_weight = served_weight = [0.0]
        minute = weight = weighted_min = 0.0
        previous = self.limits.start
        for node in self.visits:
            minute += legs[previous][node] * unit_min
            arrive_min.append(minute)
            weight += weights[node]
            served_weight.append(weight)
            weighted_min += weights[node] * minute
            minute += stays_min[node]
            leave_min.append(minute)
            previous = node
        self.minutes = minute + legs[previous][self.limits.end] * unit_min
        if own.has_deadlines and self.visits:
            self.due_min = min(
                own.last_min - self.minutes, *map(sub, map(deadlines_min.__getitem__, self.visits), arrive_min)
            )
        if own.may_wait:
            opens_min = [*map(sub, map(own.earliest_min.__getitem__, self.visits), arrive_min), 0.0]
            self.open_min = max(*opens_min, own.first_min, own.closures.open_min(self.nodes) if own.closures else 0.0)
            if not self.limits.is_begun:  # a way round a zone may have to start sooner
                self.soonest_min = own.first_min if own.closures else max(opens_min[0], own.first_min)
        arrive_min.append(self.minutes)
        self.weight = weight
        self.weighted_min = weighted_min

    def _charge(self) -> float:
        own = self.unit.type
        assert own.battery  # nosec B101
        legs_min = own.aloft.rows
        loads_kg = own.load_kg
        stays_min = own.stay_min
        hovers = own.battery.hovers
        aloft_min = carried_kg_min = 0.0
        previous = self.limits.start
        for node in self.visits:
            aloft_min += legs_min[previous][node] + hovers * stays_min[node]
            carried_kg_min += loads_kg[node] * aloft_min
            previous = node
        aloft_min += legs_min[previous][self.limits.end]
        if self.limits.is_begun:  # cargo that no stop takes stays on board
            carried_kg_min += self.room_kg * aloft_min
        return own.battery.used(aloft_min, carried_kg_min)

    @property
    def order(self) -> Order:
        return Order(self.unit.vehicle, self.steps)

    def has_room_for(self, load_kg: float) -> bool:
        return load_kg <= self.room_kg

    def may_take(self, visit: int) -> bool:
        return self.has_room_for(self.unit.type.load_kg[visit])

    @property
    def has_room_for_a_drone(self) -> bool:
        return not self.limits.is_begun and len(self.riders) < self.unit.places

    def at(self, ready_min: float) -> Times | None:
        """When it starts as soon as it may. None if it cannot be made from that minute on."""
        if ready_min < self.soonest_min:
            ready_min = self.soonest_min
        if self.open_min <= ready_min <= self.due_min:
            weighted_min = self.weighted_min + self.weight * ready_min
            return ready_min, ready_min + self.minutes, weighted_min, 0.0, self.metres, self.energy_wh
        clock = self.clock(ready_min)
        return clock and clock.times

    def clock(self, ready_min: float) -> Clock | None:
        """It waits at its stops if it can, since then they are served sooner. Else it starts later."""
        start_min = ready_min = max(ready_min, self.soonest_min)
        if not self._timed or self._timed[0] != ready_min:
            for _ in range(_MOST_STARTS):
                clock, later_min = self.walked(start_min)
                if clock or self.limits.is_begun or not start_min < later_min < math.inf:
                    break
                start_min = later_min
            if clock is None and not self.steps:  # a vehicle under way can do no better than to go home
                end_min = ready_min + self.minutes
                clock = Clock([ready_min], [end_min], [], (ready_min, end_min, 0.0, 0.0, self.metres, self.energy_wh))
            self._timed = ready_min, clock
        return self._timed[1]

    def walked(self, start_min: float, free_at: FreeAt | None = None) -> tuple[Clock | None, float]:
        """Leg by leg, from that very minute. If that breaks a limit, the second is a later start that might not."""
        own = self.unit.type
        is_begun = self.limits.is_begun
        battery = self.unit.type.battery
        legs = own.times.rows
        unit_min = own.time_unit_min
        stays_min = own.stay_min
        earliest_min = own.earliest_min
        closures = own.closures if start_min < self.open_min else None
        leaves_min: list[float] = []
        arrivals_min: list[float] = []
        ways: list[int] = []
        aboard_kg = self.limits.payload_kg - (0.0 if is_begun else self.room_kg)
        weighted_min = late_min = waited_min = added_m = added_charge = 0.0
        is_safe = start_min >= own.first_min or not self.steps
        minute = start_min
        tail = self.limits.start
        for place, head in enumerate(self.nodes[1:]):
            if closures:
                way = closures.passage(tail, head, minute, earliest_min[head], stays_min[head])
                if way.arrive_min == math.inf:
                    return None, math.inf
                arrive_min, leave_min = way[:2]
                ways.append(way.way)
                added_m += way.metres - own.metres.rows[tail][head]
            else:
                leg_min = legs[tail][head] * unit_min
                leave_min = earliest_min[head] - leg_min
                if leave_min < minute:
                    leave_min = minute
                arrive_min = leave_min + leg_min
            if leave_min > minute and (place or is_begun):
                waited_min += leave_min - minute
                is_safe = is_safe and (not closures or closures.may_wait(tail, minute, leave_min))
                if battery and (battery.hovers or not place):
                    added_charge += battery.used(1.0, aboard_kg) * (leave_min - minute)
            if battery:
                aboard_kg -= own.load_kg[tail]
                if closures:
                    added_charge += battery.used(1.0, aboard_kg) * (way.aloft_min - own.aloft.rows[tail][head])
            leaves_min.append(leave_min)
            arrivals_min.append(arrive_min)
            weighted_min += own.weight[head] * arrive_min
            if arrive_min > own.deadline_min[head]:
                late_min += own.late_weight[head] * (arrive_min - own.deadline_min[head])
            minute = arrive_min + stays_min[head]
            if free_at:
                minute = free_at(place, minute)
            tail = head
        first_min = start_min if is_begun else leaves_min[0]
        if arrive_min > own.last_min + _HOURS_SLACK_MIN and self.steps:
            return None, math.inf
        hovers_in_vain = waited_min > _HOURS_SLACK_MIN and added_charge > 0 and not (is_begun or own.minds_arrivals)
        if not is_safe or added_charge > self.room_charge or added_m > self.room_m or hovers_in_vain:
            opening_min = closures.next_opening_min(first_min) if closures else math.inf
            return None, first_min + waited_min if waited_min > _HOURS_SLACK_MIN else opening_min
        energy_wh = self.energy_wh + (added_charge * battery.wh if battery else added_m * own.wh_per_m)
        times = first_min, arrive_min, weighted_min, late_min, self.metres + added_m, energy_wh
        return Clock(leaves_min, arrivals_min, ways, times), math.inf
