"""How results look on the map. Styles use only what QGIS itself has, so they work where the plugin is not installed."""

from collections.abc import Callable

from qgis.core import QgsVectorLayer

from .inputs import has_unshown_times, style_input
from .look import Look
from .plan_layers import style_routes, style_stops, style_tracks, style_unserved, style_violations

Style = Callable[[QgsVectorLayer], None]

__all__ = [
    "Look",
    "Style",
    "has_unshown_times",
    "style_input",
    "style_routes",
    "style_stops",
    "style_tracks",
    "style_unserved",
    "style_violations",
]
