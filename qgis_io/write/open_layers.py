"""Layers that are open on a file which a run replaces."""

from __future__ import annotations

import weakref
from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProject, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QObject, QThread, pyqtSignal, pyqtSlot

from .places import OutputPlace


class OpenLayers:
    """Made when the run is prepared, which is the time to look at the project."""

    def __init__(self, context: QgsProcessingContext) -> None:
        project = context.project() or QgsProject.instance()
        self._layers = _on_files([*project.mapLayers().values(), *context.temporaryLayerStore().mapLayers().values()])
        self._unsaved = {layer.name(): place for layer, place in self._layers if layer.isModified()}

    def with_unsaved_edits(self, target: OutputPlace) -> list[str]:
        """The names of those whose edits would be saved onto the rows of another plan."""
        return [
            name
            for name, place in self._unsaved.items()
            if place.file == target.file
            and (not target.layer or not place.layer or place.layer.casefold() == target.layer.casefold())
        ]

    def reload(self, files: Collection[Path], context: QgsProcessingContext) -> None:
        """Otherwise they go on showing the previous plan, and QGIS hands one of them out as the result."""
        since = _on_files(context.temporaryLayerStore().mapLayers().values())
        for layer, place in [*self._layers, *since]:
            if place.file in files and not sip.isdeleted(layer):
                if layer.thread() == QThread.currentThread():
                    _reload(layer)
                else:
                    _main_thread().asked.emit(layer)


def close_layers_on(files: Collection[Path], context: QgsProcessingContext) -> None:
    """Those that QGIS has opened for a path, and that nobody else holds. Windows cannot replace an open file."""
    store = context.temporaryLayerStore()
    for layer_id in [layer.id() for layer, place in _on_files(store.mapLayers().values()) if place.file in files]:
        store.mapLayer(layer_id).reload()  # closes pooled connections, which would wait for an event loop
        taken = weakref.ref(store.takeMapLayer(store.mapLayer(layer_id)))
        if (held := taken()) is not None:
            store.addMapLayer(held)


def is_csv(layer: QgsVectorLayer | None) -> bool:
    return any(place.file.suffix.lower() == ".csv" for _, place in _on_files([layer]))


def _on_files(layers: Iterable[QgsVectorLayer]) -> list[tuple[QgsVectorLayer, OutputPlace]]:
    found = []
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.providerType() in ("ogr", "delimitedtext"):
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            if parts.get("path"):
                found.append((layer, OutputPlace(layer.source(), parts["path"], parts.get("layerName") or "")))
    return found


def _reload(layer: QgsVectorLayer) -> None:
    if not sip.isdeleted(layer) and not layer.isModified():
        layer.reload()
        layer.updateFields()
        layer.updateExtents()
        layer.triggerRepaint()


class _MainThread(QObject):
    asked = pyqtSignal(object)

    @pyqtSlot(object)
    def reload(self, layer: QgsVectorLayer) -> None:
        _reload(layer)


@cache
def _main_thread() -> _MainThread:
    receiver = _MainThread()
    receiver.moveToThread(QCoreApplication.instance().thread())
    receiver.asked.connect(receiver.reload)
    return receiver
