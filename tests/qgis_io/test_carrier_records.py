"""Carriers and parts in the fleet table, in saved layers and in what a run says."""

from dataclasses import replace

import pytest
from drawn_plans import EAST, HOME, LOCAL, NORTH, SITE, Saved, carrier, flight, from_base, plan_of, trip
from kit import ONE_DRONE, table
from operations import Operation
from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsVectorLayer

from rescue_planner.core.intake.fleet import read_fleet
from rescue_planner.core.intake.options import complete
from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.model.plan import Reason, Status, Unserved
from rescue_planner.core.model.request import Base, Request
from rescue_planner.core.results import tables
from rescue_planner.core.results.summary import log_summary
from rescue_planner.core.support.progress import Progress

BASES = (Base("1", HOME), Base("2", (9000, 0)))
PARTS = [from_base("uav-3", "W", 10 * n, parts=2, number=n + 1) for n in range(2)]
PLAN = plan_of(carrier(), NORTH, EAST, *PARTS)
ADVICE = '"What would help most" (rescueplanner:advise)'


def seats(*rows, **options):
    source = Source("fleet", list(rows[0]), [Record(n, row, None) for n, row in enumerate(rows, 1)]) if rows else None
    progress = Progress()
    vehicles = read_fleet(source, BASES, complete(options), progress)
    return {vehicle.type.name: vehicle.type.carries for vehicle in vehicles}, "\n".join(progress.warnings)


def log_of(plan):
    lines, vehicles = [], read_fleet(None, BASES[:1], complete({"UAV_COUNT": 3, "UGV_COUNT": 1}), Progress())
    log_summary(plan, Request((), BASES[:1], tuple(vehicles)), LOCAL, Progress(lines.append, lines.append))
    return "\n".join(lines)


def test_the_column_comes_before_the_parameter_and_neither_applies_to_drones():
    assert seats(UGV_CARRIES=2) == ({"uav": 0, "ugv": 2}, "")
    rows = [("a", "ugv", "3"), ("b", "ugv", None), ("c", "ugv", 0), ("d", "uav", None), ("e", "uav", 0)]
    found = seats(*(dict(zip(("name", "kind", "Carries"), row)) for row in rows), UGV_CARRIES=2)
    assert found == ({"a": 3, "b": 2, "c": 0, "d": 0, "e": 0}, "")


@pytest.mark.parametrize("value", [2, "blood", -1])
def test_carries_on_a_drone_is_named_and_ignored(site, value):
    run = site.plan([(900, 0)], FLEET=table({"name": "quad", "kind": "uav", "carries": value}))
    assert run["SERVED_COUNT"] == 1 and run.routes[0]["carries"] == 0
    assert all(words in run.warnings for words in ('"fleet", feature 1', f'"{value}" in the field "carries"', "Empty"))


def test_half_a_seat_is_refused(site):
    with pytest.raises(QgsProcessingException, match=r"carries.*not a whole number"):
        site.plan([(900, 0)], FLEET=table({"kind": "ugv", "carries": 1.5}))


def test_a_carrier_without_drones_at_its_base_is_named():
    _, warnings = seats({"kind": "uav", "base": "1"}, {"kind": "ugv", "base": None}, UGV_CARRIES=1)
    assert "their base has none: ugv-2 (2)." in warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "fgb"])
def test_riders_and_parts_come_back(tmp_path, suffix):
    def facts(plan):
        return {(t.vehicle, t.number): (t.carrier, t.riders, t.carries, [s.parts for s in t.stops]) for t in plan.trips}

    plan = plan_of(carrier(), NORTH, *PARTS)  # no sortie tells of the second rider
    saved = Saved(plan, *(str(tmp_path / f"{name}.{suffix}") for name in ("routes", "stops")))
    assert facts(saved.read()) == facts(plan)


def test_an_incidents_own_parts_field_survives(site):
    (stop,) = site.plan([((900, 0), {"parts": "pump"})], **ONE_DRONE).stops
    assert (stop["parts"], stop["src_parts"]) == (1, "pump")


def test_in_an_older_plan_the_parts_field_is_the_incidents_own():
    saved = Saved(plan_of(PARTS[0]))
    routes = QgsProcessingUtils.mapLayerFromString(saved.layers["PLAN_ROUTES"], saved.context)
    routes.dataProvider().deleteAttributes([routes.fields().indexOf(name) for name in ("carrier", "riders", "carries")])
    routes.updateFields()
    (stop,) = saved.read().stops
    assert (stop.parts, stop.fields) == (1, {"src_parts": 2})


def test_an_operation_keeps_both_settings_and_an_update_sets_them(site, tmp_path):
    def settings():
        return [operation.summary.options[name] for name in ("UGV_CARRIES", "SPLIT_LOADS")]

    operation = Operation(site, tmp_path / "operation.gpkg")
    operation.plan()
    operation.update()
    assert settings() == [0, False]
    operation.update(UGV_CARRIES=2, SPLIT_LOADS=True)
    operation.update(SPLIT_LOADS=False)
    assert settings() == [2, True] and "stays on" in operation.text


