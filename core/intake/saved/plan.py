"""A plan back from its ROUTES and STOPS layers, in whatever format they were saved or edited."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from typing import Any

import numpy as np

from ...model.plan import Plan, Status, Stop, Trip
from ...model.provenance import Provenance, read_held
from ...model.rides import sorties_of
from ...model.settings import Kind
from ...model.tracks import distances_along
from ...results import schema
from ...support.arrays import nearest_on_segments, norm
from ...support.errors import InputError
from ...support.shapes import LINES, POINTS, segments_of
from ...support.text import tr
from ...vehicles.steady import metres_per_minute, track_from_timetable
from ..local_crs import LocalCrs, to_lonlat
from ..positions import require_crs
from ..records import Projector, Record, Source
from ..values.cells import UnreadableError, as_text, folded, read_count, read_kind, read_number
from ..values.dates import read_clock_time, read_moment
from .rows import NEEDED, Rows
from .tracks import airframe_of, is_timed, on_its_track, track_of

_NEEDED_IN_ROUTES = ("vehicle", "kind", "trip", "speed_kmh", "depart_min", "return_min")
_NEEDED_IN_STOPS = ("incident", "vehicle", "trip", "seq", "arrive_min", "leave_min")


def _route_rows(routes: Source) -> Rows:
    return Rows(routes, schema.ROUTES, _NEEDED_IN_ROUTES, "ROUTES")


def route_lines(routes: Source, local_crs: LocalCrs) -> list[np.ndarray]:
    return [line[:, :2] for line in _route_rows(routes).in_metres(local_crs, LINES)]


def local_crs_of(routes: Source, projector: Projector) -> LocalCrs:
    rows = _route_rows(routes)
    starts = np.array([rows.points(record, LINES)[0, :2] for record in routes.records])
    lonlat = to_lonlat(projector, starts, require_crs(routes)) if len(starts) else np.zeros((1, 2))
    for index in np.flatnonzero(~(np.abs(lonlat) <= (360, 90)).all(axis=1))[:1]:
        raise rows.fault(routes.records[index], tr("cannot be repaired or reprojected. Draw it again."))
    return LocalCrs.around(lonlat, projector)


def start_time_of(routes: Source) -> datetime | None:
    rows = _route_rows(routes)
    for record in sorted(routes.records, key=lambda record: rows.get(record, "depart_min", read_number)):
        moment = rows.get(record, "start_at", read_clock_time, None)
        if moment is not None:
            since = timedelta(seconds=round(60 * rows.get(record, "depart_min", read_number)))
            starts = [(moment.replace(fold=fold).astimezone() - since).astimezone() for fold in (0, 1)]
            if (utc_min := rows.get(record, "utc_min", read_number, None)) is None or abs(utc_min) >= 1440:
                return starts[0].astimezone(moment.tzinfo)
            # The offset tells which is meant of an hour that the clocks repeat, and deadlines are read in its zone.
            offset = timedelta(minutes=utc_min)
            return min(starts, key=lambda start: start.utcoffset() != offset).astimezone(timezone(offset))
    return None


def read_plan(routes: Source, stops: Source, local_crs: LocalCrs, may_lack_stops: bool = False) -> Plan:
    """A check passes `may_lack_stops`: it reports as violations what other uses refuse."""
    route_rows = _route_rows(routes)
    stop_rows = Rows(stops, schema.STOPS, _NEEDED_IN_STOPS, "STOPS")
    trips: dict[tuple[str, int], Trip] = {}
    if not any(route_rows.fields[name] for name in ("carrier", "riders", "carries")):
        stop_rows.fields["parts"] = None  # in a plan from before loads were split, it is an incident's own
    if not route_rows.fields["time_rules"]:
        stop_rows.fields["open_min"] = None  # likewise
    lines = route_rows.in_metres(local_crs, LINES)
    timed = any(is_timed(route_rows, record, line) for record, line in zip(routes.records, lines))
    for record, line in zip(routes.records, lines):
        trip = _trip(route_rows, record, line[:, :2], local_crs)
        if timed:
            trip = replace(trip, track=track_of(route_rows, record, line, must_agree=not may_lack_stops))
        if trips.setdefault((trip.vehicle, trip.number), trip) is not trip:
            raise route_rows.fault(record, tr("repeats the vehicle and trip of another. Renumber or delete it."))
    visits: dict[tuple[str, int], list[tuple[float, Stop]]] = {key: [] for key in trips}
    own = [field for field in stops.fields if field not in stop_rows.fields.values() and folded(field) != "fid"]
    own_fields = schema.carried_names(own)
    for record, point in zip(stops.records, stop_rows.in_metres(local_crs, POINTS)):
        key = stop_rows.get(record, "vehicle", as_text), stop_rows.get(record, "trip", read_count)
        if key not in trips:
            problem = tr('belongs to trip {trip} of {vehicle}, which "{routes}" lacks. Choose layers of the same plan.')
            raise stop_rows.fault(record, problem.format(trip=key[1], vehicle=key[0], routes=routes.name))
        visits[key].append((stop_rows.get(record, "seq", read_number), _stop(stop_rows, record, point[0], own_fields)))
    for record, (key, found) in zip(routes.records, visits.items()):
        if len(found) < route_rows.get(record, "n_stops", read_count, 0) and not may_lack_stops:
            message = tr(
                '"{layer}" lacks stops of {vehicle}, trip {trip}. Clear its filter or selection, and choose layers of '
                "the same plan."
            )
            raise InputError(message.format(layer=stops.name, vehicle=key[0], trip=key[1]))
    order = {vehicle: place for place, vehicle in enumerate(dict.fromkeys(vehicle for vehicle, _ in trips))}
    with_stops = on_its_track if timed else _with_stops
    whole = [
        with_stops(trips[key], [stop for _, stop in sorted(visits[key], key=lambda visit: visit[0])])
        for key in sorted(trips, key=lambda key: (order[key[0]], key[1]))
    ]
    whole = [_with_riders(trip, whole) for trip in whole]
    start = start_time_of(routes) or datetime.now().astimezone().replace(microsecond=0)
    return Plan(tuple(whole), (), start, record=_provenance(route_rows), is_timed=timed)


def _with_riders(trip: Trip, trips: list[Trip]) -> Trip:
    """A carrier's trip that was drawn by hand need not list them."""
    if trip.riders or trip.kind is Kind.UAV:
        return trip
    return replace(trip, riders=tuple(dict.fromkeys(sortie.vehicle for sortie in sorties_of(trip, trips))))


