"""Naming the obstacle that shuts a place off, and saying how flights could pass beneath a zone."""

from __future__ import annotations

import math

import numpy as np
from shapely.geometry import Point

from ..model.parameters import called, labelled
from ..model.request import Feature
from ..model.settings import Settings
from ..paths.clearance import AllowedArea
from ..support.text import tr

_LOWEST_USEFUL_M = 10.0


def obstacle_around(limits: AllowedArea, point: np.ndarray, approach_m: float) -> Feature | None:
    """Of those that alone shut the point off, or else of all at the point, the hardest to pass beneath."""
    found = _met_by(limits, point[None])
    decisive = [one for one in found if depth_m(one, point) + limits.clearance_m > approach_m]
    return min(decisive or found, key=lambda one: (one.floor_m, bool(one.unread_heights)), default=None)


def obstacle_across(limits: AllowedArea, line: np.ndarray) -> Feature | None:
    return next(iter(_met_by(limits, line)), None)


def _met_by(limits: AllowedArea, path: np.ndarray) -> list[Feature]:
    """The nearest first, and of those the largest."""
    found = sorted(limits.intrusions(path), key=lambda one: (one.gap_m, -one.obstacle.shape.length))
    return [one.obstacle for one in found]


def depth_m(obstacle: Feature, point: np.ndarray) -> float:
    """How far inside it the point lies. Negative outside."""
    gap_m = obstacle.shape.distance(Point(point))
    return -gap_m if gap_m or not obstacle.shape.area else obstacle.shape.boundary.distance(Point(point))


def in_the_way(obstacle: Feature, settings: Settings) -> str:
    if obstacle.name:
        message = tr('"{name}", feature {feature} of "{layer}", is in its way.')
    else:
        message = tr('Feature {feature} of "{layer}" is in its way.')
    sentence = message.format(name=obstacle.name, feature=obstacle.feature_id, layer=obstacle.layer)
    return f"{sentence} {way_beneath(obstacle, settings)}".rstrip()


def way_beneath(zone: Feature, settings: Settings) -> str:
    """Empty for an obstacle that gives no heights."""
    if not zone.floor_m:
        message = tr("Its heights ({heights}) are not used. If the flights stay clear of it, filter it out.")
        return message.format(heights=zone.unread_heights) if zone.unread_heights else ""
    highest_m = math.floor(zone.floor_m - settings.headroom_m)
    if highest_m < _LOWEST_USEFUL_M:
        message = labelled(tr("Its lower limit is {floor:.0f} m above the ground, too low for {AIR_CLEARANCE}."))
        return message.format(floor=zone.floor_m)
    lowered = ["MAX_ALTITUDE", *["MIN_ALTITUDE"] * (highest_m < settings.min_altitude_m)]
    message = tr(
        "Its lower limit is {floor:.0f} m above the ground, so flights pass beneath it with {parameters} at "
        "{highest} m or less."
    )
    return message.format(floor=zone.floor_m, parameters=tr(" and ").join(map(called, lowered)), highest=highest_m)
