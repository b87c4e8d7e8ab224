"""Searches over sight lines or roads, between places that are linked to them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..support.arrays import norm
from ..support.memory import ANSWERS, bytes_in, digest
from ..support.progress import Progress
from .node_rows import NodeArcs, NodeRows

Pace = Callable[[np.ndarray], np.ndarray]  # minutes per metre under each speed limit, in km/h
# Added to each metre in a second search. The difference between the two tells the length of the quickest way.
TOLL_MIN_PER_M = 1e-8
_NO_WEIGHT = 1e-12  # 0 would mean no arc
_WORK_AT_ONCE = 4e6
_MOST_ROW_BYTES = 1.2e8  # more searches than fit in this would only push each other out of memory


class Graph:
    """`edges` join nodes, and `links` join a place to a node.

    `limits_kmh` has a row for each edge and then each link: the limit forwards and backwards, 0 where that is barred.
    An arc has one weight, its metres. With a pace it has two: its minutes, and those with the toll.
    `among` is what `arcs_among` gives for the edges, where that is at hand. It serves only without limits.
    """

    def __init__(
        self,
        nodes: np.ndarray,
        edges: np.ndarray,
        places: np.ndarray,
        links: np.ndarray,
        limits_kmh: np.ndarray | None = None,
        pace: Pace | None = None,
        among: NodeArcs | None = None,
    ) -> None:
        self.places = places
        self.pace = pace
        # Each place has a node to leave from and another to arrive at, so no search passes through places.
        self.xy = np.vstack([nodes, places, places])
        self._leave = len(nodes)
        self._arrive = len(nodes) + len(places)
        edges = edges[:0] if among else edges
        tails = np.concatenate([edges[:, 0], links[:, 0] + self._leave, edges[:, 1], links[:, 1]]).astype(np.int32)
        heads = np.concatenate([edges[:, 1], links[:, 1], edges[:, 0], links[:, 0] + self._arrive]).astype(np.int32)
        shape = (len(self.xy), len(self.xy))
        kmh = np.full(1, np.inf)
        self.is_directed = False
        self._limits_kmh = None
        if limits_kmh is not None:
            self.is_directed = bool((limits_kmh[:, 0] != limits_kmh[:, 1]).any())
            kmh = limits_kmh.T.ravel()
            tails = tails[kmh > 0]
            heads = heads[kmh > 0]
            kmh = kmh[kmh > 0]
            self._limits_kmh = csr_matrix((kmh, (tails, heads)), shape=shape)
        weights = np.maximum(self.weights(norm(self.xy[tails] - self.xy[heads]), kmh), _NO_WEIGHT)
        is_link = np.maximum(tails, heads) >= len(nodes)
        count = len(nodes)
        self._links = [csr_matrix((own[is_link], (tails[is_link], heads[is_link])), shape=shape) for own in weights]
        inner = ((own[~is_link], (tails[~is_link], heads[~is_link])) for own in weights)
        matrices = (csr_matrix(own, shape=(count, count)) for own in inner)
        self._among = [among] if among else [NodeArcs(own, not self.is_directed) for own in matrices]
        self._arc_count = self._among[0].matrix.nnz + self._links[0].nnz
        per_metre = pace(kmh) if pace and len(kmh) else np.ones(1)
        self.least_per_m = float(per_metre.min())
        self.usual_per_m = float(np.median(per_metre))
        self.work = (self._arc_count + 10 * len(self.xy)) * len(weights)
        self._trees: dict[tuple[int, bool], np.ndarray] = {}
        self._searched: dict[tuple[int, bool], NodeRows] = {}  # places from or towards which all the ways are known

    @cached_property
    def _forward(self) -> list[csr_matrix]:
        return [among.with_links(links) for among, links in zip(self._among, self._links)]

    @property
    def arcs(self) -> csr_matrix:
        """The first weights. Nodes come first, then the places to leave from, and then those to arrive at."""
        return self._forward[0]

    @cached_property
    def _backward(self) -> list[csr_matrix]:
        return [arcs.T.tocsr() for arcs in self._forward]

    @cached_property
    def _digest(self) -> bytes:
        return digest(self.places, *(part for arcs in self._forward for part in (arcs.data, arcs.indices, arcs.indptr)))

    def weights(self, metres: np.ndarray, limits_kmh: np.ndarray) -> np.ndarray:
        if self.pace is None:
            return metres[None]
        minutes = metres * self.pace(limits_kmh)
        return np.stack([minutes, minutes + TOLL_MIN_PER_M * metres])

    def lower(
        self, found: np.ndarray, sources: np.ndarray, bounds: np.ndarray, towards: bool, progress: Progress
    ) -> None:
        """Lowers `found` (weights, sources, places) to the lightest ways, searching as far as each source's bound."""
        if not self._arc_count:
            return
        if np.isinf(bounds).all() and 8 * len(self._links) * len(sources) * self._leave <= _MOST_ROW_BYTES:
            for own, rows in zip(found, self._rows(towards)):
                for done, source in enumerate(sources.tolist()):
                    progress.advance(done / len(sources))
                    np.minimum(own[done], rows.to_places(source), out=own[done])
                    self._searched[source, towards] = rows  # those of the last weights stay
            return
        key = self._digest, digest(sources, bounds), towards, self.work, self.least_per_m
        lightest = ANSWERS.recall(key, lambda: self._lightest(sources, bounds, towards, progress), bytes_in)
        np.minimum(found, lightest, out=found)

    def _rows(self, towards: bool) -> list[NodeRows]:
        roots, ends = (self._arrive, self._leave) if towards else (self._leave, self._arrive)
        parts = [(one.backward, own.T.tocsr()) if towards else (one, own) for one, own in zip(self._among, self._links)]
        return [NodeRows(among, links, roots, slice(ends, ends + len(self.places))) for among, links in parts]

    def _lightest(self, sources: np.ndarray, bounds: np.ndarray, towards: bool, progress: Progress) -> np.ndarray:
        found = np.full((len(self._forward), len(sources), len(self.places)), np.inf)
        roots, ends = (self._arrive, self._leave) if towards else (self._leave, self._arrive)
        for rows in batches(np.argsort(bounds), self.work, progress):
            bound = bounds[rows].max()
            for own, arcs in zip(found, self._backward if towards else self._forward):
                reached = dijkstra(arcs, indices=roots + sources[rows], limit=bound)
                own[rows] = reached[:, ends : ends + len(self.places)]
                bound = self._with_toll(bound)
        return found

    def known_way(self, start: int, end: int) -> list[int] | None:
        """Its nodes, if a whole search from or towards one of its ends has been made. That spares another."""
        if rows := self._searched.get((start, False)):
            nodes = rows.nodes_between(start, end)
        elif rows := self._searched.get((end, self.is_directed)):
            nodes = (back := rows.nodes_between(end, start)) and back[::-1]
        else:
            return None
        return nodes and [self._leave + start, *nodes, self._arrive + end]

    def tree(self, place: int, bound: float = np.inf, towards: bool = False, keep: bool = False) -> np.ndarray:
        """The lightest ways from a place, or towards it. A tree that is kept makes later ones free."""
        tree = self._trees.get((place, towards))
        if tree is None:
            arcs, root = (self._backward, self._arrive) if towards else (self._forward, self._leave)
            limit = np.inf if keep else self._with_toll(bound) + 0.01
            tree = dijkstra(arcs[-1], indices=root + place, limit=limit, return_predecessors=True)[1]
            if keep:
                self._trees[place, towards] = tree
        return tree

    def nodes_in(self, tree: np.ndarray, place: int, towards: bool = False) -> list[int]:
        """The way between a tree's root and a place, in the order driven. It is empty if there is none."""
        nodes = branch(tree, (self._leave if towards else self._arrive) + place)
        return [] if len(nodes) == 1 else nodes if towards else nodes[::-1]

    def limits_along(self, nodes: list[int]) -> np.ndarray:
        if self._limits_kmh is None:
            return np.full(len(nodes) - 1, np.inf)
        return np.asarray(self._limits_kmh[nodes[:-1], nodes[1:]]).ravel()

    def _with_toll(self, bound: float) -> float:
        return bound * (1 + 2 * TOLL_MIN_PER_M / self.least_per_m) if self.pace else bound


def arcs_among(nodes: np.ndarray, edges: np.ndarray) -> NodeArcs:
    """In metres, both ways."""
    tails, heads = edges.T.astype(np.int32)
    metres = np.maximum(norm(nodes.take(tails, axis=0) - nodes.take(heads, axis=0)), _NO_WEIGHT)
    one_way = csr_matrix((metres, (tails, heads)), shape=(len(nodes), len(nodes)))
    return NodeArcs(one_way + one_way.T, is_symmetric=True)


def branch(tree: np.ndarray, leaf: int) -> list[int]:
    """From a node back to the root of a tree of predecessors."""
    nodes = [leaf]
    while tree[nodes[-1]] >= 0:
        nodes.append(tree[nodes[-1]])
    return nodes


def batches(rows: np.ndarray, work_each: float, progress: Progress) -> Iterator[np.ndarray]:
    """Few enough searches at a time to bound memory and answer Cancel."""
    at_once = max(1, int(_WORK_AT_ONCE / work_each))
    for start in range(0, len(rows), at_once):
        progress.advance(start / len(rows))
        yield rows[start : start + at_once]
