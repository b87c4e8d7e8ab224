"""Sunrise and sunset, worked out from the sun's place in the sky."""

from __future__ import annotations

from datetime import datetime

import numpy as np

from .plan import XY, Span

SUNSET_DEG = -0.833  # of the sun's centre: its upper edge, bent by the air, is then on the horizon
LONGEST_NIGHT_MIN = 48 * 60.0  # a longer one is polar, and nobody plans for its end
_LONGEST_DAY_MIN = 14 * 24 * 60.0
_STEP_MIN = 2.0
_EARTH_RADIUS_M = 6_371_000.0
_YEAR_2000_S = 946_728_000.0  # noon on its first day


def sun_height_deg(start: datetime, minutes: np.ndarray, lonlat: XY) -> np.ndarray:
    """By the low-precision formulas of the Astronomical Almanac, which are good to 0.01 degrees."""
    days = (start.timestamp() - _YEAR_2000_S + 60 * minutes) / 86_400
    anomaly = np.radians(357.528 + 0.9856003 * days)
    longitude = np.radians(280.460 + 0.9856474 * days + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days)
    declination = np.arcsin(np.sin(obliquity) * np.sin(longitude))
    right_ascension = np.arctan2(np.cos(obliquity) * np.sin(longitude), np.cos(longitude))
    hour_angle = np.radians(280.46061837 + 360.98564736629 * days + lonlat[0]) - right_ascension
    latitude = np.radians(lonlat[1])
    sine = np.sin(latitude) * np.sin(declination) + np.cos(latitude) * np.cos(declination) * np.cos(hour_angle)
    return np.degrees(np.arcsin(sine.clip(-1, 1)))


def sun_crossings_min(start: datetime, minutes: np.ndarray, lonlat: XY, height_deg: float) -> tuple[bool, list[float]]:
    """Whether the sun is above a height at the first of these minutes, and when it passes it between them."""
    above_deg = sun_height_deg(start, minutes, lonlat) - height_deg
    before = np.flatnonzero((above_deg[:-1] >= 0) != (above_deg[1:] >= 0))
    shares = above_deg[before] / (above_deg[before] - above_deg[before + 1])
    return bool(above_deg[0] >= 0), (minutes[before] + np.diff(minutes)[before] * shares).tolist()


def daylight_min(start: datetime, lonlat: XY, now_min: float = 0.0) -> Span | None:
    """What is left of the first daylight that has not ended, in minutes from `start`. None in the polar night."""
    minutes = now_min + np.arange(0, _LONGEST_DAY_MIN, _STEP_MIN)
    is_up, crossings_min = sun_crossings_min(start, minutes, lonlat, SUNSET_DEG)
    ends_min = [*([now_min] if is_up else []), *crossings_min, *[float(minutes[-1])] * 2]
    return (ends_min[0], ends_min[1]) if ends_min[0] - now_min <= LONGEST_NIGHT_MIN else None


def lonlat_of(position: XY, origin_lonlat: XY) -> XY:
    """Undoes the plan's stereographic projection on a sphere, which is near enough for the sun."""
    east, north = np.divide(position, 2 * _EARTH_RADIUS_M)
    up = (1 - east**2 - north**2) / 2
    latitude = np.radians(origin_lonlat[1])
    outward = up * np.cos(latitude) - north * np.sin(latitude)
    poleward = up * np.sin(latitude) + north * np.cos(latitude)
    lon, lat = np.degrees([np.arctan2(east, outward), np.arctan2(poleward, np.hypot(east, outward))])
    return origin_lonlat[0] + float(lon), float(lat)
