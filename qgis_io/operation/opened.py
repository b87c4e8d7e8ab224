"""An operation that a run has been given."""

from __future__ import annotations

import json
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext

from ...core.intake.given_minutes import with_given_minutes
from ...core.intake.limits import MOST_RADIUS_KM
from ...core.intake.local_crs import LocalCrs, apart_km
from ...core.intake.records import Source
from ...core.intake.roster import Roster
from ...core.intake.saved.plan import read_plan
from ...core.intake.saved.unserved import with_unserved
from ...core.model.parameters import DEFAULTS
from ...core.model.plan import Plan, Unserved
from ...core.model.settings import Objective
from ...core.support.errors import PlannerError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..projector import QgisProjector
from ..read.inputs import Dem, Input
from ..read.layers_in import LayerOpener
from .dem_copy import StoredDem
from .edits import additions
from .package import read_layers
from .sources import StoredInput, copy_of
from .store import State, read_copy, read_state

PLAN_LAYERS = ("routes", "stops", "unserved", "bases")


def changed_meanwhile(path: Path) -> PlannerError:
    message = tr('Another run has changed the operation "{file}" meanwhile, so this one is not saved. Run it again.')
    return PlannerError(message.format(file=path))


class Operation:
    """One version of it. Until `find_sources` is called, its inputs are the copies."""

    def __init__(self, path: Path, projector: QgisProjector, number: int | None = None) -> None:
        self.path, self._projector, self._is_current = path, projector, number is None
        self.state: State = read_state(path, number)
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

    @property
    def options(self) -> dict[str, Any]:
        known = {name: value for name, value in self.state.options.items() if name in DEFAULTS}
        return {**known, "START_TIME": self.state.start_time}

    @property
    def crs(self) -> str:
        return self.state.options["TARGET_CRS"]

    def inputs(
        self, progress: Progress, without: Collection[str] = (), now_min: float | None = None
    ) -> dict[str, list[Input]]:
        """Clock times that are new count from `now_min`, or else from the minute of this version."""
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

    def as_news(self, parameter: str, given: Input, now_min: float) -> Input:
        """A fleet replaces the one before, and the hours that it repeats keep their meaning."""
        before = self._inputs.get(parameter) if parameter == "FLEET" else None
        source = with_given_minutes(given.source, now_min, lambda: before[0].copy.source if before else None)
        return given._replace(source=source)

    def copies(self) -> dict[str, list[Input]]:
        return {name: [one.copy for one in own] for name, own in self._inputs.items()}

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

    def plan(
        self, layers: dict[str, Source], local_crs: LocalCrs, progress: Progress, may_lack_stops: bool = False
    ) -> Plan:
        plan, state = read_plan(layers["routes"], layers["stops"], local_crs, may_lack_stops), self.state
        plan = with_unserved(plan, layers["unserved"], self._projector, progress)
        return replace(
            plan,
            unserved=tuple(_placed(row, local_crs) for row in plan.unserved),
            start_time=state.start_time,
            objective=Objective(state.options["OBJECTIVE"]),
            lower_bound=state.lower_bound,
            record=replace(plan.record, version=state.number, unserved_count=len(plan.unserved)),
        )


def _placed(row: Unserved, local_crs: LocalCrs) -> Unserved:
    if row.lonlat is None or apart_km(np.array(row.lonlat), np.array(local_crs.centre)) > MOST_RADIUS_KM:
        return row
    x, y = local_crs.to_local(np.array([row.lonlat]))[0].tolist()
    return replace(row, position=(x, y))
