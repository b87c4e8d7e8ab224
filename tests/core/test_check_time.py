"""The check of the time rules, on plans that are drawn by hand and saved as layers."""

import math
from dataclasses import replace
from datetime import datetime, timezone

import pytest
from drawn_plans import FLEET, HOME, LOCAL, NORTH, Saved, carrier, from_base, plan_of, trip
from kit import ONE_DRONE, ONE_ROVER, table
from pytest import approx
from shapely.geometry import LineString, box

from rescue_planner.core.checking.check import beyond_help, violations
from rescue_planner.core.checking.omissions import omissions, provenance_of
from rescue_planner.core.model.plan import Status, Stop
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Kind, Settings
from rescue_planner.core.results.summary import log_summary
from rescue_planner.core.support.progress import Progress

# Minute 0 is midnight UTC on 1 March at 13.3 E, 42.6 N. The sun rises at 05:42 and sets at 16:57.
SUNRISE_MIN, SUNSET_MIN = 342, 1017
START = plan_of().start_time
ROAD = {"ROADS": [(LineString([(0, 0), (2000, 0)]), {"highway": "residential"})], **ONE_ROVER}


def request_of(pilots=None, hours=(0, math.inf), zones=(), incidents=(), **settings):
    base = Base("1", HOME, pilots)
    drone = VehicleType("uav", Kind.UAV, 60, 15, 5, from_min=hours[0], until_min=hours[1])
    rover = VehicleType("ugv", Kind.UGV, 30, 25, 50, carries=2)
    fleet = (*(Vehicle(f"uav-{number}", drone, base) for number in (1, 2, 3)), Vehicle("ugv-1", rover, base))
    around, rules = Surroundings(timed_zones=tuple(zones)), Settings(air_separation_m=0, **settings)
    return Request(tuple(incidents), (base,), fleet, around, rules, (), START, {}, LOCAL.centre)


def broken(request, *trips, now_min=0):
    return [(one.rule, one.vehicle) for one in violations(plan_of(*trips), request, Progress(), now_min)]


def west(minute, vehicle="uav-1", **fields):
    """Out for one minute to x = -1000, two minutes there, and home in one."""
    return from_base(vehicle, vehicle, minute, **fields)


def zone(shape, *in_force):
    return Feature(shape, "zones", "1", name="Helicopter", in_force=in_force)


def log_of(plan, request):
    lines, alerts = [], []
    progress = Progress(lines.append, on_alert=alerts.append)
    log_summary(plan, request, LOCAL, progress)
    return "\n".join(lines), "\n".join(progress.warnings), alerts


@pytest.mark.parametrize(("hours", "count"), [((10, 14), 0), ((10.02, 14), 1), ((10, 13.98), 1), ((11, 13), 2)])
def test_a_trip_lies_within_the_hours(hours, count):
    assert broken(request_of(hours=hours), west(10)) == [("hours", "uav-1")] * count
    assert broken(request_of(hours=hours), west(10), now_min=14) == []


@pytest.mark.parametrize(("hours", "count"), [((0, 12), 0), ((1, 12), 2), ((0, 11), 2)])
def test_a_drone_is_away_all_the_time_that_it_rides_even_if_it_never_flies(hours, count):
    assert broken(request_of(hours=hours), carrier(), NORTH) == [("hours", "ugv-1")] * count


@pytest.mark.parametrize(
    ("minute", "is_dark"),
    [(SUNRISE_MIN - 2, True), (SUNRISE_MIN + 2, False), (SUNSET_MIN - 6, False), (SUNSET_MIN - 2, True), (2160, False)],
)
def test_drones_fly_in_the_light_of_any_day(minute, is_dark):
    assert broken(request_of(daylight_only=True), west(minute)) == [("daylight", "uav-1")] * is_dark
    assert broken(request_of(), west(minute)) == []


def test_a_night_between_take_off_and_landing_is_found_and_ground_vehicles_may_drive_in_it():
    overnight = trip("uav-1", [(HOME, 720), ((0, 500), 721), ((0, 500), 2160), (HOME, 2161)])
    assert broken(request_of(daylight_only=True), overnight, carrier(riders=())) == [("daylight", "uav-1")]


