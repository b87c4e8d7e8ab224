"""What QGIS loses as it reads a file, read again through GDAL and matched by feature id.

It drops geometry collections from a layer of one type, columns that mix numbers and text, the zones of times, and the
radius and heights of ED-318 zones. Going by id keeps the layer's filter, selection, joins and unsaved edits.
"""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProviderRegistry, QgsVectorLayer

from ...core.intake.formats.archives import unreadable
from ...core.intake.formats.geojson import record_of
from ...core.intake.formats.wkb import read_parts
from ...core.intake.records import BROKEN_WKB, Record, Source, Volume
from ...core.intake.values.fields import listed
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..qt_values import from_qt

_LOCAL_PREFIXES = ("/vsimem/", "/vsizip/", "/vsigzip/")
_WITHOUT_COLLECTIONS = ("ESRI Shapefile", "OpenFileGDB", "XLSX", "ODS", "GPX")
_PLAIN_TYPES = range(ogr.wkbPoint, ogr.wkbMultiPolygon + 1)  # a FlatGeobuf file of one of these can hold no other
_LISTS = (ogr.OFTStringList, ogr.OFTIntegerList, ogr.OFTInteger64List, ogr.OFTRealList)
_ZONE_MARKS = ('"extent"', '"lower"', '"upper"', "GeometryCollection")
_ESCAPED_LETTERS = (rb"\u004", rb"\u005", rb"\u006", rb"\u007")  # could spell a mark
_HOLE = r'\]\s*\]\s*,\s*[^"\s]'  # the end of a ring, and then something that is not a key
_MOST_SCANNED_BYTES = 100_000_000
_ARC_STEP_DEGREES = 0.25
_UTC_FLAG = 100  # GDAL counts zones in quarters of an hour from this; 0 and 1 mean none


class OriginalFile(NamedTuple):
    path: str  # as GDAL opens it
    layer: str | int | None  # None: whichever comes first
    geometry_type: str  # set where the layer shows one type of a mixed file


def origin_of(layer: QgsVectorLayer) -> OriginalFile | None:
    """None unless the layer comes from a file on this computer."""
    if layer.providerType() != "ogr":
        return None
    decoded = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    parts = {key: from_qt(value) for key, value in decoded.items()}
    path = layer.source().partition("|")[0]
    prefix = parts.get("vsiPrefix") or ""
    if not (path.startswith("/vsimem/") or prefix in ("", *_LOCAL_PREFIXES) and _exists(parts, path)):
        return None
    return OriginalFile(path, parts.get("layerName") or parts.get("layerId"), parts.get("geometryType") or "")


def _exists(parts: dict, path: str) -> bool:
    inner = path.removeprefix(parts.get("vsiPrefix") or "")
    with suppress(OSError):
        return any(one.is_file() for one in Path(inner).parents) or Path(inner).exists()
    return False


def crs_of_collections(layer: QgsVectorLayer) -> QgsCoordinateReferenceSystem | None:
    """QGIS takes a layer of geometry collections for a plain table, without a CRS. None for a true table."""
    origin = origin_of(layer)
    dataset = origin and _dataset(origin, [])
    found = dataset.GetLayer(origin.layer or 0) if origin and dataset else None
    if origin is None or found is None or found.GetGeomType() == ogr.wkbNone:
        return None
    with _past_broken_features(origin):
        if not any(feature.GetGeometryRef() is not None for feature in found):
            return None
    system = found.GetSpatialRef()
    return QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt(["FORMAT=WKT2"]) if system else "")


def _dataset(origin: OriginalFile, options: list[str]) -> gdal.Dataset | None:
    with suppress(RuntimeError):  # raised in place of None, once any plugin has turned exceptions on
        return gdal.OpenEx(origin.path, gdal.OF_VECTOR, open_options=options)
    return None


