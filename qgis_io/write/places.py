"""Where the text of a destination points."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProperty


@dataclass(frozen=True)
class OutputPlace:
    destination: str
    given_path: str  # as it stands in the destination
    layer: str = ""  # empty for the whole file

    @property
    def file(self) -> Path:
        """Under one name, however its folder is reached."""
        path = Path(os.path.abspath(self.given_path))
        return path.parent.resolve() / path.name

    @property
    def is_in_container(self) -> bool:
        """Whether QGIS adds to the file, and does not replace it."""
        return self.destination.startswith("ogr:")

    def moved_to(self, folder: str) -> str:
        """The same destination in another folder."""
        path = f"{folder}/{self.file.name}"
        if self.is_in_container and (uri := QgsDataSourceUri(self.destination[4:])).database():
            uri.setDatabase(path)
            return f"ogr:{uri.uri(False)}"
        prefix = self.destination[: self.destination.index(self.given_path, 4 * self.is_in_container)]
        return prefix + path + self.destination[len(prefix) + len(self.given_path) :]


def destination_of(value: Any, context: QgsProcessingContext) -> str:
    """The text of an output's parameter. Empty if it is skipped."""
    value = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return str(value) if value else ""


def place_of(destination: str) -> OutputPlace | None:
    """None for a temporary layer, a database server and the like."""
    path = destination
    layer = ""
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination[4:])
        path = uri.database()
        layer = uri.table()
        if not path:
            path, _, options = destination[4:].removeprefix("//").partition("|")
            layer = options.partition("layername=")[2].partition("|")[0]
    is_elsewhere = path in ("", "TEMPORARY_OUTPUT") or re.match(r"\w\w+:|/vsi", path)
    return None if is_elsewhere else OutputPlace(destination, path, layer)
