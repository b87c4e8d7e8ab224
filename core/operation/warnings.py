"""The warnings of a version of an operation."""

from __future__ import annotations

from ..intake.inputs import layers_of
from ..intake.reading import read_scene
from ..intake.roster_reading import RosterReader
from ..replanning.orders import with_orders
from ..results.summary import log_summary
from ..support.errors import PlannerError
from ..support.progress import Progress
from .saved import SavedVersion


def warnings_of(operation: SavedVersion) -> list[str]:
    """Earlier releases saved none, so theirs are found again from the copies and the plan."""
    if operation.state.warnings is not None:
        return operation.state.warnings
    progress = Progress()
    inputs = operation.copies()
    saved = operation.plan_layers()
    reader = RosterReader(operation.roster(), [one.source for one in inputs.get("NEW_INCIDENTS", [])])
    try:
        layers = layers_of(inputs, None)
        scene = read_scene(layers, operation.options, operation.projector, progress, True, saved["routes"], reader.read)
        plan = operation.plan(saved, scene.local_crs, progress)
        log_summary(plan, with_orders(scene.request, reader.roster), scene.local_crs, progress)
    except PlannerError as error:  # the plan is still shown
        progress.warn(str(error))
    return list(dict.fromkeys(progress.warnings))