def _provenance(rows: Rows) -> Provenance:
    """Every row holds it, but for one that was drawn by hand."""
    for record in rows.source.records:
        if vehicle_count := rows.get(record, "n_vehicles", read_count, 0):
            layers = rows.get(record, "inputs", as_text, "")
            margins = ";".join(rows.get(record, name, as_text, "") for name in ("margins", "time_rules"))
            found = Provenance.from_texts(layers, margins, vehicle_count, rows.get(record, "n_unserved", read_count, 0))
            found = _with_staffing(found, rows)
            held_min = read_held(rows.get(record, "held", as_text, ""))
            made_at = rows.get(record, "made_at", lambda value: read_moment(value, None), None)
            return replace(
                found, version=rows.get(record, "version", read_count, 1), made_at=made_at, held_min=held_min
            )
    return Provenance()


def _with_staffing(found: Provenance, rows: Rows) -> Provenance:
    pilots = {}
    hours_min = {}
    for record in rows.source.records:
        if (count := rows.get(record, "pilots", read_count, None)) is not None:
            pilots[rows.get(record, "base", as_text, "1")] = count
        span = rows.get(record, "on_min", read_number, 0.0), rows.get(record, "off_min", read_number, math.inf)
        if span != (0, math.inf):
            hours_min[rows.get(record, "vehicle", as_text)] = span
    return replace(found, pilots=pilots, hours_min=hours_min)


def _read_status(value: Any) -> Status:
    try:
        return Status(folded(value))
    except ValueError:
        raise UnreadableError(tr("which is not a status. Enter ok, lost or stranded.")) from None


def _names(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, map(str.strip, text.split(",")))))


