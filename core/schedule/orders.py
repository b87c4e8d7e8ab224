"""From trips with paths and times back to who goes where."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..model.happened import has_begun, has_ended, is_reached
from ..model.plan import Trip
from ..model.rides import SAME_SITE_M, launches_of
from ..routing.problem import Halt, Order, Sortie, Step, owners_in
from ..support.arrays import norm
from ..survey.survey import Survey


def orders_of(trips: Sequence[Trip], survey: Survey, now_min: float = -1) -> list[Order]:
    """What is still to come of some trips, as far as the survey knows their vehicles, incidents and sites."""
    index_of = {vehicle.name: index for index, vehicle in enumerate(survey.vehicles)}
    used = Counter[str]()
    first_visit = {incident.name: visit for visit, incident in reversed(list(enumerate(survey.incidents)))}

    def visits(trip: Trip) -> list[tuple[float, int]]:
        found = []
        for stop in trip.stops:
            visit = first_visit.get(stop.incident)
            if (
                not is_reached(stop, now_min)
                and visit is not None
                and used[stop.incident] < survey.incidents[visit].parts
            ):
                found.append((stop.arrive_min, visit + used[stop.incident]))
                used[stop.incident] += 1
        return found

    orders = []
    for trip in sorted(trips, key=lambda one: one.depart_min):
        if trip.vehicle not in index_of or has_ended(trip, now_min):
            continue
        is_begun = has_begun(trip, now_min)
        if (trip.carrier and not is_begun) or (
            is_begun and not survey.resume(survey.vehicles[index_of[trip.vehicle]]).pose
        ):
            continue
        steps: list[tuple[float, Step]] = list(visits(trip))
        for launch in launches_of(trip, trips):
            gaps_m = norm(survey.site_xy - launch.position)
            coming = [one for one in launch.sorties if not has_begun(one, now_min) and one.vehicle in index_of]
            if len(gaps_m) and gaps_m.min() < SAME_SITE_M:
                sorties = [Sortie(index_of[one.vehicle], tuple(visit for _, visit in visits(one))) for one in coming]
                if flown := tuple(sortie for sortie in sorties if sortie.visits):
                    steps.append((launch.from_min, Halt(int(gaps_m.argmin()), flown)))
        if steps or is_begun:
            orders.append(
                Order(index_of[trip.vehicle], tuple(step for _, step in sorted(steps, key=lambda one: one[0])))
            )
    return orders


def prior_of(trips: Sequence[Trip], survey: Survey, now_min: float) -> np.ndarray | None:
    """For each visit, the vehicle that has it in the trips, or -1. None if they have none."""
    owner = owners_in(orders_of(trips, survey, now_min), survey.problem.size)
    return owner if (owner >= 0).any() else None
