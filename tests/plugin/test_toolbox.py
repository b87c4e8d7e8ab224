"""The plugin as QGIS drives it: tasks, models, Cancel, styles, the menu, and loading and unloading."""

import json
from pathlib import Path

import make_reference
import pytest
from kit import SINKS, Log, random_scene, run
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QEventLoop

from rescue_planner.core.support.errors import MissingLibraryError
from rescue_planner.core.support.libraries import require_libraries
from rescue_planner.plugin import sample

ROOT = Path(__file__).parents[2]
NAMES = ("plan", "replan", "check", "export", "scenario", "compare")


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")


@pytest.fixture
def inputs(site, tmp_path):
    scene = {
        "INCIDENTS": site.layer([(900, 0), (0, 700), (99_000, 0)]),
        "BASES": site.layer([(0, 0)]),
        "ITERATIONS": 20,
    }
    plan = site.run("plan", **scene)
    yield {
        "plan": {**scene, "ROUTES": "TEMPORARY_OUTPUT"},
        "replan": {**scene, **plan.as_inputs("PREVIOUS"), "NOW_MIN": 1, "ROUTES": "TEMPORARY_OUTPUT"},
        "check": plan.as_inputs("PLAN"),
        "export": {**plan.as_inputs("PLAN"), "FORMATS": list(range(8)), "OUTPUT": str(tmp_path / "out")},
        "scenario": {},
        "compare": scene,
    }


