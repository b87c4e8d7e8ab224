"""Loads the catalogue for QGIS's language and hands it to the core."""

from __future__ import annotations

from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.support.text import set_translator

CONTEXT = "RescuePlanner"
FOLDER = Path(__file__).parent.parent / "i18n"


def install(locale: str | None = None) -> QTranslator | None:
    # The desktop records the language that it really uses, which may come from --lang.
    desktop = qgis.utils.iface is not None and QgsSettings().value("locale/userLocale", "", str)
    language = (locale or desktop or QgsApplication.locale()).replace("-", "_")
    is_traditional = language.startswith(("zh_Hant", "zh_TW", "zh_HK"))
    translator = QTranslator()
    if is_traditional or not translator.load(str(FOLDER / f"rescue_planner_{language.split('_')[0]}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    set_translator(lambda text: QCoreApplication.translate(CONTEXT, text))
    return translator


def remove(translator: QTranslator | None) -> None:
    set_translator(None)
    if translator is not None:
        QCoreApplication.removeTranslator(translator)
