"""Applying advice gives what it promised, and a forward base stands on land."""

import shutil

import numpy as np
import pytest
from kit import random_incidents, table
from operations import Alerts, Operation
from qgis.core import QgsProcessingException
from shapely.geometry import LineString, Point
from timed_promises import write_dem

OUTPUTS = dict.fromkeys(("ADVICE", "BEST_FLEET", "BEST_BASES"), "TEMPORARY_OUTPUT")
BASES = [((0, 0), {"name": "West"}), ((9000, 0), {"name": "East"})]
DRONES = {"BASES": BASES, "UAV_COUNT": 2, "UGV_COUNT": 0, "AIR_SEPARATION": 0, "ITERATIONS": 20}
# Full loads, each in range of one base only. uav-1 and uav-2 are at West, uav-3 and uav-4 at East.
AT_WEST = [((-3000, 300 * n), {"id": f"W{n}", "demand_kg": 5.0}) for n in range(6)]


def at_east(needs):
    return ((12000, 0), {"id": "E", "needs": needs})


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def advised_and_planned(site, **given):
    made = site.run("advise", log=Alerts(), **OUTPUTS, **given)
    given.pop("NEW_BASES", None)
    plan = site.run("plan", **{**given, "FLEET": made.layer("BEST_FLEET"), "BASES": made.layer("BEST_BASES")})
    assert plan["SERVED_COUNT"] == made["SERVED_COUNT"] and "not used" not in plan.warnings
    return made, plan


@pytest.mark.parametrize(("needed", "moved"), [("uav-3", "uav-4"), ("UAV-4", "uav-3")])
def test_the_vehicle_that_an_incident_needs_stays_and_keeps_its_name(site, needed, moved):
    made, plan = advised_and_planned(site, INCIDENTS=[*AT_WEST, at_east(needed)], **DRONES, NEW_BASES=0)
    assert {row["vehicle"] for row in plan.routes if row["base"] == "West"} == {"uav-1", "uav-2", moved}
    assert plan.stop("E")["vehicle"] == needed.lower() and plan["SERVED_COUNT"] == 7
    assert f"The vehicles to move: {moved}." in made.rows("ADVICE")[0]["advice"]


def test_a_vehicle_is_moved_to_the_incident_that_needs_it(site):
    _, plan = advised_and_planned(site, INCIDENTS=[at_east("uav-1")], **DRONES, NEW_BASES=0)
    assert [(row["vehicle"], row["base"]) for row in plan.routes] == [("uav-1", "East")]


def test_a_fleet_whose_rows_repeat_keeps_its_names_when_nothing_moves(site):
    fleet = table(*({"kind": "uav", "base": base} for base in ("West", "East", "West")))
    _, plan = advised_and_planned(site, INCIDENTS=[at_east("uav-2")], **DRONES, FLEET=fleet, NEW_BASES=0)
    assert plan.stop("E")["vehicle"] == "uav-2"


def test_the_numbers_of_a_fleet_table_are_kept_from_its_other_vehicles(site, operation):
    rows = {"kind": "uav", "count": 2, "numbered": None}, {"kind": "uav", "count": 3, "numbered": "7, 2"}
    operation.plan(FLEET=table(*rows))
    assert [one.name for one in operation.summary.vehicles] == ["uav-1", "uav-3", "uav-7", "uav-2", "uav-4"]


@pytest.mark.parametrize(("cell", "said"), [("1", "number 1 a second time"), ("2 2", "number 2"), ("a", "whole")])
def test_bad_numbers_in_a_fleet_table_are_named(site, cell, said):
    with pytest.raises(QgsProcessingException, match=f'feature 2, field "numbered".*{said}'):
        site.plan([(900, 0)], FLEET=table(*({"kind": "uav", "count": 2, "numbered": own} for own in ("1", cell))))


def applied(operation, now_min, **given):
    """Each offered row is applied to a copy of the operation, and must serve what it says."""
    made, copies = operation.run("advise", NOW_MIN=now_min, **OUTPUTS, **given), {}
    for row in (row for row in made.rows("ADVICE") if row["helps"]):
        copy = Operation(operation.site, shutil.copy(operation.path, operation.path.with_name(f"{row['rank']}.gpkg")))
        result = copy.run("apply", RECIPE=row["recipe"], NOW_MIN=now_min)
        assert (result["SERVED_COUNT"], result["UNSERVED_COUNT"]) == (row["served"], row["unserved"])
        assert result["MAKESPAN_MIN"] == pytest.approx(row["makespan"], abs=0.01)
        copies[row["change"]] = copy
    return made, copies


