"""Fields that a KML file holds in its descriptions."""

import geopandas
import pytest
from hazard_files import SITE, kml, placemark
from qgis.core import QgsVectorLayer
from shapely.geometry import Point

import rescue_planner
from rescue_planner.core.intake.formats.descriptions import with_described_fields
from rescue_planner.core.intake.records import Record, Source
from rescue_planner.core.support.progress import Progress

TABLE = "<table><tr><td>demand_kg</td><td>30</td></tr><tr><td>priority</td><td>1</td></tr></table>"
FORMS = {
    "table": TABLE,
    "nested, with a title and a script": (
        f"<html><body><table><tr><td>A</td></tr><tr><td>{TABLE}</td></tr></table><script>a = 1;</script></body>"
    ),
    "open tags": "<TABLE><TR><TH>demand_kg:<TD>\n<b>30</b>&nbsp;<TR><TH>priority<TD>1<TR><TH>x<TD>&lt;Null&gt;",
    "headings": TABLE.replace("<table>", "<table><tr><th>Field Name</th><th>Field Value</th></tr>"),
    "keys on top": "<table><tr><td>demand_kg</td><td>priority</td></tr><tr><td>30</td><td>1</td></tr></table>",
    "list": "<h4>calls</h4><ul><li><strong><span>demand_kg</span>:</strong> 30</li><li>priority: 1</li></ul>",
    "definitions": "<dl><dt>demand_kg</dt><dd>30</dd><dt>priority</dt><dd>1</dd></dl>",
    "breaks": "<B>demand_kg</B> = 30<BR><B>priority</B> = 1",
    "lines": "Rang at 10:30, see https://example.org\r\ndemand_kg:30\r\n- priority : 1",
    "one line": "demand_kg=30; priority=1",
    "spaces": "demand_kg: 30 priority: 1",
}


def described(*rows):
    fields = list(dict.fromkeys(key for row in rows for key in row))
    source = Source("calls", fields, [Record(number, row) for number, row in enumerate(rows)])
    return with_described_fields(source, "INCIDENTS", Progress())


def calls(folder, description):
    mark = placemark(Point(900, 0)).replace("<Placemark>", f"<Placemark><description>{description}</description>")
    return kml(folder / "calls.kml", mark)


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_fields(form):
    values = described({"description": FORMS[form]}).records[0].values
    assert values == {"description": FORMS[form], "demand_kg": "30", "priority": "1"}


def test_a_value_of_its_own_goes_first_and_two_values_are_both_kept():
    rows = [{"descriptio": TABLE, "Priority": own} for own in (2, None)] + [{"descriptio": "kg: 2,5\nkg: 3"}]
    source = described(*rows)
    assert source.fields == ["descriptio", "Priority", "demand_kg", "kg"]
    assert [record.values.get("Priority") for record in source.records] == [2, "1", None]
    assert source.records[2].values["kg"] == "2,5; 3"


def test_prose_gives_few_fields_and_never_crowds_out_the_load():
    source = described(
        *({"description": f"Caller {number} said: hurry"} for number in range(300)), {"description": TABLE}
    )
    assert len(source.fields) == 101 and source.records[-1].values["demand_kg"] == "30"


@pytest.mark.parametrize("door", ["path", "elements", "layer"])
def test_a_heavy_load_goes_by_road_in_qgis(tmp_path, door):
    path = calls(tmp_path, TABLE if door == "elements" else f"<![CDATA[{TABLE}]]>")
    run = SITE.plan(QgsVectorLayer(path, "calls") if door == "layer" else path, UAV_COUNT=1, UGV_COUNT=1)
    assert [(stop["vehicle"], stop["demand_kg"], stop["priority"]) for stop in run.stops] == [("ugv-1", 30, 1)]
    assert "read from the descriptions: demand_kg, priority" in run.text and "field" not in run.warnings


def test_a_heavy_load_goes_by_road_in_python(tmp_path):
    frame = geopandas.GeoDataFrame({"Description": [TABLE]}, geometry=[SITE.placed((900, 0))], crs=4326)
    for incidents in (calls(tmp_path, f"<![CDATA[{TABLE}]]>"), frame):
        stops = rescue_planner.plan(incidents, base_point=(13.3, 42.6), uav_count=1, ugv_count=1, iterations=20).stops
        assert stops[["vehicle", "demand_kg"]].values.tolist() == [["ugv-1", 30]]


def test_a_remark_leaves_nobody_out_but_a_load_must_be_known():
    texts = ("Needs: water\nPriority: 1", "demand_kg: 3 pallets")
    run = SITE.plan([((900, 0), {"id": f"I{n}", "description": text}) for n, text in enumerate(texts)], UGV_COUNT=0)
    assert run.stop("I0")["priority"] == 1 and run.reasons == {"I1": "bad_input"}
    assert 'field "Needs" holds "water"' in run.warnings
