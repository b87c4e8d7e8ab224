"""The first plan of an operation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..intake.inputs import DemFile, Inputs, layers_of
from ..intake.reading import read_scene
from ..intake.records import Projector
from ..intake.roster import Roster
from ..intake.roster_reading import RosterReader
from ..planner import make_plan
from ..support.progress import Progress
from ..support.text import tr
from .new_version import Planned, numbered, version_of
from .state import State


def started(
    before: State | None,
    inputs: Inputs,
    dem: DemFile | None,
    options: Mapping[str, Any],
    projector: Projector,
    progress: Progress,
) -> Planned:
    """Of an operation that was there `before`, it takes only the count of versions."""
    reader = RosterReader(Roster())
    layers = layers_of(inputs, dem)
    scene = read_scene(layers, options, projector, progress.part(0, 0.05), read_rows=reader.read)
    plan = numbered(make_plan(scene.request, progress.part(0.05, 0.97)), before)
    version = version_of(plan, scene, inputs, options, reader.roster, planned_min=0.0, changed=tr("New plan."))
    return Planned(version, scene, layers, dem)
