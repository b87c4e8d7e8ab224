"""Why an incident is not served, in sentences with the figures and a remedy that works."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..model.parameters import called, labelled
from ..model.plan import Reason, Trip, Unserved
from ..model.request import Feature, Incident
from ..model.settings import Kind, Settings
from ..routing.problem import LOAD_SLACK_KG
from ..support.progress import Progress
from ..support.text import tr
from .base_warnings import grounding_zone, wind_warning
from .blockers import in_the_way, obstacle_around
from .clock_reasons import ClockReasons
from .needs import Way, obstacle_in_the_way, ways_to
from .round_trips import most_battery
from .splitting import MOST_PARTS
from .survey import Survey

_HOPELESS_WALK_M = 1000.0
_RANGE_SLACK = 1.0005  # outlines are drawn a little differently when more of the ground is in range


def unserved(
    survey: Survey,
    served: Collection[str],
    progress: Progress,
    by_sortie: Collection[str] | None = None,
    trips: Sequence[Trip] = (),
    now_min: float = 0.0,
) -> list[Unserved]:
    """`by_sortie` names the incidents that a carried drone could serve. None: carrying was not tried."""
    going = {vehicle.name for vehicle in survey.vehicles}
    stranded = {name for name, resume in survey.resumes.items() if (resume.pose or resume.aboard) and name not in going}
    named = {str(incident.needs).casefold() for incident in survey.request.incidents}
    in_service = [vehicle for vehicle in survey.request.vehicles if vehicle.name not in stranded]
    clock = ClockReasons(survey, in_service, trips, now_min)
    fleet = list({(v.type, v.base, v.name.casefold() in named and v.name): v for v in in_service}.values())
    left = {index: one for index, one in enumerate(survey.request.incidents) if one.name not in served}
    rows = []
    for one, ways in zip(left.values(), ways_to(survey, fleet, list(left), progress)):
        progress.check()
        reason, detail = _explain_load(survey, one, ways, clock)
        if by_sortie is not None and reason is not Reason.FLEET_FULL:
            is_in_reach = one.name in by_sortie
            reason, detail = _with_carriers(reason, detail, is_in_reach, clock.of_sortie(one) if is_in_reach else "")
        rows.append(Unserved(one.name, reason, detail, one.position, one.fields, priority=one.priority))
    return rows


def _with_carriers(reason: Reason, detail: str, is_in_reach: bool, no_time: str) -> tuple[Reason, str]:
    if no_time:
        return Reason.OUT_OF_TIME, detail if reason is Reason.OUT_OF_TIME else no_time
    if is_in_reach:
        return Reason.FLEET_FULL, labelled(
            tr(
                "A carried drone could serve it, but the trips that the fleet may make are used up. Raise {MAX_TRIPS} "
                "or add vehicles."
            )
        )
    if reason is Reason.OUT_OF_RANGE:
        detail += " " + tr("No carrier gets near enough for a drone to fly the rest.")
    return reason, detail


def _explain_load(survey: Survey, incident: Incident, ways: list[Way], clock: ClockReasons) -> tuple[Reason, str]:
    """Where loads may be split, only the lightest possible part has to fit."""
    no_time = partial(clock.of_own_trip, incident)
    if not survey.request.settings.split_loads:
        return _explain(survey, incident, ways, no_time)
    reason, detail = _explain(survey, replace(incident, demand_kg=incident.demand_kg / MOST_PARTS), ways, no_time)
    if reason is Reason.TOO_HEAVY:
        message = tr("Its load of {load:g} kg would take more than {parts} parts. Check its demand.")
        detail = f"{message.format(load=incident.demand_kg, parts=MOST_PARTS)} {detail}"
    return reason, detail


def _explain(
    survey: Survey, incident: Incident, ways: list[Way], no_time: Callable[[list[Way]], str]
) -> tuple[Reason, str]:
    if not ways:
        return Reason.NO_VEHICLE, _no_vehicle(incident.needs)
    settings = survey.request.settings
    down = {way.vehicle.type: way.vehicle.type.airframe for way in ways if survey.mover(way.vehicle).stays_down}
    winds = [wind_warning(spec.name, settings.wind_ms, own.max_wind_ms) for spec, own in down.items() if own]
    ways = [way for way in ways if way.vehicle.type not in down]
    if not ways:
        return Reason.NO_VEHICLE, " ".join(dict.fromkeys(winds))
    wants = [_wants(way, incident, settings) for way in ways]
    if able := [way for way, own in zip(ways, wants) if not own and way.fits]:
        if detail := no_time(able):
            return Reason.OUT_OF_TIME, detail
        return Reason.FLEET_FULL, labelled(
            tr(
                "A trip of {length:.1f} km could serve it, but the trips that the fleet may make are used up. Raise"
                " {MAX_TRIPS} or add vehicles."
            )
        ).format(length=min(way.trip_m for way in able) / 1000)

    def effort(pair: tuple[Way, list[str]]) -> tuple:
        way, own = pair
        return (
            math.isinf(way.trip_m),
            not way.has_stop,
            len(own),
            way.walk_m,
            max(way.trip_m / way.vehicle.type.range_km, way.battery_used),
        )

    sentences: dict[Kind, str] = {}  # the easiest remedy of each kind
    for way, own in sorted(zip(ways, wants), key=effort):
        spec = way.vehicle.type
        if sentences and way.walk_m > settings.approach_m + _HOPELESS_WALK_M:
            far = tr("{vehicle} gets no nearer than {distance:.1f} km.")
            if spec.kind not in sentences:
                sentence = far.format(vehicle=spec.name, distance=way.walk_m / 1000)
                sentences[spec.kind] = f"{sentence} {_zone_in_the_way(survey, incident, way)}".rstrip()
        elif spec.kind not in sentences:
            sentences[spec.kind] = _remedy(survey, incident, way, own)
    return _reason(incident, ways), " ".join([*sentences.values(), *winds[:1]])


def _reason(incident: Incident, ways: list[Way]) -> Reason:
    is_too_heavy = all(_is_too_heavy(way, incident) for way in ways)
    if is_too_heavy or any(way.has_stop and way.fits for way in ways):
        return Reason.TOO_HEAVY
    return Reason.OUT_OF_RANGE if any(way.has_stop for way in ways) else Reason.NO_ACCESS


def _is_too_heavy(way: Way, incident: Incident) -> bool:
    return incident.demand_kg > way.vehicle.type.payload_kg + LOAD_SLACK_KG


def _wants(way: Way, incident: Incident, settings: Settings) -> list[str]:
    """Everything that stands in the vehicle's way. Figures are rounded up, so that they are enough."""
    spec = way.vehicle.type
    wants = []
    if _is_too_heavy(way, incident):
        needed_kg = math.ceil(round(incident.demand_kg * 1000, 6)) / 1000
        wants.append(tr("a payload of {needed:g} kg (now {now:g} kg)").format(needed=needed_kg, now=spec.payload_kg))
    if math.isfinite(way.trip_m) and not way.in_range:
        needed_km = math.ceil(way.trip_m * _RANGE_SLACK / 10) / 100
        wants.append(tr("a range of {needed:.2f} km (now {now:g} km)").format(needed=needed_km, now=spec.range_km))
    if spec.airframe and math.isfinite(way.battery_used) and way.battery_used > most_battery(spec):
        now = spec.airframe.endurance_min, spec.airframe.loaded_min
        empty, loaded = (
            math.ceil(10 * minutes * _RANGE_SLACK * way.battery_used / most_battery(spec)) / 10 for minutes in now
        )
        message = tr("an endurance of {empty:g} min, {loaded:g} loaded (now {now_empty:g} and {now_loaded:g})")
        wants.append(message.format(empty=empty, loaded=loaded, now_empty=now[0], now_loaded=now[1]))
    for parameter, needed_m, now_m in (
        ("APPROACH", way.walk_m, settings.approach_m),
        ("MAX_DAMAGE_WALK", way.damage_walk_m, settings.max_damage_walk_m),
    ):
        if needed_m > now_m - 0.01 and needed_m:
            message = tr("{parameter} at {needed} m (now {now:g} m)")
            wants.append(message.format(parameter=called(parameter), needed=math.ceil(needed_m + 0.1), now=now_m))
    return wants


