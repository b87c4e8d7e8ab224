"""No output replaces an input, but for the previous plan of a re-plan, which is closed by then."""

import os
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from kit import ONE_DRONE, Site
from on_disk import content, ids_in, in_background
from operations import INCIDENTS, Operation, save
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer, QgsVectorLayerJoinInfo

import rescue_planner
from rescue_planner.core.support.errors import InputError

SITE = Site()
QUICK = {"ITERATIONS": 1, **ONE_DRONE}
GRID = "ncols 2\nnrows 2\nxllcorner 13.2\nyllcorner 42.5\ncellsize 0.1\n400 401\n402 403\n"


def layer_in(file, table):
    return f"ogr:dbname='{file}' table=\"{table}\" (geom)"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with the same incidents in many forms."""
    monkeypatch.chdir(tmp_path)
    save(SITE, tmp_path / "calls.geojson", INCIDENTS)
    os.mkdir("pack")
    for name in ("calls.shp", "calls.gpkg", "pack/calls.shp", "calls.kml"):
        gdal.VectorTranslate(name, "calls.geojson", layerName="calls")
    with zipfile.ZipFile("calls.shp.zip", "w") as archive:
        for part in Path("pack").iterdir():
            archive.write(part, part.name)
    Path("calls.csv").write_text("id,lon,lat\nA,13.31,42.6\n")
    Path("link.geojson").symlink_to("calls.geojson")
    Path("here").symlink_to("pack")
    os.link("calls.csv", "twin.csv")
    source = '<SrcDataSource relativeToVRT="1">calls.gpkg</SrcDataSource>'
    Path("calls.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="calls">{source}</OGRVRTLayer></OGRVRTDataSource>'
    )
    Path("all.kml").write_text("<kml><NetworkLink><Link><href>calls.kml</href></Link></NetworkLink></kml>")
    Path("grid.asc").write_text(GRID)
    Path("grid.prj").write_bytes(Path("calls.prj").read_bytes())
    gdal.Translate("tile.gpkg", "grid.asc", outputType=gdal.GDT_Float32)
    gdal.BuildVRT("inner.vrt", ["tile.gpkg"]).FlushCache()
    gdal.BuildVRT("mosaic.vrt", ["inner.vrt"]).FlushCache()
    return tmp_path


def refused(folder, parameter, run):
    before = content(folder)
    with pytest.raises(QgsProcessingException, match=rf"would replace .*, which is read as .*\({parameter}\)"):
        run()
    assert content(folder) == before


@pytest.mark.parametrize(
    ("parameter", "given", "output", "place"),
    [
        ("INCIDENTS", "calls.shp", "STOPS", "./pack/../calls.shp"),
        ("INCIDENTS", "calls.shp", "STOPS", "calls.dbf"),
        ("INCIDENTS", "calls.shp", "STOPS", "calls.SHP"),
        ("INCIDENTS", "link.geojson", "UNSERVED", "calls.geojson"),
        ("INCIDENTS", "here/calls.shp", "ROUTES", "pack/calls.shp"),
        ("INCIDENTS", "calls.csv", "TRACKS", "twin.csv"),
        ("INCIDENTS", "calls.csv", "REPORT", "calls.csv"),
        ("INCIDENTS", "calls.gpkg", "STOPS", "calls"),
        ("INCIDENTS", "calls.gpkg", "STOPS", layer_in("calls.gpkg", "Calls")),
        ("INCIDENTS", "calls.gpkg|layername=calls", "STOPS", "calls.gpkg"),
        ("INCIDENTS", "calls.vrt", "STOPS", layer_in("calls.gpkg", "calls")),
        ("BASES", "/vsizip/{}/calls.shp.zip/calls.shp", "STOPS", "calls.shp.zip"),
        ("DAMAGE", "calls.shp.zip", "STOPS", "/vsizip/calls.shp.zip/calls.shp"),
        ("DAMAGE", "pack", "STOPS", "pack/calls.shp"),
        ("NO_FLY", "all.kml", "STOPS", "calls.kml"),
        ("BARRIERS", ["calls.geojson", "calls.shp"], "STOPS", "calls.shp"),
        ("DEM", "grid.asc", "STOPS", "grid.shp"),
        ("DEM", "mosaic.vrt", "ROUTES", "tile.gpkg"),
    ],
)
def test_an_output_on_an_input_is_refused(folder, parameter, given, output, place):
    given = QgsVectorLayer(given.format(folder)) if "{}" in given else given
    parameters = {"INCIDENTS": INCIDENTS, "BASES": [(0, 0)], **QUICK, parameter: given, output: place}
    refused(folder, parameter, lambda: SITE.run("plan", **parameters))


def test_the_files_of_a_loaded_layer_and_of_its_join_stay(folder, project):
    layer = project.addMapLayer(
        QgsVectorLayer(f"file://{folder}/calls.csv?xField=lon&yField=lat&crs=EPSG:4326", "calls", "delimitedtext")
    )
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(QgsVectorLayer("calls.shp", "loads")))
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    assert layer.addJoin(join)
    for place in ("calls.csv", "calls.shp"):
        refused(folder, "INCIDENTS", lambda place=place: SITE.plan(layer, STOPS=place, **QUICK))


def test_other_layers_and_files_beside_an_input_may_be_written_again(folder):
    given = {"STOPS": layer_in("calls.gpkg", "served"), "ROUTES": "calls.shp", "REPORT": "pack/briefing.html"}
    for _ in range(2):
        made = SITE.plan("calls.gpkg|layername=calls", DAMAGE="pack", **given, **QUICK)
        assert ids_in(made["STOPS"]) == ["A", "B", "C"]
        SITE.plan("calls.csv", ROUTES="calls.shp", **QUICK)
    gdal.VectorTranslate("flood.gpkg", "calls.geojson", layerName="reports")
    Operation(SITE, folder / "flood.gpkg").plan("flood.gpkg")
    assert QgsVectorLayer("flood.gpkg|layername=reports").featureCount() == 3


def test_an_operation_and_its_sources_stay(folder):
    operation = Operation(SITE, folder / "flood.gpkg")
    operation.plan("calls.shp", DEM="mosaic.vrt")
    refused(folder, "INCIDENTS", lambda: operation.update(STOPS="calls.shp"))
    refused(folder, "DEM", lambda: operation.run("brief", PDF="tile.gpkg"))
    refused(folder, "BASE_MAP", lambda: operation.run("brief", BASE_MAP="grid.asc", REPORT="grid.asc"))
    refused(folder, "OPERATION", lambda: operation.run("check", VIOLATIONS=layer_in("flood.gpkg", "stops")))
    refused(folder, "OPERATION", lambda: operation.run("advise", BEST_BASES=layer_in("flood.gpkg", "copy_bases")))
    assert operation.run("check", VIOLATIONS=layer_in("flood.gpkg", "faults"))["VIOLATION_COUNT"] == 0


def test_only_a_replan_replaces_the_plan_that_it_reads(folder):
    made = SITE.plan(INCIDENTS, **QUICK)
    SITE.run("export", **made.as_inputs("PLAN"), FORMATS=[0], OUTPUT="out")
    saved = {"PLAN_ROUTES": "out/routes.shp", "PLAN_STOPS": "out/stops.shp"}
    refused(folder, "PLAN_STOPS", lambda: SITE.run("check", **saved, VIOLATIONS="out/stops.shp"))
    refused(folder, "PLAN_ROUTES", lambda: SITE.run("export", **saved, FORMATS=[0], OUTPUT="out"))
    SITE.run("export", **saved, FORMATS=[1], OUTPUT="out")
    assert (folder / "out" / "plan.kml").exists()


def test_the_python_function_keeps_its_inputs(folder):
    with pytest.raises(InputError, match="report would replace .*calls.csv"):
        rescue_planner.plan("calls.csv", base_point=(13.3, 42.6), report=folder / "calls.csv")


def open_files():
    found = set()
    for link in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            found.add(os.readlink(link))
    return found


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="open files cannot be listed here")
@pytest.mark.parametrize("in_task", [False, True])
@pytest.mark.parametrize("kind", ["shp", "geojson", "csv", "fgb"])
def test_a_replan_has_closed_the_files_that_it_replaces(tmp_path, monkeypatch, project, kind, in_task):
    files = {name: str(tmp_path / f"{name}.{kind}") for name in ("ROUTES", "STOPS")}
    SITE.plan(INCIDENTS[:1], **files, **QUICK)
    move, was_open = os.replace, {}

    def noting(source, destination):
        was_open[str(source)] = str(source) in open_files()
        move(source, destination)

    monkeypatch.setattr(os, "replace", noting)
    given = {"INCIDENTS": SITE.layer(INCIDENTS), "BASES": SITE.layer([(0, 0)]), "NOW_MIN": 1, **QUICK, **files}
    given |= {f"PREVIOUS_{name}": path for name, path in files.items()}
    context = QgsProcessingContext()
    context.setProject(project)
    if in_task:
        in_background("replan", given, context)
    else:
        SITE.run("replan", context=context, **given)
    assert set(files.values()) <= set(was_open) and not [path for path in was_open if was_open[path]]
    assert ids_in(files["STOPS"]) == ["A", "B", "C"]
