"""Rescue Planner: routes for drones and ground vehicles after a disaster.

Importing this package needs neither QGIS nor numpy. Its public names are those in ``__all__``;
every other module is internal and may change.
"""

from __future__ import annotations

from typing import Any

__all__: list[str] = []


def classFactory(iface: Any) -> Any:  # noqa: N802
    """The entry point that QGIS calls."""
    from .plugin.main import RescuePlannerPlugin

    return RescuePlannerPlugin(iface)
