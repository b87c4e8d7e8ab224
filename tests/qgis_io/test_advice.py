"""What would help most, from layers and from an operation."""

import pytest
from kit import Log, table
from operations import Alerts, Operation
from qgis.core import QgsProcessingException
from shapely.geometry import Point, box

OUTPUTS = dict.fromkeys(("ADVICE", "BEST_FLEET", "BEST_BASES"), "TEMPORARY_OUTPUT")
BASES = [((0, 0), {"name": "West"}), ((9000, 0), {"name": "East"})]
# Each is a full load 3 km from West, and out of range from East: 8 min a trip, and 5 min between two.
AT_WEST = [
    (xy, {"id": f"W{n}", "demand_kg": 5.0}) for n, xy in enumerate([(-3000, 0), (0, 3000), (0, -3000), (-1800, 2400)])
]
DRONES = {"INCIDENTS": AT_WEST, "BASES": BASES, "UAV_COUNT": 2, "UGV_COUNT": 0, "AIR_SEPARATION": 0}
VILLAGES = [((1000, 0), {"id": "near"}), ((16000, 0), {"id": "far", "demand_kg": 12.0}), ((16000, 900), {"id": "N"})]
FAR = {"INCIDENTS": VILLAGES, "BASES": BASES[:1], "UAV_COUNT": 1, "UGV_COUNT": 1}
ROVERS = {**FAR, "UAV_COUNT": 0, "UGV_COUNT": 2}


def advise(site, **given):
    return site.run("advise", **{"ITERATIONS": 20, "log": Alerts(), **OUTPUTS, **given})


def rows_by_change(made):
    return {row["change"]: row for row in reversed(made.rows("ADVICE"))}


def deployment(made):
    return {(row["name"], row["base"]): row["count"] for row in made.rows("BEST_FLEET")}


def confirmed(site, made, given):
    plan = site.run("plan", **{**given, "FLEET": made.layer("BEST_FLEET"), "BASES": made.layer("BEST_BASES")})
    assert plan["SERVED_COUNT"] == made["SERVED_COUNT"] and "not used" not in plan.warnings
    assert plan["MAKESPAN_MIN"] == pytest.approx(made["MAKESPAN_MIN"], rel=0.01)
    return plan


def test_idle_drones_are_moved_and_a_plan_confirms_it(site):
    made = advise(site, **DRONES, NEW_BASES=0)
    rows = rows_by_change(made)
    assert (rows["move"]["rank"], rows["move"]["makespan"], rows["as_it_is"]["makespan"]) == (1, 8, 21)
    assert rows["move"]["advice"].startswith("Move 2 × uav from East to West. The last vehicle is back after 8 min")
    assert "not counted: about 9 min for 9.0 km" in rows["move"]["advice"]
    assert (rows["add_vehicle"]["helps"], rows["add_vehicle"]["advice"]) == (0, "This gains nothing.")
    assert deployment(made) == {("uav", "West"): 4} and "new_base" not in rows
    confirmed(site, made, DRONES)


def test_a_forward_base_reaches_far_villages(site):
    made = advise(site, **FAR)
    rows = rows_by_change(made)
    assert [rows[change]["served"] for change in ("as_it_is", "new_base", "carry")] == [1, 3, 2]
    assert rows["new_base"]["rank"] == 1 and sum(deployment(made).values()) == 2
    assert [(row["name"], row["is_new"]) for row in made.rows("BEST_BASES")] == [("West", 0), ("Forward 1", 1)]
    confirmed(site, made, FAR)


def test_two_forward_bases_serve_two_valleys_and_seeded_runs_repeat(site):
    given = {**FAR, "INCIDENTS": [(1000, 0), (16000, 0), (-16000, 0)], "UAV_COUNT": 3, "UGV_COUNT": 0}
    made = advise(site, **given, NEW_BASES=2)
    assert [row["served"] for row in made.rows("ADVICE") if row["change"] == "new_base"] == [3, 2]
    assert advise(site, **given, NEW_BASES=2).rows("ADVICE") == made.rows("ADVICE")
    confirmed(site, made, given)


def test_sites_that_nothing_reaches_are_named_and_the_rest_is_used(site, tmp_path):
    sites = [
        ((15000, 0), {"name": "<b>school"}),
        ((8000, 5000), {"name": "island"}),
        ((90000, 0), {"name": "distant"}),
        (None, {"name": "nowhere"}),
    ]
    lake, page = [Point(8000, 5000).buffer(900)], tmp_path / "advice.html"
    made = advise(site, **ROVERS, SITES=sites, DAMAGE=lake, DAMAGE_BLOCKS_AIR=True, REPORT=str(page))
    said = "\n".join(made.log.alerts)
    assert "island, distant" in said and '"nowhere" is left out' in said and "school" not in said
    assert made["SERVED_COUNT"] == 3 and made.rows("BEST_BASES")[1]["name"] == "<b>school"
    assert "&lt;b&gt;school" in page.read_text() and "<b>school" not in page.read_text()


def test_no_ground_vehicle_is_moved_across_a_flood(site):
    given = {**DRONES, "UAV_COUNT": 0, "UGV_COUNT": 1, "UGV_PAYLOAD": 5, "NEW_BASES": 0}
    assert deployment(advise(site, **given)) == {("ugv", "West"): 2}
    moat = [box(8000, -1000, 10000, 1000).difference(box(8500, -500, 9500, 500))]
    assert deployment(advise(site, **given, DAMAGE=moat)) == {("ugv", "West"): 1, ("ugv", "East"): 1}


