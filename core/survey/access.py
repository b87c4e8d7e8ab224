"""Where the vehicles of one kind start from, and where they stop for each incident."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import norm
from ..model.mission import Base, Mission, Vehicle
from ..model.plan import XY
from ..model.settings import Kind
from ..paths.clearance import Limits
from ..paths.keep_out import Reach
from ..paths.network import Space, Spots, joined
from ..paths.open_ground import open_ground
from ..paths.roads import open_roads
from ..progress import Progress
from .base_warnings import cut_off_warning, no_start_warning

RANGE_RESERVE_M = 0.001
_SECOND_CHOICES = 40
_LONG_WAY_ROUND = 4  # times APPROACH


@dataclass(frozen=True)
class Resume:
    """How a vehicle stands when planning begins. With a position, it is in the middle of a trip."""

    ready_min: float = 0.0
    trips_finished: int = 0
    position: XY | None = None
    range_m: float = 0.0
    cargo_kg: float = 0.0


class Access:
    """`hubs` are the places that vehicles start from; `homes` and `positions` give each vehicle's by name."""

    def __init__(self, mission: Mission, kind: Kind, resumes: Mapping[str, Resume], progress: Progress) -> None:
        self.kind, self._mission = kind, mission
        self._vehicles = [vehicle for vehicle in mission.vehicles if vehicle.type.kind is kind]
        self._points = np.array([incident.position for incident in mission.incidents], float).reshape(-1, 2)
        approach_m = mission.settings.approach_m
        under_way = {v.name: resumes[v.name] for v in self._vehicles if resumes.get(v.name, Resume()).position}
        discs = {(v.base.position, v.type.range_km * 500 + approach_m) for v in self._vehicles}
        discs |= {(resume.position, max(resume.range_m, 0)) for resume in under_way.values() if resume.position}
        reach = Reach(*map(np.array, zip(*sorted(discs))))
        wanted = np.array([incident.needs in (None, kind) for incident in mission.incidents], bool)
        self.in_reach = wanted & reach.meets(np.tile(self._points, 2), approach_m)
        self.space = self._space(reach, progress.part(0, 0.85))

        self._nearest: dict[int, Spots] = {}  # for each incident, its nearest spot in each piece
        for incident in np.flatnonzero(self.in_reach).tolist():
            progress.check()
            self._nearest[incident] = _nearest_of_each_piece(self.space.spots_near(self._points[incident], approach_m))
        self._counts = Counter(piece for spots in self._nearest.values() for piece in spots.piece.tolist())

        self.hubs: list[Spots] = []
        self.homes: dict[str, int] = {}
        self.positions: dict[str, int] = {}
        bases = dict.fromkeys(vehicle.base for vehicle in self._vehicles)
        starts = {base: self._start_of(base, progress) for base in bases}
        limits = Limits(mission.terrain, mission.settings, kind) if under_way else None
        for vehicle in self._vehicles:
            start = starts[vehicle.base]
            if limits and vehicle.name in under_way:
                self._place_under_way(vehicle, np.array(under_way[vehicle.name].position), start, limits)
            elif start is not None:
                self.homes[vehicle.name] = self._hub(start)

        # Hubs on either side of a river stop at different places for the same incident.
        pieces = {int(hub.piece[0]) for hub in self.hubs}
        self.stops = {
            (piece, incident): spots.where([place])
            for incident, spots in self._nearest.items()
            for place, piece in enumerate(spots.piece.tolist())
            if piece in pieces
        }
        self.hub_metres = np.full((len(self.hubs), len(self._points)), np.inf)
        self.between_hubs_m = np.zeros((0, 0))
        if self.hubs:
            self._measure(progress.part(0.85, 1))

    def piece_of(self, vehicle: Vehicle) -> int:
        return int(self.hubs[self.homes[vehicle.name]].piece[0])

    def _space(self, reach: Reach, progress: Progress) -> Space:
        terrain, settings = self._mission.terrain, self._mission.settings
        obstacles, clearance_m = terrain.obstacles(self.kind), settings.clearance_m(self.kind)
        if self.kind is Kind.UGV and terrain.roads is not None:
            return open_roads(terrain.roads, obstacles, terrain.area, clearance_m, settings.road_gap_m, reach, progress)
        points, pad_m = np.vstack([self._points[self.in_reach], reach.centres]), settings.approach_m + 10
        window = np.r_[points.min(axis=0) - pad_m, points.max(axis=0) + pad_m]
        return open_ground(obstacles, terrain.area, clearance_m, reach, window, progress)

    def _hub(self, spot: Spots) -> int:
        for index, hub in enumerate(self.hubs):
            if (hub.xy == spot.xy).all():
                return index
        self.hubs.append(spot)
        return len(self.hubs) - 1

    def _start_of(self, base: Base, progress: Progress) -> Spots | None:
        approach_m, position = self._mission.settings.approach_m, np.array(base.position)
        spots = _nearest_of_each_piece(self.space.spots_near(position, approach_m))
        if not len(spots.piece):
            progress.warn(no_start_warning(self.kind, self._mission.terrain.roads is not None, base.name, approach_m))
            return None
        chosen = 0
        if norm(spots.xy[0] - position) > self.space.on_the_spot_m:
            chosen = int(np.argmax([self._counts[piece] for piece in spots.piece.tolist()]))
        radius_m = max(v.type.range_km for v in self._vehicles if v.base == base) * 500
        around = [
            others.piece
            for incident, others in self._nearest.items()
            if len(others.piece) and norm(self._points[incident] - position) <= radius_m
        ]
        reached = sum(spots.piece[chosen] in pieces for pieces in around)
        if reached < len(around) / 2:
            progress.warn(cut_off_warning(self.kind, base.name, reached, len(around)))
        return spots.where([chosen])

    def _place_under_way(self, vehicle: Vehicle, position: np.ndarray, start: Spots | None, limits: Limits) -> None:
        """The vehicle may be on the very edge of a grown obstacle, or just inside it, and still be clear."""
        here = self.space.spots_near(position, max(3.0, 0.5 * limits.clearance_m))
        at_base = self.space.spots_near(np.array(vehicle.base.position), self._mission.settings.approach_m)
        for index in range(min(len(here.piece), _SECOND_CHOICES)):
            piece = here.piece[index]
            if piece in at_base.piece and limits.allow(np.array([position, here.xy[index]])):
                if start is None or start.piece[0] != piece:
                    start = at_base.where([int(np.argmax(at_base.piece == piece))])
                self.homes[vehicle.name] = self._hub(start)
                # Its own place, even if it stands at a hub: that is how routing knows that it has left.
                self.hubs.append(here.where([index]))
                self.positions[vehicle.name] = len(self.hubs) - 1
                return

    def _metres_from_hubs(self, spots: Sequence[Spots], progress: Progress) -> np.ndarray:
        network = self.space.network(joined([*self.hubs, *spots]), progress)
        return network.metres_from(np.arange(len(self.hubs)), progress)

    def _measure(self, progress: Progress) -> None:
        count = len(self.hubs)
        metres = self._metres_from_hubs(list(self.stops.values()), progress.part(0, 0.7))
        self.between_hubs_m = metres[:, :count]
        for column, (_, incident) in zip(metres[:, count:].T, self.stops):
            self.hub_metres[:, incident] = np.minimum(self.hub_metres[:, incident], column)

        # Where the nearest stop is a long way round, as across a river, another within APPROACH may be in range.
        half_range_m = np.full(count, -1.0)
        for vehicle in self._vehicles:
            if vehicle.name in self.homes:
                hub = self.homes[vehicle.name]
                half_range_m[hub] = max(half_range_m[hub], (vehicle.type.range_km * 1000 - RANGE_RESERVE_M) / 2)
        too_far = ~(self.hub_metres <= half_range_m[:, None]).any(axis=0)
        # Not to shave a few metres off a trip, though: the nearest stop is the rule.
        shortcut_m = self.hub_metres - _LONG_WAY_ROUND * self._mission.settings.approach_m
        choices = [
            (key, choice) for key, spot in self.stops.items() if too_far[key[1]] for choice in self._others(key, spot)
        ]
        for first in range(0, len(choices), 2000):
            batch = choices[first : first + 2000]
            metres = self._metres_from_hubs([choice for _, choice in batch], progress.part(0.7, 1))
            for ((piece, incident), choice), column in zip(batch, metres[:, count:].T):
                if too_far[incident] and (column <= np.minimum(half_range_m, shortcut_m[:, incident])).any():
                    too_far[incident], self.stops[piece, incident] = False, choice
                    same_piece = np.isfinite(column)
                    self.hub_metres[same_piece, incident] = column[same_piece]

    def _others(self, key: tuple[int, int], nearest: Spots) -> list[Spots]:
        piece, point = key[0], self._points[key[1]]
        if norm(nearest.xy[0] - point) <= self.space.on_the_spot_m:
            return []
        spots = self.space.spots_near(point, self._mission.settings.approach_m)
        same_piece = np.flatnonzero(spots.piece == piece)[1:]
        return [spots.where([index]) for index in same_piece[:: len(same_piece) // _SECOND_CHOICES + 1]]


def _nearest_of_each_piece(spots: Spots) -> Spots:
    return spots.where(np.sort(np.unique(spots.piece, return_index=True)[1]))
