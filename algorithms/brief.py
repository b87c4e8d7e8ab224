"""rescueplanner:brief"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ..core.support.errors import InputError
from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .parameters import described, operation, page

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class BriefAlgorithm(Algorithm):
    def name(self) -> str:
        return "brief"

    def displayName(self) -> str:
        return tr("Briefing and crew sheets")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes what the crews of an operation need: for each trip a map, a loading list, directions and the "
                "notes of its incidents. The pages work offline, and the PDF is drawn over your own base map."
            )
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        any_layer = QgsProcessing.SourceType.TypeMapLayer
        for parameter in (
            operation(),
            described(
                QgsProcessingParameterString("VEHICLES", tr("Vehicles"), optional=True),
                tr("Their names, with commas between. Empty: all of them."),
            ),
            described(
                QgsProcessingParameterMultipleLayers("BASE_MAP", tr("Base map"), any_layer, optional=True),
                tr("Under the maps of the PDF and the layout, the top one first. Empty: your own visible layers."),
            ),
            described(
                QgsProcessingParameterEnum("PAPER", tr("Paper"), ["A4", "Letter"], defaultValue=0),
                tr("Of the PDF and the layout."),
            ),
            described(
                QgsProcessingParameterBoolean("ADD_LAYOUT", tr("Add a print layout to the project"), False),
                tr("To change before printing. Its layers are saved in a GeoPackage beside the operation."),
            ),
            page(
                tr("Briefing"),
                tr("One page that works offline and prints well: map, timeline and a sheet for each vehicle."),
            ),
            described(
                QgsProcessingParameterFolderDestination("SHEETS", tr("Sheets for phones"), None, True, False),
                tr("A folder with one page for each vehicle."),
            ),
            described(
                QgsProcessingParameterFileDestination("PDF", tr("Sheets to print"), "PDF (*.pdf)", None, True, False),
                tr("A PDF in which each trip starts a page."),
            ),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputString("LAYOUT", tr("Name of the print layout")))

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        given = parameters.get("BASE_MAP") or []
        found = [
            (one, QgsProcessingUtils.mapLayerFromString(one, context) if isinstance(one, str) else one)
            for one in (given if isinstance(given, list) else [given])
        ]
        self._missing = [
            one if layer is None else layer.name() for one, layer in found if layer is None or not layer.isValid()
        ]
        self._base_map = [layer for _, layer in found]
        self._project = context.project()
        return super().prepareAlgorithm(parameters, context, feedback)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..qgis_io.runs.briefing import brief

        if self._missing:
            message = tr('The base map "{layer}" cannot be opened. Choose it again, or leave it out.')
            raise InputError(message.format(layer=self._missing[0]))
        if job.values["ADD_LAYOUT"] and self._project is None:
            raise InputError(tr("There is no project to add a print layout to. Ask for the PDF instead."))
        paths = {name: Path(job.path(name)) for name in ("REPORT", "SHEETS", "PDF") if job.sinks.wanted(name)}
        if not paths and not job.values["ADD_LAYOUT"]:
            raise InputError(tr("Nothing is asked for. Choose a place for the briefing, the sheets or the PDF."))
        return brief(job, paths, self._project, self._base_map, progress)
