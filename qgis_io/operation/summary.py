"""A quick look at an operation, which reads no layer."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from ...core.intake.example_figures import is_example_title
from ...core.model.plan import Span
from ...core.operation.state import Version
from ...core.results.calls import Call
from ..read.origins import Origin
from .sources import copy_of
from .store import reading, state_in, versions_in


class VehicleState(NamedTuple):
    name: str
    type: str
    kind: str
    base: str
    status: str  # ok, lost or stranded


@dataclass(frozen=True)
class Summary:
    version: int
    start_time: datetime
    planned_min: float
    vehicles: list[VehicleState]  # the whole fleet
    calls: list[Call]
    versions: list[Version]  # the oldest first
    options: dict[str, Any]  # by parameter
    inputs: dict[str, list[str]]  # by parameter: the layers in the file that show its copies, and its news
    origins: dict[str, list[Origin]]  # by parameter: where its layers came from
    news: dict[str, list[str]]  # those of `inputs` that show news, which no source holds
    warnings: list[str]  # of the run that made the plan, if it saved them
    has_example_figures: bool
    hours_min: dict[str, Span]  # of the vehicles that have any


def summary_of(path: str | os.PathLike) -> Summary:
    with reading(Path(path)) as database:
        state = state_in(database)
        inputs: dict[str, list[str]] = {}
        news: dict[str, list[str]] = {}
        for parameter, drawn in state.drawn.items():
            uris = [f"{os.fspath(path)}|layername={name}" for name in drawn["layers"]]
            inputs.setdefault(parameter.removeprefix("NEW_"), []).extend(uris)
            if parameter.startswith("NEW_"):
                news[parameter.removeprefix("NEW_")] = uris
        return Summary(
            state.number,
            state.start_time,
            state.planned_min,
            [VehicleState(*row) for row in state.vehicles],
            [Call(vehicle, text, vehicle in state.urgent) for vehicle, text in state.calls],
            versions_in(database),
            {**state.options, "START_TIME": state.start_time},
            inputs,
            {name: [Origin.of(one["origin"]) for one in own if one["origin"]] for name, own in state.inputs.items()},
            news,
            state.warnings or [],
            any(is_example_title(copy_of(Path(path), one["copy"]).name) for one in state.inputs.get("FLEET", [])),
            {
                name: (first or 0.0, math.inf if last is None else last)
                for name, (first, last) in state.hours_min.items()
            },
        )
