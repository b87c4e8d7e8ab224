"""rescueplanner:compare"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.support.progress import Progress
from ..core.support.text import tr
from .base import Algorithm
from .inputs import plan_inputs
from .parameters import ANY_TABLE, page, sink

if TYPE_CHECKING:
    from ..qgis_io.runs.job import Job


class CompareAlgorithm(Algorithm):
    def name(self) -> str:
        return "compare"

    def displayName(self) -> str:
        return tr("Compare methods")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Plans the same layers five ways: random allocation, K-Means, a standard genetic algorithm, the "
                "published method and the best plan. All keep to the same limits."
            ),
            tr("Each of the last three takes the search time, so allow three times that."),
        ]

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in (
            *(one for one in plan_inputs() if one.name() not in ("METHOD", "TARGET_CRS")),
            sink(
                "TABLE",
                tr("Comparison"),
                tr("Served, last vehicle back (min), distance (km), energy (Wh) and seconds."),
                ANY_TABLE,
            ),
            page(tr("Comparison page"), tr("The figures of the paper, drawn for this input.")),
        ):
            self.addParameter(parameter)

    def work(self, job: Job, progress: Progress) -> dict[str, Any]:
        from ..core.comparison import compare
        from ..core.intake.reading import read_scene
        from ..core.results import schema
        from ..core.results.tables import OutputTable
        from ..exports.pages.comparison_page import comparison_page

        scene = read_scene(job.layers(progress), job.options, job.projector, progress.part(0, 0.03))
        comparison = compare(scene.request, progress.part(0.03, 0.98))
        rows = [result.row() for result in comparison.results]
        tables = {"TABLE": OutputTable(schema.COMPARISON, rows)} if job.sinks.wanted("TABLE") else {}
        html = comparison_page(comparison, scene.request, progress) if job.sinks.wanted("REPORT") else None
        results = job.deliver(tr("Comparison"), tables, scene.output_crs, {"TABLE": None}, progress, html)
        for row in rows:
            message = tr(
                "{method}: served {served}, {makespan:.1f} min, {distance:.1f} km, {energy:.0f} Wh, {seconds:.1f} s"
            )
            progress.info(message.format(**dict(zip(schema.COMPARISON, row))))
        return results
