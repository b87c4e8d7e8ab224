"""An operation reads its sources as they stand, falls back on its copies, and never confuses the two in silence."""

import shutil
from datetime import date, datetime, time, timezone
from pathlib import Path

import pytest
from kit import Site
from operations import INCIDENTS, Operation, save
from pytest import approx
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from shapely.geometry import Point, box

from rescue_planner.core.intake.records import BROKEN_WKB, Record, Source, Volume, joined
from rescue_planner.qgis_io.operation.copies import packed, unpacked
from rescue_planner.qgis_io.projector import QgisProjector

SAMPLE = Path(__file__).parents[2] / "resources" / "sample"
ZONES = [(box(x, 1000, x + 50, 1050), {"n": x}) for x in (500, 700, 900)]


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "day" / "operation.gpkg")


def test_a_copy_loses_nothing():
    moment = datetime(2026, 3, 1, 8, tzinfo=timezone.utc)
    values = {"a": moment, "b": date(2026, 3, 1), "c": time(9, 5), "d": [1, "二"], "e": {"$date": "x"}, "f": 2**70}
    zone = Record("z", values, Point(1, 2).wkb, None, [Volume(Point(1, 2).wkb, 300.0, 150.0)])
    members = [Source("a", list(values), [zone], "EPSG:4326"), Source("b", ["x"], [Record(1, {}, BROKEN_WKB, "cut")])]
    source = joined("both", members)
    assert unpacked(packed(source, QgisProjector(QgsCoordinateTransformContext()))) == source


def test_it_goes_on_alone_in_another_folder_with_its_heights(operation, tmp_path):
    sources = Path(shutil.copytree(SAMPLE, tmp_path / "sources"))
    dem = QgsRasterLayer(str(sources / "hills.tif"), "hills")
    top_m = dem.dataProvider().bandStatistics(1).maximumValue
    dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(top_m - 10, top_m + 1)])
    layers = {name.upper(): str(sources / f"{name}.geojson") for name in ("bases", "damage", "no_fly")}
    first = QgsProcessingFeatureSourceDefinition(str(sources / "incidents.geojson"), False, 4)
    operation.plan(first, **layers, DEM=dem, FLEET=str(sources / "example_fleet.csv"), ITERATIONS=1)
    there = Operation(operation.site, Path(shutil.copy(operation.path, tmp_path / "night.gpkg")))
    with_sources = operation.update(1)
    assert operation.text.count("read from its source") == 6 and with_sources["SERVED_COUNT"] == 4
    shutil.rmtree(sources)
    alone = there.update(1)
    assert there.text.count("the copy in the operation is used") == 6 and not there.alerts
    assert [alone[name] for name in ("DISTANCE_KM", "ENERGY_WH")] == approx(
        [with_sources[name] for name in ("DISTANCE_KM", "ENERGY_WH")]
    )
    assert there.run("check")["VIOLATION_COUNT"] == 0
    there.run("export", FORMATS=[1, 5], OUTPUT=str(tmp_path / "out"))
    assert (tmp_path / "out" / "plan.kml").exists() and list((tmp_path / "out").rglob("*.plan"))


def test_a_changed_source_refreshes_the_copy(operation, site, tmp_path):
    path, zone = tmp_path / "zones.geojson", Point(1500, 0)
    operation.plan(NO_FLY=save(site, path, ZONES), BASES=None, BASE_POINT="13.3,42.6 [EPSG:4326]")
    save(site, path, [*ZONES, (zone, {"radius_m": 400})])
    assert operation.run("check")["VIOLATION_COUNT"] > 0
    operation.update()
    assert "had 3 features and now has 4" in operation.text and not operation.alerts
    path.write_text("{ cut")
    operation.update()
    assert "cannot be read, so the copy" in operation.alerts
    assert min(row["shape"].distance(zone) for row in operation.rows("routes")) > 429
    assert max(row["shape"].area for row in operation.rows("copy_no_fly_polygons")) == approx(503_000, rel=0.01)


@pytest.mark.parametrize(
    ("where", "rows", "alert", "count"),
    [(Site(), ZONES[:1], "only 1 of its 3", 1), (Site(), [], "now gives none", 0), (Site(2, 48), ZONES, "not used", 3)],
)
def test_a_doubtful_source_gets_an_alert(operation, site, tmp_path, where, rows, alert, count):
    operation.plan(NO_FLY=save(site, tmp_path / "zones.geojson", ZONES))
    save(where, tmp_path / "zones.geojson", rows)
    operation.update()
    assert alert in operation.alerts and len(operation.rows("copy_no_fly_polygons")) == count


def test_a_source_moves_along_but_a_namesake_is_not_taken(operation, site, tmp_path):
    operation.plan(save(site, tmp_path / "day" / "calls.geojson", INCIDENTS))
    operation.path = (tmp_path / "day").rename(tmp_path / "night") / "operation.gpkg"
    save(site, tmp_path / "night" / "calls.geojson", [((50, 500), {"id": "A"})])
    operation.update()
    assert "nothing in common" in operation.alerts and set(operation.stops) == {"A", "B", "C"}
    save(site, tmp_path / "night" / "calls.geojson", [*INCIDENTS, ((50, 500), {"id": "D"})])
    operation.update()
    assert set(operation.stops) == {"A", "B", "C", "D"}


def test_filters_selections_and_temporary_layers(operation, site, project, tmp_path):
    context = QgsProcessingContext()
    context.setProject(project)
    calls = QgsVectorLayer(save(site, tmp_path / "calls.geojson", INCIDENTS), "calls")
    zones, bases = site.layer(ZONES, "zones"), site.layer([(0, 0), (10, 900)], "bases")
    project.addMapLayers([calls, zones, bases])
    calls.setSubsetString("id = 'A'")
    bases.selectByIds([1])
    operation.plan(calls, NO_FLY=zones, BASES=QgsProcessingFeatureSourceDefinition(bases.id(), True), context=context)
    calls.setSubsetString("id <> 'C'")
    bases.selectAll()
    zones.dataProvider().deleteFeatures([1])
    assert project.write(str(tmp_path / "project.qgs"))

    def counts():
        operation.update()
        return set(operation.stops), len(operation.rows("bases")), len(operation.rows("copy_no_fly_polygons"))

    assert counts() == ({"A", "B"}, 1, 2)
    assert project.read(str(tmp_path / "project.qgs"))  # which brings temporary layers back empty
    assert counts() == ({"A", "B"}, 1, 2) and '"zones" is not there' in operation.text
    project.clear()
    assert counts() == ({"A", "B"}, 1, 2) and '"calls" is read from its source' in operation.text


def test_a_hazard_drawn_into_a_copy_is_heeded(operation, site):
    operation.plan(NO_FLY=ZONES)
    copy, zone = QgsVectorLayer(operation.summary.inputs["NO_FLY"][0]), box(1000, -300, 1500, 300)
    feature = QgsFeature(copy.fields())
    feature.setGeometry(QgsGeometry.fromWkt(site.placed(zone).wkt))
    assert copy.dataProvider().addFeature(feature) and copy.dataProvider().deleteFeatures([1])
    for is_first in (True, False):
        operation.update()
        assert ("only shows a copy" in operation.alerts) == is_first
        assert min(row["shape"].distance(zone) for row in operation.rows("routes")) > 29.9
        assert [len(operation.rows(f"{age}_no_fly_polygons")) for age in ("copy", "new")] == [3, 1]
