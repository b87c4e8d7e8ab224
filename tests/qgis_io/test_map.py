"""The map as the analyst sees it: what is drawn, what a tip says, and which plan is the current one."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from maps import (
    INCIDENTS,
    MARKUP,
    SITE,
    STARTED,
    TWO_DRONES,
    colour_of,
    colours_around,
    evaluated,
    first_plan,
    replan,
    vehicle_at,
)
from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsVectorLayer,
)
from shapely.geometry import box

from rescue_planner.core.results import schema
from rescue_planner.qgis_io.project.current_plan import current_plan, is_result
from rescue_planner.qgis_io.project.plan_groups import current_group, layers_of
from rescue_planner.qgis_io.styles import Look


def test_a_tip_says_who_comes_and_when_and_keeps_markup_as_text(project):
    layers = first_plan(project)
    stops = layers["stops"]
    tip = evaluated(stops, stops.mapTipTemplate(), incident=MARKUP)
    arrival = next(stop["arrive_at"] for stop in stops.getFeatures() if stop["incident"] == MARKUP)
    assert "&lt;b&gt;A&amp;B&lt;/b&gt; [% 1+1 %], priority 1" in tip
    assert f"{vehicle_at(stops, MARKUP)} arrives at {arrival.toUTC().toString('HH:mm')}." in tip
    assert "Nobody goes here: Too heavy." in evaluated(layers["unserved"], layers["unserved"].mapTipTemplate())
    assert "Leaves base 1 at 08:00" in evaluated(layers["routes"], layers["routes"].mapTipTemplate())
    for role, columns in (("routes", schema.ROUTES), ("stops", schema.STOPS), ("unserved", schema.UNSERVED)):
        assert [name for name in columns if not layers[role].fields().field(name).alias()] == []


@pytest.mark.parametrize(("minute", "time"), [(29, "01:59"), (30, "03:00"), (31, "03:01")])
def test_clock_times_follow_the_night_when_the_clocks_change(minute, time):
    look = Look({}, {}, {}, datetime(2026, 3, 29, 1, 30, tzinfo=ZoneInfo("Europe/Berlin")), 0, 90)
    assert QgsExpression(look.clock("m").replace('"m"', str(minute))).evaluate() == time


def test_a_clicked_base_is_drawn_and_only_the_urgent_unserved_have_a_halo(project):
    layers = first_plan(project)
    assert "#111111" in colours_around(layers["routes"], (0, 0))
    assert "#ffe600" in colours_around(layers["unserved"], (-500, 500))
    minor = colours_around(layers["unserved"], (-500, -500))
    assert "#ffe600" not in minor and "#8c2d04" in minor


def test_a_replan_hides_the_earlier_plan_keeps_colours_fades_the_past_and_marks_the_lost(project):
    old = first_plan(project)
    near, far = (vehicle_at(old["stops"], name) for name in (MARKUP, "far"))
    colour = colour_of(old["routes"], near)
    assert colour in colours_around(old["stops"], (900, 0))
    new, root = replan(project, 3.5, LOST=far), project.layerTreeRoot()
    assert not any(root.findLayer(layer).isVisible() for layer in old.values())
    assert all(root.findLayer(layer).isVisible() for layer in new.values()) and old["routes"].featureCount() == 2
    assert colour in colours_around(new["stops"], (0, 4000))
    faded = colours_around(new["stops"], (900, 0))
    assert colour not in faded and len(faded) > 1
    assert "Done: " in evaluated(new["stops"], new["stops"].mapTipTemplate(), incident=MARKUP)
    assert {"#111111", "#d7191c"} <= colours_around(new["routes"], (0, 3500))
    assert "#d7191c" not in colours_around(new["routes"], (0, 0))
    assert f"{far} (lost)" in [one.label() for one in new["routes"].renderer().categories()]


def test_a_layer_of_the_analysts_in_the_earlier_group_stays_on_the_map(project):
    old = first_plan(project)
    flood = project.addMapLayer(SITE.layer([box(5000, 0, 5100, 100)]), False)
    node = current_group(project).addLayer(flood)
    replan(project, 1)
    assert node.isVisible() and not project.layerTreeRoot().findLayer(old["routes"]).isVisible()
    assert not is_result(flood) and all(map(is_result, old.values()))


@pytest.mark.parametrize("kind", ["uav", "ugv"])
def test_a_vehicle_that_joins_an_open_layer_has_its_colour(project, kind):
    routes = first_plan(project)["routes"]
    trip = QgsFeature(next(one for one in routes.getFeatures() if one["length_km"] < 2))
    routes.dataProvider().truncate()
    trip["vehicle"], trip["kind"], trip["colour"] = "newcomer", kind, "#123456"
    assert routes.dataProvider().addFeature(trip)
    drawn = colours_around(routes, (500, 0))
    assert "#123456" in drawn and "#777777" not in drawn


def test_dialogs_are_filled_in_and_styles_kept_after_the_project_is_saved(project, tmp_path):
    water = project.addMapLayer(SITE.layer([box(5000, 0, 5100, 100)]))
    water_id = water.id()
    first_plan(project, tmp_path, UAV_RANGE=12.5, BARRIERS=[water.source()], OBJECTIVE=2)
    assert project.write(str(tmp_path / "event.qgz"))
    project.clear()
    assert current_plan(project) == {} and project.read(str(tmp_path / "event.qgz"))
    layers, dialogs = layers_of(current_group(project)), current_plan(project, STARTED + timedelta(minutes=2))
    again = dialogs["replan"]
    assert (again["UAV_RANGE"], again["OBJECTIVE"], again["NOW_MIN"], again["BARRIERS"]) == (12.5, 2, 2, [water_id])
    assert again["PREVIOUS_ROUTES"] == layers["routes"].id() and project.mapLayer(again["INCIDENTS"])
    assert dialogs["check"]["UAV_RANGE"] == 12.5 and dialogs["check"]["NOW_MIN"] == 2
    assert dialogs["export"] == {f"PLAN_{role.upper()}": layer.id() for role, layer in layers.items()}
    assert "NOW_MIN" not in current_plan(project, STARTED + timedelta(days=1))["check"]
    assert "#111111" in colours_around(layers["routes"], (0, 0))
    assert "#ffe600" in colours_around(layers["unserved"], (-500, 500))


def test_styles_are_kept_in_an_exported_geopackage(tmp_path):
    made = SITE.plan(INCIDENTS, **TWO_DRONES)
    SITE.run("export", **made.as_inputs("PLAN"), FORMATS=[3], OUTPUT=str(tmp_path))
    routes, stops = (QgsVectorLayer(f"{tmp_path}/plan.gpkg|layername={name}") for name in ("routes", "stops"))
    assert "#111111" in colours_around(routes, (0, 0)) and is_result(routes)
    assert colour_of(routes, vehicle_at(stops, "far")) in colours_around(stops, (0, 4000))
    assert "arrives at 08:04." in evaluated(stops, stops.mapTipTemplate(), incident="far")
    assert stops.fields().field("arrive_at").alias() == "Arrives at"
