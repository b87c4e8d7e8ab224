"""Which sorties belong to which trip of a carrier, and where it parks for them. All is read from the trips."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .plan import XY, Status, Trip

SLACK_MIN = 2e-3  # saved times are rounded
SAME_SITE_M = 1.0


class Launch(NamedTuple):
    """One stay of a carrier at a launch site, from the first take-off to the last landing."""

    position: XY
    from_min: float
    to_min: float
    sorties: tuple[Trip, ...]


def _starts_from(sortie: Trip, host: Trip) -> bool:
    is_during = host.depart_min - SLACK_MIN <= sortie.depart_min <= host.return_min + SLACK_MIN
    return sortie.carrier == host.vehicle and is_during


def sorties_of(host: Trip, trips: Iterable[Trip]) -> list[Trip]:
    return sorted((trip for trip in trips if _starts_from(trip, host)), key=lambda trip: trip.depart_min)


def host_of(sortie: Trip, trips: Iterable[Trip]) -> Trip | None:
    return next((trip for trip in trips if _starts_from(sortie, trip)), None)


def launches_of(host: Trip, trips: Iterable[Trip]) -> list[Launch]:
    found: list[Launch] = []
    for sortie in sorties_of(host, trips):
        position, sorties = (float(sortie.track[0, 0]), float(sortie.track[0, 1])), (sortie,)
        if found and _has_stayed(host, found[-1], sortie, position):
            last = found.pop()
            found.append(last._replace(to_min=max(last.to_min, sortie.return_min), sorties=last.sorties + sorties))
        else:
            found.append(Launch(position, sortie.depart_min, sortie.return_min, sorties))
    return found


def _has_stayed(host: Trip, launch: Launch, sortie: Trip, position: XY) -> bool:
    driven_m = host.along_at(sortie.depart_min) - host.along_at(launch.from_min)
    has_served = any(launch.from_min < stop.leave_min <= sortie.depart_min + SLACK_MIN for stop in host.stops)
    return max(driven_m, math.dist(position, launch.position)) < SAME_SITE_M and not has_served


def launch_sites(trips: Iterable[Trip]) -> list[XY]:
    return sorted({(float(trip.track[0, 0]), float(trip.track[0, 1])) for trip in trips if trip.carrier})


def out_with_carriers(trips: Sequence[Trip]) -> dict[str, Trip]:
    """The drones on board a lost or stranded carrier, each with that carrier's last trip."""
    out = {}
    for host in (trip for trip in trips if trip.status is not Status.OK):
        sorties = sorties_of(host, trips)
        away = {one.vehicle for one in sorties if one.return_min > host.return_min + SLACK_MIN}
        away |= {one.vehicle for one in sorties if one.status is not Status.OK}
        out.update(dict.fromkeys((name for name in host.riders if name not in away), host))
    return out
