"""Readable names and times in attribute tables and forms. The fields themselves keep their names."""

from __future__ import annotations

from contextlib import suppress
from datetime import datetime

from osgeo import gdal
from qgis.core import QgsEditorWidgetSetup, QgsProviderRegistry, QgsVectorLayer

from ...core.results.schema import Columns
from ...core.support.text import tr

_WITH_ZONE = "yyyy-MM-dd HH:mm:ss t"
_IN_UTC = "yyyy-MM-dd HH:mm:ss 'UTC'"  # an older QGIS drops the zone of a time, and would name the computer's
_TIMES = {"field_iso_format": True, "allow_null": True}


def with_times_in_utc(qml: str) -> str:
    """For a style that was made before its layer's file."""
    return qml.replace(f'"{_WITH_ZONE}"', f'"{_IN_UTC}"')


def name_fields(layer: QgsVectorLayer, columns: Columns, title_field: str, tip: str = "") -> None:
    """An incident's own fields, which are not in `columns`, are left as they are."""
    aliases = _aliases()
    for index, field in enumerate(layer.fields()):
        if field.name() in columns:
            layer.setFieldAlias(index, aliases.get(field.name(), ""))
            if columns[field.name()] is datetime and field.isDateOrTime():
                shown = {"display_format": _IN_UTC if _is_in_utc(layer, field.name()) else _WITH_ZONE}
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("DateTime", _TIMES | shown))
    layer.setDisplayExpression(f'"{title_field}"')
    layer.setMapTipTemplate(tip)


def _is_in_utc(layer: QgsVectorLayer, field: str) -> bool:
    """Whether a GeoPackage holds this field so, by its first row."""
    if layer.storageType() != "GPKG":
        return False
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    with suppress(RuntimeError):  # raised in place of None, once any plugin has turned exceptions on
        dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
        rows = dataset.GetLayer(parts.get("layerName") or 0) if dataset else None
        first = None if rows is None else rows.GetNextFeature()
        return first is not None and first.GetFieldAsString(field).endswith("+00")
    return False


def _aliases() -> dict[str, str]:
    return {
        "vehicle": tr("Vehicle"),
        "type": tr("Type"),
        "kind": tr("Kind"),
        "base": tr("Base"),
        "trip": tr("Trip"),
        "n_stops": tr("Stops"),
        "load_kg": tr("Load (kg)"),
        "length_km": tr("Distance (km)"),
        "speed_kmh": tr("Speed (km/h)"),
        "alt_m": tr("Height above ground (m)"),
        "depart_min": tr("Leaves (minute)"),
        "return_min": tr("Back (minute)"),
        "energy_wh": tr("Energy (Wh)"),
        "start_at": tr("Starts at"),
        "end_at": tr("Ends at"),
        "status": tr("Status"),
        "spare_kg": tr("Spare cargo (kg)"),
        "plan_min": tr("Planned (minute)"),
        "lost": tr("Lost vehicles"),
        "base_lon": tr("Longitude of the base"),
        "base_lat": tr("Latitude of the base"),
        "range_km": tr("Range (km)"),
        "payload_kg": tr("Payload (kg)"),
        "utc_min": tr("Offset from UTC (min)"),
        "inputs": tr("Layers used"),
        "margins": tr("Margins used"),
        "n_vehicles": tr("Vehicles in the fleet"),
        "n_unserved": tr("Incidents unserved"),
        "battery_pc": tr("Battery left (%)"),
        "endur_min": tr("Endurance, empty (min)"),
        "loaded_min": tr("Endurance, loaded (min)"),
        "battery_wh": tr("Battery (Wh)"),
        "reserve_pc": tr("Reserve (%)"),
        "climb_ms": tr("Climb (m/s)"),
        "descent_ms": tr("Descent (m/s)"),
        "drop_m": tr("Drop height (m)"),
        "maxwind_ms": tr("Wind limit (m/s)"),
        "timed": tr("Has heights and times"),
        "colour": tr("Colour"),
        "version": tr("Version"),
        "made_at": tr("Made at"),
        "incident": tr("Incident"),
        "seq": tr("Stop number"),
        "arrive_min": tr("Arrives (minute)"),
        "leave_min": tr("Leaves (minute)"),
        "demand_kg": tr("Load (kg)"),
        "priority": tr("Priority"),
        "walk_m": tr("Walk (m)"),
        "late_min": tr("Late (min)"),
        "arrive_at": tr("Arrives at"),
        "walk_dmg_m": tr("Walk through damage (m)"),
        "walk_deg": tr("Bearing of the walk (°)"),
        "due_min": tr("Deadline (minute)"),
        "changed": tr("Changed"),
        "held": tr("Held"),
        "carrier": tr("Takes off from"),
        "riders": tr("Drones on board"),
        "carries": tr("Drones that it can carry"),
        "cause": tr("Why it is stranded"),
        "time_rules": tr("Time rules used"),
        "pilots": tr("Pilots at the base"),
        "on_min": tr("On duty from (minute)"),
        "off_min": tr("On duty until (minute)"),
        "open_min": tr("Earliest arrival (minute)"),
        "parts": tr("Parts of the load"),
        "reason": tr("Reason"),
        "detail": tr("Detail"),
        "activity": tr("Activity"),
        "from_min": tr("From (minute)"),
        "to_min": tr("To (minute)"),
        "rule": tr("Rule"),
        "minute": tr("Minute"),
    }
