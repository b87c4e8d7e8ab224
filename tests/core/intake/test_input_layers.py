"""Layers in all their forms, likely mistakes, and the limits."""

import zipfile
from datetime import date, datetime

import numpy as np
import pytest
from kit import ONE_DRONE, ONE_ROVER, Site, memory_layer, mixed_layer, table
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from shapely.geometry import LineString, MultiPoint, MultiPolygon, Polygon, box

import rescue_planner

UTM = "EPSG:32633"
X, Y = 500_000, 4_700_000


def in_utm(geometry, *wkts, name="layer"):
    return memory_layer([(wkt, {}) for wkt in wkts], UTM, name, geometry)


def around_utm(**parameters):
    usual = {"INCIDENTS": in_utm("Point", f"POINT ({X + 1000} {Y})"), "BASES": in_utm("Point", f"POINT ({X} {Y})")}
    return Site(15, 42.45, UTM).run("plan", **{**usual, **ONE_ROVER, **parameters})


@pytest.mark.parametrize(
    ("geometry", "wkt"),
    [
        ("PointZM", f"POINT ZM ({X + 1000} {Y} 7 8)"),
        ("PointM", f"POINT M ({X + 1000} {Y} 8)"),
        ("MultiPoint", f"MULTIPOINT (({X + 1000} {Y}))"),
        ("LineStringZ", f"LINESTRING Z ({X + 1000} {Y - 50} 1, {X + 1000} {Y + 50} 9)"),
        ("CircularString", f"CIRCULARSTRING ({X + 950} {Y - 50}, {X + 1000} {Y}, {X + 950} {Y + 50})"),
        (
            "MultiPolygon",
            MultiPolygon([box(X + 990, Y - 9, X + 1010, Y + 9)]).wkt,
        ),
    ],
)
def test_any_geometry_stands_for_a_point_on_it(geometry, wkt):
    assert around_utm(INCIDENTS=in_utm(geometry, wkt))["DISTANCE_KM"] == approx(2 / 0.9996, abs=1e-3)


def test_a_curved_obstacle_is_kept_clear_of_along_its_arc():
    circle = f"CURVEPOLYGON (CIRCULARSTRING ({X + 200} {Y}, {X + 800} {Y}, {X + 200} {Y}))"
    one_way = 2 * np.sqrt(500**2 - 305**2) + 305 * (np.pi - 2 * np.arccos(305 / 500))
    assert around_utm(DAMAGE=in_utm("CurvePolygon", circle))["DISTANCE_KM"] * 500 * 0.9996 == approx(one_way, abs=0.3)


def test_multipoints_repeated_ids_and_repeated_positions(site):
    rows = [(MultiPoint([(100, 0), (200, 0)]), {"id": "A"}), ((100, 0), {"id": "A"}), ((100, 0), {"id": "A-2"})]
    run = site.plan([*rows, ((300, 0), {"id": " "}), (None, {"id": "gone"})], **ONE_DRONE)
    assert sorted(stop["incident"] for stop in run.stops) == ["3", "A", "A-2", "A-3", "A-4"]
    assert run.reasons == {"gone": "bad_input"} and run.unserved[0]["shape"] is None


def test_empty_geometries(site):
    damage = memory_layer([("POLYGON EMPTY", {}), (None, {})], name="damage", geometry="Polygon")
    run = site.plan(memory_layer([("POINT EMPTY", {}), ("POINT (13.31 42.6)", {})]), DAMAGE=damage)
    assert run.reasons == {"1": "bad_input"} and '"damage", 2 features have no geometry' in run.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_own_fields_are_carried_whatever_their_names(site, tmp_path, suffix):
    own = {"fid": 7, "Vehicle": "van", "reason": "ill", "seen": date(2026, 1, 2), "big": 2**40, "名前": "輪島"}
    files = {name: str(tmp_path / f"{name}.{suffix}") for name in ("STOPS", "UNSERVED")}
    run = site.plan([((100, 0), own), ((200, 0), own), ((99_000, 0), own)], **ONE_DRONE, **files)
    assert (len(run.stops), len(run.unserved)) == (2, 1)
    for row in (run.stops[1], run.unserved[0]):
        assert [row[name] for name in ("src_fid", "src_reason", "seen", "big", "名前")] == [
            7,
            "ill",
            own["seen"],
            2**40,
            "輪島",
        ]
    assert run.stops[0]["vehicle"] == "uav-1" and ("src_Vehicl" in run.warnings) == (suffix == "shp")


def test_field_names_as_a_shapefile_cuts_them(site, tmp_path):
    values = {"DEMAND_KG": 3, "service_min": 7, "deadline_min": 0.25}
    options, layer = QgsVectorFileWriter.SaveVectorOptions(), site.layer([((1000, 0), values)])
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(tmp_path / "in.shp"), layer.transformContext(), options)
    (stop,) = site.plan(str(tmp_path / "in.shp"), **ONE_DRONE).stops
    assert (stop["incident"], stop["demand_kg"], stop["leave_min"], stop["late_min"]) == (
        "0",
        3,
        approx(8),
        approx(0.75),
    )


