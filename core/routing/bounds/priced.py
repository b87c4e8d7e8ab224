"""A bound from prices: if no trip earns more than some rate a minute, the fleet needs time to earn every price.

That holds for any prices. The best are the duals of a linear program over whole trips, and are approached by turns: the
prices are fitted to the trips known so far, and a search finds the trips that earn most at those prices.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix, vstack

from .walks import Walks
from .work import ROUNDING, VehicleGroup, Work

_MOST_STEPS_A_SEARCH = 100_000_000
_ROUNDS = 100
_FITS_A_ROUND = 10
_NEW_TRIPS = 150
_KEPT_TRIPS_A_VISIT = 8
_TINY_MIN = 1e-9


class _Market:
    """One group, and the trips that are known for it."""

    def __init__(self, work: Work, group: VehicleGroup, walks: Walks) -> None:
        self.walks = walks
        self._size = len(work.demand_kg)
        self._shortest_min = walks.search(np.zeros(len(walks.visits))).clip(_TINY_MIN)
        self._earning = csr_matrix((0, self._size))  # trip x visit: visits a minute
        self._add(walks.loads, np.arange(len(walks.visits)))
        self.fair_min = np.full(self._size, np.inf)  # a first guess at the prices
        round_min = group.legs_min[-1, walks.visits] + group.legs_min[walks.visits, -1] + group.reload_min
        self.fair_min[walks.visits] = work.service_min[walks.visits] + round_min * walks.loads / walks.room

    def _add(self, loads: np.ndarray, lasts: np.ndarray) -> None:
        counts, minutes = self.walks.traced(loads, lasts)
        trip, place = np.nonzero(counts)
        entries = counts[trip, place] / minutes.clip(_TINY_MIN)[trip], (trip, self.walks.visits[place])
        self._earning = vstack([self._earning, csr_matrix(entries, (len(lasts), self._size))], "csr")
        self._by_visit = self._earning.T

    def proven_rate(self, prices: np.ndarray) -> float:
        """No trip earns more a minute. The trips that earn most become known."""
        rates = self._earning @ prices
        known = 0.99 * float(rates.max())
        self._earning = self._earning[np.argsort(-rates, kind="stable")[: _KEPT_TRIPS_A_VISIT * self._size]]
        excess_min = self.walks.search(prices[self.walks.visits] / known)
        gains = np.maximum(-excess_min, 0) / self._shortest_min
        lasts = np.argsort(-gains.max(axis=0), kind="stable")[:_NEW_TRIPS]
        lasts = lasts[gains.max(axis=0)[lasts] > 0]
        self._add(gains.argmax(axis=0)[lasts], lasts)
        return known * (1 + float(gains.max()))

    def smooth_rate(self, prices: np.ndarray, sharpness: float) -> tuple[float, np.ndarray]:
        """A norm that stands for the highest rate of the known trips, and its slope by each price."""
        rates = self._earning @ prices
        top = rates.max()
        powers = np.exp((sharpness * np.log(rates / top)).clip(-50))
        rate = top * powers.sum() ** (1 / sharpness)
        return rate, self._by_visit @ (powers / rates) * (rate / powers.sum())


def priced_bounds(work: Work, known_min: float) -> Iterator[tuple[float, int]]:
    """Bounds on the makespan, each with the steps that it took. `known_min` is a bound that is known already."""
    searches = []
    for group in work.groups:
        searches.append(Walks(work, group))
        yield 0.0, searches[-1].steps // searches[-1].room
    steps = sum(walks.steps for walks in searches)
    if steps > _MOST_STEPS_A_SEARCH:
        return
    markets = [_Market(work, group, walks) for group, walks in zip(work.groups, searches)]
    yield 0.0, steps
    vehicles = np.array([group.vehicles for group in work.groups])
    spare_min = np.array([group.spare_min(known_min) for group in work.groups])

    def loss(logs: np.ndarray, sharpness: float) -> tuple[float, np.ndarray]:
        prices = np.exp(logs)
        rates, slopes = map(np.array, zip(*(market.smooth_rate(prices, sharpness) for market in markets)))
        bound_min = (prices.sum() - rates @ spare_min) / (rates @ vehicles)
        slope = prices * (1 - (spare_min + bound_min * vehicles) @ slopes) / (rates @ vehicles)
        return -bound_min, -slope

    logs = np.log(np.min([market.fair_min for market in markets], axis=0).clip(1e-3))
    for turn in range(_ROUNDS):
        prices = np.exp(logs)
        rates = np.array([market.proven_rate(prices) for market in markets])
        bound_min = float((prices.sum() - rates @ spare_min) / (rates @ vehicles))
        yield bound_min * (1 - ROUNDING), steps
        # Prices move less and less, or they would run to wherever no trip is known yet.
        leeway = max(0.05 * 0.95**turn, 0.01)
        sharpness = min(100 * 1.1**turn, 400)
        if max(bound_min, 0) < known_min:  # they are still far off
            leeway = max(leeway, (1 - max(bound_min, 0) / known_min) / 2)
        limits = np.c_[logs - leeway, logs + leeway]
        options = {"maxfun": _FITS_A_ROUND}
        logs = minimize(loss, logs, (sharpness,), "L-BFGS-B", True, bounds=limits, options=options).x
