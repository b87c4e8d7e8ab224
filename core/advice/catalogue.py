"""One survey of every type of vehicle at every place, from which the routing problem of any posting is cut."""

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
from .changes import Needed, Posting, Squad, plain


class Catalogue:
    """It screens postings: no drone is carried, and nothing is drawn or kept apart. Its figures are never shown."""

    def __init__(self, request: Request, squads: Sequence[Squad], progress: Progress) -> None:
        samples = {
            f"#{index}": (spec, Vehicle(f"#{index}", replace(plain(spec), carries=0), base))
            for index, (spec, base) in enumerate(squads)
        }
        type_of = {vehicle.name.casefold(): vehicle.type.name for vehicle in request.vehicles}
        incidents = tuple(
            replace(one, needs=type_of.get(str(one.needs).casefold(), one.needs)) for one in request.incidents
        )
        vehicles = tuple(vehicle for _, vehicle in samples.values())
        bases = tuple(dict.fromkeys(base for _, base in squads))
        survey = Survey(replace(request, incidents=incidents, bases=bases, vehicles=vehicles), progress)
        self.problem = survey.problem
        named = {
            one.name: str(one.needs).casefold() for one in request.incidents if str(one.needs).casefold() in type_of
        }
        needs = np.array([named.get(one.name, "") for one in survey.incidents], str)
        self.routed: dict[Squad, RoutedVehicle] = {}
        for vehicle, routed in zip(survey.vehicles, survey.problem.vehicles):
            spec = samples[vehicle.name][0]
            is_own = np.isin(needs, ["", spec.vehicle.casefold() if isinstance(spec, Needed) else ""])
            self.routed[spec, vehicle.base] = replace(routed, allowed=routed.allowed & is_own)

    def rank(self, posting: Posting, budget: Budget, progress: Progress) -> Rank:
        """Of a short search."""
        whole, squads = self.problem, [squad for squad in self.routed if posting.get(squad)]
        used = sorted({self.routed[squad].matrix for squad in squads} or {0})
        own = {squad: replace(self.routed[squad], matrix=used.index(self.routed[squad].matrix)) for squad in squads}
        problem = replace(
            whole,
            metres=[whole.metres[matrix] for matrix in used],
            floor_metres=whole.floor_metres and [whole.floor_metres[matrix] for matrix in used],
            vehicles=[own[squad] for squad in squads for _ in range(posting[squad])],
        )
        return rank_of(problem, solve(problem, budget, progress).orders)
