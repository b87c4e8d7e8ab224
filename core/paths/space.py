"""What open ground, roads and air have in common: places to stop, and a network between them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..support.memory import ANSWERS, bytes_in
from ..support.progress import Progress
from .graph import Pace
from .network import Network, Spots
from .segments import SegmentIndex

Filter = Callable[[np.ndarray], np.ndarray]  # which of some points may be used


class Space:
    """A vehicle that cannot reach a point stops on one of the `borders`: a wall, or a piece of road."""

    is_directed = False  # whether the way back can differ from the way there

    def __init__(self, borders: SegmentIndex, piece_of_border: np.ndarray) -> None:
        self.borders = borders
        self._piece_of_border = piece_of_border
        self._token = object()  # stands for it in the keys of its answers, without keeping it alive
        self._by_piece: dict[int, tuple[np.ndarray, SegmentIndex]] = {}

    def network(self, places: Spots, progress: Progress, pace: Pace | None = None) -> Network:
        """With a pace, ways on roads are the quickest and not the shortest."""
        raise NotImplementedError

    def _on_borders(self, borders: np.ndarray, xy: np.ndarray) -> Spots:
        raise NotImplementedError

    def spots_near(self, point: np.ndarray, radius_m: float, usable: Filter | None = None) -> Spots:
        """The nearest spot of each approach within the radius, such as the two banks of a river. Nearest first."""
        if usable:
            return self._find_spots(point, radius_m, usable)
        key = self._token, *point.tolist(), radius_m
        spots = ANSWERS.recall(key, lambda: self._find_spots(point, radius_m, None), bytes_in)
        return Spots(*(column.copy() for column in spots))

    def _find_spots(self, point: np.ndarray, radius_m: float, usable: Filter | None) -> Spots:
        return self._approaches(*self.borders.near(point, radius_m), usable)

    def knows(self, points: np.ndarray) -> np.ndarray:
        """Which of the points may be asked about."""
        return np.ones(len(points), bool)

    def spots_on_the_way(self, point: np.ndarray, radius_m: float) -> Spots:
        """Where a vehicle that is under way can be, even if it may not stop there or could not come back to it."""
        return self.spots_near(point, radius_m)

    def _approaches(self, borders: np.ndarray, xy: np.ndarray, usable: Filter | None) -> Spots:
        if usable and len(borders):
            kept = usable(xy)
            borders, xy = borders[kept], xy[kept]
        kept = self.borders.are_approaches(borders, xy)
        kept[np.unique(self._piece_of_border[borders], return_index=True)[1]] = True  # two pieces may touch
        return self._on_borders(borders[kept], xy[kept])

    def nearest_on(self, piece: int, point: np.ndarray) -> Spots | None:
        """The spot on a piece's borders that is nearest to a point, however far."""
        if piece not in self._by_piece:
            own = self._stops_of(piece)
            if not len(own):
                return None
            self._by_piece[piece] = own, SegmentIndex(self.borders.segments[own])
        own, index = self._by_piece[piece]
        found, xy = index.nearest(point)
        return self._on_borders(own[found], xy)

    def _stops_of(self, piece: int) -> np.ndarray:
        return np.flatnonzero(self._piece_of_border == piece)
