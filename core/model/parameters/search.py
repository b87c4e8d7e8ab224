"""The parameters of the search, and of the results that it gives."""

from __future__ import annotations

from ...support.text import tr
from .parameter import Form, Parameter


def search() -> list[Parameter]:
    objectives = tr("Finish soonest"), tr("Least distance"), tr("Reach the urgent soonest"), tr("Least energy")
    methods = tr("Best plan"), tr("Published method (EGA, Informed-RRT*, CMA-ES)")
    return [
        Parameter(
            "OBJECTIVE",
            0,
            tr("Objective"),
            tr("What to improve, once as many incidents as possible are served and deadlines are met."),
            Form.CHOICE,
            choices=objectives,
            advanced=False,
        ),
        Parameter(
            "TIME_LIMIT",
            10.0,
            tr("Search time (s)"),
            tr("Any time gives a valid plan, and more gives a better one. Reading and path finding come on top."),
            advanced=False,
        ),
        Parameter(
            "METHOD",
            0,
            tr("Method"),
            tr("The published method is there for study and comparison. For an operation, use the best plan."),
            Form.CHOICE,
            choices=methods,
        ),
        Parameter(
            "ITERATIONS",
            0,
            tr("Iterations, in place of the search time"),
            tr("Above 0, a fixed amount of search: the same seed then gives the same plan."),
        ),
        Parameter("SEED", 1, tr("Random seed"), tr("Another seed gives another search.")),
        Parameter(
            "POPULATION",
            30,
            tr("Published method: population"),
            tr("Individuals in each generation."),
            least=4,
            most=10_000,
        ),
        Parameter(
            "MUTATION_RATE",
            1.0,
            tr("Published method: first mutation rate"),
            tr("From 0 to 1; the paper's mu0."),
            most=1,
        ),
        Parameter(
            "MUTATION_DECAY",
            1.0,
            tr("Published method: mutation decay"),
            tr("How fast that rate falls; the paper's alpha."),
        ),
        Parameter(
            "ELITE_SHARE",
            0.1,
            tr("Published method: elite share"),
            tr("The best share of a generation lives on; 0 to 0.9."),
            most=0.9,
        ),
        Parameter(
            "RRT_SAMPLES",
            300,
            tr("Published method: samples for a leg"),
            tr("How long Informed-RRT* searches each leg."),
            least=1,
            most=100_000,
        ),
    ]


def results() -> list[Parameter]:
    return [
        Parameter(
            "START_TIME",
            None,
            tr("Start time"),
            tr("The date and time of minute 0. Unset: now, or for a re-plan the start of the previous plan."),
            Form.MOMENT,
        ),
        Parameter("TARGET_CRS", None, tr("CRS of the results"), tr("Unset: that of the incidents."), Form.CRS),
    ]