def test_pilots_count_sorties_and_are_free_on_landing():
    assert broken(request_of(pilots=1), west(0), west(4, "uav-2")) == []
    assert broken(request_of(pilots=1), west(0), west(3.98, "uav-2")) == [("pilots", "uav-2")]
    assert broken(request_of(pilots=1), carrier(), NORTH, west(3, "uav-3")) == [("pilots", "uav-3")]
    one_pilot = replace(request_of(), settings=Settings(air_separation_m=0, pilots=1))
    assert broken(one_pilot, west(0), west(1, "uav-2")) == [("pilots", "uav-2")]
    assert broken(replace(one_pilot, bases=(Base("1", HOME, 2),)), west(0), west(1, "uav-2")) == []


@pytest.mark.parametrize(
    ("shape", "in_force", "minute"),
    [
        (box(-500.1, -9, -500, 9), (0, 5.4), None),  # closed until 10.4, and its clearance is reached at 10.47
        (box(-500.1, -9, -500, 9), (0, 5.5), 10.47),
        (box(-500.1, -9, -500, 9), (18.6, math.inf), None),
        (box(-500.1, -9, -500, 9), (18.4, math.inf), 13.47),
        (box(-1100, 29, -900, 99), (17, 30), 12),  # it closes round a drone at its stop
        (box(-1100, 31, -900, 99), (-math.inf, 30), None),
    ],
)
def test_a_timed_zone_is_judged_in_continuous_time(shape, in_force, minute):
    found = violations(plan_of(west(10)), request_of(zones=[zone(shape, in_force)]), Progress())
    expected = [] if minute is None else [("timed_zone", "Helicopter", approx(minute, abs=0.02))]
    assert [(one.rule, one.hazard, one.minute) for one in found] == expected


def test_a_timed_zone_is_nothing_to_ground_vehicles_or_to_the_past():
    request = request_of(zones=[zone(box(-600, -9, -500, 9), (0, 99)), zone(box(400, -9, 500, 9), (0, 99))])
    assert broken(request, carrier(riders=()), west(0), now_min=3.6) == []


def test_a_drone_that_a_zone_has_caught_may_take_the_shortest_way_out_and_no_other():
    request = request_of(zones=[zone(box(-2000, -500, -900, 500), (3, 99))])
    there = [(HOME, 0), ((-1000, 0), 1)]
    out = trip("uav-1", [*there, (HOME, 2)], planned_min=1)
    deeper = trip("uav-1", [*there, ((-1500, 0), 1.5), (HOME, 3)], planned_min=1)
    waiting = trip("uav-1", [*there, ((-1000, 0), 2), (HOME, 3)], planned_min=1)
    assert broken(request, out, now_min=1) == []
    for flight in (deeper, waiting, replace(out, planned_min=0)):
        assert broken(request, flight, now_min=1) == [("timed_zone", "uav-1")]


@pytest.mark.parametrize(
    ("rules", "rule", "minute"),
    [({"hours": (0, 12)}, "hours", 10), ({"daylight_only": True}, "daylight", SUNSET_MIN - 1)],
)
def test_a_drone_that_can_only_come_home_late_is_an_alert_and_one_with_work_to_do_a_violation(rules, rule, minute):
    request = request_of(**rules)
    homing, working = (west(minute, planned_min=minute + after) for after in (1.5, 0.5))
    assert broken(request, homing, now_min=homing.planned_min) == []
    (alert,) = log_of(plan_of(homing), request)[2]
    assert alert.startswith("uav-1, trip 1") and "already under way" in alert
    assert broken(request, working, now_min=working.planned_min) == [(rule, "uav-1")]
    assert broken(request, west(minute), now_min=minute + 1.5) == [(rule, "uav-1")]  # no re-plan has tried yet
    assert broken(request, replace(working, status=Status.LOST)) == []


def test_drones_that_are_out_beyond_the_pilots_are_an_alert_but_no_other_joins_them():
    request, out = request_of(pilots=1), [west(0, planned_min=2), west(1, "uav-2", planned_min=2)]
    assert broken(request, *out, west(5, "uav-3", planned_min=2), now_min=2) == []
    assert [alert[:5] for alert in beyond_help(plan_of(*out), request, 2)] == ["uav-2"]
    assert broken(request, *out, west(4.5, "uav-3", planned_min=2), now_min=2) == [("pilots", "uav-3")]


def test_the_earliest_time_of_the_incident_counts_before_that_of_the_stop():
    flight = west(10)
    flight = replace(flight, stops=(replace(flight.stops[0], earliest_min=11.5),))
    assert broken(request_of(), flight) == [("earliest", "uav-1")]
    for earliest_min, count in ((11, 0), (11.03, 1)):
        request = request_of(incidents=[Incident("uav-1", (-1000, 0), 4, earliest_min=earliest_min)])
        assert broken(request, flight) == [("earliest", "uav-1")] * count


