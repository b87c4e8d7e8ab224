"""A DEM as the planner's ground, through both front doors."""

import numpy as np
import pandas
import pyproj
import pytest
from kit import ONE_DRONE
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely.geometry import Point
from shapely.prepared import prep

import rescue_planner
from rescue_planner.core.intake.elevation import raster_ground
from rescue_planner.core.intake.elevation.raster_ground import RasterGround
from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.reading import Layers, read_scene
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes import rasters
from rescue_planner.dataframes.projector import PyprojProjector
from rescue_planner.dataframes.sources import read_source
from rescue_planner.exports.elevation import Elevation

VOID = -9999
WIDE = (-9000, -9000, 9000, 9000)
POINTS = np.random.default_rng(1).uniform(-3500, 3500, (4000, 2))
BASE, INCIDENT = (pandas.DataFrame({"lon": [lon], "lat": [42.6]}) for lon in (13.3, 13.31))


def write_dem(folder, heights, centre=(13.3, 42.6), cell=0.0005, epsg=4326):
    path, (rows, columns) = str(folder / "dem.tif"), heights.shape
    file = gdal.GetDriverByName("GTiff").Create(path, columns, rows, 1, gdal.GDT_Float32)
    file.SetGeoTransform((centre[0] - columns * cell / 2, cell, 0, centre[1] + rows * cell / 2, 0, -cell))
    file.SetProjection(f"EPSG:{epsg}")
    file.GetRasterBand(1).SetNoDataValue(VOID)
    file.GetRasterBand(1).WriteRaster(0, 0, columns, rows, heights.astype(np.float32).tobytes())
    return path


def ground_of(path, centre=(13.3, 42.6)):
    return RasterGround(rasters.read_dem(path), LocalCrs(PyprojProjector(), centre), WIDE)


@pytest.mark.parametrize("library", ["rasterio", "osgeo"])
@pytest.mark.parametrize(
    ("lonlat", "centre", "cell", "epsg"),
    [
        ((13.3, 42.6), (13.3, 42.6), 5e-4, 4326),
        ((-179.99, -17), (180, -17), 5e-4, 4326),
        ((13.3, 42.6), (360500, 4717800), 40, 32633),
    ],
)
def test_heights_are_those_of_projecting_each_point(tmp_path, monkeypatch, library, lonlat, centre, cell, epsg):
    pytest.importorskip(library)
    monkeypatch.setattr(rasters, "find_spec", lambda name: name == library)
    row, column = np.indices((100, 120))
    path = write_dem(tmp_path, 500 + 9 * column - 4 * row, centre, cell, epsg)
    local_crs = LocalCrs(PyprojProjector(), lonlat)
    x, y = pyproj.Transformer.from_crs(local_crs.crs, epsg, always_xy=True).transform(*POINTS.T)
    across, down = ((x % 360 if epsg == 4326 else x) - centre[0]) / cell + 60, (centre[1] - y) / cell + 50
    inside = (abs(across - 60) < 60) & (abs(down - 50) < 50)
    expected = np.where(inside, 500 + 9 * (across - 0.5) - 4 * (down - 0.5), np.nan)
    for ground in ground_of(path, lonlat), Elevation(local_crs, "dem", path, f"EPSG:{epsg}"):
        np.testing.assert_allclose(ground.heights_m(POINTS), expected, atol=0.01)


@pytest.mark.parametrize("size", [120, 400])
def test_covered_has_heights_throughout_and_few_vertices(tmp_path, size):
    row, column = np.indices((size, size)) * 120 / size
    is_void = (np.hypot(row - 30, column - 40) < 12) | (row + column > 200) | ((row == 1 * 120 / size) & (column > 60))
    if size > 120:  # so many specks that they are outlined in blocks
        is_void |= (row > 60) & (column < 40) & (np.random.default_rng(2).random(row.shape) < 0.3)
    ground = ground_of(write_dem(tmp_path, np.where(is_void, VOID, 100), cell=0.06 / size))
    covered = prep(ground.covered)
    is_covered = np.array([covered.contains(Point(point)) for point in POINTS])
    has_height = np.isfinite(ground.heights_m(POINTS))
    assert has_height[is_covered].all() and is_covered.sum() > 0.9 * has_height.sum()
    assert ground.covered.is_valid and len(ground.covered.wkb) < 16 * 200


