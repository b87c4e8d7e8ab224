"""Advice in the middle of an operation: what is left to do, and which vehicles can take a change."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

from ..model.happened import has_begun, is_reached
from ..model.plan import Plan, Status
from ..model.request import Request, Vehicle
from ..model.rides import out_with_carriers
from ..replanner import remake_plan
from ..replanning.identity import lost_vehicles, named_as_before
from ..replanning.loads import still_open
from ..replanning.news import News
from ..support.errors import InputError
from ..support.progress import Progress
from ..support.text import tr
from .changes import AdvisedChange, Move, Needed, groups_of
from .pilots import drones_at


class Midway:
    """An operation at one minute. The advice tries a change with the very steps by which it is later applied."""

    def __init__(self, request: Request, plan: Plan, now_min: float, lost: Collection[str]) -> None:
        names = {one.name for one in named_as_before(request.vehicles, plan, lost)}
        self.plan = plan
        self.now_min = now_min
        self.lost = lost_vehicles(plan, (), ()) | (names & set(lost))
        self.request = replace(request, vehicles=tuple(named_as_before(request.vehicles, plan, self.lost)))
        stopped = {trip.vehicle for trip in plan.trips if trip.status is not Status.OK}
        self._out = {*self.lost, *stopped, *out_with_carriers(plan.trips)}

    def what_is_left(self) -> Request:
        """With every vehicle in service at its base. Its minutes still count from the operation's start."""
        begun = [trip for trip in self.plan.trips if has_begun(trip, self.now_min)]
        done = [stop for trip in begun for stop in trip.stops if is_reached(stop, self.now_min)]
        reached = {stop.incident for stop in done}
        return replace(
            self.request,
            incidents=tuple(still_open(self.request.incidents, done)),
            rejected=tuple(row for row in self.request.rejected if row.incident not in reached),
            vehicles=tuple(one for one in self.request.vehicles if one.name not in self._out),
        )

    def movable(self) -> list[str]:
        """The least busy first. A vehicle that has been out keeps its base: its past trips are known by it."""
        begun = [trip for trip in self.plan.trips if has_begun(trip, self.now_min)]
        tied = {*self._out, *(name for trip in begun for name in (trip.vehicle, *trip.riders))}
        trip_count = Counter(trip.vehicle for trip in self.plan.trips)
        free = (one.name for one in reversed(self.request.vehicles) if one.name not in tied)
        return sorted(free, key=trip_count.__getitem__)

    def changed(self, change: AdvisedChange) -> tuple[Request, list[Vehicle]]:
        """The whole request with the change, and the vehicles that are moved or new."""
        free = self.movable()
        change = replace(change, moves=tuple(self._with_vehicles(move, free) for move in change.moves))
        request = change.applied(self.request, {*self._out, *self.plan.by_vehicle()})
        self._require_pilots(change, request)
        homes = {one.name: one.base for one in self.request.vehicles}
        return request, [one for one in request.vehicles if homes.get(one.name) != one.base]

    def replanned(self, request: Request, arriving: Sequence[Vehicle], ready_min: float, progress: Progress) -> Plan:
        waiting = [one.name for one in arriving]
        staying = replace(
            self.plan,
            trips=tuple(trip for trip in self.plan.trips if trip.vehicle not in waiting),
            record=replace(self.plan.record, vehicle_count=len(request.vehicles)),  # it grows on purpose
        )
        news = News(self.now_min, sorted(self.lost), dict.fromkeys(waiting if ready_min else (), ready_min), (), 0.0)
        return remake_plan(request, staying, news, progress)

    def _require_pilots(self, change: AdvisedChange, changed: Request) -> None:
        """The bases may have been edited since the advice, or more drones have been out."""
        counts = change.pilot_counts(self.request)
        drones = drones_at(changed.vehicles)
        for base, count in counts.items():
            if count < min(1, drones[base]):
                message = tr("This advice moves more pilots than {base} can spare by now. Ask for advice again.")
                raise InputError(message.format(base=base.name))

    def _with_vehicles(self, move: Move, free: list[str]) -> Move:
        """Takes them out of `free`. One that has left since the advice is replaced by its like."""
        groups = groups_of(self.request)
        alike = [name for name in free if groups[name] == (move.spec, move.origin)]
        advised = [name for name in move.vehicles if name in free and groups[name][1] == move.origin]
        is_needed = any(isinstance(groups[name][0], Needed) for name in move.vehicles if name in groups)
        chosen = list(dict.fromkeys(advised if is_needed else [*advised, *alike]))[: move.number]
        if len(chosen) < move.number:
            message = tr(
                "This advice moves {count} × {type} from {base}, but those there that have not been out yet are only "
                "{free}. A vehicle that has left its base keeps it. Ask for advice again, for the present minute."
            )
            figures = {"count": move.number, "free": len(chosen)}
            raise InputError(message.format(type=move.spec.name, base=move.origin.name, **figures))
        free[:] = [name for name in free if name not in chosen]
        return move._replace(vehicles=tuple(chosen))
