"""The file that a run's new version goes into."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from ...core.intake.values.fields import listed
from ...core.operation.new_version import Planned
from ...core.operation.state import State
from ...core.replanner import Change
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.writing import databases
from ...exports.writing.swap import writing
from ..operation.dem_copy import saved_dem
from ..operation.saving import OWN_LAYERS, VersionToSave
from ..operation.store import is_operation, read_state
from ..read.dem import Dem
from .delivery import deliver_plan
from .job import Job


def state_to_follow(path: Path) -> State | None:
    """For a new plan. An operation that is there keeps its versions, and another GeoPackage its layers."""
    if path.suffix.lower() != ".gpkg":
        raise InputError(tr('An operation is a GeoPackage. End the name "{file}" with .gpkg.').format(file=path))
    if is_operation(path):
        return read_state(path)
    if path.is_file() and path.stat().st_size:
        with writing(path), closing(databases.connect(path)) as database:
            if taken := _own_names_in(database):
                message = tr('"{file}" is not an operation, and one would replace its {layers}. Choose another file.')
                raise InputError(message.format(file=path, layers=listed(taken)))
    return None


def _own_names_in(database: sqlite3.Connection) -> list[str]:
    names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")]
    return [name for name in names if name.lower() in OWN_LAYERS or name.lower().startswith(("copy_", "new_"))]


def deliver_version(
    job: Job,
    path: Path,
    before: State | None,
    planned: Planned,
    progress: Progress,
    changes: list[Change] | None = None,
) -> dict[str, Any]:
    """Saves it together with the run's other outputs."""
    version, scene, layers, dem = planned
    stored = None
    copies: dict[str, bytes] = {}
    if isinstance(dem, Dem):
        earlier = before.dem if before else None
        flown = version.plan.vertices()
        stored, copies = saved_dem(dem, job.dem_layer_id, earlier, scene, flown, path.parent, job.projector)
    saving = VersionToSave(path, before, version, job.projector, stored, copies)
    return deliver_plan(job, version.plan, scene, layers, progress, changes, saving)
