"""Users' text from right to left, and stray controls, beside ours. Qt lays each line out as a viewer would."""

import re
import zipfile

import pytest
from kit import table
from lxml import etree, html
from maps import evaluated
from operations import Operation
from qgis.core import QgsLayoutItemLabel, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QFont, QTextLayout
from shapely.geometry import LineString

from rescue_planner.core.support.direction import in_order, set_apart
from rescue_planner.qgis_io.print_layout.text import Style, wrapped
from rescue_planner.qgis_io.styles import tips

HEBREW, ARABIC = "שני פצועים", "جريحان في الطابق"
PHONE = "+972 50 123 4567"
NAMES = [HEBREW, ARABIC, "רחפן-1", "٣", "A\u202e", "B\u2067", "C\u200f", "\u202c\u2069ש\u202b", "\U0001e900\U0001e901"]


def reads_in_order(text, *words):
    """Whether each character of these words stands to the right of the one before it."""
    layout = QTextLayout(text, QFont())
    layout.beginLayout()
    line = layout.createLine()
    layout.endLayout()
    places, start = [], 0
    for word in words:
        start = text.index(word, start)
        for index in range(start, start + len(word)):
            unit = len(text[:index].encode("utf-16-le")) // 2
            places.append(line.glyphRuns(unit, 1)[0].positions()[0].x())
        start += len(word)
    return places == sorted(places)


def figures_in_order(text):
    return reads_in_order(text, *re.findall("[0-9]+", text))


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("sentence", ["{0}: 45.00180, 10.01902", "1. {0} (2 of 3) · 200 m", "{0} 12 s, {0}, 08:00"])
def test_a_name_leaves_our_figures_in_order(name, sentence):
    ours = re.findall("[0-9]{2,}|[23] ", sentence)
    for text in (in_order(sentence.format(name)), in_order(sentence.format(set_apart(name)))):
        assert reads_in_order(text, *ours) and in_order(text) == text


def test_unmarked_text_is_seen_to_be_out_of_order():
    assert not any(figures_in_order(f"{name}: 45.00180, 10.01902") for name in (HEBREW, ARABIC, "A\u202e"))


def test_a_list_of_names_keeps_its_order_and_a_note_keeps_its_own():
    assert reads_in_order(in_order("א, ב; ג. ד"), *"אבגד")
    assert not reads_in_order(in_order(f"note: {set_apart('א, ב')}"), *"אב")
    assert in_order("Zoë, 輪島市 5") == set_apart("Zoë, 輪島市 5") == "Zoë, 輪島市 5"


@pytest.mark.parametrize("words", [HEBREW, ARABIC, f"Ask for {ARABIC}"])
@pytest.mark.parametrize("phone", [PHONE, "050-123-4567", "(02) 123 4567"])
def test_a_phone_number_in_a_note_reads_from_the_left_wherever_the_line_breaks(words, phone):
    text = f"note: {set_apart(f'{words} {phone} {words}')}\n45.00180, 10.01902"
    assert reads_in_order(in_order(text).splitlines()[0], phone)
    for width_mm in range(20, 90, 5):
        assert all(figures_in_order(line.text) for line in wrapped(text, Style(), width_mm))


@pytest.fixture
def operation(site, tmp_path):
    operation = Operation(site, tmp_path / "flood.gpkg")
    own = {"id": ARABIC + "\u202e", "note": HEBREW, "טלפון": PHONE, "demand_kg": 2}
    roads = [(LineString([(0, 0), (1000, 0)]), {"name": "רחוב הרצל"})]
    fleet, bases = table({"name": "רכב", "kind": "ugv"}), [((0, 0), {"name": "בסיס"})]
    operation.plan([((1000, 0), own)], BASES=bases, ROADS=roads, FLEET=fleet)
    return operation


def test_the_sheets_on_paper_and_on_a_page(operation, tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    operation.run("brief", REPORT=str(tmp_path / "r.html"), ADD_LAYOUT=True, context=context)
    (layout,) = project.layoutManager().printLayouts()
    labels = [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    page = html.fromstring((tmp_path / "r.html").read_text(encoding="utf-8"))
    # QGIS 3.22 draws a label as one paragraph.
    on_paper = [label.replace("\n", " ") for label in labels]
    on_page = [one.text_content() for one in page.xpath("//p|//h3|//h4|//td|//li/span|//text|//title")]
    for texts in (on_paper, on_page):
        assert all(any(words in text for text in texts) for words in (HEBREW, ARABIC, PHONE, "רחוב הרצל", "בסיס"))
        assert [text for text in texts if "\u202e" in text or not figures_in_order(text)] == []


def test_descriptions_and_tips_are_in_order_and_data_stays_as_it_is(operation, tmp_path):
    operation.run("export", FORMATS=[2], OUTPUT=str(tmp_path / "out"))
    with zipfile.ZipFile(tmp_path / "out/plan.kmz") as packed:
        kml = etree.fromstring(packed.read("doc.kml"))
    texts = [line for one in kml.iterfind(".//{*}description") for line in one.text.split("<br>")]
    assert {ARABIC + "\u202e", HEBREW, PHONE} <= {one.text for one in kml.iterfind(".//{*}value")}
    assert ARABIC + "\u202e" in [one.text for one in kml.iterfind(".//{*}name")]
    for name in ("routes", "stops"):
        layer = QgsVectorLayer(f"{operation.path}|layername={name}")
        texts += [line.text_content() for line in html.fragments_fromstring(evaluated(layer, layer.mapTipTemplate()))]
    assert sum("רכב" in text for text in texts) == 5  # three lines in KML, and one in each tip
    assert [text for text in texts if "\u202e" in text or not figures_in_order(text)] == []
    sentence = ", 12 kg; ".join(NAMES)
    assert evaluated(layer, f"[% {tips.in_order(chr(39) + sentence + chr(39))} %]") == in_order(sentence)
