"""rescueplanner:scenario"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterPoint

from ..core.model.parameters import labelled
from ..core.support.errors import InputError
from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .parameters import POINT, POLYGON, described, number, sink

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job

_DEFAULTS: dict[str, Any] = {"TASKS": 15, "OBSTACLES": 5, "SIZE_KM": 20.0, "SEED": 1}


class ScenarioAlgorithm(Algorithm):
    def name(self) -> str:
        return "scenario"

    def displayName(self) -> str:
        return tr("Generate a test scenario")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes the synthetic scene of the published method at any place and size: a square with one base at "
                "its centre, round obstacles, and incidents scattered at random."
            )
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for name, label, help_text in (
            ("TASKS", tr("Number of incidents"), tr("Scattered over the square, outside the obstacles.")),
            (
                "OBSTACLES",
                tr("Number of obstacles"),
                tr("Circles 0.5 to 1.5 km across in a 20 km square, and to scale."),
            ),
            ("SIZE_KM", tr("Side of the square (km)"), tr("The paper uses 20.")),
            ("SEED", tr("Random seed"), tr("The same seed gives the same scene.")),
        ):
            self.addParameter(number(name, label, help_text, False, _DEFAULTS[name]))
        centre = QgsProcessingParameterPoint("CENTRE", tr("Centre"), "103.6,31.0 [EPSG:4326]")
        for parameter in (
            described(centre, tr("Where the base is.")),
            sink("INCIDENTS", tr("Incidents"), tr("Synthetic points."), POINT),
            sink("DAMAGE", tr("Damage"), tr("Synthetic circles."), POLYGON),
            sink("BASES", tr("Bases"), tr("The one base."), POINT),
        ):
            self.addParameter(parameter)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        import numpy as np

        from ..core.intake.local_crs import LocalCrs, to_lonlat
        from ..core.intake.options import as_number
        from ..core.intake.records import WGS84
        from ..core.scenario import make_scenario, scenario_tables
        from ..qgis_io.styles import style_input

        tasks, obstacles, size_km, seed = (
            as_number(name, job.values[name], usual) for name, usual in _DEFAULTS.items()
        )
        x, y, crs = job.values["CENTRE"]
        ((lon, lat),) = to_lonlat(job.projector, np.array([x, y]), crs or WGS84).tolist()
        if not (abs(lon) <= 180 and abs(lat) <= 90):
            raise InputError(
                labelled(tr("{CENTRE} is not on Earth. Write it as 13.28,42.63 [EPSG:4326], longitude first."))
            )
        tables = scenario_tables(make_scenario(tasks, obstacles, size_km, seed), LocalCrs(job.projector, (lon, lat)))
        wanted = {name: table for name, table in tables.items() if job.sinks.wanted(name)}
        styles = {name: partial(style_input, parameter=name) for name in tables}
        return job.deliver(tr("Synthetic scenario"), wanted, WGS84, styles, progress)
