"""No sentence for a crew has a word that means something else to a pilot."""

import ast
import re
from pathlib import Path

from kit import ONE_DRONE
from lxml import html
from shapely.geometry import box

ROOT = Path(__file__).parents[2]
FOR_CREWS = ("exports/sheets/*.py", "exports/missions/*.py", "exports/traces.py", "exports/pages/sheet_page.py")
# To let a load fall, to circle, to be permitted or to pass over, to load, to give up, and to lose the radio link.
TWO_MEANINGS = re.compile(
    r"\b(drop\w*|hold\w*|clear(ed|s)?|releas\w+|takes? on|abort\w*|go around|lost (its|their) carrier)\b", re.I
)


def texts_for_crews():
    trees = (ast.parse(file.read_text(encoding="utf-8")) for pattern in FOR_CREWS for file in ROOT.glob(pattern))
    calls = (node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [call.args[0].value for call in calls if getattr(call.func, "id", "") == "tr"]


def test_no_word_has_a_second_meaning():
    texts = texts_for_crews()
    assert "Fly {bearing}" in texts and [text for text in texts if TWO_MEANINGS.search(text)] == []


def test_a_pilot_is_not_sent_on_into_the_zone_that_holds_the_incident(site, tmp_path):
    site.plan([(1000, 0)], NO_FLY=[box(980, -500, 1500, 500)], REPORT=str(tmp_path / "r.html"), **ONE_DRONE)
    (sheet,) = html.fromstring((tmp_path / "r.html").read_text(encoding="utf-8")).xpath("//section")
    assert "Fly no nearer. The incident is 50 m further, on foot on bearing 090° (east)" in sheet.text_content()
    assert "true track over the ground" in sheet.text_content()
