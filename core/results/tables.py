"""Results as plain rows in the output CRS. Each front door only has to store them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np

from ..checking.check import Violation
from ..intake.local_crs import LocalCrs
from ..intake.records import WGS84
from ..model import tracks
from ..model.parameters import labelled
from ..model.plan import Plan
from ..support.errors import InputError
from ..support.shapes import LINES, POINTS
from ..support.text import tr
from . import schema
from .wording import colours_of

_DIGITS = {
    "base_lon": 9, "base_lat": 9, "demand_kg": 9, "spare_kg": 9, "walk_m": 2, "walk_dmg_m": 2, "energy_wh": 3,
    "length_km": 6,
}  # fmt: skip


@dataclass(frozen=True)
class OutputTable:
    columns: schema.Columns
    rows: Sequence[Sequence[Any]]
    dimension: int | None = None  # of the geometry; None for a plain table
    shapes: Sequence[np.ndarray | None] = ()  # for each row, an array of vertices: a point, a line or an outline
    text_bytes: int = 0  # the width of text fields; 0 for no limit
    ordinates: int = 2  # of each vertex; 3 with Z, 4 with Z and M


def numbers(plan: Plan) -> dict[str, float]:
    return {
        "MAKESPAN_MIN": float(plan.makespan_min),
        "DISTANCE_KM": float(plan.distance_km),
        "ENERGY_WH": float(plan.energy_wh),
        "RESPONSE_MIN": float(plan.response_min),
        "SERVED_COUNT": plan.served_count,
        "UNSERVED_COUNT": len(plan.unserved),
        "LOWER_BOUND": float(plan.lower_bound),
    }


def rounded(columns: schema.Columns, values: Sequence[Any]) -> list[Any]:
    """Fine enough to re-plan from, and short enough to read."""
    return [
        round(float(value), _DIGITS.get(name, 4)) if kind is float and value is not None else value
        for (name, kind), value in zip(columns.items(), values)
    ]


def finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def drawable(shapes: Sequence[np.ndarray]) -> list[np.ndarray]:
    if not all(np.isfinite(xy).all() for xy in shapes):
        raise InputError(
            labelled(tr("The plan cannot be drawn in {TARGET_CRS}. Choose a CRS that covers the operation."))
        )
    return list(shapes)


def _points(local_crs: LocalCrs, positions: Sequence[Any], crs: str) -> list[np.ndarray]:
    return drawable(list(local_crs.from_local(np.array(positions), crs)[:, None]))


def routes_table(plan: Plan, local_crs: LocalCrs, crs: str) -> OutputTable:
    bases = local_crs.from_local(np.array([trip.base_position for trip in plan.trips])).tolist()
    utc_min = (plan.start_time.utcoffset() or timedelta()) // timedelta(minutes=1)
    record = plan.record
    colours = colours_of(plan)
    made_with = record.layers_text(), record.margins_text(), record.vehicle_count or None, record.unserved_count
    rows = [
        (
            *(trip.vehicle, trip.type_name, trip.kind.value, trip.base, trip.number, len(trip.stops), trip.load_kg),
            *(trip.length_km, trip.speed_kmh, trip.alt_m, trip.depart_min, trip.return_min, trip.energy_wh),
            *(plan.time_at(trip.depart_min), plan.time_at(trip.return_min)),
            *(trip.status.value, trip.spare_kg, trip.planned_min, ",".join(trip.known_lost) or None, *base),
            *(finite(trip.range_km), finite(trip.payload_kg), utc_min),
            *made_with,
            trip.battery_pc,
            *(trip.airframe and getattr(trip.airframe, figure) for figure in schema.AIRFRAME_FIELDS),
            1 if plan.is_timed else None,
            *(colours[trip.vehicle], record.version, record.made_at, record.held_text() or None),
            *(trip.carrier or None, ",".join(trip.riders) or None, trip.carries, trip.cause or None),
            *(record.margins_text(of_time=True) or None, record.pilots.get(trip.base)),
            *(map(finite, record.hours_min[trip.vehicle]) if trip.vehicle in record.hours_min else (None, None)),
        )
        for trip, base in zip(plan.trips, bases)
    ]
    lines = drawable(
        local_crs.lines_from_local([trip.track if plan.is_timed else trip.path for trip in plan.trips], crs)
    )
    return OutputTable(
        schema.ROUTES, [rounded(schema.ROUTES, row) for row in rows], LINES, lines, ordinates=4 if plan.is_timed else 2
    )


def waypoints_table(plan: Plan, local_crs: LocalCrs, crs: str) -> OutputTable:
    """Each vertex of each trajectory. A plan without heights has its cruise level as z."""
    rows = []
    points = []
    for trip, line in zip(plan.trips, drawable(local_crs.lines_from_local([trip.track for trip in plan.trips], crs))):
        if not plan.is_timed:
            line[:, tracks.Z] = trip.alt_m
        rows += [(trip.vehicle, trip.number, seq, *vertex) for seq, vertex in enumerate(line.tolist(), 1)]
        points += list(line[:, None, :3])
    return OutputTable(schema.WAYPOINTS, rows, POINTS, points, ordinates=3)


def stops_table(plan: Plan, local_crs: LocalCrs, crs: str) -> OutputTable:
    own = _OwnFields(plan)
    rows = []
    for trip in plan.trips:
        for seq, stop in enumerate(trip.stops, 1):
            row = (
                *(stop.incident, trip.vehicle, trip.number, seq, stop.arrive_min, stop.leave_min, stop.demand_kg),
                *(stop.priority, stop.walk_m, stop.late_min, plan.time_at(stop.arrive_min), stop.walk_damage_m),
                *(stop.walk_deg, stop.deadline_min, int(stop.is_changed), stop.parts, stop.earliest_min),
            )
            rows.append(rounded(schema.STOPS, row) + own.values(stop.fields))
    return OutputTable(
        {**schema.STOPS, **own.columns}, rows, POINTS, _points(local_crs, [s.position for s in plan.stops], crs)
    )


def unserved_table(plan: Plan, local_crs: LocalCrs, crs: str) -> OutputTable:
    own = _OwnFields(plan)
    shapes = []
    near = iter(_points(local_crs, [row.position for row in plan.unserved if row.position], crs))
    for row in plan.unserved:
        xy = (
            next(near)
            if row.position
            else local_crs.projector.transform(np.array([row.lonlat or (math.nan,) * 2]), WGS84, crs)
        )
        shapes.append(xy if np.isfinite(xy).all() else None)
    rows = [
        [row.incident, row.reason.value, row.detail, row.priority, *own.values(row.fields)] for row in plan.unserved
    ]
    return OutputTable({**schema.UNSERVED, **own.columns}, rows, POINTS, shapes)


def violations_table(found: Sequence[Violation], local_crs: LocalCrs, crs: str) -> OutputTable:
    rows = [rounded(schema.VIOLATIONS, (v.rule, v.vehicle, v.trip, v.minute, v.detail)) for v in found]
    return OutputTable(
        schema.VIOLATIONS, rows, POINTS, _points(local_crs, [violation.position for violation in found], crs)
    )


class _OwnFields:
    """The incidents' own fields, typed by what they hold. A column of mixed values becomes text."""

    def __init__(self, plan: Plan) -> None:
        rows = [row.fields for row in plan.unserved] + [stop.fields for stop in plan.stops]
        # A stop read back from a shapefile has its field names cut; the full name stands for both.
        longest = sorted({name for row in rows for name in row}, key=len)
        self._column_of = {name.casefold()[:10]: name for name in longest}
        kinds: dict[str, set[type]] = {}
        for row in rows:
            for name, value in self._by_column(row).items():
                kinds.setdefault(name, set()).update([] if value is None else [self._kind(value)])
        self.columns = {
            name: float if found == {int, float} else found.pop() if len(found) == 1 else str
            for name, found in kinds.items()
        }

    @staticmethod
    def _kind(value: Any) -> type:
        too_big = isinstance(value, int) and abs(value) >= 2**63
        return next(
            (kind for kind in (bool, int, float, datetime, date) if isinstance(value, kind) and not too_big), str
        )

    def _by_column(self, fields: Mapping[str, Any]) -> dict[str, Any]:
        return {self._column_of[name.casefold()[:10]]: value for name, value in fields.items()}

    def values(self, fields: Mapping[str, Any]) -> list[Any]:
        found = self._by_column(fields)
        values = [(kind, found.get(name)) for name, kind in self.columns.items()]
        return [kind(value) if value is not None and kind in (str, float) else value for kind, value in values]
