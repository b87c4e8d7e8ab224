"""From an operation and the news to its next version."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from ...core.intake.news_values import delays_in, names_in, pairs_in, summary_of_news, without_known
from ...core.intake.options import as_number
from ...core.intake.reading import Layers, Scene, read_scene
from ...core.intake.roster_reading import TABLE_OPTIONS, RosterReader
from ...core.intake.values.cells import as_text
from ...core.model.parameters import labelled
from ...core.model.plan import Plan
from ...core.replanner import calls_after, changes, remake_plan
from ...core.replanning.identity import lost_vehicles
from ...core.replanning.news import News
from ...core.replanning.orders import noted, with_orders
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..operation.saving import NewVersion, numbered
from ..operation.store import State
from ..read.inputs import Input, layers_of
from .job import Job
from .loading import operation_of
from .versions import version_of

SETTINGS = ("WIND_SPEED", "WIND_FROM", "UGV_CARRIES", "TIME_LIMIT", "ITERATIONS")


def updated(job: Job, progress: Progress) -> tuple[NewVersion, Scene, Layers]:
    operation, values = operation_of(job), job.values
    state, now_min = operation.state, present_minute(values["NOW_MIN"], operation.state, progress)
    delays_min, min_gain_pc = delays_in(values["DELAYS"]), as_number("MIN_GAIN", values["MIN_GAIN"], 0.0)
    settings = {name: values[name] for name in SETTINGS if values[name] is not None}
    if values["SPLIT_LOADS"]:  # a dialog cannot tell an unticked box from an unset one
        settings["SPLIT_LOADS"] = True
    elif values["SPLIT_LOADS"] is not None and state.options.get("SPLIT_LOADS"):
        progress.info(labelled(tr("{SPLIT_LOADS} stays on: an update can only switch it on.")))
    options = {**operation.options, **({"ITERATIONS": 0} if "TIME_LIMIT" in settings else {}), **settings}
    given = {
        name: [operation.as_news(name, one, now_min) for one in job.input(name, progress)]
        for name in ("FLEET", "NEW_DAMAGE", "NEW_NO_FLY", "NEW_INCIDENTS")
    }
    fleet = given["FLEET"]
    inputs = operation.inputs(progress, ["FLEET"] if fleet else [], now_min)
    inputs.update({"FLEET": fleet} if fleet else {})
    hazards = {name: _add_hazards(given[name], name, inputs, progress) for name in ("NEW_DAMAGE", "NEW_NO_FLY")}
    earlier, arrived = inputs.get("NEW_INCIDENTS", []), _with_features(given["NEW_INCIDENTS"], progress)
    dem, saved = operation.dem(progress), operation.plan_layers()
    reader = RosterReader(
        operation.roster(),
        [one.source for one in [*earlier, *arrived]],
        {name: values[name] for name in TABLE_OPTIONS if values.get(name)},
        {as_text(stop.values["incident"]) for stop in saved["stops"].records if is_reached(stop.values, now_min)},
    )
    layers = layers_of(inputs, dem)
    scene = read_scene(layers, options, job.projector, progress.part(0, 0.05), True, saved["routes"], reader.read)
    inputs["NEW_INCIDENTS"] = [*earlier, *(Input(one.source) for one in arrived)]
    previous, vehicles = operation.plan(saved, scene.local_crs, progress), scene.request.vehicles
    warn_if_over(values["NOW_MIN"], now_min, state, previous, progress)

    newly_lost = names_in(values["LOST"])
    # A plan without trips has no row to say who is lost.
    lost = [name for name, *_, status in state.vehicles if status == "lost" and name in {v.name for v in vehicles}]
    gone, known = lost_vehicles(previous, vehicles, [*lost, *newly_lost]), reader.roster.names()
    cancelled, failed = names_in(values["CANCELLED"], known), names_in(values["FAILED"], known)
    assigned = pairs_in("ASSIGNED", values["ASSIGNED"], "I7:uav-2", known)
    news = News(now_min, sorted(gone), delays_min, failed, min_gain_pc)
    roster = noted(reader.roster, cancelled, assigned, news, previous, scene.request, progress)
    scene = replace(scene, request=with_orders(scene.request, roster))
    plan = numbered(remake_plan(scene.request, previous, news, progress.part(0.05, 0.97)), state)

    told = {"LOST": newly_lost, "DELAYS": list(delays_min), "CANCELLED": cancelled, "FAILED": failed}
    told |= {"ASSIGNED": list(assigned), "NEW_INCIDENTS": reader.arrived, "FLEET": [one.source.name for one in fleet]}
    told |= {name: [str(count)] if count else [] for name, count in hazards.items()}
    told["WIND"] = [f"{float(options['WIND_SPEED']):g} m/s, {float(options['WIND_FROM']):g}°"] * any(
        name in settings and float(settings[name]) != state.options[name] for name in ("WIND_SPEED", "WIND_FROM")
    )
    told["SOURCES"] = [one.source.name for own in inputs.values() for one in own if one.origin and not one.digest]
    told["SOURCES"] = [name for name in told["SOURCES"] if name not in told["FLEET"]]
    calls = calls_after(scene.request, previous, news, plan, progress)
    more: dict[str, Any] = {"calls": calls, "changes": changes(previous, plan)}
    more |= {"planned_min": now_min, "changed": summary_of_news(told)}
    return (
        version_of(job, operation.path, state, plan, scene, inputs, dem, options, roster, gone, **more),
        scene,
        layers,
    )


def is_reached(stop: Any, now_min: float) -> bool:
    return (stop.get("arrive_min") or 0) <= now_min


def present_minute(given: Any, state: State, progress: Progress) -> float:
    if given is None:
        now_min = math.floor((datetime.now().timestamp() - state.start_time.timestamp()) / 0.6) / 100
        if max(now_min, 0) < state.planned_min - 0.01:
            message = tr("By the clock it is minute {now:g}, before the last update. Its minute {then:g} is used.")
            progress.alert(message.format(now=now_min, then=state.planned_min))
        now_min = max(now_min, state.planned_min)
        progress.info(tr("The present minute is {now:g}, by the clock.").format(now=now_min))
        return now_min
    now_min = as_number("NOW_MIN", given, 0.0)
    if now_min < state.planned_min - 1e-3:
        message = labelled(
            tr(
                "{NOW_MIN} is {now:g}, and the last update was at minute {then:g}. Enter that or a later one, or "
                "restore an earlier version."
            )
        )
        raise InputError(message.format(now=now_min, then=state.planned_min))
    return now_min


def warn_if_over(given: Any, now_min: float, state: State, previous: Plan, progress: Progress) -> None:
    if given is None and state.planned_min < previous.makespan_min < now_min:
        message = tr(
            "By the clock it is minute {now:.0f}, and the plan ended at minute {end:.0f}, so all its deliveries count "
            "as made. If they are not, restore the version before and enter the present minute."
        )
        progress.alert(message.format(now=now_min, end=previous.makespan_min))


def _with_features(given: Sequence[Input], progress: Progress) -> list[Input]:
    for one in given:
        if not one.source.records:
            message = tr('"{layer}" gives no features, so it adds nothing. Check its filter and selection.')
            progress.alert(message.format(layer=one.source.name))
    return [one for one in given if one.source.records]


def _add_hazards(given: Sequence[Input], name: str, inputs: dict[str, list[Input]], progress: Progress) -> int:
    """A layer that is given again adds only what it has gained. Returns the number of features added."""
    count = 0
    for one in _with_features(given, progress):
        for layer in without_known(one.source, [known.source for known in inputs.get(name, [])]):
            inputs.setdefault(name, []).append(Input(layer))
            count += len(layer.records)
    return count
