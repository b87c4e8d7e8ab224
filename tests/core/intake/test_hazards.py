"""Whatever is given as a hazard is heeded whole, or the run says what was left out."""

import json
from pathlib import Path

import geopandas
import pytest
from hazard_files import (
    ASIDE,
    CENTRE,
    SITE,
    ZONE,
    ed269,
    ed318,
    geojson,
    geometry,
    kml,
    link,
    placemark,
    saved,
    written,
    zipped,
)
from kit import ONE_DRONE, ONE_ROVER, with_libkml
from pytest import approx
from qgis.core import (
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from shapely.geometry import GeometryCollection, LineString, Point, box

import rescue_planner

CIRCLE = geometry(CENTRE, extent={"subType": "Circle", "radius": 300})
MIXED = GeometryCollection([Point(0, 900), ZONE])


def fly(**parameters):
    return SITE.plan([(2000, 0)], **{**ONE_DRONE, "ITERATIONS": 5, **parameters})


def gap_m(run, shape=ZONE):
    return run.routes[0]["shape"].distance(shape)


def fly_in_python(**keywords):
    incident, base = (geopandas.GeoSeries([SITE.placed(xy)], crs=4326) for xy in ((2000, 0), (0, 0)))
    return rescue_planner.plan(incident, base, uav_count=1, ugv_count=0, iterations=5, **keywords)


def in_project(project, layer):
    project.addMapLayer(layer)
    context = QgsProcessingContext()
    context.setProject(project)
    return context


def folder_of_shapefiles(folder):
    saved(folder / "zones/a.shp", ASIDE)
    saved(folder / "zones/deeper/b.shp", ZONE, crs=32633)
    return str(folder / "zones")


def zip_with_a_folder(folder):
    saved(folder / "in/zones/b.shp", ZONE)
    written(folder / "in/__MACOSX/zones/._b.shp", "litter")
    return zipped(folder / "zones.zip", folder / "in")


def geodatabase(folder):
    saved(folder / "zones.gdb", ASIDE, driver="OpenFileGDB", layer="a")
    return saved(folder / "zones.gdb", ZONE, driver="OpenFileGDB", layer="b")


def gpx_track(folder):
    points = "".join(f'<trkpt lon="{x}" lat="{y}"/>' for x, y in SITE.placed(ZONE).exterior.coords)
    return written(folder / "z.gpx", f'<gpx version="1.1" creator="x"><trk><trkseg>{points}</trkseg></trk></gpx>')


def links_in_a_ring(folder):
    kml(folder / "sub/my part.kml", placemark(ZONE), link("../z.kml"))
    return kml(folder / "z.kml", link("sub/my%20part.kml"))


def kmz_with_a_link(folder):
    kml(folder / "in/doc.kml", link("files/part.kml"))
    kml(folder / "in/files/part.kml", placemark(ZONE))
    return zipped(folder / "z.kmz", folder / "in")


def folder_with_only_collections(folder):
    saved(folder / "zones/a.shp", ASIDE)
    saved(folder / "zones/b.gpkg", MIXED, crs=32633)
    return str(folder / "zones")


FILES = {
    **{make.__name__: make for make in (folder_of_shapefiles, zip_with_a_folder, geodatabase, gpx_track)},
    **{make.__name__: make for make in (links_in_a_ring, kmz_with_a_link)},
    "kml collection": lambda folder: kml(folder / "z.kml", placemark(ASIDE), placemark(*MIXED.geoms)),
    "geojson collection": lambda folder: geojson(folder / "z.json", (geometry(ASIDE), {}), (geometry(MIXED), {})),
    "gpkg collection": lambda folder: saved(folder / "z.gpkg", ASIDE, MIXED),
    "only collections": lambda folder: geojson(folder / "z.json", (geometry(MIXED), {})),
    "folder with only collections": folder_with_only_collections,
    "ed-269": lambda folder: ed269(folder / "z.json", geometry(ZONE)),
    "list": lambda folder: [saved(folder / "a.shp", ASIDE, crs=32633), saved(folder / "b.shp", ZONE)],
}


@pytest.mark.parametrize("kind", FILES)
def test_a_file_is_heeded_whole_by_both_doors_and_as_a_barrier(tmp_path, kind):
    given = FILES[kind](tmp_path)
    run = fly(NO_FLY=tuple(given) if kind == "list" else given)
    assert gap_m(run) == approx(30, abs=0.5) and "left out" not in run.warnings
    assert fly_in_python(no_fly=given).distance_km == approx(run["DISTANCE_KM"], abs=1e-3)
    assert gap_m(fly(BARRIERS=given if kind == "list" else [given], **ONE_ROVER)) == approx(5, abs=0.5)


@pytest.mark.parametrize(
    "kind", [with_libkml("links_in_a_ring"), "kml collection", "only collections", "gpkg collection"]
)
def test_a_loaded_layer_is_heeded_whole(tmp_path, kind):
    assert gap_m(fly(NO_FLY=QgsVectorLayer(FILES[kind](tmp_path), "zones"))) == approx(30, abs=0.5)


def test_a_selected_collection_keeps_its_shape(tmp_path, project):
    layer = QgsVectorLayer(FILES["kml collection"](tmp_path), "zones")
    context = in_project(project, layer)
    first, second = (feature.id() for feature in layer.getFeatures())  # the two KML drivers count differently
    for selected, expected_m in (([second], 30), ([first], 0), ([], 0)):
        layer.selectByIds(selected)
        run = fly(NO_FLY=QgsProcessingFeatureSourceDefinition(layer.id(), True), context=context)
        assert gap_m(run) == approx(expected_m, abs=0.5)
        assert ('"zones" gives no features' in run.warnings) == (not selected)


def test_a_zone_keeps_its_radius_through_a_filter_and_an_unsaved_move(tmp_path):
    other = geometry(Point(0, 0), extent={"radius": 5000})
    layer = QgsVectorLayer(geojson(tmp_path / "z.json", (other, {"n": 1}), (CIRCLE, {"n": 2})), "zones")
    layer.setSubsetString("n = 2")
    assert gap_m(fly(NO_FLY=layer), CENTRE) == approx(330, abs=0.6)
    layer = QgsVectorLayer(geojson(tmp_path / "y.json", (CIRCLE, {})), "zones")
    assert layer.startEditing() and layer.changeGeometry(0, QgsGeometry.fromWkt(SITE.placed((700, 50)).wkt))
    assert gap_m(fly(NO_FLY=layer), Point(700, 50)) == approx(330, abs=0.6)


@pytest.mark.parametrize("values", [{"radius_m": 300}, {"RadiusKm": "0,3"}, {"radius": "0.3 km"}, {"Radius": 300}])
def test_a_radius_in_a_field(values):
    run = fly(DAMAGE=[(CENTRE, values)], **ONE_ROVER)
    assert 305 <= gap_m(run, CENTRE) < 305.6
    assert ("as a radius in metres" in run.warnings) == ("Radius" in values)


def test_circles_in_any_geojson(tmp_path):
    high = geometry(box(500, -900, 600, 900), layer={"lower": 500, "lowerReference": "AGL", "uom": "m"})
    stack = geojson(tmp_path / "stack.json", ({"type": "GeometryCollection", "geometries": [high, CIRCLE]}, {}))
    bare, line = json.dumps(CIRCLE), json.dumps({"type": "Feature", "geometry": CIRCLE}) + "\n"
    for path in (stack, written(tmp_path / "bare.json", bare), written(tmp_path / "lines.geojsonl", 2 * line)):
        assert gap_m(fly(NO_FLY=path), CENTRE) == approx(330, abs=0.6)


def test_a_doubtful_radius_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match='feature 1, field "radius_m" holds "wide"'):
        fly(NO_FLY=[(CENTRE, {"radius_m": "wide"})])
    with pytest.raises(QgsProcessingException, match="feature 0 has a geometry that cannot be read"):
        fly(NO_FLY=ed318(tmp_path / "z.json", geometry(CENTRE, extent={"radius": "wide"})))
    stripped = geopandas.read_file(ed318(tmp_path / "y.json", CIRCLE))
    assert "1 points have no radius" in fly_in_python(no_fly=stripped).warnings[0]


