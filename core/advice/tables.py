"""Advice as plain rows, and a fleet and bases as tables that a plan reads back as they are."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from ..intake.airframes import FLIGHT_UNITS
from ..intake.local_crs import LocalCrs
from ..intake.vehicle_names import NUMBERED, named, number_of
from ..model.request import Base, Vehicle
from ..model.settings import Kind
from ..results.schema import Columns
from ..results.tables import OutputTable, drawable
from ..support.shapes import POINTS
from .findings import Advice, Finding
from .recipes import recipe_of
from .sentences import sentence, subject

ADVICE: Columns = {
    "rank": int,
    "change": str,
    "helps": int,
    "title": str,
    "advice": str,
    "served": int,
    "unserved": int,
    "makespan": float,
    "response": float,
    "distance": float,
    "energy": float,
    "move_min": float,
    "recipe": str,
}
_FIGURES: Columns = {
    "speed_kmh": float,
    "range_km": float,
    "payload_kg": float,
    "max_trips": int,
    "reload_min": float,
    "wh_per_km": float,
    "carries": int,
}


def advice_table(advice: Advice, local_crs: LocalCrs) -> OutputTable:
    """What helps, the best first; then things as they are; then the rest."""

    def row(rank: int, finding: Finding) -> list[Any]:
        change = finding.change
        plan = finding.plan
        helps = finding.helps(advice.present)
        figures: list[Any] = [None] * 6
        if plan:
            measures = plan.makespan_min, plan.response_min, plan.distance_km, plan.energy_wh
            figures = [plan.served_count, len(plan.unserved), *(round(float(one), 2) for one in measures)]
        return [
            rank,
            change.topic.value,
            int(helps),
            subject(change, advice.present.request),
            sentence(finding, advice, local_crs),
            *figures,
            round(max(move.way_min for move in change.moves), 1) if helps and change.moves else None,
            recipe_of(change, advice.present.request.bases, local_crs) if helps else None,
        ]

    return OutputTable(ADVICE, [row(*pair) for pair in enumerate([*advice.helpful, advice.present, *advice.others], 1)])


def fleet_table(vehicles: Sequence[Vehicle], options: Mapping[str, Any]) -> OutputTable:
    """It gives the vehicles the names that they have. No figure is left to a parameter."""
    has_flight = any(vehicle.type.airframe for vehicle in vehicles) or options.get("UAV_ENDURANCE")
    flight: Columns = dict.fromkeys(FLIGHT_UNITS if has_flight else (), float)
    is_in_order = list(vehicles) == named([(one.type, one.base, "") for one in vehicles])
    numbers: Columns = {} if is_in_order else {NUMBERED: str}
    has_hours = any(one.type.from_min or one.type.until_min < math.inf for one in vehicles)
    hours: Columns = {"from_min": float, "until_min": float} if has_hours else {}
    rows = []
    for (spec, base), group in groupby(vehicles, lambda vehicle: (vehicle.type, vehicle.base)):
        own = list(group)
        figures = [None if (value := getattr(spec, name)) == math.inf else value for name in _FIGURES]
        if spec.airframe:
            figures += [getattr(spec.airframe, name) for name in flight]
        else:
            figures += [0.0 if name == "endurance_min" and spec.kind is Kind.UAV else None for name in flight]
        figures += [spec.from_min or None, None if spec.until_min == math.inf else spec.until_min] * has_hours
        figures += [" ".join(map(number_of, own))] * len(numbers)
        rows.append([spec.name, spec.kind.value, base.name, len(own), *figures])
    return OutputTable(
        {"name": str, "kind": str, "base": str, "count": int, **_FIGURES, **flight, **hours, **numbers}, rows
    )


def bases_table(bases: Sequence[Base], old: Sequence[Base], local_crs: LocalCrs, crs: str) -> OutputTable:
    points = drawable(list(local_crs.from_local(np.array([base.position for base in bases]), crs)[:, None]))
    pilots: Columns = {"pilots": int} if any(base.pilots is not None for base in bases) else {}
    rows = [[base.name, int(base not in old), *[base.pilots] * len(pilots)] for base in bases]
    return OutputTable({"name": str, "is_new": int, **pilots}, rows, POINTS, points)
