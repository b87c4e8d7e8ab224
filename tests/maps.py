"""Plans that arrive in a project, and what their layers then draw and say."""

from datetime import datetime, timedelta

from kit import SINKS, START, Site, run
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from rescue_planner.qgis_io.project.current_plan import current_plan
from rescue_planner.qgis_io.project.plan_groups import current_group, layers_of

SITE = Site(crs="EPSG:32633", lon=15)
MARKUP = "<b>A&B</b> [% 1+1 %]"
INCIDENTS = [
    ((900, 0), {"id": MARKUP, "priority": 1, "demand_kg": 5}),
    ((0, 4000), {"id": "far", "priority": 3, "demand_kg": 5}),
    ((-500, 500), {"id": "urgent", "priority": 1, "demand_kg": 99}),
    ((-500, -500), {"id": "minor", "priority": 4, "demand_kg": 99}),
]
TWO_DRONES = {"UAV_COUNT": 2, "UGV_COUNT": 0, "ITERATIONS": 5, "AIR_SEPARATION": 0}
STARTED = datetime.fromisoformat(START.replace("Z", "+00:00"))


def from_toolbox(project, name, folder=None, **parameters):
    from processing.gui.Postprocessing import handleAlgorithmResults

    context = QgsProcessingContext()
    context.setProject(project)
    for sink in SINKS[name]:
        place = str(folder / f"{sink}.gpkg") if folder else "TEMPORARY_OUTPUT"
        parameters[sink] = QgsProcessingOutputLayerDefinition(place, project)
    made = run(name, SITE, context=context, **parameters)
    algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
    assert handleAlgorithmResults(algorithm, context, made.log, parameters=made.parameters), made.log.textLog()
    return layers_of(current_group(project))


def first_plan(project, folder=None, **more):
    incidents, base = project.addMapLayer(SITE.layer(INCIDENTS)), SITE.placed((0, 0))
    scene = {"INCIDENTS": incidents.id(), "BASE_POINT": f"{base.x},{base.y} [{SITE.crs}]", **TWO_DRONES}
    return from_toolbox(project, "plan", folder, **{**scene, **more})


def replan(project, minute, **news):
    return from_toolbox(
        project, "replan", **current_plan(project, STARTED + timedelta(minutes=minute))["replan"], **news
    )


def evaluated(layer, template, **where):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(next(one for one in layer.getFeatures() if all(one[k] == v for k, v in where.items())))
    return QgsExpression.replaceExpressionText(template, context)


def colours_around(layer, xy):
    """Those of the 10 mm around a place."""
    centre, view = SITE.placed(xy), QgsMapSettings()
    view.setLayers([layer])
    view.setDestinationCrs(layer.crs())
    view.setOutputSize(QSize(40, 40))
    view.setOutputDpi(100)
    view.setFlag(QgsMapSettings.Flag.Antialiasing, False)
    view.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
    view.setExtent(QgsRectangle(centre.x - 50, centre.y - 50, centre.x + 50, centre.y + 50))
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return {image.pixelColor(x, y).name() for x in range(40) for y in range(40)}


def colour_of(routes, vehicle):
    return next(trip["colour"] for trip in routes.getFeatures() if trip["vehicle"] == vehicle)


def vehicle_at(stops, incident):
    return next(stop["vehicle"] for stop in stops.getFeatures() if stop["incident"] == incident)
