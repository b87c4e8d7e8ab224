"""What happens on the main thread when a result joins the project: its style, its group, the animation's clock."""

from __future__ import annotations

import json
from collections.abc import Mapping
from datetime import datetime
from typing import Any

import qgis.utils
from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from ...core.support.errors import InputError
from ..qt_values import to_qt
from ..styles import Style
from .dialogs import is_run_from_dialog
from .operation_group import group_of, show_operation
from .plan_groups import MADE_WITH, ROLE, layers_of, make_current

_PLACE = "rescue_planner/place"
_IN_OPERATION = ("ROUTES", "STOPS", "UNSERVED")
_OF_A_PLAN = (*_IN_OPERATION, "TRACKS", "CHANGES", "VIOLATIONS")
_waiting: list[_Arrival] = []  # QGIS does not keep the Python half of a post-processor alive


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, output: str, style: Style | None, group: str, place: int) -> None:
        super().__init__()
        self._style = style
        self.group = group
        self._place = place
        self._output = output
        self.made_with = ""
        self.has_operation = False

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        if self._style:
            self._style(layer)
            layer.triggerRepaint()
        self._style = None
        if self._output in _OF_A_PLAN:
            layer.setCustomProperty(ROLE, self._output.lower())
        project = context.project() or QgsProject.instance()
        root = project.layerTreeRoot()
        node = root.findLayer(layer.id())
        if node is not None and node.parent().name() == self.group:
            node.setCustomProperty(_PLACE, self._place)
        elif node is not None:  # an older QGIS, or a file that was open already
            group = root.findGroup(self.group) or root.insertGroup(0, self.group)
            moved = QgsLayerTreeLayer(layer)
            moved.setCustomProperty(_PLACE, self._place)
            group.insertChildNode(sum(int(n.customProperty(_PLACE, 0)) < self._place for n in group.children()), moved)
            earlier = node.parent()
            was_result = node.customProperty(_PLACE) is not None
            earlier.removeChildNode(node)
            if was_result and not earlier.children() and earlier.parent() is not None:
                earlier.parent().removeChildNode(earlier)  # the group of a plan whose files this one has replaced
            for is_open in (False, True):  # the panel shows a group that was added empty as closed
                group.setExpanded(is_open)
        if (node := root.findLayer(layer.id())) is not None:
            if self.has_operation and self._output in _IN_OPERATION:
                node.setItemVisibilityChecked(False)  # the operation's own group shows the same
                node.setExpanded(False)
            # With every layer, since QGIS may have opened the earlier group to put this one there.
            if node.parent().name() == self.group and "routes" in layers_of(node.parent()):
                self._make_current(project, node.parent())

    def _make_current(self, project: QgsProject, group: QgsLayerTreeGroup) -> None:
        group.setCustomProperty(MADE_WITH, self.made_with)
        make_current(project, group, hides_earlier=not self.has_operation)
        if self.has_operation:
            group.setExpanded(False)


def on_arrival(
    context: QgsProcessingContext, title: str, written: Mapping[str, str], styles: Mapping[str, Style | None]
) -> None:
    """`styles` lists the outputs from the top of the map down. Each run gets a group of its own."""
    stamp = datetime.now().strftime("%H:%M:%S")
    taken = {waiting.group for waiting in _waiting}
    group = next(
        name for n in range(1, len(taken) + 2) if (name := f"{title} {stamp}" + f" ({n})" * (n > 1)) not in taken
    )
    for place, (name, style) in enumerate(styles.items()):
        if name in written and context.willLoadLayerOnCompletion(written[name]):
            details = context.layerToLoadOnCompletionDetails(written[name])
            if hasattr(details, "groupName"):  # from QGIS 3.32
                details.groupName = group
                details.layerSortKey = len(styles) - place
            arrival = _Arrival(name, style, group, place)
            _waiting.append(arrival)
            details.setPostProcessor(arrival)


def after_run(
    algorithm_id: str,
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback | None,
    made_with: Mapping[str, Any],
    written: str,
) -> None:
    """Before the results are loaded. `written` is the path of an operation that the run has made or changed."""
    if QThread.currentThread() != QCoreApplication.instance().thread() or (project := context.project()) is None:
        return  # a step of a model
    pending = (
        context.layerToLoadOnCompletionDetails(one).postProcessor() for one in context.layersToLoadOnCompletion()
    )
    arrivals = [one for one in pending if isinstance(one, _Arrival) and not one.made_with]
    is_shown = bool(written) and (
        bool(arrivals) or group_of(project, written) is not None or is_run_from_dialog(algorithm_id, feedback)
    )
    if is_shown:
        try:
            show_operation(project, written)
        except InputError as error:
            is_shown = False
            (feedback or QgsProcessingFeedback()).pushWarning(str(error))
    for arrival in arrivals:
        arrival.made_with = json.dumps(made_with)
        arrival.has_operation = is_shown


def set_animation(start: datetime, end: datetime, step_s: int) -> None:
    span = QgsDateTimeRange(to_qt(start), to_qt(end))
    settings = QgsProject.instance().timeSettings()
    settings.setTemporalRange(span)
    settings.setTimeStep(step_s)
    settings.setTimeStepUnit(QgsUnitTypes.TemporalUnit.TemporalSeconds)
    settings.setFramesPerSecond(10)
    if qgis.utils.iface is not None:
        controller = qgis.utils.iface.mapCanvas().temporalController()
        controller.setTemporalExtents(span)
        controller.setFrameDuration(QgsInterval(step_s, QgsUnitTypes.TemporalUnit.TemporalSeconds))
        controller.setFramesPerSecond(10)
        controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
        controller.rewindToStart()
