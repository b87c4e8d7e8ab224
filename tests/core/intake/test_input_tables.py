"""Incidents, bases and fleets as people save them, through both front doors."""

import re
from datetime import datetime
from urllib.parse import quote

import openpyxl
import pytest
from kit import ONE_DRONE, START, Site, run
from pytest import approx
from qgis.core import QgsProcessingException, QgsVectorLayer

import rescue_planner

BASES = "name,lat,lon\nHQ,42.6,13.3\n"
CLEAN = "id,lat,lon,demand_kg\nA,42.61,13.3,2\nCafé,42.6,13.3125,0.5\n"
EXPECTED = {"A": (2, 13.3, 42.61), "Café": (0.5, 13.3125, 42.6)}


def with_header(header):
    return header + CLEAN[CLEAN.index("\n") :]


def toolbox(incidents, bases, **parameters):
    try:
        made = run("plan", INCIDENTS=incidents, BASES=bases, TARGET_CRS="EPSG:4326", **{**ONE_DRONE, **parameters})
    except QgsProcessingException as error:
        raise rescue_planner.InputError(str(error)) from error
    points = [feature.geometry().asPoint() for feature in made.layer("STOPS").getFeatures()]
    return (
        [{**row, "x": point.x(), "y": point.y()} for row, point in zip(made.stops, points)],
        made.unserved,
        made.routes,
    )


def frames(incidents, bases, **parameters):
    keywords = {name.lower(): value for name, value in {"START_TIME": START, **ONE_DRONE, **parameters}.items()}
    made = rescue_planner.plan(incidents, bases, iterations=50, target_crs=4326, **keywords)
    stops = made.stops.assign(x=made.stops.geometry.x, y=made.stops.geometry.y)
    return tuple(frame.to_dict("records") for frame in (stops, made.unserved, made.routes))


