"""The rules for routes that have a height and a minute at each vertex: speed, height and battery."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..model import tracks
from ..model.ground import Ground
from ..model.plan import Status, Trip
from ..model.request import VehicleType
from ..schedule.retiming import with_legs
from ..support.arrays import norm, spread
from ..support.progress import Progress
from ..support.text import tr
from ..vehicles import battery
from ..vehicles.flight import Flyer
from ..vehicles.movers import Mover
from ..vehicles.reflying import reflown_legs

Fault = tuple[str, float, str]  # the rule, the minute and what is wrong
_HEIGHT_SLACK_M = 3.2
_BATTERY_SLACK = 0.002
_SPEED_SLACK, _SLACK_S = 1.005, 0.1


def speed_faults(trip: Trip, mover: Mover, from_min: float) -> Iterator[Fault]:
    track = tracks.between(trip.track, max(from_min, trip.depart_min), trip.return_min)
    steps = np.diff(track, axis=0)
    flyer = mover.flyer if trip.airframe else None
    if flyer:
        rises_m = steps[:, tracks.Z]
        spec = flyer.airframe
        needed_s = np.max([flyer.level_seconds(steps[:, :2]), rises_m / spec.climb_ms, -rises_m / spec.descent_ms], 0)
    else:
        needed_s = norm(steps) * 3.6 / mover.speed_kmh
    given_s = 60 * steps[:, tracks.MINUTE]
    if (short_s := needed_s - _SPEED_SLACK * given_s).max() > _SLACK_S:
        worst = int(short_s.argmax())
        what = tr("is too fast here: this stretch takes {needed:.1f} s, and the plan gives it {given:.1f} s.")
        yield "speed", track[worst, tracks.MINUTE], what.format(needed=needed_s[worst], given=given_s[worst])


def height_faults(trip: Trip, flyer: Flyer, from_min: float) -> Iterator[Fault]:
    def above_ground_m(points: np.ndarray) -> np.ndarray:
        return points[:, tracks.Z] - (flyer.ground.heights_m(points[:, :2]) if flyer.ground else 0)

    track = tracks.between(trip.track, max(from_min, trip.depart_min), trip.return_min)
    settings = flyer.settings
    steps = np.diff(track, axis=0)
    counts = (norm(steps) // (flyer.ground.step_m if flyer.ground else np.inf)).astype(int) + 1
    step, nth = spread((counts + 1) * (norm(steps) > 1))
    points = track[step] + steps[step] * (nth / counts[step])[:, None]
    heights_m = above_ground_m(points)
    beyond_m = np.maximum(settings.min_altitude_m - heights_m, heights_m - settings.max_altitude_m)
    if np.isnan(heights_m).any():
        yield (
            "height",
            points[np.isnan(heights_m).argmax(), tracks.MINUTE],
            tr("flies where the elevation model has no data."),
        )
    elif beyond_m.max(initial=0) > _HEIGHT_SLACK_M:
        worst = beyond_m.argmax()
        what = tr("flies at {height:g} m, outside the band from {low:g} to {high:g} m.")
        band = {"low": settings.min_altitude_m, "high": settings.max_altitude_m}
        yield "height", points[worst, tracks.MINUTE], what.format(height=round(heights_m[worst]), **band)
    rests = [(trip.depart_min, 0.0), *((s.arrive_min, flyer.airframe.drop_m) for s in trip.stops), (trip.return_min, 0)]
    for (minute, wanted_m), height_m in zip(rests, above_ground_m(tracks.at(trip.track, np.array(rests)[:, 0]))):
        if minute >= from_min and abs(height_m - wanted_m) > _HEIGHT_SLACK_M:
            what = tr("stops {height:.0f} m above the ground, where it should be at {wanted:g} m.")
            yield "height", minute, what.format(height=height_m, wanted=wanted_m)


def warn_of_ground(trips: Sequence[Trip], ground: Ground | None, from_min: float, progress: Progress) -> None:
    """A flight that keeps its height over a false surface breaks no rule, and may still hit the true one."""
    flights = [trip for trip in trips if trip.airframe and trip.status is Status.OK]
    ahead = [tracks.between(trip.track, max(from_min, trip.depart_min), trip.return_min) for trip in flights]
    if ground and (doubt := ground.doubt_under(ahead)) and doubt not in progress.warnings:
        progress.alert(doubt)


def battery_faults(trip: Trip, spec: VehicleType, flyer: Flyer, from_min: float) -> Iterator[Fault]:
    """A flight that was planned without the model is judged as the model would fly it."""
    flown = trip
    if trip.airframe is None:
        flown = with_legs(trip, reflown_legs(trip, flyer, trip.alt_m), {})
    used = battery.used_along(replace(flown, airframe=flyer.airframe), flyer.airframe, spec.payload_kg)
    usable = battery.usable(flyer.airframe)
    if used[-1] > usable + _BATTERY_SLACK:
        what = tr("reaches its reserve here: the trip takes {used:.0%} of the battery, and {usable:.0%} may be used.")
        along_m = float(np.interp(usable, used, flown.clock[1]))
        yield "battery", max(from_min, trip.minute_at(along_m)), what.format(used=used[-1], usable=usable)


def timetable_faults(trip: Trip) -> Iterator[Fault]:
    """Whether the fields agree with the line's own minutes."""
    ends_min = trip.track[[0, -1], tracks.MINUTE]
    if np.abs(ends_min - (trip.depart_min, trip.return_min)).max() > 0.02:
        what = tr("has a line that runs from minute {start:.2f} to {end:.2f}, and other times in its fields.")
        yield "timing", trip.depart_min, what.format(start=ends_min[0], end=ends_min[1])
    for stop in trip.stops:
        gap_m = float(norm(tracks.between(trip.track, stop.arrive_min, stop.leave_min)[:, :2] - stop.position).max())
        if gap_m > 1:
            what = tr("misses its stop for {incident} by {gap:.0f} m.").format(incident=stop.incident, gap=gap_m)
            yield "stop", stop.arrive_min, what
