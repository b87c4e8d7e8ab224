"""Putting a better plan together from trips that the search has met in different plans."""

from __future__ import annotations

from .partition import Column, Partition, served_by_priority
from .problem import is_valid
from .search.tours import Tours
from .stopping import Meter

_MOST_TRIPS = 12_000


class Pool:
    def __init__(self, start: Tours) -> None:
        self._group_of = {vehicle: index for index, group in enumerate(start.lookup.twins) for vehicle in group}
        self._trips: dict[tuple[int, frozenset[int]], Column] = {}

    def add(self, tours: Tours) -> None:
        carriers, trips = tours.lookup.problem.carriers, self._trips
        for tasks, vehicle, room_m in zip(tours.tasks, tours.owner, tours.room_m):
            if tasks:
                key, metres = (self._group_of[vehicle], frozenset(tasks)), carriers[vehicle].range_m - room_m
                known = trips.pop(key, None)  # the most recent stay at the end
                if known is None or metres < known.metres - 1e-6:
                    known = Column(key[0], tasks, metres, metres * tours.lookup.pace[vehicle])
                trips[key] = known

    def recombined(self, best: Tours, to_beat: float, meter: Meter) -> Tours:
        """For distance and energy, which add up over trips."""
        self.add(best)
        problem, columns = best.lookup.problem, list(self._trips.values())[-_MOST_TRIPS:]
        model = Partition(problem, best.lookup.twins, columns, served_by_priority(problem, best.as_days()))
        days = model.solve(model.costs(problem.objective), meter, to_beat).days
        return Tours(best.lookup, days) if days and is_valid(problem, days) else best
