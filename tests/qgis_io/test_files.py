"""Results reach their files whole, all or none: full disks, locks, open layers, formulas, and voids in a DEM."""

import csv
import os
import resource
import signal
import sqlite3
import zipfile
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from kit import ONE_DRONE, Site, table
from on_disk import content, ids_in, in_background
from osgeo import gdal, osr
from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from rescue_planner.core.support.errors import PlannerError
from rescue_planner.exports.elevation import NoData
from rescue_planner.exports.writing import databases
from rescue_planner.exports.writing.formulas import guarded, unguarded
from rescue_planner.exports.writing.swap import Swap

SITE = Site()
OLD = [((900, 0), {"id": "old"})]
NEW = [((100 * n, 700), {"id": f"new{n}", "note": "x" * 200}) for n in range(4)]
NEW_IDS = [values["id"] for _, values in NEW]
FORMATS = ["shp", "gpkg", "geojson", "csv", "layers"]


def outputs(folder, kind):
    if kind == "layers":
        return {name: f"ogr:dbname='{folder}/all.gpkg' table=\"{name}\" (geom)" for name in ("ROUTES", "STOPS")}
    return {name: str(folder / f"{name.lower()}.{kind}") for name in ("ROUTES", "STOPS")}


def plan(incidents, **more):
    return SITE.plan(incidents, **{"ITERATIONS": 1, **ONE_DRONE, **more})


