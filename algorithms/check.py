"""rescueplanner:check"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..core.model.parameters import Group, called
from ..core.support.progress import Progress
from ..core.support.text import tr
from . import inputs
from .base import Algorithm
from .parameters import ANY_TABLE, POINT, group, number, operation, plan_layers, sink, source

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
                "battery, wind, height, payload, carriers, timing, separation and the time rules."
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
            source(
                "INCIDENTS",
                tr("Incidents"),
                tr("Each stop is compared with its incident. Unset: with what the Stops layer says of it."),
                ANY_TABLE,
                advanced=True,
            ),
            source(
                "BASES",
                tr("Bases"),
                tr("Only their field pilots is used. Unset: as it was for the plan."),
                ANY_TABLE,
                advanced=True,
            ),
            *group(Group.INCIDENTS),
            *group(Group.TABLES),
            sink("VIOLATIONS", tr("Violations"), tr("A point for each broken rule."), POINT),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("VIOLATION_COUNT", tr("Number of violations")))

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.checking.check import beyond_help, violations
        from ..core.checking.omissions import omissions, tested_against
        from ..core.checking.stops import stays_without_service, unmeasured_walks, worsened_walks
        from ..core.intake.inputs import layers_of
        from ..core.intake.options import as_number
        from ..core.intake.reading import read_rules
        from ..core.intake.records import WGS84
        from ..core.intake.saved.inputs import given_incidents, with_pilots
        from ..core.intake.saved.plan import local_crs_of, read_plan
        from ..core.results.tables import violations_table
        from ..qgis_io.runs.loading import given_over_stored, incidents_of, routes_and_stops
        from ..qgis_io.styles import style_violations

        routes, stops = routes_and_stops(job, progress)
        local_crs = local_crs_of(routes, job.projector)
        crs = routes.crs or WGS84
        now_min = job.values["NOW_MIN"]
        plan = read_plan(routes, stops, local_crs, may_lack_stops=True)
        planned_min = plan.planned_min
        if job.operation:
            inputs, dem, options = given_over_stored(job, progress)
            layers = layers_of(inputs, dem)
            planned_min = job.operation.state.planned_min
        else:
            layers = job.layers(progress)
            options = job.options
        label = self.parameterDefinition("NOW_MIN").description()
        from_min = planned_min if now_min is None else as_number(called("NOW_MIN", label), now_min, 0.0)
        request = read_rules(layers, options, plan, local_crs, progress.part(0, 0.3))
        if job.operation:  # the plan or update that took its layers in has warned of their faults
            request = with_pilots(request, plan, layers.bases, options, local_crs, progress.quiet())
            incidents = incidents_of(job, inputs, options, local_crs)
        else:
            request = with_pilots(request, plan, layers.bases, options, local_crs, progress)
            incidents = given_incidents(request, layers.incidents, options, local_crs, progress.part(0.3, 0.3))
        request = replace(request, incidents=incidents)
        for line in (*tested_against(request), *stays_without_service(plan, request, from_min)):
            progress.info(line)
        for omission in (*omissions(plan, request), *unmeasured_walks(plan, request, from_min)):
            progress.alert(omission)
        for breach in beyond_help(plan, request, from_min):
            progress.alert(breach)
        if worsened := [sentence for _, sentence in worsened_walks(plan, request, from_min)]:
            progress.alert(" ".join(worsened[:_LOGGED]) + " …" * (len(worsened) > _LOGGED))
        found = violations(plan, request, progress.part(0.3, 1), from_min)
        tables = {"VIOLATIONS": violations_table(found, local_crs, crs)} if job.sinks.wanted("VIOLATIONS") else {}
        results = job.deliver(tr("Plan check"), tables, crs, {"VIOLATIONS": style_violations}, progress)
        progress.info(tr("Violations from minute {minute:g} on: {count}.").format(minute=from_min, count=len(found)))
        for violation in found[:_LOGGED]:
            progress.warn(violation.detail)
        return {**results, "VIOLATION_COUNT": len(found)}
