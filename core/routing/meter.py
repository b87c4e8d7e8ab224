"""Spending a budget, by the clock or by counting iterations."""

from __future__ import annotations

import math
import time

from ..model.settings import Budget
from ..support.progress import Progress

_REPORT_EVERY_S = 0.1


class Meter:
    """Tells a search which share of its budget is gone. It also moves the progress bar and answers Cancel."""

    def __init__(self, budget: Budget, progress: Progress, enough_iterations: float = math.inf) -> None:
        """A search against the clock also ends after `enough_iterations`, when it has nothing left to try."""
        self.budget = budget
        self.progress = progress
        self.enough_iterations = enough_iterations
        self.iterations = 0
        self._is_hurried = bool(progress.is_hurried and progress.is_hurried())
        self._started = self._reported = time.perf_counter()

    def tick(self, iterations: int = 1) -> float:
        self.iterations += iterations
        return self.used()

    def used(self) -> float:
        now = time.perf_counter()
        if self.budget.iterations:
            share = self.iterations / self.budget.iterations
        else:
            share = (now - self._started) / self.budget.time_limit_s if self.budget.time_limit_s else 1.0
            share = max(share, self.iterations / self.enough_iterations)
        if now - self._reported > _REPORT_EVERY_S:
            self._reported = now
            self.progress.advance(share)
            self._is_hurried = bool(self.progress.is_hurried and self.progress.is_hurried())
        return max(share, 1.0) if self._is_hurried else share

    def seconds_left(self) -> float | None:
        """None when iterations are counted, and the clock must play no part."""
        if self.budget.iterations:
            return None
        return max(0.0, self.budget.time_limit_s - (time.perf_counter() - self._started))
