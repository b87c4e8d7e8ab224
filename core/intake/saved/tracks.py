"""Trajectories and airframes back from a ROUTES layer with Z and M."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.airframe import Airframe
from ...model.plan import Stop, Trip
from ...model.tracks import MINUTE, Z
from ...results.schema import AIRFRAME_FIELDS
from ...support.errors import InputError
from ...support.text import tr
from ..records import Record
from ..values.cells import read_number
from .rows import Rows

_ROUNDING_MIN = 0.001  # the fields hold rounded minutes, and M the exact ones
_AGREEMENT_MIN = 0.01
_NOISE_MIN = 1e-7
_NO_M = -1e38  # a shapefile's mark for a missing M lies below this


def is_timed(rows: Rows, record: Record, line: np.ndarray) -> bool:
    """A plain route may have gained an M that means nothing, by being pasted into a layer that has one."""
    is_marked = (
        rows.get(record, "timed", read_number, 0) or rows.get(record, "battery_pc", read_number, None) is not None
    )
    return bool(is_marked) or (line[-1, MINUTE] > line[0, MINUTE] and _agrees(rows, record, line))


def _agrees(rows: Rows, record: Record, line: np.ndarray) -> bool:
    ends_min = [rows.get(record, name, read_number) for name in ("depart_min", "return_min")]
    return bool((np.abs(line[[0, -1], MINUTE] - ends_min) <= _AGREEMENT_MIN).all())


def track_of(rows: Rows, record: Record, line: np.ndarray, must_agree: bool) -> np.ndarray:
    minutes = line[:, MINUTE]
    has_minute = np.isfinite(minutes) & (minutes > _NO_M)
    has_height = np.isfinite(line[:, Z])
    if not has_minute.any() or not has_height.any():
        raise rows.lost_its_track(record)
    if not (has_minute & has_height).all():
        raise rows.fault(record, tr("has a vertex without Z or M. Enter its height and minute in the Vertex Editor."))
    for before in np.flatnonzero(np.diff(minutes) < -_NOISE_MIN)[:1]:
        problem = tr("runs backwards in time after minute {minute:.2f}. Correct its M values in the Vertex Editor.")
        raise rows.fault(record, problem.format(minute=minutes[before]))
    if must_agree and not _agrees(rows, record, line):
        problem = tr(
            "has M values from minute {first:.2f} to {last:.2f}, which are not its depart_min and return_min. "
            "Change the fields and the M values together."
        )
        raise rows.fault(record, problem.format(first=minutes[0], last=minutes[-1]))
    return np.c_[line[:, :MINUTE], np.maximum.accumulate(minutes)]


def on_its_track(trip: Trip, stops: list[Stop]) -> Trip:
    """With its stops, and with each minute of its fields as exact as the vertex that it stands for."""
    minutes = trip.track[:, MINUTE]

    def exact(minute: float) -> float:
        nearest = float(minutes[np.abs(minutes - minute).argmin()])
        return nearest if abs(nearest - minute) <= _ROUNDING_MIN else minute

    stops = [replace(stop, arrive_min=exact(stop.arrive_min), leave_min=exact(stop.leave_min)) for stop in stops]
    placed = tuple(replace(stop, along_m=trip.along_at(stop.arrive_min)) for stop in stops)
    return replace(trip, stops=placed, depart_min=exact(trip.depart_min), return_min=exact(trip.return_min))


def airframe_of(rows: Rows, record: Record) -> Airframe | None:
    if rows.get(record, AIRFRAME_FIELDS["endurance_min"], read_number, None) is None:
        return None
    figures = {figure: rows.get(record, field, read_number) for figure, field in AIRFRAME_FIELDS.items()}
    try:
        return Airframe(**figures)
    except InputError as error:
        raise rows.fault(record, tr("has a figure that no drone can have: {problem}").format(problem=error)) from None
