"""Searches that leap from junction to junction, since most nodes of a road only bend it."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from .hierarchy import Arcs, Hierarchy

_LONGEST_CHAIN = 64  # nodes, on average; a junction is added after so many


class Chains:
    """A bend is a node with two neighbours. Every other node is a junction."""

    def __init__(self, arcs: csr_matrix) -> None:
        count = arcs.shape[0]
        both = (arcs + arcs.T).tocsr()
        self._is_bend = (np.diff(both.indptr) == 2) & (np.arange(count) % _LONGEST_CHAIN > 0)
        bends = np.flatnonzero(self._is_bend)
        junctions = np.flatnonzero(~self._is_bend)
        self._number = np.cumsum(~self._is_bend) - 1
        self._neighbours = np.zeros((count, 2), int)
        self._onward = np.full((count, 2), np.inf)
        for side in (0, 1) if len(bends) else ():
            self._neighbours[bends, side] = both.indices[both.indptr[bends] + side]
            weights = np.asarray(arcs[bends, self._neighbours[bends, side]]).ravel()
            self._onward[bends, side] = np.where(weights > 0, weights, np.inf)

        # For each node, the junction from which it is reached on either side, and at what weight.
        self._via = np.zeros((2, count), int)
        self._via_weight = np.full((2, count), np.inf)
        self._via[0, junctions] = self._number[junctions]
        self._via_weight[0, junctions] = 0
        first = arcs[junctions].tocoo()
        start = first.row
        last = junctions[first.row]
        node = first.col
        weight = first.data
        leaps = [(start[:0], start[:0], weight[:0])]
        while len(node):
            goes_on = self._is_bend[node]
            leaps.append((start[~goes_on], self._number[node[~goes_on]], weight[~goes_on]))
            start, last, node, weight = (column[goes_on] for column in (start, last, node, weight))
            ahead = (self._neighbours[node, 0] == last).astype(int)
            self._via[ahead, node] = start
            self._via_weight[ahead, node] = weight
            last, node, weight = node, self._neighbours[node, ahead], weight + self._onward[node, ahead]
            start, last, node, weight = (column[np.isfinite(weight)] for column in (start, last, node, weight))
        self._junctions = Hierarchy(Arcs(*map(np.concatenate, zip(*leaps))), len(junctions))

    def to_nodes(self, firsts: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """The lightest way to each node, for a search that reaches the nodes `firsts` at these weights."""
        near: dict[int, float] = {}
        for first, weight in zip(firsts.tolist(), weights.tolist()):
            near[first] = min(weight, near.get(first, np.inf))
            for side in (0, 1):
                self._walk(first, side, weight, near)
        nodes = np.array(list(near), int)
        reached = np.array(list(near.values()), float)
        is_seed = ~self._is_bend[nodes]
        row = self._junctions.to_nodes(self._number[nodes[is_seed]], reached[is_seed])
        found = np.minimum(*(row.take(self._via) + self._via_weight))
        found[nodes] = np.minimum(found[nodes], reached)
        return found

    def _walk(self, first: int, side: int, weight: float, near: dict[int, float]) -> None:
        node = first
        while self._is_bend[node]:
            last, node, weight = node, int(self._neighbours[node, side]), weight + self._onward[node, side]
            if node == first or weight == np.inf:
                return
            near[node], side = min(weight, near.get(node, np.inf)), int(self._neighbours[node, 0] == last)
