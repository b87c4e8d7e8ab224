"""The briefing and the crew sheets of an operation, written all or none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ...core.intake.values.cells import folded
from ...core.intake.values.fields import listed
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.pages.backdrop import Backdrop
from ...exports.pages.report import briefing
from ...exports.pages.sheet_folder import sheet_files
from ...exports.sheets.alerts import sheet_alerts
from ...exports.sheets.content import crew_sheets
from ...exports.writing.files import id_of
from ...exports.writing.swap import Swap
from ..operation.summary import summary_of
from ..print_layout.keeping import base_map_of
from ..print_layout.printer import Printer
from .job import Job
from .loading import load, operation_of


def brief(
    job: Job, paths: Mapping[str, Path], project: QgsProject | None, base_map: list[QgsMapLayer], progress: Progress
) -> dict[str, Any]:
    """`paths` go by the names of the outputs that are wanted."""
    file = operation_of(job).path
    calls = summary_of(file).calls
    scene, plan, layers = load(job, progress.part(0, 0.2))
    request = scene.request
    days = plan.by_vehicle()
    fleet = list(dict.fromkeys([*days, *(vehicle.name for vehicle in request.vehicles)]))
    chosen = _chosen(job.values["VEHICLES"] or "", fleet)
    alerts = sheet_alerts(plan, request, calls, progress.part(0.2, 0.3))
    sheets = crew_sheets(plan, scene, progress, chosen or fleet, alerts)
    # An idle vehicle's page replaces its old one, but on paper it needs a sheet only if it has something to be told.
    printed = [sheet for sheet in sheets if chosen or sheet.trips or sheet.vehicle in alerts]
    files: list[tuple[Path, bytes]] = []
    results = {name: str(path) for name, path in paths.items()}
    if "REPORT" in paths or "SHEETS" in paths:
        backdrop = Backdrop(request.surroundings, progress)
        if "REPORT" in paths:
            files.append((paths["REPORT"], briefing(plan, scene, layers, progress, (), printed, backdrop).encode()))
        if "SHEETS" in paths:
            plan_id = f"{plan.record.version}-{id_of(plan)}"
            files += sheet_files(paths["SHEETS"], sheets, fleet, backdrop, plan_id, progress).items()
    title = tr("{name}, version {version}").format(name=file.stem, version=plan.record.version)
    with Swap(job.input_files.require_spared) as swap:
        for path, data in files:
            swap.write(path, data)
        if "PDF" in paths or job.values["ADD_LAYOUT"]:
            crs = job.projector.crs_of(scene.local_crs.crs)
            under = base_map_of(base_map, project)
            printer = Printer(printed or sheets, request.surroundings, crs, job.values["PAPER"], project, under)
            if "PDF" in paths:
                swap.write(paths["PDF"], printer.pdf(title, progress.part(0.4, 1)))
            if job.values["ADD_LAYOUT"]:
                results["LAYOUT"] = printer.add_to_project(title, file, progress)
        progress.check()
        swap.commit()
    for path in paths.values():
        progress.info(tr("Wrote {file}").format(file=path))
    return results


def _chosen(text: str, fleet: Sequence[str]) -> list[str]:
    known = {folded(name): name for name in fleet}
    chosen = []
    for name in filter(None, map(str.strip, text.split(","))):
        if folded(name) not in known:
            message = tr('The operation has no vehicle "{name}". Choose from: {vehicles}.')
            raise InputError(message.format(name=name, vehicles=listed(fleet, 30)))
        chosen.append(name if name in fleet else known[folded(name)])
    return list(dict.fromkeys(chosen))
