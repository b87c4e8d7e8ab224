"""rescueplanner:export, read back with GDAL, lxml and pymavlink."""

import csv
import json
import re
import sqlite3
import zipfile
from pathlib import Path

import numpy as np
import pyproj
import pytest
from kit import ONE_DRONE, Site, table, with_libkml
from lxml import etree, html
from osgeo import gdal, ogr, osr
from pymavlink import mavwp
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import LineString, Point, Polygon, box

from rescue_planner.exports.writing.files import file_stems

SITE = Site()
TO_METRES = pyproj.Transformer.from_crs(4326, SITE.local, always_xy=True).transform
ZONE = box(2000, -300, 2500, 400)
HOSTILE = ["<script>alert(1)</script>", "A&B", "=1+1", "../x", "避難所 ]]>\x01"]


def export(plan, folder, formats, **more):
    return SITE.run("export", **plan.as_inputs("PLAN"), FORMATS=formats, OUTPUT=str(folder), **more)


def names_in(folder):
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file())


@pytest.fixture(scope="module")
def plan():
    incidents = [
        ((6000, 500), {"id": "far", "note_for_the_crew": "é" * 200}),
        ((500, 500), {"id": "heavy", "demand_kg": 30}),
    ]
    return SITE.plan(incidents, NO_FLY=[ZONE], DAMAGE=[box(200, 200, 300, 300)], UAV_COUNT=1, UGV_COUNT=1)


