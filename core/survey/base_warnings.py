"""What the analyst is told about a base whose vehicles cannot get far."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..model.parameters import labelled
from ..model.plan import XY
from ..model.request import Base, Feature
from ..model.settings import Kind, Settings
from ..paths.clearance import AllowedArea
from ..support.text import tr
from .blockers import depth_m, in_the_way

_FURTHEST_CARRY_M = 1000.0
_LINES_TRIED = 20


def no_start_warning(kind: Kind, on_roads: bool, base: str, approach_m: float) -> str:
    if kind is Kind.UAV:
        message = labelled(
            tr(
                "Base {base} sends out no aircraft: there is no open air within {approach:g} m of it. Move the base"
                " or raise {APPROACH}."
            )
        )
    elif on_roads:
        message = labelled(
            tr(
                "Base {base} is cut off and sends out no ground vehicle: no undamaged road comes within "
                "{approach:g} m of it. Check the road layer, move the base or raise {APPROACH}."
            )
        )
    else:
        message = labelled(
            tr(
                "Base {base} is cut off and sends out no ground vehicle: there is no open ground within "
                "{approach:g} m of it. Move the base or raise {APPROACH}."
            )
        )
    return message.format(base=base, approach=approach_m)


def grounded_warning(zone: Feature, base: Base, settings: Settings) -> str:
    return f"{tr('Base {base} sends out no aircraft.').format(base=base.name)} {grounding_zone(zone, base, settings)}"


def grounding_zone(zone: Feature, base: Base, settings: Settings) -> str:
    """Names it, with those remedies that can help."""
    open_air_m = depth_m(zone, np.array(base.position)) + settings.air_clearance_m
    if open_air_m > _FURTHEST_CARRY_M:
        remedy = tr("Open air is at least {distance:.1f} km from the base.").format(distance=open_air_m // 100 / 10)
    else:
        remedy = labelled(tr("There is no open air within {approach:g} m: move the base, or raise {APPROACH}."))
    return f"{in_the_way(zone, settings)} {remedy.format(approach=settings.approach_m)}"


def no_stop_on_roads_warning(base: str, approach_m: float) -> str:
    message = labelled(
        tr(
            "Base {base} sends out no ground vehicle: the roads within {approach:g} m of it are tunnels, or one-way "
            "roads with no way back. Check their direction, raise {APPROACH} or switch off {ROAD_RULES}."
        )
    )
    return message.format(base=base, approach=approach_m)


def beyond_obstacle_warning(base: str, vehicle: str, gap_m: float, obstacle: Feature) -> str:
    message = labelled(
        tr(
            'At base {base}, {vehicle} starts {gap:.0f} m away, beyond feature {feature} of "{layer}", because it '
            "reaches more incidents from there. If it cannot get across, lower {APPROACH} or move the base."
        )
    )
    return message.format(base=base, vehicle=vehicle, gap=gap_m, feature=obstacle.feature_id, layer=obstacle.layer)


def wind_warning(vehicle: str, wind_ms: float, most_ms: float) -> str:
    message = tr(
        "{vehicle} stays down: the wind is {wind:g} m/s, and it flies in at most {limit:g} m/s. "
        "Wait for less wind, or correct its max_wind_ms."
    )
    return message.format(vehicle=vehicle, wind=wind_ms, limit=most_ms)


def cut_off_by(limits: AllowedArea, start: np.ndarray, unreached: Sequence[XY], settings: Settings) -> str:
    """Names the obstacle that lies across most of the straight lines to some of the incidents."""
    sample = unreached[:: len(unreached) // _LINES_TRIED + 1]
    met = [one.obstacle for point in sample for one in limits.intrusions(np.array([start, point]))]
    counts = Counter(map(id, met))
    return in_the_way(max(met, key=lambda one: (counts[id(one)], one.shape.length)), settings) if met else ""


def cut_off_warning(kind: Kind, base: str, reached: int, around: int) -> str:
    if kind is Kind.UAV:
        message = tr(
            "Base {base} is cut off in the air: its aircraft can get to {reached} of the {around} incidents "
            "in open air around it."
        )
    else:
        message = tr(
            "Base {base} is cut off by damage or by gaps in the roads: its ground vehicles can get to {reached} "
            "of the {around} incidents around it that have a place to stop."
        )
    return message.format(base=base, reached=reached, around=around)
