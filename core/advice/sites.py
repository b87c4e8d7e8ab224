"""Places for a forward base, and a short list of them by straight lines."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
from scipy.spatial.distance import cdist

from ..model.plan import priority_weight
from ..model.request import Base, Request
from ..model.settings import Kind
from ..support.progress import Progress
from ..vehicles.battery import usable
from ..vehicles.movers import Mover
from .transfers import Transfers

_GRID, _MOST_AT_INCIDENTS = 14, 100
_DETOUR = {Kind.UAV: 1.02, Kind.UGV: 1.15}
_SPACING = 0.25  # of a site's usual distance to the incidents that it is nearest to


def open_sites(request: Request, transfers: Transfers, progress: Progress) -> list[Base]:
    """Over the whole district and at its incidents, each moved to the nearest ground that is joined to a base."""
    access = transfers.access[Kind.UGV]
    approach_m = request.settings.approach_m
    points = np.array([one.position for one in request.incidents])[access.is_surveyed[: len(request.incidents)]]
    if not len(points):
        return []
    corners = np.vstack([points, *(base.position for base in request.bases)])
    axes = np.linspace(corners.min(axis=0), corners.max(axis=0), _GRID + 2)[1:-1].T
    wanted = np.vstack(
        [np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2), points[:: len(points) // _MOST_AT_INCIDENTS + 1]]
    )
    pieces = sorted({access.piece_of(hub) for hub in range(len(access.hubs))})
    found = []
    for point in wanted:
        progress.check()
        near = access.space.spots_near(point, approach_m)
        spots = [near.where(np.isin(near.piece, pieces))]
        if not len(spots[0].xy):
            spots = [one for piece in pieces if (one := access.space.nearest_on(piece, point))]
        found += [(float(one.xy[0, 0]), float(one.xy[0, 1])) for one in spots]
    # Nothing is known of the ground beyond the outermost places.
    low, high = corners.min(axis=0) - approach_m, corners.max(axis=0) + approach_m
    return [Base("", xy) for xy in dict.fromkeys(found) if (low <= xy).all() and (xy <= high).all()]


def short_list(
    request: Request, transfers: Transfers, sites: Sequence[Base], unserved: Collection[str], rounds: int, count: int
) -> list[Base]:
    """Each round takes some sites that bring the most into reach and some that save the most way, not too close
    together, and goes on as if its best were a base."""
    if len(sites) <= count:
        return list(sites)
    points, places = (np.array([one.position for one in many]) for many in (request.incidents, sites))
    away_m = cdist(places, points)
    reaches = _reaches(request, transfers, places, away_m)
    nearest_m = cdist([base.position for base in request.bases], points).min(axis=0)
    need = np.array([priority_weight(one.priority) ** 2 * (one.name in unserved) for one in request.incidents])
    chosen: list[int] = []
    for done in range(rounds):
        saved_m = np.maximum(nearest_m - away_m, 0) * reaches
        by_reach = np.lexsort((-saved_m.sum(axis=1), -(reaches @ need)))
        by_way = np.argsort(-saved_m.sum(axis=1))
        spacing_m = _SPACING * ((away_m * (saved_m > 0)).sum(axis=1) / np.maximum((saved_m > 0).sum(axis=1), 1))
        for order, share in ((by_reach, 0.65), (by_way, 1)):
            for site in order.tolist():
                if len(chosen) >= count * (done + share) / rounds:
                    break
                if not chosen or cdist(places[[site]], places[chosen]).min() > spacing_m[site]:
                    chosen.append(site)
        best = by_reach[0]
        need = need * ~reaches[best]
        nearest_m = np.minimum(nearest_m, np.where(reaches[best], away_m[best], np.inf))
    return [sites[site] for site in chosen]


def only_reached_from(
    request: Request, transfers: Transfers, sites: Sequence[Base], others: Sequence[Base], unserved: Collection[str]
) -> list[str]:
    """The unserved incidents that are probably in reach of one of `sites`, and of no other site or base."""
    places = np.array([one.position for one in (*sites, *others, *request.bases)])
    reaches = _reaches(request, transfers, places, cdist(places, [one.position for one in request.incidents]))
    is_gained = reaches[: len(sites)].any(axis=0) & ~reaches[len(sites) :].any(axis=0)
    return [one.name for one, gained in zip(request.incidents, is_gained) if gained and one.name in unserved]


def _reaches(request: Request, transfers: Transfers, places: np.ndarray, away_m: np.ndarray) -> np.ndarray:
    """By site and incident: whether some type of vehicle could probably serve the one from the other."""
    found = np.zeros(away_m.shape, bool)
    settings = request.settings
    demand_kg = np.array([one.demand_kg for one in request.incidents])
    is_joined = {}
    for kind, access in transfers.access.items():
        own = [frozenset(access.space.spots_near(xy, settings.approach_m).piece.tolist()) for xy in places]
        near = access.pieces_near[: len(demand_kg)]
        rows = {pieces: [not pieces.isdisjoint(others) for others in near] for pieces in set(own)}
        is_joined[kind] = np.array([rows[pieces] for pieces in own])
    for spec in dict.fromkeys(vehicle.type for vehicle in request.vehicles):
        trip_m = Mover.of(spec, request).longest_trip_m(np.inf) * (0.8 * usable(spec.airframe) if spec.airframe else 1)
        fits = request.accepting([vehicle for vehicle in request.vehicles if vehicle.type == spec])
        fits &= (demand_kg <= spec.payload_kg) | settings.split_loads
        found |= fits & is_joined[spec.kind] & (2 * _DETOUR[spec.kind] * away_m <= min(trip_m, spec.range_km * 1000))
    return found
