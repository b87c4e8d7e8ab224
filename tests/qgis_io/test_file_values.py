"""Values that GDAL or QGIS would lose on the way in, and the errors of the Python function."""

import pytest
from hazard_files import SITE, geojson, geometry, kml, placemark, written
from kit import ONE_DRONE
from osgeo import gdal
from pytest import approx
from qgis.core import QgsVectorLayer
from shapely.geometry import Point

import rescue_planner

EAST, NORTH = geometry(Point(2000, 0)), geometry(Point(0, 4000))
IN_PYTHON = {"base_point": (13.3, 42.6), "uav_count": 1, "ugv_count": 0, "iterations": 5}


@pytest.mark.parametrize("given_as", [str, QgsVectorLayer])
def test_columns_of_numbers_and_text_keep_their_values(tmp_path, given_as):
    rows = (EAST, {"id": 7, "demand_kg": 40, "priority": 1}), (EAST, {"id": "B", "demand_kg": "n/a", "priority": "low"})
    incidents = geojson(tmp_path / "calls.geojson", *rows, (NORTH, {"id": "far"}))
    bases = geojson(
        tmp_path / "bases.geojson", (geometry(Point(0, 0)), {"name": 4}), (geometry(Point(-9000, 0)), {"name": "West"})
    )
    types = ({"kind": "uav", "range_km": 5, "base": 4}, {"kind": "uav", "range_km": "1 km", "base": "West"})
    fleet = geojson(tmp_path / "fleet.geojson", *((None, row) for row in types))
    run = SITE.plan(given_as(incidents), BASES=given_as(bases), FLEET=given_as(fleet))
    result = rescue_planner.plan(incidents, bases, fleet=fleet, iterations=5)
    assert (
        run.reasons == dict(result.unserved[["incident", "reason"]].values) == {"7": "too_heavy", "far": "out_of_range"}
    )
    assert (run.stop("B")["priority"], run.routes[0]["base"]) == (4, "4")


def test_an_unsaved_edit_comes_before_the_file(tmp_path):
    layer = QgsVectorLayer(
        geojson(tmp_path / "calls.geojson", (EAST, {"demand_kg": 40}), (EAST, {"demand_kg": "2 kg"}))
    )
    assert layer.startEditing() and layer.changeAttributeValue(0, 0, "3")
    assert sorted(stop["demand_kg"] for stop in SITE.plan(layer, **ONE_DRONE).stops) == [2, 3]


@pytest.mark.parametrize("suffix", ["geojson", "gpkg", "fgb"])
def test_a_deadline_keeps_its_zone(tmp_path, suffix):
    path = geojson(tmp_path / "calls.geojson", (EAST, {"deadline_min": "2026-03-01T17:01:00+09:00"}))
    if suffix != "geojson":
        gdal.VectorTranslate(str(tmp_path / f"calls.{suffix}"), path)
    path = str(tmp_path / f"calls.{suffix}")
    assert SITE.plan(path, **ONE_DRONE).stops[0]["late_min"] == approx(1, abs=0.01)
    result = rescue_planner.plan(path, start_time="2026-03-01T08:00:00Z", **IN_PYTHON)
    assert result.stops.late_min[0] == approx(1, abs=0.01)


def test_incidents_from_gpx_and_kml(tmp_path):
    points = '<wpt lat="42.61" lon="13.3"><name>Mill</name></wpt><wpt lat="42.6" lon="13.31"/>'
    gpx = written(tmp_path / "calls.gpx", f'<gpx version="1.1" creator="x">{points}</gpx>')
    data = '<Placemark><ExtendedData><Data name="demand_kg"><value>3</value></Data></ExtendedData>'
    marks = kml(tmp_path / "calls.kml", placemark(Point(900, 0)).replace("<Placemark>", data), placemark(Point(0, 900)))
    for path, demands in ((gpx, [1, 1]), (marks, [1, 3])):
        assert sorted(stop["demand_kg"] for stop in SITE.plan(path, **ONE_DRONE).stops) == demands
        assert sorted(rescue_planner.plan(path, **IN_PYTHON).stops.demand_kg) == demands


@pytest.mark.parametrize("wrong", [{"base_point": "here"}, {"base_point": 3}, {"damage": 7}, {"report": 7}, {"sed": 1}])
def test_the_python_function_raises_only_its_own_errors(tmp_path, wrong):
    with pytest.raises(rescue_planner.InputError, match=next(iter(wrong))):
        rescue_planner.plan(geojson(tmp_path / "calls.geojson", (EAST, {})), **{**IN_PYTHON, **wrong})


def test_a_briefing_that_cannot_be_written_is_our_own_error(tmp_path):
    calls = geojson(tmp_path / "calls.geojson", (EAST, {}))
    with pytest.raises(rescue_planner.PlannerError, match="page.html"):
        rescue_planner.plan(calls, report=f"{calls}/page.html", **IN_PYTHON)
