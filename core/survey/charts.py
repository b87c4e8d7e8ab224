"""Which vehicles can share a matrix: those of a kind, wherever they stop at the same spots."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..model.request import Request, VehicleType
from ..model.settings import Kind
from .access import LEAST_GAIN_MIN, Access
from .starts import servable

_MOST_MATRIX_CELLS = 8e7
_LEAST_GAINS_MIN = (LEAST_GAIN_MIN, 0.5, 2.0, 10.0, 1e6)  # each is tried when the one before makes too many matrices
TypeAtHub = tuple[VehicleType, int]  # with its home hub
NO_HUB = -1  # the home of a drone that can leave its base only on a carrier


@dataclass(eq=False)
class Chart:
    kind: Kind
    spot: np.ndarray  # by visit, in the kind's Access; -1 for none
    place_of: dict[int, int] = field(default_factory=dict)  # in the kind's ways, by node

    def by_node(self, by_place: np.ndarray, node_count: int, elsewhere: float = np.inf) -> np.ndarray:
        nodes = list(self.place_of)
        places = list(self.place_of.values())
        matrix = np.full((node_count, node_count), elsewhere, by_place.dtype)
        matrix[np.ix_(nodes, nodes)] = by_place[np.ix_(places, places)]
        np.fill_diagonal(matrix, 0)
        return matrix


class Charts(NamedTuple):
    visits: np.ndarray  # the incidents that some vehicle could serve, each once for each part of its load
    types_at_hubs: dict[TypeAtHub, tuple[Chart, np.ndarray]]  # its chart, and the visits that it may serve

    def of(self, kind: Kind) -> list[Chart]:
        return list(dict.fromkeys(chart for chart, _ in self.types_at_hubs.values() if chart.kind is kind))


def draw_charts(
    request: Request,
    access: Mapping[Kind, Access],
    types_at_hubs: Iterable[TypeAtHub],
    by_sortie: Mapping[TypeAtHub, np.ndarray],
) -> Charts:
    """`by_sortie` has, for each incident, the spot at which a carried drone could serve it, or -1."""
    parts = np.array([incident.parts for incident in request.incidents], int)
    types_at_hubs = list(dict.fromkeys(types_at_hubs))
    for least_gain_min in _LEAST_GAINS_MIN:
        spots = {}
        for spec, hub in types_at_hubs:
            spots[spec, hub] = by_sortie.get((spec, hub), np.full(len(parts), -1))
            if hub != NO_HUB:
                service = access[spec.kind].service(hub, spec, least_gain_min)
                spots[spec, hub] = np.where(servable(request, spec, service), service.spot, spots[spec, hub])
        visits = np.flatnonzero(sum((own >= 0 for own in spots.values()), np.zeros(len(request.incidents))))
        visits = np.repeat(visits, parts[visits])
        found = Charts(visits, {})
        for (spec, hub), everywhere in spots.items():
            own = everywhere[visits]
            agreeing = (c for c in found.of(spec.kind) if ((c.spot == own) | (c.spot < 0) | (own < 0)).all())
            chart = next(agreeing, None) or Chart(spec.kind, own)
            chart.spot = np.maximum(chart.spot, own)
            found.types_at_hubs[spec, hub] = chart, own >= 0
        count = sum(len(found.of(kind)) for kind in access)
        if count * len(visits) ** 2 <= _MOST_MATRIX_CELLS or count <= len(access):
            break
    return found
