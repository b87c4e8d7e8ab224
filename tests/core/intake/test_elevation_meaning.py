"""A DEM is read in its own unit, and one that cannot be the ground is named. True coasts and cliffs are not."""

import numpy as np
import pandas
import pytest
from dems import DRONE, FOOT_M, LONLAT, SITE, hill, in_feet, mosaic, tiled, write
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer

import rescue_planner
from rescue_planner.core.intake.elevation import raster_ground
from rescue_planner.core.intake.elevation.raster_ground import RasterGround
from rescue_planner.core.intake.elevation.units import unit_named
from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes import rasters
from rescue_planner.dataframes.projector import PyprojProjector

FLIGHT = [np.array([[0.0, 0], [2000, 0]])]
SUMMIT = np.array([[1000.0, 0]])
UNTRUE = "cannot be the true ground"


@pytest.fixture(params=["rasterio", "osgeo"])
def library(request, monkeypatch):
    pytest.importorskip(request.param)
    monkeypatch.setattr(rasters, "find_spec", lambda name: name == request.param)


def read(path):
    """The height of the summit, and the warnings."""
    ground = RasterGround(rasters.read_dem(path), LocalCrs(PyprojProjector(), LONLAT), (-5000, -5000, 5000, 5000))
    progress = Progress()
    ground.introduce(progress)
    return ground.heights_m(SUMMIT)[0], " ".join([*progress.warnings, ground.doubt_under(FLIGHT) or ""]).strip()


@pytest.mark.parametrize(
    ("size_m", "names"),
    [
        (FOOT_M, ["ft", "Foot_US", "ftUS", "us-ft", "US survey feet", "British foot (1936)", "height in feet", "usft"]),
        (1, ["m", "Meters", "metre", "m a.s.l.", "masl", "mètres", "m NHN", "metres above NAVD88"]),
        (0.1, ["dm", "Decimeter", "decimetres"]),
        (0.01, ["cm", "centimetre", "Zentimeter"]),
        (None, ["fathom", "degrees", "m/s", "0.1 m", "m s-1", "tenths of a metre", "m or ft"]),
    ],
)
def test_unit_names(size_m, names):
    found = {name: unit.size_m if (unit := unit_named(name)).is_known else None for name in names}
    assert found == dict.fromkeys(names, size_m)


def nested(folder):
    return mosaic(folder / "outer.vrt", [tiled(folder, in_feet, unit="ft")])


def mixed(folder):
    west = write(folder / "west.tif", hill, -600, 600, unit="m")
    return mosaic(folder / "dem.vrt", [west, write(folder / "east.tif", in_feet, 600, 2700, unit="ft")])


def rescaled(folder):
    file = gdal.Translate(
        str(folder / "dem.vrt"), write(folder / "a.tif", in_feet, unit="ft"), scaleParams=[[0, 1, 0, FOOT_M]]
    )
    file.GetRasterBand(1).SetUnitType("")
    del file
    return str(folder / "dem.vrt")


@pytest.mark.parametrize(
    "make",
    [
        lambda folder: write(folder / "dem.tif", in_feet, unit="ftUS"),
        lambda folder: write(folder / "dem.tif", lambda x, y: hill(x) * 10, unit="dm", kind=gdal.GDT_Int16),
        lambda folder: write(folder / "dem.tif", in_feet, crs="EPSG:8718"),
        lambda folder: write(folder / "dem.tif", hill, crs="EPSG:2229", unit="m"),
        lambda folder: tiled(folder, in_feet, unit="ft"),
        lambda folder: tiled(folder, in_feet, crs="EPSG:26911+6360"),
        nested,
        mixed,
        rescaled,
    ],
)
def test_heights_are_read_in_their_unit_without_a_warning(tmp_path, library, make):
    assert read(make(tmp_path)) == (approx(320, abs=0.01), "")


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"unit": "cubit"}, '"cubit", which is not known'),
        ({"crs": "EPSG:2229"}, "is in feet, and its heights have no unit. They are read as metres. If they are feet"),
        ({"crs": "EPSG:8718", "unit": "m"}, '"m" in its band, but "US survey foot" in its CRS'),
    ],
)
def test_a_doubtful_unit_is_named(tmp_path, library, more, words):
    summit_m, warnings = read(write(tmp_path / "dem.tif", hill, **more))
    assert summit_m == approx(320) and words in warnings


def test_a_tile_without_a_unit_beside_one_in_feet_is_named(tmp_path):
    tiles = [write(tmp_path / "a.tif", in_feet, -600, 150, unit="ft"), write(tmp_path / "b.tif", in_feet, 150, 2700)]
    assert "Others have none" in read(mosaic(tmp_path / "dem.vrt", tiles))[1]


def test_the_unit_of_the_layers_crs_is_used_and_logged(tmp_path):
    layer = QgsRasterLayer(write(tmp_path / "dem.tif", in_feet, crs="EPSG:2229"), "dem")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:8718"))
    run = SITE.plan([(2000, 0)], **DRONE, DEM=layer)
    assert "heights from 20 to 320 m, in cells of 30 m. Unit in the file: US survey foot" in run.text
    assert '"dem"' not in run.warnings


