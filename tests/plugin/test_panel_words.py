"""The panel counts as the plan does, and speaks in its own labels in any language."""

import shutil
from pathlib import Path

import pytest
import update_translations as catalogues
from analyst import settle
from operations import Operation
from qgis.core import QgsVectorLayer

from rescue_planner.core.intake.example_figures import is_example_title
from rescue_planner.core.model.parameters import labelled
from rescue_planner.plugin import sample, translation
from rescue_planner.plugin.panel.words import in_own_words

EXAMPLE = "Fleet table (example figures)"


@pytest.fixture
def operation(site, tmp_path):
    return Operation(site, tmp_path / "operation.gpkg")


def test_a_partly_delivered_incident_counts_once_as_unserved(analyst, operation):
    incidents = [((1000, 0), {"id": "big", "demand_kg": 10.0, "deadline_min": 0.5})]
    operation.plan(incidents, UAV_COUNT=1, SPLIT_LOADS=True)
    assert operation.update(5, LOST="uav-1")["SERVED_COUNT"] == 0 and "big" in operation.stops
    operation.run("restore", VERSION=2)
    analyst.panel.open_operation(operation.path)
    follow = analyst.panel.follow
    assert (
        follow.headline.text()
        .replace("\u200b", "")
        .startswith("Version 3: 0 served, 1 unserved. Unserved, with a part")
    )
    assert "deadline" not in follow.headline.text() and "in parts" not in follow.headline.text()
    assert follow.tree.topLevelItem(0).child(0).text(0).startswith("big · P3 · has had 5 kg")
    assert [one.served for one in operation.summary.versions] == [1, 0, 0]


@pytest.mark.parametrize(
    ("said", "shown"),
    [
        ("Raise {APPROACH}.", 'Raise "{}".'),
        ("Raise {MAX_TRIPS} or add vehicles.", 'Raise "Most trips for a vehicle" or add vehicles.'),
        ("Give endurance_min or {UAV_ENDURANCE}.", 'Give "Minutes aloft, empty".'),
        ("Correct its max_wind_ms.", 'Correct its "Strongest wind (m/s)".'),
        ("Aumente Autonomía del dron (UAV_RANGE).", "Aumente Autonomía del dron."),
        ('Run "What would help most" (rescueplanner:advise).', 'Run "What would help most".'),
        ('In "fleet", name it range_km.', 'In "fleet", name it range_km.'),
        ("Unserved: child (LOST), hut (B_2).", "Unserved: child (LOST), hut (B_2)."),
    ],
)
def test_a_message_is_shown_in_the_labels_of_the_panel(said, shown):
    assert in_own_words(labelled(said)) == shown.format(labelled("{APPROACH}").removesuffix(" (APPROACH)"))


def test_warnings_are_in_labels_and_outlast_other_messages(analyst, operation, tmp_path):
    operation.plan([(900, 0), ((500, 0), {"demand_kg": 999.0})], UAV_COUNT=0, UGV_COUNT=1)
    analyst.panel.open_operation(operation.path)
    said = analyst.wait()
    assert 'Give "Roads" to keep' in said and "too heavy, 1 in all" in said and "_" not in said
    analyst.panel.open_operation(tmp_path / "gone.gpkg")
    assert "does not exist" in analyst.wait() and analyst.wait().endswith(said)


def test_an_operation_that_saved_no_warnings_gets_them_back(analyst, site, tmp_path):
    operation = Operation(site, shutil.copy(Path(__file__).parents[1] / "saved_plans/0.2/operation.gpkg", tmp_path))
    analyst.panel.open_operation(Path(operation.path))
    assert "uav-1 is lost" in analyst.wait()
    operation.run("restore", VERSION=2)
    assert any("uav-1 is lost" in one for one in operation.summary.warnings)


@pytest.mark.parametrize("language", catalogues.LANGUAGES)
def test_the_name_of_example_figures_is_known_in_every_language(language):
    assert is_example_title(catalogues.read(language)[EXAMPLE])


def test_example_figures_are_warned_of_in_another_language_and_after_advice(analyst, site, project):
    project.addMapLayers([site.layer([((500, 0), {"id": "A"})], "calls"), site.layer([(0, 0)], "depot")])
    settle()
    analyst.panel.set_up.settings.boxes["ITERATIONS"].setValue(1)
    translator = translation.install("zh-Hans")
    try:
        assert "Example figures" not in analyst.run(analyst.panel.set_up.plan) and analyst.operation.path
    finally:
        translation.remove(translator)
    made = Operation(site, analyst.operation.path)
    analyst.panel.open_operation(made.path)
    assert "Example figures" in analyst.wait()
    made.run("apply", RECIPE='{"change": "carry", "carries": 2}', NOW_MIN=0)
    analyst.panel.open_operation(made.path)
    assert "Example figures" in analyst.wait()


def test_the_fleet_of_the_sample_is_an_example_also_when_it_is_proposed(analyst, project):
    sample.add_to_project(project)
    settle()
    assert not analyst.panel.set_up.fleet.is_proposed  # it has taken the table
    assert analyst.panel.set_up.fleet.cautions()


@pytest.mark.parametrize("spoilt", ["routes", "bases"])
def test_a_plan_that_was_spoilt_by_hand_is_shown_as_it_was_saved(analyst, operation, spoilt):
    operation.plan()
    layer = QgsVectorLayer(f"{operation.path}|layername={spoilt}")
    assert layer.dataProvider().deleteFeatures(layer.allFeatureIds())
    analyst.panel.open_operation(operation.path)
    assert set(analyst.served) == {"A", "B", "C"} and "3 served" in analyst.operation.headline()
