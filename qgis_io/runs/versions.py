"""What goes into a version, from the run that made its plan."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

from ...core.intake.options import complete
from ...core.intake.reading import Scene
from ...core.intake.roster import Roster
from ...core.intake.values.fields import listed
from ...core.model.plan import Plan, Status
from ...core.model.rides import out_with_carriers
from ...core.replanning.identity import named_as_before
from ...core.results.tables import OutputTable, drawable
from ...core.support.errors import InputError
from ...core.support.shapes import POINTS
from ...core.support.text import tr
from ...exports.writing import databases
from ...exports.writing.swap import writing
from ..operation.dem_copy import saved_dem
from ..operation.saving import OWN_LAYERS, NewVersion
from ..operation.store import State, is_operation, read_state
from ..read.inputs import Dem, Inputs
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


def version_of(
    job: Job,
    path: Path,
    before: State | None,
    plan: Plan,
    scene: Scene,
    inputs: Inputs,
    dem: Dem | None,
    options: Mapping[str, Any],
    roster: Roster,
    lost: Collection[str] = (),
    **more: Any,
) -> NewVersion:
    """`more` are further fields of the version."""
    request, crs = scene.request, scene.output_crs
    stored = None
    copies: dict[str, bytes] = {}
    if dem:
        earlier = before.dem if before else None
        stored, copies = saved_dem(dem, job.dem_layer_id, earlier, scene, plan.vertices(), path.parent, job.projector)
    points = drawable(
        list(scene.local_crs.from_local(np.array([base.position for base in request.bases]), crs)[:, None])
    )
    gone = {*lost, *(name for trip in plan.trips for name in trip.known_lost)}
    fleet = {
        v.name: (v.type.name, v.type.kind.value, v.base.name) for v in named_as_before(request.vehicles, plan, gone)
    }
    status = {trip.vehicle: trip.status for trip in plan.trips}
    status |= {name: host.status for name, host in out_with_carriers(plan.trips).items()}
    status |= dict.fromkeys(gone, Status.LOST)
    for trip in (trip for trip in plan.trips if status[trip.vehicle] is not Status.OK):
        fleet.setdefault(trip.vehicle, (trip.type_name, trip.kind.value, trip.base))
    return NewVersion(
        path=path,
        before=before,
        plan=plan,
        local_crs=scene.local_crs,
        projector=job.projector,
        options={**complete(options), "TARGET_CRS": crs},
        inputs=inputs,
        roster=roster,
        bases=OutputTable({"name": str}, [[base.name] for base in request.bases], POINTS, points),
        vehicles=[(name, *rest, status.get(name, Status.OK).value) for name, rest in fleet.items()],
        dem=stored,
        copies=copies,
        **more,
    )
