"""A worker thread has a stack of only 512 KB on macOS, and QGIS dies if a library overflows it."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_a_plan_and_its_update_fit_a_small_stack(tmp_path):
    paths = os.pathsep.join([str(ROOT / "scripts"), os.environ.get("PYTHONPATH", "")])
    env = {**os.environ, "PYTHONPATH": paths, "OPENBLAS_NUM_THREADS": "2"}  # its parallel routines need the most
    command = [sys.executable, str(ROOT / "tests" / "small_stack.py"), str(tmp_path)]
    done = subprocess.run(command, capture_output=True, text=True, env=env, check=False)
    assert done.returncode == 0 and done.stdout, done.stderr
    served, faults, published = map(int, done.stdout.split())
    assert served > 30 and faults == 0 and published > 0
