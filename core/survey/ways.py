"""The ways between some places, and what each costs a vehicle."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..paths.network import Network, Spots
from ..paths.space import Space
from ..support.arrays import norm
from ..support.progress import Progress
from ..vehicles.flight import Samples
from ..vehicles.movers import Mover, Pose

_SAMPLES_AT_ONCE = 1e6
_MOST_SAMPLES = 6e6  # of the ground between stops; further flights are estimated until a plan uses them
_SAMPLES_A_DETOUR = 150  # finding a path round obstacles takes as long as this many
_MOST_NEIGHBOURS = 200


class LegCosts(NamedTuple):
    metres: np.ndarray
    minutes: np.ndarray | None = None  # None for a vehicle that keeps one speed
    aloft_min: np.ndarray | None = None  # what a battery is charged for


class Matrices(NamedTuple):
    costs: LegCosts
    floors: LegCosts | None = None  # lower bounds, where some of the costs are not exact
    is_estimated: np.ndarray | None = None  # the flights that may cost more than it says


class WayFinder:
    """The first `hubs` places are where vehicles start. `poses` says how those under way stand beside theirs.

    `sorties` is how many of the last hubs are launch sites, and how far from one a drone can get.
    """

    def __init__(
        self,
        space: Space,
        places: Spots,
        hubs: int,
        poses: Mapping[int, Pose],
        progress: Progress,
        sorties: tuple[int, float] = (0, 0.0),
    ) -> None:
        self._sorties = sorties
        self._space = space
        self._places = places
        self._hubs = hubs
        self._poses = poses
        self._progress = progress
        self._networks: dict[float | None, Network] = {}
        self._detours: dict[tuple[int, int], np.ndarray] = {}  # as priced: two may be as short, and not as quick
        self._step_m = np.zeros(len(places.xy))
        self._run_share = np.ones(len(places.xy))
        for hub, pose in poses.items():
            self._step_m[hub] = norm(places.xy[hub] - pose.position)
            self._run_share[hub] = pose.run_share

    def with_hubs(self, movers: Sequence[Mover]) -> dict[Mover, tuple[LegCosts, LegCosts]]:
        """From each hub to each place, and back."""
        hubs = np.arange(self._hubs)
        found = {}
        by_network = {}
        for mover in movers:
            network = self._network(mover)
            if network not in by_network:
                out = network.costs_from(hubs, self._progress)
                back = network.costs_from(hubs, self._progress, towards=True) if self._space.is_directed else out
                by_network[network] = self._with_steps(mover, out), self._with_steps(mover, back)
            found[mover] = by_network[network]
        if flying := [mover for mover in movers if mover.flyer]:
            metres = found[flying[0]][0].metres
            first, second = np.nonzero(np.isfinite(metres))
            for mover, both in self._flights(flying, first, second, metres[first, second]).items():
                filled = np.full((2, 2, *metres.shape), np.inf)
                filled[:, :, first, second] = both
                found[mover] = LegCosts(metres, *filled[0]), LegCosts(metres, *filled[1])
        return found

    def between(self, movers: Sequence[Mover], progress: Progress) -> dict[Mover, Matrices]:
        found = {}
        by_network = {}
        for mover in movers:
            network = self._network(mover)
            if network not in by_network:
                costs, floors = network.costs_between(self._hubs, progress)
                self._keep_to_sorties(costs.metres)
                by_network[network] = Matrices(
                    self._with_steps(mover, costs), floors and self._with_steps(mover, floors)
                )
            found[mover] = by_network[network]
        if flying := [mover for mover in movers if mover.flyer]:
            plain = found[flying[0]]
            is_estimated = np.isfinite(plain.costs.metres)
            if flying[0].ground is None:
                is_estimated &= ~self._network(flying[0]).is_straight | (self._step_m[:, None] + self._step_m > 0)
            np.fill_diagonal(is_estimated, False)
            first, second = self._pairs_to_price(plain.costs.metres, is_estimated, flying[0])
            is_estimated[first, second] = is_estimated[second, first] = False
            for mover, both in self._flights(flying, first, second, plain.costs.metres[first, second]).items():
                found[mover] = self._flight_matrices(mover, plain, is_estimated, (first, second), both)
        return found

    def leg(self, mover: Mover, start: int, end: int, at_most: float = np.inf) -> np.ndarray:
        """The track from minute 0. `at_most` is in minutes where road speeds count, and else in metres."""
        if mover.flyer:
            path = self._path(mover, min(start, end), max(start, end), at_most)[:: 1 if start <= end else -1]
            limits_kmh = np.empty(0)
        else:
            # A vehicle leaves its pose only once, so a search of the whole ground from there would not pay.
            hub = next((place for place in (start, end) if place < self._hubs and place not in self._poses), None)
            path, limits_kmh = self._network(mover).way(start, end, at_most, hub)
            if start in self._poses:
                path = np.vstack([self._poses[start].position, path])
                limits_kmh = np.r_[limits_kmh[0], limits_kmh]
        heights_m = self._heights_m(mover)
        pose = self._poses.get(start, Pose(tuple(path[0]), heights_m[start]))
        return mover.leg(path, limits_kmh, pose, heights_m[end])

    def flight(self, mover: Mover, start: int, end: int) -> tuple[float, float]:
        """The exact minutes and charged minutes of a flight between two stops."""
        samples = Samples([self._path(mover, min(start, end), max(start, end))], mover.ground)
        assert mover.flyer  # nosec B101
        heights_m = self._heights_m(mover)
        minutes, aloft_min = mover.flyer.costs_min(samples, heights_m[[start]], heights_m[[end]], start > end)
        return float(minutes[0]), float(aloft_min[0])

    def _keep_to_sorties(self, metres: np.ndarray) -> None:
        """Flights that no sortie can make are struck out, since to price them all would take long."""
        count, farthest_m = self._sorties
        if count:
            sites = slice(self._hubs - count, self._hubs)
            metres[sites, : self._hubs] = np.inf
            metres[sites] = np.where(metres[sites] <= farthest_m, metres[sites], np.inf)
            metres[:, sites] = metres[sites].T.copy()
            np.fill_diagonal(metres, 0)

    def _network(self, mover: Mover) -> Network:
        key = mover.speed_kmh if mover.heeds_road_speeds else None
        if key not in self._networks:
            self._networks[key] = self._space.network(self._places, self._progress, mover.pace if key else None)
        return self._networks[key]

    def _with_steps(self, mover: Mover, costs: tuple) -> LegCosts:
        """A vehicle under way first makes the small step to its place in the network."""
        metres, minutes = costs
        if not self._step_m.any():
            return LegCosts(metres, minutes)
        steps_m = self._step_m[: len(metres), None] + self._step_m
        np.fill_diagonal(steps_m, 0)
        return LegCosts(metres + steps_m, None if minutes is None else minutes + steps_m / mover.top_metres_per_min)

    def _heights_m(self, mover: Mover) -> np.ndarray:
        heights_m = np.full(len(self._step_m), mover.airframe.drop_m if mover.airframe else 0.0)
        heights_m[: self._hubs] = [self._poses[hub].height_m if hub in self._poses else 0 for hub in range(self._hubs)]
        return heights_m

    def _path(self, mover: Mover, first: int, second: int, at_most_m: float = np.inf) -> np.ndarray:
        """In the air, where the way back is the way there. A hub comes first."""
        network = self._network(mover)
        if network.is_straight[first, second]:
            path = self._places.xy[[first, second]]
        else:
            if (first, second) not in self._detours:
                hub = first if first < self._hubs else None
                self._detours[first, second] = network.way(first, second, at_most_m, hub)[0]
            path = self._detours[first, second]
        lead, tail = ([self._poses[place].position] if place in self._poses else [] for place in (first, second))
        return np.vstack([*lead, path, *tail]) if lead or tail else path

    def _pairs_to_price(self, metres: np.ndarray, wanted: np.ndarray, mover: Mover) -> tuple[np.ndarray, np.ndarray]:
        """All those with a hub, and then each stop's nearest neighbours for as long as the work is bearable."""
        count = min(_MOST_NEIGHBOURS, len(metres))
        near = np.argpartition(metres, count - 1, axis=1)[:, :count]
        near = np.take_along_axis(near, np.argsort(np.take_along_axis(metres, near, 1), axis=1), 1)
        pairs = np.sort(np.c_[np.tile(np.arange(len(metres)), count), near.T.ravel()], axis=1)
        pairs = pairs[np.sort(np.unique(pairs @ [len(metres), 1], return_index=True)[1])]
        first, second = pairs[wanted[tuple(pairs.T)] & (pairs[:, 0] >= self._hubs)].T
        work = _SAMPLES_A_DETOUR * ~self._network(mover).is_straight[first, second] + 20.0
        work += metres[first, second] / mover.ground.step_m if mover.ground else 0
        afforded = np.cumsum(work) <= _MOST_SAMPLES
        hub, place = np.nonzero(np.triu(wanted[: self._hubs]))
        return np.r_[hub, first[afforded]], np.r_[place, second[afforded]]

    def _flights(
        self, movers: Sequence[Mover], first: np.ndarray, second: np.ndarray, metres: np.ndarray
    ) -> dict[Mover, np.ndarray]:
        """For each mover: there and back, minutes and charged minutes, for each pair."""
        network = self._network(movers[0])
        ground = movers[0].ground
        bent = ~network.is_straight[first, second] & (first >= self._hubs)
        for start in np.unique(first[bent]).tolist():
            self._progress.check()
            ends = second[bent & (first == start)].tolist()
            self._detours.update(zip(((start, end) for end in ends), network.paths_from(start, ends)))
        found = {mover: np.empty((2, 2, len(first))) for mover in movers}
        for batch in _batches(metres / ground.step_m if ground else np.zeros(len(metres))):
            self._progress.check()
            ends = first[batch], second[batch]
            samples = Samples([self._path(movers[0], *pair) for pair in np.c_[ends].tolist()], ground)
            for mover in movers:
                assert mover.flyer  # nosec B101
                heights_m = self._heights_m(mover)
                for way, (start, end) in enumerate((ends, ends[::-1])):
                    found[mover][way][:, batch] = mover.flyer.costs_min(
                        samples, heights_m[start], heights_m[end], bool(way), self._run_share[start]
                    )
        return found

    def _flight_matrices(
        self, mover: Mover, plain: Matrices, is_estimated: np.ndarray, pairs: tuple, priced: np.ndarray
    ) -> Matrices:
        """No way is quicker than the straight one over flat ground. An estimate adds what the priced ones did."""
        assert mover.flyer  # nosec B101
        xy = self._places.xy
        heights_m = self._heights_m(mover)
        metres = plain.costs.metres
        floors, costs = np.empty((2, 2, *metres.shape))
        for rows in np.array_split(np.arange(len(xy)), len(xy) // 200 + 1):
            self._progress.check()
            steps = xy - xy[rows, None]
            straight_s = mover.flyer.level_seconds(steps)
            ends = (heights_m[rows, None], heights_m)
            own_m = np.minimum(metres[rows], 1e9)
            shares = self._run_share[rows, None]
            # Without a detour or a hill the floor is exact; with one, the speeding up may be quicker.
            floors[:, rows] = mover.flyer.whole_min(norm(steps), straight_s, 0.0, *ends, shares * ~is_estimated[rows])
            run_s = straight_s * own_m / np.maximum(norm(steps), 1e-9)
            costs[:, rows] = mover.flyer.whole_min(own_m, run_s, 0.0, *ends, shares)
        if is_estimated.any() and len(pairs[0]):
            added_min = np.nan_to_num(
                priced.mean(axis=0) - (costs[:, pairs[0], pairs[1]] + costs[:, pairs[1], pairs[0]]) / 2, posinf=0
            )
            added = 1.5 * added_min.sum(axis=1).clip(0) / max(metres[pairs].sum(), 1)
            costs += added[:, None, None] * np.where(is_estimated, metres, 0)
        costs[:, pairs[0], pairs[1]], costs[:, pairs[1], pairs[0]] = priced
        costs[:, ~np.isfinite(metres)] = np.inf
        if not is_estimated.any() and plain.floors is None:
            return Matrices(LegCosts(metres, *costs))
        floors[:, ~is_estimated] = costs[:, ~is_estimated]
        return Matrices(LegCosts(metres, *costs), LegCosts((plain.floors or plain.costs).metres, *floors), is_estimated)


def _batches(samples: np.ndarray) -> Iterator[np.ndarray]:
    """Legs of like length go together, since each batch is padded to its longest."""
    order = np.argsort(-samples)
    while len(order):
        count = max(1, int(_SAMPLES_AT_ONCE / (samples[order[0]] + 50)))
        yield order[:count]
        order = order[count:]