@pytest.mark.parametrize("name", NAMES)
def test_each_algorithm_runs_twice_in_the_background_with_optional_outputs_skipped_or_not(name, inputs):
    optional = [
        one.name() for one in algorithm(name).destinationParameterDefinitions() if one.name() not in inputs[name]
    ]
    for wanted in ([], optional):
        context, log, loop, outcome = QgsProcessingContext(), Log(), QEventLoop(), []
        task = QgsProcessingAlgRunnerTask(
            algorithm(name), {**inputs[name], **dict.fromkeys(wanted, "TEMPORARY_OUTPUT")}, context, log
        )
        task.executed.connect(lambda *given, outcome=outcome, loop=loop: (outcome.extend(given), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        assert outcome[0], log.textLog()
        assert [output for output in optional if output in outcome[1]] == wanted
        assert all(context.getMapLayer(outcome[1][output]) or Path(outcome[1][output]).is_file() for output in wanted)


@pytest.mark.parametrize("method", [0, 1])
def test_cancel_is_answered_at_every_stage_and_leaves_nothing(site, tmp_path, method):
    class Canceller(Log):
        def __init__(self, at_percent):
            super().__init__()
            self.seen = []
            self.progressChanged.connect(
                lambda percent: (self.seen.append(percent), percent >= at_percent and self.cancel())
            )

    scene = {
        **random_scene(3),
        "METHOD": method,
        "POPULATION": 10,
        "ITERATIONS": 100,
        "ROUTES": str(tmp_path / "routes.gpkg"),
    }
    for percent in (0, 10, 25, 50, 85, 93):
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            site.run("plan", **scene, log=(log := Canceller(percent)))
        assert not list(tmp_path.iterdir()) and not any("Served" in line for line in log.lines)
    site.run("plan", **scene, log=(log := Canceller(101)))
    assert log.seen == sorted(log.seen) and len(log.seen) > 15 and log.seen[-1] == 100


def test_a_failed_write_takes_the_other_outputs_back(site, tmp_path):
    (tmp_path / "routes.gpkg").mkdir()
    outputs = {"ROUTES": "routes.gpkg", "STOPS": "stops.shp", "REPORT": "report.html"}
    with pytest.raises(QgsProcessingException, match="routes.gpkg"):
        site.plan([(900, 0)], **{name: str(tmp_path / file) for name, file in outputs.items()})
    assert [path.name for path in tmp_path.iterdir()] == ["routes.gpkg"]


def test_results_arrive_named_grouped_and_styled(site, project):
    from processing.gui.Postprocessing import handleAlgorithmResults

    context = QgsProcessingContext()
    context.setProject(project)
    incidents = [((900, 0), {"needs": "uav"}), ((0, 700), {"needs": "ugv"}), ((99_000, 0), {})]
    for _ in range(2):
        sinks = {
            name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in (*SINKS["plan"], "TRACKS")
        }
        context.setLayersToLoadOnCompletion({})
        made = site.plan(incidents, context=context, **sinks)
        assert handleAlgorithmResults(algorithm("plan"), context, made.log, parameters=made.parameters), (
            made.log.textLog()
        )
    groups = project.layerTreeRoot().children()
    assert [[node.name() for node in group.children()] for group in groups] == [
        ["Tracks", "Unserved", "Stops", "Routes"]
    ] * 2
    assert all(group.name().startswith("Rescue plan") for group in groups)
    tracks, unserved, stops, routes = (node.layer() for node in groups[0].children())
    symbols = {one.value(): one.symbol().clone() for one in routes.renderer().categories()}
    assert symbols["uav-1"].symbolLayer(0).useCustomDashPattern() is False
    assert symbols["ugv-1"].symbolLayer(0).subSymbol().symbolLayer(1).useCustomDashPattern()
    assert [one.label() for one in unserved.renderer().categories()] == ["Out of range", "other"]
    assert stops.renderer().classAttribute() == "vehicle" and tracks.temporalProperties().isActive()
    assert project.timeSettings().temporalRange().begin().toSecsSinceEpoch() == made.routes[0]["start_at"].timestamp()


def test_the_example_model_plans_the_sample_and_exports_it(tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources" / "plan_and_export.model3"))
    given = {name: sample.path_of(name) for name in sample.layer_names()}
    for output in model.destinationParameterDefinitions():
        given[output.name()] = str(tmp_path) if output.type() == "folderDestination" else "TEMPORARY_OUTPUT"
    context, log = QgsProcessingContext(), Log()
    _, is_ok = model.run({**given, "TIME_LIMIT": 0, "UAV_COUNT": 2, "UGV_COUNT": 1, "FORMATS": [0, 1]}, context, log)
    assert is_ok, log.textLog()
    assert (tmp_path / "plan.kml").read_text(encoding="utf-8").count("<Point>") == 40 and (
        tmp_path / "routes.shp"
    ).exists()


def test_the_sample_loads_as_copies_and_is_labelled_synthetic(project):
    layers = sample.add_to_project(project)
    assert (
        "synthetic" in project.layerTreeRoot().children()[0].name() and layers["INCIDENTS"].providerType() == "memory"
    )
    plan = run("plan", **layers, **sample.SETTINGS, ITERATIONS=1)
    assert plan.reasons == {"S39": "too_heavy", "S40": "no_access"} and "example" in layers["FLEET"].name()
    assert min(trip["battery_pc"] for trip in plan.routes if trip["kind"] == "uav") >= 20 - 1e-3


def test_every_parameter_has_help_and_the_first_screen_is_short():
    assert all(parameter.help() for name in NAMES for parameter in algorithm(name).parameterDefinitions())
    inputs = [one for one in algorithm("plan").parameterDefinitions() if not one.isDestination()]
    assert sum(not one.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced for one in inputs) == 16


def test_the_parameter_reference_is_current():
    assert make_reference.TARGET.read_text(encoding="utf-8") == make_reference.reference(), "run: make docs"


def test_the_public_interface_only_grows():
    """Saved models and scripts rely on everything in that file. Add to it with each release; never change it."""
    for name, promised in json.loads((ROOT / "tests" / "public_interface.json").read_text()).items():
        for parameter, (kind, *choices) in promised["parameters"].items():
            definition = algorithm(name).parameterDefinition(parameter)
            assert definition.type() == kind and (not choices or definition.options()[: len(choices)] == choices)
        assert set(promised["outputs"]) <= {output.name() for output in algorithm(name).outputDefinitions()}


def test_all_the_libraries_of_an_old_mac_are_named_at_once(monkeypatch):
    for name, version in (("numpy", "1.20.1"), ("scipy", "1.5.1"), ("shapely", "1.7.0")):
        monkeypatch.setattr(f"{name}.__version__", version)
    monkeypatch.setattr("sys.platform", "darwin")
    with pytest.raises(MissingLibraryError, match=r"numpy 1.21.*1.20.1.*scipy 1.9.*1.5.1.*shapely 1.8.*1.7.0.*QGIS 4"):
        require_libraries()


def test_a_library_that_does_not_know_its_version_is_used(site, monkeypatch):
    monkeypatch.setattr("shapely.__version__", "0+unknown")
    assert site.plan([(900, 0)])["SERVED_COUNT"] == 1


def test_a_library_that_is_too_old_is_named(site, monkeypatch):
    monkeypatch.setattr("scipy.__version__", "1.6.2")
    with pytest.raises(QgsProcessingException, match="needs scipy 1.9 or later, and this QGIS has 1.6.2"):
        site.plan([(900, 0)])
