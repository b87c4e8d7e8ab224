"""How results look on the map. Styles use only what QGIS itself has, so they work where the plugin is not installed."""

from .inputs import style_input
from .look import Look
from .plan_layers import style_routes, style_stops, style_tracks, style_unserved, style_violations

__all__ = ["Look", "style_input", "style_routes", "style_stops", "style_tracks", "style_unserved", "style_violations"]
