"""A tree through the visits on which no way is longer than the true one (Gromov's approximation).

Every trip that serves a visit beyond a branch goes along that branch twice. So whole numbers of trips along branches
bound the travel from below, and closely where roads follow valleys or visits lie in villages.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import squareform


class Tree(NamedTuple):
    """The visits come first, then the forks. The last of all is joined to the base."""

    parent: np.ndarray  # of all but the last
    branch_min: np.ndarray  # the length of the branch that leads to each
    beyond: list[list[int]]  # the visits that each branch leads to


def tree_under(legs_min: np.ndarray) -> Tree:
    """`legs_min` is symmetric, finite and obeys the triangle inequality. Its last node is the base."""
    size = len(legs_min) - 1
    out_min = legs_min[-1, :-1]
    beyond = [[visit] for visit in range(size)]
    if size == 1:
        return Tree(np.zeros(0, int), out_min, beyond)
    together_min = (out_min[:, None] + out_min - legs_min[:-1, :-1]) / 2
    top_min = out_min.max()
    forks = linkage(squareform((top_min - together_min).clip(0, top_min), checks=False), "single")
    parent = np.empty(2 * size - 2, int)
    for one, other in forks[:, :2].astype(int):
        parent[[one, other]] = len(beyond)
        beyond.append(beyond[one] + beyond[other])
    depth_min = np.r_[out_min, top_min - forks[:, 2]]
    return Tree(parent, (depth_min - np.r_[depth_min[parent], 0]).clip(0), beyond)
