"""Searches that reach every node of a road network, but walk only its core.

Round by round, nodes with few neighbours are taken out, and shortcuts join those neighbours. A search climbs to the
core and crosses it. Each node that was taken out then gets its weight from its neighbours, a whole round at a time.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..support.arrays import spread

_ROUNDS = 18
_MOST_ARCS_A_NODE = 24  # in and out; to take out a node with more would add too many shortcuts
_MOST_NODES = 60_000  # a larger network is searched from too few places for this to pay
_GOLDEN = 0.6180339887498949


class Arcs(NamedTuple):
    tails: np.ndarray
    heads: np.ndarray
    weights: np.ndarray

    def where(self, chosen: np.ndarray) -> Arcs:
        return Arcs(*(column[chosen] for column in self))


class _ContractionRound(NamedTuple):
    nodes: np.ndarray
    firsts: np.ndarray  # of each node's arriving arcs
    tails: np.ndarray
    weights: np.ndarray


class Hierarchy:
    def __init__(self, arcs: Arcs, count: int) -> None:
        self._count = count
        self._rounds = []
        climbs = []
        arcs = _lightest(arcs, count)
        for _ in range(_ROUNDS if count <= _MOST_NODES else 0):
            is_out = _apart_and_plain(arcs, count)
            arriving = arcs.where(is_out[arcs.heads])
            leaving = arcs.where(is_out[arcs.tails])
            arriving = arriving.where(np.argsort(arriving.heads, kind="stable"))
            firsts = np.flatnonzero(np.diff(arriving.heads, prepend=-1))
            if len(firsts):
                self._rounds.append(_ContractionRound(arriving.heads[firsts], firsts, arriving.tails, arriving.weights))
            climbs.append(leaving)
            kept = arcs.where(~(is_out[arcs.heads] | is_out[arcs.tails]))
            arcs = _lightest(_joined([kept, _shortcuts(arriving, leaving, count)]), count)
        tails, heads, weights = _joined([arcs, *climbs])
        self._upward = csr_matrix((weights, (tails, heads)), shape=(count, count))

    def to_nodes(self, firsts: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """The lightest way to each node, for a search that reaches the nodes `firsts` at these weights."""
        upward, root = self._upward, self._count
        rooted = (
            np.concatenate([upward.data, weights]),
            np.concatenate([upward.indices, firsts.astype(np.int32)]),
            np.append(upward.indptr, np.int32(upward.nnz + len(firsts))),
        )
        row = dijkstra(csr_matrix(rooted, shape=(root + 1, root + 1)), indices=root)[:root]
        for own in reversed(self._rounds):
            by_neighbours = np.minimum.reduceat(row.take(own.tails) + own.weights, own.firsts)
            row[own.nodes] = np.minimum(row.take(own.nodes), by_neighbours)
        return row


def _joined(many: list[Arcs]) -> Arcs:
    return Arcs(*map(np.concatenate, zip(*many)))


def _lightest(arcs: Arcs, count: int) -> Arcs:
    """One arc for each pair of different nodes, in the order of their tails."""
    arcs = arcs.where(arcs.tails != arcs.heads)
    keys = arcs.tails.astype(np.int64) * count + arcs.heads
    order = np.argsort(keys, kind="stable")
    firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    return arcs.where(order[firsts])._replace(weights=np.minimum.reduceat(arcs.weights[order], firsts))


def _apart_and_plain(arcs: Arcs, count: int) -> np.ndarray:
    """Marks nodes that have fewer arcs than their neighbours. No two of them are neighbours."""
    degree = np.bincount(arcs.tails, minlength=count) + np.bincount(arcs.heads, minlength=count)
    rank = degree + np.arange(count) * _GOLDEN % 1  # scattered, or ties along a street would leave only its first
    is_chosen = degree <= _MOST_ARCS_A_NODE
    is_chosen[np.where(rank[arcs.tails] > rank[arcs.heads], arcs.tails, arcs.heads)] = False
    return is_chosen


def _shortcuts(arriving: Arcs, leaving: Arcs, count: int) -> Arcs:
    """Each arriving arc, followed by each that leaves its head. `leaving` is in the order of its tails."""
    counts = np.bincount(leaving.tails, minlength=count)
    before, nth = spread(counts[arriving.heads])
    after = (np.cumsum(counts) - counts)[arriving.heads[before]] + nth
    return Arcs(arriving.tails[before], leaving.heads[after], arriving.weights[before] + leaving.weights[after])
