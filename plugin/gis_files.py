"""The export formats that QGIS writes: shapefiles, and a GeoPackage that carries its styles."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer

from ..core.intake.frame import Frame
from ..core.model.plan import Plan
from ..core.progress import Progress
from ..core.tables import Table, routes_table, stops_table
from ..exports.files import cannot_write
from ..exports.shapefile import fitted_to_shapefile
from .delivery import plan_styles
from .layers_out import WKB_TYPES, fields_of, fill
from .projector import QgisProjector

_LAYERS = {"routes": routes_table, "stops": stops_table}


def write_shapefiles(
    plan: Plan, frame: Frame, crs: str, projector: QgisProjector, folder: Path, progress: Progress
) -> None:
    for name, make in _LAYERS.items():
        table = fitted_to_shapefile(make(plan, frame, crs), f"{name}.shp", progress)
        _write(table, projector.crs_of(crs), folder / f"{name}.shp", "ESRI Shapefile")


def write_geopackage(plan: Plan, frame: Frame, crs: str, projector: QgisProjector, folder: Path) -> None:
    path, styles = folder / "plan.gpkg", plan_styles(plan)
    for name, make in _LAYERS.items():
        _write(make(plan, frame, crs), projector.crs_of(crs), path, "GPKG", name)
    for name in _LAYERS:
        layer, style = QgsVectorLayer(f"{path}|layername={name}", name, "ogr"), styles[name.upper()]
        if style:
            style(layer)
        if error := layer.saveStyleToDatabase(name, "Rescue Planner", True, ""):
            raise cannot_write(path.name, error)
        del layer  # closes the file, so that it can be moved


def _write(table: Table, crs: QgsCoordinateReferenceSystem, path: Path, driver: str, layer: str = "") -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding, options.layerName = driver, "UTF-8", layer
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    geometry = WKB_TYPES[table.dimension]
    writer = QgsVectorFileWriter.create(
        str(path), fields_of(table), geometry, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise cannot_write(path.name, writer.errorMessage())
    fill(writer, table, path.name)
