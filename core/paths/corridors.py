"""Distances between places on open ground, each searched only among the corners that its path could touch.

A path of some length cannot leave the ellipse that has its ends as foci. So the length is guessed and that ellipse is
searched. A path that is no longer than the guess is the shortest; for the others, a wider ellipse is searched.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..support.memory import ANSWERS, bytes_in
from ..support.progress import Progress
from .ellipses import Ellipses
from .graph import Graph

_DETOUR_SHARE, _SPARE_M = 1.2, 30.0  # a guess, from the detour that a neighbour makes to the same end
_ROUNDING_M = 1e-4
_MOST_VIAS = 24
_MOST_TABLES, _MOST_PLACES = 4, 1500  # that are remembered


class _Table(NamedTuple):
    row_of: dict[tuple, int]
    metres: np.ndarray  # inf where the way is longer than `searched_m`
    searched_m: np.ndarray


class Corridors:
    """A pair is always searched from its western end, so no other place changes the last bit of its distance.

    `space` stands for the ground in the keys of what is remembered.
    """

    def __init__(self, graph: Graph, pieces: np.ndarray, space: Hashable) -> None:
        self._pieces = pieces
        self._places = graph.places
        self._key = ("corridors", space)
        self.ellipses = Ellipses(graph)

    def fill(self, metres: np.ndarray, hubs: int, bounds_m: np.ndarray, progress: Progress) -> None:
        """`metres` has the straight ways and those of the hubs. Adds those within the bound of either end."""
        places = self._places
        keys = list(zip(*self._places.T.tolist()))
        tables: tuple[_Table, ...] = ANSWERS.recall(self._key, tuple, bytes_in)
        nothing = _Table({}, np.zeros((1, 1)), np.zeros((1, 1)))
        known = max((nothing, *tables), key=lambda table: sum(key in table.row_of for key in keys))
        rows = np.array([known.row_of.get(key, -1) for key in keys], int)
        order = hubs + np.lexsort(places[hubs:].T[::-1])
        has_searched = False
        for rank in reversed(range(len(order))):
            progress.advance(1 - rank / len(order))
            start, ends = order[rank], order[rank + 1 :]
            straight_m = cdist(places[[start]], places)[0]
            most_m = np.maximum(bounds_m[start], bounds_m)
            is_wanted = np.isinf(metres[start]) & (self._pieces == self._pieces[start]) & (straight_m <= most_m)
            ends = ends[is_wanted[ends]]
            old = rows[start], rows[ends]
            is_known = (np.minimum(*old) >= 0) & (known.searched_m[old] >= most_m[ends])
            metres[start, ends[is_known]] = known.metres[old][is_known]
            if not is_known.all():
                self._find(metres, start, ends[~is_known], straight_m, most_m)
                has_searched = True
            metres[start, ends[metres[start, ends] > most_m[ends]]] = np.inf
            metres[ends, start] = metres[start, ends]
        if has_searched and len(keys) <= _MOST_PLACES:
            searched_m = np.where(np.isfinite(metres), np.inf, np.maximum.outer(bounds_m, bounds_m))
            table = _Table({key: row for row, key in enumerate(keys) if row >= hubs}, metres.copy(), searched_m)
            tables = (table, *tables)[:_MOST_TABLES]
            ANSWERS.replace(self._key, tables, bytes_in(tables))

    def _find(
        self, metres: np.ndarray, start: int, ends: np.ndarray, straight_m: np.ndarray, most_m: np.ndarray
    ) -> None:
        # Places that have ways to the ends already: the nearest, and the first, which is a hub.
        is_solved = np.isfinite(metres[ends[:_MOST_VIAS]]).any(axis=0)
        vias = np.r_[np.argsort(np.where(is_solved, straight_m, np.inf))[:_MOST_VIAS], 0]
        onward_m = metres[np.ix_(vias, ends)]
        like = (np.isfinite(onward_m) & (vias[:, None] != ends)).argmax(axis=0), np.arange(len(ends))
        detour_m = np.nan_to_num((onward_m - cdist(self._places[vias], self._places[ends]))[like], posinf=0)

        def search(own: np.ndarray, guess_m: np.ndarray) -> np.ndarray:
            """Returns the ends whose way may yet lie outside."""
            if not len(own):
                return own
            lengths_m = np.minimum(np.minimum(guess_m, metres[start, own]), most_m[own])
            metres[start, own] = self.ellipses.metres(start, own, lengths_m + 2 * _ROUNDING_M)
            return own[(metres[start, own] > lengths_m + _ROUNDING_M) & (lengths_m < most_m[own])]

        def through_others_m(own: np.ndarray) -> np.ndarray:
            return (metres[start, vias, None] + metres[np.ix_(vias, own)]).min(axis=0)

        ends = search(ends, np.minimum(straight_m[ends] + _DETOUR_SHARE * detour_m + _SPARE_M, through_others_m(ends)))
        ends = search(ends, through_others_m(ends))
        search(ends, most_m[ends])  # only rounding leaves any
