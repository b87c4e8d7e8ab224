"""rescueplanner:restore"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterNumber

from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .parameters import described, operation
from .update import add_version_outputs

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class RestoreAlgorithm(Algorithm):
    def name(self) -> str:
        return "restore"

    def displayName(self) -> str:
        return tr("Restore a version of an operation")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes an earlier plan the current one again, with the news and settings as they then stood. "
                "It gets a new number, so no version is lost."
            )
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        self.addParameter(operation())
        version = QgsProcessingParameterNumber("VERSION", tr("Version"), minValue=1)
        self.addParameter(described(version, tr("The number of the version to go back to. The first plan is 1.")))
        add_version_outputs(self)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.intake.options import as_number
        from ..core.operation.restoring import restored
        from ..core.results.calls import log_calls
        from ..qgis_io.operation.saving import VersionToSave
        from ..qgis_io.runs.delivery import plan_styles
        from ..qgis_io.runs.loading import operation_of

        operation = operation_of(job)
        job.sinks.check_operation(operation.path)
        earlier = operation.as_saved(as_number("VERSION", job.values["VERSION"], 1))
        version = restored(operation, earlier, progress)
        saving = VersionToSave(operation.path, operation.state, version, job.projector, earlier.state.dem)
        styles = plan_styles(version.plan)
        results = job.deliver(self.displayName(), {}, version.options["TARGET_CRS"], styles, progress, None, saving)
        log_calls(version.calls, progress)
        return results