@contextmanager
def files_limited_to(size):
    """As on a full disk, a write past this size is cut and then fails."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def lock(monkeypatch, name):
    """As on Windows, where a file that is open can be neither moved nor replaced."""
    move = os.replace

    def refusing(source, destination):
        if any(Path(one).name == name and ".part" not in str(one) for one in (source, destination)):
            raise PermissionError(13, "The file is being used by another process")
        move(source, destination)

    monkeypatch.setattr(os, "replace", refusing)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_full_disk_keeps_the_previous_plan(tmp_path, kind):
    plan(OLD, **outputs(tmp_path, kind))
    before = content(tmp_path)
    with files_limited_to(100_000 if kind == "layers" else 1000), pytest.raises(QgsProcessingException, match="space"):
        plan(NEW, **outputs(tmp_path, kind))
    assert content(tmp_path) == before
    assert ids_in(plan(NEW, **outputs(tmp_path, kind))["STOPS"]) == NEW_IDS


def export(made, folder, formats, **more):
    return SITE.run("export", **made.as_inputs("PLAN"), FORMATS=formats, OUTPUT=str(folder), **more)


def test_a_full_disk_or_a_lock_keeps_the_previous_export(tmp_path, monkeypatch):
    export(plan(NEW, UAV_COUNT=2), tmp_path, [0, 3, 6, 7])
    before, second = content(tmp_path), plan(OLD)
    with files_limited_to(1000), pytest.raises(QgsProcessingException, match="cannot be written"):
        export(second, tmp_path, [0])
    lock(monkeypatch, "stops.csv")
    with pytest.raises(QgsProcessingException, match="stops.csv.*another process"):
        export(second, tmp_path, [0, 3, 6, 7])
    assert content(tmp_path) == before


@pytest.mark.parametrize("locked", ["routes.dbf", "routes.qix", "report.html"])
def test_a_locked_file_takes_all_back(tmp_path, monkeypatch, locked):
    given = {**outputs(tmp_path, "shp"), "UNSERVED": str(tmp_path / "u.gpkg"), "REPORT": str(tmp_path / "report.html")}
    plan(OLD, **given)
    (tmp_path / "routes.qix").write_text("index")
    before = content(tmp_path)
    lock(monkeypatch, locked)
    with pytest.raises(QgsProcessingException, match=locked):
        plan(NEW, **given, TRACKS=str(tmp_path / "new" / "tracks.geojson"))
    assert content(tmp_path) == before


def test_a_locked_geopackage_takes_back_the_files_and_databases_before_it(tmp_path, monkeypatch):
    monkeypatch.setattr(databases, "PATIENCE_S", 0.05)
    given = {**outputs(tmp_path, "gpkg"), "REPORT": str(tmp_path / "report.html")}
    plan(OLD, **given)
    before = content(tmp_path)
    with closing(sqlite3.connect(tmp_path / "routes.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="routes.gpkg.*locked"):
            plan(NEW, **given)
    assert content(tmp_path) == before


def test_previous_files_that_cannot_be_put_back_are_kept_and_named(tmp_path, monkeypatch):
    (tmp_path / "a").write_text("old")
    move = os.replace

    def only_away(source, destination):
        if Path(destination).parent == tmp_path:
            raise PermissionError(13, "Denied")
        move(source, destination)

    monkeypatch.setattr(os, "replace", only_away)
    with pytest.raises(PlannerError, match="could not all be put back") as caught, Swap() as swap:
        swap.write(tmp_path / "a", b"new")
        swap.commit()
    assert Path(str(caught.value).rpartition(": ")[2], "a").read_text() == "old"


def test_an_edit_made_while_a_geopackage_is_copied_is_not_lost(tmp_path):
    with closing(sqlite3.connect(tmp_path / "a.gpkg", isolation_level=None)) as other:
        other.execute("CREATE TABLE calls (id)")
        with pytest.raises(PlannerError, match="changed it meanwhile"), Swap() as swap:
            swap.copy_of_database(tmp_path / "a.gpkg")
            other.execute("INSERT INTO calls VALUES (7)")
            swap.commit()
        assert other.execute("SELECT * FROM calls").fetchall() == [(7,)]


def test_stale_indexes_go_and_styles_stay(tmp_path):
    stale = ["stops.qix", "stops.SBN", "stops.sbx", "routes.gpkg-wal", "routes.gpkg-shm", "u.gfs"]
    for name in (*stale, "routes.gpkg", "stops.qml", "stops2.qix"):
        (tmp_path / name).write_text("left over")
    files = {"ROUTES": "routes.gpkg", "STOPS": "stops.shp", "UNSERVED": "u.gml"}
    made = plan(NEW, **{name: str(tmp_path / file) for name, file in files.items()})
    names = set(os.listdir(tmp_path))
    assert not names & set(stale) and {"stops.qml", "stops2.qix"} <= names and len(made.routes) == 1


@pytest.mark.parametrize("kind", FORMATS)
def test_a_replan_replaces_its_own_input_while_that_is_open(tmp_path, project, kind):
    def run(name, incidents, **more):
        context = QgsProcessingContext()
        context.setProject(project)
        sinks = {key: QgsProcessingOutputLayerDefinition(to, project) for key, to in outputs(tmp_path, kind).items()}
        scene = {"INCIDENTS": SITE.layer(incidents), "BASES": SITE.layer([(0, 0)]), "ITERATIONS": 1, **ONE_DRONE}
        in_background(name, {**scene, **sinks, **more}, context)
        return [node.layer() for node in project.layerTreeRoot().children()[0].children()]

    stops, routes = run("plan", OLD)
    assert ids_in(stops) == ["old"]
    shown, _ = run("replan", OLD + NEW, PREVIOUS_ROUTES=routes, PREVIOUS_STOPS=stops, NOW_MIN=1)
    for layer in (shown, stops):
        assert ids_in(layer) == [*NEW_IDS, "old"] and layer.featureCount() == 5 and "note" in layer.fields().names()
    assert shown.renderer().classAttribute() == "vehicle"
    assert all(group.children() for group in project.layerTreeRoot().children())


def test_other_layers_of_a_geopackage_stay_and_can_still_be_edited(tmp_path, project):
    mine = plan(OLD, STOPS=f"ogr:dbname='{tmp_path}/all.gpkg' table=\"mine\" (geom)")["STOPS"]
    layer = project.addMapLayer(QgsVectorLayer(mine))
    layer.startEditing()
    added = QgsFeature(layer.fields())
    added["incident"] = "typed"
    layer.addFeature(added)
    made = plan(NEW, **outputs(tmp_path, "layers"))
    with pytest.raises(QgsProcessingException, match="unsaved edits"):
        plan(NEW, STOPS=str(tmp_path / "all.gpkg"))
    assert layer.commitChanges()
    project.clear()
    assert ids_in(mine) == ["old", "typed"] and ids_in(made["STOPS"]) == NEW_IDS


@pytest.mark.parametrize("kind", ["shp", "layers"])
def test_appending_keeps_the_rows_that_are_there(tmp_path, kind):
    written = plan(OLD, **outputs(tmp_path, kind))["STOPS"]
    stops = QgsProcessingOutputLayerDefinition(f"ogr://{written}")
    stops.setRemappingDefinition(QgsRemappingSinkDefinition())
    rows = plan(NEW, STOPS=stops).stops
    assert rows[0]["incident"] == "old" and sorted(round(row["shape"].x) for row in rows) == [0, 100, 200, 300, 900]


def test_outputs_that_would_overwrite_each_other_are_refused(tmp_path):
    layer = outputs(tmp_path, "layers")["ROUTES"]
    for routes, stops in ((layer, layer), (layer, f"{tmp_path}/all.gpkg"), (f"{tmp_path}/a", f"{tmp_path}/a.gpkg")):
        with pytest.raises(QgsProcessingException, match="two outputs"):
            plan(OLD, ROUTES=routes, STOPS=stops)
    assert not os.listdir(tmp_path)


def test_a_format_that_drops_a_row_is_refused(tmp_path):
    # GDAL 3.6 drops the row in silence; later versions refuse it themselves.
    with pytest.raises(QgsProcessingException, match="only 1 of 2 rows|NULL geometry not supported"):
        plan([*OLD, (None, {"id": "nowhere"}), ((99_000, 0), {"id": "far"})], UNSERVED=str(tmp_path / "u.fgb"))
    assert not os.listdir(tmp_path)


FORMULAS = ["=1+1", "+39 333", "-A1", "@SUM(A1)", "'=quoted", "of:=1+1"]


@pytest.mark.parametrize("text", [*FORMULAS, " =1", "\t1", "＝1", "''-1", "'tis", "a=b", "", -1.5])
def test_the_guard_can_be_undone(text):
    assert unguarded(guarded(text)) == text and (guarded(text) == text) == (text in ("'tis", "a=b", "", -1.5))


def test_a_plan_in_csv_holds_no_formula_and_keeps_its_names(tmp_path):
    incidents = [((300 * n, 200), {"id": name, "=own": name, "WKT": "x"}) for n, name in enumerate(FORMULAS, 1)]
    scene = {"FLEET": table({"name": "=drone", "kind": "uav"}), "BASES": [((0, 0), {"name": "@base"})]}
    first = plan(incidents, **scene, **outputs(tmp_path, "csv"), TARGET_CRS="EPSG:32633")
    rows = [row for path in tmp_path.iterdir() for row in csv.reader(path.read_text("utf-8").splitlines())]
    cells = {cell for row in rows for cell in row}
    assert {"'=own", "'@base", *map(guarded, FORMULAS)} <= cells and not any(c.startswith(tuple("=+-@")) for c in cells)
    saved = {"PLAN_ROUTES": first["ROUTES"], "PLAN_STOPS": first["STOPS"]}
    assert SITE.run("check", **saved, FLEET=scene["FLEET"])["VIOLATION_COUNT"] == 0
    second = SITE.run("replan", INCIDENTS=incidents, **scene, **first.as_inputs("PREVIOUS"), NOW_MIN=5, ITERATIONS=1)
    assert sorted((stop["incident"], stop["=own"]) for stop in second.stops) == sorted(zip(FORMULAS, FORMULAS))
    assert {(trip["vehicle"], trip["base"]) for trip in second.routes} == {("=drone-1", "@base")}
    assert second.routes[0]["start_at"].timestamp() == 1772352000 and not second.rows("CHANGES")


@pytest.mark.parametrize(("suffix", "mark"), [("xlsx", b"<f>"), ("ods", b"table:formula")])
def test_a_workbook_holds_no_formula(tmp_path, suffix, mark):
    plan([((300 * n, 200), {"id": name}) for n, name in enumerate(FORMULAS, 1)], STOPS=f"{tmp_path}/s.{suffix}")
    with zipfile.ZipFile(tmp_path / f"s.{suffix}") as book:
        text = b"".join(map(book.read, book.namelist()))
    assert b">=1+1<" in text and mark not in text


def test_gis_exports_hold_the_unserved(tmp_path, monkeypatch):
    from rescue_planner.core.intake.saved import plan as saved_plan
    from rescue_planner.core.model.plan import Reason, Unserved

    read, left = saved_plan.read_plan, (Unserved("nowhere", Reason.BAD_INPUT, "No position."),)
    made = plan(OLD)
    with monkeypatch.context() as patch:
        patch.setattr(saved_plan, "read_plan", lambda *given, **named: replace(read(*given, **named), unserved=left))
        export(made, tmp_path, [0, 3])
    assert ids_in(f"{tmp_path}/unserved.shp") == ids_in(f"{tmp_path}/plan.gpkg|layername=unserved") == ["nowhere"]
    export(made, tmp_path, [0, 3])
    assert not list(tmp_path.glob("unserved.*")) and "unserved" not in content(tmp_path)["plan.gpkg"]


@pytest.mark.parametrize("void", [QgsRasterRange(-340.1, -340.1), QgsRasterRange(float("nan"), 0)])
def test_a_no_data_value_set_in_qgis_is_honoured(tmp_path, void):
    dem = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 40, 40, 1, gdal.GDT_Float32)
    dem.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    dem.SetGeoTransform((13.28, 0.001, 0, 42.62, 0, -0.001))
    heights = np.full((40, 40), 400, "f4")
    heights[:, 25] = -340.1
    dem.WriteRaster(0, 0, 40, 40, heights.tobytes())
    del dem
    layer = QgsRasterLayer(str(tmp_path / "dem.tif"))
    layer.dataProvider().setUserNoDataValue(1, [void])
    run = export(plan(OLD), tmp_path / "out", [6], DEM=layer)
    assert "the elevation model has no data" in run.warnings and not list(tmp_path.rglob("*.waypoints"))


def test_a_no_data_range_may_leave_out_its_ends():
    values = np.array([-1.0, 0, 1, 2, 3])
    assert values[NoData(0, 2, includes_low=False).covers(values)].tolist() == [1, 2]
    assert values[NoData(0, 2, includes_high=False).covers(values)].tolist() == [0, 1]
