"""Messages use the words of the dialog."""

import ast
import re
from pathlib import Path

import pytest
import update_translations as catalogues
from qgis.core import QgsApplication, QgsProcessingException

from rescue_planner.core.model.parameters import called, label_of, labelled
from rescue_planner.plugin import translation

ROOT = Path(__file__).parents[2]
# Messages take these labels from the algorithm that is running, since each has its own.
VARYING = {"REPORT", "OUTPUT"}


def parameters():
    algorithms = QgsApplication.processingRegistry().providerById("rescueplanner").algorithms()
    return [(one.name(), one.description()) for algorithm in algorithms for one in algorithm.parameterDefinitions()]


def is_call_of(node, name):
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") == name


def test_no_text_names_a_parameter_by_its_id_alone_or_says_makespan():
    ids = "|".join({name for name, _ in parameters()} - {"PDF"})  # which is also the word for it
    bare = re.compile(rf"(?<![{{\w])({ids}|[Mm]akespan)\b")
    assert [text for text in catalogues.source_texts() if bare.search(text)] == []


def test_every_parameter_in_a_text_is_filled_in_with_its_label():
    unfilled, named = [], set()
    for folder in ("algorithms", "core", "dataframes", "exports", "plugin", "qgis_io"):
        for path in (ROOT / folder).rglob("*.py"):
            source = path.read_text(encoding="utf-8")
            nodes = list(ast.walk(ast.parse(source))) if re.search(r"\{[A-Z_]+\}", source) else []
            filled = [node.args[0] for node in nodes if is_call_of(node, "labelled")]
            for node in (node for node in nodes if is_call_of(node, "tr")):
                names = re.findall(r"\{([A-Z_]+)\}", node.args[0].value)
                named.update(names)
                unfilled += [node.args[0].value] * bool(names and node not in filled)
    assert unfilled == [] and "APPROACH" in named
    assert [name for name in named if not label_of(name)] == []


def test_the_label_of_every_parameter_is_in_the_words_of_a_dialog():
    shown = {}
    for name, description in parameters():
        shown.setdefault(name, []).append(description.casefold())
    labels = {name: label_of(name).casefold() for name in shown if name not in VARYING}
    assert [name for name, label in labels.items() if not (label and any(label in one for one in shown[name]))] == []


def test_a_label_loses_its_unit_and_a_field_keeps_its_name():
    assert labelled("Raise {UAV_RANGE} to {km}.") == "Raise Drone range (UAV_RANGE) to {km}."
    assert called("range_km") == "range_km"


@pytest.mark.parametrize(("locale", "label"), [("es", "Autonomía del dron"), ("zh-Hans", "无人机续航")])
def test_the_label_in_a_message_is_translated(site, locale, label):
    translator = translation.install(locale)
    try:
        with pytest.raises(QgsProcessingException, match=rf"{label} \(UAV_RANGE\)"):
            site.plan([(900, 0)], UAV_RANGE=0)
    finally:
        translation.remove(translator)
