"""The columns of times in data frames."""

from datetime import time

import geopandas
import pandas
import pytest
from kit import START
from shapely.geometry import Point

import rescue_planner


def frame(shapes, **columns):
    return geopandas.GeoDataFrame(columns, geometry=shapes, crs=4326)


@pytest.mark.parametrize(
    "earliest",
    [
        [40, float("nan")],
        ["08:40", None],
        [time(8, 40), None],
        pandas.to_datetime(["2026-03-01 09:40+01:00", None]),
        pandas.to_datetime(["08:40", None], format="%H:%M"),
        pandas.to_timedelta([40, None], unit="min"),
    ],
)
def test_times_in_each_type_of_column(earliest):
    near, zoned = Point(13.31, 42.6), Point(13.3, 42.61)
    result = rescue_planner.plan(
        frame([near, zoned], id=["A", "B"], earliest_min=earliest),
        frame([Point(13.3, 42.6)], pilots=pandas.array([1], dtype="Int64")),
        no_fly=frame([zoned.buffer(0.003)], until_min=[time(8, 20)]),
        fleet=pandas.DataFrame({"kind": ["uav"], "count": [2], "from_min": ["08:10"], "until_min": [pandas.NaT]}),
        start_time=START,
        iterations=20,
    )
    arrive_min = dict(zip(result.stops.incident, result.stops.arrive_min))
    assert 40 <= arrive_min["A"] < 45 and 25 <= arrive_min["B"] < 45 and not result.warnings
