"""Every copy in an operation reads as its original does, and takes its place when that is damaged."""

import os
import shutil

import numpy as np
import pytest
from dems import DRONE, SITE, hill, in_feet, tiled, write
from operations import Operation, save
from osgeo import gdal
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsRasterRange,
)
from shapely.geometry import LineString, Point, box

from rescue_planner.core.intake.elevation.mosaic import Window
from rescue_planner.core.intake.inputs import SINGLE
from rescue_planner.core.support.progress import Progress
from rescue_planner.exports.elevation import open_raster
from rescue_planner.qgis_io.operation import dem_copy, opened
from rescue_planner.qgis_io.projector import QgisProjector
from rescue_planner.qgis_io.read.layers_in import LayerOpener, dem_of

EAST = [((2000, 0), {"id": "A"})]
COPY_USED = "cannot be read, so the copy in the operation is used"


@pytest.fixture
def operation(tmp_path):
    (tmp_path / "sources").mkdir()
    return Operation(SITE, tmp_path / "operation.gpkg")


@pytest.fixture
def projector():
    return QgisProjector(QgsCoordinateTransformContext())


def stored(operation, projector):
    found, context = opened.Operation(operation.path, projector), QgsProcessingContext()
    found.find_sources(LayerOpener(context, projector), context)
    return found


def all_heights_m(dem):
    raster = open_raster(*dem)
    return raster.heights_m(Window(0, 0, *raster.size))


def with_crs(folder):
    layer = QgsRasterLayer(write(folder / "dem.tif", in_feet, crs="EPSG:2229"), "dem")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:8718"))
    return layer


def packed_with_a_void(folder):
    path = write(folder / "dem.tif", lambda x, y: np.where(y > 600, 0, (hill(x) - 10) * 4), kind=gdal.GDT_Int16)
    file = gdal.Open(path, gdal.GA_Update)
    file.GetRasterBand(1).SetScale(0.25)
    file.GetRasterBand(1).SetOffset(10)
    del file
    layer = QgsRasterLayer(path, "dem")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(10, 10)])
    return layer


@pytest.mark.parametrize(
    "make",
    [
        lambda folder: QgsRasterLayer(write(folder / "dem.tif", in_feet, crs="EPSG:26911+6360"), "dem"),
        lambda folder: QgsRasterLayer(tiled(folder, in_feet, ((-600, 2190), (2400, 2700)), unit="ftUS"), "dem"),
        with_crs,
        packed_with_a_void,
    ],
)
def test_the_copy_of_a_dem_reads_as_the_dem(operation, projector, tmp_path, make):
    layer = make(tmp_path / "sources")
    original_m = all_heights_m(dem_of(layer, projector))
    operation.plan(EAST, **DRONE, DEM=layer)
    shutil.rmtree(tmp_path / "sources")
    found = stored(operation, projector)
    assert np.nanmax(original_m) == approx(320, abs=0.01)
    np.testing.assert_array_equal(all_heights_m(found.dem(Progress())), original_m)


