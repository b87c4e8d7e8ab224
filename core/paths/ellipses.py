"""Searches on open ground that leave out most corners: a path of some length stays in an ellipse round its ends."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from .graph import Graph, branch

_MOST_ELLIPSES = 120  # to test more would take longer than to search the box round them


class Ellipses:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._places = graph.places
        self._node_count = len(graph.xy) - 2 * len(graph.places)
        self._west_to_east = np.argsort(graph.xy[: self._node_count, 0], kind="stable")
        self._x, self._y = graph.xy[self._west_to_east].T.copy()
        self._number = np.zeros(len(graph.xy), np.int32)  # within one search; 0 stands for every node outside it

    def metres(self, start: int, ends: np.ndarray, lengths_m: np.ndarray) -> np.ndarray:
        """Exact where it is at most the length. Elsewhere that of some real way, or inf."""
        _, arcs = self._part(start, ends, lengths_m)
        return dijkstra(arcs, indices=1, limit=2 * lengths_m.max())[2 : 2 + len(ends)]

    def nodes_between(self, start: int, end: int, length_m: float) -> list[int]:
        """The shortest way, if it is no longer than this. Else nothing."""
        nodes, arcs = self._part(start, np.array([end]), np.array([length_m]))
        way = branch(dijkstra(arcs, indices=1, limit=length_m, return_predecessors=True)[1], 2)[::-1]
        return [] if len(way) == 1 else nodes[np.array(way) - 1].tolist()

    def _part(self, start: int, ends: np.ndarray, lengths_m: np.ndarray) -> tuple[np.ndarray, csr_matrix]:
        """The graph's nodes that count, and their arcs. There the start is number 1, and the ends follow."""
        places = np.append(start, len(self._places) + ends)
        nodes = np.append(self._node_count + places, self._inside(start, ends, lengths_m))
        own = self._graph.arcs[nodes]
        number = self._number
        number[nodes] = np.arange(1, len(nodes) + 1)
        parts = own.data, number.take(own.indices), np.append(own.indptr[:1], own.indptr)
        number[nodes] = 0
        return nodes, csr_matrix(parts, shape=(len(nodes) + 1, len(nodes) + 1))

    def _inside(self, start: int, ends: np.ndarray, lengths_m: np.ndarray) -> np.ndarray:
        if np.isinf(lengths_m).any():
            return self._west_to_east
        here, there = self._places[start], self._places[ends]
        middles = (here + there) / 2
        halves_m = np.sqrt(np.maximum(lengths_m[:, None] ** 2 - (there - here)[:, ::-1] ** 2, 0)) / 2
        (west, south) = (middles - halves_m).min(axis=0)
        (east, north) = (middles + halves_m).max(axis=0)
        first, last = np.searchsorted(self._x, [west, east])
        chosen = first + np.flatnonzero((self._y[first:last] >= south) & (self._y[first:last] <= north))
        if len(ends) <= _MOST_ELLIPSES:
            xy = np.column_stack([self._x.take(chosen), self._y.take(chosen)])
            needed_m = np.full(len(chosen), np.inf)  # how much too long the way by each corner is, at least
            at_once = 50_000 // (len(chosen) + 1) + 1
            for some in (slice(first, first + at_once) for first in range(0, len(ends), at_once)):
                onward_m = cdist(there[some], xy)
                onward_m -= lengths_m[some, None]
                np.minimum(needed_m, onward_m.min(axis=0), out=needed_m)
            chosen = chosen[cdist(here[None], xy)[0] + needed_m <= 0]
        return self._west_to_east.take(chosen)