@pytest.mark.parametrize(("stay_min", "count"), [(6, 0), (5.95, 1)])
def test_a_ground_stop_lasts_for_the_service_and_the_walk(stay_min, count):
    stop = Stop("A", (1000, 0), 1000, 2, 2 + stay_min, 1, 3, 100, walk_deg=0)
    drive = trip("ugv-1", [(HOME, 0), ((1000, 0), 2), ((1000, 0), stop.leave_min), (HOME, stop.leave_min + 2)], (stop,))
    request = request_of(incidents=[Incident("A", (1000, 100))], walk_speed_kmh=3)
    assert broken(request, drive) == [("walk", "ugv-1")] * count


@pytest.mark.parametrize("suffix", ["shp", "geojson"])
def test_saved_layers_keep_the_time_rules_and_a_check_without_them_says_so(site, tmp_path, suffix):
    first = west(700)
    first = replace(first, stops=(replace(first.stops[0], earliest_min=702, fields={"earliest_min": "noon"}),))
    request = request_of(pilots=1, hours=(600, 800), daylight_only=True, walk_speed_kmh=3)
    plan = replace(plan_of(first, west(701, "uav-2", place=(0, 1000))), record=provenance_of(request, 0))
    routes = tmp_path / f"routes.{'shp' if suffix == 'shp' else 'gpkg'}"
    saved = Saved(plan, str(routes), str(tmp_path / f"stops.{suffix}"))
    read = saved.read()
    assert read.stops[0].earliest_min == 702 and list(read.stops[0].fields.values()) == ["noon"]
    assert omissions(read, request) == []

    def checked(**rules):
        run = site.run("check", context=saved.context, **saved.layers, **{**FLEET, "UGV_COUNT": 1, **rules})
        return sorted(row["rule"] for row in run.rows("VIOLATIONS")), run.warnings

    rules, warnings = checked()
    assert rules == ["earliest", "pilots"]
    assert all(words in warnings for words in ("(DAYLIGHT_ONLY) was 1", "(WALK_SPEED) was 3", "hours of uav-1, uav-2"))
    rules, warnings = checked(BASES=[(HOME, {"pilots": 2})])
    assert rules == ["earliest"] and "pilots at base 1 was 1 in the plan and is 2" in warnings
    fleet = table({"kind": "uav", "count": 2, "from_min": 600, "until_min": 704})
    rules, warnings = checked(FLEET=fleet, NO_FLY=[(box(-9, 400, 9, 500), {"from_min": 706.2, "until_min": 770})])
    assert rules == ["earliest", "hours", "pilots", "timed_zone"] and "The hours of" not in warnings


def test_shifts_of_one_name_are_told_apart_by_their_hours():
    early, late = (request_of(hours=hours).vehicles[0] for hours in ((0, 20), (20, 40)))
    planned = replace(request_of(), vehicles=(early, replace(late, name="uav-2")))
    renamed = replace(planned, vehicles=(late, replace(early, name="uav-2")))
    plan = replace(plan_of(west(0), west(30, "uav-2")), record=provenance_of(planned, 0))
    assert violations(plan, renamed, Progress()) == []


def test_each_time_rule_that_a_replan_lacks_is_named():
    incident = Incident("uav-1", (-1000, 0), 4, earliest_min=11)
    zones = [zone(box(0, 900, 9, 909), (0, 9))]
    strict = replace(request_of(zones=zones, incidents=[incident]), layer_names={"NO_FLY": ("zones",)})
    strict = replace(strict, settings=Settings(air_separation_m=0, pilots=2, walk_speed_kmh=3))
    flight = west(10)
    plan = plan_of(replace(flight, stops=(replace(flight.stops[0], earliest_min=11),)))
    plan = replace(plan, record=provenance_of(strict, 0))
    assert omissions(plan, replace(strict, settings=Settings(pilots=1, walk_speed_kmh=2, daylight_only=True))) == []
    said = omissions(plan, request_of(incidents=[replace(incident, earliest_min=None)], walk_speed_kmh=5))
    expected = ["(NO_FLY) is missing", "(WALK_SPEED) was 3", "was 2 in the plan and is unset", "had an earliest time"]
    assert len(said) == len(expected) and all(words in sentence for words, sentence in zip(expected, said))


