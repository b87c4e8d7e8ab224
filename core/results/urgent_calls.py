"""How a call begins when the old orders are unsafe: with what to do now, and why."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..model import tracks
from ..model.happened import has_begun
from ..model.plan import Trip
from ..model.settings import Kind
from ..replanning.way_out import is_backing
from ..support.text import tr
from .dangers import Danger

_LOOK_AHEAD_M = 15.0
_LEAST_TURN_DEG = 3.0
_TURN_ROUND_DEG = 150.0
_LEAST_CLIMB_M = 5.0


def way_out(trip: Trip, now_min: float) -> list[str]:
    """Nothing if the vehicle is in no hazard."""
    if trip.way_out_min <= now_min:
        return []
    way = tracks.between(trip.track, now_min, trip.way_out_min)
    length_m = tracks.distances_along(way)[-1]
    named = {"hazard": trip.way_out_of, "metres": math.ceil(length_m), "track": _track_deg(way) or 0}
    if trip.kind is Kind.UGV:
        if is_backing(trip, now_min, length_m):
            return [tr("Back away from {hazard} now: {metres} m, the way you came.").format(**named)]
        return [tr("Drive on now, {metres} m away from {hazard}.").format(**named)]
    climb_m = tracks.first_metres(way, 0.1)[-1, tracks.Z] - way[0, tracks.Z]
    if climb_m > _LEAST_CLIMB_M:
        message = tr("Fly away from {hazard} now: climb {climb:.0f} m, then {metres} m on track {track:03.0f}° true.")
        return [message.format(climb=climb_m, **named)]
    return [tr("Fly away from {hazard} now: {metres} m on track {track:03.0f}° true.").format(**named)]


def stranding(trip: Trip, dangers: Sequence[Danger], now_min: float) -> list[str]:
    sentences = way_out(trip, now_min)
    if trip.kind is Kind.UGV:
        sentences.append(tr("Do not drive any further. Keep yourself safe, and wait to be recovered."))
    elif sentences:
        sentences.append(tr("Then land on the nearest safe ground, and wait to be recovered."))
    else:
        sentences.append(tr("Land now on the nearest safe ground, and wait to be recovered."))
    sentences.append(trip.cause)
    said = " ".join(sentences)
    return sentences + [danger.why for danger in dangers if danger.hazard not in said][:1]


def avoidance(old: Sequence[Trip], new: Sequence[Trip], dangers: Sequence[Danger], now_min: float) -> list[str]:
    """`old` and `new` are the crew's trips that have not ended."""
    first = dangers[0]
    if not new or new[0].way_out_min > now_min:
        sentences = way_out(new[0], now_min) if new else []
    elif first.is_on_foot:
        sentences = [tr("Read the new sheet before you walk.")]
    elif first.trip == new[0].number and has_begun(new[0], now_min):
        sentences = [_turn(old[0], new[0], now_min)]
    else:
        sentences = [tr("Do not start trip {trip} by the old sheet or mission.").format(trip=first.trip)]
    said = " ".join(sentences)
    whys = [danger.why for danger in dangers if danger.hazard not in said or (danger is first and not danger.hazard)]
    whys += [danger.why for danger in dangers if danger.is_on_foot]
    return sentences + list(dict.fromkeys(whys))[:3]


def _turn(old: Trip, new: Trip, now_min: float) -> str:
    was_deg, track_deg = (_track_deg(tracks.between(trip.track, now_min, trip.return_min)) for trip in (old, new))
    is_moving = new.along_at(now_min + 0.01) > new.along_at(now_min)
    if is_moving and was_deg is not None and track_deg is not None:
        turn_deg = abs((track_deg - was_deg + 180) % 360 - 180)
        if new.kind is Kind.UAV and turn_deg > _LEAST_TURN_DEG:
            return tr("Turn now to track {track:03.0f}° true, and follow the new mission.").format(track=track_deg)
        if turn_deg > _TURN_ROUND_DEG:
            return tr("Turn round now, and follow the new sheet.")
    return tr("Change to the new sheet or mission now.")


def _track_deg(track: np.ndarray) -> float | None:
    """Pilots say 360 for north."""
    east_m, north_m = tracks.first_metres(track, _LOOK_AHEAD_M)[-1, :2] - track[0, :2]
    return round(math.degrees(math.atan2(east_m, north_m))) % 360 or 360 if east_m or north_m else None
