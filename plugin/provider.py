"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.advise import AdviseAlgorithm
from ..algorithms.apply import ApplyAlgorithm
from ..algorithms.base import ICON
from ..algorithms.brief import BriefAlgorithm
from ..algorithms.check import CheckAlgorithm
from ..algorithms.compare import CompareAlgorithm
from ..algorithms.export import ExportAlgorithm
from ..algorithms.plan import PlanAlgorithm
from ..algorithms.replan import ReplanAlgorithm
from ..algorithms.restore import RestoreAlgorithm
from ..algorithms.scenario import ScenarioAlgorithm
from ..algorithms.update import UpdateAlgorithm

ALGORITHMS = (
    PlanAlgorithm,
    UpdateAlgorithm,
    RestoreAlgorithm,
    ReplanAlgorithm,
    CheckAlgorithm,
    BriefAlgorithm,
    ExportAlgorithm,
    ScenarioAlgorithm,
    CompareAlgorithm,
    AdviseAlgorithm,
    ApplyAlgorithm,
)


class RescuePlannerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "rescueplanner"

    def name(self) -> str:
        return "Rescue Planner"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
