"""A split load is served whole or not at all, though the search sees each part as a visit of its own."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .problem import Orders, Problem, visits_of

_PATIENT_ROUNDS = 4
Search = Callable[[np.ndarray, Orders], Orders]  # goes on from some orders, without some visits


class WholeLoads:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._parts = np.broadcast_to(problem.parts, problem.size)
        self._load_of = np.repeat(np.arange(len(problem.loads)), [len(visits) for visits in problem.loads])

    def _lacking(self, orders: Orders) -> np.ndarray:
        """For each visit, how many parts of its load are not served."""
        served = np.bincount(self._load_of[visits_of(orders)], minlength=len(self._problem.loads))
        return self._parts - served[self._load_of]

    def is_partial(self, orders: Orders) -> np.ndarray:
        lacking = self._lacking(orders)
        return (lacking > 0) & (lacking < self._parts)

    def is_given_up(self, orders: Orders) -> np.ndarray:
        """The visits of split loads that are not served whole."""
        return (self._lacking(orders) > 0) & (self._parts > 1)

    def choices(self, orders: Orders, search: Search) -> list[Orders]:
        """None has a load in part. There are several only where trips are scarce."""
        if not self._problem.has_parts or not self._lacking(orders).any():
            return [orders]
        # The search counts parts, so it may have spent on one load the trips that would serve several small ones.
        small_only = search(self._parts > 1, orders)
        small_first = search(np.zeros(self._problem.size, bool), small_only)
        return [self._completed(one, search) for one in (orders, small_first, small_only)]

    def missing(self, orders: Orders) -> list[float]:
        """Loads, by priority."""
        shares = (self._lacking(orders) > 0) / self._parts
        return np.bincount(self._problem.priority, shares, minlength=6).round(6).tolist()

    def _completed(self, orders: Orders, search: Search) -> Orders:
        """Gives up the least promising half of the loads that are partly served, until none is."""
        is_barred = np.zeros(self._problem.size, bool)
        rounds = 0
        while len(partial := np.flatnonzero(self.is_partial(orders))):
            order = np.lexsort((-self._lacking(orders)[partial], -self._problem.priority[partial]))
            worst_first = list(dict.fromkeys(self._load_of[partial[order]].tolist()))
            is_barred |= np.isin(self._load_of, worst_first[: (len(worst_first) + 1) // 2])
            if (rounds := rounds + 1) > _PATIENT_ROUNDS:  # else each load that is left could take a turn
                is_barred |= (self._lacking(orders) == self._parts) & (self._parts > 1)
            orders = search(is_barred, orders)
        return orders
