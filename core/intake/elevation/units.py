"""The unit of a DEM's heights, from the name that its band gives or from a CRS."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

_FOOT_M = 0.3048  # the survey feet of the US, Britain and India differ by under 10 cm on the highest mountain
_METRE = r"(met(re|er|ro)s?|metri|metern|mètres?)"
_SIZES_M = {
    rf"m|{_METRE}|m(asl|amsl|sl|nn|nhn|nap|aod|ahd|snm|slm)|米|м": 1.0,
    r"(us|intl?|survey)*(ft|foot|feet)(us|intl?)?|pieds?|pies|fuss|英尺": _FOOT_M,
    rf"dm|d[eé][cz][ií]{_METRE}|分米": 0.1,
    rf"cm|[cz]ent[ií]{_METRE}|厘米": 0.01,
    rf"mm|mill?[ií]{_METRE}|毫米": 0.001,
    rf"km|kil[oó]{_METRE}": 1000.0,
    r"yd|yards?": 3 * _FOOT_M,
    r"in|inch(es)?": _FOOT_M / 12,
}
_NO_UNIT = ("", "-", "none", "unknown", "unspecified", "undefined")
_FACTOR_OR_RATE = re.compile(r"^[\d.]|[/^%²³]|\bper\b|-1\b|\bm[23]\b|\btenths?\b|\bhundredths?\b")
_VERTICAL_CRS = re.compile(r"\bVERT(?:_CS|CS|CRS)\[")
_WKT_UNIT = re.compile(r'UNIT\["([^"]*)",\s*(\d+\.?\d*(?:[eE][-+]?\d+)?)')


class HeightUnit(NamedTuple):
    name: str
    size_m: float = 1.0
    is_known: bool = True

    def differs_from(self, other: HeightUnit) -> bool:
        return not math.isclose(self.size_m, other.size_m, rel_tol=1e-4)


METRE = HeightUnit("m")
UNSTATED = HeightUnit("", is_known=False)


def unit_named(name: str) -> HeightUnit | None:
    """None if the name states nothing. One that is not known stands for metres."""
    name = name.strip()
    if name.casefold() in _NO_UNIT:
        return None
    words = re.findall(r"[^\W\d_]+", name.casefold())
    words = [word for word in words if word != "in" or len(words) == 1]  # as in "height in feet"
    sizes_m = {size_m for pattern, size_m in _SIZES_M.items() if any(re.fullmatch(pattern, word) for word in words)}
    if len(sizes_m) != 1 or _FACTOR_OR_RATE.search(name.casefold()):
        return HeightUnit(name, is_known=False)
    return HeightUnit(name, sizes_m.pop())


def vertical_unit(wkt: str) -> HeightUnit | None:
    start = _VERTICAL_CRS.search(wkt)
    found = _WKT_UNIT.search(wkt, start.end()) if start else None
    return HeightUnit(found[1], float(found[2])) if found else None


def is_laid_out_in_feet(wkt: str) -> bool:
    """The last unit before any vertical part is that of the axes."""
    units = _WKT_UNIT.findall(_VERTICAL_CRS.split(wkt)[0])
    return bool(units) and math.isclose(float(units[-1][1]), _FOOT_M, rel_tol=1e-4)
