"""Moving halts to other sites, and turning their sorties round."""

from __future__ import annotations

from collections.abc import Container
from random import Random

from ..evaluate.rank import Prices
from ..evaluate.sites import SiteScreen, Stretch
from ..evaluate.solution import Solution
from ..evaluate.trip import RoutedTrip
from ..problem import Halt, Sortie

_NEAR_SITES = 8


def halts_of(trip: RoutedTrip) -> list[tuple[int, Halt]]:
    return [(place, step) for place, step in enumerate(trip.steps) if isinstance(step, Halt)]


def repark(solution: Solution, screen: SiteScreen, prices: Prices, settled: Container[RoutedTrip] = ()) -> None:
    """Puts each halt of the other trips at its best site."""
    for trip in [trip for trip in solution.trips() if trip.sorties and trip not in settled]:
        for place, halt in halts_of(trip) if solution.day(trip.unit.team).fits else ():
            found = screen.best_site(Stretch.of_trip(solution, trip, place, 1, prices), halt.sorties, prices)
            if found and found[0] != halt.site:
                moved = _with_halt(solution, trip, place, halt._replace(site=found[0]))
                trip = moved if moved and prices.adopt_if_cheaper(solution, trip, moved) else trip


def shake(solution: Solution, trip: RoutedTrip, screen: SiteScreen, rng: Random) -> bool:
    """One halt moves to a site nearby, its sorties change their order, or a part of one is flown the other way."""
    (place, (site, sorties)) = rng.choice(halts_of(trip))
    draw = rng.random()
    if draw < 0.4:
        site = rng.choice(screen.sites_near(trip.unit, site, _NEAR_SITES))
    elif draw < 0.7:
        sorties = tuple(rng.sample(sorties, len(sorties)))
    else:
        turned = rng.choice(sorties)
        first, end = sorted(rng.sample(range(len(turned.visits) + 1), 2))
        visits = (*turned.visits[:first], *turned.visits[first:end][::-1], *turned.visits[end:])
        sorties = tuple(Sortie(one.drone, visits) if one is turned else one for one in sorties)
    if changed := _with_halt(solution, trip, place, Halt(site, sorties)):
        solution.replace(trip, changed)
    return changed is not None


def _with_halt(solution: Solution, trip: RoutedTrip, place: int, halt: Halt) -> RoutedTrip | None:
    steps = (*trip.steps[:place], halt, *trip.steps[place + 1 :])
    return solution.evaluator.trip(trip.unit, steps, trip.limits.is_begun)
