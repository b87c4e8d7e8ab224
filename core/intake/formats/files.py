"""From a path to one source: which layers of a file, folder or archive are meant."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...model.parameters import called
from ...support.errors import InputError
from ...support.progress import Progress
from ...support.text import tr
from ..records import Source, joined
from ..values.fields import listed, several_layers
from .archives import files_in, is_geodatabase, unpacked, unreadable
from .geojson import JSON_SUFFIXES, read_json
from .kml import KML_SUFFIXES, read_kml
from .spreadsheet import SHEET_SUFFIXES, TEXT_SUFFIXES, read_text_table
from .xlsx import read_xlsx

HAZARDS = ("DAMAGE", "BARRIERS", "NO_FLY")
TABLES = ("INCIDENTS", "BASES", "FLEET")
SCENE_LAYERS = (*HAZARDS, *TABLES, "ROADS", "AREA")  # the user's own, unlike those of a saved plan
_DATABASES = (".gpkg", ".sqlite")
_LAYER_SUFFIXES = {
    *JSON_SUFFIXES, *KML_SUFFIXES, *_DATABASES,
    ".shp", ".gdb", ".gpx", ".fgb", ".gml", ".tab", ".mif", ".dxf", ".topojson", ".zip",
}  # fmt: skip
_NOTE_SUFFIXES = {".txt", ".md", ".pdf", ".html", ".xml", ".xsd", ".qml", ".sld", ".lyr", ".lyrx", ".qgz", ".qgs"}
_SHAPE_SUFFIXES = {".tif", ".tiff", ".csv", ".xlsx", ".osm", ".pbf", ".dwg", ".parquet", ".7z", ".rar", ".gz"}
_GPX_VERTICES = ("route_points", "track_points")  # the routes and tracks over again
_MOST_NESTED_ARCHIVES = 3


class FileLayer(NamedTuple):
    name: str
    read: Callable[[Progress], Source]
    is_empty: bool = False
    has_geometry: bool = True


@dataclass(frozen=True)
class FileReader:
    parameter: str
    gdal_layers: Callable[[Path], Sequence[FileLayer]]  # the door's way to GDAL; none if it cannot open the file
    encoding: str | None
    progress: Progress

    def read(self, path: Path) -> Source:
        with ExitStack() as temporary:
            try:
                layers = self._layers(path, temporary, 0)
            except OSError as error:
                raise unreadable(path, error) from error
            if not layers:
                raise cannot_open(self.parameter, str(path))
            layers = [layer for layer in layers if not layer.is_empty] or layers[:1]
            if self.parameter != "FLEET":
                layers = [layer for layer in layers if layer.has_geometry] or layers
            if len(layers) == 1:
                return replace(layers[0].read(self.progress), name=path.stem)
            names = [layer.name for layer in layers]
            # A GeoPackage often holds a whole project, with its incidents, roads and earlier plans.
            if self.parameter not in HAZARDS or path.suffix.lower() in _DATABASES:
                raise several_layers(path.name, names)
            message = tr('All {count} layers of "{file}" are avoided: {layers}. If you mean only one, give that.')
            self.progress.warn(message.format(count=len(layers), file=path.name, layers=listed(names)))
            return joined(
                path.stem, [replace(layer.read(self.progress), name=f"{path.stem}/{layer.name}") for layer in layers]
            )

    def _layers(self, path: Path, temporary: ExitStack, depth: int) -> Sequence[FileLayer]:
        suffix = path.suffix.lower()
        progress = self.progress
        if path.is_dir() and not is_geodatabase(path):
            return self._folder(path, temporary, depth)
        if suffix == ".zip" and depth < _MOST_NESTED_ARCHIVES:
            return self._layers(temporary.enter_context(unpacked(path, progress)), temporary, depth + 1)
        if suffix in TEXT_SUFFIXES:
            read = partial(read_text_table, path, path.stem, self.encoding, None)
            return [FileLayer(path.stem, read, has_geometry=False)]
        if suffix in SHEET_SUFFIXES:
            return [FileLayer(path.stem, partial(read_xlsx, path, path.stem, None), has_geometry=False)]
        source = read_kml(path, progress) if suffix in KML_SUFFIXES else None
        if found := source or (read_json(path, progress) if suffix in JSON_SUFFIXES else None):
            return [FileLayer(path.stem, lambda _: found, not found.records)]
        return [layer for layer in self.gdal_layers(path) if is_content(path, layer.name)]

    def _folder(self, folder: Path, temporary: ExitStack, depth: int) -> list[FileLayer]:
        files = list(files_in(folder, self.progress))
        wanted = _LAYER_SUFFIXES | ({".csv", ".tsv", *SHEET_SUFFIXES} if self.parameter in TABLES else set())
        datasets = [path for path in files if path.suffix.lower() in wanted or path.is_dir()]
        stems = {path.with_suffix("") for path in datasets}
        layers = []
        left_out = []
        for path in files:
            suffix = path.suffix.lower()
            if path in datasets:
                found = self._layers(path, temporary, depth)
                if not found and suffix != ".json":  # which may be mere metadata
                    raise cannot_open(self.parameter, f"{folder.name}/{path.relative_to(folder).as_posix()}")
                layers += [layer for layer in found if layer.has_geometry or self.parameter in TABLES]
                left_out += [] if found else [path.name]
            elif suffix in _SHAPE_SUFFIXES or not (suffix in _NOTE_SUFFIXES or path.with_suffix("") in stems):
                left_out.append(path.name)
        if layers and left_out:
            message = tr('In "{file}", {count} files are not vector layers, and are left out: {files}.')
            self.progress.warn(message.format(file=folder.name, count=len(left_out), files=listed(left_out)))
        return layers


def is_content(path: Path, layer: str) -> bool:
    return layer != "layer_styles" and not (path.suffix.lower() == ".gpx" and layer in _GPX_VERTICES)


def cannot_open(parameter: str, value: str) -> InputError:
    message = tr('{parameter} "{value}" cannot be opened as a vector layer. Check the path and the file.')
    return InputError(message.format(parameter=called(parameter), value=value))


def takes_one_layer(parameter: str) -> InputError:
    message = tr('{parameter} takes one layer. Join these with "Merge vector layers", and give the result.')
    return InputError(message.format(parameter=called(parameter)))
