"""Searching for where the vehicles should stand: many guesses, and then a few short searches."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ..model.request import Base, Request, VehicleType
from ..model.settings import Budget
from ..routing.evaluate.rank import Rank
from ..support.progress import Progress
from .catalogue import Catalogue
from .changes import AdvisedChange, Deployment, Move, Topic, VehicleGroup, deployment_of
from .estimate import Estimate, Guess
from .pilots import Pilots
from .transfers import Transfers
from .verdict import is_better

SEARCHES = 14  # for each question
_MOST_GUESSES = 600  # in one descent
_HOPELESS = 1.15  # a deployment whose guess is so many times that of the best is not searched
_LEAST_GAIN = 0.01  # for less, no vehicle is moved


class Deployments:
    def __init__(
        self, request: Request, sites: Sequence[Base], catalogue: Catalogue, transfers: Transfers, pilots: Pilots
    ) -> None:
        self._pilots = pilots
        self._catalogue = catalogue
        self._transfers = transfers
        self._sites = sites
        self._now = deployment_of(request)
        self._bases = list(request.bases)
        self._estimate = Estimate(catalogue)
        self._ranks: dict[frozenset, Rank] = {}

    def among_bases(self, budget: Budget, progress: Progress) -> Counter[VehicleGroup]:
        starts = [self._now, self._descended(self._now, self._bases, progress)]
        return self._searched(starts, budget, progress)

    def with_a_site(
        self, start: Counter[VehicleGroup], budget: Budget, progress: Progress
    ) -> Counter[VehicleGroup] | None:
        """None if no vehicle can work from any site."""
        places = self._places(start)
        options = []
        for site in (site for site in self._sites if site not in places):
            if _is_hurried(progress):
                break
            if seeds := [one for one in self._neighbours(start, [site]) if site in self._places(one)]:
                seed = min(seeds, key=self._guess)
                options.append(self._descended(seed, [*places, site], progress, site))
        options.sort(key=self._guess)
        return self._searched(options[: SEARCHES // 2], budget, progress) if options else None

    def moves(self, deployment: Deployment) -> tuple[Move, ...]:
        return self._transfers.moves(deployment) or ()

    def change(self, topic: Topic, moves: tuple[Move, ...]) -> AdvisedChange:
        return AdvisedChange(topic, moves, pilots=self._pilots.going_with(moves) or ())

    def best_base_for(self, spec: VehicleType) -> Base:
        def guess(base: Base) -> Guess:
            return self._guess(self._now + Counter([(spec, base)]))

        return min(sorted(self._bases, key=lambda base: (spec, base) not in self._now), key=guess)

    def _pilots_at(self, deployment: Deployment) -> dict[Base, int]:
        return self._pilots.after(self.change(Topic.MOVE, self.moves(deployment))) if self._pilots.are_limited else {}

    def _guess(self, deployment: Deployment) -> Guess:
        return self._estimate.of(deployment, self._pilots_at(deployment))

    def _places(self, deployment: Deployment) -> list[Base]:
        return list(dict.fromkeys([*self._bases, *(base for _, base in deployment)]))

    def _neighbours(
        self, deployment: Counter[VehicleGroup], targets: Sequence[Base]
    ) -> Iterator[Counter[VehicleGroup]]:
        """With one vehicle moved, or a third of a large group, or all of one that may have to share a pilot."""
        for (spec, origin), count in deployment.items():
            for target in (base for base in targets if base != origin and (spec, base) in self._catalogue.routed):
                for number in sorted({1, max(1, count // 3), count if self._pilots.are_limited else 1}):
                    moved = deployment - Counter({(spec, origin): number}) + Counter({(spec, target): number})
                    moves = self._transfers.moves(moved)
                    if moves is not None and self._pilots.going_with(moves) is not None:
                        yield moved

    def _descended(
        self, deployment: Counter[VehicleGroup], places: Sequence[Base], progress: Progress, kept: Base | None = None
    ) -> Counter[VehicleGroup]:
        guess = self._guess(deployment)
        guesses = 0
        while guesses < _MOST_GUESSES and not _is_hurried(progress):
            options = []
            for one in self._neighbours(deployment, places):
                progress.check()
                if kept is None or kept in self._places(one):
                    options.append((self._guess(one), one))
            guesses += len(options)
            found, moved = min(options, key=lambda option: option[0], default=(guess, deployment))
            if found >= Guess(guess.missing, guess.value * (1 - _LEAST_GAIN)):
                break
            guess = found
            deployment = moved
        return deployment

    def _searched(
        self, starts: Sequence[Counter[VehicleGroup]], budget: Budget, progress: Progress
    ) -> Counter[VehicleGroup]:
        """The starts, and then the neighbours of the best so far, in the order of their guesses."""
        best = starts[0]
        waiting = list(starts)
        tried = set()
        for done in range(SEARCHES):
            if not waiting:
                places = self._places(best)
                near = (one for one in self._neighbours(best, places) if len(self._places(one)) == len(places))
                untried = [one for one in near if _key(one) not in tried]
                missing, value = self._guess(best)
                waiting = sorted(untried, key=self._guess)[:1]
                waiting = [one for one in waiting if self._guess(one) <= (missing, _HOPELESS * value)]
            if not waiting or _is_hurried(progress):
                break
            deployment = waiting.pop(0)
            tried.add(_key(deployment))
            if _key(deployment) not in self._ranks:
                part = progress.part(done / SEARCHES, (done + 1) / SEARCHES)
                self._ranks[_key(deployment)] = self._catalogue.rank(
                    deployment, self._pilots_at(deployment), budget.share(1 / SEARCHES), part
                )
            if is_better(self._ranks[_key(deployment)][:3], self._ranks[_key(best)][:3], _LEAST_GAIN):
                best = deployment
        return best


def _key(deployment: Deployment) -> frozenset:
    return frozenset(deployment.items())


def _is_hurried(progress: Progress) -> bool:
    return bool(progress.is_hurried and progress.is_hurried())
