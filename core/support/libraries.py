"""Which libraries are missing, and how to install them on this system."""

from __future__ import annotations

import importlib
import re
import shutil
import sys
import warnings
from pathlib import Path
from types import ModuleType

from .errors import MissingLibraryError
from .text import tr

OLDEST = {"numpy": (1, 21), "scipy": (1, 9), "shapely": (1, 8)}
_BUNDLED = Path(__file__).parents[2] / "_vendor"


def how_to_install(names: list[str]) -> str:
    if sys.platform == "win32":
        where = "OSGeo4W Shell"
        command = "python -m pip install " + " ".join(names)
    elif sys.platform == "darwin":
        where = tr("the Python console of QGIS")
        command = f"import pip; pip.main({['install', '--user', *names]})"
    elif "cma" in names:  # --no-deps, so that pip does not put another numpy under QGIS
        where = tr("a terminal")
        command = f'python3 -m pip install --no-deps --target "{_BUNDLED}" cma'
    elif manager := next(filter(shutil.which, ("apt", "dnf", "zypper")), None):
        where = tr("a terminal")
        command = f"sudo {manager} install " + " ".join(f"python3-{name}" for name in names)
    else:
        where = tr("a terminal")
        command = "python3 -m pip install --user " + " ".join(names)
    message = tr("Rescue Planner needs {names}. Run this in {where}, then restart QGIS: {command}")
    return message.format(names=", ".join(names), where=where, command=command)


def require_libraries() -> None:
    """One message names all that is wrong, so that nobody has to find the faults one restart at a time."""
    missing = []
    old = []
    for name, oldest in OLDEST.items():
        try:
            version = importlib.import_module(name).__version__
        except ImportError:
            missing.append(name)
            continue
        numbers = re.match(r"(\d+)\.(\d+)", version)  # some builds call themselves "0+unknown"
        if numbers and tuple(map(int, numbers.groups())) < oldest:
            message = tr("Rescue Planner needs {name} {oldest} or later, and this QGIS has {version}.")
            old.append(message.format(name=name, oldest=f"{oldest[0]}.{oldest[1]}", version=version))
    sentences = [*old, _how_to_upgrade()] if old else []
    if sentences := sentences + ([how_to_install(missing)] if missing else []):
        raise MissingLibraryError(" ".join(sentences))


def _how_to_upgrade() -> str:
    if sys.platform == "darwin":
        return tr(
            "The older QGIS installers for macOS bring these old libraries. Install QGIS 4, or a QGIS from MacPorts "
            "or conda-forge with numpy, scipy and shapely."
        )
    return tr("Install a newer QGIS, or upgrade these libraries in its Python.")


def load_cma() -> ModuleType:
    """An installed copy, else the one that the ZIP brings."""
    sys.path.append(str(_BUNDLED))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # it warns when it cannot plot
            return importlib.import_module("cma")
    except ImportError as error:
        raise MissingLibraryError(how_to_install(["cma"]) + " " + tr("Only the published method needs it.")) from error
    finally:
        sys.path.remove(str(_BUNDLED))
