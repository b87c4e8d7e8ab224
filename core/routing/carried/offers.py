"""The ways to add a visit with no new sortie and no halt moved, each with an estimate of its cost."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import Callable, NamedTuple

from .agenda import Agenda, Slot
from .runs import Halt, Sortie, Step
from .trips import Path, Trip

Steps = tuple[Step, ...]


class Offer(NamedTuple):
    estimate: float
    position: int  # of the trip in the agenda
    vehicle: int
    is_new: bool
    make: Callable[..., Steps]  # few offers are ever tried, so their steps are made only then
    arguments: tuple


def with_step(steps: Steps, place: int, step: Step, replaced: int = 0) -> Steps:
    return (*steps[:place], step, *steps[place + replaced :])


def with_stop(sorties: tuple[Sortie, ...], turn: int, place: int, visit: int) -> tuple[Sortie, ...]:
    drone, visits = sorties[turn]
    return (*sorties[:turn], Sortie(drone, (*visits[:place], visit, *visits[place:])), *sorties[turn + 1 :])


def halt_at(trip: Trip, place: int) -> Halt:
    halt = trip.run.steps[place]
    assert isinstance(halt, Halt)  # nosec B101
    return halt


def _in_sortie(trip: Trip, halt_place: int, turn: int, place: int, visit: int) -> Steps:
    site, sorties = halt_at(trip, halt_place)
    return with_step(trip.run.steps, halt_place, Halt(site, with_stop(sorties, turn, place, visit)), 1)


def as_extra_stop(agenda: Agenda, visit: int) -> Iterator[Offer]:
    tables, prices = agenda.maker.tables, agenda.maker.prices
    demand_kg, service_min = tables.demand_kg[visit], tables.service_min[visit]
    weight, deadline_min = tables.weight[visit], tables.deadline_min[visit]
    is_timed = tables.has_deadlines or prices.per_arrival_min
    for index, trip in enumerate(agenda.trips):
        if trip.room_kg < demand_kg:
            continue
        timing = trip.timing
        free_min = max(agenda.target_min - agenda.ends_min[index] - agenda.rests_min[index], 0.0)
        for number, (halt_place, turn, vehicle, path) in enumerate(
            ((-1, 0, trip.vehicle, trip.own), *trip.flights), -1
        ):
            kind = path.kind
            if path.room_kg < demand_kg or not kind.allowed[visit]:
                continue
            detours = _detours(path, visit, service_min)
            if not detours:
                continue
            idle_min, from_min, reached_min = 0.0, agenda.starts_min[index], timing.reached_min
            if number >= 0:
                landed_min = timing.launch_min[number] + path.minutes
                if not any(one[0] == halt_place and one[2] == vehicle for one in trip.flights[number + 1 :]):
                    idle_min = reached_min[halt_place] + timing.stays_min[halt_place] - landed_min
                from_min, reached_min = from_min + timing.launch_min[number], path.reached_min
            per_m = prices.per_m + prices.per_wh * (path.energy_wh / path.metres if path.metres else 0.0)
            fixed = personal_cost(agenda, visit, vehicle)
            for more_min, more_m, place in detours if is_timed or kind.battery else [min(detours)]:
                delay_min = max(more_min - idle_min, 0.0)
                cost = fixed + per_m * more_m + prices.per_min * (more_min + (delay_min if number >= 0 else 0.0))
                if delay_min > free_min:
                    cost += prices.per_min_over * (delay_min - free_min)
                if is_timed:
                    tail, _, _, leg_min = path.legs[place]
                    arrive_min = from_min + reached_min[place] - leg_min + kind.minutes.rows[tail][visit]
                    cost += prices.per_late_min * weight * max(arrive_min - deadline_min, 0.0)
                    behind = sum([tables.weight[one] for one in path.visits[place:] if one >= 0])
                    held_up = more_min * behind + delay_min * agenda.weights_after[index]
                    cost += prices.per_arrival_min * (weight * arrive_min + held_up)
                if number < 0:
                    yield Offer(cost, index, trip.vehicle, False, with_step, (trip.run.steps, place, visit))
                else:
                    yield Offer(cost, index, trip.vehicle, False, _in_sortie, (trip, halt_place, turn, place, visit))


def _detours(path: Path, visit: int, service_min: float) -> list[tuple[float, float, int]]:
    """The extra minutes and metres at each place where range and battery might allow the stop."""
    kind, room_m, found = path.kind, path.room_m, []
    metres, minutes, aloft, battery = kind.metres.rows, kind.minutes.rows, kind.aloft.rows, kind.battery
    onward_m = metres[visit]
    for place, (tail, head, leg_m, leg_min) in enumerate(path.legs):
        more_m = metres[tail][visit] + onward_m[head] - leg_m
        if more_m > room_m:
            continue
        if battery and path.nodes[0] == path.nodes[-1]:
            aloft_min = aloft[tail][visit] + aloft[visit][head] - aloft[tail][head] + kind.hover_min[visit]
            if aloft_min > 0 and battery.per_min * aloft_min > path.room_charge:
                continue
        found.append((minutes[tail][visit] + minutes[visit][head] - leg_min + service_min, more_m, place))
    return found


def personal_cost(agenda: Agenda, visit: int, vehicle: int) -> float:
    tables, prices = agenda.maker.tables, agenda.maker.prices
    is_moved = bool(tables.owners) and tables.owners[visit] not in (-1, vehicle)
    return prices.per_long_walk * tables.kinds[vehicle].long_walks[visit] + prices.per_move * is_moved


def positions_for(agenda: Agenda, vehicle: int, rng: Random) -> list[int]:
    """Where in the order to try a new trip: last, and before some of the vehicle's others."""
    tables = agenda.maker.tables
    others = [index for index in agenda.days[vehicle] if not agenda.trips[index].is_begun]
    if others and (tables.has_deadlines or agenda.maker.prices.per_arrival_min):
        return [len(agenda.trips), *{others[0], rng.choice(others)}]
    if others and rng.random() < 0.3:
        return [len(agenda.trips), rng.choice(others)]
    return [len(agenda.trips)]


