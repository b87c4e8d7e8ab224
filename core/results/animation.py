"""The TRACKS layer: trips cut into the frames of an animation."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import repeat

import numpy as np

from ..intake.local_crs import LocalCrs
from ..model import tracks
from ..model.ground import Ground
from ..model.plan import Plan, Trip
from ..model.rides import sorties_of
from ..model.settings import Kind
from ..support.shapes import LINES
from . import schema
from .itinerary import lands_on_carrier, stays_of
from .tables import OutputTable, drawable, finite, rounded

_TRACK_PIECES = 600  # over the makespan, for each vehicle
_MOST_TRACK_PIECES = 40_000
_STILL_M = 1e-6


def track_step_s(plan: Plan) -> int:
    busy_min = sum((trip.return_min - trip.depart_min) * (1 + len(trip.riders)) for trip in plan.trips)
    wanted_s = 60 * max(plan.makespan_min / _TRACK_PIECES, busy_min / _MOST_TRACK_PIECES)
    return next((step for step in (5, 10, 15, 30, 60, 120, 300) if step >= wanted_s), math.ceil(wanted_s / 600) * 600)


def tracks_table(plan: Plan, local_crs: LocalCrs, crs: str, ground: Ground | None = None) -> OutputTable:
    """Pieces end on the ticks of one clock, so each frame of an animation shows each vehicle once."""
    step_s = track_step_s(plan)
    rows = []
    lines = []
    for trip in plan.trips:
        ticks = list(_ticks(trip, step_s / 60))
        stays = stays_of(trip, plan.trips)
        aboard = {name: _ticks_aboard(name, trip, plan, step_s / 60) for name in trip.riders}
        heights_m = _heights_m(trip, [to_min for *_, to_min in ticks], ground) if plan.is_timed else repeat(trip.alt_m)
        for (tick, from_min, to_min), alt_m in zip(ticks, heights_m):
            if plan.is_timed:
                line = tracks.between(trip.track, from_min, to_min)[:, : tracks.MINUTE]
            else:
                line = trip.piece(trip.along_at(from_min), trip.along_at(to_min))
            at_stop = next((stop for stop in trip.stops if stop.arrive_min <= to_min <= stop.leave_min), None)
            activity = "stop" if at_stop else _activity(line) if plan.is_timed else "moving"
            if not at_stop and any(stay.arrive_min <= to_min <= stay.leave_min for stay in stays):
                activity = "parked"
            states = [
                (trip.vehicle, trip.kind.value, trip.number, activity, at_stop and at_stop.incident, alt_m),
                *((name, Kind.UAV.value, None, "riding", None, 0.0) for name, own in aboard.items() if tick in own),
            ]
            times = from_min, to_min, *(plan.time_at(end * step_s / 60) for end in (tick, tick + 1))
            rows += [rounded(schema.TRACKS, (*state, *times)) for state in states]
            lines += [line] * len(states)
    drawn = drawable(local_crs.lines_from_local(lines, crs))
    return OutputTable(schema.TRACKS, rows, LINES, drawn, ordinates=3 if plan.is_timed else 2)


def _ticks_aboard(drone: str, host: Trip, plan: Plan, step_min: float) -> set[int]:
    """Those in which it flies nothing, up to a sortie that does not come back."""
    flights = [trip for trip in plan.trips if trip.vehicle == drone]
    gone = (one.depart_min for one in sorties_of(host, flights) if not lands_on_carrier(one, host))
    until_min = min(gone, default=math.inf)
    flown = {tick for flight in flights for tick, _, _ in _ticks(flight, step_min)}
    return {tick for tick, from_min, _ in _ticks(host, step_min) if from_min < until_min} - flown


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
