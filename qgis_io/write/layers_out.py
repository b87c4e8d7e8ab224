"""A run's outputs, written all or none."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt import sip

from ...core.model.parameters import called
from ...core.results.tables import OutputTable
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.writing import databases
from ...exports.writing.input_files import InputFiles, file_in
from ...exports.writing.shapefile import fitted_to_shapefile
from ...exports.writing.sheets import fitted_to_csv, fitted_to_ods
from ...exports.writing.swap import Swap, cannot_write, writing
from .drafts import Drafts, count_rows, holds_m, read_back
from .features import fields_of, fill, wkb_type_of
from .open_layers import OpenLayers
from .places import OutputPlace, destination_of, place_of


class Sinks:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict,
        context: QgsProcessingContext,
        layers: OpenLayers,
        inputs: InputFiles,
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._open_layers = layers
        self._inputs = inputs

    def wanted(self, name: str) -> bool:
        return bool(self._destination(name))

    def check_places(self, is_operation: Callable[[Path], bool]) -> None:
        """Before the work, so that a mistyped folder costs no search."""
        taken: dict[Path, set[str]] = {}
        for definition in self._algorithm.destinationParameterDefinitions():
            if (place := place_of(self._destination(definition.name()))) is None:
                continue
            folder = next(parent for parent in place.file.parents if parent.exists())
            if not folder.is_dir() or not os.access(folder, os.W_OK):
                raise cannot_write(place.file, tr("its folder is not writable"))
            layers = taken.setdefault(place.file, set())
            layer = place.layer.casefold()
            if layers and (not layer or layers & {"", layer}):
                raise cannot_write(place.file, tr("two outputs have this same path"))
            layers.add(layer)
            if definition.name() != "OPERATION" and not place.is_in_container and is_operation(place.file):
                message = tr('{parameter} would replace the operation "{file}". Choose another file.')
                raise InputError(
                    message.format(parameter=called(definition.name(), definition.description()), file=place.file)
                )
            self._require_no_edits(definition.name(), place)
        for definition in self._algorithm.destinationParameterDefinitions():
            self._require_no_input(definition)

    def check_operation(self, file: Path) -> None:
        """For a run that adds a version to the operation that it was given."""
        if not os.access(file, os.W_OK) or not os.access(file.parent, os.W_OK):
            raise cannot_write(file, tr("it or its folder is read-only"))
        for definition in self._algorithm.destinationParameterDefinitions():
            if (place := place_of(self._destination(definition.name()))) and place.file == file:
                raise cannot_write(file, tr("two outputs have this same path"))
        self._require_no_edits("OPERATION", OutputPlace(str(file), str(file)))

    def _require_no_input(self, definition: QgsProcessingParameterDefinition) -> None:
        destination = self._destination(definition.name())
        file: Path | None
        if place := place_of(destination):
            file, layer = place.file, place.layer
        else:  # such as an archive, or a SpatiaLite file that is written through its own provider
            uri = QgsDataSourceUri(destination.partition(":")[2])
            file = file_in(uri.database() or destination)
            layer = uri.table()
        if file is None or definition.type() == "folderDestination":
            return  # the files in a folder are judged when they are known
        has_layers = file.suffix.lower() in databases.SUFFIXES or file.is_dir()
        if not (has_layers and definition.name() == "OPERATION"):  # which refuses to replace layers of others
            output = called(definition.name(), definition.description())
            self._inputs.require_spared(file, output, layer if has_layers else "")

    def _require_no_edits(self, parameter: str, place: OutputPlace) -> None:
        for name in self._open_layers.with_unsaved_edits(place):
            message = tr('{parameter} would replace "{layer}", which has unsaved edits. Save or discard them.')
            raise InputError(message.format(parameter=called(parameter), layer=name))

    def write(
        self,
        tables: Mapping[str, OutputTable],
        crs: QgsCoordinateReferenceSystem,
        files: Mapping[str, bytes],
        progress: Progress,
        joins: Callable[[Swap], AbstractContextManager] | None = None,
    ) -> dict[str, str]:
        """`tables` go by the names of their outputs, and `files` by their paths. Returns what the tables became.

        `joins` adds an operation to the swap, and holds it until that is done.
        """
        places = {name: place for name in tables if (place := place_of(self._destination(name)))}
        results = {}
        folders = {place.file for place in places.values() if place.is_in_container}

        def require_spared(target: Path) -> None:
            if target.parent not in folders:  # else it is rewritten with the layers that it had
                self._inputs.require_spared(target)

        with Swap(require_spared) as swap, Drafts() as drafts:
            for name, place in places.items():
                table = _fitted(tables[name], place.file, crs, progress)
                results[name] = self._write_aside(name, table, crs, place, swap, drafts, progress)
            drafts.save(swap)
            for path, data in files.items():
                swap.write(OutputPlace(path, path).file, data)
            for name in (name for name in tables if name not in places):
                table = _fitted(tables[name], Path(self._destination(name)), crs, progress)
                results[name] = self._fill(name, self._definition(name), table, crs, self._context)
            with joins(swap) if joins else nullcontext():
                swap.commit()
        self._open_layers.reload(swap.targets, self._context)
        for name in places:
            self._load_on_completion(name, results[name])
        return results

    def reload_layers_in(self, folder: Path) -> None:
        """After an export, for those of its files that are open in QGIS."""
        self._open_layers.reload({OutputPlace(str(file), str(file)).file for file in folder.iterdir()}, self._context)

    def _write_aside(
        self,
        name: str,
        table: OutputTable,
        crs: QgsCoordinateReferenceSystem,
        place: OutputPlace,
        swap: Swap,
        drafts: Drafts,
        progress: Progress,
    ) -> str:
        definition = self._definition(name)
        file = place.file
        appends = definition.useRemapping()
        keeps_rest = appends or place.is_in_container
        if keeps_rest and file.suffix.lower() in databases.SUFFIXES:
            folder = swap.copy_of_database(file).parent.as_posix()  # it may be too large for memory
        else:
            with writing(file):
                folder = drafts.folder_for(file, keeps_rest)
        before = count_rows(f"{folder}/{file.name}", place.layer) or 0 if appends else 0
        definition.sink = QgsProperty.fromValue(place.moved_to(folder))
        definition.destinationProject = None
        given_folder = place.given_path.rstrip("/\\").removesuffix(file.name)
        context = QgsProcessingContext()  # whatever QGIS opens on the hidden file is closed with this
        context.copyThreadSafeSettings(self._context)
        try:
            written = self._fill(name, definition, table, crs, context)
        except QgsProcessingException as error:
            raise cannot_write(file, str(error).replace(f"{folder}/", given_folder)) from None
        finally:
            sip.delete(context)  # and not through its layer store, whose end PyQt would hear of too late
        if not written.startswith(folder):  # the id of a layer that is closed by now, or the destination as given
            written = f"{folder}/{file.name}" + f"|layername={place.layer}" * bool(place.layer)
        path, _, layer = written.partition("|layername=")
        read_back(path, layer, before + len(table.rows), file)
        if table.ordinates > 3 and table.rows and not holds_m(path, layer):
            message = tr(
                "{file} cannot hold M values, which give the minute at each vertex. It can be viewed, but not "
                "re-planned, checked or exported. Save {parameter} as a GeoPackage for that."
            )
            progress.alert(message.format(file=file.name, parameter=called(name)))
        return given_folder + written.removeprefix(f"{folder}/")

    def _fill(
        self,
        name: str,
        definition: QgsProcessingOutputLayerDefinition,
        table: OutputTable,
        crs: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
    ) -> str:
        sink, written = self._algorithm.parameterAsSink(
            {name: definition}, name, context, fields_of(table), wkb_type_of(table), crs
        )
        if sink is None:
            raise cannot_write(self._destination(name), name)
        try:
            fill(sink, table, self._destination(name))
        finally:
            del sink  # closes the file
        return written

    def _load_on_completion(self, name: str, written: str) -> None:
        definition = self._definition(name)
        if definition.destinationProject is not None:
            title = definition.destinationName or self._algorithm.parameterDefinition(name).description()
            details = QgsProcessingContext.LayerDetails(
                title, definition.destinationProject, name, QgsProcessingUtils.LayerHint.Vector
            )
            self._context.addLayerToLoadOnCompletion(written, details)

    def _definition(self, name: str) -> QgsProcessingOutputLayerDefinition:
        value = self._parameters[name]
        is_definition = isinstance(value, QgsProcessingOutputLayerDefinition)
        definition = QgsProcessingOutputLayerDefinition(value if is_definition else self._destination(name))
        definition.createOptions = {**definition.createOptions, "fileEncoding": "UTF-8"}
        return definition

    def _destination(self, name: str) -> str:
        return destination_of(self._parameters.get(name), self._context)


def _fitted(table: OutputTable, file: Path, crs: QgsCoordinateReferenceSystem, progress: Progress) -> OutputTable:
    suffix = file.suffix.lower()
    if suffix == ".shp":
        return fitted_to_shapefile(table, file.name, progress)
    if suffix == ".csv":
        return fitted_to_csv(table, crs.authid())
    return fitted_to_ods(table) if suffix == ".ods" else table
