"""What the analyst is told about a base whose vehicles cannot get far."""

from __future__ import annotations

from ..model.parameters import labelled
from ..model.request import Feature
from ..model.settings import Kind
from ..support.text import tr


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
