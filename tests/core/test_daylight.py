"""Sunrise and sunset against the U.S. Naval Observatory's tables "Rise and Set for the Sun"."""

from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from pytest import approx

from rescue_planner.core.intake.local_crs import LocalCrs, apart_km
from rescue_planner.core.model.daylight import daylight_min, lonlat_of
from rescue_planner.dataframes.planning import PyprojProjector

FREDONIA = (-(112 + 31 / 60), 36 + 57 / 60)
TABLES = [  # longitude and latitude, sunrise, and the sunset that follows it
    ((75, 15), "1750-12-26T01:24+00:00", "1750-12-26T12:38+00:00"),
    ((-81, 29), "2019-01-01T12:18+00:00", "2019-01-01T22:38+00:00"),
    ((-81, 29), "2019-03-20T11:28+00:00", "2019-03-20T23:35+00:00"),
    ((-81, 29), "2019-06-21T10:26+00:00", "2019-06-22T00:26+00:00"),
    (FREDONIA, "2023-02-11T07:23-07:00", "2023-02-11T18:06-07:00"),
    (FREDONIA, "2023-07-26T05:31-07:00", "2023-07-26T19:42-07:00"),
    (FREDONIA, "2023-11-03T06:56-07:00", "2023-11-03T17:31-07:00"),
    ((-150, -60), "2019-01-01T12:43+00:00", "2019-01-02T07:23+00:00"),
    ((-150, -60), "2019-06-21T19:06+00:00", "2019-06-22T00:58+00:00"),
    ((-150, -60), "2019-09-23T15:45+00:00", "2019-09-24T04:01+00:00"),
    ((0, 80), "2019-02-21T11:20+00:00", "2019-02-21T13:10+00:00"),  # the first day after the polar night
    ((0, 80), "2019-03-21T05:45+00:00", "2019-03-21T18:34+00:00"),
    ((0, 80), "2019-04-12T01:25+00:00", "2019-04-12T23:02+00:00"),  # the last sunset before the polar day
    ((0, 80), "2019-10-21T11:03+00:00", "2019-10-21T12:23+00:00"),
    ((-150, -80), "2019-04-17T21:11+00:00", "2019-04-17T22:46+00:00"),
    ((-150, -80), "2019-08-25T21:15+00:00", "2019-08-25T22:51+00:00"),
    ((-150, -80), "2019-10-15T11:11+00:00", "2019-10-16T08:45+00:00"),
]


def noon(month, day):
    return datetime(2019, month, day, 12, tzinfo=timezone.utc)


@pytest.mark.parametrize(("lonlat", "sunrise", "sunset"), TABLES)
def test_daylight_is_within_two_minutes_of_the_tables(lonlat, sunrise, sunset):
    start = datetime.fromisoformat(sunrise) - timedelta(minutes=30)
    sunset_min = (datetime.fromisoformat(sunset) - start).total_seconds() / 60
    assert daylight_min(start, lonlat) == approx((30, sunset_min), abs=2)
    assert daylight_min(start, lonlat, now_min=45) == approx((45, sunset_min), abs=2)


def test_after_sunset_the_next_daylight_is_tomorrows():
    start = datetime.fromisoformat("2019-01-01T23:00+00:00")  # the table: 12:18 to 22:38 on 2 January
    assert daylight_min(start, (-81, 29)) == approx((13 * 60 + 18, 23 * 60 + 38), abs=2)


@pytest.mark.parametrize(
    ("lonlat", "start"), [((0, 80), noon(12, 21)), ((0, 80), noon(10, 22)), ((-150, -80), noon(4, 18))]
)
def test_the_polar_night_has_no_daylight(lonlat, start):
    assert daylight_min(start, lonlat) is None


@pytest.mark.parametrize(("lonlat", "start"), [((0, 80), noon(4, 13)), ((-150, -80), noon(12, 21))])
def test_the_polar_day_outlasts_any_plan(lonlat, start):
    from_min, until_min = daylight_min(start, lonlat)
    assert from_min == 0 and until_min > 13 * 1440


def test_the_polar_day_and_night_end_when_the_tables_say():
    assert daylight_min(noon(8, 28), (0, 80)) == approx((0, 2 * 1440 + 11 * 60 + 1), abs=2)
    assert daylight_min(noon(2, 20), (0, 80)) == approx((1440 - 40, 1440 + 70), abs=2)


@pytest.mark.parametrize("centre", [(13.3, 42.6), (0, 0), (-70.7, -33.4), (179.9, -17), (15.6, 78.2)])
def test_the_suns_place_undoes_the_plans_projection(centre):
    local_crs = LocalCrs(PyprojProjector(), centre)
    positions = np.random.default_rng(1).uniform(-150_000, 150_000, (50, 2))
    found = np.array([lonlat_of(position, centre) for position in positions])
    # The sphere is up to 0.6 % out. A kilometre is a few seconds of sunset.
    assert (apart_km(found, local_crs.from_local(positions)) <= 0.006 * np.hypot(*positions.T) / 1000).all()
