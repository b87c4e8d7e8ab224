"""One run of an algorithm: its parameters as the core takes them, and the places for its results."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
)

from ...core.intake.inputs import SINGLE, Input, as_one, layers_of
from ...core.intake.reading import Layers
from ...core.intake.records import WGS84, Record, Source
from ...core.model.parameters import DEFAULTS, called, labelled
from ...core.results.tables import OutputTable
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.writing import databases
from ...exports.writing.input_files import InputFile, InputFiles
from ...exports.writing.sheets import back_from_csv
from ..operation.opened import Operation
from ..operation.saving import VersionToSave
from ..operation.store import is_operation
from ..project.arrival import on_arrival
from ..projector import QgisProjector
from ..qt_values import from_qt
from ..read.layers_in import LayerOpener, Opened, dem_of
from ..styles import Style
from ..write.layers_out import Sinks
from ..write.open_layers import OpenLayers, close_layers_on, is_csv
from ..write.places import destination_of, place_of
from .input_files import files_of, files_of_operation

_PREVIOUS_PLAN = ("PREVIOUS_ROUTES", "PREVIOUS_STOPS")


class Job:
    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: dict, context: QgsProcessingContext) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self.projector = QgisProjector(context.transformContext())
        definitions = [one for one in algorithm.parameterDefinitions() if not one.isDestination()]
        self.dem_layer_id = ""
        self.values = {
            one.name(): self._value(one) for one in definitions if one.type() not in ("source", "multilayer")
        }
        self._opener = opener = LayerOpener(context, self.projector)
        self.operation: Operation | None = None
        if self.values.get("OPERATION"):
            self.operation = Operation(Path(self.values["OPERATION"]).resolve(), self.projector)
            self.operation.find_sources(opener, context)
        encoding = self.values.get("ENCODING")
        names = [one.name() for one in definitions if one.type() == "source" or one.name() == "BARRIERS"]
        self._readers = {
            name: opener.each(name.removeprefix("NEW_"), parameters.get(name), None if name == "BARRIERS" else encoding)
            for name in names
            if name not in _PREVIOUS_PLAN
        }
        self._readers |= {name: self._read_at_once(name) for name in names if name in _PREVIOUS_PLAN}
        saved = (name for name in self._readers if name.startswith(("PLAN_", "PREVIOUS_")) and self._readers[name])
        self._saved_as_csv = {name for name in saved if is_csv(self._layer(name))}
        self.input_files = InputFiles(self._files_read(definitions))
        close_layers_on(self._files_to_replace(), context)
        self._open_layers = OpenLayers(context)

    def begin(self, context: QgsProcessingContext) -> None:
        """The worker thread has a context of its own, and results must go into that one."""
        self._context = context
        self.sinks = Sinks(self._algorithm, self._parameters, context, self._open_layers, self.input_files)
        self.sinks.check_places(is_operation)

    @property
    def options(self) -> dict[str, Any]:
        return {name: value for name, value in self.values.items() if name in DEFAULTS}

    def input(self, name: str, progress: Progress) -> list[Input]:
        return [Input(read(progress), origin) for read, origin in self._readers.get(name, [])]

    def source(self, name: str, progress: Progress) -> Source | None:
        source = as_one(self.input(name, progress))
        return back_from_csv(source) if source and name in self._saved_as_csv else source

    def needed_source(self, name: str, progress: Progress) -> Source:
        source = self.source(name, progress)
        if source is None:
            raise InputError(tr("{parameter} is not set. Choose a layer for it.").format(parameter=called(name)))
        return source

    def inputs(self, progress: Progress) -> dict[str, list[Input]]:
        """The layers of a plan that are given."""
        progress.info(tr("Reading the layers…"))
        inputs = {name: own for name in (*SINGLE, "BARRIERS") if (own := self.input(name, progress))}
        if self.values.get("BASE_POINT") and "BASES" in inputs:
            progress.warn(
                labelled(tr("Both {BASES} and {BASE_POINT} are given. The layer is used, and the point is not."))
            )
        elif self.values.get("BASE_POINT"):
            x, y, crs = self.values["BASE_POINT"]
            if crs is None:
                crs = ("INCIDENTS" in inputs and inputs["INCIDENTS"][0].source.crs) or self.values["TABLE_CRS"] or WGS84
                progress.info(labelled(tr("{BASE_POINT} has no CRS, so it is taken to be in that of the incidents.")))
            inputs["BASES"] = [Input(Source("BASE_POINT", [], [Record(1, {}, struct.pack("<BIdd", 1, 1, x, y))], crs))]
        return inputs

    def layers(self, progress: Progress) -> Layers:
        return layers_of(self.inputs(progress), self.values.get("DEM"))

    def deliver(
        self,
        title: str,
        tables: Mapping[str, OutputTable],
        crs: str,
        styles: Mapping[str, Style | None],
        progress: Progress,
        page: str | None = None,
        saving: VersionToSave | None = None,
    ) -> dict[str, Any]:
        """Cancel is answered for the last time before the first write, so nothing is left half done."""
        progress.check()
        report = {} if page is None else {self.path("REPORT"): page.encode()}
        joins = partial(saving.written, styles) if saving else None
        results: dict[str, Any] = self.sinks.write(tables, self.projector.crs_of(crs), report, progress, joins)
        if report:
            (results["REPORT"],) = report
        on_arrival(self._context, title, results, styles)
        if saving:
            results |= {"OPERATION": str(saving.path), "VERSION": saving.version.plan.record.version}
            progress.info(
                tr('Saved version {number} of the operation "{file}".').format(
                    number=results["VERSION"], file=saving.path
                )
            )
        return results

    def path(self, name: str) -> str:
        return self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)

    def _read_at_once(self, name: str) -> list[Opened]:
        """So that its file is closed by the time that the new plan takes its place."""
        opener = LayerOpener(self._context, self.projector)
        found = opener.each(name, self._parameters.get(name), self.values.get("ENCODING"))
        return [one.read_now() for one in found]

    def _files_read(self, definitions: Sequence[QgsProcessingParameterDefinition]) -> Iterator[InputFile]:
        """The previous plan of a re-plan is not among them."""
        given = list(self._opener.asked_for)
        for one in definitions:
            name = one.name()
            if name not in self._readers and one.type() in ("raster", "multilayer") and self._parameters.get(name):
                layers = self._algorithm.parameterAsLayerList(self._parameters, name, self._context)
                given += [(name, layer) for layer in layers]
        for name, value in given:
            yield from files_of(name, value)
        if self.operation:
            yield from files_of_operation(self.operation)

    def _files_to_replace(self) -> set[Path]:
        """A database is filled where it is, and may stay open."""
        outputs = self._algorithm.destinationParameterDefinitions()
        places = (place_of(destination_of(self._parameters.get(one.name()), self._context)) for one in outputs)
        return {place.file for place in places if place and place.file.suffix.lower() not in databases.SUFFIXES}

    def _layer(self, name: str) -> Any:
        value = self._parameters[name]
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        return self._algorithm.parameterAsVectorLayer({name: value}, name, self._context)

    def _value(self, definition: QgsProcessingParameterDefinition) -> Any:
        algorithm = self._algorithm
        name = definition.name()
        kind = definition.type()
        given = from_qt(self._parameters.get(name))
        arguments = (self._parameters, name, self._context)
        if given is None or (isinstance(given, str) and not given.strip()):
            given = from_qt(definition.defaultValue())
            if given is None or kind != "point":
                return given
        if kind == "number":
            # QGIS would put the default in place of a number that it cannot read.
            return given if isinstance(given, (str, int, float)) else algorithm.parameterAsDouble(*arguments)
        if kind == "enum":
            return (algorithm.parameterAsEnums if definition.allowMultiple() else algorithm.parameterAsEnum)(*arguments)
        if kind == "boolean":
            return algorithm.parameterAsBoolean(*arguments)
        if kind == "point":
            point = algorithm.parameterAsPoint(*arguments)
            return point.x(), point.y(), self.projector.key_of(algorithm.parameterAsPointCrs(*arguments))
        value: Any
        if kind == "crs":
            value = self.projector.key_of(algorithm.parameterAsCrs(*arguments))
            is_unset = hasattr(given, "isValid")  # the dialog hands over an empty CRS
        elif kind == "datetime":
            value = from_qt(algorithm.parameterAsDateTime(*arguments))
            is_unset = False
            value = value or (given if hasattr(given, "tzinfo") else None)
        elif kind == "raster":
            layer = algorithm.parameterAsRasterLayer(*arguments)
            is_unset = False
            value, self.dem_layer_id = (dem_of(layer, self.projector), layer.id()) if layer else (None, "")
        else:
            return algorithm.parameterAsString(*arguments)
        if value is None and not is_unset:
            message = tr("{parameter} is missing or cannot be used. Choose it again.")
            raise InputError(message.format(parameter=called(name, definition.description())))
        return value
