"""One survey of every type of vehicle at every place, from which the routing problem of any deployment is cut."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..model.request import Request, Vehicle
from ..model.settings import Budget
from ..routing.evaluate.rank import Rank
from ..routing.problem import RoutedVehicle
from ..routing.solve import rank_of, solve
from ..support.progress import Progress
from ..survey.survey import Survey
from .changes import Deployment, Needed, VehicleGroup, plain


class Catalogue:
    """It screens deployments: no drone is carried, and nothing is drawn or kept apart. Its figures are never shown."""

    def __init__(self, request: Request, groups: Sequence[VehicleGroup], progress: Progress) -> None:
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
        survey = Survey(replace(request, incidents=incidents, bases=bases, vehicles=vehicles), progress)
        self.problem = survey.problem
        named = {
            one.name: str(one.needs).casefold() for one in request.incidents if str(one.needs).casefold() in type_of
        }
        needs = np.array([named.get(one.name, "") for one in survey.incidents], str)
        self.routed: dict[VehicleGroup, RoutedVehicle] = {}
        for vehicle, routed in zip(survey.vehicles, survey.problem.vehicles):
            spec = samples[vehicle.name][0]
            is_own = np.isin(needs, ["", spec.vehicle.casefold() if isinstance(spec, Needed) else ""])
            self.routed[spec, vehicle.base] = replace(routed, allowed=routed.allowed & is_own)

    def rank(self, deployment: Deployment, budget: Budget, progress: Progress) -> Rank:
        """Of a short search."""
        whole, groups = self.problem, [group for group in self.routed if deployment.get(group)]
        used = sorted({self.routed[group].matrix for group in groups} or {0})
        own = {group: replace(self.routed[group], matrix=used.index(self.routed[group].matrix)) for group in groups}
        problem = replace(
            whole,
            metres=[whole.metres[matrix] for matrix in used],
            floor_metres=whole.floor_metres and [whole.floor_metres[matrix] for matrix in used],
            vehicles=[own[group] for group in groups for _ in range(deployment[group])],
        )
        return rank_of(problem, solve(problem, budget, progress).orders)
