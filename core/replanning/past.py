"""A plan cut at a minute: what has happened, and how each vehicle stands."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from ..model import tracks
from ..model.ground import Ground
from ..model.parameters import labelled
from ..model.plan import Plan, Status, Stop, Trip
from ..model.request import Vehicle
from ..model.rides import out_with_carriers, sorties_of
from ..support.errors import InputError
from ..support.text import tr
from ..survey.resume import Resume
from ..vehicles.battery import with_battery
from ..vehicles.movers import Pose
from ..vehicles.reflying import height_above_ground_m, starts_on


@dataclass(frozen=True)
class Past:
    ended: list[Trip]
    begun: dict[str, Trip]  # the part of each trip under way that can no longer change
    resumes: dict[str, Resume]
    lost: tuple[str, ...]
    in_service: list[Vehicle]
    returning: dict[str, Trip]  # the sorties in the air whose carrier waits for them, whole as they were planned

    @property
    def stops(self) -> list[Stop]:
        return [stop for trip in (*self.ended, *self.begun.values()) for stop in trip.stops]


def cut_at(
    previous: Plan, fleet: Sequence[Vehicle], now_min: float, lost: Collection[str], ground: Ground | None
) -> Past:
    if now_min < previous.planned_min - 1e-3:
        message = labelled(
            tr("{NOW_MIN} is {now:g}, and the previous plan was made at minute {then:g}. Enter the present minute.")
        )
        raise InputError(message.format(now=now_min, then=previous.planned_min))
    days, by_name = previous.by_vehicle(), {vehicle.name: vehicle for vehicle in fleet}
    out, ended, begun = set(lost), [], {}
    resumes = {vehicle.name: Resume(now_min) for vehicle in fleet}
    for name, day in days.items():
        for trip in (trip for trip in day if trip.depart_min < now_min or trip.status is not Status.OK):
            if trip.status is Status.STRANDED and name in lost:
                ended.append(_lost(trip, now_min))
            elif trip.status is not Status.OK or trip.return_min <= now_min:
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
                part = _so_far(trip, now_min, is_lost=False)
                unflown = [one for one in sorties_of(trip, previous.trips) if one.depart_min >= now_min]
                part = begun[name] = replace(part, spare_kg=part.spare_kg + sum(one.load_kg for one in unflown))
                range_m = (min(trip.range_km, spec.range_km) - part.length_km) * 1000
                pose, left = _pose(trip, part, ground), 1.0 if part.battery_pc is None else part.battery_pc / 100
                resumes[name] = Resume(part.return_min, trip.number - 1, pose, range_m, part.spare_kg, left)
    for name, held_min in previous.record.held_min.items():
        if name in resumes and not resumes[name].pose:
            resumes[name] = replace(resumes[name], ready_min=max(resumes[name].ready_min, held_min))
    airborne = [trip for trip in previous.trips if trip.carrier and trip.depart_min < now_min < trip.return_min]
    returning = {trip.vehicle: trip for trip in airborne if trip.vehicle in begun and trip.carrier not in lost}
    for host in begun.values():
        resumes.update({name: replace(resumes[name], aboard=host.vehicle) for name in host.riders if name in resumes})
    out |= set(out_with_carriers([*ended, *airborne])) - set(begun)
    in_service = [vehicle for vehicle in fleet if vehicle.name not in out]
    resumes = {vehicle.name: resumes[vehicle.name] for vehicle in in_service}
    return Past(ended, begun, resumes, tuple(sorted(lost)), in_service, returning)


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


def _pose(trip: Trip, part: Trip, ground: Ground | None) -> Pose:
    here = part.track[-1]
    position = float(here[0]), float(here[1])
    if trip.airframe is None:
        return Pose(position)
    leg, height_m = len(part.stops), height_above_ground_m(here, ground)
    from_m, to_m = trip.leg_ends_m[leg : leg + 2]
    ahead = (to_m - part.marks_m[-1]) / (to_m - from_m) if to_m > from_m else 1.0
    return Pose(position, 0.0 if math.isnan(height_m) else height_m, min(max(ahead, 0.0), 1.0))


def _lost(trip: Trip, now_min: float) -> Trip:
    """A stranded vehicle may have stood still since long before."""
    return replace(_so_far(trip, now_min, is_lost=True) if trip.return_min > now_min else trip, status=Status.LOST)


def _so_far(trip: Trip, now_min: float, is_lost: bool) -> Trip:
    """A vehicle at a stop finishes there. One lost at a stop has not, so that incident is open again."""
    stops = tuple(stop for stop in trip.stops if stop.arrive_min <= now_min)
    end_min = max([now_min, *(stop.leave_min for stop in stops)])
    if is_lost and end_min > now_min:
        stops, end_min = stops[:-1], stops[-1].arrive_min
    spare_kg = trip.spare_kg + trip.load_kg - sum(stop.demand_kg for stop in stops)
    track = tracks.between(trip.track, trip.depart_min, end_min)
    return with_battery(
        replace(trip, track=track, stops=stops, return_min=end_min, spare_kg=spare_kg, planned_min=now_min)
    )


def spliced(begun: Trip, rest: Trip) -> Trip:
    stops = (*begun.stops, *(replace(stop, along_m=stop.along_m + begun.marks_m[-1]) for stop in rest.stops))
    spare_kg = max(0.0, begun.spare_kg - rest.load_kg)
    track, home = tracks.continued(begun.track, rest.track), rest.base_position  # the base may have moved
    return with_battery(
        replace(begun, track=track, stops=stops, return_min=rest.return_min, spare_kg=spare_kg, base_position=home)
    )
