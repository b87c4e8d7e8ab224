"""Results as plain rows in the output CRS. Each front door only has to store them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np

from ..checking.check import Violation
from ..intake.local_crs import LocalCrs
from ..intake.records import WGS84
from ..model.plan import Plan, Trip
from ..support.errors import InputError
from ..support.shapes import LINES, POINTS
from ..support.text import tr
from . import schema

_TRACK_PIECES = 600  # over the makespan, for each vehicle
_MOST_TRACK_PIECES = 40_000
_DIGITS = {
    "base_lon": 9, "base_lat": 9, "demand_kg": 9, "spare_kg": 9, "walk_m": 2, "walk_dmg_m": 2, "energy_wh": 3,
    "length_km": 6,
}  # fmt: skip


@dataclass(frozen=True)
class Table:
    columns: schema.Columns
    rows: Sequence[Sequence[Any]]
    dimension: int | None = None  # of the geometry; None for a plain table
    shapes: Sequence[np.ndarray | None] = ()  # for each row, an (n, 2) array: a point, a line or an outline
    text_bytes: int = 0  # the width of text fields; 0 for no limit


def numbers(plan: Plan) -> dict[str, float]:
    return {
        "MAKESPAN_MIN": float(plan.makespan_min),
        "DISTANCE_KM": float(plan.distance_km),
        "ENERGY_WH": float(plan.energy_wh),
        "RESPONSE_MIN": float(plan.response_min),
        "SERVED_COUNT": len(plan.stops),
        "UNSERVED_COUNT": len(plan.unserved),
        "LOWER_BOUND": float(plan.lower_bound),
    }


def _rounded(columns: schema.Columns, values: Sequence[Any]) -> list[Any]:
    """Fine enough to re-plan from, and short enough to read."""
    return [
        round(float(value), _DIGITS.get(name, 4)) if kind is float and value is not None else value
        for (name, kind), value in zip(columns.items(), values)
    ]


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _drawable(shapes: Sequence[np.ndarray]) -> list[np.ndarray]:
    if not all(np.isfinite(xy).all() for xy in shapes):
        raise InputError(tr("The plan cannot be drawn in TARGET_CRS. Choose a CRS that covers the operation."))
    return list(shapes)


def _points(local_crs: LocalCrs, positions: Sequence[Any], crs: str) -> list[np.ndarray]:
    return _drawable(list(local_crs.from_local(np.array(positions), crs)[:, None]))


def routes_table(plan: Plan, local_crs: LocalCrs, crs: str) -> Table:
    bases = local_crs.from_local(np.array([trip.base_position for trip in plan.trips])).tolist()
    utc_min = (plan.start_time.utcoffset() or timedelta()) // timedelta(minutes=1)
    record = plan.record
    made_with = record.layers_text(), record.margins_text(), record.vehicle_count or None, record.unserved_count
    rows = [
        (
            *(trip.vehicle, trip.type_name, trip.kind.value, trip.base, trip.number, len(trip.stops), trip.load_kg),
            *(trip.length_km, trip.speed_kmh, trip.alt_m, trip.depart_min, trip.return_min, trip.energy_wh),
            *(plan.time_at(trip.depart_min), plan.time_at(trip.return_min)),
            *(trip.status.value, trip.spare_kg, trip.planned_min, ",".join(trip.known_lost) or None, *base),
            *(_finite(trip.range_km), _finite(trip.payload_kg), utc_min),
            *made_with,
        )
        for trip, base in zip(plan.trips, bases)
    ]
    lines = _drawable(local_crs.lines_from_local([trip.path for trip in plan.trips], crs))
    return Table(schema.ROUTES, [_rounded(schema.ROUTES, row) for row in rows], LINES, lines)


def stops_table(plan: Plan, local_crs: LocalCrs, crs: str) -> Table:
    own, rows = _OwnFields(plan), []
    for trip in plan.trips:
        for seq, stop in enumerate(trip.stops, 1):
            row = (
                *(stop.incident, trip.vehicle, trip.number, seq, stop.arrive_min, stop.leave_min, stop.demand_kg),
                *(stop.priority, stop.walk_m, stop.late_min, plan.time_at(stop.arrive_min), stop.walk_damage_m),
            )
            rows.append(_rounded(schema.STOPS, row) + own.values(stop.fields))
    return Table(
        {**schema.STOPS, **own.columns}, rows, POINTS, _points(local_crs, [s.position for s in plan.stops], crs)
    )


def unserved_table(plan: Plan, local_crs: LocalCrs, crs: str) -> Table:
    own, shapes = _OwnFields(plan), []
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
    return Table({**schema.UNSERVED, **own.columns}, rows, POINTS, shapes)


def violations_table(found: Sequence[Violation], local_crs: LocalCrs, crs: str) -> Table:
    rows = [_rounded(schema.VIOLATIONS, (v.rule, v.vehicle, v.trip, v.minute, v.detail)) for v in found]
    return Table(schema.VIOLATIONS, rows, POINTS, _points(local_crs, [violation.position for violation in found], crs))


def track_step_s(plan: Plan) -> int:
    busy_min = sum(trip.return_min - trip.depart_min for trip in plan.trips)
    wanted_s = 60 * max(plan.makespan_min / _TRACK_PIECES, busy_min / _MOST_TRACK_PIECES)
    return next((step for step in (5, 10, 15, 30, 60, 120, 300) if step >= wanted_s), math.ceil(wanted_s / 600) * 600)


def tracks_table(plan: Plan, local_crs: LocalCrs, crs: str) -> Table:
    """Pieces end on the ticks of one clock, so each frame of an animation shows each vehicle once."""
    step_s, rows, lines = track_step_s(plan), [], []
    for trip in plan.trips:
        for tick, from_min, to_min in _ticks(trip, step_s / 60):
            at_stop = next((stop for stop in trip.stops if stop.arrive_min <= to_min <= stop.leave_min), None)
            begins = plan.start_time + timedelta(seconds=tick * step_s)
            row = (
                *(trip.vehicle, trip.kind.value, trip.number, "stop" if at_stop else "moving"),
                *(
                    at_stop and at_stop.incident,
                    trip.alt_m,
                    from_min,
                    to_min,
                    begins,
                    begins + timedelta(seconds=step_s),
                ),
            )
            rows.append(_rounded(schema.TRACKS, row))
            lines.append(trip.piece(trip.along_at(from_min), trip.along_at(to_min)))
    return Table(schema.TRACKS, rows, LINES, _drawable(local_crs.lines_from_local(lines, crs)))


def _ticks(trip: Trip, step_min: float) -> Iterator[tuple[int, float, float]]:
    for tick in range(int(trip.depart_min / step_min), math.ceil(trip.return_min / step_min)):
        yield tick, max(tick * step_min, trip.depart_min), min((tick + 1) * step_min, trip.return_min)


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
