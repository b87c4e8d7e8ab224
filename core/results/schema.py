"""The fields of the output layers. Saved plans rely on them: add at the end, and never rename."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime

Columns = dict[str, type]

# The field of ROUTES for each figure of an airframe. A shapefile takes ten characters.
AIRFRAME_FIELDS = {
    "endurance_min": "endur_min",
    "loaded_min": "loaded_min",
    "battery_wh": "battery_wh",
    "reserve_pc": "reserve_pc",
    "climb_ms": "climb_ms",
    "descent_ms": "descent_ms",
    "drop_m": "drop_m",
    "max_wind_ms": "maxwind_ms",
}
ROUTES: Columns = {
    "vehicle": str,
    "type": str,
    "kind": str,
    "base": str,
    "trip": int,
    "n_stops": int,
    "load_kg": float,
    "length_km": float,
    "speed_kmh": float,
    "alt_m": float,
    "depart_min": float,
    "return_min": float,
    "energy_wh": float,
    "start_at": datetime,
    "end_at": datetime,
    "status": str,
    "spare_kg": float,
    "plan_min": float,
    "lost": str,
    "base_lon": float,
    "base_lat": float,
    "range_km": float,
    "payload_kg": float,
    "utc_min": int,
    "inputs": str,
    "margins": str,
    "n_vehicles": int,
    "n_unserved": int,
    "battery_pc": float,
    **dict.fromkeys(AIRFRAME_FIELDS.values(), float),
    "timed": int,  # 1 when the line was saved with Z and M
    "colour": str,
    "version": int,
    "made_at": datetime,
    "held": str,
    "carrier": str,
    "riders": str,
    "carries": int,
    "cause": str,
    "time_rules": str,
    "pilots": int,
    "on_min": float,
    "off_min": float,
}
STOPS: Columns = {
    "incident": str,
    "vehicle": str,
    "trip": int,
    "seq": int,
    "arrive_min": float,
    "leave_min": float,
    "demand_kg": float,
    "priority": int,
    "walk_m": float,
    "late_min": float,
    "arrive_at": datetime,
    "walk_dmg_m": float,
    "walk_deg": float,
    "due_min": float,
    "changed": int,
    "parts": int,
    "open_min": float,  # the incident's earliest_min, which is too long for a shapefile
}
UNSERVED: Columns = {"incident": str, "reason": str, "detail": str, "priority": int}
TRACKS: Columns = {
    "vehicle": str,
    "kind": str,
    "trip": int,
    "activity": str,
    "incident": str,
    "alt_m": float,
    "from_min": float,
    "to_min": float,
    "start_at": datetime,
    "end_at": datetime,
}
WAYPOINTS: Columns = {"vehicle": str, "trip": int, "seq": int, "x": float, "y": float, "z": float, "minute": float}
VIOLATIONS: Columns = {"rule": str, "vehicle": str, "trip": int, "minute": float, "detail": str}
CHANGES: Columns = {"incident": str, "change": str, "was": str, "now": str, "detail": str}
CALLS: Columns = {"vehicle": str, "text": str, "urgent": int}
COMPARISON: Columns = {
    "method": str,
    "served": int,
    "makespan": float,
    "distance": float,
    "energy": float,
    "seconds": float,
}

# A GeoPackage takes a field named fid for its key, and refuses rows that repeat it.
_RESERVED = {*STOPS, *UNSERVED, "fid", "ogc_fid", "geom", "geometry"}


def carried_names(fields: Sequence[str]) -> dict[str, str]:
    """The output name of each of an incident's own fields. No two are alike, even when a shapefile cuts them."""

    def cut(name: str) -> str:
        return name.casefold()[:10]

    taken = set(_RESERVED)
    wanted = {cut(field) for field in fields}
    names = {}
    for field in fields:
        name = field
        number = 1
        while cut(name) in taken or (name != field and cut(name) in wanted) or not name:
            name = f"src{number if number > 1 else ''}_{field}"
            number = number + 1
        taken.add(cut(name))
        names[field] = name
    return names
