"""Where to park: the cost of a halt at every site at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .runs import Sortie
from .tables import FAR, Kind
from .trips import TripMaker

KEPT_NUMBERS = 3_000_000


class Profile(NamedTuple):
    """A sortie from each site."""

    minutes: np.ndarray
    outlay: np.ndarray  # about FAR where it does not fit
    out_min: np.ndarray  # to its first visit
    weight: float
    weighted_min: float  # from its first visit on
    due_min: float  # when it must reach the first visit for none to be late


class Gap(NamedTuple):
    """The part of a carrier's trip that a halt is to fill."""

    kind: Kind
    tail: int
    head: int
    room_m: float
    leave_min: float  # from `tail`
    free_min: float  # how long it may take before a vehicle is back after the target
    weight_after: float
    loading_min: dict[int, float]  # for drones that flew at an earlier halt, from when the carrier leaves `tail`


class Parking:
    def __init__(self, maker: TripMaker) -> None:
        self.maker, self.tables, self.prices = maker, maker.tables, maker.prices
        self._profiles: dict[tuple, Profile | None] = {}
        self._drives: dict[tuple, tuple[np.ndarray, np.ndarray, np.ndarray]] = {}
        self._kept = KEPT_NUMBERS // (self.tables.site_count + 50)

    def best_site(self, gap: Gap, sorties: tuple[Sortie, ...]) -> tuple[int, float, float] | None:
        """The site, the cost of the whole gap with the halt there, and its minutes."""
        prices, kinds = self.prices, self.tables.kinds
        profiles = []
        for drone, visits in sorties:
            profile = self.profile(kinds[drone], visits)
            if profile is None:
                return None
            profiles.append(profile)
        drive_m, drive_min, cost = self._drive(gap)
        landed_min: dict[int, np.ndarray] = {}
        for (drone, visits), profile in zip(sorties, profiles):
            cost = cost + profile.outlay
            launch_min = landed_min[drone] + kinds[drone].reload_min if drone in landed_min else None
            if launch_min is None and drone in gap.loading_min:
                launch_min = np.maximum(gap.loading_min[drone] - gap.kind.minutes.to_sites[gap.tail], 0.0)
            landed_min[drone] = profile.minutes if launch_min is None else launch_min + profile.minutes
            if prices.per_arrival_min or profile.due_min < FAR / 2:
                first_min = gap.kind.minutes.to_sites[gap.tail] + profile.out_min
                first_min += gap.leave_min if launch_min is None else gap.leave_min + launch_min
                if prices.per_arrival_min:
                    cost += prices.per_arrival_min * profile.weight * first_min
                if profile.due_min < FAR / 2:
                    per_min = prices.per_late_min * profile.weight / len(visits)
                    cost += per_min * np.maximum(first_min - profile.due_min, 0.0)
        stay_min, *others_min = landed_min.values()
        for other_min in others_min:
            stay_min = np.maximum(stay_min, other_min)
        minutes = drive_min + stay_min
        cost += (prices.per_min + prices.per_arrival_min * gap.weight_after) * minutes
        if prices.per_min_over:
            cost += prices.per_min_over * np.maximum(minutes - gap.free_min, 0.0)
        cost[drive_m > gap.room_m] = FAR
        site = int(cost.argmin())
        return (site, float(cost[site]), float(minutes[site])) if cost[site] < FAR / 2 else None

    def profile(self, kind: Kind, visits: tuple[int, ...]) -> Profile | None:
        """None if it fits from no site."""
        key = kind, visits
        if key not in self._profiles:
            if len(self._profiles) > self._kept:
                self._profiles.clear()
            self._profiles[key] = self._profile(kind, visits)
        return self._profiles[key]

    def _profile(self, kind: Kind, visits: tuple[int, ...]) -> Profile | None:
        tables, prices, battery, first, last = self.tables, self.prices, kind.battery, visits[0], visits[-1]
        inner_m = minute = clock_min = load_kg = carried_kg_min = weight = weighted_min = 0.0
        due_min, previous = FAR, -1
        for visit in visits:
            if previous >= 0:
                inner_m += kind.metres.rows[previous][visit]
                minute += kind.minutes.rows[previous][visit]
                clock_min += kind.aloft.rows[previous][visit]
            weight += tables.weight[visit]
            weighted_min += tables.weight[visit] * minute
            due_min = min(due_min, tables.deadline_min[visit] - minute)
            minute += tables.service_min[visit]
            clock_min += kind.hover_min[visit]
            load_kg += tables.demand_kg[visit]
            carried_kg_min += tables.demand_kg[visit] * clock_min
            previous = visit
        if inner_m > kind.usual.range_m or load_kg > kind.usual.payload_kg or not tables.site_count:
            return None
        metres = kind.metres.from_sites[first] + kind.metres.to_sites[last] + inner_m
        is_unfit = metres > kind.usual.range_m
        out_min = kind.minutes.from_sites[first]
        minutes = out_min + kind.minutes.to_sites[last] + minute
        outlay = prices.per_min * minutes
        if battery:
            up_min = kind.aloft.from_sites[first]
            charge = battery.used(up_min + kind.aloft.to_sites[last] + clock_min, load_kg * up_min + carried_kg_min)
            is_unfit |= charge > kind.usual.charge
            outlay += prices.per_wh * battery.wh * charge
        if per_m := prices.per_m + (0.0 if battery else prices.per_wh * kind.wh_per_m):
            outlay += per_m * metres
        if prices.per_arrival_min:
            outlay += prices.per_arrival_min * weighted_min
        outlay[is_unfit] = FAR
        return Profile(minutes, outlay, out_min, weight, weighted_min, due_min)

    def _drive(self, gap: Gap) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        kind, tail, head = key = gap[:3]
        if key not in self._drives:
            if len(self._drives) > self._kept / 4:
                self._drives.clear()
            metres = kind.metres.to_sites[tail] + kind.metres.from_sites[head]
            minutes = kind.minutes.to_sites[tail] + kind.minutes.from_sites[head]
            self._drives[key] = metres, minutes, (self.prices.per_m + self.prices.per_wh * kind.wh_per_m) * metres
        return self._drives[key]
