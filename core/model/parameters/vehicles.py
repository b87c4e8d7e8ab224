"""The parameters that describe the fleet."""

from __future__ import annotations

from ...support.text import tr
from .parameter import LARGEST, Form, Parameter


def counts() -> list[Parameter]:
    at_each_base = tr("How many there are at each base. Not used with a fleet table.")
    return [
        Parameter("UAV_COUNT", 10, tr("Drones at each base"), at_each_base, advanced=False),
        Parameter("UGV_COUNT", 5, tr("Ground vehicles at each base"), at_each_base, advanced=False),
    ]


def figures() -> list[Parameter]:
    speed = tr("Constant speed while moving.")
    reach = tr("The longest trip, there and back. Leave a reserve.")
    payload = tr("The most that one trip can carry.")
    return [
        Parameter("UAV_SPEED", 60.0, tr("Drone speed (km/h)"), speed, most=LARGEST, above=True),
        Parameter("UAV_RANGE", 15.0, tr("Drone range (km)"), reach, above=True),
        Parameter("UAV_PAYLOAD", 5.0, tr("Drone payload (kg)"), payload),
        Parameter("UGV_SPEED", 30.0, tr("Ground vehicle speed (km/h)"), speed, most=LARGEST, above=True),
        Parameter("UGV_RANGE", 25.0, tr("Ground vehicle range (km)"), reach, above=True),
        Parameter("UGV_PAYLOAD", 50.0, tr("Ground vehicle payload (kg)"), payload),
        Parameter(
            "UGV_CARRIES",
            0,
            tr("Drones that a ground vehicle carries"),
            tr("How many drones of its base it can take to launch sites on a trip. 0 means none."),
        ),
        Parameter("MAX_TRIPS", 0, tr("Most trips for a vehicle"), tr("0 means no limit.")),
        Parameter(
            "RELOAD_TIME",
            5.0,
            tr("Reload time (min)"),
            tr("Time at base between trips. It restores range and payload."),
            most=LARGEST,
        ),
        Parameter(
            "SPLIT_LOADS",
            False,
            tr("Split heavy loads"),
            tr("A load that is too heavy for every vehicle that can get there goes in as few parts as serve it."),
            Form.SWITCH,
        ),
    ]


def flight() -> list[Parameter]:
    return [
        Parameter(
            "UAV_ENDURANCE",
            0.0,
            tr("Drone endurance (min)"),
            tr("Minutes aloft on a full battery, with no load. Above 0, load, climbs, hovering and wind are counted."),
            most=7 * 24 * 60,
        ),
        Parameter(
            "RESERVE",
            20.0,
            tr("Battery reserve (%)"),
            tr("The least that is left on landing. Needs an endurance."),
            most=99,
        ),
        Parameter("WIND_SPEED", 0.0, tr("Wind speed (m/s)"), tr("At cruise height. Needs an endurance."), most=LARGEST),
        Parameter(
            "WIND_FROM", 0.0, tr("Wind from (degrees)"), tr("Clockwise from true north: 270 is a west wind."), most=360
        ),
    ]
