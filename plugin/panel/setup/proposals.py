"""Which of the project's layers seems meant for which input, by its name, fields and geometry."""

from __future__ import annotations

import re
import unicodedata

from qgis.core import QgsMapLayer, QgsVectorLayer

from ....core.intake.values.fields import key_of
from ..layers import candidates, shape_of

# Beginnings of words, without accents. Chinese has no spaces, so its words count anywhere.
_NAMES = {
    "NO_FLY": r"no ?fly|nfz|airspace|geofence|tfr\b|exclusion aer|vol interdit|interdi\w* de (sur)?vol|flugverbot|禁飞",
    "FLEET": r"fleet|vehic|flot|机队|车队",
    "BASES": r"bases?\b|depot|hubs?\b|staging|launch|headquarter|基地",
    "INCIDENTS": r"inciden|request|victim|casualt|task|calls?\b|sos\b|demande|solicitud|事件|求助",
    "ROADS": r"road|street|highway|transportation|routes\b|voirie|carretera|calle|vias?\b|stra(ss|ß)e|道路",
    "DAMAGE": r"damage|flood|hazard|landslide|collaps|debris|rubble|fire\b|wildfire|burn|observed ?event|inund|inond"
    r"|danos?\b|degat|dommage|hochwasser|损毁|受损|洪水|灾",
    "BARRIERS": r"barrier|road ?block|block(ed|age)|closure|closed|obstac|障碍",
    "DEM": r"dem\b|dtm\b|dsm\b|mnt\b|mde\b|srtm|elevaci|elevation|terrain|altitud|height|高程",
}
_FIELDS = {
    "FLEET": {"speedkmh", "payloadkg", "endurancemin", "rangekm"},
    "INCIDENTS": {"priority", "demandkg", "deadlinemin", "triage", "needs"},
    "ROADS": {"highway", "fclass", "oneway", "maxspeed"},
    "DAMAGE": {"damage", "damagegra", "grading", "eventtype", "notation"},
}
_USUAL_SHAPE = {"INCIDENTS": "point", "BASES": "point", "ROADS": "line", "FLEET": "table", "DEM": "raster"}
SEVERAL = ("DAMAGE", "BARRIERS", "NO_FLY")


def _plain(name: str) -> str:
    bare = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.sub(r"[\W_\d]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", bare)).lower()


def _score(layer: QgsMapLayer, parameter: str) -> float:
    fields = set(map(key_of, layer.fields().names())) if isinstance(layer, QgsVectorLayer) else set()
    if parameter == "FLEET" and "kind" not in fields:
        return 0
    is_named = re.search(rf"(?<![a-z])(?:{_NAMES[parameter]})", _plain(layer.name()))
    signs = 2 * bool(is_named) + 1.5 * bool(fields & _FIELDS.get(parameter, set()))
    is_usual = shape_of(layer) == _USUAL_SHAPE.get(parameter, "polygon")
    # "Closed roads" and "flooded streets" are no roads to drive on.
    is_closure = parameter in SEVERAL and is_named and shape_of(layer) == "line"
    return signs and signs + 0.25 * is_usual + 2 * bool(is_closure)


def propose() -> dict[str, list[QgsMapLayer]]:
    """Each layer goes to the input that it fits best. Every hazard is proposed, and one layer for the others."""
    best: dict[QgsMapLayer, tuple[float, str]] = {}
    for parameter in _NAMES:
        for layer in candidates(parameter):
            if (score := _score(layer, parameter)) > best.get(layer, (0, ""))[0]:
                best[layer] = score, parameter
    proposed = {}
    for parameter in _NAMES:
        fitting = [layer for layer in candidates(parameter) if best.get(layer, (0, ""))[1] == parameter]
        fitting.sort(key=lambda layer: -best[layer][0])
        proposed[parameter] = fitting if parameter in SEVERAL else fitting[:1]
    unclaimed = [layer for layer in candidates("INCIDENTS") if layer not in best and shape_of(layer) == "point"]
    if not proposed["INCIDENTS"] and len(unclaimed) == 1:
        proposed["INCIDENTS"] = unclaimed
    return proposed
