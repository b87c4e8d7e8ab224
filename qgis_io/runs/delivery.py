"""Handing a plan to QGIS: layers, styles, the briefing and the summary."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.intake.reading import Layers, Scene
from ...core.model.plan import Plan
from ...core.replanner import Change
from ...core.results import schema, tables
from ...core.results.animation import track_step_s, tracks_table
from ...core.results.summary import log_summary
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.pages.report import briefing
from .. import styles
from ..operation.saving import VersionToSave
from ..project.arrival import set_animation
from ..styles import Style
from .job import Job


def plan_styles(plan: Plan) -> dict[str, Style | None]:
    look = styles.Look.of_plan(plan)
    step_s = track_step_s(plan)
    start = plan.start_time
    end = plan.time_at(plan.makespan_min)

    def animated(layer: QgsVectorLayer) -> None:
        styles.style_tracks(layer, look)
        set_animation(start, end, step_s)

    return {
        "TRACKS": animated,
        "BASES": partial(styles.style_input, parameter="BASES"),
        "UNSERVED": styles.style_unserved,
        "STOPS": partial(styles.style_stops, look=look),
        "ROUTES": partial(styles.style_routes, look=look),
        "CHANGES": None,
    }


def deliver_plan(
    job: Job,
    plan: Plan,
    scene: Scene,
    layers: Layers,
    progress: Progress,
    changes: list[Change] | None = None,
    saving: VersionToSave | None = None,
) -> dict[str, Any]:
    made = {}
    page = None
    makers: dict[str, Callable[..., tables.OutputTable]] = {
        "TRACKS": partial(tracks_table, ground=scene.request.surroundings.ground),
        "UNSERVED": tables.unserved_table,
        "STOPS": tables.stops_table,
        "ROUTES": tables.routes_table,
    }
    for name, make in makers.items():
        if job.sinks.wanted(name):
            progress.check()
            made[name] = make(plan, scene.local_crs, scene.output_crs)
    if changes is not None and job.sinks.wanted("CHANGES"):
        made["CHANGES"] = tables.OutputTable(schema.CHANGES, [list(vars(change).values()) for change in changes])
    if job.sinks.wanted("REPORT"):
        page = briefing(plan, scene, layers, progress, changes or [])
    if saving:  # the summary is logged once all is saved, and its warnings are saved too
        summary = Progress()
        log_summary(plan, scene.request, scene.local_crs, summary)
        saving = replace(saving, version=replace(saving.version, warnings=[*progress.warnings, *summary.warnings]))
    results = job.deliver(tr("Rescue plan"), made, scene.output_crs, plan_styles(plan), progress, page, saving)
    log_summary(plan, scene.request, scene.local_crs, progress)
    return {**results, **tables.numbers(plan)}
