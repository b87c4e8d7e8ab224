"""rescueplanner:replan"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterString

from ..core.model.parameters import labelled
from ..core.replanning.news import News
from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .inputs import plan_inputs
from .parameters import ANY_TABLE, described, number, plan_layers, sink
from .plan import add_plan_outputs

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class ReplanAlgorithm(Algorithm):
    def name(self) -> str:
        return "replan"

    def displayName(self) -> str:
        return tr("Re-plan")

    def paragraphs(self) -> list[str]:
        return [
            tr("Updates a plan for new or cancelled incidents, new damage or lost vehicles."),
            tr(
                "Give the previous routes and stops, the present minute, and all the layers and settings as they "
                "stand now. Incidents are matched by id, and one that is no longer in the layer is cancelled."
            ),
            tr(
                "The past stays as it was. A vehicle under way goes on with the range and cargo that it has left; "
                "one that cannot get home is reported as stranded."
            ),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in (
            *plan_layers(("PREVIOUS_ROUTES", "PREVIOUS_STOPS")),
            number("NOW_MIN", tr("Present minute"), tr("Minutes since the start of the plan."), False, 0.0),
            described(
                QgsProcessingParameterString("LOST", tr("Lost vehicles"), optional=True),
                tr("Names from the vehicle field, separated by commas. Later re-plans remember them."),
            ),
            number(
                "MIN_GAIN",
                tr("Least gain for new orders (%)"),
                tr("Incidents move to another crew only if that serves more, or gains this much."),
                True,
                News.min_gain_pc,
            ),
            *plan_inputs(),
        ):
            self.addParameter(parameter)
        add_plan_outputs(self)
        self.addParameter(
            sink("CHANGES", tr("Changes"), tr("A row for each incident whose vehicle has changed."), ANY_TABLE)
        )

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.intake.options import as_number
        from ..core.intake.reading import read_scene
        from ..core.intake.saved.plan import read_plan, start_time_of
        from ..core.replanner import calls_after, changes, remake_plan
        from ..core.results.calls import log_calls
        from ..qgis_io.runs.delivery import deliver_plan

        now_min = as_number("NOW_MIN", job.values["NOW_MIN"], 0.0)
        routes, stops = (job.needed_source(name, progress) for name in ("PREVIOUS_ROUTES", "PREVIOUS_STOPS"))
        start = start_time_of(routes)
        given_start = job.options["START_TIME"]
        if start and given_start and abs(start.timestamp() - given_start.timestamp()) > 1:
            progress.warn(labelled(tr("{START_TIME} is not used: a re-plan keeps the start of the previous plan.")))
        options = {**job.options, "START_TIME": start or given_start}
        layers = job.layers(progress)
        scene = read_scene(
            layers, options, job.projector, progress.part(0, 0.05), may_be_empty=True, saved_routes=routes
        )
        previous = read_plan(routes, stops, scene.local_crs)
        lost = [name.strip() for name in (job.values["LOST"] or "").split(",") if name.strip()]
        news = News(now_min, lost, min_gain_pc=as_number("MIN_GAIN", job.values["MIN_GAIN"], 0.0))
        plan = remake_plan(scene.request, previous, news, progress.part(0.05, 0.97))
        changed = changes(previous, plan)
        progress.info(tr("Changed assignments: {count}.").format(count=len(changed)))
        for change in changed:
            progress.info(f"  {change.detail}")
        log_calls(calls_after(scene.request, previous, news, plan, progress), progress)
        return deliver_plan(job, plan, scene, layers, progress, changed)
