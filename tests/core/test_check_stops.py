"""The check works out each stop's figures afresh, and holds the stop to its incident."""

import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from kit import ONE_ROVER, Site
from operations import Operation, save
from shapely.geometry import LineString, box

from rescue_planner.core.finishing import require_safe
from rescue_planner.core.model.plan import Reason, Unserved
from rescue_planner.core.model.request import Base, Feature, Incident, Request, Surroundings, Vehicle, VehicleType
from rescue_planner.core.model.settings import Budget, Kind, Settings
from rescue_planner.core.planner import make_plan
from rescue_planner.core.replanner import remake_plan
from rescue_planner.core.replanning.news import News
from rescue_planner.core.support.errors import UnsafePlanError
from rescue_planner.core.support.progress import Progress

ROAD = {"ROADS": [(LineString([(0, 0), (2000, 0)]), {"highway": "residential"})], **ONE_ROVER}
OFF_THE_ROAD = [((1000, 90), {"id": "A", "deadline_min": 1.0})]
FLOOD = [box(900, 20, 1100, 80)]
BASE = Base("1", (0, 0))
REQUEST = Request(
    (Incident("A", (1000, 0), 4, 2, 1, 1.5), Incident("B", (3000, 0), 3, 2, 2, 20.0)),
    (BASE,),
    (Vehicle("ugv-1", VehicleType("truck", Kind.UGV, 30, 25, 50), BASE),),
    settings=Settings(budget=Budget(iterations=10)),
)


def checked(plan, **rules):
    return plan.site.run("check", **plan.as_inputs("PLAN"), **{**ROAD, **rules})


def details(run):
    return " ".join(row["detail"] for row in run.rows("VIOLATIONS"))


def edit_stop(plan, **values):
    layer = plan.layer("STOPS")
    changed = {layer.fields().indexOf(name): value for name, value in values.items()}
    assert layer.dataProvider().changeAttributeValues({next(layer.getFeatures()).id(): changed})


def with_incident(name, **changes):
    return replace(REQUEST, incidents=tuple(replace(i, **changes) if i.name == name else i for i in REQUEST.incidents))


@pytest.fixture
def walking(site):
    return site.plan(OFF_THE_ROAD, **ROAD)


def test_a_walk_through_a_new_flood_is_measured(walking):
    assert "leaves 60 m of the walk to A in damage" in details(checked(walking, DAMAGE=FLOOD, MAX_DAMAGE_WALK=10))
    assert not details(checked(walking, DAMAGE=FLOOD, MAX_DAMAGE_WALK=61))
    assert not details(checked(walking, DAMAGE=FLOOD, MAX_DAMAGE_WALK=10, NOW_MIN=2.5))


def test_without_a_limit_only_a_walk_that_has_worsened_is_warned_of(site, walking):
    run = checked(walking, DAMAGE=FLOOD)
    assert not details(run) and "60 m of the walk to A now lie in damage, and the plan says 0 m" in run.warnings
    assert not checked(site.plan(OFF_THE_ROAD, **ROAD, DAMAGE=FLOOD), DAMAGE=FLOOD).warnings


def test_a_flood_that_has_gone_is_no_fault(site):
    assert not details(checked(site.plan(OFF_THE_ROAD, **ROAD, DAMAGE=FLOOD), MAX_DAMAGE_WALK=10))


def test_a_walk_along_the_edge_of_damage_passes_in_another_projection():
    """An idle base draws the plan's projection away from the check's, and so turns its north."""
    rules = {"DAMAGE": [box(900, 10, 999.98, 95), box(1001, 10, 1100, 95)], "MAX_DAMAGE_WALK": 0}
    for far_m in (-12_000, 12_000):
        plan = Site(lat=60).plan(OFF_THE_ROAD, BASES=[(0, 0), (far_m, 0)], **ROAD, **rules)
        assert plan.stop("A")["walk_dmg_m"] == 0 and not details(checked(plan, **rules))


def test_a_walk_without_a_bearing_is_named_as_not_tested(walking):
    edit_stop(walking, walk_deg=None)
    assert "The walks to A were not tested" in checked(walking, DAMAGE=FLOOD, MAX_DAMAGE_WALK=10).warnings


def test_a_long_walk_and_hidden_lateness_are_found(walking):
    assert "stops 90 m from A; the limit is 50 m" in details(checked(walking, APPROACH=50))
    edit_stop(walking, late_min=0.0)
    assert "1.00 min after its deadline, and the plan says 0.00" in details(checked(walking))


def test_an_operation_is_checked_against_its_own_incidents(site, tmp_path):
    operation, source = Operation(site, tmp_path / "operation.gpkg"), tmp_path / "calls.geojson"
    operation.plan(save(site, source, OFF_THE_ROAD), **ROAD)
    assert not details(operation.run("check"))
    save(site, source, [((1000, 90), {"id": "A", "deadline_min": 1.0, "demand_kg": 9})])
    assert "brings 1 kg to A, which needs 9 kg" in details(operation.run("check"))
    with closing(sqlite3.connect(operation.path)) as database, database:
        for function in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):  # its triggers name them
            database.create_function(function, 1, bool)
        database.execute("UPDATE stops SET walk_m = 0, walk_deg = NULL")
    found = details(operation.run("check", DAMAGE=FLOOD, MAX_DAMAGE_WALK=10))
    assert "looks for A 90 m from where it is" in found and "leaves 60 m of the walk" in found


