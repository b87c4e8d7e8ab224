"""The one plan that a project shows, and what the dialogs that go on from it are filled in with."""

from __future__ import annotations

import json
import re
from datetime import datetime
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import QgsApplication, QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsVectorLayer

from ...core.model.parameters import called
from ...core.results import schema
from ...core.support.text import tr
from ..operation.store import is_operation, read_state
from ..read.origins import Origin
from ..styles.look import TIMES
from .operation_group import operation_of, show_operation, source_in, sources_in
from .plan_groups import MADE_WITH, ROLE, current_group, layers_of
from .remembered import recall

__all__ = ["current_operation", "current_plan", "is_result", "show_operation"]

_NEWS = ("NOW_MIN", "LOST", "PREVIOUS_ROUTES", "PREVIOUS_STOPS", "START_TIME")  # of one run, and not settings
_OWN_TABLES = r"(copy|new)_|(bases|calls|sources)\b"  # of an operation
_RESULTS = (schema.ROUTES, schema.STOPS, schema.TRACKS, schema.WAYPOINTS, schema.VIOLATIONS, schema.CHANGES)
_FIRST_FIELDS = [set(list(columns)[:7]) for columns in _RESULTS] + [{"incident", "reason", "detail"}]


def is_result(layer: QgsMapLayer) -> bool:
    """Also true of a saved result that was opened by hand, which is known by its fields or its file."""
    names = set(layer.fields().names()) if isinstance(layer, QgsVectorLayer) else set()
    if layer.customProperty(ROLE) or any(first <= names for first in _FIRST_FIELDS):
        return True
    path, _, table = layer.source().partition("|layername=")
    if not (re.match(_OWN_TABLES, table) and Path(path).is_file()):
        return False
    return is_operation(Path(path))


def current_operation(project: QgsProject) -> str | None:
    """The path of the file, if the current plan is that of an operation."""
    group = current_group(project)
    return None if group is None else operation_of(group)


def current_plan(project: QgsProject, now: datetime | None = None) -> dict[str, dict[str, Any]]:
    """Parameters by algorithm: replan, check, export and advise, and update for an operation. Empty without a plan.

    Raises InputError if the file of the operation can no longer be read.
    """
    group = current_group(project)
    if group is None:
        return {}
    layers = layers_of(group)
    path = operation_of(group)
    ids = {name.upper(): layers[name].id() for name in ("routes", "stops", "unserved") if name in layers}
    start_s, planned_min, end_min = json.loads(layers["routes"].customProperty(TIMES) or "[0, 0, 0]")
    by_clock_min = round(((now or datetime.now()).timestamp() - start_s) / 60, 2) if start_s else 0
    now_min = max(planned_min, by_clock_min)
    # A check from a minute at which all is over would judge nothing, and call any plan sound.
    checked_from = {"NOW_MIN": now_min} if planned_min < now_min < end_min else {}
    settings, inputs = _of_operation(path, project) if path else (_of_toolbox(group, project), {})
    settings = {name: value for name, value in settings.items() if name not in _NEWS}
    saved = {"OPERATION": path} if path else {**settings, **{f"PLAN_{name}": one for name, one in ids.items()}}
    dialogs = {
        "replan": {**settings, **inputs, **{f"PREVIOUS_{name}": one for name, one in ids.items()}, "NOW_MIN": now_min},
        "check": {**settings, **saved, **checked_from},
        "export": saved,
        "advise": saved if path else settings,
        **({"update": saved} if path else {}),
    }
    return {name: _taken_by(name, values) for name, values in dialogs.items()}


def _of_operation(path: str, project: QgsProject) -> tuple[dict[str, Any], dict[str, Any]]:
    """Its settings, and those of its inputs that one layer of the project holds whole.

    A layer that lacks the news is not offered, so that a re-plan warns of what is missing.
    """
    from ..operation.summary import summary_of  # it needs numpy, without which the plugin must still load

    summary = summary_of(path)
    inputs = {}
    for name, origins in summary.origins.items():
        ids = [layer.id() for layer in sources_in(project, summary, name, Path(path).parent)]
        is_narrowed = any(one.is_selection or one.expression or one.limit >= 0 for one in origins)
        if ids and not is_narrowed and name not in summary.news and (name == "BARRIERS" or len(ids) == 1):
            inputs[name] = ids if name == "BARRIERS" else ids[0]
    dem = read_state(Path(path)).dem
    if dem and (heights := source_in(project, Origin.of(dem["origin"]), Path(path).parent)) is not None:
        inputs["DEM"] = heights.id()
    return {name: value for name, value in summary.options.items() if value is not None}, inputs


def _of_toolbox(group: QgsLayerTreeGroup, project: QgsProject) -> dict[str, Any]:
    parameters, gone = recall(json.loads(group.customProperty(MADE_WITH) or "{}"), project)
    if (gone := [name for name in gone if name not in _NEWS]) and qgis.utils.iface is not None:
        message = tr("The plan was made with layers that have left the project. Choose them again: {parameters}.")
        labels = [called(name) for name in gone]
        qgis.utils.iface.messageBar().pushWarning("Rescue Planner", message.format(parameters=", ".join(labels)))
    return parameters


def _taken_by(name: str, values: dict[str, Any]) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
    inputs = [one.name() for one in algorithm.parameterDefinitions() if not one.isDestination()] if algorithm else []
    return {name: value for name, value in values.items() if name in inputs}
