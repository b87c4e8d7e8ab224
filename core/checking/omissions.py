"""What a plan was made with, and what a re-plan or a check of it has not been given."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime

from ..intake.values.fields import listed
from ..model.parameters import called, labelled
from ..model.plan import Plan, Status
from ..model.provenance import Provenance, short_name
from ..model.request import Request, VehicleType
from ..model.settings import Kind
from ..results.wording import input_label
from ..support.text import tr

_MISSED = "!"  # marks a layer that an earlier plan had and this one was made without
_STRICTER_WHEN_LOWER = ("APPROACH", "MAX_DAMAGE_WALK", "MAX_ALTITUDE")


def _margins(request: Request) -> dict[str, float]:
    settings = request.settings
    return {
        "GROUND_CLEARANCE": settings.ground_clearance_m,
        "AIR_CLEARANCE": settings.air_clearance_m,
        "GROUND_SEPARATION": settings.ground_separation_m,
        "AIR_SEPARATION": settings.air_separation_m,
        "MIN_ALTITUDE": settings.min_altitude_m,
        "MAX_ALTITUDE": settings.max_altitude_m,
        "APPROACH": settings.approach_m,
        "MAX_DAMAGE_WALK": settings.max_damage_walk_m,
        "WIND_SPEED": settings.wind_ms,
        "WIND_FROM": settings.wind_from_deg,
        "TIME_MARGIN": settings.time_margin_s,
        "LAUNCH_GAP": settings.launch_gap_s,
        "ROAD_RULES": settings.road_rules,
        "ROAD_SPEEDS": settings.road_speeds,
        "DAYLIGHT_ONLY": settings.daylight_only,
        "PILOTS": settings.pilots,
        "WALK_SPEED": settings.walk_speed_kmh,
        "ZONE_TIMES": settings.zone_times,
    }


def _layers(request: Request) -> dict[str, tuple[str, ...]]:
    """An obstacle layer that yields nothing counts as missing."""
    surroundings = request.surroundings
    features = {
        "DAMAGE": surroundings.damage,
        "BARRIERS": surroundings.barriers,
        "NO_FLY": surroundings.no_fly + surroundings.timed_zones,
        "DAMAGE_BLOCKS_AIR": surroundings.damage if surroundings.damage_blocks_air else (),
    }
    names = {name: own for name, own in request.layer_names.items() if own and features.get(name) != ()}
    return {**names, **({"DAMAGE_BLOCKS_AIR": names.get("DAMAGE", ("",))} if features["DAMAGE_BLOCKS_AIR"] else {})}


def provenance_of(request: Request, unserved_count: int, earlier: Provenance | None = None) -> Provenance:
    """A layer that a re-plan went without stays on record, so that a check of that re-plan misses it too."""
    layers = _layers(request)
    layers.update(
        {_MISSED + name: own for name, own in _ever_had(earlier or Provenance()).items() if _lacks(layers, name, own)}
    )
    version = earlier.version + 1 if earlier else 1
    made_at = datetime.now().astimezone().replace(microsecond=0)
    record = Provenance(layers, _margins(request), len(request.vehicles), unserved_count, version, made_at)
    hours_min = {one.name: (one.type.from_min, one.type.until_min) for one in request.vehicles}
    return replace(
        record,
        pilots={base.name: base.pilots for base in request.bases if base.pilots is not None},
        hours_min={name: span for name, span in hours_min.items() if span != (0, math.inf)},
    )


def _ever_had(record: Provenance) -> dict[str, tuple[str, ...]]:
    return {name.removeprefix(_MISSED): own for name, own in record.layers.items()}


def _lacks(layers: dict[str, tuple[str, ...]], parameter: str, before: tuple[str, ...]) -> bool:
    """A layer of another name may be a newer map of the same thing, so only the number of layers tells."""
    return len(layers.get(parameter, ())) < len(before)


def omissions(plan: Plan, request: Request) -> list[str]:
    """A sentence for each way in which this run is less careful than the plan was."""
    kinds = _missing_layers, _grown_fleet, _looser_margins, _more_pilots, _longer_hours, _lost_earliest_times
    return [sentence for kind in kinds for sentence in kind(plan, request)]


def _missing_layers(plan: Plan, request: Request) -> Iterator[str]:
    layers = _layers(request)
    if plan.trips and not plan.record.vehicle_count:
        absent = [called(name) for name in ("DAMAGE", "NO_FLY", "ROADS") if name not in layers]
        if absent:
            message = tr(
                "The plan does not record its inputs, and this run has none of: {inputs}. "
                "If the plan had them, give them and run again."
            )
            yield message.format(inputs=", ".join(absent))
    for parameter, before in _ever_had(plan.record).items():
        if _lacks(layers, parameter, before):
            now = [short_name(name) for name in layers.get(parameter, ())]
            gone = [f'"{name}"' for name in before if not any(own.startswith(name) for own in now)]
            message = tr(
                "{parameter} is missing: the plan had {layers}, and this run does not heed that. Give it and "
                "run again, unless it no longer applies."
            )
            names = listed(gone or [f'"{name}"' for name in before])
            yield message.format(parameter=called(parameter), layers=names)


def _grown_fleet(plan: Plan, request: Request) -> Iterator[str]:
    if 0 < plan.record.vehicle_count < len(request.vehicles):
        message = tr(
            "The fleet has grown from {before} to {now} vehicles. Unless more have arrived, give the counts or the "
            "fleet table of the plan, and run again."
        )
        yield message.format(before=plan.record.vehicle_count, now=len(request.vehicles))
    latest = {}
    for trip in sorted((trip for trip in plan.trips if trip.status is Status.OK), key=lambda trip: trip.planned_min):
        latest[trip.type_name, trip.kind] = trip
    for (name, kind), trip in latest.items():
        alike = [v.type for v in request.vehicles if (v.type.name, v.type.kind) == (name, kind)]
        if trip.airframe and alike and not any(spec.airframe for spec in alike):
            message = tr('"{type}" had an endurance in the plan and has none in this run. Give it, and run again.')
            yield message.format(type=name)
        for field in ("range_km", "payload_kg", "speed_kmh"):
            now = min((getattr(spec, field) for spec in alike), default=0)
            if now > getattr(trip, field) + 0.01:
                message = tr('The {field} of "{type}" has grown from {before:g} to {now:g}. Check that this is meant.')
                yield message.format(field=field, type=name, before=getattr(trip, field), now=now)


def _looser_margins(plan: Plan, request: Request) -> Iterator[str]:
    for parameter, now in _margins(request).items():
        before = plan.record.margins.get(parameter, now)
        is_looser = now > before if parameter in _STRICTER_WHEN_LOWER else now < before
        if parameter == "WALK_SPEED":
            is_looser = _is_lifted(before, now)
        if (
            is_looser
            and parameter not in ("WIND_FROM", "PILOTS", "ZONE_TIMES")
            and not math.isclose(now, before, rel_tol=1e-5)
        ):
            message = tr("{parameter} was {before:g} in the plan and is {now} in this run. Check that this is meant.")
            yield message.format(
                parameter=called(parameter), before=before, now=f"{now:g}" if now < math.inf else tr("unset")
            )


def _is_lifted(before: float, now: float) -> bool:
    """Of a limit for which 0 means none."""
    return before > 0 and not 0 < now <= before


def _more_pilots(plan: Plan, request: Request) -> Iterator[str]:
    names: dict[tuple[float, int], list[str]] = {}
    for base in dict.fromkeys(one.base for one in request.vehicles if one.type.kind is Kind.UAV):
        before = plan.record.pilots.get(base.name, plan.record.margins.get("PILOTS", 0))
        was_used = any(trip.base == base.name for trip in plan.trips)  # else its own number was not saved
        if _is_lifted(before, request.pilots_at(base)) and (was_used or base.pilots is None):
            names.setdefault((before, request.pilots_at(base)), []).append(base.name)
    message = labelled(
        tr(
            "The number of pilots at base {base} was {before:g} in the plan and is {now} in this run. Unless more have "
            "arrived, give {PILOTS} or the field pilots, and run again."
        )
    )
    for (before, now), own in names.items():
        yield message.format(base=listed(own), before=before, now=now or tr("unset"))


def _longer_hours(plan: Plan, request: Request) -> Iterator[str]:
    names = []
    for name, day in plan.by_vehicle().items():
        from_min, until_min = plan.record.hours_min.get(name, (0.0, math.inf))
        alike = [v.type for v in request.vehicles if (v.type.name, v.type.kind) == (day[0].type_name, day[0].kind)]
        is_kept = any(spec.from_min > from_min - 0.01 and spec.until_min <= until_min + 0.01 for spec in alike)
        if name in plan.record.hours_min and alike and not is_kept and day[-1].status is Status.OK:
            names.append(name)
    if names:
        message = tr(
            "The hours of {vehicles} begin sooner or end later in this run than in the plan. Unless that is meant, "
            "give from_min and until_min in the fleet table, and run again."
        )
        yield message.format(vehicles=listed(names))


def _lost_earliest_times(plan: Plan, request: Request) -> Iterator[str]:
    """One time may have been lifted. When all are gone, it is more likely that the column is."""
    wanted = {incident.name for incident in request.incidents}
    had = [s.incident for s in plan.stops if (s.earliest_min or 0) > plan.planned_min and s.incident in wanted]
    if had and all(incident.earliest_min is None for incident in request.incidents):
        message = tr(
            "These incidents had an earliest time in the plan, and no incident has one in this run: {incidents}. "
            "Unless that is meant, give the field earliest_min, and run again."
        )
        yield message.format(incidents=listed(list(dict.fromkeys(had))))


def _hours(spec: VehicleType) -> str:
    if (spec.from_min, spec.until_min) == (0, math.inf):
        return ""
    return f", from_min {spec.from_min:g}" + f", until_min {spec.until_min:g}" * (spec.until_min < math.inf)


def _limits(spec: VehicleType) -> str:
    limits = [f"{spec.range_km:g} km"] if spec.range_km < math.inf else []
    if spec.airframe:
        limits.append(f"{spec.airframe.endurance_min:g}/{spec.airframe.loaded_min:g} min")
    return ", ".join(limits)


def _seats(spec: VehicleType) -> str:
    return f", carries {spec.carries}" if spec.carries else ""


def tested_against(request: Request) -> list[str]:
    """For the log of a check: a pass means nothing without it."""
    names = request.layer_names
    layers = [
        f"{input_label(name)}: " + (listed([f'"{own}"' for own in names.get(name, ())]) or tr("none"))
        for name in ("DAMAGE", "BARRIERS", "NO_FLY", "ROADS", "AREA", "DEM", "FLEET")
    ]
    types = dict.fromkeys(vehicle.type for vehicle in request.vehicles)
    fleet = [
        f"{sum(v.type == spec for v in request.vehicles)} × {spec.name} "
        f"({spec.speed_kmh:g} km/h, {_limits(spec)}, {spec.payload_kg:g} kg{_seats(spec)}{_hours(spec)})"
        for spec in types
    ]
    margins = [f"{called(name)} {value:g}" for name, value in _margins(request).items() if value < math.inf]
    margins += [called("DAMAGE_BLOCKS_AIR")] * request.surroundings.damage_blocks_air
    margins += [f"pilots ({base.name}) {base.pilots}" for base in request.bases if base.pilots is not None]
    return [
        tr("Tested against these layers. {layers}.").format(layers="; ".join(layers)),
        tr("Tested against this fleet: {fleet}.").format(fleet=listed(fleet) or tr("none")),
        tr("Tested against these margins: {margins}.").format(margins="; ".join(margins)),
    ]