@pytest.mark.parametrize(
    ("write", "shape"),
    [(ed318, CIRCLE), (ed269, {"type": "Circle", "center": CIRCLE["coordinates"], "radius": 300})],
)
@pytest.mark.parametrize(
    ("zone", "logged"),
    [
        ({"restriction": "CONDITIONAL", "lower": 130}, None),
        ({"lower": 300, "unit": "FT"}, None),
        ({"lower": 900, "reference": "AMSL"}, None),
        ({"lower": 150}, "1 zones or parts of them lie above the flight band"),
        ({"restriction": "NO_RESTRICTION"}, "1 zones are unrestricted"),
    ],
)
def test_a_drone_zone_is_left_out_only_where_that_is_certain(tmp_path, write, shape, zone, logged):
    run = fly(NO_FLY=write(tmp_path / "z.json", shape, **zone))
    assert gap_m(run, CENTRE) == approx(0 if logged else 330, abs=0.6)
    assert logged in run.text if logged else "left out" not in run.text


def test_check_heeds_a_zone_at_the_height_that_the_plan_flies(tmp_path):
    zone = ed318(tmp_path / "z.json", CIRCLE, lower=200)
    for altitude_m, is_safe in ((250, False), (120, True)):
        plan = fly(MIN_ALTITUDE=altitude_m, MAX_ALTITUDE=altitude_m)
        checked = SITE.run("check", **plan.as_inputs("PLAN"), NO_FLY=zone, **ONE_DRONE)
        assert any('"z"' in row["detail"] for row in checked.rows("VIOLATIONS")) != is_safe


