"""Words and colours that the dialog, the map and the files share. Nothing here needs numpy."""

from __future__ import annotations

import colorsys
import re
from collections.abc import Iterable, Mapping
from itertools import count
from typing import TYPE_CHECKING

from ..model.parameters import declared, label_of
from ..model.settings import Method, Objective
from ..support.text import tr

if TYPE_CHECKING:
    from ..model.plan import Plan

REASON_COLOURS = {
    "no_access": "#d7191c",
    "out_of_range": "#7b3294",
    "too_heavy": "#8c2d04",
    "no_vehicle": "#0571b0",
    "fleet_full": "#c51b7d",
    "bad_input": "#404040",
    "out_of_time": "#b35f00",
}
_VEHICLE_COLOURS = (
    "#1f5fbf", "#e8710a", "#1a8f3c", "#8e44ad", "#00909e", "#c2185b",
    "#7a5230", "#8a8f00", "#243665", "#e05fa8", "#4aa3f0", "#5c6670",
)  # fmt: skip


def vehicle_colours(vehicles: Iterable[str], known: Mapping[str, str] | None = None) -> dict[str, str]:
    """Those that have a colour keep it. The others take the first ones that are free."""
    kept = {name: own for name, own in (known or {}).items() if re.fullmatch("#[0-9a-fA-F]{6}", own)}
    free = (colour for colour in map(_colour, count()) if colour not in kept.values())
    return {name: kept.get(name) or next(free) for name in dict.fromkeys(vehicles)}


def colours_of(plan: Plan) -> dict[str, str]:
    """The same in every view of a plan, and in the plans that follow it."""
    return vehicle_colours(plan.by_vehicle(), {trip.vehicle: trip.colour for trip in plan.trips if trip.colour})


def _colour(place: int) -> str:
    if place < len(_VEHICLE_COLOURS):
        return _VEHICLE_COLOURS[place]
    channels = colorsys.hls_to_rgb(place * 0.381966 % 1, 0.3 + place % 3 * 0.08, 0.7)  # the golden angle
    return "#" + "".join(f"{round(255 * channel):02x}" for channel in channels)


def reason_label(reason: str) -> str:
    return {
        "no_access": tr("No access"),
        "out_of_range": tr("Out of range"),
        "too_heavy": tr("Too heavy"),
        "no_vehicle": tr("No vehicle of its kind"),
        "fleet_full": tr("Fleet full"),
        "bad_input": tr("Bad input"),
        "out_of_time": tr("Out of time"),
    }[reason]


def input_label(parameter: str) -> str:
    return label_of(parameter) or parameter


def objective_label(objective: Objective) -> str:
    return declared("OBJECTIVE").choices[objective]


def method_name(method: Method) -> str:
    return declared("METHOD").choices[method]
