"""MAVLink missions: a QGroundControl plan, and the plain waypoint list."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.intake.local_crs import LocalCrs
from ...core.model.plan import Trip
from ...core.model.settings import Kind
from ..course import Course

MOST_ITEMS = 500  # what PX4 holds on most flight controllers
WAYPOINT, LAND, TAKE_OFF, CHANGE_SPEED, KEEP_OUT = 16, 21, 22, 178, 5002
ABOVE_SEA, NO_POSITION, ABOVE_HOME = 0, 2, 3
_ARDUPILOT, _QUADCOPTER, _ROVER = 3, 2, 10


class Item(NamedTuple):
    command: int
    frame: int
    params: tuple[float | None, ...]  # seven; the last three are latitude, longitude and height


class AutopilotMission(NamedTuple):
    trip: Trip
    home: tuple[float, float, float]
    items: list[Item]
    fences: list[np.ndarray]  # latitude, longitude
    has_left: bool  # the vehicle was under way at the last re-plan


def autopilot_mission(
    trip: Trip, course: Course, home_m: float, fences: Sequence[np.ndarray], local_crs: LocalCrs
) -> AutopilotMission:
    """The way home is waypoints like any other leg: a return-to-launch would fly straight through a no-fly zone."""

    def latlon(xy: np.ndarray) -> np.ndarray:
        return local_crs.from_local(xy)[:, ::-1].round(8)

    flies, has_left = trip.kind is Kind.UAV, bool(course.along_m[0] > 0)
    heights_m = trip.alt_m + (np.zeros(len(course.along_m)) if course.ground_m is None else course.ground_m - home_m)
    heights_m = heights_m.round(1)
    if flies:
        heights_m[heights_m == 0] = 0.1  # to ArduPilot, 0 means "stay at this height"
    speed = Item(CHANGE_SPEED, NO_POSITION, (1, round(trip.speed_kmh / 3.6, 3), -1, 0, 0, 0, 0))
    items = [speed]
    places = np.c_[latlon(trip.points_along(course.along_m)), heights_m].tolist()
    for index, (place, stop) in enumerate(zip(places, course.stops)):
        if index == 0 and flies and not has_left:
            items.append(Item(TAKE_OFF, ABOVE_HOME, (0, 0, 0, None, *place)))
        hold_s = max(round(60 * (stop.leave_min - max(stop.arrive_min, trip.planned_min))), 1) if stop else 0
        items.append(Item(WAYPOINT, ABOVE_HOME, (hold_s, 0, 0, None, *place)))
        # Copter forgets the speed on each entry to AUTO, and some builds lose one sent before the first waypoint.
        # That waypoint is where the vehicle starts, so that no leg is flown at another speed.
        if index == 0 or stop:
            items.append(speed)
    if flies:
        items.append(Item(LAND, ABOVE_HOME, (0, 0, 0, None, *places[-1][:2], 0)))
    lat, lon = latlon(trip.path[0])[0].tolist()
    return AutopilotMission(trip, (lat, lon, round(home_m, 1)), items, [latlon(fence) for fence in fences], has_left)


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
