"""What users install: the ZIP in an empty profile, and the wheel."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SAMPLE = ROOT / "resources" / "sample"
LAYERS = [f"{name}={SAMPLE / name.lower()}.geojson" for name in ("INCIDENTS", "BASES", "DAMAGE", "NO_FLY")]
ACTIVATED_BY_CONDA = "QGIS_PREFIX_PATH", "GDAL_DATA", "PROJ_DATA"


def call(*command, **more):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=240, check=False, **more)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("zip") / "rescue_planner.zip"
    done = call(
        sys.executable, ROOT / "scripts/build.py", "zip", os.environ.get("BUILD", ROOT / ".build"), "--output", path
    )
    assert done.returncode == 0, done.stderr
    return zipfile.ZipFile(path)


@pytest.fixture
def profile(archive, tmp_path):
    """The plugins folder of an empty profile, and a way to run qgis_process with only the system's libraries."""
    home = tmp_path / "profiles" / "default"
    archive.extractall(home / "python" / "plugins")
    (home / "QGIS").mkdir()
    (home / "QGIS" / "QGIS3.ini").write_text("[PythonPlugins]\nrescue_planner=true\n")
    programs = f"{sys.base_prefix}/bin"
    env = {"PATH": f"{programs}:/bin", "HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen", "LANG": "C.UTF-8"}
    env.update({name: os.environ[name] for name in ACTIVATED_BY_CONDA if sys.base_prefix == os.getenv("CONDA_PREFIX")})
    env.update(QGIS_CUSTOM_CONFIG_PATH=str(tmp_path), PYTHONPATH=str(tmp_path / "first"))
    program = shutil.which("qgis_process.bin", path=programs) or shutil.which("qgis_process", path=programs)
    return home / "python" / "plugins", lambda *words: call(program, *words, env=env, cwd=tmp_path)


def plan(qgis_process, *more):
    return qgis_process(
        "--json", "run", "rescueplanner:plan", "--", *LAYERS, "ITERATIONS=20", "ROUTES=routes.gpkg", *more
    )


def test_the_zip_holds_the_plugin_its_translations_and_the_licences(archive):
    names = {name.removeprefix("rescue_planner/") for name in archive.namelist()}
    assert {"metadata.txt", "LICENSE", "_vendor/cma/LICENSE", "i18n/rescue_planner_es.qm"} <= names
    assert not [name for name in names if name.startswith(("tests", "docs", ".")) or name.endswith(".pyc")]


def test_the_installed_zip_runs_the_published_method_with_no_pip(profile, tmp_path):
    done = plan(profile[1], "METHOD=1", "RRT_SAMPLES=30", "POPULATION=8", "STOPS=stops.gpkg")
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout[done.stdout.index("{") :])["results"]["SERVED_COUNT"] == 39
    saved = "PLAN_ROUTES=routes.gpkg", "PLAN_STOPS=stops.gpkg"
    assert "VIOLATION_COUNT:\t0" in profile[1]("run", "rescueplanner:check", "--", *saved, *LAYERS[2:]).stdout
    done = profile[1]("run", "rescueplanner:export", "--", *saved, "FORMATS=1,7", "OUTPUT=out")
    assert {"plan.kml", "stops.csv"} <= set(os.listdir(tmp_path / "out")), done.stderr


@pytest.mark.parametrize("library", ["scipy", "shapely", "cma"])
def test_without_a_library_the_plugin_loads_and_says_what_to_install(profile, tmp_path, library):
    (tmp_path / "first").mkdir()
    (tmp_path / "first" / f"{library}.py").write_text("raise ModuleNotFoundError")
    done = plan(profile[1], "METHOD=1")
    command = "pip install --no-deps" if library == "cma" else f"apt install python3-{library}"
    assert done.returncode and f"Rescue Planner needs {library}" in done.stderr and command in done.stderr
    assert "Traceback" not in done.stderr and not (tmp_path / "routes.gpkg").exists()


def test_the_plugin_unloads_and_reloads(profile):
    done = call(sys.executable, Path(__file__).with_name("reload_plugin.py"), profile[0], SAMPLE)
    assert done.stdout.split() == ["39", "gone", "39", "gone"], done.stderr


def test_the_wheel_plans_without_qgis(tmp_path):
    source = tmp_path / "clone"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "demo", "dist", "build", "docs"))
    done = call(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source)
    assert done.returncode == 0, done.stdout + done.stderr
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    script = (
        "import sys, rescue_planner; assert 'numpy' not in sys.modules; sys.modules['qgis'] = None;"
        f"layers = '{SAMPLE}/incidents.geojson', '{SAMPLE}/bases.geojson';"
        "print(rescue_planner.plan(*layers, iterations=9, report='r.html').served_count,"
        "rescue_planner.__file__)"
    )
    done = call(sys.executable, "-c", script, env={**os.environ, "PYTHONPATH": str(tmp_path / "site")}, cwd=tmp_path)
    assert done.stdout.split() == ["39", str(tmp_path / "site/rescue_planner/__init__.py")], done.stderr
