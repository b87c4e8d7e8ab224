"""Cooling: take some visits out, put them back, and keep the plan if it is not much worse."""

from __future__ import annotations

import math
from random import Random

from ..stopping import Meter
from .agenda import Agenda
from .insertion import inserted, opened
from .moves import handed_over, reordered, to_remove, turned_round, without
from .parking import Parking
from .reparking import nudged, reparked

WHOLE_TRIP_CHANCE = 0.4
NUDGE_CHANCE = 0.2  # within that
OPENING_CHANCE = 0.25
NOISE = 0.05
BARGAIN = 1.5  # at most, in mean costs of a visit
RETRIED = 3  # absent visits, in each step


class Annealer:
    def __init__(self, parking: Parking, best: Agenda, rng: Random, meter: Meter) -> None:
        self.parking, self.tables, self.best, self.rng, self.meter = parking, parking.tables, best, rng, meter

    def offer(self, agenda: Agenda) -> None:
        if agenda.missing <= self.best.missing and agenda.standing < self.best.standing:
            self.best = agenda

    def cool(self, start: Agenda, until: float, hot: float, cold: float, aim: float) -> Agenda:
        """Until that share of the budget is gone. The target is `aim` times the best plan's last return."""
        maker = self.parking.maker  # its prices may not be those that `start` was made with
        trips = [maker.trip(trip.vehicle, trip.run.steps, trip.is_begun) or trip for trip in start.trips]
        current = own_best = Agenda(maker, trips, start.makespan_min * aim)
        began = used = self.meter.used()
        while used < until:
            temperature = hot * (cold / hot) ** ((used - began) / (until - began))
            allowed = current.cost - temperature * math.log(1 - self.rng.random())
            changed = self._changed(current, allowed)
            if changed and changed.missing <= current.missing:
                if changed.missing < current.missing or changed.cost < allowed:
                    current = changed
                if changed.standing < own_best.standing:
                    own_best = changed
                    current = Agenda(maker, current.trips, changed.makespan_min * aim)
            used = self.meter.tick()
        self.offer(own_best)
        return own_best

    def _changed(self, current: Agenda, allowed: float) -> Agenda | None:
        """None as soon as it is plain that the change will serve fewer, or no more at a cost past `allowed`."""
        rng, parking, agenda = self.rng, self.parking, current
        if rng.random() < WHOLE_TRIP_CHANCE:
            move = rng.choice((handed_over, handed_over, reordered, turned_round))
            shaken = nudged(current, parking, rng) if rng.random() < NUDGE_CHANCE else move(current, rng)
            if shaken:
                self.offer(shaken)  # the cost only stands in for the rank
                if shaken.cost < current.cost - 1e-9:
                    return shaken
            agenda = shaken if shaken and (shaken.cost < current.cost + 1e-9 or rng.random() < 0.3) else current
        centre = self._centre(current)
        agenda, removed = without(agenda, to_remove(agenda, centre, rng))
        settled = set(current.trips)
        agenda = reparked(agenda, parking, settled)
        visits = self._in_order(removed, current.absent, centre)
        # What may be lost without missing more than before.
        spare = sum(self.tables.urgency[visit] for visit in visits if visit not in removed)
        bargain = BARGAIN * rng.random() * sum([trip.outlay for trip in current.trips]) / self.tables.size
        for number, visit in enumerate(visits):
            longer = opened(agenda, parking, visit, rng) if not number and rng.random() < OPENING_CHANCE else None
            longer = longer or inserted(agenda, parking, visit, rng, NOISE, bargain)
            spare -= 0 if longer else self.tables.urgency[visit]
            agenda = longer or agenda
            if spare < 0 or (not spare and agenda.cost > allowed):
                return None
        return reparked(agenda, parking, settled)

    def _centre(self, agenda: Agenda) -> int:
        rng, draw = self.rng, self.rng.random()
        if agenda.absent and draw > 0.6:
            return rng.choice(agenda.absent)
        if agenda.trips and agenda.maker.prices.per_min_over and draw < 0.3:
            last = agenda.trips[agenda.ends_min.index(agenda.makespan_min)]
            trip = rng.choice([trip for trip in agenda.trips if trip.vehicle in last.crew])
            return rng.choice(trip.visits or self.tables.wanted)
        return rng.choice(self.tables.wanted)

    def _in_order(self, removed: list[int], absent: list[int], centre: int) -> list[int]:
        tables, rng = self.tables, self.rng
        near = sorted(absent, key=tables.apart_m[centre].__getitem__)[: 2 * RETRIED]
        visits = removed + rng.sample(near, min(len(near), RETRIED))
        rng.shuffle(visits)
        draw = rng.random()
        if draw < 0.5:
            visits.sort(key=tables.remote_m.__getitem__, reverse=True)
        elif draw < 0.6:
            visits.sort(key=tables.demand_kg.__getitem__, reverse=True)
        elif draw < 0.75:
            visits.sort(key=lambda visit: (tables.deadline_min[visit], -tables.weight[visit]))
        if absent and rng.random() < 0.5:
            visits.sort(key=lambda visit: (-tables.urgency[visit], visit in removed))
        return visits
