"""Where a new operation goes when nobody is asked."""

from __future__ import annotations

import os
from datetime import datetime
from itertools import count
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths


def default_folder() -> Path:
    """That of the project, else one among the user's documents."""
    home = QgsProject.instance().homePath()
    if home and os.path.isdir(home) and os.access(home, os.W_OK):
        return Path(home)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "Rescue Planner"


def default_file() -> Path:
    stem = f"operation_{datetime.now():%Y-%m-%d_%H%M}"
    folder = default_folder()
    paths = (folder / (stem + f"_{number}" * (number > 1) + ".gpkg") for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))
