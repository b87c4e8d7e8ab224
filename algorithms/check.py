"""rescueplanner:check"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..core.model.parameters import called
from ..core.support.progress import Progress
from ..core.support.text import tr
from . import inputs
from .base import Algorithm
from .parameters import POINT, number, operation, plain, plan_layers, sink

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job

_LOGGED = 20


class CheckAlgorithm(Algorithm):
    def name(self) -> str:
        return "check"

    def displayName(self) -> str:
        return tr("Check a plan")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Tests a saved or hand-edited plan against the layers as they are now: clearance, area, roads, range, "
                "battery, wind, height, payload, carriers, timing and separation."
            ),
            tr(
                "Give the same fleet and margins as for the plan. "
                "Each violation is a point where it happens, with a sentence."
            ),
            tr("An operation needs nothing else. Hazards that you give with it join its own, for this check only."),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in (
            *plan_layers(("PLAN_ROUTES", "PLAN_STOPS"), optional=True),
            operation(optional=True),
            number(
                "NOW_MIN",
                tr("Check from minute"),
                tr("What was over by then is not judged. Unset: from the latest re-plan, else from the start."),
                advanced=False,
                optional=True,
            ),
            *inputs.obstacles(),
            *inputs.fleet(),
            *inputs.margins(),
            plain("ENCODING"),
            sink("VIOLATIONS", tr("Violations"), tr("A point for each broken rule."), POINT),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("VIOLATION_COUNT", tr("Number of violations")))

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.checking.check import violations
        from ..core.checking.omissions import omissions, tested_against
        from ..core.checking.stops import unmeasured_walks, worsened_walks
        from ..core.intake.options import as_number
        from ..core.intake.reading import read_rules
        from ..core.intake.records import WGS84
        from ..core.intake.saved.plan import local_crs_of, read_plan
        from ..core.results.tables import violations_table
        from ..qgis_io.read.inputs import layers_of
        from ..qgis_io.runs.loading import given_over_stored, incidents_of, routes_and_stops
        from ..qgis_io.styles import style_violations

        routes, stops = routes_and_stops(job, progress)
        local_crs, crs, now_min = local_crs_of(routes, job.projector), routes.crs or WGS84, job.values["NOW_MIN"]
        plan = read_plan(routes, stops, local_crs, may_lack_stops=True)
        planned_min = plan.planned_min
        if job.operation:
            inputs, dem, options = given_over_stored(job, progress)
            layers, planned_min = layers_of(inputs, dem), job.operation.state.planned_min
            incidents = incidents_of(job, inputs, options, local_crs)
        else:
            incidents = ()
            layers, options = job.layers(progress), job.options
        label = self.parameterDefinition("NOW_MIN").description()
        from_min = planned_min if now_min is None else as_number(called("NOW_MIN", label), now_min, 0.0)
        request = replace(read_rules(layers, options, plan, local_crs, progress.part(0, 0.3)), incidents=incidents)
        for line in tested_against(request):
            progress.info(line)
        for omission in (*omissions(plan, request), *unmeasured_walks(plan, request, from_min)):
            progress.alert(omission)
        if worsened := [sentence for _, sentence in worsened_walks(plan, request, from_min)]:
            progress.alert(" ".join(worsened[:_LOGGED]) + " …" * (len(worsened) > _LOGGED))
        found = violations(plan, request, progress.part(0.3, 1), from_min)
        tables = {"VIOLATIONS": violations_table(found, local_crs, crs)} if job.sinks.wanted("VIOLATIONS") else {}
        results = job.deliver(tr("Plan check"), tables, crs, {"VIOLATIONS": style_violations}, progress)
        progress.info(tr("Violations from minute {minute:g} on: {count}.").format(minute=from_min, count=len(found)))
        for violation in found[:_LOGGED]:
            progress.warn(violation.detail)
        return {**results, "VIOLATION_COUNT": len(found)}