def test_a_deadline_in_a_date_and_time_field(site):
    run = site.plan(
        [((1000, 0), {"deadline_min": datetime(2026, 3, 1, 8)})], START_TIME="2026-03-01T07:59:30", **ONE_DRONE
    )
    assert run.stops[0]["late_min"] == approx(0.5, abs=1e-3)


@pytest.mark.parametrize("suffix", ["kml", "kmz"])
def test_kml_with_several_folders_and_no_ids(site, tmp_path, suffix):
    point = "<Point><coordinates>{1},42.6,5</coordinates></Point>"
    mark = "<Folder><name>{0}</name><Placemark><name>{0}</name>" + point + "</Placemark></Folder>"
    folders = mark.format("a", 13.31) + mark.format("b", 13.32)
    kml = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>'
    path = tmp_path / f"in.{suffix}"
    if suffix == "kml":
        path.write_text(kml)
    else:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("doc.kml", kml)
    assert {stop["incident"]: stop["Name"] for stop in site.plan(str(path)).stops} == {"1": "a", "2": "b"}


def test_selection_and_filter_in_a_project_with_another_crs(site, project):
    incidents = site.layer([((100 * n, 0), {"id": n}) for n in range(1, 5)])
    project.addMapLayer(incidents)
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    incidents.setSubsetString("id > 1")
    incidents.selectByIds([1, 2, 3])
    context = QgsProcessingContext()
    context.setProject(project)
    for selected_only, expected in ((False, {"2", "3", "4"}), (True, {"2", "3"})):
        run = site.plan(QgsProcessingFeatureSourceDefinition(incidents.id(), selected_only), context=context)
        assert {stop["incident"] for stop in run.stops} == expected and run.layer("STOPS").crs().authid() == "EPSG:4326"


@pytest.mark.parametrize("setting", ["GeometrySkipInvalid", "GeometryAbortOnInvalid"])
def test_an_invalid_polygon_blocks_whatever_the_users_setting(site, setting):
    context = QgsProcessingContext()
    context.setInvalidGeometryCheck(getattr(QgsFeatureRequest, setting))
    bow_tie = Polygon([(300, -200), (700, 200), (700, -200), (300, 200)])
    for layers in ({"DAMAGE": [bow_tie]}, {"BARRIERS": [[bow_tie]]}):
        assert site.plan([(1000, 0)], context=context, **layers, **ONE_ROVER)["DISTANCE_KM"] > 2.2


def test_a_zone_the_size_of_the_world_is_heeded(site):
    world = box(-180, -90, 180, 90).difference(box(13.2, 42.5, 13.31, 42.7)).wkt
    run = site.plan([(500, 0), (2000, 0)], NO_FLY=memory_layer([(world, {})], geometry="Polygon"), **ONE_DRONE)
    assert run.reasons == {"2": "no_access"}


@pytest.mark.parametrize(
    ("parameter", "rows", "warning"),
    [
        ("DAMAGE", [box(3e6, 0, 3.1e6, 9)], '"damage" lies far from the other layers'),
        ("INCIDENTS", [(3e6, 0)], '"incidents" lies far from the other layers'),
        ("DAMAGE", [((9, 99), {"damage_gra": "No visible damage"})], "\"damage_gra\" NOT IN ('No visible damage')"),
        (
            "DAMAGE",
            [((9, 99), {"grading": "Not Affected"}), ((9, 90), {"grading": "Destroyed"})],
            "holds 1 features that are not",
        ),
        ("ROADS", [(LineString([(0, 0), (999, 0)]), {"type": "212-Railways"})], "NOT IN ('212-Railways')"),
        ("ROADS", [(LineString([(0, 0), (999, 0)]), {"railway": "rail"})], 'Every line of "roads" is closed'),
        ("INCIDENTS", [((9, 0), {"demand": 40})], 'The field "demand" of "incidents" is not used'),
        ("INCIDENTS", [((9, 0), {"Triage": "red"})], "choose it as Priority field (PRIORITY_FIELD)"),
        ("FLEET", [((9, 0), {"kind": "uav", "qty": 3})], "these columns are not used: qty"),
        ("BASES", [(0, 0), (5e6, 0)], "A base is left out"),
    ],
)
def test_likely_mistakes_get_a_warning(site, parameter, rows, warning):
    assert warning in site.run("plan", **{"INCIDENTS": [(900, 0)], "BASES": [(0, 0)], parameter: rows}).warnings


