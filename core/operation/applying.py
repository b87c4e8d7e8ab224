"""From an operation and a piece of advice to its next version."""

from __future__ import annotations

import struct
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..advice.changes import Topic
from ..advice.midway import Midway
from ..advice.recipes import change_from
from ..advice.sentences import subject
from ..advice.tables import fleet_table
from ..intake.example_figures import example_title, is_example_title
from ..intake.inputs import Input, layers_of
from ..intake.options import as_number
from ..intake.reading import Layers, Scene, read_scene
from ..intake.records import WGS84, Record, Source
from ..intake.roster_reading import RosterReader
from ..intake.values.fields import listed
from ..replanner import changes
from ..replanning.orders import with_orders
from ..results.calls import crew_calls
from ..support.progress import Progress
from ..support.text import tr
from .new_version import Planned, numbered, version_of
from .present import present_minute, reached_in, warn_if_over
from .saved import SavedVersion


def with_advice(operation: SavedVersion, given: Mapping[str, Any], progress: Progress) -> Planned:
    """`given` holds RECIPE and READY_MIN, and may hold NOW_MIN."""
    state = operation.state
    now_min = present_minute(given.get("NOW_MIN"), state, progress)
    ready_min = as_number("READY_MIN", given["READY_MIN"], 0.0)
    options = operation.options
    inputs = operation.inputs(progress, now_min=now_min)
    dem = operation.dem(progress)
    saved = operation.plan_layers()
    served = reached_in(saved["stops"], now_min)

    def read(told: Progress) -> tuple[Scene, Layers, RosterReader]:
        reader = RosterReader(operation.roster(), [one.source for one in inputs.get("NEW_INCIDENTS", [])], {}, served)
        layers = layers_of(inputs, dem)
        return (
            read_scene(layers, options, operation.projector, told, True, saved["routes"], reader.read),
            layers,
            reader,
        )

    quiet = Progress(is_cancelled=progress.is_cancelled)
    scene, _, reader = read(quiet)
    before = with_orders(scene.request, reader.roster)
    previous = operation.plan(saved, scene.local_crs, quiet)
    change = change_from(given["RECIPE"], before, scene.local_crs)
    changed, arriving = Midway(before, previous, now_min, state.lost).changed(change)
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
    warn_if_over(given.get("NOW_MIN"), now_min, state, previous, progress)
    midway = Midway(scene.request, previous, now_min, state.lost)
    plan = numbered(midway.replanned(scene.request, arriving, ready_min, progress.part(0.05, 0.97)), state)
    if arriving:
        message = tr(
            "These vehicles must be ready at these bases by minute {minute:.0f}: {vehicles}. "
            "Their way there is not planned or checked."
        )
        where = listed([f"{one.name} ({one.base.name})" for one in arriving], 50)
        progress.alert(message.format(minute=now_min + ready_min, vehicles=where))
    calls = crew_calls(previous, plan, now_min, scene.request, progress=quiet)
    version = version_of(
        plan,
        scene,
        inputs,
        options,
        reader.roster,
        midway.lost,
        calls=calls,
        changes=changes(previous, plan),
        planned_min=now_min,
        changed=tr("Advice applied: {change}.").format(change=subject(change, before)),
    )
    return Planned(version, scene, layers, dem)
