"""An export shows who is not served, and walks through damage."""

import csv

import pytest
from kit import ONE_DRONE, Site, memory_layer, table
from lxml import etree
from pytest import approx
from qgis.core import QgsProcessingException
from test_export import SITE, TO_METRES, export, names_in

INCIDENTS = [
    ((500, 0), {"id": "served", "priority": 3, "demand_kg": 1, "note": "a"}),
    ((0, 900), {"id": "<b>heavy", "priority": 4, "demand_kg": 99, "note": "=1+1"}),
    (None, {"id": "nowhere", "priority": 5, "demand_kg": 1, "note": "c"}),
    ((20_000, 0), {"id": "far", "priority": 1, "demand_kg": 1, "note": "d"}),
]
BY_URGENCY = ["far", "<b>heavy", "nowhere"]


@pytest.fixture(scope="module")
def plan():
    plan = Site(crs="EPSG:32633").plan(INCIDENTS, **ONE_DRONE)
    edit(plan.layer("ROUTES"), n_vehicles=1, n_unserved=3, inputs="NO_FLY=airfields")
    return plan


def edit(layer, **values):
    assert layer.dataProvider().changeAttributeValues({1: {layer.fields().indexOf(k): v for k, v in values.items()}})


def csv_rows(folder):
    with (folder / "unserved.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_unserved_are_exported_most_urgent_first(plan, tmp_path):
    run = export(plan, tmp_path, [1, 4, 7], PLAN_UNSERVED=plan.layer("UNSERVED"))
    rows = csv_rows(tmp_path)
    assert [row["incident"] for row in rows] == BY_URGENCY and [row["note"] for row in rows] == ["d", "'=1+1", "c"]
    assert TO_METRES(float(rows[0]["longitude"]), float(rows[0]["latitude"])) == approx((20_000, 0), abs=0.01)

    folder = etree.parse(str(tmp_path / "plan.kml")).find(".//{*}Folder")
    marks = folder.findall("{*}Placemark")
    assert folder.findtext("{*}name") == "Unserved" and [mark.findtext("{*}name") for mark in marks] == BY_URGENCY
    assert marks[0].findtext("{*}description").startswith("Not served, priority 1: Out of range. ")
    assert marks[2].find("{*}Point") is None and "<b>" not in marks[1].findtext("{*}description")
    assert TO_METRES(*map(float, marks[1].findtext(".//{*}coordinates").split(",")[:2])) == approx((0, 900), abs=0.01)

    gpx = etree.parse(str(tmp_path / "unserved.gpx"))
    points = {p.findtext("{*}name"): TO_METRES(float(p.get("lon")), float(p.get("lat"))) for p in gpx.iter("{*}wpt")}
    assert list(points) == ["far", "<b>heavy"] and points["far"] == approx((20_000, 0), abs=0.01)
    assert gpx.findtext("{*}metadata/{*}desc").startswith("nowhere: Not served")
    assert "description: nowhere." in run.warnings and "The plan leaves" not in run.warnings


def test_a_layer_of_the_first_release_is_sorted_by_the_incidents_own_priority(plan, tmp_path):
    old = [
        {"incident": name, "reason": "bad_input", "detail": "", "src_priori": priority}
        for name, priority in (("unknown", "soon"), ("minor", "green"), ("none", "1"))
    ]
    export(plan, tmp_path, [7], PLAN_UNSERVED=table(*old))
    found = [(row["incident"], row["priority"], row["latitude"]) for row in csv_rows(tmp_path)]
    assert found == [("none", "1", ""), ("minor", "4", ""), ("unknown", "", "")]


def test_an_export_that_lacks_some_of_the_unserved_says_so(plan, tmp_path):
    layer = memory_layer([("POINT (13 42)", {"incident": "far", "reason": "out_of_range"})], name="part")
    assert (
        'leaves 3 incidents unserved, but "part" holds 1' in export(plan, tmp_path, [7], PLAN_UNSERVED=layer).warnings
    )
    assert "leaves 3 incidents unserved, and the export does not" in export(plan, tmp_path, [7]).warnings
    assert names_in(tmp_path) == ["stops.csv"]


def test_missions_exported_without_the_zones_of_the_plan_say_so(plan, tmp_path):
    assert 'made with the no-fly layer "airfields", but the export has no zones' in export(plan, tmp_path, [5]).warnings


def test_a_plan_that_serves_all_has_no_unserved_files(tmp_path):
    plan = SITE.plan([(500, 0)], **ONE_DRONE)
    run = export(plan, tmp_path, [4, 7], PLAN_UNSERVED=plan.layer("UNSERVED"))
    assert names_in(tmp_path) == ["gpx/uav-1.gpx", "stops.csv"] and not run.warnings


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"incident": "x"}, r"is not the Unserved \(UNSERVED\) layer of a plan: it lacks the fields reason"),
        ({"incident": "x", "reason": "tired"}, 'field "reason" holds "tired", which is not a reason'),
        ({"incident": "served", "reason": "too_heavy"}, 'the incident "served", which this plan serves'),
    ],
)
def test_a_wrong_layer_is_refused(plan, tmp_path, values, message):
    with pytest.raises(QgsProcessingException, match=message):
        export(plan, tmp_path, [7], PLAN_UNSERVED=[((0, 0), values)])


def test_a_stop_says_how_much_of_its_walk_lies_in_damage(tmp_path):
    plan = SITE.plan([(500, 0), (900, 0)], **ONE_DRONE)
    edit(plan.layer("STOPS"), walk_dmg_m=85.2)
    export(plan, tmp_path, [1, 4])
    for file in ("plan.kml", "gpx/uav-1.gpx"):
        text = (tmp_path / file).read_text()
        assert text.count("lie in damage") == 1 and "85 m of the walk lie in damage" in text
