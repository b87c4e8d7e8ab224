"""Writes the example model, resources/plan_and_export.model3."""

from __future__ import annotations

from pathlib import Path

import headless
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

TARGET = Path(__file__).resolve().parent.parent / "resources" / "plan_and_export.model3"
INPUTS = {
    "plan": ("INCIDENTS", "BASES", "DAMAGE", "NO_FLY", "ROADS", "UAV_COUNT", "UGV_COUNT", "TIME_LIMIT"),
    "export": ("FORMATS", "NO_FLY", "DEM"),
}
OUTPUTS = {"plan": ("ROUTES", "STOPS", "UNSERVED"), "export": ("OUTPUT",)}


def build() -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm("Plan and export", "Rescue Planner")
    for row, (name, inputs) in enumerate(INPUTS.items()):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
        child = QgsProcessingModelChildAlgorithm(algorithm.id())
        child.setChildId(name)
        child.setDescription(algorithm.displayName())
        child.setPosition(QPointF(480, 200 + 360 * row))
        for parameter in inputs:
            if model.parameterDefinition(parameter) is None:
                box = QgsProcessingModelParameter(parameter)
                box.setPosition(QPointF(130, 40 + 65 * len(model.parameterComponents())))
                model.addModelParameter(algorithm.parameterDefinition(parameter).clone(), box)
            child.addParameterSources(parameter, [Source.fromModelParameter(parameter)])
        if name == "export":
            for output in OUTPUTS["plan"]:
                child.addParameterSources(f"PLAN_{output}", [Source.fromChildOutput("plan", output)])
        outputs = {}
        for place, output in enumerate(OUTPUTS[name]):
            title = algorithm.parameterDefinition(output).description()
            outputs[title] = QgsProcessingModelOutput(title, title)
            outputs[title].setChildId(name)
            outputs[title].setChildOutputName(output)
            outputs[title].setPosition(QPointF(800, 200 + 360 * row + 65 * place))
        child.setModelOutputs(outputs)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


if __name__ == "__main__":
    headless.start()
    headless.leave(not build().toFile(str(TARGET)))
