"""An operation's current plan, with the request that its inputs now make."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core.intake.formats.files import HAZARDS
from ...core.intake.inputs import Input, layers_of
from ...core.intake.local_crs import LocalCrs
from ...core.intake.options import as_number, complete
from ...core.intake.reading import Layers, Scene, read_scene
from ...core.intake.records import Source
from ...core.intake.roster_reading import RosterReader
from ...core.model.parameters import DEFAULTS, called, label_of, labelled
from ...core.model.plan import Plan
from ...core.model.request import Incident
from ...core.replanning.identity import lost_vehicles, named_as_before
from ...core.replanning.orders import with_orders
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..operation.opened import Operation
from ..read.dem import Dem
from .job import Job


class Loaded(NamedTuple):
    scene: Scene
    plan: Plan
    layers: Layers


def operation_of(job: Job) -> Operation:
    if job.operation is None:
        raise InputError(labelled(tr("{OPERATION} is not set. Choose its file.")))
    return job.operation


def routes_and_stops(job: Job, progress: Progress) -> tuple[Source, Source]:
    """For an algorithm that takes either an operation or the layers of a plan."""
    routes = job.source("PLAN_ROUTES", progress)
    stops = job.source("PLAN_STOPS", progress)
    if job.operation:
        if routes or stops:
            progress.warn(tr("Both an operation and layers of a plan are given. The operation's plan is used."))
        layers = job.operation.plan_layers()
        return layers["routes"], layers["stops"]
    if routes is None or stops is None:
        message = tr("{parameter} is not set. Choose the routes and the stops of a plan, or an operation.")
        raise InputError(message.format(parameter=called("PLAN_STOPS" if routes else "PLAN_ROUTES")))
    return routes, stops


def given_over_stored(
    job: Job, progress: Progress, without: tuple[str, ...] = ()
) -> tuple[dict[str, list[Input]], Dem | None, dict[str, Any]]:
    """Hazards that the run is given join those of the operation. Other layers and settings take the place of its own.

    A dialog hands over every default, so only a setting that differs from its default counts as given.
    """
    operation = operation_of(job)
    given = job.inputs(progress)
    given_min = job.values.get("NOW_MIN")
    now_min = operation.state.planned_min if given_min is None else as_number("NOW_MIN", given_min, 0.0)
    inputs = operation.inputs(progress, [*without, *(name for name in given if name not in HAZARDS)], now_min)
    for name, own in given.items():
        inputs[name] = [*inputs.get(name, []), *(operation.as_news(name, one, now_min) for one in own)]
    options = operation.options
    for name, value in complete(job.options).items():
        if value not in (DEFAULTS[name], options.get(name)):
            message = tr("{label} is {value} in this run, in place of the operation's own.")
            progress.info(message.format(label=label_of(name), value=value))
            options[name] = value
    return inputs, job.values.get("DEM") or operation.dem(progress), options


def load(job: Job, progress: Progress) -> Loaded:
    operation = operation_of(job)
    inputs, dem, options = given_over_stored(job, progress)
    layers = layers_of(inputs, dem)
    saved = operation.plan_layers()
    reader = _roster_reader(operation, inputs)
    scene = read_scene(layers, options, job.projector, progress, True, saved["routes"], reader.read)
    plan = operation.plan(saved, scene.local_crs, progress)
    request = with_orders(scene.request, reader.roster)
    fleet = named_as_before(request.vehicles, plan, lost_vehicles(plan, request.vehicles, ()))
    return Loaded(replace(scene, request=replace(request, vehicles=tuple(fleet))), plan, layers)


def incidents_of(
    job: Job, inputs: dict[str, list[Input]], options: dict[str, Any], local_crs: LocalCrs
) -> tuple[Incident, ...]:
    """For a check, which has its own projection. The plan or update that took them in has warned of their faults."""
    layers = layers_of(inputs, None)
    people = Layers(incidents=layers.incidents, bases=layers.bases, fleet=layers.fleet)
    reader = _roster_reader(operation_of(job), inputs)
    scene = read_scene(people, options, job.projector, Progress(), may_be_empty=True, read_rows=reader.read)
    incidents = with_orders(scene.request, reader.roster).incidents
    if not incidents:
        return ()
    positions = local_crs.to_local(scene.local_crs.from_local(np.array([one.position for one in incidents])))
    return tuple(replace(one, position=(x, y)) for one, (x, y) in zip(incidents, positions.tolist()))


def _roster_reader(operation: Operation, inputs: dict[str, list[Input]]) -> RosterReader:
    return RosterReader(operation.roster(), [one.source for one in inputs.get("NEW_INCIDENTS", [])])
