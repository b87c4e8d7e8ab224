"""Rescue Planner: routes for drones and ground vehicles after a disaster.

The public Python names are those in ``__all__``. Every other module is internal and may change.
Importing this package needs neither QGIS nor numpy.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .core.support.errors import InputError, PlannerError

if TYPE_CHECKING:
    from .dataframes.planning import PlanResult

__all__ = ["InputError", "PlannerError", "plan"]


def plan(incidents: Any, bases: Any = None, damage: Any = None, **parameters: Any) -> PlanResult:
    """Plans rescue routes without QGIS.

    Layers are GeoDataFrames, plain DataFrames or paths. `parameters` are those of the toolbox's "Plan rescue
    routes" in lower case, such as ``roads=``, ``barriers=[...]``, ``uav_count=4`` or ``time_limit=30``.

    The result has the GeoDataFrames ``routes``, ``stops``, ``unserved`` and ``waypoints``; the numbers
    ``makespan_min``, ``distance_km``, ``energy_wh``, ``response_min``, ``served_count``, ``unserved_count`` and
    ``lower_bound``; and ``warnings``. Bad input raises `InputError`, and any other failure `PlannerError`.
    """
    from .dataframes.planning import plan_frames

    return plan_frames(incidents, bases, {"damage": damage, **parameters})


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.main import RescuePlannerPlugin

    return RescuePlannerPlugin(iface)
