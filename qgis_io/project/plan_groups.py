"""The groups of the layer tree that hold plans. What they know is kept in custom properties, which a project saves."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject

ROLE = "rescue_planner/role"  # of a layer: the output that it is, or the input that it is a copy of
OPERATION = "rescue_planner/operation"  # of a group: it shows an operation's file
MADE_WITH = "rescue_planner/made_with"  # of a group: the parameters and times of a plan from the toolbox
_SERIAL = "rescue_planner/plan"  # of a group: the latest plan has the highest


def plan_groups(project: QgsProject) -> list[QgsLayerTreeGroup]:
    """The latest first."""
    groups = [one for one in _groups_in(project.layerTreeRoot()) if one.customProperty(_SERIAL)]
    return sorted(groups, key=lambda one: -int(one.customProperty(_SERIAL)))


def _groups_in(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [one for group in parent.findGroups() for one in (group, *_groups_in(group))]


def layers_of(group: QgsLayerTreeGroup) -> dict[str, QgsMapLayer]:
    """By their roles. What the analyst has put in the group has none."""
    layers = (node.layer() for node in group.findLayers())
    return {layer.customProperty(ROLE): layer for layer in layers if layer is not None and layer.customProperty(ROLE)}


def current_group(project: QgsProject) -> QgsLayerTreeGroup | None:
    """The latest plan that is ticked, else the latest."""
    groups = [one for one in plan_groups(project) if "routes" in layers_of(one)]
    shown = [one for one in groups if one.findLayer(layers_of(one)["routes"]).isVisible()]
    return next(iter(shown or groups), None)


def make_current(project: QgsProject, group: QgsLayerTreeGroup, hides_earlier: bool = True) -> None:
    groups = plan_groups(project)
    group.setCustomProperty(_SERIAL, int(groups[0].customProperty(_SERIAL)) + 1 if groups else 1)
    for earlier in (one for one in groups if hides_earlier and one is not group):
        _hide(earlier)
    for node in project.layerTreeRoot().findLayers():
        if _is_ours(node) and node.layer().customProperty(ROLE) == "violations":  # of an earlier plan
            node.setItemVisibilityChecked(False)
    group.setItemVisibilityCheckedParentRecursive(True)


def _hide(group: QgsLayerTreeGroup) -> None:
    """QGIS puts a new layer beside the selected one, so a flood may well be in here. That must stay on the map."""
    nodes = group.findLayers()
    ours = [node for node in nodes if _is_ours(node)]
    if len(ours) == len(nodes):
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
    else:
        for node in ours:
            node.setItemVisibilityChecked(False)


def _is_ours(node: QgsLayerTreeLayer) -> bool:
    return node.layer() is not None and bool(node.layer().customProperty(ROLE))
