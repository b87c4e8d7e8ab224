"""Times, distances and bearings as a crew says them."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core.model.plan import Plan
from ...core.support.text import tr


class Step(NamedTuple):
    """One line of directions: what to do, and how far to go after doing it."""

    arrow: str
    text: str
    from_m: float  # along the trip's path
    length_m: float
    road: str = ""


def dated(plan: Plan, minute: float, text: str) -> str:
    """A heading with the day and the time zone of the times under it."""
    return f"{plan.time_at(minute):%Y-%m-%d %Z} · {text}"


def stamp(plan: Plan) -> str:
    """Tells a sheet from an older one."""
    made = (plan.record.made_at or plan.start_time).astimezone(plan.start_time.tzinfo)
    message = tr("Plan version {version}, made {date}")
    return message.format(version=plan.record.version, date=f"{made:%Y-%m-%d %H:%M %Z}")


def distance(length_m: float) -> str:
    if length_m >= 995:
        return f"{length_m / 1000:.1f} km"
    return f"{round(length_m, -1) if length_m >= 100 else max(length_m, 1):.0f} m"


def kilograms(kg: float) -> str:
    return f"{round(kg, 3):g} kg"


def bearing_deg(step: np.ndarray) -> float:
    return math.degrees(math.atan2(step[0], step[1])) % 360


def turn_deg(from_deg: float, to_deg: float) -> float:
    """Above 0 to the right."""
    return (to_deg - from_deg + 180) % 360 - 180


def compass(degrees: float) -> str:
    points = (
        tr("north"), tr("north-east"), tr("east"), tr("south-east"),
        tr("south"), tr("south-west"), tr("west"), tr("north-west"),
    )  # fmt: skip
    return points[round(degrees / 45) % 8]


def bearing(degrees: float) -> str:
    return f"{round(degrees) % 360:03d}° ({compass(degrees)})"


def map_note(has_sites: bool = False) -> str:
    sites = tr("A hexagon is a launch site, and on a driver's map the thin lines from it are the drones' flights.")
    return f"{sites} " * has_sites + tr(
        "A diamond is the base, and a dotted line to a square is a walk. Bearings are from true north. Each distance "
        "is how far to go after its instruction."
    )
