"""The Qt Linguist catalogues."""

import re
from string import Formatter

import pytest
import update_translations as catalogues
from kit import random_scene
from qgis.core import QgsProcessingException

from rescue_planner.algorithms.plan import PlanAlgorithm
from rescue_planner.plugin import translation


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


def names_to_type(text):
    """Parameters and fields, which users must find under these very names."""
    return set(re.findall(r"[A-Z]{3,}_[A-Z_]+|[a-z]+_(?:kg|kmh|km|min)\b", text))


@pytest.mark.parametrize("language", catalogues.LANGUAGES)
def test_every_text_is_translated_with_its_placeholders(language):
    known = catalogues.read(language)
    assert sorted(known) == sorted(catalogues.source_texts()), "run: make translations"
    assert [text for text, translated in known.items() if not translated] == []
    assert [text for text, translated in known.items() if placeholders(translated) != placeholders(text)] == []
    assert [
        text for text, translated in known.items() if not all(name in translated for name in names_to_type(text))
    ] == []


@pytest.mark.parametrize(("locale", "language"), [("es_MX", "es"), ("fr", "fr"), ("zh-Hans", "zh")])
def test_the_dialog_the_log_the_errors_and_the_report_follow_the_locale(site, tmp_path, locale, language):
    known, translator = catalogues.read(language), translation.install(locale)
    try:
        assert PlanAlgorithm().displayName() == known["Plan rescue routes"] != "Plan rescue routes"
        run = site.run("plan", **random_scene(7), REPORT=str(tmp_path / "report.html"))
        assert known["Reading the layers…"] in run.text and set(run.reasons.values()) <= {
            "too_heavy",
            "out_of_range",
            "no_access",
            "fleet_full",
        }
        assert f"<h2>{known['Map']}</h2>" in (tmp_path / "report.html").read_text(encoding="utf-8")
        with pytest.raises(
            QgsProcessingException,
            match=re.escape(known['"{layer}" holds no incidents. Add some, or clear its filter or selection.'][-15:]),
        ):
            site.plan([])
    finally:
        translation.remove(translator)
    assert PlanAlgorithm().displayName() == "Plan rescue routes"
