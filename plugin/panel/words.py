"""Messages name things as scripts know them, as in "Drone range (UAV_RANGE)". The panel uses its own labels."""

from __future__ import annotations

import re

from ...core.model.parameters import called, label_of
from ...core.model.plan import Reason
from ...core.support.text import tr
from .setup.fleet_rows import common_columns, flight_columns

# The panel always gives a fleet table, and has no box for the parameters that its columns replace.
_FIGURES = {"COUNT": "count", "SPEED": "speed_kmh", "RANGE": "range_km", "PAYLOAD": "payload_kg"}
_COLUMNS = {
    **{f"{kind}_{figure}": column for kind in ("UAV", "UGV") for figure, column in _FIGURES.items()},
    "MAX_TRIPS": "max_trips",
    "RELOAD_TIME": "reload_min",
    "UGV_CARRIES": "carries",
    "UAV_ENDURANCE": "endurance_min",
    "RESERVE": "reserve_pc",
}
_CODE = re.compile(r" ?[(\uff08]([A-Za-z_:]+)[)\uff09]")


def in_own_words(text: str) -> str:
    columns = common_columns() | flight_columns()
    if not re.search('["«“]', text):  # else it may quote a table and its real columns
        text = re.sub(
            r"\b[a-z]+_[a-z_]+\b", lambda found: _quoted(columns[found[0]]) if found[0] in columns else found[0], text
        )
    for code in set(_CODE.findall(text)):
        if label_of(code):
            own = columns[_COLUMNS[code]] if code in _COLUMNS else called(code).removesuffix(f" ({code})")
            label = _quoted(own)
            # "Give endurance_min or Drone endurance" now names one box twice.
            text = re.sub(rf"({re.escape(label)}) ?\w+ ?\1", r"\1", text.replace(called(code), label))
    return _CODE.sub(lambda found: "" if _is_ours(found[1]) else found[0], text)


def _is_ours(code: str) -> bool:
    """Also after a label in another language. A plain word such as LOST may be the user's own text."""
    is_known = label_of(code) or code in {reason.value for reason in Reason}
    return code.startswith("rescueplanner:") or bool(is_known and "_" in code)


def _quoted(label: str) -> str:
    return tr('"{label}"').format(label=label)
