"""What happens on the main thread when a result joins the project: its style, its group, the animation's clock."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from datetime import datetime

import qgis.utils
from qgis.core import (
    QgsDateTimeRange,
    QgsInterval,
    QgsLayerTreeLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsTemporalNavigationObject,
    QgsUnitTypes,
    QgsVectorLayer,
)

from .qt_values import to_qt

Style = Callable[[QgsVectorLayer], None]
_PLACE = "rescue_planner/place"
_waiting: list[_Arrival] = []  # QGIS does not keep the Python half of a post-processor alive


class _Arrival(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style | None, group: str, place: int, is_grouped: bool) -> None:
        super().__init__()
        self._style, self.group, self._place, self._is_grouped = style, group, place, is_grouped

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        if self._style:
            self._style(layer)
            layer.triggerRepaint()
        self._style = None
        root = (context.project() or QgsProject.instance()).layerTreeRoot()
        node = root.findLayer(layer.id())
        if node is not None and not self._is_grouped:
            group = root.findGroup(self.group) or root.insertGroup(0, self.group)
            moved = QgsLayerTreeLayer(layer)
            moved.setCustomProperty(_PLACE, self._place)
            group.insertChildNode(sum(int(n.customProperty(_PLACE, 0)) < self._place for n in group.children()), moved)
            earlier, was_result = node.parent(), node.customProperty(_PLACE) is not None
            earlier.removeChildNode(node)
            if was_result and not earlier.children() and earlier.parent() is not None:
                earlier.parent().removeChildNode(earlier)  # the group of a plan whose files this one has replaced
            for is_open in (False, True):  # the panel shows a group that was added empty as closed
                group.setExpanded(is_open)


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
            can_group = hasattr(details, "groupName")  # from QGIS 3.32
            if can_group:
                details.groupName, details.layerSortKey = group, len(styles) - place
            arrival = _Arrival(style, group, place, can_group)
            _waiting.append(arrival)
            details.setPostProcessor(arrival)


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