def free_min_in(agenda: Agenda, slot: Slot) -> float:
    return max(agenda.target_min, slot.was_min) - slot.start_min - slot.rest_min


def as_own_trip(agenda: Agenda, visit: int, rng: Random) -> Iterator[Offer]:
    maker = agenda.maker
    tables, prices, idle_kinds = maker.tables, maker.prices, set()
    for vehicle, kind in enumerate(tables.kinds):
        if agenda.spare[vehicle] <= 0 or not kind.allowed[visit]:
            continue
        if not agenda.days[vehicle] and not (tables.owners and tables.owners[visit] == vehicle):
            if kind in idle_kinds:
                continue
            idle_kinds.add(kind)
        path = maker.path(kind, kind.usual, (kind.home, visit, kind.home), (visit,))
        if not path.fits:
            continue
        outlay = prices.per_min * path.minutes + prices.per_m * path.metres + prices.per_wh * path.energy_wh
        outlay += personal_cost(agenda, visit, vehicle)
        for index in positions_for(agenda, vehicle, rng):
            slot = agenda.slot((vehicle,), index, vehicle)
            cost = outlay + prices.per_min_over * max(path.minutes - free_min_in(agenda, slot), 0.0)
            cost += prices.per_late_min * path.weight * max(slot.start_min - path.leave_by_min, 0.0)
            held_up = slot.weight * max(slot.start_min + path.minutes - slot.next_min, 0.0)
            cost += prices.per_arrival_min * (path.weighted_min + path.weight * slot.start_min + held_up)
            yield Offer(cost, index, vehicle, True, with_step, ((), 0, visit))
