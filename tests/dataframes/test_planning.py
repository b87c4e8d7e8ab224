"""The GeoDataFrame door."""

import geopandas
import pandas
import pytest
from kit import START, run
from pytest import approx
from shapely.geometry import Point

import rescue_planner
from rescue_planner.plugin import sample

POINTS = geopandas.GeoDataFrame({"demand_kg": [2, None]}, geometry=[Point(13.31, 42.6), Point(13.3, 42.61)], crs=4326)


@pytest.mark.parametrize("method", [0, 1])
def test_it_gives_the_plan_of_the_toolbox(method):
    paths = {name: sample.path_of(name) for name in sample.layer_names() if name not in ("DEM", "FLEET")}
    settings = {"UAV_COUNT": 2, "UGV_COUNT": 1, "ITERATIONS": 200, "SEED": 7, "METHOD": method, "START_TIME": START}
    toolbox = run("plan", **paths, **settings)
    layers = {name.lower(): geopandas.read_file(path) for name, path in paths.items()}
    result = rescue_planner.plan(**layers, **{name.lower(): value for name, value in settings.items()})
    for name, key in (
        ("routes", ["vehicle", "trip", "length_km", "alt_m"]),
        ("stops", ["incident", "vehicle", "arrive_min"]),
    ):
        frame, rows = getattr(result, name), toolbox.rows(name.upper())
        assert list(frame.columns) == [*toolbox.layer(name.upper()).fields().names(), "geometry"] and frame.crs == 4326
        assert frame[key].values.tolist() == [[row[field] for field in key] for row in rows]
    assert dict(zip(result.unserved.incident, result.unserved.reason)) == toolbox.reasons
    assert (result.makespan_min, result.lower_bound) == approx((toolbox["MAKESPAN_MIN"], toolbox["LOWER_BOUND"]))


def test_frames_in_any_crs_with_a_point_for_a_base_and_a_plain_fleet():
    fleet = pandas.DataFrame({"kind": ["ugv"], "speed_kmh": [float("nan")]})
    wall = geopandas.GeoSeries([Point(13.305, 42.6).buffer(0.001)], crs=4326)
    utm = POINTS.to_crs(32633)
    result = rescue_planner.plan(utm, base_point=(360539, 4717798), barriers=[wall], fleet=fleet, iterations=20)
    assert result.routes.crs == utm.crs and result.routes.speed_kmh.tolist() == [30, 30][: len(result.routes)]
    assert sorted(result.stops.demand_kg) == [1, 2] and result.unserved.empty
    assert result.routes.distance(wall.to_crs(32633)[0]).min() == approx(5, abs=0.1)


def test_mistakes_are_named():
    with pytest.raises(TypeError, match="uav_cuont"):
        rescue_planner.plan(POINTS, POINTS, uav_cuont=3)
    with pytest.raises(rescue_planner.InputError, match='"incidents" has no CRS'):
        rescue_planner.plan(geopandas.GeoDataFrame(geometry=[Point(1, 1)]), POINTS)
    with pytest.raises(rescue_planner.InputError, match=r"Objective \(OBJECTIVE\) is 7"):
        rescue_planner.plan(POINTS, POINTS, objective=7)
