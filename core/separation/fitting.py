"""Fitting one trip among traffic that is already planned, within its range and its battery."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain

from ..model.plan import Trip
from ..model.request import Request
from ..model.settings import LEVEL_SPACING_M, Kind
from ..paths.clearance import AllowedArea
from ..schedule.retiming import turned_round, with_legs
from ..vehicles.battery import keeps_reserve
from ..vehicles.flight import Flyer
from ..vehicles.movers import Mover
from ..vehicles.reflying import reflown_legs
from .dodge import Dodger
from .slots import Airspace, Slot, Traffic, earliest_slots

SHORT_WAIT_MIN = 0.1


class Fitter:
    """For the vehicles of one kind."""

    def __init__(self, request: Request, kind: Kind, airspace: Airspace, now_min: float, is_timed: bool) -> None:
        self._request = request
        self._kind = kind
        self._airspace = airspace
        self._now_min = now_min
        self._is_timed = is_timed
        self._levels_m = request.settings.levels_m(kind)
        self._types = {vehicle.name: vehicle.type for vehicle in request.vehicles}
        self._deadlines = {incident.name: incident.deadline_min for incident in request.incidents}
        self._raised: dict[tuple[Trip, float], Trip] = {}
        self._turned: dict[Trip, Trip | None] = {}

    @cached_property
    def _limits(self) -> AllowedArea:
        return AllowedArea(self._request.surroundings, self._request.settings, self._kind)

    @cached_property
    def _higher_floors_m(self) -> list[float]:
        """Over hills, a floor needs room above it, or the flight would follow every bump."""
        room_m = LEVEL_SPACING_M * bool(self._request.surroundings.ground)
        return [m for m in self._levels_m[1:] if m + room_m <= self._request.settings.max_altitude_m]

    def turned(self, trip: Trip) -> Trip | None:
        """None where the other way round is not the same trip: with wind, hills, load or one-way roads."""
        if trip not in self._turned:
            is_on_roads = trip.kind is Kind.UGV and self._request.surroundings.roads is not None
            is_barred = trip.airframe or (is_on_roads and not self._limits.allow(trip.path[::-1]))
            self._turned[trip] = None if is_barred else turned_round(trip, self._deadlines)
        return self._turned[trip]

    def fit(self, trip: Trip, ready_min: float, traffic: Traffic, turn: int) -> Trip:
        """Among levels that are equally good, each vehicle leans to one of its own, or to the one that it was given."""
        if flyer := self._flyer(trip):
            return self._fit_flight(trip, flyer, ready_min, traffic)
        levels_m = self._levels_m
        slots = earliest_slots(trip, ready_min, 0, levels_m, traffic, self._airspace)
        lean = levels_m.index(trip.alt_m) if trip.is_level_ordered else turn
        slot = min(slots, key=lambda s: (round(s.return_min, 6), (levels_m.index(s.alt_m) - lean) % len(levels_m)))
        return replace(self._timed(trip, slot), alt_m=slot.alt_m)

    def fit_begun(self, trip: Trip, fixed_legs: int, traffics: Sequence[Traffic]) -> Trip | None:
        levels_m = [0.0 if trip.airframe else trip.alt_m]
        for traffic in traffics:
            for option in chain([trip], self._dodges(trip)):
                if self._has_battery(option, trip):
                    for slot in earliest_slots(option, self._now_min, fixed_legs, levels_m, traffic, self._airspace):
                        if self._has_battery(timed := self._timed(option, slot), trip):
                            return timed
        return None

    def _fit_flight(self, trip: Trip, flyer: Flyer, ready_min: float, traffic: Traffic) -> Trip:
        """Waiting at the base is free and always works. Hovering and a higher floor are tried if they are sooner."""
        best = self._timed(trip, earliest_slots(trip, ready_min, 0, [0.0], traffic, self._airspace, False)[0])
        soonest_min = traffic.soonest_back_min(ready_min, trip.return_min - trip.depart_min, self._airspace.pad_gap_min)
        for floor_m in (trip.alt_m, *self._higher_floors_m):
            if min(best.depart_min - ready_min, best.return_min - soonest_min) < SHORT_WAIT_MIN:
                break
            if (trip, floor_m) not in self._raised:
                legs = trip.legs if floor_m == trip.alt_m else reflown_legs(trip, flyer, floor_m)
                self._raised[trip, floor_m] = replace(with_legs(trip, legs, self._deadlines), alt_m=floor_m)
            option = self._raised[trip, floor_m]
            if not keeps_reserve(option) or ready_min + option.return_min - option.depart_min >= best.return_min:
                break
            may_wait = floor_m == trip.alt_m
            by_min = best.return_min - SHORT_WAIT_MIN
            for slot in earliest_slots(option, ready_min, 0, [0.0], traffic, self._airspace, may_wait, by_min):
                if keeps_reserve(found := self._timed(option, slot)):
                    best = found
        return best

    def _flyer(self, trip: Trip) -> Flyer | None:
        return Mover.of(self._types[trip.vehicle], self._request).flyer

    @staticmethod
    def _has_battery(option: Trip, planned: Trip) -> bool:
        return keeps_reserve(option) or (option.battery_pc or 0) >= (planned.battery_pc or 0) - 1e-3

    def _dodges(self, trip: Trip) -> Iterator[Trip]:
        spare_m = (min(trip.range_km, self._types[trip.vehicle].range_km) - trip.length_km) * 1000
        from_min = max(self._now_min, trip.way_out_min)  # nothing delays the way out of a hazard
        dodger = Dodger(trip, from_min, spare_m, self._airspace.separation_m, self._limits, self._deadlines)
        if flyer := self._flyer(trip):
            yield from dodger.in_flight(flyer, self._higher_floors_m)
            return
        if self._is_timed and trip.kind is Kind.UGV:
            yield from dodger.on_the_ground()
        if not Mover.of(self._types[trip.vehicle], self._request).heeds_road_speeds:
            yield from dodger.at_one_speed()

    def _timed(self, trip: Trip, slot: Slot) -> Trip:
        return with_legs(trip, trip.legs, self._deadlines, slot.leave_min, self._now_min or -1)
