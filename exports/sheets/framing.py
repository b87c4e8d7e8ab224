"""What the map of a trip takes in, and what is named on it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from shapely.geometry import box

from ...core.model.plan import XY
from ...core.model.request import Feature
from .model import TripSheet


class Frame(NamedTuple):
    """North is up. Sizes are in the units of the drawing."""

    centre: np.ndarray
    size: np.ndarray
    scale: float  # units a metre

    @classmethod
    def around(cls, points: np.ndarray, width: float, least_height: float, most_height: float) -> Frame:
        low = points.min(axis=0)
        high = points.max(axis=0)
        span_m, margin = np.maximum(high - low, 200), 0.16 * width  # room for the names at the edge
        height = float(np.clip((width - margin) * span_m[1] / span_m[0] + margin, least_height, most_height))
        size = np.array([width, round(height)])
        return cls((low + high) / 2, size, float(((size - margin) / span_m).min()))

    @property
    def bounds(self) -> np.ndarray:
        half_m = self.size / 2 / self.scale
        return np.r_[self.centre - half_m, self.centre + half_m]

    def at(self, xy: object) -> np.ndarray:
        """To the nearest half unit, which keeps a page small."""
        return np.round(2 * ((np.asarray(xy) - self.centre) * (self.scale, -self.scale) + self.size / 2)) / 2

    def shows(self, xy: object) -> bool:
        return bool((np.abs(self.at(xy) - self.size / 2) <= self.size / 2).all())


def points_of(sheet: TripSheet) -> np.ndarray:
    trip = sheet.trip
    places = [trip.base_position] * sheet.shows_base + [stop.incident_position for stop in trip.stops]
    return np.vstack([trip.path, *places, *(sortie.path for sortie in sheet.sorties)])


def named_sites(sheet: TripSheet) -> dict[XY, str]:
    """A carrier may park at one place twice."""
    names: dict[XY, list[str]] = {}
    for stay in sheet.stays:
        names.setdefault((round(stay.position[0]), round(stay.position[1])), []).append(stay.name)
    return {position: ", ".join(own) for position, own in names.items()}


def named_zones(zones: Sequence[Feature], frame: Frame) -> Iterator[tuple[str, XY]]:
    """A place in each. One that covers the whole map has no outline there that a name could belong to."""
    shown = box(*frame.bounds)
    for zone in zones:
        if zone.shape.intersects(shown) and not zone.shape.contains(shown):
            place = zone.shape.intersection(shown).representative_point()
            yield zone.label, (place.x, place.y)


def flown_to(sheet: TripSheet) -> dict[str, XY]:
    return {stop.incident: stop.position for sortie in sheet.sorties for stop in sortie.stops}


def named_roads(sheet: TripSheet) -> dict[str, np.ndarray]:
    """The longest stretch of each road that the directions name, the longest first."""
    steps = sorted((step for one in sheet.visits for step in one.steps if step.road), key=lambda step: -step.length_m)
    roads: dict[str, np.ndarray] = {}
    for step in steps:
        if step.road not in roads:
            roads[step.road] = sheet.trip.piece(step.from_m, step.from_m + step.length_m)
    return roads


def arrows(sheet: TripSheet, spacing_m: float) -> list[tuple[np.ndarray, np.ndarray]]:
    """Places along what is left of the trip, with the direction of travel. They keep right, clear of the way back."""
    trip = sheet.trip
    found = []
    ends_m = np.maximum(trip.leg_ends_m, sheet.from_m)
    for from_m, to_m in zip(ends_m, ends_m[1:]):
        count = int((to_m - from_m) / spacing_m + 0.7)
        for share in (np.arange(count) + 0.35) / max(count, 1):
            behind, ahead = trip.points_along(from_m + share * (to_m - from_m) + np.array([-1, 1]) * spacing_m / 40)
            east, north = ahead - behind
            found.append(((behind + ahead) / 2 + 0.6 * np.array([north, -east]), ahead - behind))
    return found
