"""What all the algorithms share. They import the planner only when run, so the plugin loads without its libraries."""

from __future__ import annotations

import html
from pathlib import Path
from typing import TYPE_CHECKING, Any

import qgis.utils
from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ..core.model.parameters import called
from ..core.support.errors import PlannerError
from ..core.support.libraries import require_libraries
from ..core.support.progress import Progress
from ..core.support.text import tr
from ..qgis_io.project.arrival import after_run
from ..qgis_io.project.remembered import remember
from ..qgis_io.qt_values import from_qt

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job

ICON = Path(__file__).parent.parent / "resources" / "icon.svg"


class Algorithm(QgsProcessingAlgorithm):
    def paragraphs(self) -> list[str]:
        """The help text."""
        raise NotImplementedError

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def tags(self) -> list[str]:
        return ["rescue", "disaster", "drone", "uav", "ugv", "route", "vehicle"]

    def shortHelpString(self) -> str:
        return "\n\n".join(html.escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def checkParameterValues(self, parameters: dict, context: QgsProcessingContext) -> tuple[bool, str]:
        """QGIS refuses tables that the plugin can read, such as UTF-16 ones, and never says what is wrong."""
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            is_given = value is not None and not (isinstance(value, str) and not value)
            if is_given and definition.type() in ("source", "multilayer", "number"):
                continue  # judged when read, with a message that names the remedy
            if not is_given and from_qt(definition.defaultValue()) is not None:
                continue
            if not definition.checkValueIsAcceptable(value, context):
                message = tr("{parameter} is missing or cannot be used. Choose it again.")
                return False, message.format(parameter=called(definition.name(), definition.description()))
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Runs on the main thread, on the copy of the algorithm that QGIS makes for each run."""
        self._job: Job | Exception
        self._made_with = remember(self, parameters, context)
        self._operation = ""
        try:
            require_libraries()
            from ..qgis_io.runs.job import Job

            self._job = Job(self, parameters, context)
        except Exception as error:
            self._job = error  # raised from here, its message would be lost, and the run could pass for a success
        return True

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict:
        feedback = feedback or QgsProcessingFeedback()
        self._alerts: list[str] = []
        progress = Progress(
            feedback.pushInfo,
            feedback.pushWarning,
            lambda done: feedback.setProgress(100 * done),
            feedback.isCanceled,
            getattr(feedback, "on_alert", self._alerts.append),
            getattr(feedback, "is_hurried", None),
        )
        job = self._job
        del self._job
        try:
            if isinstance(job, Exception):
                raise job
            job.begin(context)
            results = self.work(job, progress)
        except PlannerError as error:
            raise QgsProcessingException(str(error)) from None
        except MemoryError:
            raise QgsProcessingException(
                tr("Memory ran out. Plan a smaller district, or simplify the obstacles.")
            ) from None
        feedback.setProgress(100)
        self._operation = results.get("OPERATION") or ""
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict:
        """Back on the main thread. An empty answer keeps the results as they are."""
        after_run(self.id(), context, feedback, self._made_with, self._operation)
        if self._alerts and qgis.utils.iface is not None:
            alerts = [html.escape(alert, quote=False) for alert in self._alerts]
            qgis.utils.iface.messageBar().pushMessage(
                self.displayName(), "<br>".join(alerts), Qgis.MessageLevel.Warning, 0
            )
        return {}
