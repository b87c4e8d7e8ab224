"""The parameters that switch on the rules of the clock."""

from __future__ import annotations

from ...support.text import tr
from .parameter import Form, Parameter


def rules() -> list[Parameter]:
    return [
        Parameter(
            "DAYLIGHT_ONLY",
            False,
            tr("Drones fly only by daylight"),
            tr("Between sunrise and sunset at their base, in the first daylight that has not ended."),
            Form.SWITCH,
        ),
        Parameter(
            "PILOTS",
            0,
            tr("Pilots at each base"),
            tr("The most drones of a base that are out at once, where its field pilots is empty. 0 means no limit."),
            most=1_000_000,
        ),
        Parameter(
            "WALK_SPEED",
            0.0,
            tr("Walking speed (km/h)"),
            tr("A ground vehicle's stop also lasts for the walk to the incident and back. 0: not counted."),
            most=1000,
        ),
        Parameter(
            "ZONE_TIMES",
            False,
            tr("Use the times in drone zone files"),
            tr("A zone of an ED-269 or ED-318 file counts only while it is in force. Off: it always counts."),
            Form.SWITCH,
        ),
    ]
