"""A plan in the making, and the few edits that keep its running totals right."""

from __future__ import annotations

from typing import Any

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, Days
from .lookup import Lookup
from .tables import NO_TRIP, TripCost

UNUSED = -1.0  # room_kg of a free trip slot: no task fits there
FLAT = -1.0  # room_m of a trip that is past its battery, so that one test finds every broken limit


class Tours:
    """Inner lists are replaced and never changed, so a copy can share them."""

    __slots__ = (
        "absent", "after", "battery_wh", "before", "costs", "days", "fees", "lookup", "metres", "minutes",
        "owner", "room_kg", "room_m", "start", "tasks", "timelines", "trip_of",
    )  # fmt: skip

    def __init__(self, lookup: Lookup, days: Days | None = None) -> None:
        vehicles = lookup.problem.vehicles
        self.lookup = lookup
        # By trip slot.
        self.tasks: list[list[int]] = []
        self.owner: list[int] = []
        self.start: list[int] = []
        self.room_m: list[float] = []
        self.room_kg: list[float] = []
        self.costs: dict[int, TripCost] = {}  # only when the problem is directed
        # By vehicle. Every trip is charged a reload, so the clock starts one reload early.
        self.days: list[list[int]] = [[] for _ in vehicles]
        self.metres = [0.0] * len(vehicles)
        self.minutes = [routed.ready_min - reload for routed, reload in zip(vehicles, lookup.reload_min)]
        self.timelines: list[Any] = [None] * len(vehicles)
        # By task.
        self.trip_of = [-1] * lookup.size
        self.before = [-1] * lookup.size
        self.after = [-1] * lookup.size
        self.fees = self.battery_wh = 0.0
        for vehicle, routed in enumerate(vehicles):
            for tasks in (days[vehicle] if days else []) or [[]] * bool(routed.underway):
                self.refill(self.open(vehicle), tasks)
        self.absent = [task for task in lookup.servable if self.trip_of[task] < 0]

    def copy(self) -> Tours:
        twin = Tours.__new__(Tours)
        twin.lookup, twin.fees, twin.absent = self.lookup, self.fees, self.absent
        twin.tasks, twin.owner, twin.start = self.tasks[:], self.owner[:], self.start[:]
        twin.room_m, twin.room_kg = self.room_m[:], self.room_kg[:]
        twin.days, twin.metres, twin.minutes = self.days[:], self.metres[:], self.minutes[:]
        twin.trip_of, twin.before, twin.after = self.trip_of[:], self.before[:], self.after[:]
        twin.timelines = self.timelines[:]
        twin.costs, twin.battery_wh = self.costs.copy(), self.battery_wh
        return twin

    def as_days(self) -> Days:
        return [[list(self.tasks[trip]) for trip in day] for day in self.days]

    def is_underway(self, trip: int) -> bool:
        return self.start[trip] != self.lookup.home[self.owner[trip]]

    def open(self, vehicle: int, place: int | None = None) -> int:
        """Adds an empty trip at a place in the vehicle's day, by default the end, and returns its slot."""
        lookup, day = self.lookup, self.days[vehicle]
        if UNUSED not in self.room_kg:
            self.tasks.append([])
            self.owner.append(0)
            self.start.append(0)
            self.room_m.append(0.0)
            self.room_kg.append(UNUSED)
        trip = self.room_kg.index(UNUSED)
        start, range_m, payload_kg = lookup.problem.vehicles[vehicle].trip_limits(len(day))
        home_m = lookup.metres[vehicle][start][lookup.home[vehicle]]
        self.owner[trip], self.start[trip] = vehicle, start
        self.room_m[trip], self.room_kg[trip] = range_m, payload_kg + LOAD_SLACK_KG
        self.days[vehicle] = [*day, trip] if place is None else [*day[:place], trip, *day[place:]]
        self._book(trip, home_m, lookup.reload_min[vehicle])
        return trip

    def close_if_empty(self, trip: int) -> None:
        if self.tasks[trip] or self.is_underway(trip):
            return
        vehicle = self.owner[trip]
        self.days[vehicle] = [other for other in self.days[vehicle] if other != trip]
        self.minutes[vehicle] -= self.lookup.reload_min[vehicle]
        self.room_kg[trip] = UNUSED

    def insert(self, task: int, trip: int, previous: int, detour_m: float) -> None:
        """Puts `task` right after `previous`, which is a task of the trip or its start."""
        lookup, vehicle, tasks = self.lookup, self.owner[trip], self.tasks[trip][:]
        if previous < lookup.size:
            place = tasks.index(previous) + 1
            self.after[previous] = task
        else:
            place = 0
        if place < len(tasks):
            following = tasks[place]
            self.before[following] = task
        else:
            following = lookup.home[vehicle]
        tasks.insert(place, task)
        self.tasks[trip] = tasks
        self.trip_of[task], self.before[task], self.after[task] = trip, previous, following
        self.room_kg[trip] -= lookup.demand_kg[task]
        self.fees += lookup.fees[vehicle][task]
        self._book(trip, detour_m, lookup.service_min[task])

    def cut(self, trip: int, first: int, end: int) -> list[int]:
        """Takes the tasks at places `first` to `end` - 1 out of a trip, which stays open."""
        tasks = self.tasks[trip]
        removed = tasks[first:end]
        if removed:
            previous, following = self.before[removed[0]], self.after[removed[-1]]
            self.tasks[trip] = tasks[:first] + tasks[end:]
            if first:
                self.after[previous] = following
            if end < len(tasks):
                self.before[following] = previous
            self._account(trip, previous, removed, following, -1)
        return removed

    def refill(self, trip: int, tasks: list[int]) -> None:
        """Gives tasks to an open, empty trip. Its room may end up below zero."""
        if tasks:
            start, home = self.start[trip], self.lookup.home[self.owner[trip]]
            self.tasks[trip] = list(tasks)
            self._link(start, tasks, home)
            self._account(trip, start, tasks, home, 1)

    def empty(self, trip: int) -> list[int]:
        return self.cut(trip, 0, len(self.tasks[trip]))

    def reverse(self, trip: int, first: int, end: int) -> None:
        """Turns round the tasks at places `first` to `end` - 1."""
        vehicle, tasks = self.owner[trip], self.tasks[trip]
        metres, head, tail = self.lookup.metres[vehicle], tasks[first], tasks[end - 1]
        previous, following = self.before[head], self.after[tail]
        turned = tasks[first:end][::-1]
        self.tasks[trip] = tasks[:first] + turned + tasks[end:]
        self._link(previous, turned, following)
        if first:
            self.after[previous] = tail
        if end < len(tasks):
            self.before[following] = head
        change_m = metres[previous][tail] + metres[head][following] - metres[previous][head] - metres[tail][following]
        self._book(trip, change_m, 0.0)

    def _link(self, previous: int, tasks: list[int], following: int) -> None:
        before, after = self.before, self.after
        for task, next_node in zip(tasks, [*tasks[1:], following]):
            before[task], after[task] = previous, next_node
            previous = task

    def _account(self, trip: int, previous: int, string: list[int], following: int, sign: int) -> None:
        """Books a string of tasks that has come between two nodes (sign 1) or gone (sign -1)."""
        lookup, vehicle, trip_of = self.lookup, self.owner[trip], self.trip_of
        metres, fees = lookup.metres[vehicle], lookup.fees[vehicle]
        demand_kg, service_min = lookup.demand_kg, lookup.service_min
        detour_m = -metres[previous][following]
        load_kg = minutes = fee = 0.0
        slot = trip if sign > 0 else -1
        for task in string:
            detour_m += metres[previous][task]
            load_kg += demand_kg[task]
            minutes += service_min[task]
            fee += fees[task]
            trip_of[task] = slot
            previous = task
        detour_m += metres[previous][following]
        self.room_kg[trip] -= sign * load_kg
        self.fees += sign * fee
        self._book(trip, sign * detour_m, sign * minutes)

    def _book(self, trip: int, detour_m: float, standing_min: float) -> None:
        """Follows every edit. A directed trip is priced again whole, since a change of load touches every leg."""
        lookup, vehicle = self.lookup, self.owner[trip]
        self.timelines[vehicle] = None
        if not lookup.directed:
            self.room_m[trip] -= detour_m
            self.metres[vehicle] += detour_m
            self.minutes[vehicle] += detour_m * lookup.pace[vehicle] + standing_min
            return
        tasks, old = self.tasks[trip], self.costs.get(trip, NO_TRIP)
        new = self.costs[trip] = lookup.tables[vehicle].price(0 if self.is_underway(trip) else 1, tasks)
        self.room_m[trip] = 0.0 if not tasks else new.room_m if new.room_charge >= -CHARGE_SLACK else FLAT
        self.metres[vehicle] += new.metres - old.metres
        self.minutes[vehicle] += new.minutes - old.minutes + standing_min
        self.battery_wh += new.battery_wh - old.battery_wh
