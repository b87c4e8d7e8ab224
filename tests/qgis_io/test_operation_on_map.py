"""An operation is one group, which each version refreshes."""

import shutil

from kit import run
from maps import INCIDENTS, SITE, TWO_DRONES, colour_of, colours_around, evaluated, first_plan, vehicle_at
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from shapely.geometry import LineString, box

from rescue_planner.qgis_io.project.current_plan import current_operation, current_plan, is_result, show_operation
from rescue_planner.qgis_io.project.plan_groups import current_group, layers_of, plan_groups

FLOOD = [box(2000, 0, 2100, 100)]


def started(path, **more):
    SITE.plan(INCIDENTS, OPERATION=str(path), **{**TWO_DRONES, **more})
    return str(path)


def update(project, path, **news):
    context = QgsProcessingContext()
    context.setProject(project)
    run("update", SITE, context=context, OPERATION=path, **news)


def test_an_update_refreshes_the_group_in_place_and_draws_a_new_vehicle_and_the_news(project, tmp_path):
    old, path = first_plan(project), started(tmp_path / "flood.gpkg", UAV_COUNT=3, DAMAGE=FLOOD)
    first = show_operation(project, path)
    assert list(first) == ["bases", "unserved", "stops", "routes", "copy_damage_polygons"]
    assert not project.layerTreeRoot().findLayer(old["routes"]).isVisible()
    going = {trip["vehicle"] for trip in first["routes"].getFeatures()}
    (idle,) = {"uav-1", "uav-2", "uav-3"} - going
    news = {"NEW_INCIDENTS": SITE.layer([((0, -2000), {"id": "new", "note": "roof"})]), "ASSIGNED": f"new:{idle}"}
    update(project, path, NOW_MIN=1, NEW_DAMAGE=SITE.layer([LineString([(3000, 0), (3000, 99)])]), **news)
    group = current_group(project)
    layers = layers_of(group)
    assert len(plan_groups(project)) == 2 and group.name() == "flood, version 2"
    assert all(layers[role] is layer for role, layer in first.items()) and all(map(is_result, layers.values()))
    assert "#a86a3d" in colours_around(layers["new_damage_lines"], (3000, 50))
    assert vehicle_at(layers["stops"], "new") == idle and "note" in layers["stops"].fields().names()
    assert colour_of(layers["routes"], idle) in colours_around(layers["stops"], (0, -2000))


def test_an_operation_is_shown_after_a_run_from_its_dialog_whatever_the_class_of_the_feedback(project, tmp_path):
    class Dialog(QgsProcessingAlgorithmDialogBase):
        pass

    path, dialog = started(tmp_path / "flood.gpkg"), Dialog()
    dialog.setAlgorithm(QgsApplication.processingRegistry().createAlgorithmById("rescueplanner:restore"))
    update(project, path, NOW_MIN=1)
    assert not plan_groups(project)
    dialog.setAlgorithm(QgsApplication.processingRegistry().createAlgorithmById("rescueplanner:update"))
    update(project, path, NOW_MIN=2)
    sip.delete(dialog)
    assert current_group(project).name() == "flood, version 3"


def test_a_hazard_is_not_drawn_twice_and_a_replan_is_not_offered_one_without_its_news(project, tmp_path):
    flood = project.addMapLayer(SITE.layer(FLOOD))
    path = started(tmp_path / "flood.gpkg", DAMAGE=flood, UAV_RANGE=12)
    assert list(show_operation(project, path)) == ["bases", "unserved", "stops", "routes"]
    dialogs = current_plan(project)
    assert dialogs["update"] == dialogs["export"] == {"OPERATION": path} and dialogs["check"]["OPERATION"] == path
    assert (dialogs["replan"]["DAMAGE"], dialogs["replan"]["UAV_RANGE"]) == (flood.id(), 12)
    update(project, path, NOW_MIN=1, NEW_DAMAGE=SITE.layer([box(3000, 0, 3100, 100)]))
    assert "DAMAGE" not in current_plan(project)["replan"]
    project.removeMapLayer(flood)
    assert {"copy_damage_polygons", "new_damage_polygons"} < set(show_operation(project, path))


def test_the_group_follows_a_project_that_is_moved_with_its_file(project, tmp_path):
    (tmp_path / "day").mkdir()
    show_operation(project, started(tmp_path / "day" / "flood.gpkg"))
    assert project.write(str(tmp_path / "day" / "event.qgz"))
    project.clear()
    shutil.move(tmp_path / "day", tmp_path / "night")
    path = str(tmp_path / "night" / "flood.gpkg")
    assert project.read(str(tmp_path / "night" / "event.qgz")) and current_operation(project) == path
    show_operation(project, path)
    assert len(plan_groups(project)) == 1 and project.count() == 4


def test_an_operation_from_the_toolbox_is_the_current_plan_and_its_file_carries_the_styles(project, tmp_path):
    path = str(tmp_path / "flood.gpkg")
    first_plan(project, OPERATION=path)
    shown = [node.layer() for node in project.layerTreeRoot().findLayers() if node.isVisible()]
    assert current_operation(project) == path
    assert [layer.source() for layer in shown if layer.name() == "Routes"] == [f"{path}|layername=routes"]
    stops, bases = (QgsVectorLayer(f"{path}|layername={name}") for name in ("stops", "bases"))
    assert "arrives at 08:04." in evaluated(stops, stops.mapTipTemplate(), incident="far")
    assert is_result(bases) and "#111111" in colours_around(bases, (0, 0))
