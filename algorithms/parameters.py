"""Short ways to declare parameters. Every one has help, and the plain ones of a plan come from the core."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.model.parameters import Form, Group, declared, in_group
from ..core.support.text import tr

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
ANY_SHAPE = QgsProcessing.SourceType.TypeVectorAnyGeometry
ANY_TABLE = QgsProcessing.SourceType.TypeVector
_OPERATION_FILES = "GeoPackage (*.gpkg)"
_UNSET_BY_DEFAULT = {
    Form.TEXT: QgsProcessingParameterString,
    Form.CRS: QgsProcessingParameterCrs,
    Form.MOMENT: QgsProcessingParameterDateTime,
}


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
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if isinstance(default, int) else kinds.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional, minValue=0)
    parameter.setMetadata({"widget_wrapper": {"decimals": 2}})
    return described(parameter, help_text, advanced)


def plain(name: str) -> Parameter:
    one = declared(name)
    if one.form is Form.NUMBER:
        return number(name, one.label, one.help, one.advanced, one.default, optional=one.default is None)
    parameter: Parameter
    if one.form is Form.SWITCH:
        parameter = QgsProcessingParameterBoolean(name, one.label, one.default)
    elif one.form is Form.CHOICE:
        parameter = QgsProcessingParameterEnum(name, one.label, list(one.choices), defaultValue=one.default)
    elif one.form is Form.FIELD:
        parameter = QgsProcessingParameterField(name, one.label, parentLayerParameterName=one.layer, optional=True)
    else:
        parameter = _UNSET_BY_DEFAULT[one.form](name, one.label, optional=True)
    return described(parameter, one.help, one.advanced)


def group(which: Group) -> list[Parameter]:
    return [plain(one.name) for one in in_group(which)]


def sink(name: str, label: str, help_text: str, kind: int, optional: bool = True, by_default: bool = True) -> Parameter:
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=by_default)
    return described(parameter, help_text)


def page(label: str, help_text: str, by_default: bool = True) -> Parameter:
    file_filter = tr("HTML files") + " (*.html)"
    return described(
        QgsProcessingParameterFileDestination("REPORT", label, file_filter, None, True, by_default), help_text
    )


def operation(optional: bool = False) -> Parameter:
    label = tr("Or an operation") if optional else tr("Operation")
    parameter = QgsProcessingParameterFile("OPERATION", label, optional=optional, fileFilter=_OPERATION_FILES)
    return described(parameter, tr("The GeoPackage that holds the plan, with its layers and settings."))


def new_operation() -> Parameter:
    parameter = QgsProcessingParameterFileDestination("OPERATION", tr("Operation"), _OPERATION_FILES, None, True, False)
    return described(
        parameter, tr("One GeoPackage with the plan, its layers and its settings, to update or hand over.")
    )


def plan_layers(names: Sequence[str], optional: bool = False) -> list[Parameter]:
    return [
        source(
            names[0], tr("Routes of the plan"), tr("The Routes layer of a plan, temporary or saved."), LINE, optional
        ),
        source(names[1], tr("Stops of the plan"), tr("The Stops layer of the same plan."), POINT, optional),
    ]
