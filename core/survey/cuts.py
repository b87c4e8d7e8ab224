"""A bound that holds however split loads are cut. The routing knows only equal parts, and others may be better."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from ..model.request import VehicleType
from ..routing.bounds.lower_bound import lower_bound
from ..routing.problem import LOAD_SLACK_KG
from .carried_bound import carried_bound
from .survey import Survey

_ROUNDING_KG = 1e-6


class Cuts:
    """7 kg may go as 5 and 2, and the 2 kg then share a trip, or go by a smaller vehicle. Not for carriers."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        problem = survey.problem
        self._floor_kg = problem.demand_kg.copy()
        self._admits_others = False
        self.matter = False
        loads = [visits for visits in problem.loads if len(visits) > 1]
        if not loads:
            return
        most_kg = _most_kg(survey)
        for visits in loads:
            self._floor_kg[visits] = _least_parts_kg(problem.demand_kg[visits], most_kg[:, visits[0]].max())
        for visits in loads:
            least_kg = self._floor_kg[visits[-1]]
            if least_kg > problem.demand_kg[visits[-1]] - _ROUNDING_KG:  # every part is a full load
                continue
            lightest_kg = np.delete(self._floor_kg, visits).min(initial=np.inf)
            for routed, own_kg in zip(problem.vehicles, most_kg[:, visits[0]]):
                if own_kg >= least_kg - LOAD_SLACK_KG:
                    self._admits_others |= not routed.allowed[visits[0]]
                    may_share = least_kg + lightest_kg <= routed.payload_kg + LOAD_SLACK_KG
                    self.matter |= bool(self._admits_others or may_share or routed.battery or routed.underway)

    def bound(self, visits: Sequence[int]) -> float:
        if self._admits_others:  # the routing has no ways for them, so only straight lines are sure
            return carried_bound(self._survey, [self._survey.incidents[visit] for visit in visits])
        return lower_bound(replace(self._survey.problem, demand_kg=self._floor_kg), visits)


def _most_kg(survey: Survey) -> np.ndarray:
    """For each vehicle and visit, the most that it can bring there. Negative where it cannot go."""

    @cache
    def from_hub(spec: VehicleType, hub: int) -> np.ndarray:
        return survey.access[spec.kind].heaviest_kg(hub, spec)

    rows = []
    for vehicle in survey.vehicles:
        is_wanted = survey.request.accepting([vehicle]) & (not survey.mover(vehicle).stays_down)
        rows.append(np.where(is_wanted, from_hub(vehicle.type, survey.homes[vehicle.name]), -1))
    return np.array(rows)[:, survey.incident_of]


def _least_parts_kg(equal_kg: np.ndarray, most_kg: float) -> np.ndarray:
    """The least that the heaviest part can weigh, then the second heaviest, and so on."""
    heavier = np.arange(len(equal_kg))
    return np.clip((equal_kg.sum() - heavier * most_kg) / (len(equal_kg) - heavier), 0, equal_kg)
