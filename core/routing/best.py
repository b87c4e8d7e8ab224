"""The default method: build a plan, try to prove it, anneal, and say how far from optimal it can be."""

from __future__ import annotations

from random import Random

from ..model.settings import Budget, Objective
from ..progress import Progress
from .bounds import lower_bound
from .exact import MOST_TASKS, Prover, meets
from .problem import Days, Problem, Solution, rank
from .search.anneal import STEPS_PER_ROUND, Annealer
from .search.lookup import Lookup
from .search.polish import urgent_first
from .search.prices import standing
from .search.stages import base_prices, construct, improve, serve_more, shorten
from .search.tours import Tours
from .stopping import Meter

MOST_RACERS = 12
RACE_SHARE = 0.45
RACE_STEPS_A_TASK = 25
RACE_SPAN = 1.0
FINALISTS = 0.3
RESUME_AT = 0.3
LAST_SHARE = 0.2
LAST_AT = 0.45
COOL_START = 0.5
_WARM_UP_STEPS_A_TASK = 60


def best_plan(problem: Problem, budget: Budget, progress: Progress, start: Tours | None = None) -> Solution:
    """`start` is a plan to go on from, with the fees for changing it."""
    meter = Meter(budget, progress, enough_iterations=500 * problem.size**2 + 100)
    start = start or Tours(progress.wait_for(lambda: Lookup(problem)))
    if not start.lookup.servable:
        return Solution(start.as_days(), rank(problem, start.as_days()).objective, proved=True)
    search = _Search(start, meter, Random(budget.seed))
    search.run()
    days = urgent_first(search.best, progress).as_days()
    return Solution(
        days, min(search.bound_for(days), rank(problem, days).objective), search.proved or search.at_bound()
    )


class _Search:
    def __init__(self, start: Tours, meter: Meter, rng: Random) -> None:
        self.lookup, self.problem, self.meter, self.rng = start.lookup, start.lookup.problem, meter, rng
        self.bound = meter.progress.wait_for(
            lambda: lower_bound(self.problem, self.lookup.servable)
        )  # if all are served
        self.best = construct(start, self.bound, rng, meter.progress)
        self.proved = False
        self._partial = Solution([])  # the prover's word on a plan that cannot serve all

    def run(self) -> None:
        meter, is_makespan = self.meter, self.problem.objective is Objective.MAKESPAN
        if self.problem.size <= MOST_TASKS:
            self._warm_up()
            self._prove()
        if self.proved:
            return
        if self.best.absent:
            self._offer(serve_more(self.best, meter, 0.35, self.rng))
        self._anneal(0.95 if is_makespan else 1.0)
        if is_makespan:
            rounds = max(20, 100 * self.problem.size // STEPS_PER_ROUND)
            self._offer(shorten(self.best, meter, 1.0, self.rng, rounds))

    def at_bound(self, tours: Tours | None = None) -> bool:
        absent, late_min, objective, *_ = standing(tours or self.best)
        return not absent and not late_min and meets(objective, self.bound)

    def bound_for(self, days: Days) -> float:
        if not self.best.absent:
            return self.bound
        served = [task for day in days for trip in day for task in trip]
        # The prover's bound covers every plan that serves at least as many of each priority as its own did.
        covered = bool(self._partial.days) and rank(self.problem, self._partial.days)[0] == rank(self.problem, days)[0]
        return max(lower_bound(self.problem, served), self._partial.lower_bound if covered else 0.0)

    def _offer(self, tours: Tours) -> None:
        self.best = min(self.best, tours, key=standing)

    def _warm_up(self) -> None:
        """The better the plan, the fewer trips a proof must consider."""
        steps, budget = _WARM_UP_STEPS_A_TASK * self.problem.size, self.meter.budget
        short = Budget(budget.time_limit_s / 10, min(steps, budget.iterations // 4 + 1) if budget.iterations else 0)
        meter = Meter(short, self.meter.progress.part(0, 0), steps)
        annealer = Annealer(self.best, base_prices(self.lookup), self.rng)
        for _ in improve(annealer, meter, 1.0, (0.3, 1.0)):
            pass
        self._offer(annealer.best)

    def _prove(self) -> None:
        if self.meter.used() >= 1 or self.best.lookup.has_prior:
            return
        found = Prover(self.problem, self.best.as_days(), self.meter).run(self.bound, not self.best.absent)
        self._offer(Tours(self.lookup, found.days))
        self.proved = found.proved
        if self.best.absent:
            self._partial = found
        else:
            self.bound = max(self.bound, found.lower_bound)

    def _anneal(self, until: float) -> None:
        """Short runs settle into different shapes of plan. The better ones are warmed again and given longer."""
        meter, problem = self.meter, self.problem

        def cooled(start: Tours, share: float, span: tuple[float, float]) -> Tours:
            annealer = Annealer(start, base_prices(self.lookup), self.rng)
            if not self.at_bound():
                for _ in improve(annealer, meter, min(until, meter.used() + share), span):
                    if self.at_bound(annealer.best):
                        break
            self._offer(annealer.best)
            return annealer.best

        counted, used = meter.iterations, meter.used()
        start = cooled(self.best, 0.01, (0.5, 1.0))
        left = until - meter.used()
        steps_a_task = (meter.iterations - counted) / max(meter.used() - used, 1e-9) * left / problem.size
        racers = min(MOST_RACERS, int(steps_a_task * RACE_SHARE / RACE_STEPS_A_TASK))
        if racers < 2:
            # With few steps for each task, a plan that is melted has no time to set again.
            cooled(start, 1.0, (COOL_START * max(0.0, 1 - steps_a_task / 100), 1.0))
            return
        field = sorted(
            (cooled(start, left * RACE_SHARE / racers, (0.0, RACE_SPAN)) for _ in range(racers)), key=standing
        )
        for finalist in field[: (finalists := max(1, round(racers * FINALISTS)))]:
            cooled(finalist, left * (1 - RACE_SHARE - LAST_SHARE) / finalists, (RESUME_AT, 1.0))
        cooled(self.best, 1.0, (LAST_AT, 1.0))
