"""From runs with halts to trips with paths and times, and back."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model import tracks
from ..model.plan import Trip
from ..model.rides import SAME_SITE_M, launches_of
from ..routing.carried.runs import Halt, Run, Runs, Sortie, Step, with_firsts
from ..support.arrays import norm
from ..support.progress import Progress
from ..survey.carried import CarriedSurvey
from .timetable import exact_legs, make_trip


def convoy_timetable(survey: CarriedSurvey, runs: Runs, progress: Progress) -> list[Trip]:
    """Each leaves as early as it can. By vehicle, then by number."""
    clerk = _Clerk(survey, progress)
    for done, (run, is_first) in enumerate(with_firsts(runs)):
        progress.advance(done / len(runs))
        clerk.add(run, is_first)
    return [trip for day in clerk.days for trip in day]


class _Clerk:
    def __init__(self, survey: CarriedSurvey, progress: Progress) -> None:
        self._survey, self._progress = survey, progress
        self.days: list[list[Trip]] = [[] for _ in survey.vehicles]
        self._loaded_min = [survey.resume(vehicle).ready_min for vehicle in survey.vehicles]
        self._at_base_min = list(self._loaded_min)

    def add(self, run: Run, is_first: bool) -> None:
        survey, resume = self._survey, self._survey.resume(self._survey.vehicles[run.vehicle])
        riders, is_begun = survey.rides.riders_of(run, is_first), is_first and resume.pose is not None
        boarding = [run.vehicle, *([] if is_begun else riders)]
        minute = depart_min = max(self._loaded_min[run.vehicle], *(self._at_base_min[one] for one in boarding))
        ways = exact_legs(survey, run.vehicle, survey.rides.nodes_of(run, is_first), self._progress)
        legs, pieces = [], [tracks.begun_at(ways[0][:1], minute)]
        for step, way in zip([*run.steps, None], ways):
            stays = isinstance(step, Halt) and tracks.distances_along(way)[-1] < SAME_SITE_M
            pieces.append(tracks.begun_at(way, minute if stays else max(minute, resume.parked_until_min)))
            minute = float(pieces[-1][-1, tracks.MINUTE])
            if isinstance(step, Halt):
                minute = max([self._sortie(run.vehicle, step.site, sortie, minute) for sortie in step.sorties])
            else:
                legs.append(tracks.joined(pieces))
                pieces, minute = [], minute + (0 if step is None else survey.incidents[step].service_min)
        names = tuple(survey.vehicles[rider].name for rider in riders)
        return_min = self._record(run.vehicle, run.visits, legs, depart_min, riders=names)
        for vehicle in (run.vehicle, *riders):
            self._at_base_min[vehicle] = return_min

    def _sortie(self, carrier: int, site: int, sortie: Sortie, parked_min: float) -> float:
        survey, node = self._survey, int(self._survey.rides.air_nodes[site])
        legs = exact_legs(survey, sortie.drone, [node, *sortie.visits, node], self._progress)
        depart_min = max(parked_min, self._loaded_min[sortie.drone])
        return self._record(sortie.drone, list(sortie.visits), legs, depart_min, carrier=survey.vehicles[carrier].name)

    def _record(
        self,
        vehicle: int,
        visits: list[int],
        legs: list[np.ndarray],
        depart_min: float,
        carrier: str = "",
        riders: tuple[str, ...] = (),
    ) -> float:
        trip = make_trip(self._survey, vehicle, len(self.days[vehicle]), visits, legs, depart_min)
        self.days[vehicle].append(replace(trip, carrier=carrier, riders=riders))
        self._loaded_min[vehicle] = trip.return_min + self._survey.vehicles[vehicle].type.reload_min
        return trip.return_min


def runs_of(trips: Sequence[Trip], survey: CarriedSurvey, now_min: float = -1) -> Runs:
    """What is still to come of some trips, as far as the survey knows their vehicles, incidents and sites."""
    index_of, used = {vehicle.name: index for index, vehicle in enumerate(survey.vehicles)}, Counter[str]()
    first_visit = {incident.name: visit for visit, incident in reversed(list(enumerate(survey.incidents)))}

    def visits(trip: Trip) -> list[tuple[float, int]]:
        found = []
        for stop in trip.stops:
            visit = first_visit.get(stop.incident)
            if stop.arrive_min > now_min and visit is not None and used[stop.incident] < survey.incidents[visit].parts:
                found.append((stop.arrive_min, visit + used[stop.incident]))
                used[stop.incident] += 1
        return found

    runs = []
    for trip in sorted(trips, key=lambda one: one.depart_min):
        if trip.vehicle not in index_of or trip.return_min <= now_min:
            continue
        is_begun = trip.depart_min < now_min
        if (trip.carrier and not is_begun) or (
            is_begun and not survey.resume(survey.vehicles[index_of[trip.vehicle]]).pose
        ):
            continue
        steps: list[tuple[float, Step]] = list(visits(trip))
        for launch in launches_of(trip, trips):
            gaps_m = norm(survey.site_xy - launch.position)
            coming = [one for one in launch.sorties if one.depart_min >= now_min and one.vehicle in index_of]
            if len(gaps_m) and gaps_m.min() < SAME_SITE_M:
                sorties = [Sortie(index_of[one.vehicle], tuple(visit for _, visit in visits(one))) for one in coming]
                if flown := tuple(sortie for sortie in sorties if sortie.visits):
                    steps.append((launch.from_min, Halt(int(gaps_m.argmin()), flown)))
        if steps or is_begun:
            runs.append(Run(index_of[trip.vehicle], tuple(step for _, step in sorted(steps, key=lambda one: one[0]))))
    return runs
