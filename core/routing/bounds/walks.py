"""The cheapest trips at given prices, among walks that include every true trip (the ng-routes of Baldacci et al.).

A walk keeps to the payload. It may come back to a visit, but only after it has left that visit's neighbourhood.
"""

from __future__ import annotations

import numpy as np

from .work import VehicleGroup, Work

_MOST_NEIGHBOURS, _MOST_STATES = 7, 2400


def whole_loads(demand_kg: np.ndarray, payload_kg: float) -> tuple[np.ndarray, int]:
    """Loads of 1 or more and a payload, in whole units, such that whatever fitted still fits."""
    payload_kg = min(payload_kg, demand_kg.sum()) + 1e-7
    found = []
    lightest_kg = demand_kg[demand_kg > 0].min(initial=payload_kg)
    for unit_kg in (lightest_kg, lightest_kg / 2, lightest_kg / 3, payload_kg / 50):
        loads = np.floor(demand_kg / unit_kg * (1 + 1e-12)).astype(np.int64)
        room = min(int(payload_kg / unit_kg * (1 + 1e-9)), int(loads.sum())) + int((loads == 0).sum())
        loads = loads.clip(1)
        found.append((loads.sum() / room / (1 + room / 2000), -room, loads))
    _, less_room, loads = max(found, key=lambda one: one[:2])
    return loads, -less_room


class Walks:
    """A state is a visit, and the set of its neighbours that the walk remembers."""

    def __init__(self, work: Work, group: VehicleGroup) -> None:
        self.visits = visits = np.flatnonzero(group.may_serve)
        self.loads, self.room = whole_loads(work.demand_kg[visits], group.payload_kg)
        size = len(visits)
        service_min = work.service_min[visits]
        self._out_min = group.legs_min[-1, visits] + service_min
        self._back_min = group.legs_min[visits, -1] + group.reload_min
        self._legs_min = group.legs_min[np.ix_(visits, visits)] + service_min
        self._legs_min[(self.loads[:, None] + self.loads > self.room) | np.eye(size, dtype=bool)] = np.inf
        most_stops = int((np.sort(self.loads).cumsum() <= self.room).sum())
        neighbours = min(_MOST_NEIGHBOURS, size - 1, most_stops, int(np.log2(_MOST_STATES / size)))
        self._memories = 1 << neighbours
        self._link(neighbours)
        self.steps = self.room * (size * size + 4 * len(self._source))  # of one search

    def _link(self, count: int) -> None:
        """Lists the moves that carry a memory, by the state that they lead to. Any other leg forgets all."""
        size = len(self.visits)
        memories = np.arange(self._memories)
        each = np.arange(size)
        apart_min = np.minimum(self._legs_min, self._legs_min.T)
        apart_min[each, each] = -1
        around = np.argsort(apart_min, axis=1, kind="stable")[:, 1 : count + 1]
        bit = np.zeros((size, size), int)  # of the column in the row's memory
        bit[each[:, None], around] = 1 << np.arange(count)
        is_near = (bit > 0) | (bit.T > 0)
        for place in range(count):
            is_near |= bit.T[around[:, place]] > 0
        tail, head = np.nonzero(is_near & np.isfinite(self._legs_min))
        kept = np.repeat(bit[head, tail][:, None], len(memories), axis=1)
        for place in range(count):
            kept |= bit[head, around[tail, place]][:, None] * (memories >> place & 1)
        leg, memory = np.nonzero(bit[tail, head][:, None] & memories == 0)
        target = head[leg] * len(memories) + kept[leg, memory]
        order = np.argsort(target, kind="stable")
        self._source = (tail[leg] * len(memories) + memory)[order]
        self._move_min = self._legs_min[tail, head][leg[order]]
        self._first_move = np.searchsorted(target[order], np.arange(size * len(memories) + 1))
        self._far_min = np.where(is_near, np.inf, self._legs_min).T.copy()  # row = to

    def search(self, prices_min: np.ndarray) -> np.ndarray:
        """Load x last visit: the least that a walk's minutes, with one reload, exceed the prices of its stops."""
        size = len(self.visits)
        each = np.arange(len(self.visits))
        entered = np.flatnonzero(np.diff(self._first_move))
        least = np.full((self.room + 1, size, self._memories), np.inf)
        for load in range(self.room):
            arriving = np.full((size, self._memories), np.inf)
            if not load:
                arriving[:, 0] = self._out_min
            else:
                if len(entered):
                    moves = least[load].ravel()[self._source] + self._move_min
                    arriving.ravel()[entered] = np.minimum.reduceat(moves, self._first_move[entered])
                arriving[:, 0] = np.minimum(arriving[:, 0], (self._far_min + least[load].min(axis=1)).min(axis=1))
            fit = each[load + self.loads <= self.room]
            least[load + self.loads[fit], fit] = arriving[fit] - prices_min[fit, None]
        self._least = least
        self._best = least.min(axis=2)
        return self._best + self._back_min

    def traced(self, loads: np.ndarray, lasts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The walks behind these entries of the last search: walk x visit visits, and their minutes."""
        least = self._least.reshape(self.room + 1, -1)
        counts = np.zeros((len(lasts), len(self.visits)))
        minutes = self._back_min[lasts]
        walk = np.arange(len(lasts))
        state = lasts * self._memories + self._least[loads, lasts].argmin(axis=1)
        while True:
            visit = state // self._memories
            counts[walk, visit] += 1
            loads = loads - self.loads[visit]
            minutes[walk[loads == 0]] += self._out_min[visit[loads == 0]]
            walk, state, visit, loads = (own[loads > 0] for own in (walk, state, visit, loads))
            if not len(walk):
                return counts, minutes
            far = self._best[loads] + self._far_min[visit]
            before = far.argmin(axis=1)
            rows = np.arange(len(walk))
            far_min = np.where(state % self._memories == 0, far[rows, before], np.inf)
            source = before * self._memories + self._least[loads, before].argmin(axis=1)
            first, end = self._first_move[state, None], self._first_move[state + 1, None]
            if width := (end - first).max():
                moves = np.minimum(first + np.arange(width), end - 1)
                near = np.where(end > first, least[loads[:, None], self._source[moves]] + self._move_min[moves], np.inf)
                source = np.where(near.min(axis=1) < far_min, self._source[moves[rows, near.argmin(axis=1)]], source)
            state = source
            minutes[walk] += self._legs_min[state // self._memories, visit]