@pytest.fixture(params=[toolbox, frames])
def plan(request, tmp_path):
    def saved(name, content):
        if isinstance(content, list):
            book = openpyxl.Workbook()
            for row in content:
                book.active.append(row)
            book.save(tmp_path / f"{name}.xlsx")
            return str(tmp_path / f"{name}.xlsx")
        (tmp_path / f"{name}.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return str(tmp_path / f"{name}.csv")

    def plan_files(incidents, bases=BASES, fleet=None, **parameters):
        parameters.update({"FLEET": saved("fleet", fleet)} if fleet else {})
        return request.param(saved("incidents", incidents), saved("bases", bases), **parameters)

    return plan_files


FORMS = {
    "clean": (CLEAN, {}),
    "UTF-8 with BOM": (CLEAN.encode("utf-8-sig"), {}),
    "UTF-16 with tabs": (CLEAN.replace(",", "\t").encode("utf-16"), {}),
    "UTF-16 without BOM": (CLEAN.encode("utf-16-be"), {}),
    "code page, named": (CLEAN.encode("cp1252"), {"ENCODING": "cp1252"}),
    "code page, guessed": (CLEAN.encode("cp1252"), {}),
    "Windows line ends": (CLEAN.replace("\n", "\r\n"), {}),
    "old Mac line ends": (CLEAN.replace("\n", "\r"), {}),
    "semicolons and decimal commas": (CLEAN.replace(",", ";").replace(".", ","), {}),
    "quoted decimal commas": ('id,lat,lon,demand_kg\nA,"42,61","13,3",2\nCafé,"42,6","13,3125","0,5"\n', {}),
    "Excel's sep line": ("sep=;\n" + CLEAN.replace(",", ";"), {}),
    "title and empty rows": ("Flood, day 2\n\nPriority list,,,\n" + CLEAN.replace("\nC", "\n,,,\n\nC") + "\n\n", {}),
    "HXL tags": (with_header("id,lat,lon,demand_kg\n#meta +id,#geo+lat,#geo+lon,"), {}),
    "header repeated": (CLEAN.replace("\nC", "\nid,lat,lon,demand_kg\nC"), {}),
    "stray spaces and case": (with_header(" ID ,LATITUDE,\u00a0Longitude,Demand (kg)").replace(",", " , "), {}),
    "ticks and a note of two lines": (
        'id,lat,lon,demand_kg,a,b,c,d,e,note\nA,42.61,13.3,2,Y,Y,Y,Y,Y,"two,\nlines"\nCafé,42.6,13.3125,0.5\n',
        {},
    ),
    "long": (with_header("id,Lat,Long,demand_kg"), {}),
    "lng": (with_header("id,lat,lng,demand_kg"), {}),
    "KoboToolbox": (with_header("id,_place_latitude,_place_longitude,demand_kg"), {}),
    "Japanese": (with_header("id,緯度,経度,demand_kg"), {}),
    "named columns": (
        with_header("key,n,e,load"),
        {"Y_FIELD": "n", "X_FIELD": "e", "ID_FIELD": "key", "DEMAND_FIELD": "load"},
    ),
    "WKT": ("id,WKT,demand_kg\nA,POINT (13.3 42.61),2\nCafé,point z (13.3125 42.6 9),0.5\n", {}),
    "UTM": ("id,x,y,demand_kg\nA,360560.93,4718908.12,2\nCafé,361564.09,4717777.15,0.5\n", {"TABLE_CRS": "EPSG:32633"}),
    "WKT in UTM": (
        "id,wkt,demand_kg\nA,POINT (360560.93 4718908.12),2\nCafé,POINT (361564.09 4717777.15),0.5\n",
        {"TABLE_CRS": "EPSG:32633"},
    ),
    "degrees, minutes, seconds": (
        "id;lat;lon;demand_kg\nA;42°36'36\"N;13°18'E;2\nCafé;N 42 36;13° 18′ 45,0″;0,5\n",
        {},
    ),
    "units": (CLEAN.replace(",2\n", ",2 kg\n").replace(",0.5", ",500 g"), {}),
    "full-width digits": (CLEAN.replace(",2\n", ",２\n"), {}),
    "XLSX": ([["id", "lat", "lon", "demand_kg"], ["A", 42.61, 13.3, 2], ["Café", 42.6, 13.3125, 0.5]], {}),
    "XLSX with a title and text": (
        [
            ["Day 2"],
            [],
            ["Id", "Lat", "Lon", "demand_kg"],
            ["A", "42.61", 13.3, "2 kg"],
            [],
            ["Café", "42,6", 13.3125, 0.5],
        ],
        {},
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_ordinary_file_gives_the_plan_of_a_clean_one(plan, form):
    content, parameters = FORMS[form]
    stops, unserved, _ = plan(content, **parameters)
    assert unserved == []
    found = {stop["incident"]: (stop["demand_kg"], stop["x"], stop["y"]) for stop in stops}
    assert found == {name: approx(values, abs=1e-6) for name, values in EXPECTED.items()}


def test_a_code_page_is_told_by_its_header_or_its_degree_signs(plan):
    assert plan("id,緯度,経度\n避難所,42.61,13.3\n".encode("cp932"))[0][0]["incident"] == "避難所"
    assert plan("lat,lon\n42°36.6'N,13.3°\n".encode("cp1252"))[0][0]["y"] == approx(42.61)


@pytest.mark.parametrize(
    ("content", "parameters", "message"),
    [
        (CLEAN.encode("cp1252"), {"ENCODING": "cp932"}, 'encoding of "incidents" cannot be told: line 3.*ENCODING'),
        (CLEAN.encode("cp1252"), {"ENCODING": "klingon"}, r'Encoding of CSV files \(ENCODING\) is "klingon"'),
        (with_header("id,a,b,demand_kg"), {}, r"no latitude and longitude among its columns \(id, a, b.*X_FIELD"),
        (with_header("id,home_lat,site_lat,lon"), {}, "several coordinate columns"),
        (with_header("id,lat,lon,lat"), {}, 'two columns named "lat"'),
        (FORMS["UTM"][0], {}, "not degrees.*TABLE_CRS"),
        (CLEAN.replace("A,", '"A,'), {}, "quotation mark in row 2"),
        ('id,lat,lon,note\nB,42.62,13.3,"\nC,42.63,13.3,"\n', {}, "quotation mark in row 2"),
        (CLEAN, {"DEMAND_FIELD": "weight"}, r'Demand field \(DEMAND_FIELD\) names the field "weight"'),
        ("id,lat,lon\n", {}, '"incidents" holds no incidents'),
        ("", {}, '"incidents" holds no incidents'),
    ],
)
def test_an_ambiguous_file_gets_a_message_that_names_the_cause(plan, content, parameters, message):
    with pytest.raises(rescue_planner.InputError, match=message):
        plan(content, **parameters)


@pytest.mark.parametrize(
    ("row", "reason", "words"),
    [
        ("No Lat,13.3,,,,", "bad_input", 'feature 3, field "lat" holds "No Lat"'),
        (",,,,,", "bad_input", "has no position"),
        ("0,0,,,,", "bad_input", "0, 0"),
        ("42.6,-199,,,,", "bad_input", "-199"),
        ("13.3,42.6,,,,", "bad_input", "swapped"),
        ("136.9,37.4,,,,", "bad_input", "swapped"),
        ("13.3 E,42.6 N,,,,", "bad_input", "other column"),
        ("42°75',13.3,,,,", "bad_input", "not a coordinate"),
        ("-33.9,151.2,,,,", "out_of_range", "km from the bases"),
        ("42.6,13.31,lots,,,", "bad_input", 'field "demand_kg" holds "lots"'),
        ("42.6,13.31,-1,,,", "bad_input", "below zero"),
        ("42.6,13.31,3 boxes,,,", "bad_input", "unit"),
        ('42.6,13.31,"1,500",,,', "bad_input", "thousands or decimals"),
        ("42.6,13.31,1,9,,", "bad_input", "not a priority"),
        ("42.6,13.31,1,,01/03/2026 09:00,", "bad_input", "day and month are ambiguous"),
        ("42.6,13.31,1,,2026-02-30 09:00,", "bad_input", "not a real date"),
        ("42.6,13.31,1,,9:30,", "bad_input", "time of day or a duration"),
        ("42.6,13.31,1,,46082.4,", "bad_input", "saved as a number"),
        ("42.6,13.31,1,,,boat", "bad_input", "no vehicle. Enter uav, ugv"),
        ("42,6,13,31,1,1,9,uav", "bad_input", "more cells than the header"),
    ],
)
def test_one_bad_row_is_set_aside_and_moves_nothing(plan, row, reason, words):
    good = "id,lat,lon,demand_kg,priority,deadline_min,needs\nA,42.61,13.3,2\nB,42.6,13.3125,NULL\n"
    _, (left,), routes = plan(f"{good}X,{row}\n")
    assert (left["incident"], left["reason"]) == ("X", reason) and words in left["detail"]
    assert [trip["length_km"] for trip in routes] == [trip["length_km"] for trip in plan(good)[2]]


@pytest.mark.parametrize(
    "deadline",
    ["0.5", "30 s", "2026-03-13 08:00:30", "2026/3/13 8:00:30", "2026-03-13T10:00:30+02:00", "13.03.2026 08:00:30",
     "3/13/26 8:00:30 AM", "13 March 2026 08:00:30", "Fri Mar 13 2026 08:00:30 UTC", "2026年3月13日 8:00:30"],
)  # fmt: skip
def test_deadlines_in_their_usual_spellings(plan, deadline):
    stops, _, _ = plan(f"lat;lon;deadline_min\n42.61;13.3;{deadline}\n", START_TIME="2026-03-13 08:00:00")
    assert stops[0]["arrive_min"] - stops[0]["late_min"] == approx(0.5, abs=1e-3)


def test_other_rows_settle_day_and_month_and_a_sheet_holds_real_dates(plan):
    text = "id,lat,lon,deadline_min\nA,42.61,13.3,01/03/2026 08:00\nB,42.61,13.3,25/03/2026 08:00\n"
    sheet = [["id", "lat", "lon", "deadline_min"], ["A", 42.61, 13.3, datetime(2026, 3, 1, 8)]]
    for content in (text, sheet):
        first = plan(content, START_TIME="2026-03-01 08:00:00")[0][0]
        assert (first["incident"], first["late_min"]) == ("A", approx(first["arrive_min"]))


def test_triage_words(plan):
    words = {"Red": 1, "IMMEDIATE": 1, "critical": 1, "high": 2, "urgent": 2, "yellow": 3, "delayed": 3, "medium": 3}
    words.update({"green": 4, "minor": 4, "low": 4, "5.0": 5, "P2": 2, "null": 3})
    stops, _, _ = plan("id,lat,lon,priority\n" + "".join(f"{word},42.61,13.3,{word}\n" for word in words))
    assert {stop["incident"]: stop["priority"] for stop in stops} == words


FLEETS = {
    "clean": "name,kind,speed_kmh,range_km,base\nwing,uav,90.5,30,HQ\n",
    "as typed": "Fleet of 1 March\n\nName ;KIND;Speed (km/h);Range km;Base\n"
    " wing;Drone;90,5 km/h;30000 m; hq \n".encode("utf-16"),
    "XLSX": [["name", "kind", "speed_kmh", "count", "payload_kg"], ["wing", "AIR", 90.5, 1.0, None]],
}


@pytest.mark.parametrize("form", FLEETS)
def test_a_fleet_and_bases_as_saved(plan, form):
    bases = [
        ["Bases"],
        ["Name", "Latitude", "Longitude"],
        ["HQ", 42.6, 13.3],
        ["Lost", "No Lat", 13.3],
        ["Far", -33.9, 151.2],
    ]
    (trip,) = plan(CLEAN, bases, FLEETS[form])[2]
    assert (trip["vehicle"], trip["speed_kmh"], trip["base"]) == ("wing-1", 90.5, "HQ")


@pytest.mark.parametrize(
    ("fleet", "message"),
    [
        ("name,count\nwing,1\n", "no column named kind"),
        ("name,kind\nwing,boat\n", 'In "fleet", feature 1, field "kind" holds "boat"'),
        ("name,kind\nwing,\n", "feature 1 has no kind"),
        ("kind,speed_kmh\nuav,0\n", 'field "speed_kmh" holds "0", which must be above zero'),
        ("kind,count\nuav,1.5\n", "not a whole number"),
        ("kind,count\nuav,0\n", '"fleet" holds no vehicles'),
        ("kind,count\nuav,99999999999\n", "a plan can take 1,000"),
        ("kind,base\nuav,Rome\n", 'holds "Rome", which is not a base. Enter one of: HQ'),
        ("kind,max_range_km\nuav,5\n", 'column "max_range_km" is not certain'),
        ("kind,range\nuav,5\n", 'column "range" is not certain'),
    ],
)
def test_a_doubtful_fleet_stops_the_run(plan, fleet, message):
    with pytest.raises(rescue_planner.InputError, match=message):
        plan(CLEAN, fleet=fleet)


def test_a_delimited_text_layer_loses_no_row(tmp_path):
    (tmp_path / "in put.csv").write_text("id;n;e\nA;42.61;13.3\nX;No Lat;13.3\n")
    uri = f"file://{quote(str(tmp_path / 'in put.csv'))}?delimiter=;&xField=e&yField=n&crs=EPSG:4326"
    made = Site().plan(QgsVectorLayer(uri, "incidents", "delimitedtext"))
    assert (made["SERVED_COUNT"], made.reasons) == (1, {"X": "bad_input"})


def test_a_filter_on_a_table_is_heeded(tmp_path):
    (tmp_path / "in.csv").write_text(CLEAN, encoding="utf-8")
    layer = QgsVectorLayer(str(tmp_path / "in.csv"), "incidents")
    layer.setSubsetString("id = 'A'")
    made = Site().plan(layer)
    assert [stop["incident"] for stop in made.stops] == ["A"] and re.search('used: id = "id", demand_kg', made.text)
