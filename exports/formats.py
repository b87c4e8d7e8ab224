"""The export formats. Their numbers are public: add at the end."""

from __future__ import annotations

from enum import IntEnum


class Format(IntEnum):
    SHAPEFILE = 0
    KML = 1
    KMZ = 2
    GEOPACKAGE = 3
    GPX = 4
    PLAN = 5
    WAYPOINTS = 6
    CSV = 7

    @property
    def label(self) -> str:
        return ("Shapefile", "KML", "KMZ", "GeoPackage", "GPX", "QGroundControl .plan", "MAVLink .waypoints", "CSV")[
            self
        ]
