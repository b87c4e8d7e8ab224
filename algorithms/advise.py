"""rescueplanner:advise"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .inputs import plan_inputs
from .parameters import ANY_TABLE, POINT, Parameter, number, operation, page, sink, source

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class AdviseAlgorithm(Algorithm):
    def name(self) -> str:
        return "advise"

    def displayName(self) -> str:
        return tr("What would help most")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes real plans with vehicles moved between bases, with forward bases, with one more vehicle of each "
                "type, with carried drones, with split loads and with another objective, and ranks what each gains."
            ),
            tr("Give the layers of a plan, or an operation alone. The time that moving takes is not counted."),
            tr("It searches for twice the search time in all, so allow about half a minute by default."),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        incidents, *others = plan_inputs()
        incidents.setFlags(incidents.flags() | Parameter.Flag.FlagOptional)
        for parameter in (
            incidents,
            operation(optional=True),
            number("NEW_BASES", tr("Most forward bases"), tr("From 0 to 5."), False, 1),
            source(
                "SITES",
                tr("Sites for a forward base"),
                tr("Named by the field name, else id. Unset: anywhere that a ground vehicle can get to."),
                ANY_TABLE,
            ),
            *others,
            number(
                "NOW_MIN",
                tr("Present minute"),
                tr("Of the operation: what its plan has reached by then counts as served. Unset: its last update."),
                optional=True,
            ),
            sink("ADVICE", tr("Advice"), tr("A row for each change, the best first, with what it gains."), ANY_TABLE),
            sink("BEST_FLEET", tr("Best fleet"), tr("The vehicles that there are, where they do most."), ANY_TABLE),
            sink("BEST_BASES", tr("Best bases"), tr("The bases that go with the best fleet."), POINT),
            page(tr("Advice page"), tr("The advice, the figures of each plan and a map of the best.")),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("SERVED_COUNT", tr("Incidents served")))
        self.addOutput(QgsProcessingOutputNumber("MAKESPAN_MIN", tr("Last vehicle back (min)")))
        self.addOutput(QgsProcessingOutputString("NOTES", tr("What the advice assumes")))

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..qgis_io.runs.advising import give_advice

        return give_advice(job, progress)
