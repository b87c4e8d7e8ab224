"""One survey of every type of vehicle at every place, from which the routing problem of any deployment is cut."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..model.clock import clock_after
from ..model.request import Base, Incident, Request, Vehicle
from ..model.settings import Budget, Kind
from ..routing.evaluate.rank import Rank
from ..routing.problem import RoutedVehicle
from ..routing.solve import rank_of, solve
from ..support.progress import Progress
from ..survey.shifts import pads_of
from ..survey.survey import Survey
from .changes import Deployment, Needed, VehicleGroup, plain


class Catalogue:
    """It screens deployments: no drone is carried, and nothing is drawn or kept apart. Its figures are never shown."""

    def __init__(self, request: Request, groups: Sequence[VehicleGroup], now_min: float, progress: Progress) -> None:
        samples = {
            f"#{index}": (spec, Vehicle(f"#{index}", replace(plain(spec), carries=0), base))
            for index, (spec, base) in enumerate(groups)
        }
        type_of = {vehicle.name.casefold(): vehicle.type.name for vehicle in request.vehicles}
        incidents = tuple(
            replace(one, needs=type_of.get(str(one.needs).casefold(), one.needs)) for one in request.incidents
        )
        vehicles = tuple(vehicle for _, vehicle in samples.values())
        bases = tuple(dict.fromkeys(base for _, base in groups))
        asked = _from_minute(replace(request, incidents=incidents, bases=bases, vehicles=vehicles), now_min)
        survey = Survey(asked, progress)
        self.problem = survey.problem
        self._request = asked
        named = {
            one.name: str(one.needs).casefold() for one in request.incidents if str(one.needs).casefold() in type_of
        }
        needs = np.array([named.get(one.name, "") for one in survey.incidents], str)
        self.routed: dict[VehicleGroup, RoutedVehicle] = {}
        for vehicle, routed in zip(survey.vehicles, survey.problem.vehicles):
            spec = samples[vehicle.name][0]
            is_own = np.isin(needs, ["", spec.vehicle.casefold() if isinstance(spec, Needed) else ""])
            self.routed[spec, vehicle.base] = replace(routed, allowed=routed.allowed & is_own)

    def rank(self, deployment: Deployment, pilots: Mapping[Base, int], budget: Budget, progress: Progress) -> Rank:
        """Of a short search."""
        whole = self.problem
        groups = [group for group in self.routed if deployment.get(group)]
        used = sorted({self.routed[group].matrix for group in groups} or {0})
        fleet = [
            Vehicle("", spec, replace(base, pilots=pilots.get(base, 0)))
            for spec, base in Counter(deployment).elements()
        ]
        pads = pads_of(self._request, fleet)
        own = {
            (spec, base): replace(
                routed, matrix=used.index(routed.matrix), pad=pads.get(base) if spec.kind is Kind.UAV else None
            )
            for (spec, base), routed in self.routed.items()
            if deployment.get((spec, base))
        }
        problem = replace(
            whole,
            metres=[whole.metres[matrix] for matrix in used],
            floor_metres=whole.floor_metres and [whole.floor_metres[matrix] for matrix in used],
            vehicles=[own[group] for group in groups for _ in range(deployment[group])],
        )
        return rank_of(problem, solve(problem, budget, progress).orders)


def _from_minute(request: Request, now_min: float) -> Request:
    """As a new plan that starts then."""
    if not now_min:
        return request

    def incident(one: Incident) -> Incident:
        deadline_min, earliest_min = (
            None if own is None else own - now_min for own in (one.deadline_min, one.earliest_min)
        )
        return replace(one, deadline_min=deadline_min, earliest_min=earliest_min)

    def vehicle(one: Vehicle) -> Vehicle:
        from_min = max(one.type.from_min - now_min, 0.0)
        return replace(one, type=replace(one.type, from_min=from_min, until_min=one.type.until_min - now_min))

    zones = tuple(
        replace(zone, in_force=tuple((first - now_min, last - now_min) for first, last in zone.in_force))
        for zone in request.surroundings.timed_zones
    )
    return replace(
        request,
        incidents=tuple(map(incident, request.incidents)),
        vehicles=tuple(map(vehicle, request.vehicles)),
        surroundings=replace(request.surroundings, timed_zones=zones),
        start_time=clock_after(request.start_time, now_min * 60),
    )
