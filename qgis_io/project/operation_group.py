"""An operation on the map: one group, whose layers stay the same objects from version to version."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

import qgis.utils
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.results.wording import input_label
from ...core.support.errors import InputError
from ...core.support.text import tr
from .. import styles
from ..read.origins import Origin, life_of
from .plan_groups import OPERATION, ROLE, layers_of, make_current, plan_groups

if TYPE_CHECKING:
    from ..operation.summary import Summary

_COPIES = ("NO_FLY", "AREA", "BARRIERS", "DAMAGE", "ROADS")  # from the top of the map down


def _file_of(layer: QgsMapLayer) -> str:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""


def _is_same_file(one: str | None, other: str) -> bool:
    return bool(one) and os.path.normcase(os.path.realpath(one or "")) == os.path.normcase(os.path.realpath(other))


def operation_of(group: QgsLayerTreeGroup) -> str | None:
    """The path comes from the layers, which follow a project that is moved together with its files."""
    layers = layers_of(group) if group.customProperty(OPERATION) else {}
    return next((_file_of(layer) for layer in layers.values()), None)


def group_of(project: QgsProject, path: str) -> QgsLayerTreeGroup | None:
    return next((one for one in plan_groups(project) if _is_same_file(operation_of(one), path)), None)


def show_operation(project: QgsProject, path: str | os.PathLike, zoom: bool = False) -> dict[str, QgsVectorLayer]:
    """Returns routes, stops, unserved and bases, and the copies that are shown, by the names of their tables."""
    from ..operation.summary import summary_of  # it needs numpy, without which the plugin must still load

    path = os.path.abspath(path)
    summary = summary_of(path)
    group = group_of(project, path)
    titles = {"bases": tr("Bases"), "unserved": tr("Unserved"), "stops": tr("Stops"), "routes": tr("Routes")}
    wanted = {role: (f"{path}|layername={role}", title) for role, title in titles.items()}
    wanted.update(_copies(project, summary, Path(path).parent))
    shown = {} if group is None else layers_of(group)
    layers = {role: _opened(shown.get(role), uri, title, role) for role, (uri, title) in wanted.items()}

    if group is None:
        group = project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(OPERATION, True)
    was_hidden = "routes" in shown and not group.findLayer(shown["routes"]).itemVisibilityChecked()
    project.removeMapLayers([layer.id() for role, layer in shown.items() if role not in layers])
    _style(layers, summary, new={role for role in layers if role not in shown})
    for place, (role, layer) in enumerate(layers.items()):
        if role not in shown:
            project.addMapLayer(layer, False)
            node = group.insertLayer(min(place, len(group.children())), layer)
            node.setExpanded(role in ("unserved", "routes"))
        elif was_hidden:
            group.findLayer(layer).setItemVisibilityChecked(True)
    group.setName(tr("{name}, version {version}").format(name=Path(path).stem, version=summary.version))
    make_current(project, group)
    if not shown:
        for is_open in (False, True):  # the panel shows a group that was added empty as closed
            group.setExpanded(is_open)
    if zoom:
        _zoom_to(project, [layers[role] for role in titles])
    return layers


def _copies(project: QgsProject, summary: Summary, folder: Path) -> dict[str, tuple[str, str]]:
    """By table. News is always drawn, since no layer of the analyst's is sure to hold it."""
    found = {}
    for parameter in _COPIES:
        news = summary.news.get(parameter, [])
        label = input_label(parameter)
        has_sources = bool(sources_in(project, summary, parameter, folder))
        for uri in news if has_sources else summary.inputs.get(parameter, []):
            title = tr("{layer} (news)") if uri in news else tr("{layer} (copy)")
            found[uri.rpartition("=")[2]] = uri, title.format(layer=label)
    return found


def sources_in(project: QgsProject, summary: Summary, parameter: str, folder: Path) -> list[QgsMapLayer]:
    """The layers that an input came from, if the project has them all."""
    found = [source_in(project, origin, folder) for origin in summary.origins.get(parameter, [])]
    return [] if any(layer is None for layer in found) else found


def source_in(project: QgsProject, origin: Origin, folder: Path) -> QgsMapLayer | None:
    layer = project.mapLayer(origin.layer_id)
    if layer is not None and layer.isValid() and life_of(layer) == origin.life:
        return layer
    files = origin.paths(folder)
    table = origin.uri.partition("|")[2]
    for layer in project.mapLayers().values():
        is_same_table = layer.isValid() and layer.source().partition("|")[2] == table
        if is_same_table and files and _is_same_file(_file_of(layer), files[0]):
            return layer
    return None


def _opened(layer: QgsVectorLayer | None, uri: str, title: str, role: str) -> QgsVectorLayer:
    if layer is None:
        options = QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle = False
        options.skipCrsValidation = True
        layer = QgsVectorLayer(uri, title, "ogr", options)
        layer.setCustomProperty(ROLE, role)
        layer.setReadOnly(True)  # the next version would replace an edit
    elif not layer.isValid():
        layer.setDataSource(uri, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    else:
        layer.reload()
        layer.updateFields()
        layer.updateExtents()
    if not layer.isValid():
        raise InputError(tr('"{layer}" cannot be opened from {file}.').format(layer=title, file=uri.partition("|")[0]))
    return layer


def _style(layers: dict[str, QgsVectorLayer], summary: Summary, new: set[str]) -> None:
    look = styles.Look.of_routes(layers["routes"], summary.start_time, summary.planned_min)
    styles.style_routes(layers["routes"], look)
    styles.style_stops(layers["stops"], look)
    styles.style_unserved(layers["unserved"])
    for role, layer in layers.items():
        for parameter in ("BASES", *_COPIES) if role in new else ():
            if parameter.lower() in role:
                styles.style_input(layer, parameter)
        if "no_fly" in role and styles.has_unshown_times(layer):
            styles.style_input(layer, "NO_FLY")
        layer.triggerRepaint()


def _zoom_to(project: QgsProject, layers: list[QgsVectorLayer]) -> None:
    if qgis.utils.iface is None:
        return
    if not project.crs().isValid():
        project.setCrs(layers[0].crs())
    canvas = qgis.utils.iface.mapCanvas()
    extent = QgsRectangle()
    extent.setMinimal()
    # An unserved incident may be a typing error on the other side of the Earth.
    served = [layer for layer in layers if layer.customProperty(ROLE) != "unserved"]
    for layer in (one for one in (served if layers[-1].featureCount() else layers) if one.featureCount()):
        try:
            to_canvas = QgsCoordinateTransform(layer.crs(), canvas.mapSettings().destinationCrs(), project)
            extent.combineExtentWith(to_canvas.transformBoundingBox(layer.extent()))
        except QgsCsException:
            continue
    if extent.xMinimum() <= extent.xMaximum():
        extent.scale(1.1)
        canvas.setExtent(extent)
        canvas.refresh()
