"""The search's moves, for rings."""

from __future__ import annotations

import math
from random import Random

import numpy as np

from .moves import cheap_crossing, entered_best
from .prices import Prices
from .rings import OUT, Rings

MEAN_REMOVED, LONGEST_STRING = 7, 10
SPLIT_CHANCE, LONGEST_SPLIT = 0.25, 30
STRANGER_CHANCE = 0.1  # of crossing with any ring, and not the nearest


def ruin(rings: Rings, centre: int, rng: Random) -> tuple[list[int], list[int]]:
    """Removes strings from the rings that pass near `centre`. Returns their visits, and the nodes beside the gaps."""
    ground, owner, before, after, random = rings.ground, rings.owner, rings.before, rings.after, rng.random
    size, strings = ground.size, int(random() * (4 * MEAN_REMOVED / (1 + LONGEST_STRING) - 1)) + 1
    removed: list[int] = []
    edges: list[int] = []
    ruined = [OUT]
    for visit in (centre, *ground.lookup.neighbours[centre]) if strings > 1 else (centre,):
        if owner[visit] in ruined:
            continue
        ruined.append(owner[visit])
        length = int(random() * LONGEST_STRING) + 1
        kept = 1 + int(random() ** 2 * LONGEST_SPLIT) if length > 1 and random() < SPLIT_CHANCE else 0
        node = before[visit]
        for _ in range(int(random() * (length + kept))):
            if node >= size:
                break
            node = before[node]
        if kept:
            head = 1 + int(random() * (length - 1))
            edges.append(node)
            node = rings.cut(node, head, removed)
            edges.append(node)
            for _ in range(kept - 1):
                node = after[node]
            length -= head
        edges += node, rings.cut(node, length, removed)
        if len(ruined) > strings:
            break
    return removed, [node for node in edges if owner[node] != OUT]


def cross(rings: Rings, centre: int, prices: Prices, rng: Random, most: float) -> int:
    """Cuts the centre's ring and a nearby one, and joins the halves crosswise in one of the cheapest ways.

    Returns a visit beside a new joint, or -1 when nothing could be done for an added cost of `most`.
    """
    ground, owner = rings.ground, rings.owner
    one, other = owner[centre], rng.randrange(len(ground.bases))
    if rng.random() > STRANGER_CHANCE:
        other = next((owner[visit] for visit in ground.lookup.neighbours[centre] if owner[visit] != one), other)
    if one == other:
        return -1
    bases, matrix = (ground.bases[one], ground.bases[other]), ground.matrix
    first = [bases[0], *rings.visits(one), bases[0]]
    second = [bases[1], *rings.visits(other)[:: 1 if rng.random() < 0.5 else -1], bases[1]]
    unchanged = [(0, 0), (-1, -1)]
    if ground.lookup.home[one] != ground.lookup.home[other]:
        # Tails that are crossed once end at the wrong base, so they are crossed twice.
        cut, other_cut = cheap_crossing(matrix, [np.array(first), np.array(second)], rng)
        first, second = first[: cut + 1] + second[other_cut + 1 :], second[: other_cut + 1] + first[cut + 1 :]
        unchanged = [(cut, other_cut)]
    path, split = np.array(first + second), len(first)
    along_m = np.zeros(len(path))
    matrix[path[:-1], path[1:]].cumsum(out=along_m[1:])
    service_min = ground.service_array[path]
    served_min, between_m = service_min.cumsum(), matrix.take(path[:split], 0).take(path[split:], 1)
    costs = []
    for vehicle, own, taken, joints_m in (
        (one, slice(split), slice(split, None), between_m),
        (other, slice(split, None), slice(split), between_m.T),
    ):
        left_min = along_m * ground.pace[vehicle] + served_min
        heads_min, reached_min = left_min[own], (left_min - service_min)[taken]
        minutes = joints_m[:-1, 1:] * ground.pace[vehicle]
        minutes += (heads_min[:-1] - heads_min[0])[:, None]
        minutes += reached_min[-1] - reached_min[1:]
        # Both costs hold the price of all minutes up to the target, which cancels.
        costs.append(
            minutes * prices.per_minute[vehicle] + prices.per_minute_over * np.maximum(minutes, prices.target_min)
        )
        now_min = rings.minutes[vehicle]
        most += now_min * prices.per_minute[vehicle] + prices.per_minute_over * max(now_min, prices.target_min)
    cost = costs[0] + costs[1].T
    for cuts in unchanged:
        cost[cuts] = math.inf
    for _ in range(1 + int(rng.random() ** 2 * 8)):
        cut, other_cut = divmod(int(cost.argmin()), cost.shape[1])
        if cost[cut, other_cut] > most:
            return -1
        cost[cut, other_cut] = math.inf
    rings.lay(one, first[1 : cut + 1] + second[other_cut + 1 : -1])
    rings.lay(other, second[1 : other_cut + 1] + first[cut + 1 : -1])
    return next((node for node in first[cut : cut + 2] if node < ground.size), centre)


def swap(rings: Rings, centre: int, rng: Random) -> None:
    """Two vehicles exchange their rings. If both are the same one, it only enters its ring at the best place."""
    ground, vehicles = rings.ground, (rings.owner[centre], rng.randrange(len(rings.minutes)))
    for vehicle, visits in zip(vehicles[::-1], [rings.visits(vehicle) for vehicle in vehicles]):
        rings.lay(vehicle, visits and entered_best(ground.metres, ground.bases[vehicle], visits))
