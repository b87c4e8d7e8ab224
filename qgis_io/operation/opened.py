"""An operation that a run has been given."""

from __future__ import annotations

import json
from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsProcessingContext

from ...core.intake.inputs import Input
from ...core.intake.records import Source
from ...core.intake.roster import Roster
from ...core.operation.saved import PLAN_LAYERS, SavedVersion
from ...core.operation.state import Version
from ...core.support.errors import PlannerError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..projector import QgisProjector
from ..read.dem import Dem
from ..read.layers_in import LayerOpener
from .dem_copy import StoredDem
from .edits import additions
from .package import read_layers
from .sources import StoredInput, copy_of
from .store import read_copy, read_state, reading, versions_in


def changed_meanwhile(path: Path) -> PlannerError:
    message = tr('Another run has changed the operation "{file}" meanwhile, so this one is not saved. Run it again.')
    return PlannerError(message.format(file=path))


class Operation(SavedVersion):
    """One version of it. Until `find_sources` is called, its inputs are the copies."""

    def __init__(self, path: Path, projector: QgisProjector, number: int | None = None) -> None:
        super().__init__(read_state(path, number), projector)
        self.path = path
        self._projector = projector
        self._is_current = number is None
        self._dem: StoredDem | None = None
        self._inputs = {
            name: [StoredInput(path, name, saved, projector) for saved in own]
            for name, own in self.state.inputs.items()
        }

    def find_sources(self, opener: LayerOpener, context: QgsProcessingContext) -> None:
        """On the main thread."""
        for name, own in self._inputs.items():
            for stored in own:
                stored.find(opener, None if name == "BARRIERS" else self.state.options.get("ENCODING"), context)
        self._dem = StoredDem(self.path, self.state.dem, self._projector, context) if self.state.dem else None

    def inputs(
        self, progress: Progress, without: Collection[str] = (), now_min: float | None = None
    ) -> dict[str, list[Input]]:
        now_min = self.state.planned_min if now_min is None else now_min
        progress.info(tr('Operation "{file}", version {number}.').format(file=self.path, number=self.state.number))
        found = {
            name: [one.read(now_min, progress) for one in own]
            for name, own in self._inputs.items()
            if name not in without
        }
        for name, added in additions(self.path, self.state, list(found), progress):
            found.setdefault(name, []).append(self.as_news(name, added, now_min))
        return found

    def copies_of(self, parameter: str) -> list[Input]:
        return [one.copy for one in self._inputs.get(parameter, [])]

    def dem(self, progress: Progress) -> Dem | None:
        return self._dem.read(progress) if self._dem else None

    def roster(self) -> Roster:
        return Roster.from_plain(json.loads(read_copy(self.path, self.state.roster)))

    def plan_layers(self) -> dict[str, Source]:
        """The current plan's are read as they stand, with any edits."""
        if not self._is_current:
            return {name: copy_of(self.path, self.state.plan[name]) for name in PLAN_LAYERS}
        layers = read_layers(self.path, PLAN_LAYERS, self.crs)
        if read_state(self.path).token != self.state.token:
            raise changed_meanwhile(self.path)
        return layers

    def versions(self) -> list[Version]:
        with reading(self.path) as database:
            return versions_in(database)

    def as_saved(self, number: int) -> Operation:
        return Operation(self.path, self._projector, number)
