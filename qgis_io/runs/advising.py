"""From a run's layers, or its operation, to advice and its outputs."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from ...core.advice import tables
from ...core.advice.adviser import advise
from ...core.advice.midway import Midway
from ...core.advice.sentences import assumptions
from ...core.intake.options import as_number, complete
from ...core.intake.reading import Scene, read_scene
from ...core.intake.sites import read_sites
from ...core.intake.values.fields import listed
from ...core.model.parameters import DEFAULTS, Group, called, in_group, labelled
from ...core.results.tables import numbers
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.pages.advice_page import advice_page
from .. import styles
from .job import Job
from .loading import load, operation_of

MOST_NEW_BASES = 5


def give_advice(job: Job, progress: Progress) -> dict[str, Any]:
    new_bases = as_number("NEW_BASES", job.values["NEW_BASES"], 1)
    if new_bases > MOST_NEW_BASES:
        message = tr("{parameter} is {value:g}. Enter a whole number from 0 to {most}.")
        raise InputError(message.format(parameter=called("NEW_BASES"), value=new_bases, most=MOST_NEW_BASES))
    scene, notes, midway = (_of_operation if job.operation else _of_layers)(job, progress.part(0, 0.03))
    options = complete(job.operation.options if job.operation else job.options)
    source = job.source("SITES", progress)
    request = scene.request
    local_crs = scene.local_crs
    sites = read_sites(source, request.bases, options, local_crs, progress) if source else None
    if source and not new_bases:
        progress.warn(labelled(tr("{SITES} are not used, because {NEW_BASES} is 0.")))
    advice = advise(request, new_bases, sites, progress.part(0.03, 0.98), midway)
    best = advice.best
    notes = [*notes, *assumptions(advice)]
    assert best.plan  # nosec B101
    made = {
        "ADVICE": tables.advice_table(advice, local_crs),
        "BEST_FLEET": tables.fleet_table(best.request.vehicles, options),
        "BEST_BASES": tables.bases_table(best.request.bases, request.bases, local_crs, scene.output_crs),
    }
    page = advice_page(advice, local_crs, notes, progress) if job.sinks.wanted("REPORT") else None
    looks = {"ADVICE": None, "BEST_FLEET": None, "BEST_BASES": partial(styles.style_input, parameter="BASES")}
    wanted = {name: table for name, table in made.items() if job.sinks.wanted(name)}
    results = job.deliver(tr("Advice"), wanted, scene.output_crs, looks, progress, page)
    for rank, _, _, title, text, *_ in made["ADVICE"].rows:
        progress.info(f"{rank}. {title}: {text}")
    for note in notes:
        progress.info(note)
    figures = numbers(best.plan)
    return {**results, "NOTES": "\n".join(notes), **{name: figures[name] for name in ("SERVED_COUNT", "MAKESPAN_MIN")}}


def _of_layers(job: Job, progress: Progress) -> tuple[Scene, list[str], Midway | None]:
    layers = job.layers(progress)
    if layers.incidents is None:
        raise InputError(labelled(tr("There is nothing to advise on. Give {INCIDENTS} or {OPERATION}.")))
    if job.values["NOW_MIN"] is not None:
        progress.warn(labelled(tr("{NOW_MIN} is not used without {OPERATION}.")))
    return read_scene(layers, job.options, job.projector, progress), [], None


def _of_operation(job: Job, progress: Progress) -> tuple[Scene, list[str], Midway | None]:
    state = operation_of(job).state
    (scene, plan, _) = load(job, progress)
    now_min = max(state.planned_min, as_number("NOW_MIN", job.values["NOW_MIN"] or 0, 0.0))
    midway = Midway(scene.request, plan, now_min, state.lost)
    request = midway.what_is_left()
    if not request.incidents:
        raise InputError(
            tr("No incident is open at minute {now:g}, so there is nothing to advise on.").format(now=now_min)
        )
    if not request.vehicles:
        raise InputError(tr("No vehicle is in service, so there is nothing to advise on. Add some to the fleet."))
    note = tr(
        "This is for minute {now:.0f} of the operation. Incidents still open: {incidents}. Vehicles in service: "
        "{vehicles}. The figures are those of the whole operation, from its start."
    ).format(now=now_min, incidents=len(request.incidents), vehicles=len(request.vehicles))
    _warn_of_own_inputs(job, progress)
    return replace(scene, request=request), [note], midway


def _warn_of_own_inputs(job: Job, progress: Progress) -> None:
    saved = operation_of(job).options
    searching = {one.name for group in (Group.SEARCH, Group.RESULTS) for one in in_group(group)} - {
        "OBJECTIVE",
        "METHOD",
    }
    given = [name for name, value in complete(job.options).items() if value not in (DEFAULTS[name], saved.get(name))]
    given += [*job.inputs(Progress(is_cancelled=progress.is_cancelled)), *["DEM"] * bool(job.values.get("DEM"))]
    if names := [called(name) for name in given if name not in searching]:
        message = tr(
            "The advice also uses what the operation does not hold: {inputs}. Applying it leaves that out, so it may "
            "give other figures or be refused."
        )
        progress.alert(message.format(inputs=listed(names)))
