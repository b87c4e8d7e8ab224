"""The flight model's time and heights: wind, climbing, speeding up and landing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model import tracks
from ..model.airframe import Airframe
from ..model.ground import Ground
from ..model.settings import Settings
from ..support.arrays import norm, spread
from .battery import CLIMB_EXTRA
from .profiles import taut, taut_costs, without_slight_bends

# ArduCopter's defaults.
TAKE_OFF_S = 5.0
ACCELERATION_MS2 = 2.5
LANDING_M = 10.0
LANDING_MS = 0.5
ON_THE_GROUND_M = 0.01
_LIFT_OFF_M = 1.0  # the seconds of a take-off pass below this height
SAME_PLACE_M = 0.05  # between two stops this near, a drone does not climb
_NARROWEST_BAND_M = 2.0  # a narrower one would take a waypoint at every sample of the ground


class Samples:
    """Paths in equal steps, and the ground under them. Each path is a column, padded with steps of no length."""

    def __init__(self, paths: Sequence[np.ndarray], ground: Ground | None) -> None:
        starts, ends = (np.concatenate([path[part] for path in paths]) for part in (slice(-1), slice(1, None)))
        counts = np.ceil(norm(ends - starts) / ground.step_m).astype(int).clip(1) if ground else np.ones(len(ends), int)
        self.steps = np.vstack([(ends - starts) / counts[:, None], [0, 0]])  # by segment
        path_of = np.repeat(np.arange(len(paths)), [len(path) - 1 for path in paths])
        segment, nth = spread(counts)
        column, row = spread(np.bincount(path_of, counts).astype(int))
        self.segment = np.full((row.max() + 1, len(paths)), -1)
        self.segment[row, column] = segment
        lasts = np.array([path[-1] for path in paths])
        self.points = np.vstack([starts[segment] + self.steps[segment] * nth[:, None], lasts])
        heights_m = ground.heights_m(self.points) if ground else np.zeros(len(self.points))
        self.ground_m = np.tile(heights_m[len(row) :], (len(self.segment) + 1, 1))
        self.ground_m[row, column] = heights_m[: len(row)]
        self.lengths_m = np.bincount(path_of, norm(ends - starts))


@dataclass(frozen=True, eq=False)
class Flyer:
    """Heights at the ends of a leg are above the ground; at 0 the drone takes off or lands."""

    airframe: Airframe
    speed_kmh: float
    settings: Settings
    ground: Ground | None = None

    @cached_property
    def _wind_ms(self) -> np.ndarray:
        angle = math.radians(self.settings.wind_from_deg)
        return -self.settings.wind_ms * np.array([math.sin(angle), math.cos(angle)])

    def level_seconds(self, steps: np.ndarray) -> np.ndarray:
        """By the wind triangle. A heading that cannot be held takes all but for ever."""
        lengths_m = norm(steps)
        tail_ms = steps @ self._wind_ms / np.maximum(lengths_m, 1e-12)
        room = (self.speed_kmh / 3.6) ** 2 - self.settings.wind_ms**2 + tail_ms**2
        return lengths_m / np.where(room > 0, tail_ms + np.sqrt(np.abs(room)), 0).clip(1e-3)

    def band_m(self, floor_m: float | None = None) -> tuple[float, float]:
        low_m = floor_m or self.settings.min_altitude_m
        high_m = self.settings.max_altitude_m
        spare_m = max(0.0, _NARROWEST_BAND_M - (high_m - low_m)) / 2 if self.ground else 0.0
        return low_m - spare_m, high_m + spare_m

    def leg(
        self, path: np.ndarray, from_m: float, to_m: float, floor_m: float | None = None, run_share: float = 1.0
    ) -> np.ndarray:
        """The track from minute 0. `floor_m` raises the bottom of the band.

        A drone that is in the middle of a run has only `run_share` of the speeding up and braking left.
        """
        path = tracks.joined([path])
        samples = Samples([path], self.ground)
        ground_m = samples.ground_m[:, 0]
        if samples.lengths_m[0] < SAME_PLACE_M:
            track = self._vertical(path[0], ground_m[0], from_m, to_m)
            track[-1, :2] = path[-1]
            return track
        band_m = self.band_m(floor_m)
        first_m, last_m = np.clip([from_m, to_m], *band_m)
        level_s = np.r_[0, np.cumsum(self.level_seconds(samples.steps)[samples.segment[:, 0]])]
        low_m, high_m = (ground_m + np.r_[first_m, np.full(len(ground_m) - 2, limit), last_m] for limit in band_m)
        bends, heights_m = taut(level_s, low_m, high_m)
        corners = np.r_[0, np.flatnonzero(np.diff(samples.segment[:, 0])) + 1, len(level_s) - 1]
        kept = np.union1d(bends, corners)
        heights_m = np.interp(level_s[kept], level_s[bends], heights_m)
        rises_m = np.diff(heights_m)
        spec = self.airframe
        seconds = np.maximum(np.diff(level_s[kept]), np.maximum(rises_m / spec.climb_ms, -rises_m / spec.descent_ms))
        seconds *= 1 + run_share * _acceleration_s(seconds.sum(), samples.lengths_m[0]) / seconds.sum()

        up = self._vertical(path[0], ground_m[0], from_m, first_m)
        down = self._vertical(path[-1], ground_m[-1], last_m, to_m)
        run = np.c_[samples.points[kept], heights_m, up[-1, tracks.MINUTE] + np.r_[0, np.cumsum(seconds)] / 60]
        run = run[without_slight_bends(level_s[kept], heights_m, np.searchsorted(kept, corners).tolist())]
        return tracks.joined([up, run, tracks.begun_at(down, run[-1, tracks.MINUTE])])

    def costs_min(
        self,
        samples: Samples,
        from_m: np.ndarray,
        to_m: np.ndarray,
        backwards: bool = False,
        run_share: np.ndarray | float = 1.0,
    ) -> tuple[np.ndarray, np.ndarray]:
        """For many legs, the minutes that `leg` would take, and those that the battery is charged for."""
        way = -1 if backwards else 1
        level_s = self.level_seconds(way * samples.steps)[samples.segment[::way]]
        spec = self.airframe
        ends_m = np.clip(from_m, *self.band_m()), np.clip(to_m, *self.band_m())
        added_s, climbed_m = taut_costs(
            level_s, samples.ground_m[::way], self.band_m(), ends_m, (spec.climb_ms, spec.descent_ms)
        )
        return self.whole_min(samples.lengths_m, level_s.sum(axis=0) + added_s, climbed_m, from_m, to_m, run_share)

    def whole_min(
        self,
        lengths_m: np.ndarray,
        run_s: np.ndarray,
        climbed_m: np.ndarray,
        from_m: np.ndarray,
        to_m: np.ndarray,
        run_share: np.ndarray | float = 1.0,
    ) -> tuple[np.ndarray, np.ndarray]:
        """As `costs_min`, from what the run between the two vertical parts takes."""
        stays = lengths_m < SAME_PLACE_M
        first_m, last_m = (np.where(stays, to_m, np.clip(m, *self.band_m())) for m in (from_m, to_m))
        seconds = np.where(stays, 0, run_s + run_share * _acceleration_s(run_s, lengths_m))
        seconds = seconds + self._vertical_s(from_m, first_m) + self._vertical_s(last_m, to_m)
        climbed_m = climbed_m * ~stays + np.maximum(first_m - from_m, 0) + np.maximum(to_m - last_m, 0)
        minutes = np.nan_to_num(seconds / 60, nan=np.inf, posinf=np.inf)  # where the DEM has no data
        return minutes, minutes + np.nan_to_num(CLIMB_EXTRA * climbed_m / self.airframe.climb_ms / 60)

    def _vertical_s(self, from_m: np.ndarray | float, to_m: np.ndarray | float) -> np.ndarray:
        spec = self.airframe
        rise_m = np.subtract(to_m, from_m)
        slow_m = np.clip(-rise_m, 0, LANDING_M) * (to_m < ON_THE_GROUND_M)
        down_s = (-rise_m - slow_m) / spec.descent_ms + slow_m / min(LANDING_MS, spec.descent_ms)
        return np.where(rise_m > 0, rise_m / spec.climb_ms + TAKE_OFF_S * (from_m < ON_THE_GROUND_M), down_s)

    def _vertical(self, xy: np.ndarray, ground_m: float, from_m: float, to_m: float) -> np.ndarray:
        lifts_off, lands = (
            from_m < ON_THE_GROUND_M and to_m > _LIFT_OFF_M,
            to_m < ON_THE_GROUND_M and from_m > LANDING_M,
        )
        heights_m = np.array([from_m, *[_LIFT_OFF_M] * bool(lifts_off), *[LANDING_M] * bool(lands), to_m])
        minutes = np.r_[0, np.cumsum(self._vertical_s(heights_m[:-1], heights_m[1:]))] / 60
        return np.c_[np.tile(xy, (len(heights_m), 1)), ground_m + heights_m, minutes]


def _acceleration_s(run_s: np.ndarray, length_m: np.ndarray) -> np.ndarray:
    """From rest to rest, at the run's mean speed."""
    return length_m / np.maximum(run_s, 1e-9) / ACCELERATION_MS2


def commanded_speeds_ms(track: np.ndarray) -> np.ndarray:
    """For each piece, the speed over the ground to ask of an autopilot, which adds the speeding up by itself.

    It is 0 where the drone does not move sideways.
    """
    steps = np.diff(track, axis=0)
    lengths_m = norm(steps)
    seconds = 60 * steps[:, tracks.MINUTE]
    moves = lengths_m > 1e-3
    run = np.cumsum(~moves)
    run_m, run_s = (np.bincount(run, column * moves)[run] for column in (lengths_m, seconds))
    # Of the two speeds that give a run its time, the lower: the other is for a hop too short to get up to speed.
    unslowed_s = (run_s + np.sqrt(np.maximum(run_s**2 - 4 * run_m / ACCELERATION_MS2, 0))) / 2
    return np.where(moves, lengths_m / np.maximum(seconds, 1e-9) * run_s / np.maximum(unslowed_s, 1e-9), 0.0)
