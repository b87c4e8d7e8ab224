"""Each input of an operation: its source as it stands now if that is still there, and else its copy."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsVectorLayer

from ...core.intake.given_minutes import with_given_minutes
from ...core.intake.inputs import Input
from ...core.intake.positions import no_crs
from ...core.intake.records import Source
from ...core.intake.source_changes import is_elsewhere, kept_count, report_changes
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..projector import QgisProjector
from ..read.layers_in import LayerOpener, Opened
from ..read.origins import Origin, at_path, layer_in_project, life_of, narrowed
from .copies import packed, unpacked
from .store import damaged, digest_of, read_copy


def copy_of(path: Path, digest: str) -> Source:
    data = read_copy(path, digest)
    try:
        return unpacked(data)
    except (ValueError, LookupError, TypeError) as error:
        raise damaged(path, error) from error


@contextmanager
def _gdal_failures() -> Iterator[list[str]]:
    """Those of this thread. QGIS passes over them, and ends the layer where its file is cut short."""
    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield failures
    finally:
        gdal.PopErrorHandler()


def _require_whole(source: Source, copy: Source, failures: list[str]) -> None:
    if failures and kept_count(copy, source) < len(copy.records):
        raise InputError(tr("Part of it is damaged: {error}").format(error=failures[0]))
    had_crs = {layer.name for layer in copy.members or [copy] if layer.crs}
    for layer in source.members or [source]:
        if layer.name in had_crs and not layer.crs and any(record.wkb for record in layer.records):
            raise no_crs(layer.name)


class _Candidate(NamedTuple):
    opened: Opened
    is_on_record: bool  # else it only has the name of the source, and must prove itself


class StoredInput:
    """Made on the main thread, read on the worker's."""

    def __init__(self, file: Path, parameter: str, saved: dict[str, Any], projector: QgisProjector) -> None:
        self._file = file
        self._parameter = parameter
        self._digest = saved["copy"]
        self._projector = projector
        self._origin = Origin.of(saved["origin"]) if saved["origin"] else None
        self._candidates: list[_Candidate] = []
        self._faults: list[str] = []

    def find(self, opener: LayerOpener, encoding: str | None, context: QgsProcessingContext) -> None:
        origin = self._origin
        if origin is None or origin.is_selection:
            return
        layer = layer_in_project(origin.layer_id, context)
        if isinstance(layer, QgsVectorLayer):
            values = [(layer, life_of(layer) == origin.life or layer.providerType() != "memory")]
        else:
            values = [(at_path(origin, path), path == origin.path) for path in origin.paths(self._file.parent)]
        for value, is_on_record in values:
            try:
                if value is None or (given := narrowed(origin, value, context)) is None:
                    raise InputError(tr("It does not open as it did."))
                opened = opener.open(self._parameter, given, encoding)
            except InputError as error:
                self._faults.append(str(error))
                continue
            if opened.origin.provider and layer is None:  # its layer may be in the project that is opened next
                opened = opened._replace(origin=replace(opened.origin, layer_id=origin.layer_id))
            self._candidates.append(_Candidate(opened, is_on_record))

    @cached_property
    def copy(self) -> Input:
        return Input(copy_of(self._file, self._digest), self._origin, self._digest)

    def read(self, now_min: float, progress: Progress) -> Input:
        for candidate in self._candidates:
            try:
                if found := self._from_source(candidate, now_min, progress):
                    return found
            except InputError as error:
                self._faults.append(str(error))
        name = self.copy.source.name
        if self._faults:
            message = tr('The source of "{layer}" cannot be read, so the copy in the operation is used. {error}')
            progress.alert(message.format(layer=name, error=self._faults[0]))
        elif self._origin and self._origin.is_selection:
            progress.info(tr('"{layer}" was a selection, so the copy in the operation is used.').format(layer=name))
        elif self._origin:
            message = tr('The source of "{layer}" is not there, so the copy in the operation is used.')
            progress.info(message.format(layer=name))
        return self.copy

    def _from_source(self, candidate: _Candidate, now_min: float, progress: Progress) -> Input | None:
        (read, origin), is_on_record = candidate
        with _gdal_failures() as failures:
            source = read(progress)
        source = with_given_minutes(source, now_min, lambda: self.copy.source)
        is_same = digest_of(packed(source, self._projector)) == self._digest
        if not is_same:
            _require_whole(source, self.copy.source, failures)
        named = {"layer": source.name, "place": origin.path or tr("the project")}
        if not is_same and not is_on_record and not source.records:
            return None
        is_strange = (
            not is_same and source.records and self.copy.source.records and not kept_count(self.copy.source, source)
        )
        if is_strange and (not is_on_record or is_elsewhere(self.copy.source, source, self._projector)):
            message = tr(
                '"{layer}" in {place} has nothing in common with the layer of the operation, so it is not used. '
                "If it holds news, give it as such."
            )
            progress.alert(message.format(**named))
            return None
        progress.info(tr('"{layer}" is read from its source as it stands now: {place}').format(**named))
        if is_same:
            return Input(source, origin, self._digest)
        if not is_on_record:
            message = tr('"{layer}" is now read from {place}, and differs from its copy. Check that it is the latest.')
            progress.alert(message.format(**named))
        report_changes(self.copy.source, source, progress)
        return Input(source, origin)
