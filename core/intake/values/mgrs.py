"""MGRS and US National Grid references on WGS 84, outside the polar regions."""

from __future__ import annotations

import re

import numpy as np

from ...support.text import tr
from ..records import WGS84, Projector
from .cells import UnreadableError

MGRS = re.compile(r"(\d\d?) ?([c-hj-np-x]) ?([a-z])([a-z]) ?(\d*) ?(\d*)")
_BANDS = "cdefghjklmnpqrstuvwx"  # of 8 degrees from 80 south; the last has 12
_COLUMNS = ("stuvwxyz", "abcdefgh", "jklmnpqr")  # by the zone, modulo 3
_ROWS = "abcdefghjklmnpqrstuv"
_SQUARE_M = 100_000
_METRES_A_DEGREE = 111_000


def mgrs_lonlat(found: re.Match[str], projector: Projector) -> tuple[float, float]:
    """The middle of the square that a match of MGRS names."""
    zone = int(found[1])
    (band, column, row, first, second) = found.groups()[1:]
    digits = first + second
    wrong = UnreadableError(tr("which is not an MGRS reference. Check its letters and digits."))
    is_even = len(first) == len(second) if second else len(first) % 2 == 0
    if not (1 <= zone <= 60 and column in _COLUMNS[zone % 3] and row in _ROWS and is_even and len(digits) <= 10):
        raise wrong
    places = len(digits) // 2
    if places < 3:
        raise UnreadableError(tr("which names a square of a kilometre or more. Give at least six digits."))
    east_m, north_m = ((int(part) + 0.5) * 10 ** (5 - places) for part in (digits[:places], digits[places:]))
    east_m += (_COLUMNS[zone % 3].index(column) + 1) * _SQUARE_M
    north_m += (_ROWS.index(row) - (0 if zone % 2 else 5)) * _SQUARE_M
    # The row letters repeat, and the band tells which round is meant. South of the equator, northings are negative.
    south = 8 * _BANDS.index(band) - 80
    height = 12 if band == "x" else 8
    round_m = len(_ROWS) * _SQUARE_M
    north_m += round(((south + height / 2) * _METRES_A_DEGREE - north_m) / round_m) * round_m
    utm = f"+proj=utm +zone={zone} +datum=WGS84 +units=m"
    lon, lat = projector.transform(np.array([[east_m, north_m]]), utm, WGS84)[0].tolist()
    if not south - 0.1 <= lat <= south + height + 0.1:
        raise wrong
    return lon, lat