def test_an_assigned_vehicle_keeps_its_name_and_base_through_later_updates(operation):
    operation.plan([*AT_WEST, at_east(None)], **DRONES)
    operation.update(0, ASSIGNED="E:uav-3")
    moved = applied(operation, 0, NEW_BASES=0)[1]["move"]
    for _ in range(2):
        bases = {one.name: one.base for one in moved.summary.vehicles}
        assert bases == {"uav-1": "West", "uav-2": "West", "uav-3": "East", "uav-4": "West"}
        assert moved.stops["E"]["vehicle"] == "uav-3"
        moved.update(0)


def test_only_vehicles_that_have_not_been_out_are_offered_for_a_move(operation):
    operation.plan([*AT_WEST, at_east("uav-4")], **{**DRONES, "ITERATIONS": 200})
    made, copies = applied(operation, 1, NEW_BASES=0)
    assert "keep their base: uav-1, uav-2, uav-4." in made["NOTES"]
    assert "Move 1 × uav from East to West." in " ".join(row["advice"] for row in made.rows("ADVICE"))
    assert {one.name: one.base for one in copies["move"].summary.vehicles}["uav-3"] == "West"


def test_trips_that_are_used_up_are_not_promised_again(operation):
    operation.plan(AT_WEST, **{**DRONES, "BASES": BASES[:1]}, MAX_TRIPS=1)
    made, _ = applied(operation, 20)
    served = {row["change"]: row["served"] for row in made.rows("ADVICE")}
    assert (served["as_it_is"], served["add_vehicle"]) == (2, 3)


def test_every_offered_row_can_be_applied_in_the_middle_of_an_operation(operation):
    rng = np.random.default_rng(1)
    incidents = random_incidents(rng, 9, 5000.0)
    incidents[0][1]["needs"] = "uav-2"
    operation.plan(incidents, **{**DRONES, "UGV_COUNT": 1, "UAV_RANGE": 9, "UGV_RANGE": 14}, MAX_TRIPS=2)
    operation.update(1, LOST="uav-1")
    assert applied(operation, float(rng.uniform(1, 12)))[1]


def test_advice_says_when_apply_would_not_know_what_it_was_given(operation):
    operation.plan()
    operation.run("advise", NEW_BASES=0, ITERATIONS=5, **OUTPUTS)
    assert "Applying it" not in operation.alerts
    operation.run("advise", NEW_BASES=0, UAV_RANGE=30, NO_FLY=[(2000, 2000)], **OUTPUTS)
    assert "Applying it" in operation.alerts and "NO_FLY" in operation.alerts and "UAV_RANGE" in operation.alerts


def new_bases(made):
    return [row["shape"] for row in made.rows("BEST_BASES") if row["is_new"]]


def test_a_forward_base_is_not_put_in_the_bay_between_two_capes(site):
    capes = [(16000, 5000), (16000, -5000)]
    made, _ = advised_and_planned(site, INCIDENTS=capes, **{**DRONES, "BASES": BASES[:1]})
    (base,) = new_bases(made)
    assert min(base.distance(Point(cape)) for cape in capes) < 1


def test_no_base_is_put_where_nothing_shows_land_and_the_advice_says_so(site):
    made, _ = advised_and_planned(site, INCIDENTS=[(28000, 0)], **{**DRONES, "BASES": BASES[:1]})
    assert not new_bases(made) and "could not tell whether there is land" in made["NOTES"]


@pytest.mark.parametrize("bridge", ["no", "yes"])
def test_a_road_shows_land_unless_it_is_a_bridge(site, bridge):
    roads = [
        (LineString([(0, 0), (3000, 0)]), {"bridge": "no"}),
        (LineString([(3000, 0), (15000, 0)]), {"bridge": bridge}),
    ]
    made, _ = advised_and_planned(site, INCIDENTS=[(16000, 1000)], **{**DRONES, "BASES": BASES[:1]}, ROADS=roads)
    assert len(new_bases(made)) == made["SERVED_COUNT"] == (bridge == "no")


@pytest.mark.parametrize(("coast_m", "served"), [(3000, 0), (9000, 1)])
def test_a_dem_tells_land_from_sea_also_under_an_incident(site, tmp_path, coast_m, served):
    dem = write_dem(site, tmp_path / "coast.tif", lambda x, y: np.maximum(coast_m - x, 0) / 200, 12000, 100)
    given = {**DRONES, "BASES": BASES[:1], "UAV_RANGE": 8, "UAV_ENDURANCE": 40, "DEM": dem}
    made, _ = advised_and_planned(site, INCIDENTS=[(10000, 0)], **given)
    assert [base.x < coast_m for base in new_bases(made)] == [True] * served and made["SERVED_COUNT"] == served