def test_clean_input_gets_no_warning(site):
    road = (LineString([(0, 0), (999, 0)]), {"name": "Railway Street", "fclass": "residential"})
    assert site.plan([(900, 0)], ROADS=[road], DAMAGE=[((9, 99), {"grading": "Destroyed"})]).warnings == ""


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (lambda: {"INCIDENTS": []}, '"incidents" holds no incidents'),
        (lambda: {"INCIDENTS": None}, r"Incidents \(INCIDENTS\) is missing"),
        (lambda: {"BASES": None}, "There is no base.*BASES.*BASE_POINT"),
        (lambda: {"BASES": []}, '"bases" holds no base'),
        (lambda: {"INCIDENTS": memory_layer([("POINT (1 1)", {})], None, "calls")}, '"calls" has no CRS'),
        (lambda: {"DAMAGE": memory_layer([("POINT (1 1)", {})], None, "ruins")}, '"ruins" has no CRS'),
        (lambda: {"DAMAGE": memory_layer([(f"POINT ({X} {Y})", {})], name="ruins")}, '"ruins", feature 1 is at 500000'),
        (lambda: {"DAMAGE": table({"lat": 42.6, "lon": 13.3}, name="ruins")}, '"ruins" is a table without geometry'),
        (lambda: {"DAMAGE": "/nowhere/ruins.gpkg"}, r"Damage \(DAMAGE\) .* cannot be opened"),
        (lambda: {"BARRIERS": ["/nowhere/walls.gpkg"]}, "BARRIERS"),
        (lambda: {"AREA": []}, r'Area of operation \(AREA\) "area" holds no polygon'),
        (lambda: {"UAV_COUNT": 0, "UGV_COUNT": 0}, "no vehicles.*UAV_COUNT"),
        (lambda: {"UAV_SPEED": 0}, r"Drone speed \(UAV_SPEED\) is 0. Give it a value above 0"),
        (lambda: {"SERVICE_TIME": 1e12}, "The plan would last"),
        (lambda: {"UGV_RANGE": "2,5"}, r'Ground vehicle range \(UGV_RANGE\) is "2,5"'),
        (lambda: {"GROUND_CLEARANCE": -1}, r"Ground clearance \(GROUND_CLEARANCE\) is -1"),
        (lambda: {"MAX_ALTITUDE": 50}, r"\(MAX_ALTITUDE\), 50 m, is below Lowest cruise level \(MIN_ALTITUDE\)"),
        (lambda: {"TARGET_CRS": "EPSG:0"}, "TARGET_CRS"),
        (lambda: {"START_TIME": "soon"}, "START_TIME"),
        (lambda: {"UAV_COUNT": 1001}, "a plan can take 1,000"),
        (lambda: {"INCIDENTS": [MultiPoint(np.ones((6001, 2)))]}, "more than the 6,000 features"),
        (lambda: {"BASES": [(0, 0), (9e5, 0)], "INCIDENTS": [(9, 0), (9e5, 9)]}, "Plan each region on its own"),
    ],
)
def test_bad_input_gets_one_message_and_no_output(site, tmp_path, wrong, message):
    outputs = {"ROUTES": str(tmp_path / "routes.shp"), "REPORT": str(tmp_path / "report.html")}
    with pytest.raises(QgsProcessingException, match=message):
        site.run("plan", **{"INCIDENTS": [(900, 0)], "BASES": [(0, 0)], **wrong()}, **outputs)
    assert not list(tmp_path.iterdir())


def test_too_many_vertices_are_refused(site, monkeypatch):
    monkeypatch.setattr("rescue_planner.core.intake.limits.MOST_VERTICES", 8)
    with pytest.raises(QgsProcessingException, match='With "no_fly".* more than the 8 vertices'):
        site.plan([(900, 0)], DAMAGE=[box(9, 9, 99, 99)], NO_FLY=[box(9, 9, 99, 99)])


def test_a_geometry_collection_of_points_is_several_incidents(site):
    layer = mixed_layer(
        [("GEOMETRYCOLLECTION (POINT (13.31 42.6), POINT (13.32 42.6))", {"id": "C"})], "EPSG:4326", "calls"
    )
    assert sorted(stop["incident"] for stop in site.plan(layer).stops) == ["C", "C-2"]


def test_a_file_of_several_layers_is_not_read_in_part(site, tmp_path):
    path = tmp_path / "both.gpkg"
    site.plan([(900, 0)], **{name: f"ogr:dbname='{path}' table=\"{name}\" (geom)" for name in ("ROUTES", "STOPS")})
    for given in ({"DAMAGE": str(path)}, {"BARRIERS": [str(path)]}):
        with pytest.raises(QgsProcessingException, match='"both.gpkg" holds several layers'):
            site.plan([(900, 0)], **given)
    with pytest.raises(rescue_planner.InputError, match='"both.gpkg" holds several layers'):
        rescue_planner.plan(str(path), str(path))


def test_a_delimited_text_layer_of_mixed_or_broken_wkt_loses_no_row(site, tmp_path):
    wall = site.placed(box(400, -300, 600, 300)).wkt
    (tmp_path / "in.csv").write_text(f"id;wkt\n1;POINT (13.29 42.6)\n2;{wall}\n3;POINT (13.3\n")
    layer = QgsVectorLayer(f"file://{tmp_path}/in.csv?delimiter=;&wktField=wkt&crs=EPSG:4326", "rows", "delimitedtext")
    run = site.plan(layer)
    assert (run["SERVED_COUNT"], run.reasons) == (2, {"3": "bad_input"})
    with pytest.raises(QgsProcessingException, match='"rows", feature 4 has a geometry that cannot be read'):
        site.plan([(1000, 0)], DAMAGE=layer)
    layer.setSubsetString("id < 3")
    assert site.plan([(1000, 0)], DAMAGE=layer, **ONE_ROVER)["DISTANCE_KM"] > 2.3
