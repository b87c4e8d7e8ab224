"""The manual's examples run, and its links lead somewhere."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize(
    ("page", "command", "expected"),
    [("batch.md", ["bash", "-ec"], "uav-1 is lost"), ("python.md", [sys.executable, "-c"], "39 served in")],
)
def test_the_example_runs(page, command, expected, tmp_path):
    for name in ("resources", "scripts"):
        (tmp_path / name).symlink_to(ROOT / name)
    (example,) = re.findall(r"```\w+\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)
    done = subprocess.run([*command, example], cwd=tmp_path, capture_output=True, text=True, timeout=200, check=False)
    assert done.returncode == 0 and expected in done.stdout + done.stderr, done.stderr


def test_links_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
            assert (
                not anchor
                or f"# {anchor.replace('-', ' ')}" in (page.parent / target).read_text(encoding="utf-8").lower()
            )
