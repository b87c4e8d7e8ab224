"""Pilots in the advice: those who go with moved drones, and where one more might help."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence

from ..model.request import Base, Request, Vehicle
from ..model.settings import Kind
from .changes import AdvisedChange, Move, PilotMove


def drones_at(vehicles: Iterable[Vehicle]) -> Counter[Base]:
    return Counter(one.base for one in vehicles if one.type.kind is Kind.UAV)


def is_short_of_pilots(request: Request, base: Base, more_drones: int = 0) -> bool:
    return 0 < request.pilots_at(base) < drones_at(request.vehicles)[base] + more_drones


class Pilots:
    """No move makes a pilot: a forward base has those who come with its drones. `movable` names vehicles."""

    def __init__(self, request: Request, movable: Collection[str]) -> None:
        self._request = request
        self._drones = drones_at(request.vehicles)
        self._tied = drones_at(one for one in request.vehicles if one.name not in movable)
        self.are_limited = any(map(request.pilots_at, request.bases))

    def going_with(self, moves: Sequence[Move]) -> tuple[PilotMove, ...] | None:
        """Each base shares out its pilots as it does its drones. None if a drone would be left without any."""
        flights = [move for move in moves if move.spec.kind is Kind.UAV]
        if not (self.are_limited and flights):
            return ()
        drones = Counter(self._drones)
        flows: Counter[tuple[Base, Base]] = Counter()
        for move in flights:
            drones.update({move.origin: -move.number, move.target: move.number})
            flows[move.origin, move.target] += move.number
        # Where there is no limit, each drone has its pilot.
        pilots = Counter({base: self._request.pilots_at(base) or drones[base] for base in self._request.bases})
        going: Counter[tuple[Base, Base]] = Counter()
        for (origin, target), number in flows.items():
            kept = max(min(1, drones[origin]), min(self._tied[origin], pilots[origin]))
            is_limited = bool(self._request.pilots_at(origin))
            while going[origin, target] < number and pilots[target] < drones[target]:
                is_fairer = (pilots[origin] - 1) * drones[target] >= pilots[target] * drones[origin] + is_limited
                is_spare = pilots[origin] > drones[origin] or not pilots[target] or is_fairer
                if is_limited and not (is_spare and pilots[origin] > kept):
                    break
                going[origin, target] += 1
                pilots.update({origin: -is_limited, target: 1})
        if any(count and not pilots[base] for base, count in drones.items()):
            return None
        return tuple(PilotMove(*ends, number) for ends, number in going.items())

    def after(self, change: AdvisedChange) -> dict[Base, int]:
        """At each base that has a limit."""
        counts = {base: self._request.pilots_at(base) for base in self._request.bases}
        return {base: count for base, count in (counts | change.pilot_counts(self._request)).items() if count}
