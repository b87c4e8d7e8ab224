"""The export formats that QGIS writes: shapefiles, and a GeoPackage that carries its styles."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer

from ...core.intake.local_crs import LocalCrs
from ...core.model.plan import Plan
from ...core.results.tables import OutputTable, routes_table, stops_table, unserved_table
from ...core.support.progress import Progress
from ...exports.writing.shapefile import fitted_to_shapefile
from ...exports.writing.swap import cannot_write, not_read_back, write_checked
from ..projector import QgisProjector
from ..write.drafts import count_rows, draft_folder, files_in_draft, read_back
from ..write.features import fields_of, fill, wkb_type_of
from ..write.style_document import style_document
from .delivery import plan_styles

_PACKAGE = "plan.gpkg"


def write_shapefiles(
    plan: Plan, local_crs: LocalCrs, crs: str, projector: QgisProjector, folder: Path, progress: Progress
) -> None:
    with draft_folder() as draft:
        for name, whole in _tables(plan, local_crs, crs).items():
            table = fitted_to_shapefile(whole, f"{name}.shp", progress)
            _write(table, projector.crs_of(crs), f"{draft}/{name}.shp", "ESRI Shapefile")
            read_back(f"{draft}/{name}.shp", "", len(table.rows), f"{name}.shp")
        _save(draft, folder)


def write_geopackage(plan: Plan, local_crs: LocalCrs, crs: str, projector: QgisProjector, folder: Path) -> None:
    tables = _tables(plan, local_crs, crs)
    styles = plan_styles(plan)
    with draft_folder() as draft:
        path = f"{draft}/{_PACKAGE}"
        for name, table in tables.items():
            _write(table, projector.crs_of(crs), path, "GPKG", name)
        for name, table in tables.items():
            layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
            style = styles[name.upper()]
            if style:
                is_styled, error = layer.importNamedStyle(style_document(table, style, layer.crs(), _PACKAGE))
                if not is_styled:
                    raise cannot_write(_PACKAGE, error)
            if error := layer.saveStyleToDatabase(name, "Rescue Planner", True, ""):
                raise cannot_write(_PACKAGE, error)
            del layer  # closes the file
        _save(draft, folder)
    for name, table in tables.items():
        read_back(str(folder / _PACKAGE), name, len(table.rows), _PACKAGE)
    if count_rows(str(folder / _PACKAGE), "layer_styles") != len(tables):
        raise not_read_back(_PACKAGE)


def _tables(plan: Plan, local_crs: LocalCrs, crs: str) -> dict[str, OutputTable]:
    tables = {"routes": routes_table(plan, local_crs, crs), "stops": stops_table(plan, local_crs, crs)}
    return {**tables, "unserved": unserved_table(plan, local_crs, crs)} if plan.unserved else tables


def _save(draft: str, folder: Path) -> None:
    for name, data in files_in_draft(draft).items():
        write_checked(folder / name, data)


def _write(table: OutputTable, crs: QgsCoordinateReferenceSystem, path: str, driver: str, layer: str = "") -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    options.fileEncoding = "UTF-8"
    options.layerName = layer
    if gdal.VSIStatL(path):
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    geometry = wkb_type_of(table)
    writer = QgsVectorFileWriter.create(path, fields_of(table), geometry, crs, QgsCoordinateTransformContext(), options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise cannot_write(Path(path).name, writer.errorMessage())
    fill(writer, table, Path(path).name)
