"""Advice under the rules of the clock."""

import pytest
from kit import table
from operations import Alerts, Operation

OUTPUTS = dict.fromkeys(("ADVICE", "BEST_FLEET", "BEST_BASES"), "TEMPORARY_OUTPUT")
# Each is a full load 3 km from West: 8 min a trip, and 5 min between two.
LOADS = [
    (xy, {"id": f"W{n}", "demand_kg": 5.0}) for n, xy in enumerate([(-3000, 0), (0, 3000), (0, -3000), (-1800, 2400)])
]
USUAL = {"INCIDENTS": LOADS, "UGV_COUNT": 0, "AIR_SEPARATION": 0, "ITERATIONS": 20}


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def bases(**pilots):
    return [(xy, {"name": name, "pilots": count}) for xy, (name, count) in zip([(0, 0), (9000, 0)], pilots.items())]


def drones(count, **cells):
    return table({"name": "uav", "kind": "uav", "count": count, **cells})


def advise(site, **given):
    made = site.run("advise", **{"log": Alerts(), "NEW_BASES": 0, "ITERATIONS": 20, **OUTPUTS, **given})
    return made, {row["change"]: row for row in reversed(made.rows("ADVICE"))}


def pilots_of(made):
    return {row["name"]: row["pilots"] for row in made.rows("BEST_BASES")}


def test_a_pilot_is_advised_and_no_drone_that_nobody_can_fly(site):
    _, rows = advise(site, **USUAL, BASES=bases(West=1), UAV_COUNT=4)
    assert (rows["as_it_is"]["makespan"], rows["add_pilot"]["makespan"]) == pytest.approx((32, 16), abs=0.2)
    assert rows["add_pilot"]["advice"].startswith("Find one more pilot for West.")
    assert not rows["add_vehicle"]["helps"] and "Nobody could fly it" in rows["add_vehicle"]["advice"]


def test_pilots_move_with_their_drones_and_a_plan_takes_the_tables_with_their_hours(site):
    given = {**USUAL, "BASES": bases(West=2, East=2), "FLEET": drones(2, from_min=30, until_min=45)}
    made, rows = advise(site, **given)
    assert (rows["as_it_is"]["served"], rows["move"]["served"]) == (2, 4)
    assert "Pilots who go from East to West: 2." in rows["move"]["advice"]
    assert "Left for lack of time: 2." in rows["as_it_is"]["advice"] and "until_min at minute" in made["NOTES"]
    assert pilots_of(made) == {"West": 4, "East": None}
    plan = site.run("plan", **{**given, "FLEET": made.layer("BEST_FLEET"), "BASES": made.layer("BEST_BASES")})
    assert (plan["SERVED_COUNT"], plan["MAKESPAN_MIN"]) == (4, pytest.approx(38, abs=0.2))


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_forward_base_makes_no_pilots(site, count):
    far = [((14_000, y), {"id": f"F{y}"}) for y in (0, 500)]
    given = {
        **USUAL,
        "INCIDENTS": [LOADS[0], *far],
        "UAV_COUNT": 3,
        "PILOTS": count,
        "BASES": [((0, 0), {"name": "West"})],
    }
    made, rows = advise(site, **given, NEW_BASES=1, SITES=[((9500, 0), {"name": "Farm"})])
    assert rows["new_base"]["served"] == (2 if count == 1 else 3)
    assert pilots_of(made)["Farm"] and sum(own or 0 for own in pilots_of(made).values()) == count


def test_a_pilot_and_a_drone_with_hours_join_an_operation(site, operation):
    operation.plan(**USUAL, BASES=bases(West=1), FLEET=drones(1, until_min=30))
    _, rows = advise(site, OPERATION=str(operation.path), NOW_MIN=1)
    assert rows["add_pilot"]["title"] == "One more pilot and uav at West"
    operation.run("apply", RECIPE=rows["add_pilot"]["recipe"], NOW_MIN=1)
    operation.update(2)
    trips = operation.rows("routes")
    assert len(operation.stops) == 4 and {(row["pilots"], row["off_min"]) for row in trips} == {(2, 30)}


def test_screening_counts_from_the_present_minute(site, operation):
    """By minute 100, the drones whose hours have ended are not worth moving, and those whose hours have begun are."""
    rows = [{"name": "early", "until_min": 90, "count": 3}, {"name": "late", "from_min": 90, "count": 2}]
    fleet = table(*({"kind": "uav", "base": "East", "from_min": None, "until_min": None, **row} for row in rows))
    operation.plan(**USUAL, BASES=bases(West=None, East=None), FLEET=fleet)
    _, found = advise(site, OPERATION=str(operation.path), NOW_MIN=100)
    assert found["move"]["advice"].startswith("Move 2 × late from East to West.") and found["move"]["served"] == 4