def test_a_sheet_tells_its_crew_of_a_walk_that_has_worsened(site, tmp_path):
    operation, source, page = Operation(site, tmp_path / "op.gpkg"), tmp_path / "flood.geojson", tmp_path / "brief.html"
    operation.plan(OFF_THE_ROAD, **ROAD, DAMAGE=save(site, source, [(box(100, 20, 200, 80), {})]))
    save(site, source, [(FLOOD[0], {})])
    operation.run("brief", REPORT=str(page))
    assert "60 m of the walk to A now lie in damage" in page.read_text()


CHANGES = [
    ({"position": (3000, 30)}, "looks for B 30 m from where it is"),
    ({"position": (3000, 300)}, "stops 300 m from B"),
    ({"demand_kg": 3.5}, "brings 3 kg to B, which needs 3.5 kg"),
    ({"demand_kg": 2}, "brings 3 kg to B, which needs 2 kg"),
    ({"needs": Kind.UAV}, 'serves B, which needs "uav"'),
    ({"needs": "boat"}, 'serves B, which needs "boat"'),
    ({"needs": "ugv-2"}, 'serves B, which needs "ugv-2"'),
    ({"service_min": 3}, "stays 2.00 min at B, which needs 3 min"),
    ({"priority": 1}, "takes B for priority 2, and it has priority 1"),
    ({"deadline_min": 5.0}, "Stop: 20 min; incident: 5 min"),
    ({"deadline_min": None}, "Stop: 20 min; incident: none"),
    ({"name": "C"}, "(?s)not listed exactly once.*: C.*have no incident: B"),
]


@pytest.mark.parametrize(("change", "words"), CHANGES)
def test_a_stop_that_is_not_what_its_incident_asks_is_withheld(change, words):
    other = replace(REQUEST, incidents=(REQUEST.incidents[0], replace(REQUEST.incidents[1], **change)))
    with pytest.raises(UnsafePlanError, match=words):
        require_safe(make_plan(REQUEST, Progress()), other, Progress())


@pytest.mark.parametrize("needs", [Kind.UGV, "Truck", "UGV-1"])
def test_a_need_is_met_by_kind_type_or_name(needs):
    assert make_plan(with_incident("B", needs=needs), Progress()).served_count == 2


def test_a_walk_is_compared_in_direction_too():
    road = Surroundings(roads=(Feature(LineString([(0, 0), (4000, 0)])),))
    north, south = (replace(with_incident("B", position=(3000, y)), surroundings=road) for y in (40, -40))
    with pytest.raises(UnsafePlanError, match="looks for B 80 m from where it is"):
        require_safe(make_plan(north, Progress()), south, Progress())


def test_an_incident_that_is_both_served_and_unserved_is_withheld():
    plan = replace(make_plan(REQUEST, Progress()), unserved=(Unserved("A", Reason.FLEET_FULL, ""),))
    with pytest.raises(UnsafePlanError, match=r"not listed exactly once.*: A"):
        require_safe(plan, REQUEST, Progress())


@pytest.mark.parametrize("now_min", [3.0, 5.0], ids=["at the stop", "after it"])
def test_a_replan_is_not_held_to_news_of_an_incident_that_was_reached(now_min):
    news = with_incident("A", position=(1000, 20), demand_kg=9, needs=Kind.UAV, service_min=30, priority=5)
    plan = remake_plan(news, make_plan(REQUEST, Progress()), News(now_min), Progress())
    assert [(stop.incident, stop.demand_kg) for stop in plan.stops] == [("A", 4), ("B", 3)]


def test_each_part_of_a_load_is_compared_and_their_sum_is_the_demand():
    request = replace(with_incident("B", demand_kg=80), settings=replace(REQUEST.settings, split_loads=True))
    plan = make_plan(request, Progress())
    for change, words, count in (({"service_min": 3}, "stays 2.00 min at B", 2), ({"demand_kg": 90}, "make 80 kg", 1)):
        other = replace(request, incidents=(request.incidents[0], replace(request.incidents[1], **change)))
        with pytest.raises(UnsafePlanError) as error:
            require_safe(plan, other, Progress())
        assert str(error.value).count(words) == count == len(str(error.value).splitlines()) - 1


def test_a_part_in_the_air_shrinks_with_its_demand():
    fleet = (
        Vehicle("uav-1", VehicleType("uav", Kind.UAV, 60, 4, 5), BASE),
        Vehicle("ugv-1", VehicleType("ugv", Kind.UGV, 30, 25, 50, carries=1), BASE),
    )
    heavy = Incident("A", (8000, 0), 8, needs=Kind.UAV)
    request = Request((heavy,), (BASE,), fleet, settings=Settings(split_loads=True, budget=Budget(iterations=30)))
    first = make_plan(request, Progress())
    sortie = next(trip for trip in first.trips if trip.carrier)
    lighter = replace(request, incidents=(replace(heavy, demand_kg=3),))
    plan = remake_plan(lighter, first, News((sortie.depart_min + sortie.stops[0].arrive_min) / 2), Progress())
    assert [(stop.arrive_min, stop.demand_kg) for stop in plan.stops] == [
        pytest.approx((sortie.stops[0].arrive_min, 3), abs=0.01)
    ]