def test_the_best_fleet_keeps_every_figure(site):
    quad = {"name": "quad", "kind": "uav", "count": 2, "endurance_min": 25.0, "loaded_min": 19.0, "drop_m": 0.0}
    truck = {"name": "truck", "kind": "ugv", "base": "East", "payload_kg": 2.0, "max_trips": 1, "reload_min": 7.5}
    given = {**DRONES, "FLEET": table(quad, truck)}
    made = advise(site, **given, NEW_BASES=0, RESERVE=30)
    rows = {row["name"]: row for row in made.rows("BEST_FLEET")}
    assert rows["truck"].items() >= {**truck, "count": 1}.items()
    assert rows["quad"].items() >= {**quad, "count": 4, "base": "West", "range_km": None, "reserve_pc": 30}.items()
    confirmed(site, made, given)


def test_splitting_is_advised_for_a_heavy_load(site):
    rows = rows_by_change(advise(site, **{**DRONES, "INCIDENTS": [((900, 0), {"demand_kg": 9.0})]}, NEW_BASES=0))
    assert (rows["split"]["rank"], rows["split"]["served"], rows["as_it_is"]["served"]) == (1, 1, 0)


class Impatient(Alerts):
    def is_hurried(self):
        return any(line.startswith("Looking for a place") for line in self.lines)


class Cancelling(Log):
    def pushInfo(self, text):
        if text.startswith("Trying"):
            self.cancel()


def test_stopping_keeps_what_was_found_and_claims_nothing_of_the_rest(site):
    made = advise(site, **DRONES, log=Impatient())
    rows = rows_by_change(made)
    assert rows["move"]["helps"] and "ended before every change was tried" in made.log.alerts[0]
    assert all(rows[change]["advice"].startswith("Not tried") for change in ("new_base", "add_vehicle", "objective"))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        advise(site, **DRONES, log=Cancelling())


@pytest.mark.parametrize(("given", "said"), [({}, "nothing to advise on"), ({**DRONES, "NEW_BASES": 6}, "0 to 5")])
def test_bad_input_is_named(site, given, said):
    with pytest.raises(QgsProcessingException, match=said):
        advise(site, **given)


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def advice_on(operation, **given):
    return operation.run("advise", **{"NEW_BASES": 0, **OUTPUTS, **given})


def test_an_operation_is_advised_on_what_is_left_and_idle_vehicles_move(operation):
    operation.plan(**DRONES)
    operation.update(1, LOST="uav-3, uav-1")
    made = advice_on(operation, NOW_MIN=4)
    assert "minute 4 of the operation. Incidents still open: 3. Vehicles in service: 2." in made["NOTES"]
    assert deployment(made) == {("uav", "West"): 2}
    operation.run("apply", RECIPE=made.rows("ADVICE")[0]["recipe"], NOW_MIN=4, READY_MIN=9)
    assert "by minute 13: uav-4 (West)" in operation.alerts
    for _ in range(2):  # a later update knows the new base, the wait and who is lost
        trips = [row for row in operation.rows("routes") if row["depart_min"] >= 4]
        assert {(row["vehicle"], row["base"]) for row in trips} == {("uav-2", "West"), ("uav-4", "West")}
        assert min(row["depart_min"] for row in trips if row["vehicle"] == "uav-4") == pytest.approx(13)
        assert len(operation.stops) == 4
        operation.update(5)


def test_a_forward_base_joins_an_operation(operation):
    operation.plan(**ROVERS)
    recipe, before = advice_on(operation, NEW_BASES=1).rows("ADVICE")[0]["recipe"], operation.content()
    with pytest.raises(QgsProcessingException, match="Ask for advice again"):
        operation.run("apply", RECIPE=recipe.replace("West", "North"), NOW_MIN=0)
    assert operation.content() == before
    operation.run("apply", RECIPE=recipe, NOW_MIN=0)
    assert len(operation.stops) == 3 and [row["name"] for row in operation.rows("bases")] == ["West", "Forward 1"]
    assert operation.run("check", VIOLATIONS="TEMPORARY_OUTPUT")["VIOLATION_COUNT"] == 0


def test_a_vehicle_that_has_been_out_keeps_its_base(operation):
    operation.plan(**DRONES)
    recipe = recipe_for(advice_on(operation), "move")
    operation.update(0, NEW_INCIDENTS=[((9000, 900), {"id": "E"})])
    before = operation.content()
    with pytest.raises(QgsProcessingException, match="have not been out yet are only 1"):
        operation.run("apply", RECIPE=recipe, NOW_MIN=1)
    assert operation.content() == before


def recipe_for(made, change):
    return rows_by_change(made)[change]["recipe"]


def test_changes_that_move_nothing_are_applied_under_way(operation):
    incidents = [*AT_WEST[:2], ((900, 0), {"id": "heavy", "demand_kg": 9.0})]
    operation.plan(**{**DRONES, "INCIDENTS": incidents, "BASES": BASES[:1], "UAV_COUNT": 1})
    made = advice_on(operation)
    operation.run("apply", RECIPE=recipe_for(made, "add_vehicle"), NOW_MIN=1, READY_MIN=2)
    assert {row["vehicle"]: row["depart_min"] for row in operation.rows("routes")} == {"uav-1": 0, "uav-2": 3}
    operation.run("apply", RECIPE=recipe_for(made, "split"), NOW_MIN=2)
    assert "heavy" in operation.stops and operation.summary.options["SPLIT_LOADS"]
