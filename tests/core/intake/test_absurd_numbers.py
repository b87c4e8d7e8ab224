"""An absurd number gives a plan, or a refusal that names it."""

from pathlib import Path

import pytest
from kit import table
from operations import Operation
from qgis.core import QgsProcessingException
from shapely.geometry import box

INCIDENTS = [((0, 2200), {"id": "A"}), ((800, 0), {"id": "B"})]
DRONE = {"UAV_COUNT": 1, "UGV_COUNT": 0}
ROVER = {"UAV_COUNT": 0, "UGV_COUNT": 1}


def plan(site, incidents=INCIDENTS, **given):
    usual = {"DAMAGE": [box(-100, 900, 100, 1100)], "ITERATIONS": 3, **DRONE}
    return site.plan(incidents, **{**usual, **given})


@pytest.mark.parametrize(
    ("name", "value", "more"),
    [
        ("SERVICE_TIME", 1e12, {}),
        ("SERVICE_TIME", 1e308, {}),
        ("RELOAD_TIME", 1e12, {"UAV_PAYLOAD": 1}),
        ("RELOAD_TIME", 1e308, {"UAV_PAYLOAD": 1}),
        ("DEMAND", 1e308, {}),
        ("UAV_COUNT", 1e308, {}),
        ("UAV_SPEED", 1e-9, {}),
        ("UAV_SPEED", 1e-300, {}),
        ("UGV_SPEED", 1e-9, ROVER),
        ("UGV_SPEED", 1e308, ROVER),
        ("WIND_SPEED", 1e300, {"UAV_ENDURANCE": 30}),
    ],
)
def test_a_parameter_is_refused_by_name_and_value(site, name, value, more):
    with pytest.raises(QgsProcessingException) as caught:
        plan(site, TRACKS="TEMPORARY_OUTPUT", **{**more, name: value})
    assert f"({name})" in str(caught.value) and f"is {value:g}" in str(caught.value)
    assert "Traceback" not in str(caught.value)


@pytest.mark.parametrize("start", ["9999-12-31T23:59:00Z", "0001-01-01T00:00:00"])
def test_a_start_at_the_end_of_the_calendar_is_refused(site, start):
    with pytest.raises(QgsProcessingException, match=rf"^Start.*START_TIME\) is {start[:10]}"):
        plan(site, START_TIME=start, TRACKS="TEMPORARY_OUTPUT")


@pytest.mark.parametrize(
    "given",
    [
        {"UAV_RANGE": 1e308, "UAV_PAYLOAD": 1e308, "MAX_TRIPS": 1e308},
        {"UGV_RANGE": 1e308, **ROVER},
        {"UAV_RANGE": 1e308, "UGV_RANGE": 1e308, "UGV_COUNT": 1, "UGV_CARRIES": 1},
        {"RELOAD_TIME": 1e12, "UGV_COUNT": 1, "UGV_SPEED": 1e-9},
    ],
)
def test_a_limit_may_be_any_size_and_a_figure_that_plays_no_part_is_let_be(site, given):
    assert plan(site, **given)["SERVED_COUNT"] == 2


@pytest.mark.parametrize(
    ("column", "value"), [("speed_kmh", 1e308), ("speed_kmh", 1e-300), ("wh_per_km", 1e308), ("climb_ms", 1e12)]
)
def test_a_fleet_cell_is_refused_by_row_and_field(site, column, value):
    with pytest.raises(QgsProcessingException, match=f'^In "fleet", feature 1, field "{column}"'):
        plan(site, FLEET=table({"kind": "uav", "endurance_min": 30, column: value}))


@pytest.mark.parametrize(("field", "value"), [("demand_kg", 1e308), ("deadline_min", -1e308)])
def test_an_incident_cell_sets_only_its_incident_aside(site, field, value):
    made = plan(site, [((0, 2200), {"id": "A", field: value}), INCIDENTS[1]])
    assert made.reasons == {"A": "bad_input"} and field in made.unserved[0]["detail"] and made["SERVED_COUNT"] == 1


@pytest.mark.parametrize(
    ("deadline", "shown"),
    [
        ("2062-03-01T10:00Z", "(2062-03-01)"),
        ("1972-03-01T10:00Z", "(1972-03-01)"),
        ("9999-12-30", "(9999-12-30)"),
        (-1e12, "-1000000000000 min"),
    ],
)
def test_a_far_deadline_is_used_with_a_warning(site, tmp_path, deadline, shown):
    incidents = [((0, 2200), {"id": "A", "deadline_min": deadline}), INCIDENTS[1]]
    made = plan(site, incidents, REPORT=str(tmp_path / "briefing.html"))
    assert made["SERVED_COUNT"] == 2 and "these deadlines lie" in made.warnings
    assert shown in Path(made["REPORT"]).read_text("utf-8")


def test_absurd_news_are_refused_and_the_operation_stays(site, tmp_path):
    operation = Operation(site, tmp_path / "flood.gpkg")
    operation.plan(UAV_ENDURANCE=30)
    before = operation.content()
    for name, value in (("NOW_MIN", 1e12), ("NOW_MIN", 1e308), ("WIND_SPEED", 1e308), ("DELAYS", "uav-1:1e308")):
        with pytest.raises(QgsProcessingException, match=rf"^[^\n]*\({name}\)"):
            operation.run("update", **{"NOW_MIN": 1, "NEW_INCIDENTS": [((500, 500), {"id": "N"})], name: value})
    assert operation.content() == before
