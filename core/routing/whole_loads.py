"""A split load is served whole or not at all, though the search sees each part as a visit of its own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Generic, TypeVar

import numpy as np

from .problem import Problem

Answer = TypeVar("Answer")
_PATIENT_ROUNDS = 4


def barred(problem: Problem, is_barred: np.ndarray) -> Problem:
    return replace(problem, vehicles=[replace(one, allowed=one.allowed & ~is_barred) for one in problem.vehicles])


class WholeLoads(Generic[Answer]):
    """For answers of any form. `incident_of` numbers each visit's incident, and `visits_in` lists an answer's."""

    def __init__(self, problem: Problem, incident_of: np.ndarray, visits_in: Callable[[Answer], Sequence[int]]) -> None:
        self._problem, self._incident_of, self._visits_in = problem, incident_of, visits_in
        self._parts = np.broadcast_to(problem.parts, problem.size)

    def lacking(self, answer: Answer) -> np.ndarray:
        """For each visit, how many parts of its load are not served."""
        served = self._incident_of[list(self._visits_in(answer))]
        return self._parts - np.bincount(served, minlength=self._incident_of.max(initial=0) + 1)[self._incident_of]

    def is_partial(self, answer: Answer) -> np.ndarray:
        lacking = self.lacking(answer)
        return (lacking > 0) & (lacking < self._parts)

    def is_given_up(self, answer: Answer) -> np.ndarray:
        """The visits of split loads that are not served whole."""
        return (self.lacking(answer) > 0) & (self._parts > 1)

    def best(self, answer: Answer, solve: Callable[[np.ndarray, Answer], Answer]) -> Answer:
        """`solve` searches on from an answer, without some visits. It is needed only where trips are scarce."""
        if not (self._parts > 1).any() or not self.lacking(answer).any():
            return answer
        # The search counts parts, so it may have spent on one load the trips that would serve several small ones.
        small_only = solve(self._parts > 1, answer)
        small_first = solve(np.zeros(self._problem.size, bool), small_only)
        return min((self._completed(one, solve) for one in (answer, small_first, small_only)), key=self._missing)

    def _completed(self, answer: Answer, solve: Callable[[np.ndarray, Answer], Answer]) -> Answer:
        """Gives up the least promising half of the loads that are partly served, until none is."""
        is_barred, rounds = np.zeros(self._problem.size, bool), 0
        while len(partial := np.flatnonzero(self.is_partial(answer))):
            order = np.lexsort((-self.lacking(answer)[partial], -self._problem.priority[partial]))
            worst_first = list(dict.fromkeys(self._incident_of[partial[order]].tolist()))
            is_barred |= np.isin(self._incident_of, worst_first[: (len(worst_first) + 1) // 2])
            if (rounds := rounds + 1) > _PATIENT_ROUNDS:  # else each load that is left could take a turn
                is_barred |= (self.lacking(answer) == self._parts) & (self._parts > 1)
            answer = solve(is_barred, answer)
        return answer

    def _missing(self, answer: Answer) -> list[float]:
        shares = (self.lacking(answer) > 0) / self._parts
        return np.bincount(self._problem.priority, shares, minlength=6).round(6).tolist()
