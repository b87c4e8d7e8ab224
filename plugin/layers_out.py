"""Tables into QGIS sinks, with every write checked."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsWkbTypes,
)

from ..core.progress import Progress
from ..core.shapes import LINES, POINTS, POLYGONS
from ..core.tables import Table
from ..core.text import tr
from ..exports.files import cannot_write
from ..exports.shapefile import fitted_to_shapefile
from .qt_values import field_of, to_qt

WKB_TYPES = {
    None: QgsWkbTypes.Type.NoGeometry,
    POINTS: QgsWkbTypes.Type.Point,
    LINES: QgsWkbTypes.Type.LineString,
    POLYGONS: QgsWkbTypes.Type.Polygon,
}
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def fields_of(table: Table) -> QgsFields:
    fields = QgsFields()
    for place, (name, kind) in enumerate(table.columns.items()):
        fields.append(field_of(name, kind, (row[place] for row in table.rows), table.text_bytes))
    return fields


def fill(sink: QgsFeatureSink, table: Table, target: str) -> None:
    fields = fields_of(table)
    for index, row in enumerate(table.rows):
        feature = QgsFeature(fields)
        feature.setAttributes(list(map(to_qt, row)))
        xy = None if table.dimension is None else table.shapes[index]
        if xy is not None:
            line = QgsPoint(*xy[0].tolist()) if table.dimension == POINTS else QgsLineString(*xy.T.tolist())
            feature.setGeometry(QgsGeometry(QgsPolygon(line) if table.dimension == POLYGONS else line))
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(target, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(target, sink.lastError())


class Sinks:
    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict, context: QgsProcessingContext) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def check_places(self) -> None:
        """Before the work, so that a mistyped folder costs no search."""
        taken: dict[Path, str] = {}
        for name in (definition.name() for definition in self._algorithm.destinationParameterDefinitions()):
            if (target := self._file(name)) is None:
                continue
            folder = next(parent for parent in target.parents if parent.exists())
            if not folder.is_dir() or not os.access(folder, os.W_OK):
                raise cannot_write(target, tr("its folder is not writable"))
            if taken.setdefault(target, name) != name:
                raise cannot_write(target, tr("two outputs have this same path"))

    @contextmanager
    def all_or_none(self, names: Iterable[str]) -> Iterator[None]:
        """After a failure, the files of these outputs are as they were before: gone, or the previous plan."""
        targets = list(filter(None, map(self._file, names)))
        files = [
            t.with_suffix(part) for t in targets for part in (_SHAPEFILE_PARTS if t.suffix == ".shp" else [t.suffix])
        ]
        with TemporaryDirectory() as folder:
            kept = {
                file: shutil.copy2(file, f"{folder}/{number}") for number, file in enumerate(files) if file.is_file()
            }
            try:
                yield
            except BaseException:
                for file in files:
                    with suppress(OSError):
                        shutil.copy2(kept[file], file) if file in kept else file.unlink()
                raise

    def write(self, name: str, table: Table, crs: QgsCoordinateReferenceSystem, progress: Progress) -> str:
        destination, value = self._destination(name), self._parameters[name]
        if destination.lower().endswith(".shp"):
            table = fitted_to_shapefile(table, Path(destination).name, progress)
        if file := self._file(name):
            file.parent.mkdir(parents=True, exist_ok=True)
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        value = QgsProcessingOutputLayerDefinition(value if is_definition else destination)
        value.createOptions = {**value.createOptions, "fileEncoding": "UTF-8"}
        sink, written = self._algorithm.parameterAsSink(
            {name: value}, name, self._context, fields_of(table), WKB_TYPES[table.dimension], crs
        )
        if sink is None:
            raise cannot_write(destination, name)
        fill(sink, table, destination)
        return written

    def _file(self, name: str) -> Path | None:
        """None for a temporary layer, a database and the like."""
        target = self._destination(name)
        return (
            None
            if target in ("", "TEMPORARY_OUTPUT") or re.match(r"\w\w+:|/vsi", target)
            else Path(os.path.abspath(target))
        )

    def _destination(self, name: str) -> str:
        value = self._parameters.get(name)
        value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self._context.expressionContext())[0]
        return str(value) if value else ""