def test_a_copy_that_does_not_name_its_unit_holds_metres(operation, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        path = write(tmp_path / "sources" / "dem.tif", in_feet, crs="EPSG:8718")
        patch.setattr(gdal.Band, "SetUnitType", lambda *_: None)
        operation.plan(EAST, **DRONE, DEM=path)
    os.remove(path)
    operation.update(1, NEW_INCIDENTS=[((2000, 200), {"id": "B"})])
    assert "heights from 20 to 320 m" in operation.text and not operation.alerts
    assert operation.run("check", DEM=write(tmp_path / "metres.tif", hill))["VIOLATION_COUNT"] == 0


def test_the_copy_of_every_layer_reads_as_the_layer(operation, projector, tmp_path):
    folder = tmp_path / "sources"
    rows = {
        "INCIDENTS": [((900, 0), {"id": "Ñ", "demand_kg": 0.1, "deadline_min": "2026-03-01T09:00:00+01:00"})],
        "BASES": [((0, 0), {"name": "007"})],
        "DAMAGE": [(box(300, 300, 400, 400), {"grade": None}), (LineString([(0, 500), (90, 500)]), {"grade": 2})],
        "BARRIERS": [(Point(500, -300), {"tags": ["a", "b"]})],
        "NO_FLY": [(Point(500, 600), {"radius_m": 100.5})],
        "ROADS": [(LineString([(0, 0), (900, 0)]), {"highway": "primary", "oneway": False})],
        "AREA": [(box(-2000, -2000, 2000, 2000), {})],
        "NEW_INCIDENTS": [((700, 50), {"id": "B", "priority": "red"})],
        "NEW_DAMAGE": [(box(-400, 300, -300, 400), {"seen": "2026-03-01"})],
        "NEW_NO_FLY": [(Point(-500, -600), {"radius_m": 50})],
    }
    paths = {name: save(SITE, folder / f"{name}.geojson", own) for name, own in rows.items()}
    paths["FLEET"] = str(folder / "fleet.csv")
    (folder / "fleet.csv").write_text("name;kind;payload_kg\nhexa;uav;2,5\nvan;ugv;\n")
    context = QgsProcessingContext()
    opener = LayerOpener(context, projector)
    originals = {name: [opener.open(name, path, None).read(Progress())] for name, path in paths.items()}
    operation.plan(paths["INCIDENTS"], **{name: paths[name] for name in SINGLE}, BARRIERS=[paths["BARRIERS"]])
    operation.update(**{name: path for name, path in paths.items() if name.startswith("NEW_")})
    copies = stored(operation, projector).copies()
    assert {name: [one.source for one in own] for name, own in copies.items()} == originals


def cut(path):
    os.truncate(path, int(os.path.getsize(path) * 0.8))


@pytest.mark.parametrize("damage", [os.remove, cut])
def test_the_copy_stands_in_for_a_damaged_tile(operation, tmp_path, damage):
    operation.plan(EAST, **DRONE, DEM=tiled(tmp_path / "sources"))
    damage(tmp_path / "sources" / "part600.tif")
    assert operation.update(1)["SERVED_COUNT"] == 1 and COPY_USED in operation.alerts
    assert operation.run("check")["VIOLATION_COUNT"] == 0 and COPY_USED in operation.alerts
    operation.run("export", FORMATS=[6], OUTPUT=str(tmp_path / "out"))
    assert list(tmp_path.rglob("*.waypoints"))


def test_a_lost_tile_beyond_the_copy_stops_nothing(operation, tmp_path, monkeypatch):
    monkeypatch.setattr(dem_copy, "_MOST_CELLS", 100)
    operation.plan(EAST, **DRONE, DEM=tiled(tmp_path / "sources", edges=((-600, 3600), (3600, 4200))))
    os.remove(tmp_path / "sources" / "part3600.tif")
    assert operation.update(1)["SERVED_COUNT"] == 1 and "have no data" in operation.text


def test_a_changed_tile_is_noticed_and_copied(operation, tmp_path):
    operation.plan(EAST, **DRONE, DEM=tiled(tmp_path / "sources"))
    operation.update()
    assert not operation.alerts
    write(tmp_path / "sources" / "part600.tif", lambda x, y: hill(x) + 30, 600, 1800)
    operation.update()
    assert "differs from its copy" in operation.alerts
    shutil.rmtree(tmp_path / "sources")
    operation.update()
    assert "heights from 20 to 350 m" in operation.text


@pytest.mark.parametrize(
    ("suffix", "part", "damage"),
    [("shp", "shp", cut), ("shp", "dbf", cut), ("shp", "prj", os.remove), ("fgb", "fgb", cut)],
)
def test_the_copy_stands_in_for_a_layer_that_opens_but_is_damaged(operation, tmp_path, suffix, part, damage):
    zones = [(box(x, 1000, x + 10, 1010), {"n": x}) for x in range(0, 3000, 50)]
    path = str(tmp_path / f"zones.{suffix}")
    gdal.VectorTranslate(path, save(SITE, tmp_path / "drawn.geojson", zones))
    operation.plan(EAST, NO_FLY=path)
    damage(tmp_path / f"zones.{part}")
    operation.update()
    assert COPY_USED in operation.alerts and len(operation.rows("copy_no_fly_polygons")) == len(zones)
