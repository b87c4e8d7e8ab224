"""A plan's warnings reach whoever works with it next."""

import kit
import pytest
from analyst import settle

from rescue_planner.qgis_io.project.current_plan import show_operation

HEAVY = "Priority 1 and not served, 1 in all: heavy."


@pytest.fixture
def path(site, tmp_path):
    incidents = [
        ((1000, 0), {"id": "A", "deadline_min": 0.1}),
        ((600, 500), {"id": "heavy", "priority": 1, "demand_kg": 9999.0}),
    ]
    site.plan(incidents, ITERATIONS=5, OPERATION=str(tmp_path / "flood.gpkg"))
    return tmp_path / "flood.gpkg"


def test_the_next_shift_sees_the_warnings_of_the_plan(analyst, path):
    analyst.panel.open_operation(path)
    assert analyst.wait().count(HEAVY) == 1
    assert "Reached after their deadline: 1." in analyst.panel.follow.headline.text()


def test_a_restored_version_brings_its_warnings_back(analyst, path):
    assert HEAVY not in kit.run("update", OPERATION=str(path), NOW_MIN=0, CANCELLED="heavy").warnings
    analyst.panel.open_operation(path)
    assert HEAVY not in analyst.wait()
    assert HEAVY in kit.run("restore", OPERATION=str(path), VERSION=1).warnings
    analyst.panel.open_operation(path)
    assert HEAVY in analyst.wait()


def test_an_update_from_the_toolbox_shows_in_the_panel_at_once(analyst, path, project):
    analyst.panel.open_operation(path)
    kit.run("update", OPERATION=str(path), NOW_MIN=0, CANCELLED="heavy")
    show_operation(project, path)  # as Processing does when the run ends
    settle()
    assert analyst.operation.summary.version == 2 and HEAVY not in analyst.wait()
