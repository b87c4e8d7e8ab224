"""rescueplanner:update"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..core.model.parameters import Form, Group, declared, in_group
from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .parameters import ANY_SHAPE, ANY_TABLE, Parameter, described, number, operation, plain, sink, source
from .plan import add_plan_outputs

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


def add_version_outputs(algorithm: Algorithm) -> None:
    algorithm.addOutput(QgsProcessingOutputFile("OPERATION", tr("Operation")))
    algorithm.addOutput(QgsProcessingOutputNumber("VERSION", tr("Version")))


def _text(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterString(name, label, optional=True), help_text)


def _setting(name: str, advanced: bool) -> Parameter:
    one = declared(name)
    parameter = number(name, one.label, f"{one.help} {tr('Unset: as it was.')}", advanced, optional=True)
    if isinstance(one.default, int):
        parameter.setDataType(QgsProcessingParameterNumber.Type.Integer)
    return parameter


def _splitting() -> Parameter:
    one = declared("SPLIT_LOADS")
    parameter = QgsProcessingParameterBoolean(one.name, one.label, optional=True)
    return described(parameter, f"{one.help} {tr('Off or unset: as it was.')}", True)


def _fields() -> list[Parameter]:
    help_text = tr("Of the new incidents. Unset: the field chosen for the plan, else the one of the usual name.")
    return [
        described(
            QgsProcessingParameterField(one.name, one.label, None, "NEW_INCIDENTS", optional=True), help_text, True
        )
        for one in (*in_group(Group.INCIDENTS), *in_group(Group.TABLES))
        if one.form is Form.FIELD
    ]


class UpdateAlgorithm(Algorithm):
    def name(self) -> str:
        return "update"

    def displayName(self) -> str:
        return tr("Update an operation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Plans an operation again from the present minute, and saves that as its next version."),
            tr(
                "Give only the news. Earlier news and all settings stay as they were. Each layer is read as it stands "
                "now if it is still there, and else from its copy in the operation."
            ),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        ids = tr("Incident ids, separated by commas.")
        for parameter in (
            operation(),
            number(
                "NOW_MIN",
                tr("Present minute"),
                tr("Minutes since the start. Unset: by the clock."),
                False,
                optional=True,
            ),
            _text("LOST", tr("Lost vehicles"), tr("Vehicle names, separated by commas.")),
            _text("DELAYS", tr("Late vehicles"), tr("Minutes behind the current plan, as in uav-1:12, ugv-2:5.")),
            _text("CANCELLED", tr("Cancelled incidents"), ids),
            _text("FAILED", tr("Failed deliveries"), ids),
            _text(
                "ASSIGNED",
                tr("Assigned incidents"),
                tr("Each incident with the vehicle that must serve it, as in I7:uav-2. I7: alone clears that."),
            ),
            source(
                "NEW_INCIDENTS",
                tr("New incidents"),
                tr("One with the id of a known incident, and at its place, corrects it."),
                ANY_TABLE,
            ),
            source("NEW_DAMAGE", tr("New damage"), tr("Polygons, lines or points, such as a road block."), ANY_SHAPE),
            source("NEW_NO_FLY", tr("New no-fly zones"), tr("They join those that the operation has."), ANY_SHAPE),
            source("FLEET", tr("New fleet table"), tr("The whole fleet, in place of the one before."), ANY_TABLE),
            _setting("WIND_SPEED", False),
            _setting("WIND_FROM", False),
            number(
                "MIN_GAIN",
                tr("Least gain for new orders (%)"),
                tr("Incidents move to another crew only if that serves more, or gains this much."),
                default=5.0,
            ),
            _setting("UGV_CARRIES", True),
            _splitting(),
            _setting("TIME_LIMIT", True),
            _setting("ITERATIONS", True),
            *_fields(),
            plain("TABLE_CRS"),
        ):
            self.addParameter(parameter)
        add_plan_outputs(self, needs_routes=False, by_default=False)
        changes = tr("A row for each incident whose vehicle has changed.")
        self.addParameter(sink("CHANGES", tr("Changes"), changes, ANY_TABLE, by_default=False))
        add_version_outputs(self)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.operation.updating import updated
        from ..core.results.calls import log_calls
        from ..qgis_io.runs.loading import operation_of
        from ..qgis_io.runs.versions import deliver_version

        operation = operation_of(job)
        job.sinks.check_operation(operation.path)
        planned = updated(operation, job.values, job.input, progress)
        version = planned.version
        results = deliver_version(job, operation.path, operation.state, planned, progress, list(version.changes))
        progress.info(tr("Changed assignments: {count}.").format(count=len(version.changes)))
        log_calls(version.calls, progress)
        return results
