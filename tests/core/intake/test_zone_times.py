"""When no-fly zones are in force: by their columns, and by the schedules of ED-269 and ED-318."""

import json
from datetime import datetime, time, timedelta, timezone
from math import inf

import pytest
from pytest import approx
from shapely.geometry import Point

from rescue_planner.core.intake.reading import Layers, read_scene
from rescue_planner.core.intake.records import WGS84, Record, Source
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.planning import PyprojProjector

START = datetime(2019, 3, 20, 14, tzinfo=timezone.utc)  # a Wednesday


class Zones:
    def __init__(self, *rows, lonlat=(-81, 29), start=START, layer="no_fly", **options):
        def source(rows, shape):
            fields = list(dict.fromkeys(field for row in rows for field in row))
            return Source("zones", fields, [Record(n, row, shape.wkb) for n, row in enumerate(rows, 1)], WGS84)

        self.log = []
        progress = Progress(self.log.append)
        point = Point(lonlat)
        shape = point if "radius_m" in rows[0] else point.buffer(0.01)
        layers = Layers(source([{}], point), source([{}], point), **{layer: source(rows, shape)})
        found = read_scene(layers, {"START_TIME": start, **options}, PyprojProjector(), progress).request.surroundings
        self.timed, self.always, self.warnings = found.timed_zones, found.no_fly, "\n".join(progress.warnings)
        self.spans = [zone.in_force for zone in self.timed]


def columns(*pairs):
    return Zones(*({"from_min": from_min, "until_min": until_min} for from_min, until_min in pairs))


def scheduled(*periods, field="applicability", **more):
    return Zones({field: json.dumps(periods)}, ZONE_TIMES=True, **more)


def daily(day="ANY", **times):
    return {"schedule": [{"day": day.split(), **times}]}


def test_minutes_with_open_ends():
    zones = columns((None, 35), (15, 50), (-90, -5), (900, None))
    assert zones.spans == [((-inf, 35),), ((15, 50),), ((-90, -5),), ((900, inf),)] and not zones.warnings
    assert any("4 zones are in force only for a time: 1 (… – 14:35), 2 (14:15 – 14:50)" in one for one in zones.log)


@pytest.mark.parametrize(
    ("given", "spans"),
    [
        (("14:30", "15:00"), [(30, 60)]), ((time(13), time(1)), [(-60, 660)]), ((None, "13:55"), [(-inf, 1435)]),
        ((60, 120), [(60, 120)]), (("130 min", "905 min"), [(130, 905)]), ((12.5, 45), [(12.5, 45)]),
        (("2019-03-21", "2019-03-21 02:00"), [(600, 720)]), (("01:00", "18:00"), [(-780, 240), (660, 1680)]),
    ],
)  # fmt: skip
def test_the_times_of_a_zone(given, spans):
    zones = columns(given)
    assert zones.spans == [tuple(spans)] and not zones.warnings


@pytest.mark.parametrize("given", [(None, None), (5, None), (-60, None), ("13:00", "9999-12-31")])
def test_a_zone_that_never_opens_is_a_plain_one(given):
    zones = columns(given)
    assert len(zones.always) == 1 and not zones.timed and not zones.warnings


@pytest.mark.parametrize(
    "rows",
    [
        [(905, 2330)], [(905, None), (2330, None), (0, None)], [(None, 1430.0)], [(30, 130)], [("0905", None)],
        [(14.05, None), (15.3, None), (16, None)], [(0.6, 0.65)], [(None, 0)], [("14h", "16h")], [("14h30", None)],
        [(timedelta(hours=15), None)], [("dusk", 60)], [(10, "later")], [(50, 15)], [(43544.6, None)], [("25:00", 5)],
    ],
)  # fmt: skip
def test_a_zone_in_doubt_is_always_in_force_and_named(rows):
    zones = columns(*rows)
    assert len(zones.always) == len(rows) and not zones.timed
    assert "always in force" in zones.warnings and '_min"' in zones.warnings


def test_numbers_that_are_probably_minutes_are_read_so_with_a_warning():
    zones = columns((30, None), (905, None))
    assert zones.spans == [((30, inf),), ((905, inf),)] and '"905". If a time of day is meant' in zones.warnings


def test_one_bad_row_leaves_the_others_timed():
    zones = columns(("14:30", "15:00"), (1530, 1600), ("x", None))
    assert zones.spans == [((30, 60),)] and [zone.feature_id for zone in zones.always] == ["2", "3"]


@pytest.mark.parametrize(
    "row",
    [
        {"from": "15:00", "to": "16:00"}, {"start": "2019-03-25", "end": "2019-03-26"}, {"validUntil": "2019-03-01"},
        {"start_min": 30}, {"from_hour": 15, "from_min": 30},
    ],
)  # fmt: skip
def test_other_fields_never_lift_a_zone(row):
    zones = Zones(row)
    assert zones.always and not zones.timed and "always in force" in zones.warnings


