"""Earliest times, hours and pilots, each with its right value or its message."""

import math
from datetime import date, datetime, time, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest

from rescue_planner.core.intake.reading import Layers, read_scene
from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.intake.values.times import latest_past_min
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.planning import PyprojProjector

START = datetime(2026, 3, 1, 14, tzinfo=timezone(timedelta(hours=5, minutes=45)))
HERE = {"lat": 42.61, "lon": 13.3}


def read(incident=None, base=None, fleet=None, start=START):
    def source(name, row):
        return Source(name, list(row), [Record(7, row)])

    progress = Progress()
    layers = Layers(
        source("incidents", {**HERE, **(incident or {})}),
        source("bases", {**HERE, **(base or {})}),
        fleet=fleet and source("fleet", {"kind": "uav", **fleet}),
    )
    return read_scene(layers, {"START_TIME": start}, PyprojProjector(), progress).request, "\n".join(progress.warnings)


def hours(from_min, until_min):
    request, warnings = read(fleet={"from_min": from_min, "until_min": until_min})
    return (request.vehicles[0].type.from_min, request.vehicles[0].type.until_min), warnings


@pytest.mark.parametrize(
    ("value", "minutes"),
    [
        *((at, 65) for at in (65, "65", "65 min", "1h05min", timedelta(minutes=65), "2026-03-01 15:05", "15:05")),
        *((at, 65) for at in ("15:05:00", "3:05 PM", "3.05pm", "15.05 Uhr", "15時05分")),
        *((at, 65) for at in ("１５：０５", "0920Z", "10:20+01:00")),
        *((at, 65) for at in (time(15, 5), datetime(1899, 12, 30, 15, 5), datetime(1900, 1, 1, 15, 5), "04:20 UTC-5")),
        ("3pm", 60), ("13:50", -10), ("01:30", 690), ("02:30", -690), ("24:00", 600), ("12 am", 600), (time(0), 600),
        ("2026-03-02", 600), (date(2026, 3, 2), 600), (-5, -5), ("", None),
    ],
)  # fmt: skip
def test_an_earliest_time_in_each_spelling(value, minutes):
    request, warnings = read({"earliest_min": value})
    assert request.incidents[0].earliest_min == minutes and not warnings


@pytest.mark.parametrize("value", ["soon", "25:00", "14:65", "10:00-12:00", "0905", "14h05", 46082.6, 1e8, True])
def test_an_incident_whose_time_cannot_be_read_is_named(value):
    request, _ = read({"earliest_min": value})
    assert not request.incidents
    assert request.rejected[0].detail.startswith('In "incidents", feature 7, field "earliest_min" holds')


@pytest.mark.parametrize("field", ["Earliest (min)", "EARLIEST_MIN", "earliest_m", "earliestMin"])
def test_the_usual_spellings_of_the_field(field):
    assert read({field: 20})[0].incidents[0].earliest_min == 20


@pytest.mark.parametrize(
    ("field", "is_named"), [("earliest", True), ("not_before", True), ("from_min", True), ("start", False)]
)
def test_a_look_alike_is_not_used(field, is_named):
    request, warnings = read({field: "15:00"})
    assert request.incidents[0].earliest_min is None and (f'"{field}"' in warnings) == is_named


def test_doubtful_earliest_times_are_warned_of():
    assert '"earliest_min" lies after "deadline_min"' in read({"earliest_min": 30, "deadline_min": 20})[1]
    assert not read({"earliest_min": 20, "deadline_min": 20})[1]
    assert "If a time of day is meant" in read({"earliest_min": 1505})[1]
    assert "more than two days" in read({"earliest_min": "2026-04-01 15:00"})[1]


def test_a_deadline_still_takes_no_clock_time():
    assert "time of day or a duration" in read({"deadline_min": "15:05"})[0].rejected[0].detail


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ((None, None), (0, math.inf)),
        ((30, None), (30, math.inf)), ((-30, 90), (0, 90)), ((None, "13:00"), (0, 1380)),
        (("08:00", "18:00"), (0, 240)), (("22:00", "06:00"), (480, 960)), (("14:00", "14:00"), (0, 1440)),
        ((120, "15:00"), (120, 1500)), (("2026-03-02 08:00", "09:00"), (1080, 1140)),
        ((0, "9999-12-31"), (0, math.inf)),
    ],
)  # fmt: skip
def test_a_start_is_the_nearest_and_an_end_the_first_after_it(given, expected):
    assert hours(*given) == (expected, "")


@pytest.mark.parametrize(("given", "field"), [((60, 30), "until"), ((60, 60), "until"), (("dawn", 60), "from")])
def test_hours_that_cannot_be_used_stop_the_run(given, field):
    with pytest.raises(InputError, match=f'"fleet", feature 7, field "{field}_min".*Enter'):
        hours(*given)


@pytest.mark.parametrize("given", [(None, 0), (-90, -5), ("06:00", "12:00")])
def test_hours_that_are_over_are_named(given):
    (_, until_min), warnings = hours(*given)
    assert until_min <= 0 and "feature 7" in warnings and '"until_min"' in warnings and "no time" in warnings


def test_a_shift_that_may_have_begun_is_named():
    span, warnings = hours("01:00", "18:00")
    assert span == (660, 1680) and "on duty now" in warnings


def test_clock_times_count_real_minutes_when_the_clocks_change():
    start = datetime(2026, 3, 28, 23, tzinfo=ZoneInfo("Europe/Rome"))
    assert read({"earliest_min": "04:00"}, start=start)[0].incidents[0].earliest_min == 240


def test_a_report_means_its_latest_past_occurrence():
    assert [latest_past_min(time(15), START, now_min) for now_min in (59, 60, 1499)] == [-1380, 60, 60]


def test_pilots():
    assert [read(base={"Pilots": value})[0].bases[0].pilots for value in (2, "3", 2.0, None)] == [2, 3, 2, None]
    request, warnings = read(base={"pilots": 0})
    assert request.pilots_at(request.bases[0]) == 0 and "means no limit" in warnings
    assert '"n_pilots"' in read(base={"n_pilots": 2})[1] and not read(base={"pilot_phone": "5550123"})[1]
    for value in ("Ana, Ben", -1, 1.5):
        with pytest.raises(InputError, match='"bases", feature 7, field "pilots".*Enter'):
            read(base={"pilots": value})
