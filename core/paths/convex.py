"""Growing many convex outlines at once, as most buildings are. Their offsets cannot go wrong, so need no check."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import cross, dot, norm, spread
from ..support.shapes import plain_outline, polygon_wkb

_SHORTEST_EDGE_M = 0.01
_LEAST_TURN = 1e-3  # radians


def grown_if_convex(wkbs: Sequence[bytes], distance_m: float, quarter_segments: int) -> dict[bytes, bytes]:
    """Each edge of a result touches the circle round a corner, so it holds everything within the distance."""
    outlines = {wkb: xy[:-1] for wkb in wkbs if (xy := plain_outline(wkb)) is not None}
    if not outlines:
        return {}
    counts = np.array([len(xy) for xy in outlines.values()])
    xy = np.concatenate(list(outlines.values()))
    firsts = np.cumsum(counts) - counts
    (owner, nth) = spread(counts)
    arriving = xy - xy[firsts[owner] + (nth - 1) % counts[owner]]
    leaving = arriving[firsts[owner] + (nth + 1) % counts[owner]]
    turn = np.arctan2(cross(arriving, leaving), dot(arriving, leaving))
    laps = np.add.reduceat(turn, firsts) / (2 * np.pi)
    sense = np.sign(laps)[owner]
    is_sound = (turn * sense > _LEAST_TURN) & (np.abs(turn) < np.pi - _LEAST_TURN) & (norm(arriving) > _SHORTEST_EDGE_M)
    is_convex = np.logical_and.reduceat(is_sound, firsts) & (np.abs(np.abs(laps) - 1) < 1e-6)

    # The directions of the new edges at a corner: its own two, and the middle of each step of the arc between.
    steps = (np.abs(turn) / (np.pi / 2 / quarter_segments) + 0.5).astype(int)
    corner, place = spread((steps + 1) * is_convex[owner])
    own_steps = np.maximum(steps[corner], 1)
    before = np.maximum(place - 0.5, 0) / own_steps * turn[corner]
    after = np.where(place == steps[corner], 1, (place + 0.5) / own_steps) * turn[corner]
    outward = np.arctan2(arriving[:, 1], arriving[:, 0]) - sense * np.pi / 2
    angle, out_m = outward[corner] + (before + after) / 2, distance_m / np.cos((after - before) / 2)
    grown = xy[corner] + out_m[:, None] * np.c_[np.cos(angle), np.sin(angle)]
    ends = np.searchsorted(owner[corner], np.arange(len(counts) + 1)).tolist()
    return {wkb: polygon_wkb(grown[start:end]) for wkb, start, end in zip(outlines, ends, ends[1:]) if end > start}
