"""The launch sites that a search may choose from: where a carrier can park and a drone can take off."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..model.plan import XY
from ..model.request import Vehicle
from ..model.settings import TERMINAL_RADIUS_M, Kind
from ..paths.network import NOWHERE, Spots, joined
from ..paths.roads import Roads
from ..support.arrays import norm
from ..support.progress import Progress
from .resume import carriers_in
from .round_trips import longest_m
from .survey import Survey

_MOST_SITES, _FEWEST_SITES = 260, 50
_PAIRS_OVER_HILLS, _PAIRS = 15_000, 60_000  # of a site and an incident: each is a flight to be priced
_GRID_POINTS = 700
_MOST_RAYS = 60
_SHARES_OF_REACH = (0.999, 0.98, 0.93, 0.85, 0.7)  # a detour leaves less of the range for the straight line
_SNAP_M = 60.0


class Sites(NamedTuple):
    """The same points, in the two spaces."""

    ground: Spots
    air: Spots

    def where(self, chosen: np.ndarray | list[int]) -> Sites:
        return Sites(self.ground.where(chosen), self.air.where(chosen))


def _together(many: Sequence[Sites]) -> Sites:
    return Sites(joined([NOWHERE, *(one.ground for one in many)]), joined([NOWHERE, *(one.air for one in many)]))


class SiteFinder:
    def __init__(self, survey: Survey, progress: Progress) -> None:
        self._survey = survey
        self._progress = progress
        request = survey.request
        self._ground = survey.access[Kind.UGV]
        self._air = survey.access[Kind.UAV]
        self._carriers = [one for one in carriers_in(request, survey.resumes) if one in survey.vehicles]
        self._pieces = [self._ground.piece_of(survey.homes[one.name]) for one in self._carriers]
        bases = {one.base for one in self._carriers}
        drones = [one for one in request.vehicles if one.type.kind is Kind.UAV and one.base in bases]
        self._sortie_m = max((survey.mover(one).longest_trip_m(one.type.range_km) / 2 for one in drones), default=0)
        points = np.array([incident.position for incident in request.incidents], float).reshape(-1, 2)
        is_wanted = request.accepting(drones) & self._air.is_surveyed
        self._targets = points[is_wanted]
        self._is_beyond = ~np.isin(np.flatnonzero(is_wanted), survey.incident_of)  # nothing else can serve it
        pairs = _PAIRS_OVER_HILLS if request.surroundings.ground and request.has_flight_model else _PAIRS
        self._count = int(np.clip(pairs // max(len(self._targets), 1), _FEWEST_SITES, _MOST_SITES))
        self._coarse = _together([])

    def coarse(self, known: Sequence[XY]) -> Sites:
        """Spread over all that the carriers can reach, with the `known` ones."""
        if self._carriers and len(self._targets):
            found = self._in_reach(self._snapped(np.vstack([self._grid(), self._rays(), self._at_targets()]), _SNAP_M))
            self._coarse = found.where(self._spread(found.ground.xy))
        return _together([self._snapped(np.reshape(known, (-1, 2)), 1.0), self._coarse])

    def finer(self, used: Sequence[XY]) -> Sites:
        """Close round the sites that a plan uses, and some of the others."""
        centres = np.reshape(used, (-1, 2))
        coarse_xy = self._coarse.ground.xy
        if len(coarse_xy) < 5:
            return _together([self._snapped(centres, 1.0), self._coarse])
        spacing_m = cKDTree(coarse_xy).query(centres, [4])[0][:, 0]
        side = np.linspace(-0.7, 0.7, int(np.clip(np.sqrt(0.75 * self._count / len(centres)), 2, 7)))
        offsets = np.stack(np.meshgrid(side, side), axis=-1).reshape(-1, 2)
        points = (centres[:, None] + spacing_m[:, None, None] * offsets).reshape(-1, 2)
        near = self._in_reach(self._snapped(points[: self._count], max(_SNAP_M, spacing_m.min() / 3)))
        others = self._coarse.where(np.arange(min(len(coarse_xy), self._count // 3)))
        return _together([self._snapped(centres, 1.0), near, others])

    def _grid(self) -> np.ndarray:
        if isinstance(space := self._ground.space, Roads):
            points = space.points_on(self._pieces, _SNAP_M)
            points = points[cKDTree(self._targets).query(points)[0] <= self._sortie_m]
            cell_m = _SNAP_M
            while len(firsts := np.unique(points // cell_m, axis=0, return_index=True)[1]) > _GRID_POINTS:
                cell_m *= 1.3
            return points[np.sort(firsts)]
        corners = np.vstack([self._targets, [one.base.position for one in self._carriers]])
        reach_m = max(longest_m(one.type) for one in self._carriers) / 2
        starts = np.array([self._position(one) for one in self._carriers])
        low = np.maximum(corners.min(axis=0), starts.min(axis=0) - reach_m)
        high = np.maximum(np.minimum(corners.max(axis=0), starts.max(axis=0) + reach_m), low)
        step_m = max(float(np.sqrt(np.prod(high - low) / _GRID_POINTS)), float((high - low).max()) / 100, 20.0)
        axes = (np.arange(first, last + 1, step_m) for first, last in zip(low, high))
        return np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)

    def _position(self, carrier: Vehicle) -> XY:
        pose = self._survey.resume(carrier).pose
        return pose.position if pose else carrier.base.position

    def _far_targets(self) -> np.ndarray:
        beyond = self._targets[self._is_beyond]
        return beyond[_farthest_first(beyond, [], _MOST_RAYS)]

    def _rays(self) -> np.ndarray:
        """Towards what only a carried drone can serve: as far as the range goes, and as near as the ground lets it."""
        points = [np.empty((0, 2))]
        targets = self._far_targets()
        for base, reach_m in dict.fromkeys((one.base.position, longest_m(one.type) / 2) for one in self._carriers):
            steps = targets - base
            shares = np.minimum(reach_m / np.maximum(norm(steps), 1), 1)[:, None]
            points += [base + steps * shares * share for share in _SHARES_OF_REACH]
        for piece in dict.fromkeys(self._pieces):
            points += [found.xy for point in targets if (found := self._ground.space.nearest_on(piece, point))]
        return np.vstack(points)

    def _at_targets(self) -> np.ndarray:
        return self._targets[_farthest_first(self._targets, [], self._count // 2)]

    def _snapped(self, points: np.ndarray, radius_m: float) -> Sites:
        found = []
        for point in points[self._ground.space.knows(points)]:
            self._progress.check()
            spots = self._ground.space.spots_near(point, radius_m)
            ground = spots.where(np.flatnonzero(np.isin(spots.piece, self._pieces))[:1])
            if len(ground.xy) and self._air.space.knows(ground.xy)[0]:
                air = self._air.space.spots_near(ground.xy[0], 0.001)
                if len(air.xy) and (air.xy[0] == ground.xy[0]).all():
                    found.append(Sites(ground, air.where([0])))
        return _together(found)

    def _in_reach(self, sites: Sites) -> Sites:
        """Within a carrier's range and a sortie of some incident. At the base itself, nobody needs carrying."""
        xy = sites.ground.xy
        if not len(xy):
            return sites
        is_useful = cKDTree(self._targets).query(xy)[0] <= self._sortie_m + self._survey.request.settings.approach_m
        is_useful &= cdist(xy, [one.base.position for one in self._carriers]).min(axis=1) > TERMINAL_RADIUS_M
        sites = sites.where(is_useful)
        movers = list(dict.fromkeys(map(self._survey.mover, self._carriers)))
        round_trips = self._ground.round_trips_to(sites.ground, movers, self._progress)
        fits = np.zeros(is_useful.sum(), bool)
        for carrier in self._carriers:
            metres = round_trips[self._survey.mover(carrier)].metres[self._survey.homes[carrier.name]]
            fits |= metres <= longest_m(carrier.type)
        return sites.where(fits)

    def _spread(self, xy: np.ndarray) -> list[int]:
        """First the nearest to each incident that depends on one, and then evenly."""
        if not len(xy):
            return []
        nearest = list(dict.fromkeys(cKDTree(xy).query(self._far_targets())[1].tolist()))
        return _farthest_first(xy, nearest[: self._count // 2], self._count)


def _farthest_first(xy: np.ndarray, chosen: list[int], count: int) -> list[int]:
    if not len(xy):
        return []
    chosen = list(chosen) or [0]
    gaps_m = cdist(xy, xy[chosen]).min(axis=1)
    while len(chosen) < count and gaps_m.max() > 1:
        chosen.append(int(gaps_m.argmax()))
        gaps_m = np.minimum(gaps_m, norm(xy - xy[chosen[-1]]))
    return chosen
