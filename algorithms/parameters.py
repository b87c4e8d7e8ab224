"""Short ways to declare parameters. Every one has help, and takes its default from the core."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.intake.defaults import DEFAULTS
from ..core.support.text import tr

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPE = QgsProcessing.SourceType.TypeVectorAnyGeometry
ANY_TABLE = QgsProcessing.SourceType.TypeVector


def described(parameter: Parameter, help_text: str, advanced: bool = False) -> Parameter:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def source(
    name: str, label: str, help_text: str, kind: int, optional: bool = True, advanced: bool = False
) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text, advanced)


def number(
    name: str, label: str, help_text: str, advanced: bool = True, default: float | None = None, optional: bool = False
) -> Parameter:
    default = DEFAULTS.get(name, default)
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional, minValue=0)
    parameter.setMetadata({"widget_wrapper": {"decimals": 2}})
    return described(parameter, help_text, advanced)


def field(name: str, label: str, help_text: str, advanced: bool = True) -> Parameter:
    parameter = QgsProcessingParameterField(name, label, parentLayerParameterName="INCIDENTS", optional=True)
    return described(parameter, help_text, advanced)


def sink(name: str, label: str, help_text: str, kind: int, optional: bool = True, by_default: bool = True) -> Parameter:
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=by_default)
    return described(parameter, help_text)


def page(label: str, help_text: str) -> Parameter:
    file_filter = tr("HTML files") + " (*.html)"
    return described(QgsProcessingParameterFileDestination("REPORT", label, file_filter, optional=True), help_text)


def plan_layers(names: Sequence[str]) -> list[Parameter]:
    return [
        source(names[0], tr("Routes of the plan"), tr("The Routes layer of a plan, temporary or saved."), LINE, False),
        source(names[1], tr("Stops of the plan"), tr("The Stops layer of the same plan."), POINT, False),
    ]
