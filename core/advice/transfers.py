"""Whether vehicles can get from their bases to other places, and how far that is."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from ..model.parameters import DEFAULTS
from ..model.request import Base, Incident, Request, Vehicle, VehicleType
from ..model.settings import Kind
from ..paths.network import NOWHERE, joined
from ..support.progress import Progress
from ..survey.access import Access
from ..survey.walks import StopWalks
from ..vehicles.battery import usable
from ..vehicles.movers import Mover
from .changes import Deployment, Move, VehicleGroup, deployment_of, groups_of, plain

# For a fleet without ground vehicles: something must still bring the crew and the cargo.
_USUAL_GROUND = VehicleType("ugv", Kind.UGV, DEFAULTS["UGV_SPEED"], DEFAULTS["UGV_RANGE"], DEFAULTS["UGV_PAYLOAD"])


class Transfers:
    """A vehicle gets to a place that is within its whole range, one way. A drone may also be brought on the ground.

    `sites` are the places beyond the incidents and bases that will be asked about. `movable` names the vehicles
    that may move, the first to go first.
    """

    def __init__(self, request: Request, sites: Sequence[Base], movable: Sequence[str], progress: Progress) -> None:
        self._request = request
        self._progress = progress
        self._now = deployment_of(request)
        groups = groups_of(request)
        self._movable: dict[VehicleGroup, list[str]] = {group: [] for group in self._now}
        for name in movable:
            self._movable[groups[name]].append(name)
        self._range_m = {spec: _one_way_m(spec, request) for spec, _ in self._now}
        self._ground = [spec for spec in self._range_m if spec.kind is Kind.UGV] or [_USUAL_GROUND]
        self._range_m.setdefault(self._ground[0], self._ground[0].range_km * 1000)
        self._metres: dict[tuple[Kind, Base, Base], float] = {}
        longest_m = max(self._range_m.values())
        near = [site for site in sites if any(math.dist(site.position, b.position) <= longest_m for b in request.bases)]
        places = [one.position for one in request.incidents] + [site.position for site in near]
        points = tuple(Incident(str(index), xy) for index, xy in enumerate(places))
        walks = StopWalks(())
        self._too_far = set(sites) - set(near)
        self.access: dict[Kind, Access] = {}
        for kind in (kind for kind in Kind if any(spec.kind is kind for spec in self._range_m)):
            range_km = 2 * max(metres for spec, metres in self._range_m.items() if spec.kind is kind) / 1000
            probe = VehicleType("", kind, 1, max(range_km, 1), 0)
            probes = tuple(Vehicle(base.name, probe, base) for base in request.bases)
            asked = replace(request, incidents=points, vehicles=probes, rejected=())
            self.access[kind] = Access(asked, kind, {}, walks, progress)

    def measure(self, places: Sequence[Base]) -> None:
        """From each base to each place."""
        places = [place for place in places if place not in self._too_far]
        for kind, access in self.access.items():
            near = [access.space.spots_near(np.array(p.position), self._request.settings.approach_m) for p in places]
            near = [spots.where(np.unique(spots.piece, return_index=True)[1]) for spots in near]
            owner = np.repeat(np.arange(len(near)), [len(spots.piece) for spots in near])
            if not (access.hubs and len(owner)):
                continue
            (mover,) = access.movers.values()
            out, _ = access.ways(joined([NOWHERE, *near]), self._progress).with_hubs([mover])[mover]
            for base, hubs in access.starts.items():
                metres = np.full(len(places), np.inf)
                np.minimum.at(metres, owner, out.metres[hubs, len(access.hubs) :].min(axis=0, initial=np.inf))
                self._metres.update({(kind, base, place): own for place, own in zip(places, metres.tolist())})

    def way(self, spec: VehicleType, origin: Base, target: Base) -> tuple[float, float] | None:
        """Kilometres and minutes at full speed. None if it cannot get there."""
        ground = self._request.surroundings.ground
        if spec.airframe and ground and np.isnan(ground.heights_m(np.array([target.position]))[0]):
            return None
        for means in (spec, *(self._ground if spec.kind is Kind.UAV else ())):
            metres = self._metres.get((means.kind, origin, target), math.inf)
            if metres <= self._range_m[means]:
                return metres / 1000, metres / 1000 / means.speed_kmh * 60
        return None

    def can_move(self, group: VehicleGroup, target: Base) -> bool:
        return bool(self._movable[group] and self.way(*group, target))

    def is_reached(self, place: Base, on_the_ground: bool = False) -> bool:
        groups = list(self._now)
        if on_the_ground:
            own = [(spec, base) for spec, base in groups if spec.kind is Kind.UGV]
            groups = own or [(self._ground[0], base) for _, base in groups]
        return any(self.way(spec, base, place) for spec, base in groups)

    def moves(self, deployment: Deployment) -> tuple[Move, ...] | None:
        """Those that lead to it, the shortest first. None if a vehicle is left that cannot go to its place."""
        spare, wanted = self._now - Counter(deployment), Counter(deployment) - self._now
        if any(number > len(self._movable[group]) for group, number in spare.items()):
            return None
        going = {group: iter(self._movable[group]) for group in spare}
        ways = [
            (way, spec, origin, target)
            for spec, origin in spare
            for other, target in wanted
            if other == spec and (way := self.way(spec, origin, target))
        ]
        moves = []
        for way, spec, origin, target in sorted(ways, key=lambda one: one[0]):
            if number := min(spare[spec, origin], wanted[spec, target]):
                spare[spec, origin] -= number
                wanted[spec, target] -= number
                names = tuple(islice(going[spec, origin], number))
                moves.append(Move(plain(spec), origin, target, number, *way, names))
        return None if +wanted else tuple(moves)


def _one_way_m(spec: VehicleType, request: Request) -> float:
    mover = Mover.of(spec, request)
    aloft_m = mover.longest_trip_m(math.inf) * usable(spec.airframe) if spec.airframe else math.inf
    return 0.0 if mover.stays_down else min(spec.range_km * 1000, aloft_m)
