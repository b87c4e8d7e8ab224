"""Where the vehicles of one kind could start and stop, and the metres between."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..model.plan import XY
from ..model.request import Base, Request, Vehicle, VehicleType
from ..model.settings import Kind
from ..paths.clearance import Limits
from ..paths.keep_out import Reach
from ..paths.network import NOWHERE, Spots, joined
from ..paths.open_ground import open_ground
from ..paths.roads import open_roads
from ..paths.space import Space
from ..support.arrays import norm
from ..support.progress import Progress
from ..vehicles.steady import metres_per_minute
from .walks import WALK_M_PER_MIN, Walks

RANGE_RESERVE_M = 0.001
LEAST_GAIN_MIN = 0.05  # for less, a vehicle keeps to the nearest stop
_HORIZON_M = 60_000.0  # ways are found this far out even beyond the range, to say how much range would do
_MOST_STARTS = 6
_SPOTS_AT_ONCE = 1500


@dataclass(frozen=True)
class Resume:
    """How a vehicle stands when planning begins. With a position, it is in the middle of a trip."""

    ready_min: float = 0.0
    trips_finished: int = 0
    position: XY | None = None
    range_m: float = 0.0
    cargo_kg: float = 0.0


class Service(NamedTuple):
    """Where vehicles of one type from one hub stop for each incident. No other vehicle has a say in it."""

    hub: int
    spot: np.ndarray  # index into Access.spots; -1 for none
    trip_m: np.ndarray  # there and back; where no spot is in range, to the one that comes closest
    in_range: np.ndarray


class Access:
    """`hubs` are the places that vehicles could start from, and `spots` those where they could stop."""

    def __init__(
        self, request: Request, kind: Kind, resumes: Mapping[str, Resume], walks: Walks, progress: Progress
    ) -> None:
        self.kind, self._request, self._walks = kind, request, walks
        self._vehicles = [vehicle for vehicle in request.vehicles if vehicle.type.kind is kind]
        self._points = np.array([incident.position for incident in request.incidents], float).reshape(-1, 2)
        under_way = {v.name: resumes[v.name] for v in self._vehicles if resumes.get(v.name, Resume()).position}
        bases = list(dict.fromkeys(vehicle.base for vehicle in self._vehicles))
        away_m = cdist([base.position for base in bases], self._points).min(axis=0)
        longest_m = max(vehicle.type.range_km for vehicle in self._vehicles) * 1000
        self.is_surveyed = away_m <= max(_HORIZON_M, longest_m + request.settings.approach_m)
        self.is_surveyed &= np.array([incident.needs in (None, kind) for incident in request.incidents], bool)
        self.space = self._space(self._reach(under_way, away_m), progress.part(0, 0.8))

        near = [self._spots_for(incident, progress) for incident in range(len(self._points))]
        self.pieces_near = [set(spots.piece.tolist()) for spots in near]
        self.hubs: list[Spots] = []
        self.under_way: dict[str, tuple[int, int]] = {}  # the hubs where each such vehicle is, and where it returns
        self.starts = {base: self._starts_of(base) for base in bases}  # hubs, nearest first
        for vehicle in (vehicle for vehicle in self._vehicles if vehicle.name in under_way):
            self._place_under_way(vehicle, np.array(under_way[vehicle.name].position))

        spots = joined([NOWHERE, *near])
        useful = np.isin(spots.piece, [hub.piece[0] for hub in self.hubs])
        self.spots = spots.where(useful)
        self.incident_of = np.repeat(np.arange(len(near)), [len(own.piece) for own in near])[useful]
        self.walk_m = norm(self.spots.xy - self._points[self.incident_of])
        self._measure(progress.part(0.8, 1))

    @cached_property
    def limits(self) -> Limits:
        return Limits(self._request.surroundings, self._request.settings, self.kind)

    def piece_of(self, hub: int) -> int:
        return int(self.hubs[hub].piece[0])

    def service(self, hub: int, spec: VehicleType, least_gain_min: float = LEAST_GAIN_MIN) -> Service:
        """Each stop is the nearest, unless the drive to it costs more than the walk that it saves."""
        own = np.flatnonzero(np.isfinite(self._metres[hub]))
        drive_m, incidents = self._metres[hub, own], self.incident_of[own]
        cost_min = drive_m / metres_per_minute(spec.speed_kmh) + self.walk_m[own] / WALK_M_PER_MIN
        cost_min -= least_gain_min * (self._nearest[own] == own)
        fits = 2 * drive_m <= spec.range_km * 1000 - RANGE_RESERVE_M
        order = np.lexsort((np.where(fits, cost_min, drive_m), ~fits, incidents))
        best, count = order[np.unique(incidents[order], return_index=True)[1]], len(self._points)
        found = Service(hub, np.full(count, -1), np.full(count, np.inf), np.zeros(count, bool))
        for column, values in zip(found[1:], (own, 2 * drive_m, fits)):
            column[incidents[best]] = values[best]
        return found

    def metres_to(self, spots: Spots, progress: Progress) -> np.ndarray:
        """From each hub to each hub, and then to each spot."""
        count, columns = len(self.hubs), []
        firsts = range(0, max(len(spots.piece), 1), _SPOTS_AT_ONCE)
        for done, first in enumerate(firsts):
            part = progress.part(done / len(firsts), (done + 1) / len(firsts))
            network = self.space.network(joined([*self.hubs, spots.where(slice(first, first + _SPOTS_AT_ONCE))]), part)
            columns.append(network.metres_from(np.arange(count), part)[:, count if done else 0 :])
        return np.hstack(columns)

    def _reach(self, under_way: Mapping[str, Resume], away_m: np.ndarray) -> Reach:
        approach_m, beyond_m = self._request.settings.approach_m, 1.5 * away_m[self.is_surveyed].max(initial=0) + 1000
        discs = {(v.base.position, max(v.type.range_km * 500, beyond_m) + approach_m) for v in self._vehicles}
        discs |= {(resume.position, max(resume.range_m, 0)) for resume in under_way.values() if resume.position}
        return Reach(*map(np.array, zip(*sorted(discs))))

    def _space(self, reach: Reach, progress: Progress) -> Space:
        surroundings, settings = self._request.surroundings, self._request.settings
        obstacles, clearance_m = surroundings.obstacles(self.kind), settings.clearance_m(self.kind)
        if self.kind is Kind.UGV and surroundings.roads is not None:
            return open_roads(
                surroundings.roads, obstacles, surroundings.area, clearance_m, settings.road_gap_m, reach, progress
            )
        points, pad_m = np.vstack([self._points[self.is_surveyed], reach.centres]), settings.approach_m + 10
        window = np.r_[points.min(axis=0) - pad_m, points.max(axis=0) + pad_m]
        return open_ground(obstacles, surroundings.area, clearance_m, reach, window, progress)

    def _spots_for(self, incident: int, progress: Progress) -> Spots:
        if not self.is_surveyed[incident]:
            return NOWHERE
        progress.check()
        settings, point = self._request.settings, self._points[incident]
        usable = partial(self._within_cap, point) if settings.max_damage_walk_m < settings.approach_m else None
        return self.space.spots_near(point, settings.approach_m, usable)

    def _within_cap(self, point: np.ndarray, starts: np.ndarray) -> np.ndarray:
        return self._walks.in_damage_m(point, starts) <= self._request.settings.max_damage_walk_m

    @cached_property
    def _incidents_by_piece(self) -> Counter[int]:
        return Counter(piece for pieces in self.pieces_near for piece in pieces)

    def _hub(self, spot: Spots) -> int:
        places = {position for position, _ in self.under_way.values()}
        for index, hub in enumerate(self.hubs):
            if (hub.xy == spot.xy).all() and index not in places:
                return index
        self.hubs.append(spot)
        return len(self.hubs) - 1

    def _starts_of(self, base: Base) -> list[int]:
        """One on each of the pieces nearby that reach the most incidents."""
        spots = self.space.spots_near(np.array(base.position), self._request.settings.approach_m)
        firsts = np.sort(np.unique(spots.piece, return_index=True)[1]).tolist()
        counts = {first: self._incidents_by_piece[int(spots.piece[first])] for first in firsts}
        best = sorted(filter(counts.get, firsts), key=lambda first: -counts[first])[:_MOST_STARTS] or firsts[:1]
        return [self._hub(spots.where([first])) for first in sorted(best)]

    def _place_under_way(self, vehicle: Vehicle, position: np.ndarray) -> None:
        """The vehicle may be on the very edge of a grown obstacle, or just inside it, and still be clear."""
        here = self.space.spots_near(position, max(3.0, 0.5 * self.limits.clearance_m))
        at_base = self.space.spots_near(np.array(vehicle.base.position), self._request.settings.approach_m)
        for index, piece in enumerate(here.piece):
            if piece in at_base.piece and self.limits.allow(np.array([position, here.xy[index]])):
                home = self._hub(at_base.where([int(np.argmax(at_base.piece == piece))]))
                # Its own place, even if it stands at a hub: that is how routing knows that it has left.
                self.hubs.append(here.where([index]))
                self.under_way[vehicle.name] = len(self.hubs) - 1, home
                return

    def _measure(self, progress: Progress) -> None:
        """The nearest spot of each piece, and then only those others that could be chosen over it."""
        count, keys = len(self.hubs), self.incident_of * (self.spots.piece.max(initial=0) + 1) + self.spots.piece
        _, firsts, group = np.unique(keys, return_index=True, return_inverse=True)
        self._nearest, self._metres = firsts[group], np.full((count, len(keys)), np.inf)
        self.between_hubs_m = np.zeros((0, 0))
        if not count:
            return
        metres = self.metres_to(self.spots.where(firsts), progress.part(0, 0.5))
        self.between_hubs_m, self._metres[:, firsts] = metres[:, :count], metres[:, count:]

        nearest_m, straight_m = self._metres[:, self._nearest], cdist(joined(self.hubs).xy, self.spots.xy)
        types = {vehicle.type for vehicle in self._vehicles}
        gain_min = (nearest_m - straight_m) / metres_per_minute(min(spec.speed_kmh for spec in types))
        may_win = gain_min - (self.walk_m - self.walk_m[self._nearest]) / WALK_M_PER_MIN > LEAST_GAIN_MIN
        for half_m in {(spec.range_km * 1000 - RANGE_RESERVE_M) / 2 for spec in types}:
            may_win |= (straight_m <= half_m) & (half_m < nearest_m)
        others = np.setdiff1d(np.flatnonzero((may_win & np.isfinite(nearest_m)).any(axis=0)), firsts)
        if len(others):
            self._metres[:, others] = self.metres_to(self.spots.where(others), progress.part(0.5, 1))[:, count:]
