"""Where the vehicles of one kind could start and stop, and the metres between."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist
from shapely.ops import unary_union

from ..model.request import Base, Feature, Request, Vehicle, VehicleType
from ..model.settings import Kind, Method
from ..paths.clearance import AllowedArea
from ..paths.hull import surrounding
from ..paths.network import NOWHERE, Spots, joined
from ..paths.open_ground import open_ground
from ..paths.roads import open_roads
from ..paths.space import Space
from ..support.arrays import norm
from ..support.progress import Progress
from ..vehicles.movers import Mover, Pose
from .extent import extent_of
from .resume import Resume, carriers_in
from .round_trips import RoundTrips, heaviest_kg, strain
from .walks import WALK_M_PER_MIN, StopWalks
from .ways import LegCosts, WayFinder

LEAST_GAIN_MIN = 0.05  # for less, a vehicle keeps to the nearest stop
_MOST_STARTS = 6
_SPOTS_AT_ONCE = 1500


class Service(NamedTuple):
    """Where vehicles of one type from one hub stop for each incident. No other vehicle has a say in it."""

    hub: int
    spot: np.ndarray  # index into Access.spots; -1 for none. Where none fits, the one that comes closest
    trip_m: np.ndarray  # there and back
    battery_used: np.ndarray
    fits: np.ndarray  # the range and the battery


class Access:
    """`hubs` are the places that vehicles could start from, and `spots` those where they could stop."""

    def __init__(
        self,
        request: Request,
        kind: Kind,
        resumes: Mapping[str, Resume],
        walks: StopWalks,
        progress: Progress,
        whole: Request | None = None,
    ) -> None:
        """`whole` also has what is served or lost. Covering its ground too lets the remembered geometry serve."""
        self.kind = kind
        self._request = request
        self._walks = walks
        self._vehicles = [vehicle for vehicle in request.vehicles if vehicle.type.kind is kind]
        self.movers = {vehicle.type: Mover.of(vehicle.type, request) for vehicle in self._vehicles}
        self._points = np.array([incident.position for incident in request.incidents], float).reshape(-1, 2)
        bases = list(dict.fromkeys(vehicle.base for vehicle in self._vehicles))
        is_carried = bool(carriers_in(request, resumes)) and kind is Kind.UAV
        extent = extent_of(request, kind, resumes)
        self.is_surveyed = extent.is_surveyed
        self._sortie_m = extent.sortie_m
        self._extent = extent.widened(extent_of(whole, kind, {})) if whole else extent
        self.space = self._space((), progress.part(0, 0.8))

        near = [self._spots_for(incident, progress) for incident in range(len(self._points))]
        self.pieces_near = [set(spots.piece.tolist()) for spots in near]
        self.hubs: list[Spots] = []
        self._site_count = 0
        self.poses: dict[int, Pose] = {}  # by hub
        self.under_way: dict[str, tuple[int, list[int]]] = {}  # its own hub, and those that it might return to
        self.starts = {base: self._starts_of(base) for base in bases}  # hubs, nearest first
        for vehicle in self._vehicles:
            if pose := resumes.get(vehicle.name, Resume()).pose:
                self._place_under_way(vehicle, pose)

        spots = joined([NOWHERE, *near])
        useful = np.isin(spots.piece, [hub.piece[0] for hub in self.hubs]) | is_carried
        self.spots = spots.where(useful)
        self.incident_of = np.repeat(np.arange(len(near)), [len(own.piece) for own in near])[useful]
        self.walk_m = norm(self.spots.xy - self._points[self.incident_of])
        self.between_hubs: dict[Mover, LegCosts] = {}
        if self.hubs:
            self._measure(progress.part(0.8, 1))

    @cached_property
    def limits(self) -> AllowedArea:
        return AllowedArea(self._request.surroundings, self._request.settings, self.kind)

    def piece_of(self, hub: int) -> int:
        return int(self.hubs[hub].piece[0])

    def service(self, hub: int, spec: VehicleType, least_gain_min: float = LEAST_GAIN_MIN) -> Service:
        """Each stop is the nearest, unless the drive to it costs more than the walk that it saves."""
        round_trips = self._round_trips[self.movers[spec]]
        own = np.flatnonzero(np.isfinite(round_trips.minutes[hub]))
        round_trips = round_trips.where(hub, own)
        incidents = self.incident_of[own]
        cost_min = round_trips.minutes / 2 + self.walk_m[own] / WALK_M_PER_MIN
        cost_min -= least_gain_min * (self._nearest[own] == own)
        used = round_trips.battery_used(spec, [self._request.incidents[index] for index in incidents])
        share = strain(spec, round_trips.metres, used)
        order = np.lexsort((np.where(share <= 1, cost_min, share), share > 1, incidents))
        best = order[np.unique(incidents[order], return_index=True)[1]]
        count = len(self._points)
        found = Service(hub, np.full(count, -1), np.full(count, np.inf), np.zeros(count), np.zeros(count, bool))
        for column, values in zip(found[1:], (own, round_trips.metres, used, share <= 1)):
            column[incidents[best]] = values[best]
        return found

    def heaviest_kg(self, hub: int, spec: VehicleType) -> np.ndarray:
        """For each incident. Negative where the vehicle cannot get there and back."""
        round_trips = self._round_trips[self.movers[spec]]
        most_kg = np.full(len(self._points), -1.0)
        own = np.flatnonzero(np.isfinite(round_trips.minutes[hub]))
        service_min = np.array([incident.service_min for incident in self._request.incidents])[self.incident_of[own]]
        np.maximum.at(most_kg, self.incident_of[own], heaviest_kg(spec, round_trips.where(hub, own), service_min))
        return most_kg

    def with_loads(self, request: Request) -> Access:
        """For the same incidents with other demands."""
        other = copy.copy(self)
        other._request = request
        return other

    def with_sites(self, sites: Spots) -> Access:
        """Launch sites become the last hubs. Only `ways` knows of them."""
        other = copy.copy(self)
        other.hubs = [*self.hubs, *(sites.where([site]) for site in range(len(sites.xy)))]
        other._site_count = len(sites.xy) * (self.kind is Kind.UAV)
        return other

    def ways(self, spots: Spots, progress: Progress) -> WayFinder:
        places = joined([*self.hubs, spots])
        sorties = (self._site_count, self._sortie_m)
        return WayFinder(self.space, places, len(self.hubs), self.poses, progress, sorties)

    def ways_round(
        self, zones: Sequence[Feature], spots: Spots, progress: Progress
    ) -> tuple[WayFinder | None, np.ndarray]:
        """As `ways`, with more obstacles, and which of its places lie outside them. None if hardly any does."""
        space = self._space(zones, progress)
        hub_count = len(self.hubs)
        found = [space.spots_near(xy, 0.0).where(slice(1)) for xy in joined([*self.hubs, spots]).xy]
        kept = np.flatnonzero([len(spot.xy) for spot in found])
        hubs = kept[kept < hub_count].tolist()
        poses = {place: self.poses[hub] for place, hub in enumerate(hubs) if hub in self.poses}
        sorties = sum(hub >= hub_count - self._site_count for hub in hubs), self._sortie_m
        if len(kept) < 2:
            return None, kept
        return WayFinder(space, joined(found), len(hubs), poses, progress, sorties), kept

    def round_trips_to(self, spots: Spots, movers: Sequence[Mover], progress: Progress) -> dict[Mover, RoundTrips]:
        count = len(self.hubs)
        batches = []
        firsts = range(0, max(len(spots.piece), 1), _SPOTS_AT_ONCE)
        for done, first in enumerate(firsts):
            part = progress.part(done / len(firsts), done / len(firsts))
            found = self.ways(spots.where(slice(first, first + _SPOTS_AT_ONCE)), part).with_hubs(movers)
            self.between_hubs.update({mover: out for mover, (out, _) in found.items()})
            batches.append(
                {mover: RoundTrips.of(mover, *both).where(..., slice(count, None)) for mover, both in found.items()}
            )
        return {mover: RoundTrips(*map(np.hstack, zip(*(batch[mover] for batch in batches)))) for mover in movers}

    def _space(self, more: Sequence[Feature], progress: Progress) -> Space:
        extent, reach = self._extent, self._extent.reach
        around, settings = self._request.surroundings, self._request.settings
        obstacles = (*around.obstacles(self.kind), *more)
        clearance_m = settings.clearance_m(self.kind)
        area = around.area
        if self.kind is Kind.UGV and around.roads is not None:
            return open_roads(around.roads, obstacles, area, clearance_m, settings.road_gap_m, reach, progress)
        if around.ground and around.ground.covered is not None and any(spec.airframe for spec in self.movers):
            covered = around.ground.covered
            area = (Feature(covered if area is None else covered & unary_union([one.shape for one in area])),)
        points = np.vstack([extent.points, extent.poses])
        pad_m = settings.approach_m + 10 + self._sortie_m
        window = np.r_[points.min(axis=0) - pad_m, points.max(axis=0) + pad_m]
        # Sampling planners and launch sites may be anywhere in the window.
        roams = settings.method is Method.PUBLISHED or self._request.carriers
        places = None if roams else np.vstack([surrounding(extent.points, pad_m), extent.poses])
        return open_ground(obstacles, area, clearance_m, reach, window, progress, places)

    def _spots_for(self, incident: int, progress: Progress) -> Spots:
        if not self.is_surveyed[incident]:
            return NOWHERE
        progress.check()
        settings = self._request.settings
        point = self._points[incident]
        usable = partial(self._within_cap, point) if settings.max_damage_walk_m < settings.approach_m else None
        return self.space.spots_near(point, settings.approach_m, usable)

    def _within_cap(self, point: np.ndarray, starts: np.ndarray) -> np.ndarray:
        return self._walks.in_damage_m(point, starts) <= self._request.settings.max_damage_walk_m

    @cached_property
    def _incidents_by_piece(self) -> Counter[int]:
        return Counter(piece for pieces in self.pieces_near for piece in pieces)

    def _hub(self, spot: Spots) -> int:
        for index, hub in enumerate(self.hubs):
            if (hub.xy == spot.xy).all() and index not in self.poses:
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

    def _place_under_way(self, vehicle: Vehicle, pose: Pose) -> None:
        """The vehicle may be on the very edge of a grown obstacle, or just inside it, and still be clear."""
        position = np.array(pose.position)
        here = self.space.spots_on_the_way(position, max(3.0, 0.5 * self.limits.clearance_m))
        at_base = self.space.spots_near(np.array(vehicle.base.position), self._request.settings.approach_m)
        clear = [index for index, xy in enumerate(here.xy) if self.limits.allow(np.array([position, xy]))]
        for index in sorted(
            clear, key=lambda index: here.piece[index] not in at_base.piece and not self.space.is_directed
        )[:1]:
            same_piece = np.flatnonzero(at_base.piece == here.piece[index])[:1]
            homes = [*self.starts[vehicle.base], *(self._hub(at_base.where([one])) for one in same_piece)]
            # Its own place, even if it stands at a hub: that is how routing knows that it has left.
            self.poses[len(self.hubs)], self.under_way[vehicle.name] = pose, (len(self.hubs), homes)
            self.hubs.append(here.where([index]))

    def _measure(self, progress: Progress) -> None:
        """The nearest spot of each piece, and then only those others that could be chosen over it."""
        keys = self.incident_of * (self.spots.piece.max(initial=0) + 1) + self.spots.piece
        _, firsts, group = np.unique(keys, return_index=True, return_inverse=True)
        self._nearest, movers = firsts[group], list(dict.fromkeys(self.movers.values()))
        self._round_trips = {mover: RoundTrips(*np.full((4, len(self.hubs), len(keys)), np.inf)) for mover in movers}

        def measure(chosen: np.ndarray, part: Progress) -> None:
            for mover, found in self.round_trips_to(self.spots.where(chosen), movers, part).items():
                for column, values in zip(self._round_trips[mover], found):
                    column[:, chosen] = values

        measure(firsts, progress.part(0, 0.5))
        straight_m = cdist(joined(self.hubs).xy, self.spots.xy)
        may_win = np.zeros(len(keys), bool)
        more_walk_min = (self.walk_m - self.walk_m[self._nearest]) / WALK_M_PER_MIN
        incidents = [self._request.incidents[index] for index in self.incident_of]
        for spec, mover in self.movers.items():
            nearest = self._round_trips[mover].where(..., self._nearest)
            gains = nearest.minutes / 2 - straight_m / mover.top_metres_per_min - more_walk_min > LEAST_GAIN_MIN
            is_too_far = strain(spec, nearest.metres, nearest.battery_used(spec, incidents)) > 1
            gains |= is_too_far & (2 * straight_m <= mover.longest_trip_m(spec.range_km))
            may_win |= (gains & np.isfinite(nearest.metres)).any(axis=0)
        if len(others := np.setdiff1d(np.flatnonzero(may_win), firsts)):
            measure(others, progress.part(0.5, 1))
