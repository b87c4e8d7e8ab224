"""Finding the few pieces of motion that are near each other in place, height and time."""

from __future__ import annotations

import numpy as np

from .motion import Motion

_GROUP = 8  # pieces that follow each other lie together, so one box stands for them all
_GROUP_PAIRS_AT_ONCE = 4_000_000


class Boxes:
    """Round each piece of a motion, and round each group of pieces. The axes are x, y, height and minute."""

    def __init__(self, motion: Motion) -> None:
        count = len(motion.minutes)
        (low, high) = motion.boxes()
        # The low sides and the negated high ones; what fills the last group meets nothing.
        sides = np.full((8, -(-count // _GROUP) * _GROUP), np.nan)
        sides[:4, :count] = *low.T, motion.low_m, motion.from_min
        sides[4:, :count] = *-high.T, -motion.high_m, -(motion.from_min + motion.minutes)
        self._pieces = sides.reshape(8, -1, _GROUP)
        self._groups = self._pieces[:, :, 0].copy()
        for nth in range(1, _GROUP):
            np.fmin(self._groups, self._pieces[:, :, nth], out=self._groups)

    def near(
        self, other: Boxes, radius_m: float, raised_m: tuple[float, float], delays_min: tuple[float, float]
    ) -> tuple[np.ndarray, np.ndarray]:
        """Indices of the pairs whose boxes come within the radius, when these are raised and delayed by any amount
        from the first to the second."""
        growth = np.array(
            [radius_m, radius_m, raised_m[1], delays_min[1], radius_m, radius_m, -raised_m[0], -delays_min[0]]
        )
        # Two boxes meet where each side of the other is at most this.
        pieces = growth[:, None, None] - np.roll(self._pieces, 4, axis=0)
        groups = growth[:, None] - np.roll(self._groups, 4, axis=0)
        near = np.flatnonzero((other._groups <= np.fmax.reduce(groups, axis=1, initial=-np.inf)[:, None]).all(axis=0))
        found = [(np.empty(0, int), np.empty(0, int))]
        theirs = other._groups.take(near, axis=1)
        at_once = max(1, _GROUP_PAIRS_AT_ONCE // (_GROUP**2 * max(len(near), 1)))
        for first in range(0, groups.shape[1], at_once):
            i, j = np.nonzero((theirs[:, None] <= groups[:, first : first + at_once, None]).all(axis=0))
            i = first + i
            j = near[j]
            pair, nth = np.nonzero((other._groups.take(j, axis=1)[:, :, None] <= pieces.take(i, axis=1)).all(axis=0))
            i = i[pair] * _GROUP + nth
            j = j[pair]
            own = pieces.reshape(8, -1).take(i, axis=1)
            pair, nth = np.nonzero((other._pieces.take(j, axis=1) <= own[:, :, None]).all(axis=0))
            found.append((i[pair], j[pair] * _GROUP + nth))
        i, j = map(np.concatenate, zip(*found))
        return i, j
