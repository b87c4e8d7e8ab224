"""QGIS without a window, with the plugin's provider loaded: for the scripts, the benchmarks and the tests."""

from __future__ import annotations

import os
import sys
from functools import cache

from qgis.core import QgsApplication

from rescue_planner.plugin.provider import RescuePlannerProvider


@cache
def start() -> tuple[QgsApplication, RescuePlannerProvider]:
    application = QgsApplication([], True)
    provider = RescuePlannerProvider()
    application.initQgis()
    QgsApplication.processingRegistry().addProvider(provider)
    return application, provider


def leave(status: int = 0) -> None:
    """Ends the process without tearing QGIS down, which can crash after all the work is done."""
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status)
