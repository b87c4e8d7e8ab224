"""The search for plans in which ground vehicles carry drones."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.settings import Budget, Objective
from ...support.chance import seeded
from ...support.progress import Progress
from ..stopping import Meter
from .agenda import Agenda
from .anneal import Annealer
from .parking import Parking
from .prices import TIDYING, prices_of
from .race import race
from .repair import filled, kept
from .reparking import polished, reparked
from .runs import Rides, Run, Runs, is_valid, rank_of
from .tables import Tables
from .trips import TripMaker

TIDIED_FROM = 0.9  # of the budget
ENOUGH_ITERATIONS_PER_PAIR = 40  # of visits; a small problem does not need the whole time limit


def best_runs(rides: Rides, budget: Budget, progress: Progress, start: Sequence[Run] = ()) -> Runs:
    """Always valid, and no worse than `start` if that is valid. Otherwise it begins with what fits of it."""
    start = list(start)
    meter = Meter(budget, progress, 200 + ENOUGH_ITERATIONS_PER_PAIR * rides.problem.size**2)
    is_replan = any(routed.underway or routed.ready_min for routed in rides.problem.vehicles)
    tables, rng = Tables(rides, _owners(rides, start) if is_replan else ()), seeded(budget.seed)
    if not tables.wanted:
        return repaired(rides, start, progress)
    parking = Parking(TripMaker(tables, prices_of(tables)))
    field = [reparked(filled(kept(parking.maker, start), parking, rng, progress), parking)]
    if start and (field[0].absent or meter.used() < 1):
        field.append(filled(kept(parking.maker, []), parking, rng, progress))
    annealer = Annealer(parking, min(field, key=lambda agenda: agenda.standing), rng, meter)
    unit = _unit(annealer.best)
    race(annealer, field, unit, TIDIED_FROM)
    if tables.objective == Objective.MAKESPAN:
        annealer.parking, unit = Parking(TripMaker(tables, TIDYING)), 1.0
    annealer.cool(annealer.best, 1.0, 0.1 * unit, 0.01 * unit, 1.0)
    found = polished(annealer.best).runs
    return start if is_valid(rides, start) and rank_of(rides, start) <= rank_of(rides, found) else found


def repaired(rides: Rides, runs: Sequence[Run], progress: Progress) -> Runs:
    """What fits of the runs, with the other visits inserted. No visit moves that can stay."""
    tables = Tables(rides, _owners(rides, list(runs)))
    parking = Parking(TripMaker(tables, prices_of(tables) if tables.wanted else TIDYING))
    return filled(kept(parking.maker, list(runs)), parking, seeded(0), progress).runs


def _owners(rides: Rides, runs: Runs) -> list[int]:
    owners = {visit: run.vehicle for run in runs for visit in run.visits}
    owners.update({visit: sortie.drone for run in runs for _, sortie in run.sorties for visit in sortie.visits})
    return [owners.get(visit, -1) for visit in range(rides.problem.size)]


def _unit(agenda: Agenda) -> float:
    """The cost of serving one visit, which temperatures are measured in."""
    cost = sum(trip.outlay for trip in agenda.trips) + agenda.maker.prices.per_arrival_min * agenda.weighted_min / 4
    return cost / max(1, sum(len(trip.visits) for trip in agenda.trips)) or 1.0
