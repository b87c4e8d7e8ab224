"""Launch sites and parts of loads, from the rows of an operation. One from an earlier release lacks their fields."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsPointXY

from ...core.model.rides import SLACK_MIN
from .operation import SHAPE, Row

_SAME_SITE = 1e-6  # in the units of any CRS: the sorties of one stay start from the same vertex


def riders_of(trip: Row) -> list[str]:
    return [name.strip() for name in (trip.get("riders") or "").split(",") if name.strip()]


def start_of(trip: Row) -> QgsGeometry:
    return QgsGeometry.fromPointXY(QgsPointXY(trip[SHAPE].vertexAt(0)))


def stays_in(host: Row, routes: Sequence[Row], stops: Sequence[Row]) -> list[list[Row]]:
    """The sorties at each launch site of a trip, in order. `stops` are the trip's own."""
    found: list[list[Row]] = []
    own = (trip for trip in routes if trip.get("carrier") == host["vehicle"])
    for sortie in sorted(own, key=lambda trip: trip["depart_min"]):
        if not host["depart_min"] - SLACK_MIN <= sortie["depart_min"] <= host["return_min"] + SLACK_MIN:
            continue
        first = found[-1][0] if found else sortie
        has_served = any(first["depart_min"] < stop["leave_min"] <= sortie["depart_min"] + SLACK_MIN for stop in stops)
        if not found or has_served or start_of(first).distance(start_of(sortie)) > _SAME_SITE:
            found.append([])
        found[-1].append(sortie)
    return found


def part_numbers(stops: Sequence[Row], has_parts: bool) -> dict[tuple[str, int, int], tuple[int, int]]:
    """Which part of how many each stop is, by its vehicle, trip and place in that.

    Without `has_parts` the plan is of an earlier release, in which a field of that name is an incident's own.
    """
    found, counts = {}, Counter[str]()
    for stop in sorted(stops, key=lambda row: row["arrive_min"]):
        incident = stop["incident"]
        counts[incident] += 1
        parts = stop["parts"] if has_parts and stop["parts"] else 1
        found[stop["vehicle"], stop["trip"], stop["seq"]] = counts[incident], parts
    return found
