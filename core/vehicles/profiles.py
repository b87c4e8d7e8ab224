"""The best way through a band of heights over uneven ground."""

from __future__ import annotations

from collections import deque

import numpy as np

_STRAIGHT_M = 0.5  # a bend of less is not worth a waypoint


def taut(along: np.ndarray, low_m: np.ndarray, high_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The bends of a string pulled tight between the limits, which meet at both ends: indices and heights.

    It has the least of any cost that is convex in the slope, so it is both the quickest and the one that climbs least.
    """
    xs = along.tolist()
    bends = [(0, float(low_m[0]))]
    chains = {1: deque(bends), -1: deque(bends)}  # from the last bend over the floor, and under the ceiling

    def is_above(a: tuple[int, float], b: tuple[int, float], c: tuple[int, float], side: int) -> bool:
        return side * ((c[1] - a[1]) * (xs[b[0]] - xs[a[0]]) - (b[1] - a[1]) * (xs[c[0]] - xs[a[0]])) >= 0

    for index, limits in enumerate(zip(low_m[1:].tolist(), high_m[1:].tolist()), 1):
        for side, height_m in zip((1, -1), limits):
            own = chains[side]
            other = chains[-side]
            point = (index, height_m)
            while len(own) > 1 and is_above(own[-2], own[-1], point, side):
                own.pop()
            while len(own) == 1 < len(other) and other[1][0] < index and is_above(other[0], other[1], point, side):
                other.popleft()
                own[0] = other[0]
                bends.append(other[0])
            own.append(point)
    indices, heights_m = map(np.array, zip(*bends, *list(chains[1])[1:]))
    return indices, heights_m


def without_slight_bends(along: np.ndarray, heights_m: np.ndarray, fixed: list[int]) -> list[int]:
    """The indices to keep, those that are `fixed` among them."""
    kept = set(fixed)
    pending = list(zip(fixed, fixed[1:]))
    while pending:
        first, last = pending.pop()
        inner = slice(first, last + 1)
        off_m = np.abs(heights_m[inner] - np.interp(along[inner], along[[first, last]], heights_m[[first, last]]))
        if off_m.max() > _STRAIGHT_M:
            kept.add(worst := first + int(off_m.argmax()))
            pending += [(first, worst), (worst, last)]
    return sorted(kept)


def taut_costs(
    level_s: np.ndarray,
    ground_m: np.ndarray,
    band_m: tuple[float, float],
    ends_m: tuple[np.ndarray, np.ndarray],
    rates_ms: tuple[float, float],
) -> tuple[np.ndarray, np.ndarray]:
    """The seconds that slopes add to the taut string, and the metres that it climbs, for many legs at once.

    Each column is a leg. `level_s` is what each step takes on the level, `ends_m` the first and last height above
    the ground, and `rates_ms` the climb and the descent. The heights that cost no more time form an interval,
    and a drone climbs least if it changes height only when it must.
    """
    (climb_ms, descent_ms) = rates_ms
    height_m = ground_m[0] + ends_m[0]
    lowest_m = height_m
    highest_m = height_m
    added_s, climbed_m = np.zeros((2, ground_m.shape[1]))
    for step, seconds in enumerate(level_s, 1):
        low_m, high_m = (ground_m[step] + m for m in (band_m if step < len(level_s) else (ends_m[1], ends_m[1])))
        lowest_m, highest_m = lowest_m - descent_ms * seconds, highest_m + climb_ms * seconds
        added_s += np.maximum(np.maximum((low_m - highest_m) / climb_ms, (lowest_m - high_m) / descent_ms), 0)
        climbed_m += np.maximum(low_m - height_m, 0)
        lowest_m, highest_m, height_m = (
            np.minimum(np.maximum(m, low_m), high_m) for m in (lowest_m, highest_m, height_m)
        )
    return added_s, climbed_m