def test_the_log_counts_a_split_incident_once_and_says_who_carries_whom():
    text = log_of(PLAN)
    assert tables.numbers(PLAN)["SERVED_COUNT"] == 3 and "Served 3 of 3" in text and "served 3 of 3" in text
    assert "the last at 11.0" in text and "number of parts: W (2)." in text
    assert "ugv-1 carries uav-1, uav-2. Launch sites: 1. Sorties: 2." in text and "idle" not in text


def test_an_incident_that_got_only_a_part_counts_as_unserved():
    plan = plan_of(PARTS[0], unserved=(Unserved("W", Reason.NO_ACCESS, "", priority=3),))
    text = log_of(plan)
    assert tables.numbers(plan)["SERVED_COUNT"] == 0 and "Served 0 of 1" in text and "served 0 of 1" in text
    assert "count as unserved: W (4 kg)." in text


def test_drones_on_board_are_named_with_their_lost_carrier():
    lost = trip("ugv-1", [(HOME, 0), (SITE, 2), (SITE, 4)], riders=("uav-1", "uav-2"), status=Status.LOST)
    text = log_of(plan_of(replace(lost, known_lost=("ugv-1", "uav-2")), flight("uav-1", "N", (0, 900), 2, end=HOME)))
    assert "out of service with it: uav-2." in text and "at its base" not in text


def test_a_drone_that_is_lost_on_its_carrier_is_not_said_to_be_at_its_base():
    text = log_of(plan_of(carrier(planned_min=1, known_lost=("uav-2", "uav-3")), NORTH))
    assert "uav-2 is lost. It was on board ugv-1." in text and "uav-3 is lost. It was at its base." in text


def test_a_split_plan_is_counted_once_everywhere_and_passes_the_check(site, tmp_path):
    operation, page = Operation(site, tmp_path / "operation.gpkg"), tmp_path / "briefing.html"
    run = operation.plan([((900, 0), {"id": "A", "demand_kg": 12})], SPLIT_LOADS=True, REPORT=str(page))
    assert [(row["parts"], row["demand_kg"]) for row in operation.rows("stops")] == [(3, 4)] * 3
    assert run["SERVED_COUNT"] == operation.summary.versions[-1].served == 1
    assert all(words in page.read_text(encoding="utf-8") for words in ("<b>1 / 1</b>", "number of parts: A (3)."))
    assert operation.run("check")["VIOLATION_COUNT"] == 0


def test_idle_vehicles_are_a_warning_when_others_are_stretched(site):
    bases = [((0, 0), {"name": "near"}), ((20_000, 0), {"name": "far"})]
    run = site.plan([(900, 0)], BASES=bases, **ONE_DRONE)
    assert f"idle: uav-2 at base far. Run {ADVICE}" in run.warnings
    reserve = site.plan([(900, 0)], UAV_COUNT=2, UGV_COUNT=0)
    assert "idle: uav-2 at base 1." in reserve.text and not reserve.warnings


def test_what_is_too_heavy_points_to_what_was_not_tried(site):
    run = site.plan([((900, 0), {"demand_kg": 9})], **ONE_DRONE)
    (pointer,) = [warning for warning in run.log.warnings if "does not use" in warning]
    assert "SPLIT_LOADS" in pointer and ADVICE in pointer
    assert "does not use" not in site.plan([(900, 0)], **ONE_DRONE).text


def test_an_incident_that_got_only_a_part_can_be_exported(site, tmp_path):
    saved = Saved(plan_of(PARTS[0]))
    left = site.layer([((-1000, 0), {"incident": "W", "reason": "no_access", "detail": "Cut off."})])
    site.run("export", context=saved.context, **saved.layers, PLAN_UNSERVED=left, FORMATS=[3], OUTPUT=str(tmp_path))
    (file,) = tmp_path.rglob("*.gpkg")
    stops, unserved = (site.rows(QgsVectorLayer(f"{file}|layername={name}")) for name in ("stops", "unserved"))
    assert [(row["incident"], row["parts"]) for row in stops] == [("W", 2)]
    assert [row["incident"] for row in unserved] == ["W"]


def test_a_carried_plan_is_told_saved_and_passes_the_check_alone(site, tmp_path):
    operation, page = Operation(site, tmp_path / "operation.gpkg"), tmp_path / "briefing.html"
    fleet = {"UAV_COUNT": 1, "UGV_COUNT": 1, "UAV_RANGE": 4}
    incidents = [((6000, 0), {"id": "A", "needs": "uav"})]
    run = operation.plan(incidents, UGV_CARRIES=1, REPORT=str(page), **fleet)
    rows = {row["vehicle"]: (row["carrier"], row["riders"], row["carries"]) for row in operation.rows("routes")}
    assert rows == {"uav-1": ("ugv-1", None, 0), "ugv-1": (None, "uav-1", 1)}
    sentence = "ugv-1 carries uav-1. Launch sites: 1. Sorties: 1."
    assert sentence in run.text and sentence in page.read_text(encoding="utf-8")
    layers = {f"PLAN_{name.upper()}": f"{operation.path}|layername={name}" for name in ("routes", "stops")}
    assert operation.run("check")["VIOLATION_COUNT"] == site.run("check", **layers, **fleet)["VIOLATION_COUNT"] == 0
    operation.update(1, LOST="ugv-1")
    assert "out of service with it: uav-1." in operation.text
    assert {vehicle.status for vehicle in operation.summary.vehicles} == {"lost"}