def test_fields_that_hold_no_times_raise_no_alarm():
    assert not Zones({"from": "police", "to": 7, "date": "2019-03-01", "end": None}).warnings


def test_damage_has_no_times():
    assert "always avoided" in Zones({"until_min": 30}, layer="damage").warnings


def test_a_timed_zone_keeps_its_radius_name_and_heights():
    (zone,) = Zones({"name": "Helipad", "radius_m": 300, "lower": "50 m AMSL", "until_min": 30}).timed
    assert zone.name == "Helipad" and "50 m" in zone.unread_heights and zone.shape.area == approx(282_743, rel=0.01)


PERIOD = {"permanent": "NO", "startDateTime": "2019-03-20T15:00:00.00Z", "endDateTime": "2019-03-20T12:00:00-05:00"}


@pytest.mark.parametrize("field", ["applicability", "limitedApplicability"])
def test_a_period_counts_only_when_asked(field):
    assert scheduled(PERIOD, field=field).spans == [((60, 180),)]
    off = Zones({field: [PERIOD]})
    assert off.always and not off.timed and not off.warnings and any("is off" in line for line in off.log)


@pytest.mark.parametrize(
    ("period", "first"),
    [
        (daily(startTime="17:00:00.00Z", endTime="18:00Z"), [(180, 240), (1620, 1680)]),
        (daily("THU SAT", startTime="08:00-05:00", endTime="09:00-05:00"), [(1380, 1440), (4260, 4320)]),
        (daily("TUE", startTime="22:00+00:00", endTime="15:00+00:00"), [(-960, 60), (9120, 10140)]),
        (daily("THU", startTime="02:00+13:00", endTime="04:00+13:00"), [(-60, 60), (10020, 10140)]),
        ({**PERIOD, **daily(startTime="10:00Z", endTime="16:00Z")}, [(60, 120)]),
        ({**PERIOD, "dailyPeriod": [{"day": [], "startTime": None, "endTime": ""}]}, [(60, 180)]),
        # The Naval Observatory's table has 11:28 and 23:35 on this day, and 11:27 and 23:36 on the next.
        (daily(startEvent="SR", endEvent="SS"), [(-152, 575), (1287, 2016)]),
        (daily("WED", startEvent="SS", endEvent="SR"), [(575, 1287)]),
        (daily("WED", startTime="15:00Z", endEvent="EECT"), [(60, 575 + 24)]),
    ],
)
def test_a_schedule(period, first):
    zones = scheduled(period)
    found = [span for span in zones.spans[0] if span[1] > 0][: len(first)]
    assert found == [approx(span, abs=1.5 if "Event" in str(period) else 0) for span in first] and not zones.warnings


def test_a_schedule_is_in_force_beyond_the_days_that_are_spelled_out():
    assert scheduled(daily("MON", startTime="10:00Z", endTime="11:00Z")).spans[0][-1] == (14 * 1440, inf)


def test_a_period_that_is_over_or_has_no_such_day_closes_nothing():
    over = {"endDateTime": "2018-01-01T00:00:00Z", **daily(startTime="10:00Z", endTime="16:00Z")}
    for period in (over, {**PERIOD, **daily("SUN", startTime="10:00Z", endTime="16:00Z")}):
        assert scheduled(period).spans[0][-1][1] < -5


@pytest.mark.parametrize(
    "periods",
    [[], [{"permanent": "YES"}], [PERIOD, {"permanent": "YES"}], [daily(startTime="00:00Z", endTime="23:59Z")]],
)
def test_a_permanent_zone(periods):
    zones = scheduled(*periods)
    assert zones.always and not zones.timed and not zones.warnings


@pytest.mark.parametrize(
    ("period", "named"),
    [
        ({"permanent": "NO"}, "permanent"),
        ({**PERIOD, "activation": "by NOTAM"}, "by NOTAM"),
        ({"startDateTime": "2019-03-20T15:00:00"}, "startDateTime"),
        ({**PERIOD, "endDateTime": "2019-03-19T00:00:00Z"}, "endDateTime"),
        (daily("HOL", startTime="10:00Z", endTime="11:00Z"), "HOL"),
        (daily(startTime="10:00", endTime="11:00Z"), "startTime"),
        (daily(startTime="10:00Z"), "endTime"),
        (daily(startEvent="DAWN", endEvent="SS"), "DAWN"),
        ({"schedule": "weekdays"}, "weekdays"),
        ("in summer", "applicability"),
    ],
)
def test_what_is_not_understood_is_always_in_force_and_named(period, named):
    zones = scheduled(PERIOD, period)
    assert zones.always and not zones.timed and named in zones.warnings


def test_a_sun_event_that_does_not_happen_is_not_guessed():
    zones = scheduled(daily(startEvent="SR", endEvent="SS"), lonlat=(0, 80), start=START.replace(month=6))
    assert zones.always and '"SR"' in zones.warnings
