"""The rules for ground vehicles that carry drones, and for the sorties that those fly."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ..intake.values.fields import listed
from ..model import tracks
from ..model.happened import has_begun, has_ended
from ..model.plan import Plan, Status, Trip
from ..model.request import Request, VehicleType
from ..model.rides import out_with_carriers, sorties_of
from ..model.settings import Kind
from ..paths.road_limits import RoadLimits
from ..support.arrays import norm
from ..support.text import tr

Fault = tuple[str, Trip, float, str]  # the rule, the trip, the minute and what is wrong
_SLACK_MIN = 0.02
_SLACK_M = 1.0


class Rides:
    """Who is on board which trip of a plan, whatever has been done to its fields."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.days = plan.by_vehicle()
        self.hosts: dict[Trip, Trip] = {}
        self.sorties: dict[Trip, list[Trip]] = {trip: [] for trip in plan.trips if trip.riders}
        for sortie in (trip for trip in plan.trips if trip.carrier and trip.kind is Kind.UAV):
            day = self.days.get(sortie.carrier, ())
            if found := [trip for trip in day if trip.kind is Kind.UGV and sorties_of(trip, [sortie])]:
                self.hosts[sortie] = found[-1]  # of two trips that touch, the one that begins
                self.sorties.setdefault(found[-1], []).append(sortie)

    def riders(self, host: Trip) -> list[str]:
        return list(dict.fromkeys([*host.riders, *(sortie.vehicle for sortie in self.sorties[host])]))

    def cargo_kg(self, trip: Trip) -> float:
        """All that it leaves with."""
        return trip.load_kg + trip.spare_kg + sum(sortie.load_kg for sortie in self.sorties.get(trip, ()))

    def has_lost_its_carrier(self, sortie: Trip) -> bool:
        host = self.hosts.get(sortie)
        return host is not None and host.status is not Status.OK and sortie.return_min > host.return_min + _SLACK_MIN

    def ends_at_base(self, trip: Trip) -> bool:
        return not trip.carrier or self.has_lost_its_carrier(trip)


def carrier_faults(
    rides: Rides, types: Mapping[str, VehicleType | None], request: Request, roads: RoadLimits | None, from_min: float
) -> Iterator[Fault]:
    """A launch site in a no-fly zone is a fault of the sortie's clearance, and is found with those."""
    for trip in rides.plan.trips:
        if trip.carrier and trip.status is Status.OK and _is_open(trip, from_min):
            yield from _sortie(trip, rides, roads, from_min)
    for host in rides.sorties:
        if _is_open(host, from_min):
            yield from _seats(host, rides, types[host.vehicle], request, from_min)
            yield from _elsewhere(host, rides, from_min)
    for name, host in out_with_carriers(rides.plan.trips).items():
        for trip in rides.days.get(name, ()):
            if trip.depart_min > host.return_min + _SLACK_MIN and not has_begun(trip, from_min):
                what = tr("is given to a drone that is on board {carrier}, which is lost or stranded.")
                yield "fleet", trip, trip.depart_min, what.format(carrier=host.vehicle)


def _is_open(trip: Trip, from_min: float) -> bool:
    return not has_ended(trip, from_min) or from_min <= 0


def _sortie(sortie: Trip, rides: Rides, roads: RoadLimits | None, from_min: float) -> Iterator[Fault]:
    host = rides.hosts.get(sortie)
    start_min = max(from_min, sortie.depart_min)

    def fault(what: str, minute: float = start_min, **figures: object) -> Fault:
        return "carrier", sortie, minute, what.format(carrier=sortie.carrier, **figures)

    if sortie.kind is not Kind.UAV:
        yield fault(tr("has {carrier} as its carrier, and only drones are carried."))
        return
    if host is None:
        yield fault(tr("starts from {carrier}, which is no ground vehicle on a trip at that minute."))
        return
    if sortie.base != host.base:
        yield fault(tr("starts from {carrier}, which is of another base, {base}."), base=host.base)
    if sortie.vehicle not in host.riders:
        yield fault(tr("starts from {carrier}, which does not have it among its riders."))
    is_alone = rides.has_lost_its_carrier(sortie)
    if sortie.return_min > host.return_min + _SLACK_MIN and not is_alone:
        yield fault(tr("is still in the air when the trip of {carrier} ends."), max(start_min, host.return_min))
    elif start_min <= (end_min := min(sortie.return_min, host.return_min)) or not is_alone:
        parked = tracks.between(host.track, min(start_min, end_min), end_min)
        moved_m = norm(parked[:, :2] - parked[0, :2])
        if moved_m.max() > _SLACK_M:
            leaves_min = parked[np.argmax(moved_m > _SLACK_M) - 1, tracks.MINUTE]
            yield fault(tr("is in the air while {carrier} drives; it must stay parked."), leaves_min)
        ends = [(sortie.path[0], parked[0, :2], start_min)] * (not has_begun(sortie, from_min))
        ends += [] if is_alone else [(sortie.path[-1], parked[-1, :2], sortie.return_min)]
        for point, place, minute in ends:
            if (gap_m := math.dist(point, place)) > _SLACK_M:
                yield fault(tr("starts or ends {gap:.0f} m from {carrier}."), minute, gap=gap_m)
    if roads and not has_begun(sortie, from_min) and roads.in_tunnel(sortie.path[:1])[0]:
        yield fault(tr("starts from {carrier} in a tunnel."))


def _seats(host: Trip, rides: Rides, spec: VehicleType | None, request: Request, from_min: float) -> Iterator[Fault]:
    if has_begun(host, from_min) or host.status is not Status.OK:  # who is on board is then past changing
        return
    riders = rides.riders(host)
    seats = spec.carries if spec else host.carries
    if not request.layer_names.get("FLEET"):  # a check that is told nothing takes the plan's word
        seats = seats or host.carries
    if len(riders) > (seats := seats if host.kind is Kind.UGV else 0):
        what = tr("has {riders} on board, and the number of drones that it can carry is {seats}.")
        yield "carrier", host, host.depart_min, what.format(riders=listed(riders), seats=seats)
    for name in riders:
        day: Sequence[Trip] = rides.days.get(name, ())
        is_told = any(sortie.vehicle == name for sortie in rides.sorties[host])  # by the sortie's own fault
        if day and not is_told and (day[0].kind is not Kind.UAV or day[-1].base != host.base):
            what = tr("has {rider} on board, which is not a drone of its base.")
            yield "carrier", host, host.depart_min, what.format(rider=name)


def _elsewhere(host: Trip, rides: Rides, from_min: float) -> Iterator[Fault]:
    """A rider that flies another trip, or is on another carrier, during this one."""

    def overlap_from(trip: Trip) -> float | None:
        first_min = max(from_min, host.depart_min, trip.depart_min)
        return first_min if first_min < min(host.return_min, trip.return_min) - _SLACK_MIN else None

    for name in rides.riders(host):
        for trip in rides.days.get(name, ()):
            if trip is not host and not trip.carrier and (minute := overlap_from(trip)) is not None:
                what = tr("is under way while it rides on {carrier}, from minute {start:.2f} to {end:.2f}.")
                what = what.format(carrier=host.vehicle, start=host.depart_min, end=host.return_min)
                yield "carrier", trip, minute, what
        for other in rides.sorties:
            is_pair = other.vehicle < host.vehicle and name in rides.riders(other)
            if is_pair and (minute := overlap_from(other)) is not None:
                what = tr("has {rider} on board, which rides on {carrier} at the same time.")
                yield "carrier", host, minute, what.format(rider=name, carrier=other.vehicle)
