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

    def __init__(self, matrix: csr_matrix, is_symmetric: bool = False) -> None:
        self.matrix = matrix
        self.digest = digest(matrix.data, matrix.indices, matrix.indptr)
        self._is_symmetric = is_symmetric

    @property
    def backward(self) -> NodeArcs:
        return self if self._is_symmetric else self._turned

    @cached_property
    def _turned(self) -> NodeArcs:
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
        self._among = among
        self._links = links
        self._first_root = first_root
        self._last_arcs = links[:, ends].tocsc()
        self._is_linked = np.diff(self._last_arcs.indptr) > 0

    def to_places(self, source: int) -> np.ndarray:
        """The same to the last bit, whichever other places there are."""
        to_nodes = self._to_nodes(source)
        last = self._last_arcs
        found = np.full(len(self._is_linked), np.inf)
        if last.nnz:
            found[self._is_linked] = np.minimum.reduceat(
                to_nodes[last.indices] + last.data, last.indptr[:-1][self._is_linked]
            )
        return found

    def nodes_between(self, source: int, place: int) -> list[int] | None:
        """Walked back from the place, always to the node that it is best reached from. None if that finds no way."""
        to_nodes = self._to_nodes(source)
        last = self._last_arcs
        arriving = self._among.backward.matrix
        own = slice(*last.indptr[place : place + 2])
        totals = to_nodes[last.indices[own]] + last.data[own]
        if not np.isfinite(totals).any():
            return None
        linked = dict(zip(*(column.tolist() for column in self._firsts(source))))
        row = to_nodes.data
        firsts = arriving.indptr.data
        tails = arriving.indices.data
        weights = arriving.data.data
        nodes = [int(last.indices[own][totals.argmin()])]
        while linked.get(node := nodes[-1], np.inf) > row[node]:
            best = min(range(firsts[node], firsts[node + 1]), key=lambda arc: row[tails[arc]] + weights[arc])
            if row[tails[best]] >= row[node]:  # an arc too light for rounding could lead in a circle
                return None
            nodes.append(tails[best])
        return nodes[::-1]

    def _firsts(self, source: int) -> tuple[np.ndarray, np.ndarray]:
        """The nodes that it is linked to, and the weights of those links."""
        links = self._links
        root = self._first_root + source
        own = slice(*links.indptr[root : root + 2])
        return links.indices[own], links.data[own]

    def _to_nodes(self, source: int) -> np.ndarray:
        firsts = self._firsts(source)
        return ANSWERS.recall((self._among.digest, digest(*firsts)), lambda: self._search(source, *firsts), bytes_in)

    @cached_property
    def _arcs(self) -> csr_matrix:
        return self._among.with_links(self._links)

    def _search(self, source: int, nodes: np.ndarray, weights: np.ndarray) -> np.ndarray:
        if self._among.chains:
            return self._among.chains.to_nodes(nodes, weights)
        return dijkstra(self._arcs, indices=self._first_root + source)[: self._among.matrix.shape[0]].copy()
