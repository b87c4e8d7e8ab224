"""rescueplanner:plan"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..core.model.parameters import labelled
from ..core.support.errors import InputError
from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .inputs import plan_inputs
from .parameters import LINE, POINT, new_operation, page, sink

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


def add_plan_outputs(algorithm: Algorithm, needs_routes: bool = True, by_default: bool = True) -> None:
    for parameter in (
        sink("ROUTES", tr("Routes"), tr("A line for each trip."), LINE, not needs_routes, by_default),
        sink(
            "STOPS",
            tr("Stops"),
            tr("A point for each delivery, where the vehicle stops."),
            POINT,
            True,
            by_default,
        ),
        sink(
            "UNSERVED",
            tr("Unserved"),
            tr("Every other incident, with the reason and the remedy."),
            POINT,
            True,
            by_default,
        ),
        sink(
            "TRACKS",
            tr("Tracks"),
            tr("Each trip cut into short lines with times, for the Temporal Controller."),
            LINE,
            by_default=False,
        ),
        page(
            tr("Briefing"),
            tr("One page that works offline and prints well: map, timeline and a sheet for each vehicle."),
            by_default,
        ),
    ):
        algorithm.addParameter(parameter)
    for name, label in {
        "MAKESPAN_MIN": tr("Last vehicle back (min)"),
        "DISTANCE_KM": tr("Distance (km)"),
        "ENERGY_WH": tr("Energy (Wh)"),
        "RESPONSE_MIN": tr("Mean arrival, weighted by priority (min)"),
        "SERVED_COUNT": tr("Incidents served"),
        "UNSERVED_COUNT": tr("Incidents unserved"),
        "LOWER_BOUND": tr("Proven lower bound on the objective"),
    }.items():
        algorithm.addOutput(QgsProcessingOutputNumber(name, label))


class PlanAlgorithm(Algorithm):
    def name(self) -> str:
        return "plan"

    def displayName(self) -> str:
        return tr("Plan rescue routes")

    def paragraphs(self) -> list[str]:
        return [
            tr("Decides which drone or ground vehicle serves which incident, in what order and by what path."),
            tr("Choose the incidents, a base and the damage. The layers may be in any CRS."),
            tr(
                "Check speed, range and payload under Advanced Parameters. By default a drone makes 60 km/h for 15 km "
                "with 5 kg, and a ground vehicle 30 km/h for 25 km with 50 kg."
            ),
            tr("Every incident ends up in Stops or in Unserved, which says why and what to do."),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in plan_inputs():
            self.addParameter(parameter)
        add_plan_outputs(self, needs_routes=False)
        self.addParameter(new_operation())
        self.addOutput(QgsProcessingOutputNumber("VERSION", tr("Version")))

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.intake.reading import read_scene
        from ..core.planner import make_plan
        from ..qgis_io.runs.delivery import deliver_plan

        if job.sinks.wanted("OPERATION"):
            return _start_operation(job, progress)
        if not job.sinks.wanted("ROUTES"):
            raise InputError(labelled(tr("The plan would not be kept. Give {ROUTES} or {OPERATION}.")))
        layers = job.layers(progress)
        scene = read_scene(layers, job.options, job.projector, progress.part(0, 0.05))
        plan = make_plan(scene.request, progress.part(0.05, 0.97))
        return deliver_plan(job, plan, scene, layers, progress)


def _start_operation(job: Job, progress: Progress) -> dict[str, Any]:
    from ..core.operation.starting import started
    from ..qgis_io.runs.versions import deliver_version, state_to_follow

    path = Path(job.path("OPERATION")).resolve()
    before = state_to_follow(path)
    planned = started(before, job.inputs(progress), job.values["DEM"], job.options, job.projector, progress)
    results = deliver_version(job, path, before, planned, progress)
    if before:
        message = tr(
            '"{file}" held an operation already. This plan starts afresh, without its news. '
            "To go on with that operation, restore version {number}."
        )
        progress.alert(message.format(file=path, number=before.number))
    return results
