"""Planning with carriers: first on launch sites spread wide, and then on finer ones round those that are used."""

from __future__ import annotations

from collections.abc import Sequence

from .drafting import Draft, searched
from .model.happened import has_ended
from .model.parameters import labelled
from .model.plan import Trip
from .model.rides import launch_sites
from .model.settings import Budget, Method
from .routing.problem import Orders
from .schedule.orders import orders_of, prior_of
from .support.progress import Progress
from .support.text import tr
from .survey.carried import CarriedSurvey
from .survey.sites import SiteFinder
from .survey.survey import Survey

_COARSE_SHARE = 0.5


def may_carry(survey: Survey, progress: Progress) -> bool:
    if survey.request.carriers and survey.request.settings.method is Method.PUBLISHED:
        message = labelled(
            tr(
                "Carriers are not part of the published method, so this plan carries no drones. Change {METHOD} to use "
                "them."
            )
        )
        progress.warn(message)
        return False
    return any(carrier in survey.vehicles for carrier in survey.request.carriers)


class Carrying:
    """`known` are the trips to go on from: a plan without carriers, or at a re-plan the previous one."""

    def __init__(self, plain: Survey, known: Sequence[Trip], progress: Progress, now_min: float = -1) -> None:
        self._plain = plain
        self._finder = SiteFinder(plain, progress.part(0, 0))
        sites = self._finder.coarse(launch_sites(trip for trip in known if not has_ended(trip, now_min)))
        self.survey = CarriedSurvey(plain, sites, progress)
        self.start = orders_of(known, self.survey, now_min)

    def drafts(
        self, start: Orders, budget: Budget, progress: Progress, ordered: Sequence[Trip] = (), now_min: float = -1
    ) -> list[Draft]:
        """The second, on finer sites, only if the first carries. `ordered` are the trips that the crews have."""
        prior = prior_of(ordered, self.survey, now_min)
        coarse = searched(self.survey, start, budget.share(_COARSE_SHARE), progress.part(0, 0.5), prior)
        if not coarse.has_sorties:
            return [coarse]
        survey = CarriedSurvey(self._plain, self._finder.finer(launch_sites(coarse.trips)), progress.part(0.5, 0.55))
        start = orders_of(coarse.trips, survey)
        prior = prior_of(ordered, survey, now_min)
        return [coarse, searched(survey, start, budget.share(1 - _COARSE_SHARE), progress.part(0.55, 1), prior)]
