"""The columns of times through QGIS, and what their clock times mean in an operation."""

import json
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from kit import Site, table
from operations import Operation, save
from qgis.core import QgsVectorLayer
from shapely.geometry import box, mapping

from rescue_planner.core.intake import reading

ZONE = box(5000, 5000, 5500, 5500)
OTHER_ZONE = box(6000, 5000, 6500, 5500)
DAY = 1440


@pytest.fixture
def seen(monkeypatch):
    """The requests that real runs read."""
    requests, on_ground = [], reading._on_ground
    monkeypatch.setattr(reading, "_on_ground", lambda *given: requests.append(given[0]) or on_ground(*given))
    return requests


@pytest.fixture
def operation(tmp_path):
    return Operation(Site(), tmp_path / "operation.gpkg")


def earliest(request):
    return {incident.name: incident.earliest_min for incident in request.incidents}


def spans(request):
    return [span for zone in request.surroundings.timed_zones for span in zone.in_force]


def test_a_spreadsheets_times_survive_in_the_copy(seen, operation, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "lat", "lon", "earliest_min"])
    for name, value in zip("ABCD", (time(8, 20), timedelta(minutes=90), datetime(2026, 3, 1, 8, 30), 40)):
        book.active.append([name, 42.61, 13.3, value])
    book.save(path := tmp_path / "incidents.xlsx")
    operation.plan(str(path), PILOTS=1, WALK_SPEED=3, ZONE_TIMES=True, DAYLIGHT_ONLY=True)
    path.unlink()
    operation.update(1)
    assert earliest(seen[0]) == earliest(seen[-1]) == {"A": 20, "B": 90, "C": 30, "D": 40}
    kept = seen[-1].settings
    assert (kept.pilots, kept.walk_speed_kmh, kept.zone_times, kept.daylight_only) == (1, 3, True, True)


def test_a_field_of_the_type_time(seen, operation, tmp_path):
    path = save(operation.site, tmp_path / "in.geojson", [((900, 0), {"id": "A", "earliest_min": "08:20:00"})])
    layer = QgsVectorLayer(path)
    assert layer.fields().field("earliest_min").typeName() == "Time"
    operation.plan(layer)
    assert earliest(seen[-1]) == {"A": 20} and "A" in operation.stops


def test_news_is_nearest_to_the_present_and_keeps_its_meaning(seen, operation):
    operation.plan([((900, 0), {"id": "A", "earliest_min": "08:20"})], NO_FLY=[(ZONE, {"until_min": "09:00"})])
    operation.update(
        DAY,
        NEW_INCIDENTS=[((0, 900), {"id": "B", "earliest_min": "08:20"})],
        NEW_NO_FLY=[(OTHER_ZONE, {"from_min": "07:50", "until_min": "09:00"})],
    )
    operation.update(2 * DAY)
    for request in seen[-2:]:
        assert earliest(request) == {"A": 20, "B": DAY + 20}
        assert spans(request) == [(-float("inf"), 60), (DAY - 10, DAY + 60)]


def test_only_the_new_rows_of_a_source_count_from_the_present(seen, operation, tmp_path):
    hours = {"from_min": "08:30", "until_min": "09:00"}
    path = save(operation.site, tmp_path / "zones.geojson", [(ZONE, hours)])
    operation.plan(NO_FLY=path)
    save(operation.site, tmp_path / "zones.geojson", [(OTHER_ZONE, hours), (ZONE, {**hours, "until_min": "09:30"})])
    operation.update(DAY)
    operation.update(2 * DAY)
    assert spans(seen[-1]) == spans(seen[-2]) == [(DAY + 30, DAY + 60), (30, 90)]
    assert "has changed" not in operation.text


def test_a_fleet_that_is_given_again_keeps_its_hours(seen, operation):
    day = {"name": "day", "kind": "uav", "from_min": "08:00", "until_min": "18:00"}
    operation.plan(FLEET=table(day))
    night = {**day, "name": "night", "from_min": "23:00", "until_min": "05:00"}
    operation.update(14 * 60, FLEET=table({**day, "count": 2}, night))
    operation.update(2 * DAY)
    hours = {one.type.name: (one.type.from_min, one.type.until_min) for one in seen[-1].vehicles}
    assert hours == {"day": (0, 600), "night": (900, 1260)}


def test_a_correction_changes_the_earliest_time_only_if_it_gives_one(seen, operation):
    operation.plan([((900, 0), {"id": "A", "earliest_min": 30}), ((0, 900), {"id": "B", "earliest_min": 30})])
    operation.update(0, NEW_INCIDENTS=[((900, 0), {"id": "A", "earliest_min": 45}), ((0, 900), {"id": "B"})])
    assert earliest(seen[-1]) == {"A": 45, "B": 30}


@pytest.mark.parametrize("standard", ["ed269", "ed318", "ed318 as a layer"])
def test_the_schedule_of_a_zone_file(seen, operation, tmp_path, standard):
    periods = [
        {
            "endDateTime": "2026-03-02T00:00:00Z",
            "schedule": [{"day": ["SUN"], "startTime": "09:00:00Z", "endTime": "11:00:00+01:00"}],
        }
    ]
    shape = mapping(operation.site.placed(ZONE))
    if standard == "ed269":
        zone = {"restriction": "PROHIBITED", "applicability": periods, "geometry": [{"horizontalProjection": shape}]}
        document = {"features": [zone]}
    else:
        zone = {"type": "Feature", "properties": {"limitedApplicability": periods}, "geometry": shape}
        document = {"type": "FeatureCollection", "features": [zone]}
    (path := tmp_path / "zones.json").write_text(json.dumps(document))
    operation.plan(NO_FLY=QgsVectorLayer(str(path)) if "layer" in standard else str(path), ZONE_TIMES=True)
    path.unlink()
    operation.update(1)
    assert spans(seen[0]) == spans(seen[-1]) == [(60, 120)]
