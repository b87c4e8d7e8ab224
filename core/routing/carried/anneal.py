"""Cooling: take some tasks out, put them back, and keep the plan if it is not much worse."""

from __future__ import annotations

import math
from random import Random

from ..stopping import Meter
from .agenda import Agenda
from .insertion import inserted, opened, reparked
from .moves import handed_over, reordered, to_remove, without
from .parking import Parking

WHOLE_TRIP_CHANCE = 0.25
OPENING_CHANCE = 0.25
NOISE = 0.05  # the chance that an offer is overlooked
RETRIED = 3  # absent tasks, in each step


class Annealer:
    def __init__(self, parking: Parking, best: Agenda, rng: Random, meter: Meter) -> None:
        self.parking, self.tables, self.best, self.rng, self.meter = parking, parking.tables, best, rng, meter

    def offer(self, agenda: Agenda) -> None:
        if agenda.missing <= self.best.missing and agenda.standing < self.best.standing:
            self.best = agenda

    def cool(self, start: Agenda, until: float, hot: float, cold: float, aim: float) -> Agenda:
        """Until that share of the budget is gone. The target is `aim` times the best plan's last return."""
        maker = self.parking.maker
        trips = [maker.trip(trip.vehicle, trip.run.steps, trip.is_begun) or trip for trip in start.trips]
        current = own_best = Agenda(maker, trips, start.makespan_min * aim)
        began = used = self.meter.used()
        while used < until:
            temperature = hot * (cold / hot) ** ((used - began) / (until - began))
            changed = self._changed(current)
            if changed and changed.missing <= current.missing:
                allowed = current.cost - temperature * math.log(1 - self.rng.random())
                if changed.missing < current.missing or changed.cost < allowed:
                    current = changed
                if changed.standing < own_best.standing:
                    own_best = changed
                    current = Agenda(maker, current.trips, changed.makespan_min * aim)
            used = self.meter.tick()
        self.offer(own_best)
        return own_best

    def _changed(self, current: Agenda) -> Agenda | None:
        rng, parking, agenda = self.rng, self.parking, current
        if rng.random() < WHOLE_TRIP_CHANCE:
            shaken = handed_over(current, rng) if rng.random() < 0.6 else reordered(current, rng)
            if shaken and shaken.cost < current.cost - 1e-9:
                return shaken
            agenda = shaken if shaken and (shaken.cost < current.cost + 1e-9 or rng.random() < 0.3) else current
        centre = self._centre(current)
        agenda, removed = without(agenda, to_remove(agenda, centre, rng))
        settled = set(current.trips)
        agenda = reparked(agenda, parking, settled)
        tasks = self._in_order(removed, current.absent, centre)
        # What may be lost without missing more than before.
        spare = sum(self.tables.urgency[task] for task in tasks if task not in removed)
        for number, task in enumerate(tasks):
            longer = opened(agenda, parking, task, rng) if not number and rng.random() < OPENING_CHANCE else None
            longer = longer or inserted(agenda, parking, task, rng, NOISE)
            spare -= 0 if longer else self.tables.urgency[task]
            if spare < 0:
                return None
            agenda = longer or agenda
        return reparked(agenda, parking, settled)

    def _centre(self, agenda: Agenda) -> int:
        rng, draw = self.rng, self.rng.random()
        if agenda.absent and draw > 0.6:
            return rng.choice(agenda.absent)
        if agenda.trips and agenda.maker.prices.per_min_over and draw < 0.3:
            last = agenda.trips[agenda.ends_min.index(agenda.makespan_min)]
            trip = rng.choice([trip for trip in agenda.trips if trip.vehicle in last.crew])
            return rng.choice(trip.tasks or self.tables.wanted)
        return rng.choice(self.tables.wanted)

    def _in_order(self, removed: list[int], absent: list[int], centre: int) -> list[int]:
        tables, rng = self.tables, self.rng
        near = sorted(absent, key=tables.apart_m[centre].__getitem__)[: 2 * RETRIED]
        tasks = removed + rng.sample(near, min(len(near), RETRIED))
        rng.shuffle(tasks)
        draw = rng.random()
        if draw < 0.5:
            tasks.sort(key=tables.remote_m.__getitem__, reverse=True)
        elif draw < 0.6:
            tasks.sort(key=tables.demand_kg.__getitem__, reverse=True)
        elif draw < 0.75:
            tasks.sort(key=lambda task: (tables.deadline_min[task], -tables.weight[task]))
        if absent and rng.random() < 0.5:
            tasks.sort(key=lambda task: (-tables.urgency[task], task in removed))
        return tasks
