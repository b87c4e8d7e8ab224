"""A plan in the making, and the few edits that keep its running totals right."""

from __future__ import annotations

from typing import Any

from ..problem import CHARGE_SLACK, LOAD_SLACK_KG, Days
from .lookup import Lookup
from .tables import NO_TRIP, TripCost

UNUSED = -1.0  # room_kg of a free trip slot: no visit fits there
FLAT = -1.0  # room_m of a trip that is past its battery, so that one test finds every broken limit


class Tours:
    """Inner lists are replaced and never changed, so a copy can share them."""

    __slots__ = (
        "absent", "after", "battery_wh", "before", "costs", "days", "fees", "lookup", "metres", "minutes",
        "owner", "room_kg", "room_m", "start", "visits", "timelines", "trip_of",
    )  # fmt: skip

    def __init__(self, lookup: Lookup, days: Days | None = None) -> None:
        vehicles = lookup.problem.vehicles
        self.lookup = lookup
        # By trip slot.
        self.visits: list[list[int]] = []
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
        # By visit.
        self.trip_of = [-1] * lookup.size
        self.before = [-1] * lookup.size
        self.after = [-1] * lookup.size
        self.fees = self.battery_wh = 0.0
        for vehicle, routed in enumerate(vehicles):
            for visits in (days[vehicle] if days else []) or [[]] * bool(routed.underway):
                self.refill(self.open(vehicle), visits)
        self.absent = [visit for visit in lookup.servable if self.trip_of[visit] < 0]

    def copy(self) -> Tours:
        twin = Tours.__new__(Tours)
        twin.lookup, twin.fees, twin.absent = self.lookup, self.fees, self.absent
        twin.visits, twin.owner, twin.start = self.visits[:], self.owner[:], self.start[:]
        twin.room_m, twin.room_kg = self.room_m[:], self.room_kg[:]
        twin.days, twin.metres, twin.minutes = self.days[:], self.metres[:], self.minutes[:]
        twin.trip_of, twin.before, twin.after = self.trip_of[:], self.before[:], self.after[:]
        twin.timelines = self.timelines[:]
        twin.costs, twin.battery_wh = self.costs.copy(), self.battery_wh
        return twin

    def as_days(self) -> Days:
        return [[list(self.visits[trip]) for trip in day] for day in self.days]

    def is_underway(self, trip: int) -> bool:
        return self.start[trip] != self.lookup.home[self.owner[trip]]

    def open(self, vehicle: int, place: int | None = None) -> int:
        """Adds an empty trip at a place in the vehicle's day, by default the end, and returns its slot."""
        lookup, day = self.lookup, self.days[vehicle]
        if UNUSED not in self.room_kg:
            self.visits.append([])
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
        if self.visits[trip] or self.is_underway(trip):
            return
        vehicle = self.owner[trip]
        self.days[vehicle] = [other for other in self.days[vehicle] if other != trip]
        self.minutes[vehicle] -= self.lookup.reload_min[vehicle]
        self.room_kg[trip] = UNUSED

    def insert(self, visit: int, trip: int, previous: int, detour_m: float) -> None:
        """Puts `visit` right after `previous`, which is a visit of the trip or its start."""
        lookup, vehicle, visits = self.lookup, self.owner[trip], self.visits[trip][:]
        if previous < lookup.size:
            place = visits.index(previous) + 1
            self.after[previous] = visit
        else:
            place = 0
        if place < len(visits):
            following = visits[place]
            self.before[following] = visit
        else:
            following = lookup.home[vehicle]
        visits.insert(place, visit)
        self.visits[trip] = visits
        self.trip_of[visit], self.before[visit], self.after[visit] = trip, previous, following
        self.room_kg[trip] -= lookup.demand_kg[visit]
        self.fees += lookup.fees[vehicle][visit]
        self._book(trip, detour_m, lookup.service_min[visit])

    def cut(self, trip: int, first: int, end: int) -> list[int]:
        """Takes the visits at places `first` to `end` - 1 out of a trip, which stays open."""
        visits = self.visits[trip]
        removed = visits[first:end]
        if removed:
            previous, following = self.before[removed[0]], self.after[removed[-1]]
            self.visits[trip] = visits[:first] + visits[end:]
            if first:
                self.after[previous] = following
            if end < len(visits):
                self.before[following] = previous
            self._account(trip, previous, removed, following, -1)
        return removed

    def refill(self, trip: int, visits: list[int]) -> None:
        """Gives visits to an open, empty trip. Its room may end up below zero."""
        if visits:
            start, home = self.start[trip], self.lookup.home[self.owner[trip]]
            self.visits[trip] = list(visits)
            self._link(start, visits, home)
            self._account(trip, start, visits, home, 1)

    def empty(self, trip: int) -> list[int]:
        return self.cut(trip, 0, len(self.visits[trip]))

    def reverse(self, trip: int, first: int, end: int) -> None:
        """Turns round the visits at places `first` to `end` - 1."""
        vehicle, visits = self.owner[trip], self.visits[trip]
        metres, head, tail = self.lookup.metres[vehicle], visits[first], visits[end - 1]
        previous, following = self.before[head], self.after[tail]
        turned = visits[first:end][::-1]
        self.visits[trip] = visits[:first] + turned + visits[end:]
        self._link(previous, turned, following)
        if first:
            self.after[previous] = tail
        if end < len(visits):
            self.before[following] = head
        change_m = metres[previous][tail] + metres[head][following] - metres[previous][head] - metres[tail][following]
        self._book(trip, change_m, 0.0)

    def _link(self, previous: int, visits: list[int], following: int) -> None:
        before, after = self.before, self.after
        for visit, next_node in zip(visits, [*visits[1:], following]):
            before[visit], after[visit] = previous, next_node
            previous = visit

    def _account(self, trip: int, previous: int, string: list[int], following: int, sign: int) -> None:
        """Books a string of visits that has come between two nodes (sign 1) or gone (sign -1)."""
        lookup, vehicle, trip_of = self.lookup, self.owner[trip], self.trip_of
        metres, fees = lookup.metres[vehicle], lookup.fees[vehicle]
        demand_kg, service_min = lookup.demand_kg, lookup.service_min
        detour_m = -metres[previous][following]
        load_kg = minutes = fee = 0.0
        slot = trip if sign > 0 else -1
        for visit in string:
            detour_m += metres[previous][visit]
            load_kg += demand_kg[visit]
            minutes += service_min[visit]
            fee += fees[visit]
            trip_of[visit] = slot
            previous = visit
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
        visits, old = self.visits[trip], self.costs.get(trip, NO_TRIP)
        new = self.costs[trip] = lookup.tables[vehicle].price(0 if self.is_underway(trip) else 1, visits)
        self.room_m[trip] = 0.0 if not visits else new.room_m if new.room_charge >= -CHARGE_SLACK else FLAT
        self.metres[vehicle] += new.metres - old.metres
        self.minutes[vehicle] += new.minutes - old.minutes + standing_min
        self.battery_wh += new.battery_wh - old.battery_wh
