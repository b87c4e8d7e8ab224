"""The ground that the vehicles of one kind could use."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..model.request import Request
from ..model.settings import Kind
from ..paths.keep_out import RangeDiscs
from ..vehicles.movers import Mover
from .resume import Resume, carriers_in

_WIDEST_M = 2e7  # holds the whole Earth, for a range that stands for no limit
_HORIZON_M = 60_000.0  # ways are found this far out even beyond the range, to say how much range would do


class Extent(NamedTuple):
    is_surveyed: np.ndarray  # for each incident
    sortie_m: float  # how far from an incident a launch site can be
    radii_m: dict[tuple[float, float], float]  # of discs, by their centres
    points: np.ndarray  # of the incidents and bases
    poses: np.ndarray  # of the vehicles under way

    @property
    def reach(self) -> RangeDiscs:
        return RangeDiscs(*map(np.array, zip(*sorted(self.radii_m.items()))))

    def widened(self, other: Extent) -> Extent:
        radii_m = {centre: max(radius_m, self.radii_m.get(centre, 0)) for centre, radius_m in other.radii_m.items()}
        return self._replace(radii_m={**self.radii_m, **radii_m}, points=np.vstack([self.points, other.points]))


def extent_of(request: Request, kind: Kind, resumes: Mapping[str, Resume]) -> Extent:
    vehicles = [one for one in request.vehicles if one.type.kind is kind]
    approach_m = request.settings.approach_m
    longest_m = {spec: Mover.of(spec, request).longest_trip_m(spec.range_km) for spec in {v.type for v in vehicles}}
    points = np.array([incident.position for incident in request.incidents], float).reshape(-1, 2)
    away_m = cdist(list({vehicle.base.position for vehicle in vehicles}), points).min(axis=0)
    carriers = carriers_in(request, resumes)
    is_carried = bool(carriers) and kind is Kind.UAV
    sortie_m = min(max(longest_m.values()) / 2, _WIDEST_M) * is_carried
    driven_m = max((500 * one.type.range_km for one in carriers if is_carried), default=0)
    is_surveyed = away_m <= max(_HORIZON_M, max(longest_m.values()) + driven_m + approach_m)
    is_surveyed &= request.accepting(request.vehicles if carriers and not is_carried else vehicles)

    beyond_m = 1.5 * away_m[is_surveyed].max(initial=0) + 1000 + sortie_m
    radii_m = dict[tuple[float, float], float]()
    for vehicle in vehicles:
        radius_m = max(longest_m[vehicle.type] / 2 + approach_m + 1, beyond_m) + approach_m
        radii_m[vehicle.base.position] = max(radius_m, radii_m.get(vehicle.base.position, 0))
    bases = list(radii_m)
    poses = []
    for vehicle in vehicles:
        if pose := (resume := resumes.get(vehicle.name, Resume())).pose:
            poses.append(pose.position)
            left_m = max(min(resume.range_m, longest_m[vehicle.type]), 0)
            home = vehicle.base.position
            out_m = math.dist(pose.position, home)
            # It must get home, so it stays in an ellipse, which the disc of its base usually holds.
            if is_carried or max(out_m, (left_m + out_m + approach_m) / 2 + approach_m) > radii_m[home]:
                radii_m[pose.position] = max(left_m, radii_m.get(pose.position, 0))
    radii_m = {centre: min(radius_m, _WIDEST_M) for centre, radius_m in radii_m.items()}
    return Extent(is_surveyed, sortie_m, radii_m, np.vstack([points[is_surveyed], bases]), np.reshape(poses, (-1, 2)))