def test_the_incidents_give_a_check_the_service_times_and_new_earliest_times(site):
    plan = site.plan([((1000, 30), {"id": "A"})], **ROAD)

    def checked(**rules):
        run = site.run("check", **plan.as_inputs("PLAN"), **ROAD, WALK_SPEED=3, **rules)
        return sorted(row["rule"] for row in run.rows("VIOLATIONS")), "for the walk alone" in run.text

    assert checked() == ([], True)
    assert checked(INCIDENTS=[((1000, 30), {"id": "A", "earliest_min": 30})]) == (["earliest", "walk"], False)


def test_an_older_plan_keeps_an_own_field_that_has_the_name_of_the_new_one(site):
    plan = site.plan([((1000, 0), {"id": "A", "open_min": "all day"})], **ONE_DRONE)
    routes, stops = plan.layer("ROUTES"), plan.layer("STOPS")
    for layer, name in ((routes, "time_rules"), (stops, "open_min")):
        assert layer.dataProvider().deleteAttributes([layer.fields().indexOf(name)])
        layer.updateFields()
    assert stops.dataProvider().renameAttributes({stops.fields().indexOf("src_open_min"): "open_min"})
    stops.updateFields()
    run = site.run("replan", **plan.as_inputs("PREVIOUS"), **ONE_DRONE, INCIDENTS=[], BASES=[HOME], NOW_MIN=99)
    assert (run.stops[0]["open_min"], run.stops[0]["src_open_min"]) == (None, "all day")


@pytest.mark.parametrize(("walk_m", "speed_kmh", "count"), [(64, 0, 1), (62, 0, 0), (64, 3, 0)])
def test_walks_of_over_five_minutes_a_trip_that_are_not_counted_are_one_warning(walk_m, speed_kmh, count):
    stops = tuple(Stop(name, (1000, 0), 1000, 2, 4, 1, 3, walk_m) for name in "AB")
    plan = plan_of(carrier(riders=(), stops=stops), carrier("ugv-2", riders=(), stops=stops))
    warnings = log_of(plan, request_of(walk_speed_kmh=speed_kmh))[1]
    assert warnings.count("5.1 min to a trip (ugv-1, trip 1)") == warnings.count("(WALK_SPEED)") == count


@pytest.mark.parametrize(
    ("lonlat", "start", "words", "is_warning"),
    [
        (LOCAL.centre, (3, 1, 12), "from 12:00:00 until sunset at 16:5", False),
        (LOCAL.centre, (3, 1, 20), "wait for sunrise at 05:4", True),
        ((15.6, 78.2), (12, 21, 12), "polar night", True),
        ((15.6, 78.2), (6, 21, 12), "does not set", False),
    ],
)
def test_the_log_gives_the_daylight(lonlat, start, words, is_warning):
    start_time = datetime(2026, *start, tzinfo=timezone.utc)
    request = replace(request_of(daylight_only=True), start_time=start_time, origin_lonlat=lonlat)
    lines, warnings, _ = log_of(replace(plan_of(), start_time=start_time), request)
    assert (words in warnings, words in lines) == (is_warning, not is_warning)


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ({"hours": (60, 90)}, "outside their hours all through the plan: uav-2, uav-3 at"),
        ({"daylight_only": True}, "the time of the plan: uav-2, uav-3 at"),
        ({"pilots": 1}, "all the pilots of their base: uav-2, uav-3 at"),
        ({"pilots": 2}, "stay idle: uav-2, uav-3, ugv-1 at"),
    ],
)
def test_a_vehicle_that_a_time_rule_keeps_idle_is_named_with_it(rules, words):
    assert words in log_of(plan_of(west(0)), request_of(**rules))[0]


def test_a_replan_that_cuts_the_hours_of_a_drone_in_the_air_sends_it_home_with_an_alert(site):
    incidents = [((3000, 0), {"id": "A", "earliest_min": 10})]
    plan = site.plan(incidents, **ONE_DRONE, PILOTS=1, DAYLIGHT_ONLY=True)
    assert plan.stop("A")["open_min"] == 10
    rules = {"FLEET": table({"kind": "uav", "until_min": 10}), "PILOTS": 1, "DAYLIGHT_ONLY": True}
    assert [row["rule"] for row in site.run("check", **plan.as_inputs("PLAN"), **rules).rows("VIOLATIONS")] == ["hours"]
    run = site.run("replan", **plan.as_inputs("PREVIOUS"), **rules, INCIDENTS=incidents, BASES=[HOME], NOW_MIN=9)
    check = site.run("check", **run.as_inputs("PLAN"), **rules)
    assert run.reasons == {"A": "out_of_time"} and check["VIOLATION_COUNT"] == 0
    assert all("uav-1, trip 1: is back at minute 11.00" in one.warnings for one in (run, check))
