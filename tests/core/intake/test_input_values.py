"""Deadlines, units, elapsed times, code pages and positions in one column, each with its right value."""

import time
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import openpyxl
import pytest
import pytz
from kit import ONE_DRONE, Site, run
from pytest import approx

from rescue_planner.core.intake.formats.spreadsheet import read_text_table
from rescue_planner.core.intake.formats.xlsx import read_xlsx
from rescue_planner.core.intake.reading import Layers, read_scene
from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.intake.saved.plan import start_time_of
from rescue_planner.core.model.plan import Plan
from rescue_planner.core.support.errors import InputError
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.planning import PyprojProjector

START = datetime(2026, 3, 1, 8, tzinfo=timezone.utc)
HERE = {"lat": 42.61, "lon": 13.3}


def source(*rows):
    return Source("table", list(rows[0]), [Record(number, row) for number, row in enumerate(rows, 1)])


class Read:
    def __init__(self, incidents, bases=None, fleet=None, **options):
        self.log = []
        progress = Progress(self.log.append, self.log.append)
        layers = Layers(incidents, bases or source(HERE), fleet=fleet)
        scene = read_scene(layers, {"START_TIME": START, **options}, PyprojProjector(), progress)
        self.request, self.frame, self.warnings = scene.request, scene.local_crs, "\n".join(progress.warnings)
        self.incidents, self.rejected = scene.request.incidents, scene.request.rejected


def deadlines(*values, **options):
    return Read(source(*({**HERE, "deadline_min": value} for value in values)), **options)


@pytest.fixture
def in_rome(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "Europe/Rome")
        time.tzset()
        yield
    time.tzset()


@pytest.mark.parametrize(
    ("value", "minutes"),
    [
        *((day, 960) for day in ("20260301", 20260301, 20260301.0, "26-03-01", "26/03/01", "2026-03-01 24:00")),
        *((at, 65) for at in (202603010905, 20260301090500, "20260301T0905", "20260301T100500+0100", "20260301 905")),
        *((at, 65) for at in ("26-03-01 09:05", "2026-03-01 9h05", "2026-03-01 0905", "1h05min", "65")),
        ("2026-03-01 2pm", 360), ("2026-03-01 14h", 360), ("2 h", 120), (120, 120), (timedelta(hours=30), 1800),
    ],
)  # fmt: skip
def test_a_deadline_in_any_clear_spelling(value, minutes):
    read = deadlines(value)
    assert (read.incidents[0].deadline_min, read.warnings) == (approx(minutes, abs=0.02), "")


@pytest.mark.parametrize("values", [["14h05"], ["9 H 30"], ["09h"], ["0905", "1405"], ["09.05"], ["1400 hrs"]])
def test_a_time_of_day_is_not_taken_for_minutes(values):
    assert ["time of day" in row.detail for row in deadlines(*values).rejected] == [True] * len(values)


@pytest.mark.parametrize("value", ["20260231", "01032026", datetime(1899, 12, 31, 6)])
def test_what_is_no_date_is_set_aside(value):
    assert "not a real date" in deadlines(value).rejected[0].detail


@pytest.mark.parametrize(
    ("values", "words"),
    [([905, 1405], "time of day"), (["1h30"], "time of day"), (["14h"], "time of day"), ([260301], "two days after"),
     (["2062-03-01"], "two days after"), (["9999-12-31"], "two days after"), (["26-03-25"], "two days after"),
     (["2025-03-01 09:00"], "before the start"), (["13-03-25"], "before the start")],
)  # fmt: skip
def test_a_doubtful_deadline_is_planned_with_a_warning(values, words):
    read = deadlines(*values)
    assert not read.rejected and words in read.warnings and f'"{values[0]}"' in read.warnings


def test_long_deadlines_among_short_ones_are_minutes():
    assert deadlines(90, 720, 1440).warnings == ""


@pytest.mark.parametrize(("day", "minutes"), [((2026, 3, 29), 120), ((2026, 10, 25), 240)])
@pytest.mark.parametrize("zone", ["computer", "zoneinfo", "pytz"])
def test_the_night_when_the_clocks_change(request, day, minutes, zone):
    start = datetime(*day, 1)
    if zone == "computer":
        request.getfixturevalue("in_rome")
    else:
        rome = "Europe/Rome"
        start = pytz.timezone(rome).localize(start) if zone == "pytz" else start.replace(tzinfo=ZoneInfo(rome))
    read = deadlines(datetime(*day, 4), datetime(*day, 2, 30), START_TIME=start)
    assert [one.deadline_min for one in read.incidents] == [minutes, 30 if minutes == 120 else 90]
    assert "clocks change" in read.warnings
    assert f"{Plan((), (), read.request.start_time).time_at(minutes):%H:%M}" == "04:00"


