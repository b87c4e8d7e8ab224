"""Keeping vehicles apart: each takes its turn to choose levels and times that clear those before it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from ..model.happened import has_begun, has_ended
from ..model.plan import Plan, Status, Trip
from ..model.request import Request
from ..model.settings import TERMINAL_RADIUS_M, Kind, Method
from ..support.errors import UnsafePlanError
from ..support.progress import Progress
from ..support.text import tr
from ..survey.shifts import has_time_rules
from .conflicts import conflicts, pad_times, terminals
from .convoys import Convoys, key_of, parked_for_landings
from .fitting import SHORT_WAIT_MIN, Fitter
from .motion import Motion, motion_of, together, vertical_separation_m
from .slots import Airspace, Traffic

_MARGIN_M = 0.5
_MOST_ORDERS = 12
_TRIPS_AHEAD = 3
_LEGS_FOR_ALL_ORDERS = 3000  # a bigger plan tries fewer orders


class _NoWayThroughError(Exception):
    """Its argument is a vehicle under way that cannot clear those before it."""


def separate(plan: Plan, request: Request, now_min: float, progress: Progress) -> Plan:
    """Changes nothing that has happened by `now_min`."""
    convoys = Convoys(plan.trips, now_min, _punctual(request))
    airspaces = _airspaces(plan, request)
    trips = convoys.others
    for kind, airspace in airspaces.items():
        if own := tuple(trip for trip in trips if trip.kind is kind):
            done = _Scheduler(replace(plan, trips=own), request, airspace, now_min).best(progress.part(0, 0.8))
            trips = [done.get(key_of(trip), trip) for trip in trips]
    done = (
        convoys.among(trips, request, airspaces, progress.part(0.8, 1)) if airspaces or has_time_rules(request) else {}
    )
    apart = replace(plan, trips=tuple(parked_for_landings([done.get(key_of(trip), trip) for trip in plan.trips])))
    if request.settings.air_separation_m or request.settings.ground_separation_m or request.settings.launch_gap_s:
        progress.info(
            tr(
                "Separation: {count} conflicts resolved by levels and waiting. Vehicles end their days "
                "{wait:.1f} min later in all, and the last vehicle is back {added:.1f} min later."
            ).format(
                count=len(conflicts(plan.trips, request.settings, now_min, progress)),
                wait=max(0.0, _day_ends_min(apart) - _day_ends_min(plan)),
                added=max(0.0, apart.makespan_min - plan.makespan_min),
            )
        )
    return apart


def _punctual(request: Request) -> list[str]:
    """The vehicles whose trips may neither change places nor leave sooner than planned."""
    has_turns = has_time_rules(request)
    shares_pads = request.settings.launch_gap_s > 0 and request.settings.method is Method.BEST
    return [one.name for one in request.vehicles if has_turns or (shares_pads and one.type.kind is Kind.UAV)]


def _airspaces(plan: Plan, request: Request) -> dict[Kind, Airspace]:
    """Of the kinds that have to be kept apart."""
    found = {}
    for kind in Kind:
        own = [trip for trip in plan.trips if trip.kind is kind]
        is_flying = kind is Kind.UAV
        separation_m = request.settings.separation_m(kind)
        airspace = Airspace(
            separation_m and separation_m + _MARGIN_M,
            vertical_separation_m(own) + 0.04,
            request.settings.time_margin_s / 60 * is_flying,
            request.settings.launch_gap_s / 60 * is_flying,
            terminals(plan.trips),
            TERMINAL_RADIUS_M - _MARGIN_M,
        )
        if own and (separation_m or airspace.pad_gap_min):
            found[kind] = airspace
    return found


def _day_ends_min(plan: Plan) -> float:
    return sum(day[-1].return_min for day in plan.by_vehicle().values())


def _late_min(trips: Sequence[Trip]) -> float:
    return sum(trip.late_min for trip in trips)


class _Scheduler:
    """For the vehicles of one kind."""

    def __init__(self, plan: Plan, request: Request, airspace: Airspace, now_min: float) -> None:
        self.plan = plan
        self.request = request
        self.airspace = airspace
        self.now_min = now_min
        self.fitter = Fitter(request, plan.trips[0].kind, airspace, now_min, plan.is_timed)
        self.types = {vehicle.name: vehicle.type for vehicle in request.vehicles}
        self.settled = [trip for trip in plan.trips if trip.status is not Status.OK or trip.return_min < now_min]
        self.days = replace(plan, trips=tuple(trip for trip in plan.trips if trip not in self.settled)).by_vehicle()

    def best(self, progress: Progress) -> dict[tuple[str, int], Trip]:
        """Trips change places or direction only if waiting alone costs something."""
        best = self._best_of_orders(False, progress.part(0, 0.5))
        if self._key(best)[:2] > self._key(self.plan)[:2]:
            best = min(best, self._best_of_orders(True, progress.part(0.5, 1)), key=self._key)
        return {(trip.vehicle, trip.number): trip for trip in best.trips}

    def _best_of_orders(self, may_shuffle: bool, progress: Progress) -> Plan:
        """The vehicle that sets the makespan goes first, then the urgent. Whoever suffers most moves up."""
        days = self.days
        last = max(days, key=lambda name: days[name][-1].return_min, default="")
        urgency = {name: min((s.priority for trip in days[name] for s in trip.stops), default=6) for name in days}
        order = sorted(days, key=lambda name: (name != last, urgency[name], -days[name][-1].return_min))
        legs = sum(len(trip.stops) + 1 for day in days.values() for trip in day)
        tries = max(2, min(_MOST_ORDERS, _LEGS_FOR_ALL_ORDERS // max(legs, 1)))
        results: list[Plan] = []
        tried = list[list[str]]()
        stuck = ""
        while order not in tried and len(tried) < (tries if results else _MOST_ORDERS):
            tried.append(order)
            progress.advance(len(tried) / (tries + 1))
            try:
                timed = self._in_order(order, may_shuffle, progress)
            except _NoWayThroughError as error:
                first = stuck = error.args[0]
            else:
                results.append(replace(self.plan, trips=tuple(chain(self.settled, *timed.values()))))
                if self._key(results[-1])[:2] <= self._key(self.plan)[:2]:
                    break
                harm = {n: (_late_min(timed[n]) - _late_min(days[n]), timed[n][-1].return_min) for n in order}
                first = max(order, key=lambda name: (round(harm[name][0], 6), harm[name][1]))
            order = [first, *(name for name in order if name != first)]
        if not results:
            pairs = [
                {one.trip, one.other}
                for one in conflicts(self.plan.trips, self.request.settings, self.now_min, progress)
            ]
            involved = [trip for pair in pairs if days[stuck][0] in pair for trip in pair if trip.vehicle != stuck]
            under_way = [trip for trip in (days[stuck][0], *involved) if has_begun(trip, self.now_min)]
            message = tr("{vehicle} is under way and cannot be kept apart from the others.").format(vehicle=stuck)
            raise UnsafePlanError(message, [trip.vehicle for trip in sorted(under_way, key=lambda t: t.way_out_min)])
        return min(results, key=self._key)

    @staticmethod
    def _key(plan: Plan) -> tuple[float, float, float]:
        return round(plan.late_min, 6), round(plan.objective_value, 6), plan.response_min

    def _counted(self, trip: Trip, until_min: float = math.inf) -> Motion:
        return self.airspace.counted(motion_of(trip, until_min).after(self.now_min))

    def _fixed_legs(self, trip: Trip) -> int:
        return sum(minute < self.now_min for minute in (trip.depart_min, *(stop.leave_min for stop in trip.stops)))

    def _bound_until_min(self, trip: Trip) -> float:
        """The end of the stop to which the vehicle is on its way."""
        return [*(stop.leave_min for stop in trip.stops), trip.return_min][self._fixed_legs(trip) - 1]

    def _traffic(self, motion: Motion, trip: Trip, timed: Mapping[str, list[Trip]]) -> Traffic:
        if not self.airspace.pad_gap_min:
            return Traffic(motion)
        others = [one for one in chain(self.settled, *timed.values()) if one.pad == trip.pad]
        pad_min = [minute for one in others if one.vehicle != trip.vehicle for minute in pad_times(one)]
        begun = (day[0] for name, day in self.days.items() if name != trip.vehicle and day[0].pad == trip.pad)
        return Traffic(motion, pad_min + [one.depart_min for one in begun if self._fixed_legs(one)])

    def _in_order(self, order: list[str], may_shuffle: bool, progress: Progress) -> dict[str, list[Trip]]:
        traffic = together(self._counted(trip) for trip in self.settled if not has_ended(trip, self.now_min))
        timed: dict[str, list[Trip]] = {name: [] for name in order}
        # Trips under way come first, since they cannot wait at a base.
        begun = {name: self.days[name][0] for name in order if self._fixed_legs(self.days[name][0])}
        bound = {name: self._counted(trip, self._bound_until_min(trip)) for name, trip in begun.items()}
        for name, trip in begun.items():
            progress.check()
            del bound[name]
            # It clears the vehicles that have yet to take their turn too, if it can.
            traffics = [self._traffic(one, trip, timed) for one in (together([traffic, *bound.values()]), traffic)]
            fitted = self.fitter.fit_begun(trip, self._fixed_legs(trip), traffics)
            if fitted is None:
                raise _NoWayThroughError(name)
            timed[name].append(fitted)
            traffic = together([traffic, self._counted(fitted)])
        for turn, name in enumerate(order):
            day, waiting = timed[name], self.days[name][len(timed[name]) :]
            by_pad = {one.pad: one for one in waiting}
            around = {pad: self._traffic(traffic, one, timed) for pad, one in by_pad.items()}
            for planned in list(waiting):
                progress.check()
                ready_min = day[-1].return_min + self.types[name].reload_min if day else planned.depart_min
                fits = list[tuple[float, int, int, Trip]]()
                for place, option in self._options(waiting, may_shuffle):
                    trip = self.fitter.fit(option, ready_min, around[planned.pad], turn)
                    lost_min = trip.return_min - ready_min - (option.return_min - option.depart_min)
                    fits.append((round(lost_min, 3), len(fits), place, trip))
                    if lost_min < SHORT_WAIT_MIN:
                        break
                *_, place, trip = min(fits)
                del waiting[place]
                day.append(replace(trip, number=planned.number))
            traffic = together([traffic, *(self._counted(trip) for trip in day[name in begun :])])
        return timed

    def _options(self, waiting: list[Trip], may_shuffle: bool) -> Iterator[tuple[int, Trip]]:
        yield 0, waiting[0]
        for place, trip in enumerate(waiting[:_TRIPS_AHEAD] if may_shuffle else []):
            yield from [(place, trip)] if place else []
            if len(trip.stops) > 1 and (turned := self.fitter.turned(trip)):
                yield place, turned
