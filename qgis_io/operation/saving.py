"""Adding a version to an operation, as one part of a run's all-or-none write."""

from __future__ import annotations

import json
import shutil
import uuid
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QLockFile

from ...core.intake.inputs import Input
from ...core.operation.new_version import NewVersion
from ...core.operation.saved import PLAN_LAYERS
from ...core.operation.state import State, Version
from ...core.results.tables import OutputTable
from ...core.support.text import tr
from ...exports.writing.swap import Swap, cannot_write, not_read_back, writing
from ..projector import QgisProjector
from ..styles import Style
from ..write.style_document import style_document
from .copies import packed, portable
from .drawings import draw
from .edits import mark_of
from .opened import changed_meanwhile
from .package import Package, opened_to_write, read_layers
from .store import add_version, digest_of, is_operation, read_state

OWN_LAYERS = (*PLAN_LAYERS, "calls", "changes", "sources")
_LOCK_PATIENCE_MS = 20_000


@dataclass(frozen=True)
class VersionToSave:
    path: Path
    before: State | None  # the current version, as the run found it
    version: NewVersion
    projector: QgisProjector
    dem: dict[str, Any] | None = None
    copies: Mapping[str, bytes] = field(default_factory=dict)

    @contextmanager
    def written(self, styles: Mapping[str, Style | None], swap: Swap) -> Iterator[None]:
        """The swap is to be committed inside this, while no other run can save."""
        with writing(self.path):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        lock = QLockFile(str(self.path.with_name(f".{self.path.name}.lock")))
        if not lock.tryLock(_LOCK_PATIENCE_MS):
            is_held = lock.error() == QLockFile.LockError.LockFailedError
            raise cannot_write(self.path, tr("it is locked") if is_held else tr("its folder is not writable"))
        try:
            _clear_leftovers(self.path)
            copy = swap.copy_of_database(self.path)
            token = read_state(copy).token if is_operation(copy) else None
            if token != (self.before.token if self.before else None):
                raise changed_meanwhile(self.path)
            with writing(self.path):
                self._write(copy, styles)
            yield
        finally:
            lock.unlock()

    def _write(self, file: Path, styles: Mapping[str, Style | None]) -> None:
        copies = dict(self.copies)
        plan = self.version.plan
        crs = self.version.options["TARGET_CRS"]

        def kept(data: bytes) -> str:
            copies[digest := digest_of(data)] = data
            return digest

        inputs = {name: [self._entry(one, kept) for one in own] for name, own in self.version.inputs.items() if own}
        tables = self._tables()
        shown = self.before.drawn if self.before else {}
        intact = {name: one for name, one in shown.items() if _marks(file, one["layers"]) == one["marks"]}
        with opened_to_write(file, self.projector.crs_of(crs).toWkt()) as package:
            for name, table in tables.items():
                package.write_table(name, table)
                if style := styles.get(name.upper()):
                    document = style_document(table, style, self.projector.crs_of(crs), str(self.path))
                    package.set_style(name, document.toString())
            drawn = self._draw(package, inputs, intact)
            for stale in _layers_in(shown) - _layers_in(drawn):
                package.empty(stale)
        drawn = {
            name: one if "marks" in one else {**one, "marks": _marks(file, one["layers"])}
            for name, one in drawn.items()
        }
        layers = read_layers(file, PLAN_LAYERS, crs)
        if any(len(layers[name].records) != len(tables[name].rows) for name in PLAN_LAYERS):
            raise not_read_back(self.path)
        systems = {
            name: portable(self.version.options.get(name), self.projector) for name in ("TARGET_CRS", "TABLE_CRS")
        }
        state = self.version.state(
            token=uuid.uuid4().hex,
            inputs=inputs,
            roster=kept(json.dumps(self.version.roster.plain()).encode()),
            plan={name: kept(packed(source, self.projector)) for name, source in layers.items()},
            dem=self.dem,
            drawn=drawn,
        )
        state = replace(state, options={**state.options, **systems})
        made_at = plan.record.made_at or datetime.now().astimezone()
        add_version(
            file,
            Version(state.number, made_at, state.planned_min, plan.served_count, self.version.changed),
            state,
            copies,
        )

    def _entry(self, given: Input, kept: Callable[[bytes], str]) -> dict[str, Any]:
        origin = given.origin
        if origin and origin.path == str(self.path) and any(f"={start}" in origin.uri for start in ("copy_", "new_")):
            origin = None  # one of the layers that this file draws
        if origin and Path(origin.path).exists():
            origin = origin.seen_from(self.path.parent)
        return {"copy": given.digest or kept(packed(given.source, self.projector)), "origin": origin and asdict(origin)}

    def _tables(self) -> dict[str, OutputTable]:
        sources: list[tuple] = [
            (name, one.source.name, one.origin and (one.origin.uri or one.origin.path), len(one.source.records))
            for name, own in self.version.inputs.items()
            for one in own
        ]
        sources += [("DEM", self.dem["origin"]["name"], self.dem["origin"]["path"], None)] if self.dem else []
        return {
            **self.version.tables(),
            "sources": OutputTable({"parameter": str, "layer": str, "origin": str, "features": int}, sources),
        }

    def _draw(self, package: Package, inputs: Mapping[str, list[dict]], intact: Mapping[str, dict]) -> dict[str, dict]:
        """Only what has changed is drawn again."""
        drawn = {}
        for name, entries in inputs.items():
            shows = [self.version.options["TARGET_CRS"], *(entry["copy"] for entry in entries)]
            shows += ["ZONE_TIMES"] * (name.endswith("NO_FLY") and bool(self.version.options.get("ZONE_TIMES")))
            if name in intact and intact[name]["shows"] == shows:
                drawn[name] = intact[name]
            else:
                layers = draw(
                    package, name, [one.source for one in self.version.inputs[name]], self.projector, self.version.plan
                )
                drawn[name] = {"shows": shows, "layers": layers}
        return drawn


def _marks(file: Path, layers: Sequence[str]) -> dict[str, list | None]:
    return {layer: mark_of(file, layer) for layer in layers}


def _layers_in(drawn: Mapping[str, Mapping[str, Any]]) -> set[str]:
    return {layer for one in drawn.values() for layer in one["layers"]}


def _clear_leftovers(path: Path) -> None:
    """The drafts of runs that were killed. One that holds previous files is all that is left of those."""
    for folder in path.parent.glob(".*.part"):
        if (folder / "new" / path.name).exists() and not (folder / "old").exists():
            shutil.rmtree(folder, ignore_errors=True)
