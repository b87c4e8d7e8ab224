"""MAVLink missions: a QGroundControl plan, and the plain waypoint list."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.model.plan import Trip
from ...core.model.settings import Kind
from ...core.results.itinerary import Stay
from .commands import ABOVE_HOME, ABOVE_SEA, KEEP_OUT, WAYPOINT, Item

MOST_ITEMS = 500  # what PX4 holds on most flight controllers
_ARDUPILOT = 3
_QUADCOPTER = 2
_ROVER = 10


class AutopilotMission(NamedTuple):
    trip: Trip
    home: tuple[float, float, float]
    items: list[Item]
    fences: list[np.ndarray]  # latitude, longitude
    has_left: bool  # the vehicle was under way at the last re-plan
    stays: tuple[Stay, ...] = ()  # one for each item at which a carrier waits for its drones
    start: Stay | None = None  # of a sortie
    clock_notes: Sequence[str] = ()
    keeps_time: bool = False  # started early or late, it may break a rule


def as_plan(mission: AutopilotMission) -> bytes:
    speed_ms = max(1, round(mission.trip.speed_kmh / 3.6))  # Mission Planner reads only an integer here
    items = []
    for number, item in enumerate(mission.items, 1):
        entry: dict[str, Any] = {"type": "SimpleItem", "autoContinue": True, "doJumpId": number, **item._asdict()}
        if item.frame == ABOVE_HOME:
            entry.update(Altitude=item.params[6], AltitudeMode=1, AMSLAltAboveTerrain=None)
        items.append(entry)
    polygons = [{"version": 1, "inclusion": False, "polygon": fence.tolist()} for fence in mission.fences]
    plan = {
        "fileType": "Plan",
        "version": 1,
        "groundStation": "Rescue Planner",
        "mission": {
            "version": 2,
            "firmwareType": _ARDUPILOT,
            "vehicleType": _QUADCOPTER if mission.trip.kind is Kind.UAV else _ROVER,
            "cruiseSpeed": speed_ms,
            "hoverSpeed": speed_ms,
            "globalPlanAltitudeMode": 1,
            "plannedHomePosition": mission.home,
            "items": items,
        },
        "geoFence": {"version": 2, "circles": [], "polygons": polygons},
        "rallyPoints": {"version": 2, "points": []},
    }
    return json.dumps(plan, indent=1, allow_nan=False).encode()


def as_waypoints(mission: AutopilotMission) -> bytes:
    """Row 0 is home: ground stations take whatever stands there as that."""
    return _rows([Item(WAYPOINT, ABOVE_SEA, (0, 0, 0, 0, *mission.home)), *mission.items], first_row=0)


def as_fence_list(mission: AutopilotMission) -> bytes:
    """It has no row 0, which Mission Planner would drop as if it were home."""
    items = [Item(KEEP_OUT, ABOVE_SEA, (len(fence), 0, 0, 0, *point, 0)) for fence in mission.fences for point in fence]
    return _rows(items, first_row=1)


def _rows(items: Sequence[Item], first_row: int) -> bytes:
    rows = ["QGC WPL 110"]
    for index, item in enumerate(items, first_row):
        head = (index, int(index == 0), item.frame, item.command)
        rows.append("\t".join([*map(str, head), *(f"{value or 0:.8f}" for value in item.params), "1"]))
    return "\n".join([*rows, ""]).encode()
