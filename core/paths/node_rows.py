"""Whole searches from single places. The ways to the nodes depend on no other place, so they are remembered."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .memory import ANSWERS, bytes_in, digest


class NodeRows:
    """In `arcs` the nodes come first. Searches start at `first_root` plus a place, and end at `ends`."""

    def __init__(self, arcs: csr_matrix, node_count: int, first_root: int, ends: slice) -> None:
        self._arcs, self._node_count, self._first_root = arcs, node_count, first_root
        from_nodes = arcs[:node_count]
        among_nodes, self._last_arcs = from_nodes[:, :node_count], from_nodes[:, ends].tocsc()
        self._digest = digest(among_nodes.data, among_nodes.indices, among_nodes.indptr)
        self._is_linked = np.diff(self._last_arcs.indptr) > 0

    def to_places(self, source: int) -> np.ndarray:
        """To the last bit what one search over all the arcs gives."""
        arcs, root, last = self._arcs, self._first_root + source, self._last_arcs
        own = slice(*arcs.indptr[root : root + 2])
        key = self._digest, digest(arcs.indices[own], arcs.data[own])
        to_nodes = ANSWERS.recall(key, lambda: dijkstra(arcs, indices=root)[: self._node_count].copy(), bytes_in)
        found = np.full(len(self._is_linked), np.inf)
        if last.nnz:
            firsts = last.indptr[:-1][self._is_linked]
            found[self._is_linked] = np.minimum.reduceat(to_nodes[last.indices] + last.data, firsts)
        return found