@pytest.mark.parametrize(("relief_m", "least_m", "most_m"), [(0, 15, 15), (15, 3, 8), (300, 0.5, 0.5)])
def test_the_step_follows_the_roughness(tmp_path, relief_m, least_m, most_m):
    ground = ground_of(write_dem(tmp_path, np.random.default_rng(3).uniform(0, relief_m, (100, 100)), cell=3e-4))
    assert least_m <= ground.step_m <= most_m
    middles, half = POINTS / 4, np.array([0.3, 0.4]) * ground.step_m
    chords = (ground.heights_m(middles - half) + ground.heights_m(middles + half)) / 2
    assert ground.step_m == 0.5 or np.abs(chords - ground.heights_m(middles)).max() <= 1.5


def scene_with(path, progress, **options):
    incidents, bases = (read_source("table", table, None, progress) for table in (INCIDENT, BASE))
    return read_scene(Layers(incidents, bases, dem=rasters.read_dem(path)), options, PyprojProjector(), progress)


def test_a_dem_is_used_and_recorded_only_for_a_timed_plan(tmp_path):
    path, progress = write_dem(tmp_path, np.full((100, 100), 700)), Progress()
    request = scene_with(path, progress).request
    assert request.surroundings.ground is None and "DEM" not in request.layer_names
    assert "not used for flights: Elevation model (DEM)" in progress.warnings[0]
    for options in ({"UAV_ENDURANCE": 30}, {"ROAD_SPEEDS": True}):
        request = scene_with(path, progress, **options).request
        assert request.surroundings.ground.heights_m(np.zeros((1, 2))) == [700]
        assert request.layer_names["DEM"] == ("dem",)


def test_a_fine_dem_is_read_narrowly_or_refused(tmp_path, monkeypatch):
    path, progress = write_dem(tmp_path, np.full((100, 100), 700)), Progress()
    monkeypatch.setattr(raster_ground, "MOST_CELLS", 2000)
    assert scene_with(path, progress, UAV_ENDURANCE=30).request.surroundings.ground.covered.area < 2e6
    assert "very fine" in progress.warnings[0]
    monkeypatch.setattr(raster_ground, "MOST_CELLS", 200)
    with pytest.raises(InputError, match="resample"):
        scene_with(path, progress, UAV_ENDURANCE=30)


def test_a_dem_that_misses_a_base_is_named_by_both_doors(site, tmp_path):
    path = write_dem(tmp_path, np.full((10, 10), 700), centre=(14, 43))
    with pytest.raises(QgsProcessingException, match='"dem" has no heights at these bases.*: 1'):
        site.plan([(900, 0)], **ONE_DRONE, UAV_ENDURANCE=30, DEM=path)
    with pytest.raises(InputError, match='"dem" has no heights at these bases'):
        rescue_planner.plan(INCIDENT, BASE, uav_endurance=30, dem=path)


def test_python_gives_waypoints_for_a_flat_plan_too():
    result = rescue_planner.plan(INCIDENT, BASE, uav_count=1, ugv_count=0, iterations=5)
    points = result.waypoints
    assert list(points.columns) == ["vehicle", "trip", "seq", "x", "y", "z", "minute", "geometry"]
    assert not result.routes.has_z.any() and set(points.z) == {60}
    assert points.minute.iloc[-1] == pytest.approx(result.makespan_min) and points.minute.is_monotonic_increasing
    assert np.ptp(points.minute[points.x == points.x.max()].values) == pytest.approx(2)  # the service time


def test_python_gives_lines_with_heights_over_the_dem(tmp_path):
    path = write_dem(tmp_path, np.full((100, 100), 700))
    result = rescue_planner.plan(INCIDENT, BASE, uav_count=1, ugv_count=0, uav_endurance=30, dem=path, iterations=5)
    heights_m = [z for *_, z in result.routes.geometry[0].coords]
    assert heights_m == result.waypoints.z.tolist()
    assert heights_m[0] == pytest.approx(700) and 760 - 1e-6 <= max(heights_m) <= 820
    assert result.waypoints.minute.iloc[-1] == pytest.approx(result.makespan_min)
    assert 20 < result.routes.battery_pc[0] < 100