def _trip(rows: Rows, record: Record, path: np.ndarray, local_crs: LocalCrs) -> Trip:
    def number(name: str, default: Any = NEEDED) -> Any:
        return rows.get(record, name, read_number, default)

    kind = rows.get(record, "kind", read_kind)
    base_lonlat = [number("base_lon", None), number("base_lat", None)]
    x, y = path[0] if None in base_lonlat else local_crs.to_local(np.array(base_lonlat))[0]
    if number("speed_kmh") <= 0:
        raise rows.fault(record, tr("has a speed_kmh that is not above zero. Enter the real speed."))
    length_km = number("length_km", 0.0)
    return Trip(
        vehicle=rows.get(record, "vehicle", as_text),
        type_name=rows.get(record, "type", as_text, kind.value),
        kind=kind,
        base=rows.get(record, "base", as_text, "1"),
        base_position=(float(x), float(y)),
        number=rows.get(record, "trip", read_count),
        track=np.c_[path, np.zeros((len(path), 2))],  # timed once its stops are known
        stops=(),
        speed_kmh=number("speed_kmh"),
        depart_min=number("depart_min"),
        return_min=number("return_min"),
        wh_per_km=number("energy_wh", 0.0) / length_km if length_km else 0.0,
        alt_m=number("alt_m", 0.0),
        range_km=number("range_km", math.inf),
        payload_kg=number("payload_kg", math.inf),
        spare_kg=number("spare_kg", 0.0),
        status=rows.get(record, "status", _read_status, Status.OK),
        colour=rows.get(record, "colour", as_text, ""),
        planned_min=number("plan_min", 0.0),
        known_lost=_names(rows.get(record, "lost", as_text, "")),
        airframe=airframe_of(rows, record),
        battery_pc=number("battery_pc", None),
        carrier=rows.get(record, "carrier", as_text, ""),
        riders=_names(rows.get(record, "riders", as_text, "")),
        carries=rows.get(record, "carries", read_count, 0),
        cause=rows.get(record, "cause", as_text, ""),
    )


def _stop(rows: Rows, record: Record, point: np.ndarray, own_fields: Mapping[str, str]) -> Stop:
    return Stop(
        incident=rows.get(record, "incident", as_text),
        position=(float(point[0]), float(point[1])),
        along_m=0.0,
        arrive_min=rows.get(record, "arrive_min", read_number),
        leave_min=rows.get(record, "leave_min", read_number),
        demand_kg=rows.get(record, "demand_kg", read_number, 0.0),
        priority=min(max(rows.get(record, "priority", read_count, 3), 1), 5),
        walk_m=rows.get(record, "walk_m", read_number, 0.0),
        late_min=rows.get(record, "late_min", read_number, 0.0),
        fields={name: record.values.get(field) for field, name in own_fields.items()},
        walk_damage_m=rows.get(record, "walk_dmg_m", read_number, 0.0),
        walk_deg=rows.get(record, "walk_deg", read_number, None),
        deadline_min=rows.get(record, "due_min", read_number, None),
        is_changed=bool(rows.get(record, "changed", read_count, 0)),
        parts=max(rows.get(record, "parts", read_count, 1), 1),
        earliest_min=rows.get(record, "open_min", read_number, None),
    )


def _with_stops(trip: Trip, stops: list[Stop]) -> Trip:
    """A route may pass a stop more than once. The pass that counts is the one nearest to where the clock puts it."""
    segments = segments_of([trip.path])
    marks_m = distances_along(trip.path)
    along_m = 0.0
    minute = trip.depart_min
    placed = []
    for stop in stops:
        expected_m = along_m + (stop.arrive_min - minute) * metres_per_minute(trip.speed_kmh)
        nearest = nearest_on_segments(np.array(stop.position), segments)
        passes_m = np.maximum(marks_m[:-1] + norm(nearest - segments[:, 0]), along_m)
        gaps_m = norm(trip.points_along(passes_m) - stop.position)
        close = gaps_m <= gaps_m.min() + 0.02
        along_m = float(passes_m[close][np.abs(passes_m[close] - expected_m).argmin()])
        minute = stop.leave_min
        placed.append(replace(stop, along_m=along_m))
    trip = replace(trip, stops=tuple(placed))
    ends_m = np.repeat(trip.leg_ends_m, 2)[1:-1]
    return replace(trip, track=track_from_timetable(trip.path, ends_m, np.ravel(trip.leg_minutes)))