def _remedy(survey: Survey, incident: Incident, way: Way, wants: list[str]) -> str:
    vehicle = way.vehicle
    named = {"vehicle": vehicle.type.name, "base": vehicle.base.name, "wants": tr(" and ").join(wants)}
    if math.isinf(way.trip_m):
        if zone := _zone_at_base(survey, way):
            sentence = tr("{vehicle} cannot leave base {base}.").format(**named)
            return f"{sentence} {grounding_zone(zone, vehicle.base, survey.request.settings)}"
        return labelled(tr("{vehicle} cannot leave base {base}: move the base, or raise {APPROACH}.")).format(**named)
    if not way.is_measured:
        message = tr("{vehicle} from base {base} would need {wants} even in a straight line. Add a nearer base.")
        return message.format(**named)
    access = survey.access[vehicle.type.kind]
    point = np.array(incident.position)
    airframe = vehicle.type.airframe
    ground = survey.request.surroundings.ground
    if airframe and ground and not way.has_stop and np.isnan(ground.heights_m(point[None])[0]):
        message = labelled(
            tr('{vehicle} cannot fly there, because {DEM} "{layer}" has no data there. Give one that covers it.')
        )
        return message.format(layer=ground.name, **named)
    sentence = tr("{vehicle} from base {base} could serve it with {wants}.").format(**named)
    if airframe and way.battery_used > most_battery(vehicle.type):
        message = tr("The flight takes {used:.0%} of its battery, and {usable:.0%} may be used.")
        sentence += " " + message.format(used=way.battery_used, usable=1 - airframe.reserve_pc / 100)
        if way.still_air_battery <= most_battery(vehicle.type):
            sentence += " " + tr("Without the wind it would take {used:.0%}.").format(used=way.still_air_battery)
    if obstacle := obstacle_in_the_way(access, way, point, survey.request.settings.approach_m):
        return f"{sentence} {in_the_way(obstacle, survey.request.settings)}"
    if not way.has_stop and access.limits.exits_from_area(point[None]):
        return f"{sentence} {tr('The incident lies outside the area of operation.')}"
    if airframe and ground and np.isnan(ground.heights_m(np.linspace(vehicle.base.position, point, 1000))).any():
        message = labelled(tr('{DEM} "{layer}" has a gap on the way there. Give one that covers it.'))
        return f"{sentence} {message.format(layer=ground.name)}"
    return sentence


def _zone_at_base(survey: Survey, way: Way) -> Feature | None:
    if way.vehicle.type.kind is not Kind.UAV or Kind.UAV not in survey.access:
        return None
    position = np.array(way.vehicle.base.position)
    return obstacle_around(survey.access[Kind.UAV].limits, position, survey.request.settings.approach_m)


def _zone_in_the_way(survey: Survey, incident: Incident, way: Way) -> str:
    if way.vehicle.type.kind is not Kind.UAV:
        return ""
    settings = survey.request.settings
    zone = obstacle_in_the_way(survey.access[Kind.UAV], way, np.array(incident.position), settings.approach_m)
    return in_the_way(zone, settings) if zone else ""


def _no_vehicle(needs: Kind | str | None) -> str:
    if needs is None:
        return tr("No vehicle is left in service. Add vehicles to the fleet.")
    if not isinstance(needs, Kind):
        message = tr("It is assigned to {vehicle}, which is not in service. Assign it to another, or to none.")
        return message.format(vehicle=needs)
    message = tr("It needs a {kind}, and the fleet has none in service. Add one, or empty its needs field.")
    return message.format(kind=needs.value.upper())
