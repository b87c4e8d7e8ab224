"""The TRACKS layer: trips cut into the frames of an animation."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from datetime import timedelta
from itertools import repeat

import numpy as np

from ..intake.local_crs import LocalCrs
from ..model import tracks
from ..model.ground import Ground
from ..model.plan import Plan, Trip
from ..model.settings import Kind
from ..support.shapes import LINES
from . import schema
from .tables import Table, drawable, finite, rounded

_TRACK_PIECES = 600  # over the makespan, for each vehicle
_MOST_TRACK_PIECES = 40_000
_STILL_M = 1e-6


def track_step_s(plan: Plan) -> int:
    busy_min = sum(trip.return_min - trip.depart_min for trip in plan.trips)
    wanted_s = 60 * max(plan.makespan_min / _TRACK_PIECES, busy_min / _MOST_TRACK_PIECES)
    return next((step for step in (5, 10, 15, 30, 60, 120, 300) if step >= wanted_s), math.ceil(wanted_s / 600) * 600)


def tracks_table(plan: Plan, local_crs: LocalCrs, crs: str, ground: Ground | None = None) -> Table:
    """Pieces end on the ticks of one clock, so each frame of an animation shows each vehicle once."""
    step_s, rows, lines = track_step_s(plan), [], []
    for trip in plan.trips:
        ticks = list(_ticks(trip, step_s / 60))
        heights_m = _heights_m(trip, [to_min for *_, to_min in ticks], ground) if plan.is_timed else repeat(trip.alt_m)
        for (tick, from_min, to_min), alt_m in zip(ticks, heights_m):
            if plan.is_timed:
                line = tracks.between(trip.track, from_min, to_min)[:, : tracks.MINUTE]
            else:
                line = trip.piece(trip.along_at(from_min), trip.along_at(to_min))
            at_stop = next((stop for stop in trip.stops if stop.arrive_min <= to_min <= stop.leave_min), None)
            activity = "stop" if at_stop else _activity(line) if plan.is_timed else "moving"
            begins = plan.start_time + timedelta(seconds=tick * step_s)
            row = (
                *(trip.vehicle, trip.kind.value, trip.number, activity, at_stop and at_stop.incident, alt_m),
                *(from_min, to_min, begins, begins + timedelta(seconds=step_s)),
            )
            rows.append(rounded(schema.TRACKS, row))
            lines.append(line)
    drawn = drawable(local_crs.lines_from_local(lines, crs))
    return Table(schema.TRACKS, rows, LINES, drawn, ordinates=3 if plan.is_timed else 2)


def _heights_m(trip: Trip, minutes: Sequence[float], ground: Ground | None) -> list[float | None]:
    """Above the ground."""
    if trip.kind is Kind.UGV:
        return [0.0] * len(minutes)
    places = tracks.at(trip.track, np.array(minutes))
    heights_m = np.maximum(places[:, tracks.Z] - (ground.heights_m(places[:, :2]) if ground else 0), 0)
    return list(map(finite, heights_m.round(1).tolist()))


def _activity(line: np.ndarray) -> str:
    """At the end of a piece, which is where the vehicle is drawn."""
    east_m, north_m, up_m = line[-1] - line[-2]
    if math.hypot(east_m, north_m) > _STILL_M:
        return "moving"
    return "climbing" if up_m > _STILL_M else "descending" if up_m < -_STILL_M else "waiting"


def _ticks(trip: Trip, step_min: float) -> Iterator[tuple[int, float, float]]:
    for tick in range(int(trip.depart_min / step_min), math.ceil(trip.return_min / step_min)):
        yield tick, max(tick * step_min, trip.depart_min), min((tick + 1) * step_min, trip.return_min)
