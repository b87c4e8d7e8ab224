"""The panel's advice, as an analyst uses it."""

import sys

from analyst import Analyst, settle
from operations import Operation
from qgis.PyQt.QtWidgets import QSpinBox

from rescue_planner.qgis_io.project.current_plan import current_plan


def test_advice_is_listed_and_applied_as_a_new_version(site, project, tmp_path, monkeypatch):
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda _, error, __: raised.append(error))
    made = Operation(site, tmp_path / "operation.gpkg")
    incidents = [(xy, {"demand_kg": 5.0}) for xy in [(-6000, 0), (0, 6000)]]
    made.plan(incidents, BASES=[((0, 0), {"name": "<b>W"}), ((9000, 0), {"name": "E"})], UAV_COUNT=1)
    analyst = Analyst(site)
    try:
        analyst.panel.open_operation(made.path)
        assert current_plan(project)["advise"] == {"OPERATION": str(made.path)}
        tab = analyst.tab(analyst.panel.advice)
        tab.new_bases.setValue(0)
        assert "No incident is open" in analyst.run(tab.ask)  # by the clock, this plan ended long ago
        analyst.click(tab.not_left)
        (idle,) = (one.replace(" (rescueplanner:advise)", "") for one in analyst.operation.summary.warnings)
        assert analyst.run(tab.ask) == idle and "stay idle: uav-2" in idle  # the plan's warning, and none of its own
        texts = analyst.texts(tab)
        assert texts[0] == "1. Moving vehicles between bases" and "Move 1 × uav from E to <b>W." in texts[1]
        assert any("takes time, which is not counted" in text for text in texts)
        analyst.click(tab.buttons[0])
        assert analyst.form.findChild(QSpinBox).value() == 9
        analyst.ok()
        assert "by minute 9: uav-2 (<b>W)" in analyst.wait()
        assert analyst.operation.summary.version == 2 and sorted(analyst.served.values()) == ["uav-1", "uav-2"]
        assert analyst.panel.tabs.currentWidget() is analyst.panel.react and not tab.buttons
        analyst.click(analyst.tab(tab).not_left)
        assert "by minute 9: uav-2 (<b>W)" in analyst.run(tab.ask)  # asking does not wipe the plan's warnings
    finally:
        analyst.leave()
        settle()
    assert not raised
