"""One saved version of an operation, whatever holds it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ..intake.formats.wkb import read_parts
from ..intake.given_minutes import with_given_minutes
from ..intake.inputs import DemFile, Input
from ..intake.limits import MOST_RADIUS_KM
from ..intake.local_crs import LocalCrs, apart_km, to_lonlat
from ..intake.records import Projector, Source
from ..intake.roster import Roster
from ..intake.saved.plan import read_plan
from ..intake.saved.unserved import with_unserved
from ..model.parameters import DEFAULTS
from ..model.plan import Plan, Unserved
from ..model.settings import Objective
from ..support.progress import Progress
from .state import State, Version

PLAN_LAYERS = ("routes", "stops", "unserved", "bases")


class SavedVersion(ABC):
    def __init__(self, state: State, projector: Projector) -> None:
        self.state = state
        self.projector = projector

    @abstractmethod
    def inputs(
        self, progress: Progress, without: Collection[str] = (), now_min: float | None = None
    ) -> dict[str, list[Input]]:
        """By parameter, as they stand. New clock times count from `now_min`, or else from this version's minute."""

    @abstractmethod
    def copies_of(self, parameter: str) -> list[Input]:
        """Its layers as they were saved."""

    @abstractmethod
    def dem(self, progress: Progress) -> DemFile | None: ...

    @abstractmethod
    def roster(self) -> Roster: ...

    @abstractmethod
    def plan_layers(self) -> dict[str, Source]:
        """By the names in PLAN_LAYERS."""

    @abstractmethod
    def versions(self) -> list[Version]:
        """All of the same operation, the oldest first."""

    @abstractmethod
    def as_saved(self, number: int) -> SavedVersion:
        """A version of the same operation, without any later edits."""

    @property
    def options(self) -> dict[str, Any]:
        known = {name: value for name, value in self.state.options.items() if name in DEFAULTS}
        return {**known, "START_TIME": self.state.start_time}

    @property
    def crs(self) -> str:
        return self.state.options["TARGET_CRS"]

    def copies(self) -> dict[str, list[Input]]:
        return {name: self.copies_of(name) for name in self.state.inputs}

    def as_news(self, parameter: str, given: Input, now_min: float) -> Input:
        """A fleet replaces the one before, and the hours that it repeats keep their meaning."""

        def before() -> Source | None:
            return next((one.source for one in self.copies_of(parameter)), None) if parameter == "FLEET" else None

        return given._replace(source=with_given_minutes(given.source, now_min, before))

    def around_bases(self, layers: dict[str, Source]) -> LocalCrs:
        """For a plan that is read without its inputs."""
        points = np.vstack(points_in(layers["bases"]))
        return LocalCrs.around(to_lonlat(self.projector, points, self.crs), self.projector)

    def plan(
        self, layers: dict[str, Source], local_crs: LocalCrs, progress: Progress, may_lack_stops: bool = False
    ) -> Plan:
        plan = read_plan(layers["routes"], layers["stops"], local_crs, may_lack_stops)
        state = self.state
        plan = with_unserved(plan, layers["unserved"], self.projector, progress)
        return replace(
            plan,
            unserved=tuple(_placed(row, local_crs) for row in plan.unserved),
            start_time=state.start_time,
            objective=Objective(state.options["OBJECTIVE"]),
            lower_bound=state.lower_bound,
            record=replace(plan.record, version=state.number, unserved_count=len(plan.unserved)),
        )


def points_in(bases: Source) -> list[np.ndarray]:
    return [read_parts(record.wkb)[0].lines[0] for record in bases.records]


def _placed(row: Unserved, local_crs: LocalCrs) -> Unserved:
    if row.lonlat is None or apart_km(np.array(row.lonlat), np.array(local_crs.centre)) > MOST_RADIUS_KM:
        return row
    x, y = local_crs.to_local(np.array([row.lonlat]))[0].tolist()
    return replace(row, position=(x, y))
