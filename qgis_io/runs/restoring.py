"""An earlier version of an operation, as its next one."""

from __future__ import annotations

import numpy as np

from ...core.intake.formats.wkb import read_parts
from ...core.intake.local_crs import LocalCrs, to_lonlat
from ...core.intake.records import Source
from ...core.intake.values.fields import listed
from ...core.replanner import changes
from ...core.results.calls import crew_calls
from ...core.results.tables import OutputTable
from ...core.support.progress import Progress
from ...core.support.shapes import POINTS
from ...core.support.text import tr
from ..operation.opened import Operation
from ..operation.saving import NewVersion, numbered
from ..operation.store import reading, versions_in
from ..operation.warnings import warnings_of
from .job import Job
from .loading import operation_of


def restored(job: Job, number: int, progress: Progress) -> NewVersion:
    current = operation_of(job)
    earlier = Operation(current.path, job.projector, number)
    layers, state = earlier.plan_layers(), earlier.state
    # As it was saved: a plan that has been spoilt by hand is a reason to restore.
    latest = Operation(current.path, job.projector, current.state.number)
    latest_layers = latest.plan_layers()
    bases = _as_table(layers["bases"])
    local_crs = LocalCrs.around(to_lonlat(job.projector, np.vstack(bases.shapes), earlier.crs), job.projector)
    plan = numbered(earlier.plan(layers, local_crs, progress), current.state)
    previous = latest.plan(latest_layers, local_crs, progress)
    with reading(current.path) as database:
        undone = [f"{one.number} ({one.changed})" for one in versions_in(database) if one.number > number]
    if undone:
        message = tr("The news of these versions no longer count. Give again those that still hold: {versions}")
        progress.alert(message.format(versions=listed(undone)))
    for warning in warnings_of(earlier, job.projector):
        progress.warn(warning)
    return NewVersion(
        path=current.path,
        before=current.state,
        plan=plan,
        local_crs=local_crs,
        projector=job.projector,
        planned_min=state.planned_min,
        changed=tr("Version {number} restored").format(number=number),
        options=earlier.options,
        inputs=earlier.copies(),
        roster=earlier.roster(),
        bases=bases,
        vehicles=state.vehicles,
        dem=state.dem,
        calls=crew_calls(previous, plan, current.state.planned_min),
        changes=changes(previous, plan),
        warnings=progress.warnings,
    )


def _as_table(bases: Source) -> OutputTable:
    points = [read_parts(record.wkb)[0].lines[0] for record in bases.records]
    return OutputTable({"name": str}, [[record.values["name"]] for record in bases.records], POINTS, points)
