"""Reality differs from the plan: late vehicles, failed deliveries, assignments, and what the crews are told."""

import pytest
from kit import ONE_DRONE, random_scene, table
from promises import assert_promises
from pytest import approx
from qgis.core import QgsProcessingException

from rescue_planner.qgis_io.operation.summary import summary_of

EAST = [((3000, 0), {"id": "A", "priority": 1}), ((6000, 0), {"id": "B"})]
TWO_DRONES = {"UAV_COUNT": 2, "UGV_COUNT": 0}
OUTPUTS = dict.fromkeys(("ROUTES", "STOPS", "UNSERVED", "CHANGES"), "TEMPORARY_OUTPUT")


@pytest.fixture
def start(site, tmp_path):
    """Plans an operation, and returns the plan and what updates it."""
    path = str(tmp_path / "operation.gpkg")

    def update(now_min, **news):
        run = site.run("update", OPERATION=path, NOW_MIN=now_min, **news, **OUTPUTS)
        assert site.run("check", OPERATION=path)["VIOLATION_COUNT"] == 0
        run.calls = {call.vehicle: call.text for call in summary_of(path).calls}
        return run

    return lambda incidents=EAST, **given: (site.plan(incidents, OPERATION=path, **given), update)


def test_a_late_vehicle_is_where_the_plan_had_it_earlier(start):
    """A is served from minute 3 to 5, and B was to be reached at 8."""
    run = start(**ONE_DRONE)[1](10, DELAYS="UAV-1:4")
    assert [(stop["arrive_min"], stop["leave_min"]) for stop in run.stops] == [approx((3, 9)), approx((12, 14))]


def test_a_vehicle_that_is_late_at_its_base_stays_held(start):
    _, update = start(EAST[:1], **TWO_DRONES)
    run = update(2, DELAYS="uav-1:30")
    assert (run.stop("A")["vehicle"], run.stop("A")["arrive_min"]) == ("uav-2", approx(5))
    assert run.calls["uav-1"] == "Stay at the base. Do not go to A: another crew goes."
    assert run.calls["uav-2"] == "Trip 1: load 1 kg, leave at 08:02:00 for A. New for you: A."
    assert update(3, LOST="uav-2").stop("A")["arrive_min"] == approx(33)


def test_a_late_drone_with_a_battery_is_taken_to_have_left_late(start):
    first, update = start(EAST[:1], UAV_ENDURANCE=30, **ONE_DRONE)
    run = update(5, DELAYS="uav-1:3")
    assert run.stop("A")["arrive_min"] == approx(first.stop("A")["arrive_min"] + 3, abs=0.01)


@pytest.mark.parametrize("more", [{}, {"FLEET": [{"kind": "uav", "endurance_min": 40, "drop_m": 0}]}])
def test_a_failed_delivery_is_made_again_with_the_load_still_on_board(start, more):
    first, update = start(**ONE_DRONE, **{name: table(*rows) for name, rows in more.items()})
    now_min = first.stop("A")["leave_min"] + 0.5
    run = update(now_min, FAILED="A")
    assert sorted(stop["incident"] for stop in run.stops) == ["A", "B"] and run.stop("A")["arrive_min"] > now_min
    assert (run.stop("A")["trip"], run.stop("A")["changed"]) == (1, 1) and "New for you: A." in run.calls["uav-1"]
    assert update(now_min + 0.1).stop("A")["arrive_min"] == approx(run.stop("A")["arrive_min"], abs=0.05)


@pytest.mark.parametrize(("news", "named"), [({"FAILED": "Z9"}, "Z9"), ({"DELAYS": "uav-7:3"}, "uav-7")])
def test_news_of_something_unknown_is_refused_by_name(start, news, named):
    with pytest.raises(QgsProcessingException, match=named):
        start(**ONE_DRONE)[1](4, **news)


def test_needs_may_name_a_fleet_row_or_one_vehicle(site):
    fleet = table({"name": "truck", "kind": "ugv"}, {"name": "quad, fast", "kind": "ugv", "count": 3, "speed_kmh": 90})
    needs = ["Truck", "quad fast-3", "ground", "quad fast-9", "boat"]
    run = site.plan([((900, 90 * n), {"id": need, "needs": need}) for n, need in enumerate(needs)], FLEET=fleet)
    assert [run.stop(need)["vehicle"] for need in needs[:2]] == ["truck-1", "quad fast-3"]
    assert run.reasons == {"quad fast-9": "no_vehicle", "boat": "bad_input"}


def test_an_assignment_moves_an_incident_even_at_a_loss(start):
    first, update = start(**TWO_DRONES)
    other = first.stop("A")["vehicle"]
    assert first.stop("B")["vehicle"] != other
    run = update(0, ASSIGNED=f"A:{other}, B:{other}")
    assert {stop["vehicle"] for stop in run.stops} == {other}
    assert {trip["colour"] for trip in run.routes} == {t["colour"] for t in first.routes if t["vehicle"] == other}


def test_no_incident_moves_for_less_than_the_least_gain(site):
    scene = {**random_scene(12), "OBJECTIVE": 0, "MAX_TRIPS": 0}
    scene["INCIDENTS"] = [(xy, {**values, "deadline_min": None}) for xy, values in scene["INCIDENTS"]]
    rough = site.run("plan", **scene, ITERATIONS=0, TIME_LIMIT=0)
    eager, calm = (site.run("replan", **scene, **rough.as_inputs("PREVIOUS"), MIN_GAIN=pc) for pc in (0.1, 60))
    assert eager["MAKESPAN_MIN"] < 0.999 * rough["MAKESPAN_MIN"] and eager.rows("CHANGES")
    assert calm.rows("CHANGES") == [] and not any(stop["changed"] for stop in calm.stops)
    assert_promises(calm)
