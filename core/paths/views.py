"""What places see. Those that were asked about together before do not look again."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.progress import Progress
from .network import Spots
from .sight import Sight

_MOST_KEPT = 8
_MOST_PLACES = 2500  # of one that is kept


class _View(NamedTuple):
    row_of: dict[tuple, int]
    links: np.ndarray
    in_view: np.ndarray


class Views:
    def __init__(self, sight: Sight) -> None:
        self._sight = sight
        self._kept: tuple[_View, ...] = ()  # replaced and never changed, since threads share it

    def from_places(self, places: Spots, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Pairs (place, vertex) that a path may join, and a matrix of the places that see each other."""
        keys = list(zip(*places.xy.T.tolist(), places.cell.tolist()))
        nothing = _View({}, np.empty((0, 2), int), np.empty((0, 0), bool))
        known = max((nothing, *self._kept), key=lambda view: sum(key in view.row_of for key in keys))
        rows = np.array([known.row_of.get(key, -1) for key in keys], int)
        old = np.flatnonzero(rows >= 0)
        new = np.flatnonzero(rows < 0)
        links, in_view = self._sight.from_places(places.xy, places.cell, progress, new)
        in_view[np.ix_(old, old)] = known.in_view[np.ix_(rows[old], rows[old])]
        firsts = np.searchsorted(known.links[:, 0], np.arange(len(known.in_view) + 1))
        own = [known.links[firsts[row] : firsts[row + 1], 1] for row in rows[old]]
        if own:
            links = np.vstack([links, np.c_[old.repeat([len(one) for one in own]), np.concatenate(own)]])
            links = links[np.argsort(links[:, 0], kind="stable")]
        if len(new) and len(keys) <= _MOST_PLACES:
            view = _View({key: row for row, key in enumerate(keys)}, links.copy(), in_view.copy())
            self._kept = (view, *self._kept)[:_MOST_KEPT]
        return links, in_view
