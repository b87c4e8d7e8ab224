"""A plan cut at a minute: what has happened, and how each vehicle stands."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model import tracks
from ..model.ground import Ground
from ..model.happened import has_begun, has_ended, is_being_served, is_done, is_reached, is_under_way
from ..model.parameters import labelled
from ..model.plan import Plan, Status, Stop, Trip
from ..model.request import Request, Vehicle, VehicleType
from ..model.rides import out_with_carriers, sorties_of
from ..support.errors import InputError
from ..support.text import tr
from ..survey.resume import Resume
from ..vehicles.battery import keeps_reserve, with_battery
from ..vehicles.movers import Pose
from ..vehicles.reflying import height_above_ground_m, starts_on

_LEAST_WAIT_MIN = 0.05


@dataclass(frozen=True)
class Past:
    ended: list[Trip]
    begun: dict[str, Trip]  # the part of each trip under way that can no longer change
    resumes: dict[str, Resume]
    lost: tuple[str, ...]
    in_service: list[Vehicle]
    returning: dict[str, Trip]  # the sorties in the air whose carrier waits for them, whole as they were planned
    has_unfinished_stops: bool = False  # such a wait can be saved only in a line with M

    @property
    def stops(self) -> list[Stop]:
        return [stop for trip in (*self.ended, *self.begun.values()) for stop in trip.stops]


def cut_at(
    previous: Plan,
    fleet: Sequence[Vehicle],
    now_min: float,
    lost: Collection[str],
    ground: Ground | None,
    at_once: Collection[str] = (),
) -> Past:
    """The vehicles in `at_once` do not finish the stop that they are at."""
    if now_min < previous.planned_min - 1e-3:
        message = labelled(
            tr("{NOW_MIN} is {now:g}, and the previous plan was made at minute {then:g}. Enter the present minute.")
        )
        raise InputError(message.format(now=now_min, then=previous.planned_min))
    days = previous.by_vehicle()
    by_name = {vehicle.name: vehicle for vehicle in fleet}
    out = set(lost)
    ended = []
    begun = {}
    resumes = {vehicle.name: Resume(now_min) for vehicle in fleet}
    for name, day in days.items():
        for trip in (trip for trip in day if has_begun(trip, now_min) or trip.status is not Status.OK):
            if trip.status is Status.STRANDED and name in lost:
                ended.append(_lost(trip, now_min))
            elif trip.status is not Status.OK or has_ended(trip, now_min):
                ended.append(trip)
                out |= {name} if trip.status is not Status.OK else set()
                reload_min = by_name[name].type.reload_min if name in by_name else 0
                resumes[name] = Resume(max(now_min, trip.return_min + reload_min), trip.number)
            elif name in lost:
                ended.append(_lost(trip, now_min))
            else:
                spec = _same_vehicle(trip, by_name.get(name)).type
                if trip.airframe:  # the figures as they are known now tell what is really left
                    _require_ground(trip, ground)
                    trip = replace(trip, airframe=spec.airframe, payload_kg=spec.payload_kg)
                part = so_far(trip, now_min, name in at_once)
                unflown = [one for one in sorties_of(trip, previous.trips) if not has_begun(one, now_min)]
                part = begun[name] = replace(part, spare_kg=part.spare_kg + sum(one.load_kg for one in unflown))
                resumes[name] = resume_of(part, spec, ground, _share_of_run_ahead(trip, part))
    for name, held_min in previous.record.held_min.items():
        if name in resumes and not resumes[name].pose:
            resumes[name] = replace(resumes[name], ready_min=max(resumes[name].ready_min, held_min))
    airborne = [trip for trip in previous.trips if trip.carrier and is_under_way(trip, now_min)]
    returning = {trip.vehicle: trip for trip in airborne if trip.vehicle in begun and trip.carrier not in lost}
    for host in begun.values():
        resumes.update({name: replace(resumes[name], aboard=host.vehicle) for name in host.riders if name in resumes})
    out |= set(out_with_carriers([*ended, *airborne])) - set(begun)
    in_service = [vehicle for vehicle in fleet if vehicle.name not in out]
    resumes = {vehicle.name: resumes[vehicle.name] for vehicle in in_service}
    stays = (stop for trip in previous.trips if trip.vehicle in at_once for stop in trip.stops)
    has_unfinished_stops = any(is_being_served(stop, now_min) for stop in stays)
    return Past(ended, begun, resumes, tuple(sorted(lost)), in_service, returning, has_unfinished_stops)


def _same_vehicle(trip: Trip, vehicle: Vehicle | None) -> Vehicle:
    if vehicle is None or abs(vehicle.type.speed_kmh - trip.speed_kmh) > 0.01:
        message = labelled(
            tr(
                '{vehicle} is under way, but the fleet has no such "{type}" of {speed:g} km/h at base {base}. Give '
                "the fleet and bases of the previous plan, or name it in {LOST}."
            )
        )
        raise InputError(
            message.format(vehicle=trip.vehicle, type=trip.type_name, speed=trip.speed_kmh, base=trip.base)
        )
    if bool(trip.airframe) != bool(vehicle.type.airframe):
        message = labelled(
            tr(
                "{vehicle} is in the air, and only one of its plan and this run gives it an endurance. Give "
                "endurance_min or {UAV_ENDURANCE} as for the previous plan, or re-plan when it has landed."
            )
        )
        raise InputError(message.format(vehicle=trip.vehicle))
    return vehicle


def _require_ground(trip: Trip, ground: Ground | None) -> None:
    if not starts_on(trip, ground):
        message = labelled(
            tr(
                "{vehicle} is in the air, and its plan was made for other ground heights, so its height cannot be "
                "told. Give {DEM} as for the previous plan, or re-plan when it has landed."
            )
        )
        raise InputError(message.format(vehicle=trip.vehicle))


def resume_of(begun: Trip, spec: VehicleType, ground: Ground | None, run_share: float = 1.0) -> Resume:
    """How a vehicle stands at the end of what it has done of a trip."""
    here = begun.track[-1]
    pose = Pose((float(here[0]), float(here[1])))
    if begun.airframe:
        height_m = height_above_ground_m(here, ground)
        pose = Pose(pose.position, 0.0 if math.isnan(height_m) else height_m, run_share)
    range_m = (min(begun.range_km, spec.range_km) - begun.length_km) * 1000
    battery = 1.0 if begun.battery_pc is None else begun.battery_pc / 100
    return Resume(begun.return_min, begun.number - 1, pose, range_m, begun.spare_kg, battery)


def _share_of_run_ahead(trip: Trip, begun: Trip) -> float:
    from_m, to_m = trip.leg_ends_m[len(begun.stops) : len(begun.stops) + 2]
    ahead = (to_m - begun.marks_m[-1]) / (to_m - from_m) if to_m > from_m else 1.0
    return min(max(ahead, 0.0), 1.0)


def _lost(trip: Trip, now_min: float) -> Trip:
    """A stranded vehicle may have stood still since long before. The line of one lost at a stop ends on arrival."""
    if not has_ended(trip, now_min):
        arrivals_min = [stop.arrive_min for stop in trip.stops if is_being_served(stop, now_min)]
        trip = replace(so_far(trip, min([now_min, *arrivals_min]), at_once=True), planned_min=now_min)
    return replace(trip, status=Status.LOST, cause="")


def so_far(trip: Trip, now_min: float, at_once: bool = False) -> Trip:
    """A vehicle at a stop finishes there. If it must leave `at_once`, that incident is open again."""
    stops = tuple(stop for stop in trip.stops if (is_done if at_once else is_reached)(stop, now_min))
    end_min = max([now_min, *(stop.leave_min for stop in stops)])
    spare_kg = trip.spare_kg + trip.load_kg - sum(stop.demand_kg for stop in stops)
    track = tracks.between(trip.track, trip.depart_min, end_min)
    part = replace(trip, track=track, stops=stops, return_min=end_min, spare_kg=spare_kg, planned_min=now_min)
    return with_battery(replace(part, way_out_min=0.0, way_out_of=""))


def gone_on(begun: Trip, way_out: np.ndarray) -> Trip:
    track = tracks.continued(begun.track, way_out)
    end_min = float(track[-1, tracks.MINUTE])
    return with_battery(replace(begun, track=track, return_min=end_min, way_out_min=end_min))


def without_present_waits(plan: Plan, request: Request, now_min: float) -> Plan:
    """A vehicle that is done at its stop, and only waits there, is free for other orders."""
    service_min = {incident.name: incident.service_min for incident in request.incidents}

    def cut(trip: Trip, stop: Stop) -> Stop:
        if not is_being_served(stop, now_min) or stop.incident not in service_min:
            return stop
        stay_min = service_min[stop.incident] + request.settings.walk_min(trip.kind, stop.walk_m)
        done_min = max(now_min, stop.arrive_min + stay_min)
        return replace(stop, leave_min=done_min) if done_min < stop.leave_min - _LEAST_WAIT_MIN else stop

    return replace(plan, trips=tuple(replace(t, stops=tuple(cut(t, stop) for stop in t.stops)) for t in plan.trips))


def wait_min_before(rest: Trip) -> float:
    """How long a vehicle under way stays where it is."""
    first, second = rest.track[:2]
    is_held = (first[: tracks.MINUTE] == second[: tracks.MINUTE]).all() and second[tracks.MINUTE] <= rest.leg_minutes[
        0
    ][1]
    return float(second[tracks.MINUTE] - first[tracks.MINUTE]) if is_held else 0.0


def ends_at_stop(begun: Trip) -> bool:
    return bool(begun.stops) and begun.stops[-1].leave_min == begun.return_min and not begun.riders


def spliced(begun: Trip, rest: Trip) -> Trip:
    """A wait at a stop makes the stop longer, unless a drone cannot hold its cargo all that time."""
    if ends_at_stop(begun) and (wait_min := wait_min_before(rest)):
        last = replace(begun.stops[-1], leave_min=begun.return_min + wait_min)
        if keeps_reserve(staying := _joined(replace(begun, stops=(*begun.stops[:-1], last)), rest)):
            return staying
    return _joined(begun, rest)


def _joined(begun: Trip, rest: Trip) -> Trip:
    stops = (*begun.stops, *(replace(stop, along_m=stop.along_m + begun.marks_m[-1]) for stop in rest.stops))
    spare_kg = max(0.0, begun.spare_kg - rest.load_kg)
    track, home = tracks.continued(begun.track, rest.track), rest.base_position  # the base may have moved
    return with_battery(
        replace(begun, track=track, stops=stops, return_min=rest.return_min, spare_kg=spare_kg, base_position=home)
    )