def test_a_replan_keeps_the_rules_of_the_zone(in_rome):
    site, incidents = Site(), [((3000, 0), {"deadline_min": "2026-03-29 03:01"})]
    first = site.plan(incidents, START_TIME="2026-03-29T01:59:00", **ONE_DRONE)
    again = site.run(
        "replan", INCIDENTS=incidents, BASES=[(0, 0)], NOW_MIN=1, **first.as_inputs("PREVIOUS"), **ONE_DRONE
    )
    assert first.stops[0]["late_min"] == again.stops[0]["late_min"] == approx(1, abs=1e-3)


@pytest.mark.parametrize(("utc_min", "hour"), [(120, 0), (60, 1)])
def test_a_saved_start_in_the_hour_that_repeats(in_rome, utc_min, hour):
    trip = dict.fromkeys(("vehicle", "kind", "trip", "speed_kmh", "depart_min", "return_min"), 0)
    routes = source({**trip, "start_at": datetime(2026, 10, 25, 2, 30), "utc_min": utc_min})
    assert start_time_of(routes) == datetime(2026, 10, 25, hour, 30, tzinfo=timezone.utc)


@pytest.mark.parametrize(
    ("usual", "field", "value", "right"),
    [
        *(("deadline_min", name, 2, 120) for name in ("deadline_hours", "deadline_h", "DueHrs", "hours_left")),
        ("deadline_min", "deadline_hours", "30 min", 30), ("deadline_min", "due (days)", 0.5, 720),
        ("deadline_min", "deadline_s", 45000, 750), ("deadline_min", "deadlines", 5, 5),
        ("deadline_min", "deadline_d", 20260301, 960), ("deadline_min", "golden_hour_min", 5, 5),
        *(("service_min", name, 90, 1.5) for name in ("service (s)", "service_se", "min_service_sec", "timesec")),
        *(("demand_kg", name, "500", 0.5) for name in ("weight_g", "Weight [g] net", "weight_gra", "grams")),
        ("demand_kg", "weight_lbs", 10, 4.536), ("demand_kg", "t_load", 2, 2), ("demand_kg", "weight_g", "2 kg", 2),
    ],
)  # fmt: skip
def test_the_unit_in_the_name_of_a_chosen_field(usual, field, value, right):
    read = Read(source({**HERE, field: value}), **{f"{usual.split('_')[0].upper()}_FIELD": field})
    assert getattr(read.incidents[0], usual) == approx(right, rel=1e-4)
    assert any(f'"{field}" are read as' in line for line in read.log) == (value not in ("30 min", "2 kg"))


@pytest.mark.parametrize("field", ["second_visit", "service_std", "minutes_per_day", "day_service", "hr_time"])
def test_a_word_that_only_looks_like_a_unit(field):
    assert Read(source({**HERE, field: 3}), SERVICE_FIELD=field).incidents[0].service_min == 3


def test_a_name_that_a_shapefile_may_have_cut_gets_a_warning():
    assert "read as t." in Read(source({**HERE, "delivery_t": 2}), DEMAND_FIELD="delivery_t").warnings


@pytest.mark.parametrize(
    "others",
    [{**HERE, "service_min": "1,125"}, {"lat": "42.61", "lon": "13.3", "service_min": "1,5"}, {"at": "42,61 13,3"}],
)
def test_a_point_among_decimal_commas_may_mark_thousands(others):
    assert '"1.200", which could be thousands' in Read(source({**others, "demand_kg": "1.200"})).rejected[0].detail


def test_a_unit_that_is_no_weight_gets_a_warning():
    assert "cannot be converted" in Read(source({**HERE, "water_l": 2}), DEMAND_FIELD="water_l").warnings


def test_a_fleet_in_other_units():
    row = {"kind": "uav", "Speed (m/s)": 10, "range_mi": 10, "payload_g": 2500, "reload_s": 90}
    read = Read(source(HERE), fleet=source(row))
    spec = read.request.vehicles[0].type
    assert (spec.speed_kmh, spec.range_km, spec.payload_kg, spec.reload_min) == approx((36, 16.09344, 2.5, 1.5))
    assert read.warnings == ""


def workbook(path, number, code):
    book = openpyxl.Workbook()
    book.active.append([*HERE, "service_min", "deadline_min"])
    book.active.append([*HERE.values(), number, number])
    book.active["C2"].number_format = book.active["D2"].number_format = code
    book.save(path / "book.xlsx")
    return path / "book.xlsx"


@pytest.mark.parametrize(
    ("number", "code", "minutes"),
    [(0.0625, "[mm]", 90), (0.0625, "[ss]", 90), (1.25, "[h]:mm", 1800), (1.25, "[h]:mm:ss", 1800),
     (0.0625, "[Red][HH]:MM", 90), (5.5 / 1440, "mm:ss", 5.5), (1.5, '0.0 "h"', 90), (7, '[Magenta]0 "min"', 7)],
)  # fmt: skip
def test_elapsed_times_in_a_workbook(tmp_path, number, code, minutes):
    (incident,) = Read(read_xlsx(workbook(tmp_path, number, code), "book", None, Progress())).incidents
    assert (incident.service_min, incident.deadline_min) == (minutes, minutes)


