"""Whole searches from single places. The ways to the nodes depend on no other place, so they are remembered."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..support.memory import ANSWERS, bytes_in, digest
from .chains import Chains

_LEAST_NODES_TO_LEAP = 2000


class NodeArcs:
    """The arcs among the nodes, which all the graphs of a space share."""

    def __init__(self, matrix: csr_matrix) -> None:
        self.matrix, self.digest = matrix, digest(matrix.data, matrix.indices, matrix.indptr)

    @cached_property
    def backward(self) -> NodeArcs:
        return NodeArcs(self.matrix.T.tocsr())

    @cached_property
    def chains(self) -> Chains | None:
        """Only for a large graph that is as sparse as roads are."""
        count = self.matrix.shape[0]
        if count < _LEAST_NODES_TO_LEAP or self.matrix.nnz >= 3 * count:
            return None
        return ANSWERS.recall(("chains", self.digest), lambda: Chains(self.matrix), bytes_in)

    def with_links(self, links: csr_matrix) -> csr_matrix:
        """In `links` the nodes come first, and then the places."""
        own = self.matrix
        indptr = np.pad(own.indptr, (0, links.shape[0] - own.shape[0]), "edge")
        return csr_matrix((own.data, own.indices, indptr), shape=links.shape) + links


class NodeRows:
    """Searches start at `first_root` plus a place, and end at `ends`."""

    def __init__(self, among: NodeArcs, links: csr_matrix, first_root: int, ends: slice) -> None:
        self._among, self._links, self._first_root = among, links, first_root
        self._last_arcs = links[:, ends].tocsc()
        self._is_linked = np.diff(self._last_arcs.indptr) > 0

    def to_places(self, source: int) -> np.ndarray:
        """The same to the last bit, whichever other places there are."""
        links, root, last = self._links, self._first_root + source, self._last_arcs
        own = slice(*links.indptr[root : root + 2])
        firsts = links.indices[own], links.data[own]
        to_nodes = ANSWERS.recall((self._among.digest, digest(*firsts)), lambda: self._search(root, *firsts), bytes_in)
        found = np.full(len(self._is_linked), np.inf)
        if last.nnz:
            found[self._is_linked] = np.minimum.reduceat(
                to_nodes[last.indices] + last.data, last.indptr[:-1][self._is_linked]
            )
        return found

    @cached_property
    def _arcs(self) -> csr_matrix:
        return self._among.with_links(self._links)

    def _search(self, root: int, nodes: np.ndarray, weights: np.ndarray) -> np.ndarray:
        if self._among.chains:
            return self._among.chains.to_nodes(nodes, weights)
        return dijkstra(self._arcs, indices=root)[: self._among.matrix.shape[0]].copy()
