"""From an operation and the news to its next version."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..intake.inputs import Input, Inputs, layers_of
from ..intake.news_values import delays_in, names_in, pairs_in, summary_of_news, without_known
from ..intake.options import as_number
from ..intake.reading import read_scene
from ..intake.roster_reading import TABLE_OPTIONS, RosterReader
from ..model.parameters import labelled
from ..replanner import calls_after, changes, remake_plan
from ..replanning.identity import lost_vehicles
from ..replanning.news import News
from ..replanning.orders import noted, with_orders
from ..support.progress import Progress
from ..support.text import tr
from .new_version import Planned, numbered, version_of
from .present import present_minute, reached_in, warn_if_over
from .saved import SavedVersion
from .state import State

SETTINGS = ("WIND_SPEED", "WIND_FROM", "UGV_CARRIES", "TIME_LIMIT", "ITERATIONS")
ReadInput = Callable[[str, Progress], list[Input]]  # the layers that a parameter is given


def updated(operation: SavedVersion, given: Mapping[str, Any], read: ReadInput, progress: Progress) -> Planned:
    """`given` holds the news that is no layer, by parameter. Only MIN_GAIN must be there."""
    state = operation.state
    now_min = present_minute(given.get("NOW_MIN"), state, progress)
    delays_min = delays_in(given.get("DELAYS"))
    min_gain_pc = as_number("MIN_GAIN", given["MIN_GAIN"], 0.0)
    settings = _new_settings(given, state, progress)
    options = {**operation.options, **settings}

    new = {
        name: [operation.as_news(name, one, now_min) for one in read(name, progress)]
        for name in ("FLEET", "NEW_DAMAGE", "NEW_NO_FLY", "NEW_INCIDENTS")
    }
    fleet = new["FLEET"]
    inputs = operation.inputs(progress, ["FLEET"] if fleet else [], now_min)
    inputs.update({"FLEET": fleet} if fleet else {})
    hazards = {name: _add_hazards(new[name], name, inputs, progress) for name in ("NEW_DAMAGE", "NEW_NO_FLY")}
    earlier = inputs.get("NEW_INCIDENTS", [])
    arrived = _with_features(new["NEW_INCIDENTS"], progress)
    dem = operation.dem(progress)
    saved = operation.plan_layers()
    reader = RosterReader(
        operation.roster(),
        [one.source for one in [*earlier, *arrived]],
        {name: given[name] for name in TABLE_OPTIONS if given.get(name)},
        reached_in(saved["stops"], now_min),
    )
    layers = layers_of(inputs, dem)
    scene = read_scene(layers, options, operation.projector, progress.part(0, 0.05), True, saved["routes"], reader.read)
    inputs["NEW_INCIDENTS"] = [*earlier, *(Input(one.source) for one in arrived)]
    previous = operation.plan(saved, scene.local_crs, progress)
    warn_if_over(given.get("NOW_MIN"), now_min, state, previous, progress)

    vehicles = scene.request.vehicles
    newly_lost = names_in(given.get("LOST"))
    lost = [name for name in state.lost if name in {one.name for one in vehicles}]
    gone = lost_vehicles(previous, vehicles, [*lost, *newly_lost])
    known = reader.roster.names()
    cancelled = names_in(given.get("CANCELLED"), known)
    failed = names_in(given.get("FAILED"), known)
    assigned = pairs_in("ASSIGNED", given.get("ASSIGNED"), "I7:uav-2", known)
    news = News(now_min, sorted(gone), delays_min, failed, min_gain_pc)
    roster = noted(reader.roster, cancelled, assigned, news, previous, scene.request, progress)
    scene = replace(scene, request=with_orders(scene.request, roster))
    plan = numbered(remake_plan(scene.request, previous, news, progress.part(0.05, 0.97)), state)

    told = {
        "LOST": newly_lost,
        "DELAYS": list(delays_min),
        "CANCELLED": cancelled,
        "FAILED": failed,
        "ASSIGNED": list(assigned),
        "NEW_INCIDENTS": reader.arrived,
        "FLEET": [one.source.name for one in fleet],
        "WIND": _new_wind(settings, options, state),
        "SOURCES": _changed_sources(inputs, fleet),
        **{name: [str(count)] if count else [] for name, count in hazards.items()},
    }
    version = version_of(
        plan,
        scene,
        inputs,
        options,
        roster,
        gone,
        calls=calls_after(scene.request, previous, news, plan, progress),
        changes=changes(previous, plan),
        planned_min=now_min,
        changed=summary_of_news(told),
    )
    return Planned(version, scene, layers, dem)


def _new_settings(given: Mapping[str, Any], state: State, progress: Progress) -> dict[str, Any]:
    settings = {name: given[name] for name in SETTINGS if given.get(name) is not None}
    if given.get("SPLIT_LOADS"):  # a dialog cannot tell an unticked box from an unset one
        settings["SPLIT_LOADS"] = True
    elif given.get("SPLIT_LOADS") is not None and state.options.get("SPLIT_LOADS"):
        progress.info(labelled(tr("{SPLIT_LOADS} stays on: an update can only switch it on.")))
    return {"ITERATIONS": 0, **settings} if "TIME_LIMIT" in settings else settings


def _new_wind(settings: Mapping[str, Any], options: Mapping[str, Any], state: State) -> list[str]:
    if any(name in settings and float(settings[name]) != state.options[name] for name in ("WIND_SPEED", "WIND_FROM")):
        return [f"{float(options['WIND_SPEED']):g} m/s, {float(options['WIND_FROM']):g}°"]
    return []


def _changed_sources(inputs: Inputs, fleet: Sequence[Input]) -> list[str]:
    names = [one.source.name for own in inputs.values() for one in own if one.origin and not one.digest]
    return [name for name in names if name not in {one.source.name for one in fleet}]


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
