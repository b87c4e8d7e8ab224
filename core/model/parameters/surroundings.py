"""The parameters that say where vehicles may go, and how far from things they keep."""

from __future__ import annotations

from ...support.text import tr
from .parameter import Form, Parameter

_WIDEST_M = 100_000


def obstacles() -> list[Parameter]:
    return [
        Parameter(
            "DAMAGE_BLOCKS_AIR",
            False,
            tr("Aircraft avoid damage too"),
            tr("For smoke, fire or moving slopes. Otherwise aircraft fly over damage."),
            Form.SWITCH,
            advanced=False,
        ),
    ]


def roads() -> list[Parameter]:
    return [
        Parameter(
            "ROAD_RULES",
            True,
            tr("Follow road rules"),
            tr("Follows one-way streets, and keeps off footways and the like. Off: every line is a two-way road."),
            Form.SWITCH,
        ),
        Parameter(
            "ROAD_SPEEDS",
            False,
            tr("Use road speeds"),
            tr("Ground vehicles take the quickest way, no faster than each road allows."),
            Form.SWITCH,
        ),
        Parameter(
            "ROAD_SPEED_FIELD",
            None,
            tr("Road speed field (km/h)"),
            tr("Used with road speeds. Unset: the speed limit, else a usual speed for the class of road."),
            Form.FIELD,
            layer="ROADS",
        ),
    ]


def margins() -> list[Parameter]:
    clearance = tr("A vehicle stays at least this far from every obstacle.")
    band = tr("Cruise levels lie in this band, 15 m apart, above ground.")
    separation = tr("These vehicles stay this far apart, except within 100 m of a base or launch site. 0: not planned.")
    return [
        Parameter("GROUND_CLEARANCE", 5.0, tr("Ground clearance (m)"), clearance, most=_WIDEST_M),
        Parameter("AIR_CLEARANCE", 30.0, tr("Air clearance (m)"), clearance, most=_WIDEST_M),
        Parameter(
            "APPROACH",
            100.0,
            tr("Approach (m)"),
            tr("The furthest that a vehicle may stop from an incident or base that it cannot reach itself."),
            most=_WIDEST_M,
        ),
        Parameter(
            "MAX_DAMAGE_WALK",
            None,
            tr("Longest walk through damage (m)"),
            tr("At most this much of a walk may lie in damage. Unset: no limit, but a warning above 20 m."),
        ),
        Parameter(
            "ROAD_GAP",
            0.8,
            tr("Road gap to close (m)"),
            tr("The end of a road joins any other road this near to it."),
            most=100,
        ),
        Parameter("AIR_SEPARATION", 30.0, tr("Air separation (m)"), separation, most=_WIDEST_M),
        Parameter("GROUND_SEPARATION", 0.0, tr("Ground separation (m)"), separation, most=_WIDEST_M),
        Parameter("MIN_ALTITUDE", 60.0, tr("Lowest cruise level (m)"), band, above=True),
        Parameter("MAX_ALTITUDE", 120.0, tr("Highest cruise level (m)"), band, most=10_000),
        Parameter(
            "TIME_MARGIN",
            0.0,
            tr("Time margin (s)"),
            tr("Vehicles stay apart even when one is this much early or late."),
            most=3600,
        ),
        Parameter(
            "LAUNCH_GAP",
            0.0,
            tr("Launch gap (s)"),
            tr("The least time between two drones that take off or land at one base or carrier."),
            most=3600,
        ),
    ]