@pytest.fixture(scope="module")
def exported(plan, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    return folder, export(plan, folder, list(range(8)), NO_FLY=[ZONE, box(50_000, 0, 50_100, 100)])


def test_the_files_of_every_format(exported):
    trips = [f"{vehicle}_trip1" for vehicle in ("uav-1", "ugv-1")]
    expected = [
        "plan.gpkg",
        "plan.kml",
        "plan.kmz",
        "stops.csv",
        "gpx/uav-1.gpx",
        "gpx/ugv-1.gpx",
        "missions/uav-1_trip1_fence.txt",
        "missions/README.txt",
    ]
    expected += [f"{name}.{part}" for name in ("routes", "stops") for part in ("shp", "shx", "dbf", "prj", "cpg")]
    expected += [f"trips/{trip}.{kind}" for trip in trips for kind in ("kml", "kmz")]
    expected += [f"missions/{trip}.{kind}" for trip in trips for kind in ("plan", "waypoints")]
    assert names_in(exported[0]) == sorted(expected)


@pytest.mark.parametrize(
    "file", ["stops.shp", "plan.gpkg", "plan.kml", with_libkml("plan.kmz"), "gpx/uav-1.gpx", "stops.csv"]
)
def test_gdal_finds_the_stop_where_it_is(exported, file):
    options = ["X_POSSIBLE_NAMES=longitude", "Y_POSSIBLE_NAMES=latitude"] if file.endswith("csv") else []
    source = gdal.OpenEx(str(exported[0] / file), gdal.OF_VECTOR, open_options=options)
    layers = [source.GetLayer(index) for index in range(source.GetLayerCount())]
    features = [feature for layer in layers for feature in layer if "far" in feature.items().values()]
    (point,) = [
        f.GetGeometryRef().GetPoint_2D()
        for f in features
        if ogr.GT_Flatten(f.GetGeometryRef().GetGeometryType()) == ogr.wkbPoint
    ]
    assert TO_METRES(*point) == approx((6000, 500), abs=0.01)


def test_shapefiles_say_what_they_cut_and_can_be_exported_again(exported, tmp_path):
    folder, run = exported
    far = next(f for f in QgsVectorLayer(str(folder / "stops.shp")).getFeatures() if f["incident"] == "far")
    assert far["note_for_t"] == "é" * 127 and re.fullmatch(r"2026-03-01T\d\d:\d\d:\d\d[+-]\d\d:\d\d", far["arrive_at"])
    assert "note_for_the_crew → note_for_t" in run.warnings and "cut to 254 bytes" in run.warnings
    assert (folder / "stops.cpg").read_text() == "UTF-8"
    SITE.run(
        "export",
        PLAN_ROUTES=str(folder / "routes.shp"),
        PLAN_STOPS=str(folder / "stops.shp"),
        FORMATS=[4],
        OUTPUT=str(tmp_path),
    )
    assert (tmp_path / "gpx/uav-1.gpx").read_text().count("<trkpt") == (folder / "gpx/uav-1.gpx").read_text().count(
        "<trkpt"
    )


def test_the_geopackage_opens_styled(exported):
    path = exported[0] / "plan.gpkg"
    assert QgsVectorLayer(f"{path}|layername=routes").renderer().classAttribute() == "vehicle"
    assert sqlite3.connect(path).execute("select count(*) from layer_styles").fetchone() == (2,)


def test_kml_has_folders_colours_heights_and_times(exported):
    folder = exported[0]
    root = etree.parse(str(folder / "plan.kml"))
    assert [name.text for name in root.findall(".//{*}Folder/{*}name")] == ["uav-1", "ugv-1"]
    assert len({colour.text for colour in root.findall(".//{*}LineStyle/{*}color")}) == 2
    assert [mode.text for mode in root.findall(".//{*}LineString/{*}altitudeMode")] == [
        "relativeToGround",
        "clampToGround",
    ]
    assert {point.split(",")[2] for point in root.findtext(".//{*}LineString/{*}coordinates").split()} == {"60.0"}
    assert root.findtext(".//{*}TimeSpan/{*}begin") == "2026-03-01T08:00:00Z"
    assert len(etree.parse(str(folder / "trips/uav-1_trip1.kml")).findall(".//{*}LineString")) == 1
    assert zipfile.ZipFile(folder / "plan.kmz").read("doc.kml") == (folder / "plan.kml").read_bytes()


def test_a_gpx_track_keeps_the_timetable(exported, plan):
    times = [when.text for when in etree.parse(str(exported[0] / "gpx/ugv-1.gpx")).findall(".//{*}trkpt/{*}time")]
    seconds = [60 * int(text[14:16]) + int(text[17:19]) for text in times]
    assert (
        seconds == sorted(seconds)
        and max(np.diff(seconds)) == 120
        and seconds[-1] == round(60 * plan.routes[1]["return_min"])
    )


def load_waypoints(path):
    loader = mavwp.MAVWPLoader()
    return [loader.wp(index) for index in range(loader.load(str(path)))]


def path_of(items):
    return LineString([TO_METRES(item.y, item.x) for item in items[1:] if item.x])


def test_a_mission_flies_the_plan_and_keeps_its_clearance(exported, plan):
    items = load_waypoints(exported[0] / "missions/uav-1_trip1.waypoints")
    commands = [item.command for item in items]
    assert commands[:5] == [16, 178, 22, 16, 178] and set(commands[5:-1]) == {16, 178} and commands[-1] == 21
    assert items[1].param2 == approx(60 / 3.6, abs=1e-3) and {item.z for item in items[2:-1] if item.x} == {60}
    assert [item.param1 for item in items[2:] if item.param1 and item.command == 16] == [120]
    assert path_of(items).distance(ZONE) >= 30 and path_of(items).length == approx(
        plan.routes[0]["length_km"] * 1000, abs=0.1
    )
    assert "ground is taken as flat" in exported[1].warnings
    rover = load_waypoints(exported[0] / "missions/ugv-1_trip1.waypoints")
    assert {item.command for item in rover} == {16, 178} and path_of(rover).distance(box(200, 200, 300, 300)) >= 5


def test_drawing_vertices_do_not_become_waypoints(tmp_path):
    plan = SITE.plan([(5000, 5000)], **ONE_DRONE)
    export(plan, tmp_path, [6])
    assert next(plan.layer("ROUTES").getFeatures()).geometry().constGet().nCoordinates() > 20
    assert [item.command for item in load_waypoints(tmp_path / "missions/uav-1_trip1.waypoints")[1:]].count(16) == 3


def fences_of(path):
    fences = json.loads(path.read_text())["geoFence"]["polygons"]
    assert all(fence["version"] == 1 and fence["inclusion"] is False for fence in fences)
    return [Polygon([TO_METRES(lon, lat) for lat, lon in fence["polygon"]]) for fence in fences]


def test_a_qgroundcontrol_plan_has_the_nearby_zones_as_fences(exported, plan):
    path = exported[0] / "missions/uav-1_trip1.plan"
    mission = json.loads(path.read_text())["mission"]
    assert all(len(item["params"]) == 7 and item["type"] == "SimpleItem" for item in mission["items"])
    assert mission["plannedHomePosition"] == approx([42.6, 13.3, 0]) and mission["vehicleType"] == 2
    (fence,) = fences_of(path)
    assert fence.contains(ZONE) and not fence.intersects(plan.routes[0]["shape"]) and not fence.exterior.is_ccw


def test_a_fence_round_the_whole_flight_leaves_the_flight_free(tmp_path):
    ring = box(-900, -900, 900, 900).difference(box(-500, -500, 500, 500))
    plan = SITE.plan([(300, 100)], NO_FLY=[ring], **ONE_DRONE)
    export(plan, tmp_path, [5], NO_FLY=[ring])
    fences = fences_of(tmp_path / "missions/uav-1_trip1.plan")
    assert sum(fence.area for fence in fences) > ring.area and not any(
        f.intersects(plan.routes[0]["shape"]) for f in fences
    )


def test_a_flight_into_a_new_zone_gets_no_mission(plan, tmp_path):
    run = export(plan, tmp_path, [5], NO_FLY=[Point(6000, 500).buffer(99)])
    assert (
        names_in(tmp_path) == ["missions/README.txt", "missions/ugv-1_trip1.plan"]
        and "No mission is written for uav-1, trip 1" in run.warnings
    )


def test_a_long_mission_gets_a_warning(tmp_path):
    incidents = [(10.0 * (n // 23), 10.0 * (n % 23)) for n in range(1, 510)]
    plan = SITE.plan(incidents, DEMAND=0, ITERATIONS=1, AIR_SEPARATION=0, **ONE_DRONE)
    assert "store only 500" in export(plan, tmp_path, [6]).warnings


def test_after_a_replan_a_mission_holds_only_what_is_to_come(tmp_path):
    incidents = [((1000, 0), {"priority": 1}), ((0, 3000), {"priority": 5})]
    first = SITE.plan(incidents, DEMAND=5, **ONE_DRONE)
    second = SITE.run("replan", **first.parameters, **first.as_inputs("PREVIOUS"), NOW_MIN=10)
    export(second, tmp_path, [6])
    assert names_in(tmp_path) == ["missions/README.txt", "missions/uav-1_trip2.waypoints"]
    items = load_waypoints(tmp_path / "missions/uav-1_trip2.waypoints")
    assert 22 not in [item.command for item in items] and path_of(items).coords[0] == approx((0, 1000), abs=0.1)


def hills_m(x, y):
    return 800 + 90 * np.sin(x / 300) + 50 * np.cos(y / 170)


def write_dem(path):
    """In UTM with 20 m cells, and void west of the base."""
    to_local = pyproj.Transformer.from_crs(32633, SITE.local, always_xy=True).transform
    west, north = 357_000, 4_721_000
    x, y = to_local(*np.meshgrid(west + 10 + 20 * np.arange(400), north - 10 - 20 * np.arange(300)))
    dem = gdal.GetDriverByName("GTiff").Create(str(path), 400, 300, 1, gdal.GDT_Float32)
    system = osr.SpatialReference()
    system.ImportFromEPSG(32633)
    dem.SetProjection(system.ExportToWkt())
    dem.SetGeoTransform((west, 20, 0, north, 0, -20))
    dem.GetRasterBand(1).SetNoDataValue(0)
    dem.GetRasterBand(1).WriteRaster(0, 0, 400, 300, np.where(x < -500, 0, hills_m(x, y)).astype("f4").tobytes())


def test_flights_follow_the_terrain_and_none_is_written_without_data(tmp_path):
    write_dem(tmp_path / "dem.tif")
    plan = SITE.plan(
        [((3000, 1000), {"priority": 1}), ((-2000, 0), {"priority": 5})], DEMAND=5, AIR_SEPARATION=0, **ONE_DRONE
    )
    run = export(plan, tmp_path / "out", [1, 6], DEM=str(tmp_path / "dem.tif"))
    assert [name for name in names_in(tmp_path / "out") if "waypoints" in name] == ["missions/uav-1_trip1.waypoints"]
    assert re.search(
        r"uav-1, trip 2: the elevation model has no data at latitude 42.6000\d, longitude 13.294", run.warnings
    )
    home, _, *items, _ = load_waypoints(tmp_path / "out/missions/uav-1_trip1.waypoints")
    points = np.array([(*TO_METRES(item.y, item.x), home.z + item.z) for item in items if item.x])
    flown = np.vstack([np.linspace(a, b, 40) for a, b in zip(points, points[1:])])
    assert flown[:, 2] - hills_m(*flown.T[:2]) == approx(60, abs=3.5) and len(items) < 100
    assert "<altitudeMode>absolute" in (tmp_path / "out/trips/uav-1_trip1.kml").read_text()


def test_users_text_stays_text(tmp_path):
    incidents = [((300 * n, 200), {"id": name, name: name, "demand_kg": 5}) for n, name in enumerate(HOSTILE, 1)]
    fleet = table(*({"name": name, "kind": "uav"} for name in (*HOSTILE[:2], "../x", "..\\X", "避難")))
    page = tmp_path / "report.html"
    plan = SITE.plan(
        [*incidents, (None, {"id": "<b>"})],
        BASES=[((0, 0), {"name": "<i>"})],
        FLEET=fleet,
        MAX_TRIPS=1,
        REPORT=str(page),
    )
    folder = tmp_path / "deep" / "out"
    export(plan, folder, list(range(8)))
    readable = {name.replace("\x01", "\ufffd") for name in HOSTILE}
    kml = etree.parse(str(folder / "plan.kml"))
    assert readable <= {name.text for name in kml.findall(".//{*}Placemark/{*}name")}
    assert {
        tag.tag for text in kml.findall(".//{*}description") for tag in html.fromstring(f"<p>{text.text}</p>").iter()
    } == {"p", "br"}
    assert {etree.parse(str(path)).findtext("{*}wpt/{*}name") for path in (folder / "gpx").iterdir()} == readable
    with (folder / "stops.csv").open(encoding="utf-8-sig", newline="") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert "'=1+1" in cells and "=1+1" not in cells and HOSTILE[4] in cells
    report = html.parse(str(page), html.HTMLParser(encoding="utf-8")).getroot()
    assert not report.xpath("//script") and all(name in report.text_content() for name in (*readable, "<b>", "<i>"))
    assert sorted(path.name for path in tmp_path.rglob("*") if folder not in path.parents) == [
        "deep",
        "out",
        "report.html",
    ]


def test_file_names_are_harmless_readable_and_distinct():
    stems = file_stems(["../x", "..\\X", "x~2", "CON", "///", "避難所 1", "é" * 300])
    assert list(stems.values()) == ["x", "X~2", "x_2", "vehicle_CON", "vehicle", "避難所_1", "é" * 40]


def test_a_second_export_replaces_the_first_and_nothing_else(plan, tmp_path):
    export(plan, tmp_path, [5, 6, 7])
    (tmp_path / "missions/mine.plan").write_text("mine")
    export(SITE.plan([(900, 0)], **ONE_DRONE), tmp_path, [5])
    assert names_in(tmp_path) == ["missions/README.txt", "missions/mine.plan", "missions/uav-1_trip1.plan", "stops.csv"]


def test_a_file_of_the_users_is_never_overwritten(plan, tmp_path):
    (tmp_path / "stops.csv").write_text("mine")
    with pytest.raises(QgsProcessingException, match="already holds stops.csv"):
        export(plan, tmp_path, [1, 7])
    assert [(path.name, path.read_text()) for path in Path(tmp_path).iterdir()] == [("stops.csv", "mine")]


def test_an_export_that_the_user_has_edited_is_not_overwritten(plan, tmp_path):
    export(plan, tmp_path, [3, 7])
    export(plan, tmp_path, [3, 7])
    (tmp_path / "stops.csv").write_text("edited")
    with pytest.raises(QgsProcessingException, match="already holds stops.csv"):
        export(plan, tmp_path, [3, 7])
