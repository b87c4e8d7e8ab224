"""The bases and the incidents that a saved plan is checked against. The plan has its own projection."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...model.plan import Plan
from ...model.request import Incident, Request
from ...support.progress import Progress
from ...support.text import tr
from ..bases import read_bases
from ..formats.spreadsheet import retabled
from ..incidents import Intake
from ..limits import MOST_INCIDENTS, limit_rows
from ..local_crs import LocalCrs
from ..options import complete
from ..positions import locate
from ..records import Source
from ..values.fields import listed


def with_pilots(
    request: Request,
    plan: Plan,
    bases: Source | None,
    given: Mapping[str, Any],
    local_crs: LocalCrs,
    progress: Progress,
) -> Request:
    """A base that is not in the layer has the pilots that the plan was saved with."""
    pilots: dict[str, int | None] = dict(plan.record.pilots)
    if bases is not None:
        source = retabled(bases)
        rows, _ = locate(source, complete(given), local_crs.projector, named=False) if source.records else ([], "")
        found, _ = read_bases(source, rows, local_crs.from_local(plan.vertices()[:1]), local_crs.projector, progress)
        pilots.update({base.name: base.pilots for base in found})
        names = {base.name for base in found}
        if absent := [base.name for base in request.bases if base.name not in names]:
            message = tr('"{layer}" lacks these bases of the plan, so their pilots are as in the plan: {bases}.')
            progress.warn(message.format(layer=source.name, bases=listed(absent)))
    manned = {base.name: replace(base, pilots=pilots.get(base.name)) for base in request.bases}
    vehicles = tuple(replace(vehicle, base=manned[vehicle.base.name]) for vehicle in request.vehicles)
    return replace(request, bases=tuple(manned.values()), vehicles=vehicles)


def given_incidents(
    request: Request, incidents: Source | None, given: Mapping[str, Any], local_crs: LocalCrs, progress: Progress
) -> tuple[Incident, ...]:
    if incidents is None or not (source := retabled(incidents)).records:
        return ()
    limit_rows(source.name, len(source.records), MOST_INCIDENTS)
    options = complete(given)
    rows, _ = locate(source, options, local_crs.projector, named=True)
    type_names = list(dict.fromkeys(vehicle.type.name for vehicle in request.vehicles))
    found, rejected = Intake(local_crs, options, request.start_time, type_names).read(source, rows, progress)
    if rejected:
        message = tr("These incidents cannot be read, so their stops are not compared with them: {incidents}.")
        progress.warn(f"{message.format(incidents=listed([row.incident for row in rejected]))} {rejected[0].detail}")
    return tuple(found)
