"""Distances and paths between places over a graph, be it one of sight lines or of roads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..support.arrays import norm
from ..support.progress import Progress

EXACT_WORK = 2.5e8  # graph edges scanned, beyond which only neighbours get exact distances
LEAST_NEIGHBOURS = 25
_WORK_AT_ONCE = 4e6


class Spots(NamedTuple):
    """Points where a vehicle can be. Two spots are connected exactly when their `piece` is the same."""

    xy: np.ndarray
    piece: np.ndarray
    cell: np.ndarray  # the triangle or the road segment that holds the spot

    def where(self, chosen: np.ndarray | list[int] | slice) -> Spots:
        return Spots(*(column[chosen] for column in self))


NOWHERE = Spots(np.empty((0, 2)), np.empty(0, int), np.empty(0, int))


def joined(many: Iterable[Spots]) -> Spots:
    return Spots(*map(np.concatenate, zip(*many)))


class Network:
    """`edges` join nodes, `links` join a place to a node, and `in_view` marks places joined by a straight line."""

    def __init__(
        self, nodes: np.ndarray, edges: np.ndarray, places: np.ndarray, links: np.ndarray, in_view: np.ndarray
    ) -> None:
        self.places, self._in_view = places, in_view
        # Each place has a node to leave from and another to arrive at, so no search passes through places.
        self._xy = np.vstack([nodes, places, places])
        self._leave, self._arrive = len(nodes), len(nodes) + len(places)
        tails = np.concatenate([edges[:, 0], edges[:, 1], links[:, 0] + self._leave, links[:, 1]]).astype(np.int32)
        heads = np.concatenate([edges[:, 1], edges[:, 0], links[:, 1], links[:, 0] + self._arrive]).astype(np.int32)
        lengths_m = np.maximum(norm(self._xy[tails] - self._xy[heads]), 1e-12)  # 0 would mean no edge
        self._graph = csr_matrix((lengths_m, (tails, heads)), shape=(len(self._xy), len(self._xy)))
        self._work = self._graph.nnz + 10 * len(self._xy)
        self._trees: dict[int, np.ndarray] = {}

    def metres_from(self, sources: np.ndarray, progress: Progress, limits_m: np.ndarray | None = None) -> np.ndarray:
        """Exact distances to all places; inf where there is no way, or none within a source's limit."""
        found = np.where(self._in_view[sources], cdist(self.places[sources], self.places), np.inf)
        if self._graph.nnz:
            limits_m = np.full(len(sources), np.inf) if limits_m is None else limits_m
            for rows in _batches(np.argsort(limits_m), self._work, progress):
                reached = dijkstra(self._graph, indices=self._leave + sources[rows], limit=limits_m[rows].max())
                found[rows] = np.minimum(found[rows], reached[:, self._arrive :])
        return found

    def metres_between(self, hubs: int, progress: Progress) -> tuple[np.ndarray, np.ndarray | None]:
        """The distance matrix, and None if it is exact, else lower bounds to go with it.

        When the exact matrix would take too long, it is exact from the first `hubs` places and between
        neighbours. Other pairs get the length of a real way through other places, so no trip is underrated.
        """
        count = len(self.places)
        neighbours = max(LEAST_NEIGHBOURS, int(EXACT_WORK / self._work / 3))
        if count * self._work <= EXACT_WORK or neighbours >= count - 1 or self._in_view.all():
            metres = self.metres_from(np.arange(count), progress)
            return np.minimum(metres, metres.T), None
        limits_m = 1.2 * cKDTree(self.places).query(self.places, [neighbours + 1])[0][:, 0] + 1
        limits_m[:hubs] = np.inf
        metres = self.metres_from(np.arange(count), progress.part(0, 0.8), limits_m)
        metres = np.minimum(metres, metres.T)
        floor = np.maximum(cdist(self.places, self.places), np.maximum.outer(limits_m, limits_m))
        np.minimum(floor, metres, out=floor)
        near = metres <= limits_m[:, None]
        tails, heads = np.nonzero((near | near.T) & np.isfinite(metres))
        hops = csr_matrix((metres[tails, heads] + 1e-9, (tails, heads)), shape=metres.shape)
        for rows in _batches(np.arange(count), hops.nnz + 10 * count, progress.part(0.8, 1)):
            metres[rows] = np.minimum(metres[rows], dijkstra(hops, indices=rows))
        return np.minimum(metres, metres.T), floor

    def path(self, start: int, end: int, at_most_m: float = np.inf, keep_tree: bool = False) -> np.ndarray:
        """The shortest path. `keep_tree` makes later paths from the same start nearly free."""
        if self._in_view[start, end]:
            return self.places[[start, end]]
        tree = self._trees.get(start)
        if tree is None:
            limit_m = np.inf if keep_tree else at_most_m + 0.01
            tree = dijkstra(self._graph, indices=self._leave + start, limit=limit_m, return_predecessors=True)[1]
            if keep_tree:
                self._trees[start] = tree
        nodes = [self._arrive + end]
        while nodes[-1] != self._leave + start:
            if tree[nodes[-1]] < 0:
                raise ValueError(f"no path joins places {start} and {end}")
            nodes.append(tree[nodes[-1]])
        return self._xy[nodes[::-1]]


def _batches(rows: np.ndarray, work_each: float, progress: Progress) -> Iterator[np.ndarray]:
    """Few enough searches at a time to bound memory and answer Cancel."""
    at_once = max(1, int(_WORK_AT_ONCE / work_each))
    for start in range(0, len(rows), at_once):
        progress.advance(start / len(rows))
        yield rows[start : start + at_once]
