"""Distances and paths between places over a graph, be it one of sight lines or of roads."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..support.arrays import norm
from ..support.progress import Progress
from .corridors import Corridors
from .graph import TOLL_MIN_PER_M, Graph, batches, branch

EXACT_WORK = 2.5e8  # graph edges scanned, beyond which only neighbours get exact distances
LEAST_NEIGHBOURS = 25
_ROUNDING_M = 1e-4  # of metres that are told from the toll


class Spots(NamedTuple):
    """Points where a vehicle can be. There is a way there and back between two spots of the same `piece`."""

    xy: np.ndarray
    piece: np.ndarray
    cell: np.ndarray  # the triangle or the road segment that holds the spot

    def where(self, chosen: np.ndarray | list[int] | slice) -> Spots:
        return Spots(*(column[chosen] for column in self))


NOWHERE = Spots(np.empty((0, 2)), np.empty(0, int), np.empty(0, int))


def joined(many: Iterable[Spots]) -> Spots:
    return Spots(*map(np.concatenate, zip(*many)))


class Costs(NamedTuple):
    """Of the shortest ways; with a pace, of the quickest. Both are inf where there is no way."""

    metres: np.ndarray
    minutes: np.ndarray | None


class Network:
    """`is_straight` marks where a straight line leads from one place to another, and `straight_kmh` gives its limit.

    `corridors` serve on open ground.
    """

    def __init__(
        self,
        graph: Graph,
        is_straight: np.ndarray,
        straight_kmh: Callable[[np.ndarray, np.ndarray], np.ndarray] = lambda starts, _: np.full(len(starts), np.inf),
        corridors: Corridors | None = None,
    ) -> None:
        self.places = graph.places
        self.is_straight = is_straight
        self._graph = graph
        self._straight_kmh = straight_kmh
        self._corridors = corridors
        self._estimated: tuple[np.ndarray, csr_matrix] | None = None  # metres with a pace, and the hops behind them

    def costs_from(self, sources: np.ndarray, progress: Progress, towards: bool = False) -> Costs:
        """Exact, with a row for each source: to every place, or with `towards` from every place."""
        sources = np.asarray(sources, int)
        return _costs(self._weights(sources, np.full(len(sources), np.inf), towards, progress))

    def costs_between(self, hubs: int, progress: Progress) -> tuple[Costs, Costs | None]:
        """From each place to each, and None if that is exact, else lower bounds to go with it.

        When exact costs would take too long, they are exact from and to the first `hubs` places and between
        neighbours. Other pairs get those of a real way through other places, so no trip is underrated.
        """
        graph = self._graph
        count = len(self.places)
        everyone = np.arange(count)
        neighbours = max(LEAST_NEIGHBOURS, int(EXACT_WORK / graph.work / 3))
        if count * graph.work <= EXACT_WORK or neighbours >= count - 1 or self.is_straight.all():
            return _costs(self._from_everyone(hubs, np.full(count, np.inf), progress)), None
        detour = 1.2
        if self._corridors:  # detours are small on open ground, so ways through other places are nearly exact
            neighbours = max(LEAST_NEIGHBOURS, neighbours // 3)
            detour = 1.05
        radii_m = detour * cKDTree(self.places).query(self.places, [neighbours + 1])[0][:, 0] + 1
        bounds = np.where(everyone < hubs, np.inf, radii_m * graph.usual_per_m)
        weights = self._from_everyone(hubs, bounds, progress.part(0, 0.7))
        if graph.is_directed:
            inward = self._weights(everyone[:hubs], bounds[:hubs], True, progress.part(0.7, 0.8))
            weights[:, :, :hubs] = inward.transpose(0, 2, 1)
            searched = np.where(everyone < hubs, np.inf, bounds[:, None])
        else:
            searched = np.maximum.outer(bounds, bounds)
        is_exact = weights[0] <= searched
        straight_m = cdist(self.places, self.places)
        floor = np.minimum(np.maximum(straight_m * graph.least_per_m, searched), weights[0])
        tails, heads = np.nonzero(np.isfinite(weights[0]) & (is_exact | bool(graph.pace)))
        for step, own in enumerate(weights):
            hops = csr_matrix((own[tails, heads] + 1e-9, (tails, heads)), shape=own.shape)
            part = progress.part(0.8, 1).part(step / len(weights), (step + 1) / len(weights))
            for rows in batches(everyone, hops.nnz + 10 * count, part):
                own[rows] = np.where(is_exact[rows], own[rows], np.minimum(own[rows], dijkstra(hops, indices=rows)))
        costs = _costs(self._evened(weights))
        if graph.pace is None:
            return costs, Costs(floor, None)
        self._estimated = costs.metres, hops
        return costs, Costs(np.where(is_exact, costs.metres, straight_m), floor)

    def way(
        self, start: int, end: int, at_most: float = np.inf, hub: int | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """A path, and the speed limit of each of its segments.

        `at_most` is in minutes with a pace, else in metres. Later ways from or to a `hub` are nearly free.
        """
        way = self._best_way(start, end, at_most, hub)
        if self._estimated is None or _metres_of(way[0]).sum() <= self._estimated[0][start, end] + _ROUNDING_M:
            return way
        # The quickest way is longer than the estimate that a trip's range may rest on: take the way that was estimated.
        via = branch(dijkstra(self._estimated[1], indices=start, return_predecessors=True)[1], end)[::-1]
        if len(via) <= 2:
            return self._straight_way(start, end) if self.is_straight[start, end] else way
        paths, limits_kmh = zip(*(self.way(here, there, at_most) for here, there in zip(via, via[1:])))
        return np.vstack([paths[0], *(path[1:] for path in paths[1:])]), np.concatenate(limits_kmh)

    def paths_from(self, start: int, ends: Sequence[int] | np.ndarray) -> list[np.ndarray]:
        """The best path to each end, from one search at most."""
        is_plain = self.is_straight[start] & (self._graph.pace is None)
        tree = np.empty(0) if is_plain[list(ends)].all() else self._graph.tree(start)
        return [
            self.places[[start, end]] if is_plain[end] else self._better(start, end, self._graph.nodes_in(tree, end))[0]
            for end in ends
        ]

    def _from_everyone(self, hubs: int, bounds: np.ndarray, progress: Progress) -> np.ndarray:
        everyone = np.arange(len(bounds))
        if self._corridors is None or self.is_straight.all():
            return self._evened(self._weights(everyone, bounds, False, progress))
        metres = np.where(self.is_straight, cdist(self.places, self.places), np.inf)
        metres[:hubs] = self._weights(everyone[:hubs], bounds[:hubs], False, progress.part(0, 0.1))[0]
        metres = np.minimum(metres, metres.T)
        self._corridors.fill(metres, hubs, bounds, progress.part(0.1, 1))
        return metres[None]

    def _weights(self, sources: np.ndarray, bounds: np.ndarray, towards: bool, progress: Progress) -> np.ndarray:
        towards = towards and self._graph.is_directed
        is_straight = self.is_straight[:, sources].T if towards else self.is_straight[sources]
        metres = np.where(is_straight, cdist(self.places[sources], self.places), np.inf)
        found = metres[None]
        if self._graph.pace:
            rows, others = np.nonzero(is_straight)
            limits_kmh = self._straight_kmh(*((others, sources[rows]) if towards else (sources[rows], others)))
            found = np.stack([metres, metres])
            found[:, rows, others] = self._graph.weights(metres[rows, others], limits_kmh)
        self._graph.lower(found, sources, bounds, towards, progress)
        return found

    def _evened(self, weights: np.ndarray) -> np.ndarray:
        return weights if self._graph.is_directed else np.minimum(weights, weights.transpose(0, 2, 1))

    def _best_way(self, start: int, end: int, at_most: float, hub: int | None) -> tuple[np.ndarray, np.ndarray]:
        graph = self._graph
        if self.is_straight[start, end] and graph.pace is None:
            return self._straight_way(start, end)
        if nodes := graph.known_way(start, end):
            return self._better(start, end, nodes)
        if self._corridors and hub is None:
            return self._better(start, end, self._corridors.ellipses.nodes_between(start, end, at_most + 0.01))
        if hub != end or hub == start:
            return self._better(start, end, graph.nodes_in(graph.tree(start, at_most, keep=hub == start), end))
        if graph.is_directed:
            return self._better(start, end, graph.nodes_in(graph.tree(end, towards=True, keep=True), start, True))
        path, limits_kmh = self._best_way(end, start, at_most, hub)
        return path[::-1], limits_kmh[::-1]

    def _better(self, start: int, end: int, nodes: list[int]) -> tuple[np.ndarray, np.ndarray]:
        """Of the straight way and the one over the graph: it can be quicker to go round a slow road."""
        ways = [self._straight_way(start, end)] if self.is_straight[start, end] else []
        ways += [(self._graph.xy[nodes], self._graph.limits_along(nodes))] if nodes else []
        if not ways:
            raise ValueError(f"no path joins places {start} and {end}")
        return min(ways, key=lambda way: self._graph.weights(_metres_of(way[0]), way[1])[-1].sum())

    def _straight_way(self, start: int, end: int) -> tuple[np.ndarray, np.ndarray]:
        return self.places[[start, end]], self._straight_kmh(np.array([start]), np.array([end]))


def _metres_of(path: np.ndarray) -> np.ndarray:
    return norm(np.diff(path, axis=0))


def _costs(weights: np.ndarray) -> Costs:
    if len(weights) == 1:
        return Costs(weights[0], None)
    minutes, tolled = weights
    toll = np.subtract(tolled, minutes, out=np.full(minutes.shape, np.inf), where=np.isfinite(minutes))
    return Costs(np.maximum(toll, 0) / TOLL_MIN_PER_M + _ROUNDING_M * (minutes > 0), minutes)
