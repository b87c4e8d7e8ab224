"""From an operation and a piece of advice to its next version."""

from __future__ import annotations

import struct
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.advice.changes import Topic
from ...core.advice.midway import Midway
from ...core.advice.recipes import change_from
from ...core.advice.sentences import subject
from ...core.advice.tables import fleet_table
from ...core.intake.example_figures import example_title, is_example_title
from ...core.intake.options import as_number
from ...core.intake.reading import Layers, Scene, read_scene
from ...core.intake.records import WGS84, Record, Source
from ...core.intake.roster_reading import RosterReader
from ...core.intake.values.cells import as_text
from ...core.intake.values.fields import listed
from ...core.replanner import changes
from ...core.replanning.orders import with_orders
from ...core.results.calls import crew_calls
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..operation.saving import NewVersion, numbered
from ..read.inputs import Input, layers_of
from .job import Job
from .loading import operation_of
from .updating import is_reached, present_minute, warn_if_over
from .versions import version_of


def with_advice(job: Job, progress: Progress) -> tuple[NewVersion, Scene, Layers]:
    operation, values = operation_of(job), job.values
    state, now_min = operation.state, present_minute(values["NOW_MIN"], operation.state, progress)
    ready_min, options = as_number("READY_MIN", values["READY_MIN"], 0.0), operation.options
    inputs = operation.inputs(progress, now_min=now_min)
    dem, saved = operation.dem(progress), operation.plan_layers()
    served = {as_text(stop.values["incident"]) for stop in saved["stops"].records if is_reached(stop.values, now_min)}

    def read(told: Progress) -> tuple[Scene, Layers, RosterReader]:
        reader = RosterReader(operation.roster(), [one.source for one in inputs.get("NEW_INCIDENTS", [])], {}, served)
        layers = layers_of(inputs, dem)
        return read_scene(layers, options, job.projector, told, True, saved["routes"], reader.read), layers, reader

    quiet = Progress(is_cancelled=progress.is_cancelled)
    scene, _, reader = read(quiet)
    before, previous = with_orders(scene.request, reader.roster), operation.plan(saved, scene.local_crs, quiet)
    change = change_from(values["RECIPE"], before, scene.local_crs)
    lost = [name for name, *_, status in state.vehicles if status == "lost"]
    changed, arriving = Midway(before, previous, now_min, lost).changed(change)
    if arriving or change.carries:
        table = fleet_table(changed.vehicles, options)
        records = [Record(number, dict(zip(table.columns, row))) for number, row in enumerate(table.rows, 1)]
        is_example = any(is_example_title(one.source.name) for one in inputs.get("FLEET", []))
        title = example_title() if is_example else tr("Advised fleet")
        inputs["FLEET"] = [Input(Source(title, list(table.columns), records))]
    if change.pilots or change.new_bases(before.bases):
        bases = changed.bases
        fields = ["name", *["pilots"] * any(base.pilots is not None for base in bases)]
        places = scene.local_crs.from_local(np.array([base.position for base in bases])).tolist()
        records = [
            Record(number, dict(zip(fields, (base.name, base.pilots))), struct.pack("<BIdd", 1, 1, *lonlat))
            for number, (base, lonlat) in enumerate(zip(bases, places), 1)
        ]
        inputs["BASES"] = [Input(Source(tr("Advised bases"), fields, records, WGS84))]
    options |= {"SPLIT_LOADS": True} if change.topic is Topic.SPLIT else {}
    options |= {} if change.objective is None else {"OBJECTIVE": int(change.objective)}

    # New bases may shift the metric CRS, so everything is read again.
    scene, layers, reader = read(progress.part(0, 0.05))
    scene = replace(scene, request=with_orders(scene.request, reader.roster))
    previous = operation.plan(saved, scene.local_crs, progress)
    warn_if_over(values["NOW_MIN"], now_min, state, previous, progress)
    midway = Midway(scene.request, previous, now_min, lost)
    plan = numbered(midway.replanned(scene.request, arriving, ready_min, progress.part(0.05, 0.97)), state)
    if arriving:
        message = tr(
            "These vehicles must be ready at these bases by minute {minute:.0f}: {vehicles}. "
            "Their way there is not planned or checked."
        )
        where = listed([f"{one.name} ({one.base.name})" for one in arriving], 50)
        progress.alert(message.format(minute=now_min + ready_min, vehicles=where))
    calls = crew_calls(previous, plan, now_min, scene.request, progress=quiet)
    more: dict[str, Any] = {"calls": calls, "changes": changes(previous, plan)}
    more |= {"planned_min": now_min, "changed": tr("Advice applied: {change}.").format(change=subject(change, before))}
    version = version_of(
        job, operation.path, state, plan, scene, inputs, dem, options, reader.roster, midway.lost, **more
    )
    return version, scene, layers
