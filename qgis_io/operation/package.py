"""The layers of the GeoPackage, through one GDAL connection: QGIS would open the file anew for each."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date, datetime, timedelta, timezone
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ...core.intake.records import Record, Source
from ...core.results.schema import Columns
from ...core.results.tables import OutputTable
from ...core.support.shapes import LINES, POINTS
from ...core.support.text import tr
from ..styles.fields import with_times_in_utc
from .store import damaged

_TYPES = {
    str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal, bool: ogr.OFTInteger,
    datetime: ogr.OFTDateTime, date: ogr.OFTDate,
}  # fmt: skip
_UTC_FLAG = 100  # GDAL counts zones in quarters of an hour from this; 0 and 1 mean none
_QUARTER = timedelta(minutes=15)
_STYLE_COLUMNS: Columns = {
    **dict.fromkeys(("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName"), str),
    "styleQML": str,
    "styleSLD": str,
    "useAsDefault": bool,
    "description": str,
    "owner": str,
    "ui": str,
    "update_time": datetime,
}
_STYLE_NAME = "Rescue Planner"


def system_of(wkt: str) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.SetFromUserInput(wkt)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def _done(outcome: Any) -> Any:
    """GDAL answers a failure with None or a code, unless a plugin has turned its exceptions on."""
    if outcome is None or (isinstance(outcome, int) and outcome):
        raise OSError(gdal.GetLastErrorMsg() or "GDAL")
    return outcome


class Package:
    def __init__(self, dataset: gdal.Dataset, system: osr.SpatialReference) -> None:
        self._dataset = dataset
        self.system = system

    def names(self) -> list[str]:
        return [self._dataset.GetLayer(index).GetName() for index in range(self._dataset.GetLayerCount())]

    def drop(self, name: str) -> None:
        if name in (names := self.names()):
            _done(self._dataset.DeleteLayer(names.index(name)))

    def empty(self, name: str) -> None:
        """It stays, since a project may have it open."""
        if name in self.names():
            self._dataset.ExecuteSQL('DELETE FROM "{}"'.format(name.replace('"', '""')))  # nosec B608  # quoted

    def write(self, name: str, columns: Columns, kind: int, rows: Iterable[tuple[Sequence[Any], Any]]) -> None:
        """Each row is its values and its geometry."""
        self.drop(name)
        system = None if kind == ogr.wkbNone else self.system
        layer = _done(self._dataset.CreateLayer(name, system, kind, ["SPATIAL_INDEX=NO"]))
        for column, holds in columns.items():
            definition = ogr.FieldDefn(column, _TYPES[holds])
            definition.SetSubType(ogr.OFSTBoolean if holds is bool else ogr.OFSTNone)
            _done(layer.CreateField(definition))
        _done(layer.SyncToDisk())  # so that a layer without rows exists too
        for values, geometry in rows:
            _add(layer, enumerate(values), geometry)

    def write_table(self, name: str, table: OutputTable) -> None:
        kind = {None: ogr.wkbNone, POINTS: ogr.wkbPoint, LINES: ogr.wkbLineString}[table.dimension]
        kind += 3000 * (table.ordinates == 4)
        shapes = [_geometry(xy, kind) for xy in table.shapes] or [None] * len(table.rows)
        self.write(name, table.columns, kind, zip(table.rows, shapes))

    def set_style(self, name: str, qml: str) -> None:
        if "layer_styles" not in self.names():
            self.write("layer_styles", _STYLE_COLUMNS, ogr.wkbNone, [])
        own = "f_table_name='{}' AND styleName='{}'".format(name.replace("'", "''"), _STYLE_NAME)
        self._dataset.ExecuteSQL(f"DELETE FROM layer_styles WHERE {own}")  # nosec B608  # the name is quoted
        layer = self._dataset.GetLayerByName("layer_styles")
        row = zip(_STYLE_COLUMNS, ("", "", name, "geom", _STYLE_NAME, with_times_in_utc(qml), "", True, "", ""))
        _add(layer, ((layer.FindFieldIndex(column, True), value) for column, value in row), None)

    def close(self) -> None:
        self._dataset = None


@contextmanager
def opened_to_write(path: Path, wkt: str) -> Iterator[Package]:
    """Failures come as OSError."""
    package = None
    try:
        if path.exists():
            dataset = _done(gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"]))
        else:
            dataset = _done(gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
        package = Package(dataset, system_of(wkt))
        _done(dataset.StartTransaction())
        yield package
        _done(dataset.CommitTransaction())
    except RuntimeError as error:
        raise OSError(str(error)) from None
    finally:
        dataset = None
        if package:
            package.close()


def _geometry(xy: Any, kind: int) -> ogr.Geometry | None:
    if xy is None:
        return None
    head = struct.pack("<BI", 1, kind) + (b"" if kind == ogr.wkbPoint else struct.pack("<I", len(xy)))
    return ogr.CreateGeometryFromWkb(head + xy.astype("<f8").tobytes())


def _add(layer: ogr.Layer, cells: Iterable[tuple[int, Any]], geometry: ogr.Geometry | None) -> None:
    feature = ogr.Feature(layer.GetLayerDefn())
    for column, value in cells:
        if isinstance(value, datetime):
            clock, flag = value.timetuple(), 0  # a user's time without a zone stays as it was written
            if value.tzinfo:
                with suppress(OverflowError):
                    clock, flag = value.utctimetuple(), _UTC_FLAG  # the only zone that GeoPackage allows
            feature.SetField(column, *clock[:6], flag)
        elif isinstance(value, str):
            feature.SetFieldString(column, value)
        elif value is not None:
            feature.SetField(column, value.isoformat() if isinstance(value, date) else value + 0)
    if geometry is not None:
        feature.SetGeometry(geometry)
    _done(layer.CreateFeature(feature))


def read_layers(path: Path, names: Sequence[str], crs: str | None) -> dict[str, Source]:
    dataset = None
    found = {}
    with suppress(RuntimeError):
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"])
    for name in names:
        if dataset is None or (layer := dataset.GetLayerByName(name)) is None:
            raise damaged(path, tr('it has no layer "{layer}"').format(layer=name))
        columns = [(column.GetName(), column.GetType()) for column in layer.schema]
        records = [_record(feature, columns) for feature in layer]
        found[name] = Source(name, [column for column, _ in columns], records, crs)
    return found


def _record(feature: ogr.Feature, columns: Sequence[tuple[str, int]]) -> Record:
    values = {name: _value(feature, index, kind) for index, (name, kind) in enumerate(columns)}
    shape = feature.GetGeometryRef()
    return Record(feature.GetFID(), values, None if shape is None else bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))


def _value(feature: ogr.Feature, index: int, kind: int) -> Any:
    value = feature.GetField(index)
    if value is not None and kind in (ogr.OFTDate, ogr.OFTDateTime):
        year, month, day, hour, minute, second, flag = map(int, feature.GetFieldAsDateTime(index))
        zone = timezone(_QUARTER * (flag - _UTC_FLAG)) if flag > 1 else None
        with suppress(ValueError):
            moment = datetime(year, month, day, hour, minute, second, tzinfo=zone)
            return moment.date() if kind == ogr.OFTDate else moment
    return value
