"""rescueplanner:apply"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterString

from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .parameters import described, number, operation
from .plan import add_plan_outputs
from .update import add_version_outputs

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class ApplyAlgorithm(Algorithm):
    def name(self) -> str:
        return "apply"

    def displayName(self) -> str:
        return tr("Apply advice to an operation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes one change that was advised, plans again from the present minute, and saves the next version."),
            tr("Only vehicles that have not been out yet can change their base. Their way there is not planned."),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in (
            operation(),
            described(
                QgsProcessingParameterString("RECIPE", tr("Recipe")), tr("The field recipe of a row of the advice.")
            ),
            number(
                "NOW_MIN",
                tr("Present minute"),
                tr("Minutes since the start. Unset: by the clock."),
                False,
                optional=True,
            ),
            number(
                "READY_MIN",
                tr("Minutes until they are ready"),
                tr("Vehicles that are moved or added start no sooner than this after the present minute."),
                False,
                0.0,
            ),
        ):
            self.addParameter(parameter)
        add_plan_outputs(self, needs_routes=False, by_default=False)
        add_version_outputs(self)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.operation.applying import with_advice
        from ..qgis_io.runs.loading import operation_of
        from ..qgis_io.runs.versions import deliver_version

        operation = operation_of(job)
        job.sinks.check_operation(operation.path)
        planned = with_advice(operation, job.values, progress)
        return deliver_version(job, operation.path, operation.state, planned, progress)