def test_images_are_refused_or_named(tmp_path, library):
    with pytest.raises(InputError, match="colour image"):
        read(write(tmp_path / "rgb.tif", lambda x, y: [1, 140, hill(x) % 256], kind=gdal.GDT_Byte))
    shade = write(tmp_path / "grey.tif", lambda x, y: 180 + 60 * np.sin(x / 200), kind=gdal.GDT_Byte)
    assert "hillshade" in read(shade)[1]
    assert "hillshade" in read(write(tmp_path / "Hillshade.tif", lambda x, y: 180 + 60 * np.sin(x / 200)))[1]
    assert "4 bands" in read(write(tmp_path / "scene.tif", lambda x, y: [hill(x)] * 4, kind=gdal.GDT_UInt16))[1]
    assert read(write(tmp_path / "lowland.tif", lambda x, y: hill(x) / 4, kind=gdal.GDT_Byte)) == (approx(80), "")
    file, colours = gdal.Open(shade, gdal.GA_Update), gdal.ColorTable()
    colours.CreateColorRamp(0, (0, 90, 0), 255, (255, 255, 255))
    file.GetRasterBand(1).SetColorTable(colours)
    del file
    with pytest.raises(InputError, match="colour image"):
        read(shade)


def test_gaps_and_usual_voids_are_no_data(tmp_path, library):
    gap = tiled(tmp_path, lambda x, y: 800, ((-600, 600), (1500, 2700)))
    void = write(tmp_path / "cm.tif", lambda x, y: np.where(abs(x - 1000) < 200, -9999, 500), unit="cm")
    assert np.isnan([read(gap)[0], read(void)[0]]).all()


def test_a_gap_that_cuts_off_an_incident_is_given_as_the_cause(tmp_path):
    run = SITE.plan([(2000, 0)], **DRONE, DEM=tiled(tmp_path, lambda x, y: 800, ((-600, 600), (1500, 2700))))
    assert '"dem" has a gap on the way there' in run.unserved[0]["detail"]


def coast(x, y):
    return x - 700 - 150 * np.sin(y / 170)


def gap(x, y):
    return np.where(abs(x - 1000) < 300, 0, 800)


SURFACES = {
    "gap": (gap, "flat area of 0 m"),
    "gap in low hills": (lambda x, y: np.where((x > 900) & (y < 300), 0, 70), "flat area of 0 m"),
    "gap by the sea": (lambda x, y: np.where(abs(x - 1000) < 300, 0, np.clip(y + 500, 0, 90)), "flat area of 0 m"),
    "round void": (lambda x, y: np.where(np.hypot(x - 1000, y) < 200, -1, 90), "flat area of -1 m"),
    "collar": (lambda x, y: np.where(x + y / 3 > 1500, 0, 400), "flat area of 0 m"),
    "nothing": (lambda x, y: 0, "0 m everywhere"),
    "pit": (lambda x, y: np.where(np.hypot(x - 1005, y) < 25, 100, 800), "pit of 700 m"),
    "spike": (lambda x, y: np.where(np.hypot(x - 1005, y) < 25, 3000, 800), "spike or pit of 2200 m"),
    "seam": (lambda x, y: np.where(x > 1000, 300 / FOOT_M, 300), "steps by 684 m"),
    "gap elsewhere": (lambda x, y: np.where(y > 400, 0, 800), ""),
    "beach": (lambda x, y: np.clip((x - 700) / 5, 0, None), ""),
    "strait": (lambda x, y: np.clip((abs(x - 1000) - 300) / 2, 0, 300), ""),
    "straight sea cliff": (lambda x, y: np.where(x > 700, 0, 110), ""),
    "high sea cliff": (lambda x, y: np.clip(-6 * coast(x, y), 0, 500), ""),
    "escarpment": (lambda x, y: np.where(coast(x, y) > 0, 1200, 2100), ""),
    "gorge": (lambda x, y: 300 + np.clip(3 * abs(coast(x, y)), 0, 600), ""),
    "polder": (lambda x, y: np.where(abs(x - 1000) < 300, -6, 3), ""),
}


@pytest.mark.parametrize("name", SURFACES)
def test_only_ground_that_cannot_be_true_is_doubted(tmp_path, name):
    values, words = SURFACES[name]
    warnings = read(write(tmp_path / "dem.tif", values))[1]
    assert words in warnings and bool(words) == bool(warnings)


def test_plan_check_export_and_python_all_say_so(tmp_path, monkeypatch):
    path = write(tmp_path / "dem.tif", gap)
    plan = SITE.plan([(2000, 0)], **DRONE, DEM=path)
    check = SITE.run("check", **plan.as_inputs("PLAN"), DEM=path, UAV_ENDURANCE=90)
    export = {**plan.as_inputs("PLAN"), "DEM": path, "FORMATS": [6], "OUTPUT": str(tmp_path / "out")}
    base, incident = (pandas.DataFrame({"lon": [LONLAT[0] + east], "lat": [LONLAT[1]]}) for east in (0, 0.02))
    result = rescue_planner.plan(incident, base, dem=path, **{key.lower(): value for key, value in DRONE.items()})
    said = [plan.warnings, check.warnings, SITE.run("export", **export).warnings, " ".join(result.warnings)]
    said.append((tmp_path / "out" / "missions" / "README.txt").read_text())
    assert [" ".join(text.split()).count(UNTRUE) for text in said] == [1] * 5
    assert "longitude -118.192" in plan.warnings
    monkeypatch.setattr(raster_ground, "MOST_CELLS", 6000)
    monkeypatch.setattr("rescue_planner.exports.elevation._TILE_CELLS", 50)
    assert UNTRUE in SITE.run("export", **export).warnings


def test_a_missing_tile_is_named(tmp_path):
    path = tiled(tmp_path)
    (tmp_path / "part600.tif").unlink()
    with pytest.raises(QgsProcessingException, match=r'tile "part600\.tif"'):
        SITE.plan([(2000, 0)], **DRONE, DEM=path)