def test_an_elapsed_time_reaches_the_stops(tmp_path):
    made = Site().plan(str(workbook(tmp_path, 0.0625, "[mm]")), **ONE_DRONE)
    assert made.stops[0]["leave_min"] - made.stops[0]["arrive_min"] == approx(90)


NAMES = {
    "cp1252": ["École", "Mühle", "Peñón", "São João", "Città"],
    "cp1250": ["Kłodzko", "Lądek-Zdrój", "Stronie Śląskie"],
    "cp1251": ["Школа", "Больница"],
    "cp1253": ["Σχολείο", "Λάρισα"],
    "cp1254": ["Kahramanmaraş", "Adıyaman", "İskenderun"],
    "cp1255": ["בית ספר", "ירושלים"],
    "cp1256": ["مدرسة", "المستشفى"],
    "cp874": ["โรงเรียน", "เชียงราย"],
    "cp932": ["輪島市", "避難所"],
    "gb18030": ["汶川县", "第一中学"],
    "cp949": ["초등학교", "포항시"],
    "cp950": ["花蓮縣", "國民小學"],
}


@pytest.mark.parametrize("page", NAMES)
def test_a_code_page_is_guessed_and_named(tmp_path, page):
    (tmp_path / "in.csv").write_text("id;lat;lon\n" + "".join(f"{name};1;2\n" for name in NAMES[page]), encoding=page)
    progress = Progress()
    table = read_text_table(tmp_path / "in.csv", "in", progress=progress)
    assert [record.values["id"] for record in table.records] == NAMES[page]
    assert page in progress.warnings[0] and NAMES[page][0] in progress.warnings[0]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(("location", text) for text in ("42.61 13.3 112.0 4.8", "42.61, 13.3", "(42.61,13.3)", "42,61; 13,3")),
        *(("GPS", text) for text in ("42°36'36\"N 13°18'E", "E13.3 N42.61", "geo:42.61,13.3;u=5", "42,61 13,3")),
        ("geometry", "42.61 13.3 0 0"), ("Lat/Long", "42.61/13.3"), ("lon_lat", "13.3, 42.61"),
        ("grid", "33T UH 60560 18908"), ("mgrs", "33tuh6056018908"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("is_named", [False, True])
def test_a_position_in_one_column(field, value, is_named):
    table = source({"demand_kg": "1,5", field: value})
    options = {"X_FIELD": field, "Y_FIELD": field} if is_named else {}
    for read in (Read(table, **options), Read(source({"lat": 42.61, "lon": 13.3}), table)):
        assert read.incidents[0].position == approx(read.request.bases[0].position, abs=1)
        assert any(f'positions are read from the field "{field}"' in line for line in read.log)


def test_a_pair_in_metres_has_its_easting_first():
    read = Read(source({"place": "360560.93 4718908.12"}), TABLE_CRS="EPSG:32633")
    assert read.incidents[0].position == approx(read.request.bases[0].position, abs=0.1)


def test_mgrs_south_of_the_equator_in_the_toolbox(tmp_path):
    (tmp_path / "in.csv").write_text("id,grid\nA,56H LH 34900 52288\n")
    made = run(
        "plan", Site(151.2153, -33.8568), INCIDENTS=str(tmp_path / "in.csv"), BASE_POINT="151.2,-33.85 [EPSG:4326]"
    )
    assert made.stops[0]["shape"].coords[0] == approx((0, 0), abs=3)


@pytest.mark.parametrize(
    ("value", "words"),
    [("by the bridge", "not a position"), ("42,61", "not a position"), ("13.3, 42.61", "swapped"),
     ("33TUH6018", "six digits"), ("33TAH6056018908", "not an MGRS"), ("33PUH6056018908", "not an MGRS"),
     ("0.0 0.0 0.0 0.0", "0, 0")],
)  # fmt: skip
def test_a_bad_position_in_one_column_is_set_aside(value, words):
    read = Read(source({"place": "42.61, 13.3"}, {"place": value}))
    assert len(read.incidents) == 1 and words in read.rejected[0].detail


def test_two_position_columns_need_a_choice():
    with pytest.raises(InputError, match="several coordinate columns"):
        Read(source({"home": "42.61, 13.3", "found": "42.62, 13.3"}))


def test_a_rejected_row_keeps_its_priority():
    good = {**HERE, "priority": "red", "demand_kg": 1}
    changes = ({"lat": None}, {"lat": -30}, {"demand_kg": "lots"}, {"lat": None, "priority": None}, {"priority": 9})
    read = Read(source(*({**good, **change} for change in changes)))
    assert [row.priority for row in read.rejected] == [1, 1, 1, 3, None]
