"""One smooth cost that stands in for the rank while the search runs."""

from __future__ import annotations

from typing import NamedTuple

from ...model.settings import Objective
from .tables import Tables

LATE = 50.0  # a weighted minute late, in minutes of the objective
BUSY = 0.1  # a minute of any vehicle's time, in minutes past the target
TIE = 1e-3


class Prices(NamedTuple):
    per_min: float = 0.0
    per_m: float = 0.0
    per_wh: float = 0.0
    per_min_over: float = 0.0  # for each vehicle that is back after the target
    per_arrival_min: float = 0.0  # weighted
    per_late_min: float = LATE
    per_long_walk: float = 2 * TIE
    per_move: float = TIE  # a visit that leaves the vehicle that had it


def prices_of(tables: Tables) -> Prices:
    if tables.objective == Objective.MAKESPAN:
        return Prices(per_min=BUSY, per_min_over=1.0, per_long_walk=0.1, per_move=0.05)
    if tables.objective == Objective.DISTANCE:
        return Prices(per_min=TIE / 100, per_m=1e-3)
    if tables.objective == Objective.RESPONSE:
        return Prices(per_min=10 * TIE, per_arrival_min=tables.size / sum(tables.weight))
    wh_per_km = max(kind.battery.wh / 15 if kind.battery else kind.wh_per_m * 1000 for kind in tables.kinds)
    return Prices(per_m=TIE / 1e4, per_wh=1 / (wh_per_km or 1.0))


# Once the last vehicle is back as early as it can be, the others need not hurry.
TIDYING = Prices(per_m=1e-3, per_min_over=200.0, per_late_min=200 * LATE, per_long_walk=20.0, per_move=5.0)
