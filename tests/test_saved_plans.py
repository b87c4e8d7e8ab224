"""Plans saved by each released format version still open whole. Never rewrite these files; add a folder."""

import shutil
from pathlib import Path

import pytest
from kit import ONE_DRONE
from operations import Operation
from pytest import approx
from qgis.core import QgsVectorLayer

SAVED = Path(__file__).parent / "saved_plans"
FOLDERS = sorted(file.parent for file in SAVED.glob("*/routes.geojson"))
OPERATIONS = sorted(SAVED.glob("*/operation.gpkg"))


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_saved_plan_can_be_checked_exported_and_replanned(site, folder, tmp_path):
    """Each holds a re-plan at minute 4: uav-1 is lost on its way to B, and uav-2 serves A and then B."""
    paths = {name: str(folder / f"{name.lower()}.geojson") for name in ("ROUTES", "STOPS")}
    fleet = {**ONE_DRONE, "UAV_COUNT": 2}
    as_plan = {f"PLAN_{name}": path for name, path in paths.items()}
    assert site.run("check", **as_plan, **fleet, NOW_MIN=0)["VIOLATION_COUNT"] == 0
    site.run("export", **as_plan, FORMATS=[7], OUTPUT=str(tmp_path))
    assert "Schule Süd" in (tmp_path / "stops.csv").read_text(encoding="utf-8")
    as_previous = {f"PREVIOUS_{name}": path for name, path in paths.items()}
    run = site.run("replan", **as_previous, **fleet, INCIDENTS=[], BASES=[(0, 0)], NOW_MIN=99)
    assert (len(run.routes), len(run.stops)) == (3, 2)
    for name, path in paths.items():
        for old, new in zip(site.rows(QgsVectorLayer(path)), run.rows(name)):
            kept = [
                field
                for field in old
                if field not in ("shape", "lost", "version", "changed") and not field.endswith("_at")
            ]
            assert [new[field] for field in kept] == approx([old[field] for field in kept], abs=1e-4)
            assert new["shape"].hausdorff_distance(old["shape"]) < 0.01


@pytest.mark.parametrize("file", OPERATIONS, ids=lambda file: file.parent.name)
def test_a_saved_operation_can_be_updated_checked_exported_and_restored(site, file, tmp_path):
    """scripts/make_saved_operation.py says what each holds."""
    operation = Operation(site, shutil.copy(file, tmp_path))
    summary = operation.summary
    assert (summary.version, summary.planned_min, summary.start_time.timestamp()) == (2, 1, 1772352000)
    assert operation.update(2)["VERSION"] == 3 and operation.summary.options["WIND_SPEED"] == 3
    assert set(operation.stops) == {"A", "Schule Süd", "D"} and operation.stops["Schule Süd"]["vehicle"] == "ugv-1"
    assert [one.name for one in operation.summary.vehicles if one.status == "lost"] == ["uav-1"]
    assert operation.run("check")["VIOLATION_COUNT"] == 0
    assert '"flood"' in operation.text and '"helicopter"' in operation.text
    operation.run("export", FORMATS=[7], OUTPUT=str(tmp_path / "out"))
    assert "Schule Süd" in (tmp_path / "out" / "stops.csv").read_text(encoding="utf-8")
    operation.run("restore", VERSION=1)
    assert set(operation.stops) == {"A", "Schule Süd", "C"}


@pytest.mark.parametrize("file", sorted(SAVED.glob("*/carried.gpkg")), ids=lambda file: file.parent.name)
def test_a_saved_operation_with_a_carrier_goes_on_in_the_middle_of_a_sortie(site, file, tmp_path):
    operation = Operation(site, shutil.copy(file, tmp_path))
    sorties = [trip for trip in operation.rows("routes") if trip["carrier"]]
    assert [trip["load_kg"] for trip in sorties] == [4, 4]
    assert operation.update(sorties[0]["depart_min"] + 0.5)["SERVED_COUNT"] == 1
    assert [trip["carrier"] for trip in operation.rows("routes") if trip["kind"] == "uav"] == ["ugv-1", "ugv-1"]
    assert operation.stops["far"]["parts"] == 2 and operation.run("check")["VIOLATION_COUNT"] == 0
