"""The gap is a headline only where the proof is close."""

import pytest

FAR = [(3000, 0), (-3000, 0), (0, 3000)]


@pytest.mark.parametrize("method", [0, 1])
def test_only_a_close_gap_is_shown(site, tmp_path, method):
    report = tmp_path / "report.html"
    run = site.plan(FAR, UAV_COUNT=1, UGV_COUNT=0, UAV_RANGE=7, METHOD=method, REPORT=str(report))
    page, is_close = report.read_text(encoding="utf-8"), method == 0  # the published method proves next to nothing
    assert (run["LOWER_BOUND"] >= 0.9 * run["MAKESPAN_MIN"]) == is_close
    assert ("Gap to optimal" in page) == is_close
    for text in (page, run.text):
        assert "last vehicle back before minute" in text
        assert ("from optimal" in text) == is_close
        assert ("does not mean that the plan is poor" in text) != is_close