@contextmanager
def _past_broken_features(origin: OriginalFile) -> Iterator[None]:
    """With exceptions on, GDAL stops at such a feature before it can be named. From 3.7 a thread can turn them off."""
    try:
        with ogr.ExceptionMgr(useExceptions=False) if hasattr(ogr, "ExceptionMgr") else nullcontext():
            yield
    except RuntimeError as error:
        raise unreadable(Path(origin.path), error) from error


class Originals:
    """Made on the main thread, used on the worker's."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        is_query = layer.subsetString().lstrip().lower().startswith("select")  # which numbers its rows anew
        self._origin = None if is_query else origin_of(layer)
        self._driver = layer.storageType()
        edits = layer.editBuffer()
        names = layer.fields().names()
        self._redrawn = set(edits.changedGeometries()) if edits else set()
        changed = edits.changedAttributeValues() if edits else {}
        self._retyped = {(fid, names[index]) for fid, values in changed.items() for index in values}

    def restored(self, source: Source, progress: Progress) -> Source:
        if self._origin is None or self._driver in _WITHOUT_COLLECTIONS:
            return source
        originals = defaultdict(list)  # GeoJSON may repeat an id
        with _past_broken_features(self._origin):
            for original in self._read(self._origin, all(record.wkb for record in source.records), progress):
                originals[original.feature_id].append(original)
        if not originals:
            return source
        records = [self._merged(record, originals[record.feature_id]) for record in source.records]
        if self._origin.geometry_type and "Collection" not in self._origin.geometry_type:
            self._warn_of_hidden(source.name, [one for found in originals.values() for one in found], progress)
        return replace(source, records=records)

    def _merged(self, record: Record, candidates: list[Record]) -> Record:
        if not candidates:
            return record
        original = candidates.pop(_matching(record, candidates))
        kept = (name for name in original.values if (record.feature_id, name) not in self._retyped)
        values = {**record.values, **{name: original.values[name] for name in kept if name in record.values}}
        if record.feature_id not in self._redrawn:
            wkb = original.wkb if _is_collection(original) or not record.wkb else record.wkb
            is_broken = list(original.volumes) == [Volume(BROKEN_WKB)]  # only hazards are read by their volumes
            return replace(record, values=values, wkb=BROKEN_WKB if is_broken else wkb, volumes=original.volumes)
        radius_m = max((volume.radius_m for volume in original.volumes), default=0.0)
        floor_m = min((volume.floor_m for volume in original.volumes), default=0.0)
        unread = max((volume.unread_heights for volume in original.volumes), default="")
        return replace(record, values=values, volumes=[Volume(record.wkb, radius_m, floor_m, unread)])

    def _read(self, origin: OriginalFile, has_every_shape: bool, progress: Progress) -> Iterator[Record]:
        is_geojson = self._driver == "GeoJSON"
        dataset = _dataset(origin, ["NATIVE_DATA=YES"] if is_geojson else [])
        layer = dataset and dataset.GetLayer(origin.layer or 0)
        if layer is None:
            return
        columns = [(column.GetName(), column.GetType(), column.GetSubType()) for column in layer.schema]
        times = [name for name, kind, _ in columns if kind == ogr.OFTDateTime]
        lossy = times + [name for name, kind, sub in columns if sub == ogr.OFSTJSON or kind in _LISTS]
        is_of_one_type = self._driver == "FlatGeobuf" and ogr.GT_Flatten(layer.GetGeomType()) in _PLAIN_TYPES
        if has_every_shape and not lossy and (is_of_one_type or (is_geojson and _is_plain(origin.path))):
            return
        for feature in layer:
            progress.check()
            text = feature.GetNativeData() if is_geojson else None
            original = _from_gdal(feature, times)
            if text and (lossy or any(mark in text for mark in _ZONE_MARKS) or _has_lost_a_part(feature, text)):
                original = _with_json(original, json.loads(text, strict=False), lossy)
            yield original

    @staticmethod
    def _warn_of_hidden(layer: str, unused: list[Record], progress: Progress) -> None:
        if hidden := [record.feature_id for record in unused if _is_collection(record)]:
            message = tr(
                '"{layer}" shows one type of geometry, so {count} features of its file that mix types are left out: '
                "{features}. Give the file itself."
            )
            progress.warn(message.format(layer=layer, count=len(hidden), features=listed(hidden)))


def _is_plain(path: str) -> bool:
    """Whether a GeoJSON file surely has no zones, collections, parts or holes. To read it a second time takes long."""
    with suppress(OSError), open(path, "rb") as file:
        text = file.read(_MOST_SCANNED_BYTES).lower()
        marks = (*(mark.lower().encode() for mark in _ZONE_MARKS), b'"multi', *_ESCAPED_LETTERS)
        is_marked = any(mark in text for mark in marks) or re.search(_HOLE.encode(), text)
        return text.lstrip().startswith(b"{") and not file.read(1) and not is_marked
    return False


def _has_lost_a_part(feature: ogr.Feature, text: str) -> bool:
    """GDAL keeps the sound parts and holes of a geometry, and says nothing of a broken one."""
    shape = feature.GetGeometryRef()
    kind = "" if shape is None else shape.GetGeometryName()
    if not (kind.startswith("MULTI") or (kind == "POLYGON" and re.search(_HOLE, text))):
        return False
    written = json.loads(text, strict=False).get("geometry")
    members = written.get("coordinates") if isinstance(written, dict) else None
    if not isinstance(members, list):
        return False
    parts = list(shape)
    if kind == "MULTIPOLYGON":
        members = [ring for member in members for ring in (member if isinstance(member, list) else [member])]
        parts = [ring for part in parts for ring in part]
    return sum(map(bool, members)) > sum(not part.IsEmpty() for part in parts)


def _from_gdal(feature: ogr.Feature, times: list[str]) -> Record:
    shape = feature.GetGeometryRef()
    if shape is not None and shape.HasCurveGeometry():
        shape = shape.GetLinearGeometry(_ARC_STEP_DEGREES)
    values = {name: moment for name in times if (moment := _zoned(feature, name))}
    return Record(feature.GetFID(), values, None if shape is None else bytes(shape.ExportToIsoWkb(ogr.wkbNDR)))


def _zoned(feature: ogr.Feature, field: str) -> datetime | None:
    *clock, flag = feature.GetFieldAsDateTime(field) if feature.IsFieldSetAndNotNull(field) else [0]
    if flag <= 1:
        return None
    with suppress(ValueError):
        year, month, day, hour, minute, second = map(int, clock)
        zone = timezone(timedelta(minutes=15 * (flag - _UTC_FLAG)))
        return datetime(year, month, day, hour, minute, second, tzinfo=zone)
    return None


def _with_json(original: Record, feature: dict[str, Any], lossy: list[str]) -> Record:
    written = record_of(feature, original.feature_id)
    values = {name: written.values[name] for name in lossy if name in written.values}
    is_broken = written.wkb == BROKEN_WKB  # GDAL drops a broken member of a collection without a word
    volumes = [Volume(BROKEN_WKB)] if is_broken and not written.volumes else written.volumes
    return replace(original, values=values, volumes=volumes)


def _is_collection(record: Record) -> bool:
    return bool(record.wkb) and int.from_bytes((record.wkb or b"")[1:5], "little") % 1000 == ogr.wkbGeometryCollection


def _matching(record: Record, candidates: list[Record]) -> int:
    """Of the features that share an id, the first with the record's shape."""
    if len(candidates) == 1:
        return 0
    return next((index for index, one in enumerate(candidates) if _vertices(one) == _vertices(record)), 0)


def _vertices(record: Record) -> list[list[float]]:
    with suppress(ValueError):
        return [xy for part in read_parts(record.wkb) for line in part.lines for xy in line.tolist()]
    return []
