"""The layers under and in a layout, and how they outlast the session."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt import sip

from ...exports.writing.swap import Swap, cannot_write
from ..project.current_plan import is_result


def base_map_of(chosen: list[QgsMapLayer], project: QgsProject | None) -> Callable[[], list[QgsMapLayer]]:
    """What gives the base map when it is needed, from the top down. A layer may be closed before then."""

    def layers() -> list[QgsMapLayer]:
        if chosen or project is None:
            return [layer for layer in chosen if not sip.isdeleted(layer)]
        root = project.layerTreeRoot()
        visible = {node.layerId() for node in root.findLayers() if node.isVisible()}
        return [layer for layer in root.layerOrder() if layer.id() in visible and not is_result(layer)]

    return layers


def keep_in_project(
    project: QgsProject, own: Sequence[QgsVectorLayer], base_map: Sequence[QgsMapLayer], beside: Path
) -> list[QgsMapLayer]:
    """Our layers get a file of their own: the operation's would move on to the next version under the old text."""
    files = (beside.with_name(f"{beside.stem}_layout_{number}.gpkg") for number in count(1))
    file = next(file for file in files if not file.exists())
    with Swap() as swap:
        aside = swap.aside(file)
        for place, layer in enumerate(own):
            options = QgsVectorFileWriter.SaveVectorOptions()
            options.driverName = "GPKG"
            options.layerName = f"layer_{place}"
            if place:
                options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
            error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
                layer, str(aside), project.transformContext(), options
            )
            if error != QgsVectorFileWriter.WriterError.NoError:
                raise cannot_write(file, message)
        swap.commit()
    for place, layer in enumerate(own):
        layer.setDataSource(
            f"{file}|layername=layer_{place}", layer.name(), "ogr", layer.dataProvider().ProviderOptions()
        )
    under = [layer if project.mapLayer(layer.id()) else layer.clone() for layer in base_map]
    project.addMapLayers([layer for layer in (*own, *under) if not project.mapLayer(layer.id())], False)
    return [*own, *under]
