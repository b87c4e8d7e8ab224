"""Planning with carriers: first on launch sites spread wide, and then on finer ones round those that are used."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .model.plan import Trip
from .model.rides import launch_sites
from .model.settings import Budget
from .routing.carried.runs import Rides, Runs, visits_in
from .routing.carried.search import best_runs, repaired
from .routing.problem import Days, tied
from .routing.whole_loads import WholeLoads, barred
from .schedule.convoys import convoy_timetable, runs_of
from .support.progress import Progress
from .survey.carried import CarriedSurvey
from .survey.carried_bound import carried_bound
from .survey.sites import SiteFinder
from .survey.survey import Survey

_COARSE_SHARE = 0.5
_REPEAT_SHARE = 0.1  # of a round, for each search without some split loads


class Carried(NamedTuple):
    survey: CarriedSurvey
    runs: Runs
    trips: list[Trip]

    @property
    def has_sorties(self) -> bool:
        return any(trip.carrier for trip in self.trips)

    @property
    def bound(self) -> float:
        return carried_bound(self.survey, [self.survey.incidents[visit] for visit in visits_in(self.runs)])


class Carrying:
    """`known` are the trips to go on from: a plan without carriers, or at a re-plan the previous one."""

    def __init__(self, plain: Survey, known: Sequence[Trip], progress: Progress, now_min: float = -1) -> None:
        self._plain, self._finder = plain, SiteFinder(plain, progress.part(0, 0))
        sites = self._finder.coarse(launch_sites(trip for trip in known if trip.return_min > now_min))
        self.survey = CarriedSurvey(plain, sites, progress)
        self.start = runs_of(known, self.survey, now_min)

    def as_planned(self, budget: Budget, progress: Progress) -> Carried:
        """Every crew keeps its incidents. The budget is spent only if there are others to place."""
        survey, rides = self.survey, self.survey.rides
        runs, owner = repaired(rides, self.start, progress), np.full(rides.problem.size, -1)
        for vehicle, trips in enumerate(_days(rides, self.start)):
            owner[[visit for visits in trips for visit in visits]] = vehicle
        if set(visits_in(runs)) != set(visits_in(self.start)):
            for vehicle, trips in enumerate(_days(rides, runs)):  # what no longer fitted is free to move
                owner[[visit for visits in trips for visit in visits if owner[visit] != vehicle]] = -1
            runs = best_runs(replace(rides, problem=tied(rides.problem, owner)), budget, progress, runs)
        return _drawn(survey, runs, progress.part(1, 1))

    def coarse(self, budget: Budget, progress: Progress, start: Runs | None = None) -> Carried:
        return _searched(self.survey, self.start if start is None else start, budget.share(_COARSE_SHARE), progress)

    def finer(self, coarse: Carried, budget: Budget, progress: Progress) -> Carried:
        survey = CarriedSurvey(self._plain, self._finder.finer(launch_sites(coarse.trips)), progress.part(0, 0.1))
        start = runs_of(coarse.trips, survey)
        return _searched(survey, start, budget.share(1 - _COARSE_SHARE), progress.part(0.1, 1))


def _searched(survey: CarriedSurvey, start: Runs, budget: Budget, progress: Progress) -> Carried:
    def again(is_barred: np.ndarray, known: Runs) -> Runs:
        return best_runs(_barred(survey.rides, is_barred), budget.share(_REPEAT_SHARE), progress.part(1, 1), known)

    runs = best_runs(survey.rides, budget, progress, start)
    return _drawn(
        survey, WholeLoads(survey.problem, survey.incident_of, visits_in).best(runs, again), progress.part(1, 1)
    )


def _drawn(survey: CarriedSurvey, runs: Runs, progress: Progress) -> Carried:
    """Mended first, until it fits the true cost of every flight and has no load in part."""
    loads = WholeLoads(survey.problem, survey.incident_of, visits_in)
    while survey.price_exactly(_days(survey.rides, runs), progress) or loads.is_partial(runs).any():
        runs = repaired(_barred(survey.rides, loads.is_given_up(runs)), runs, progress)
    return Carried(survey, runs, convoy_timetable(survey, runs, progress))


def _barred(rides: Rides, is_barred: np.ndarray) -> Rides:
    return replace(rides, problem=barred(rides.problem, is_barred))


def _days(rides: Rides, runs: Runs) -> Days:
    """Each vehicle's visits, with a sortie as a trip."""
    days: Days = [[] for _ in rides.problem.vehicles]
    for run in runs:
        days[run.vehicle].append(run.visits)
        for _, sortie in run.sorties:
            days[sortie.drone].append(list(sortie.visits))
    return days