def test_closed_lines():
    ring = list(box(-500, -500, 2500, 500).exterior.coords)
    nearly, sides = [*ring[:-1], (2480, -500)], [LineString(side) for side in zip(ring, ring[1:])]
    assert fly(NO_FLY=[LineString(nearly)])["SERVED_COUNT"] == 0
    assert fly(DAMAGE=[LineString(ring)], **ONE_ROVER)["SERVED_COUNT"] == 0
    assert fly(DAMAGE=[LineString(nearly)], **ONE_ROVER)["SERVED_COUNT"] == 1
    for run in (fly(BARRIERS=[[LineString(ring)]], **ONE_ROVER), fly(NO_FLY=sides)):
        assert run["SERVED_COUNT"] == 1 and "Only the outline is avoided" in run.warnings


@pytest.mark.parametrize("parameter", ["DAMAGE", "BARRIERS", "NO_FLY"])
def test_an_empty_hazard_gets_a_warning(tmp_path, parameter):
    path = geojson(tmp_path / "nothing.geojson")
    assert '"nothing" gives no features' in fly(**{parameter: [path] if parameter == "BARRIERS" else path}).warnings


def test_a_link_that_is_no_local_path_is_named_and_not_followed(tmp_path):
    target = kml(tmp_path / "part.kml", placemark(ZONE))
    for href in (f"/{target}", f"other:{target}", "missing.kml"):
        run = fly(NO_FLY=kml(tmp_path / "z.kml", placemark(ASIDE), link(href)))
        assert gap_m(run) == 0 and f'links to "{href}", which is left out' in run.warnings
    assert gap_m(fly(NO_FLY=kml(tmp_path / "z.kml", link(Path(target).as_uri())))) == approx(30, abs=0.5)


def test_what_is_left_out_is_named(tmp_path):
    assert "These are left out: b" in fly(NO_FLY=QgsVectorLayer(geodatabase(tmp_path), "zones")).warnings
    polygons = QgsVectorLayer(FILES["geojson collection"](tmp_path) + "|geometrytype=Polygon", "zones")
    assert "1 features of its file that mix types are left out" in fly(NO_FLY=polygons).warnings
    written(tmp_path / "zones/flood.tif", "")
    assert "are left out: flood.tif" in fly(NO_FLY=folder_of_shapefiles(tmp_path)).warnings
    written(tmp_path / "zones/cut.shp", "")
    with pytest.raises(QgsProcessingException, match=r'No-fly zones \(NO_FLY\) "zones/cut.shp" cannot be opened'):
        fly(NO_FLY=str(tmp_path / "zones"))


def test_only_hazards_take_several_layers(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"Area of operation \(AREA\) takes one layer"):
        fly(AREA=tuple(FILES["list"](tmp_path)))
    with pytest.raises(QgsProcessingException, match=r'"zones" holds several layers \(a, b\)'):
        fly(AREA=folder_of_shapefiles(tmp_path))


@pytest.mark.parametrize("suffix", ["kml", "kmz", "zip", "json", "gpkg", "shp", "gpx"])
def test_a_broken_file_is_refused_with_our_own_error(tmp_path, suffix):
    path = written(tmp_path / f"cut.{suffix}", '{"features": [<kml')
    with pytest.raises(rescue_planner.InputError, match=f'cut.{suffix}" cannot be opened'):
        fly_in_python(no_fly=path)
    with pytest.raises(QgsProcessingException, match=f'cut.{suffix}" cannot be opened'):
        fly(BARRIERS=[path])
