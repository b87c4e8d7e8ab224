"""An earlier version of an operation, as its next one."""

from __future__ import annotations

from ..intake.values.fields import listed
from ..replanner import changes
from ..results.calls import crew_calls
from ..support.progress import Progress
from ..support.text import tr
from .new_version import NewVersion, bases_table, numbered
from .saved import SavedVersion, points_in
from .warnings import warnings_of


def restored(current: SavedVersion, earlier: SavedVersion, progress: Progress) -> NewVersion:
    state = earlier.state
    number = state.number
    layers = earlier.plan_layers()
    latest = current.as_saved(current.state.number)  # a plan that has been spoilt by hand is a reason to restore
    local_crs = earlier.around_bases(layers)
    plan = numbered(earlier.plan(layers, local_crs, progress), current.state)
    previous = latest.plan(latest.plan_layers(), local_crs, progress)
    if undone := [f"{one.number} ({one.changed})" for one in current.versions() if one.number > number]:
        message = tr("The news of these versions no longer count. Give again those that still hold: {versions}")
        progress.alert(message.format(versions=listed(undone)))
    for warning in warnings_of(earlier):
        progress.warn(warning)
    return NewVersion(
        plan=plan,
        local_crs=local_crs,
        planned_min=state.planned_min,
        changed=tr("Version {number} restored").format(number=number),
        options=earlier.options,
        inputs=earlier.copies(),
        roster=earlier.roster(),
        bases=bases_table([one.values["name"] for one in layers["bases"].records], points_in(layers["bases"])),
        vehicles=state.vehicles,
        calls=crew_calls(previous, plan, current.state.planned_min),
        changes=changes(previous, plan),
        warnings=progress.warnings,
    )
