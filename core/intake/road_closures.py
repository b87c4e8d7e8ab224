"""Whether one attribute says that a road is closed, or only looks as if it might."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import lru_cache

from .values.cells import folded
from .values.fields import split_words


class Verdict(Enum):
    OPEN = auto()
    CLOSED = auto()
    DOUBTFUL = auto()
    UNKNOWN_STATUS = auto()  # such as a code


class _Key(Enum):
    IGNORED = auto()
    NAME = auto()
    TEXT = auto()
    STATUS = auto()  # says nothing but whether the road can be used
    CONDITION = auto()  # may say that, among other things
    CLOSED_FLAG = auto()
    OPEN_FLAG = auto()
    OPEN_FOR_SOME = auto()  # such as passable_car
    ABOUT_CLOSURE = auto()  # such as damage:type or closure_reason


def _any_of(words: str) -> str:
    return r"\b(?:{})\b".format("|".join(words.split()).replace("_", " ?"))


YES = {"yes", "y", "t", "true", "1", "oui", "si", "sí", "ja"}
NO = {"no", "n", "f", "false", "0", "non", "nein"}
_PLAINLY_CLOSED = _any_of(
    "closed i[mn]pass[ai]ble unpassable (?:not|non)_(?:passable|practicable|trafficable|open) blocked destroyed "
    "damaged collapsed flooded washed_(?:out|away)"
)
_CLOSED = "|".join((
    _PLAINLY_CLOSED,
    _any_of(
        "inaccessible impracticable unusable obstructed submerged inundated under_water cut_off out_of_service "
        "no_access abandoned disused demolished razed under_construction "
        "cerrad[ao] cortad[ao] bloquead[ao] intransit[aá][bv](?:le|el) destru[ií]d[ao] inundad[ao] interditad[ao] "
        "fermée? barrée coupée bloquée? détruite? inondée? impraticabi?le chius[ao] interrott[ao] crollat[ao] "
        "gesperrt zerstört unpassierbar überflutet kapal[ıi] ditutup terputus закрыта? перекрыта?"
    ),
    "通行止|通行不[可能]|封闭|封閉|中断|损毁|禁止通行|مغلق",
))  # fmt: skip
_HAZARD = _any_of(
    "closures? damages? destruction collapse flood(?:s|ing|water)? (?:land|mud|rock)_(?:slides?|slips?|falls?) "
    "wash_outs? debris rubble road_blocks? blockage obstruction obstacles? sinkhole avalanche fallen broken caved "
    "water_(?:over|on)_(?:the_)?road bridge_(?:is_)?(?:out|down|gone) "
    "(?:land)?mines mined uxo unsafe do_not_(?:use|drive|enter) no_go "
    "derrumbe deslizamiento dañad[ao] éboulement endommagée? effondrée? frana erdrutsch sperrung beschädigt"
)
_ALARMING = re.compile(f"{_CLOSED}|{_HAZARD}")
_DENIAL = r"\b(?:no|not|non|never|without|possibl[ey]|potential(?:ly)?|negligible to slight|cleared of)"
_STREET = _any_of("street st road rd lane ln avenue ave drive dr way close court hill creek canyon trail plain control")
# What a word of alarm does not mean: "no visible damage", "possibly damaged", "flood prone", "Flood Street".
_HARMLESS = re.compile(
    rf"{_DENIAL} (?:(?:visible|visibly|known|longer|major|significant|apparent|road) )?(?:{_ALARMING.pattern})"
    rf"|(?:{_HAZARD}) (?:{_STREET}(?! closed)|prone|zone|risk|free|cleared|removed|repaired)"
)
_WHOLLY = re.compile(
    r"due to|(?:to|for) (?:all|traffic|vehicles)|until further notice|all lanes|part\w+ (?=damaged|destr)"
)
_IN_PART = re.compile(
    _any_of(
        r"parti?a?l\w* parcial\w* partiel\w* teil\w* lanes? shoulder to for except from until when if at during night "
        r"winter season\w* (?:re)?open(?:ed)? passable may likely was previously formerly"
    )
)
# Not disused or abandoned: what was a main road may be a track now.
_GONE = re.compile(r"(?i)(destroyed|damaged|collapsed|demolished|razed)[:_](highway|bridge|tunnel)")
_SEVERE = re.compile(_any_of("severe(?:ly)? major heavy complete total full"))
_USABLE = re.compile(
    _any_of(
        r"(?:re)?open(?:ed)? passable practicable operational functional active existing built complete[d]? normal "
        r"clear(?:ed)? ok good fair poor intact undamaged unaffected in_(?:use|service) restricted limited public "
        r"private (?:un)?paved unknown unspecified not_(?:analy[sz]ed|assessed|affected|applicable) "
        r"(?:possibly|potentially)_affected 4wd 4x4 trucks? emergency abiert[ao] ouverte? apert[ao] offen transitable"
    )
)
_NOT_DRIVABLE = re.compile(_any_of("(?:not|non)_(?:motori[sz]ed|operational|functional) motor_bikes?"))
_UN_STATUS = {"0": Verdict.OPEN, "1": Verdict.OPEN, "2": Verdict.OPEN, "3": Verdict.CLOSED}

_FILLER = {
    "is", "road", "roads", "rd", "highway", "bridge", "tunnel", "street", "route", "segment", "network", "traffic",
    "op", "operational", "current", "curr", "physical", "label", "desc", "text", "txt", "main", "gra", "grade", "level",
    "class", "typhoon", "earthquake", "tsunami", "hurricane", "cyclone", "disaster", "storm", "de", "la", "via",
}  # fmt: skip
_STATUS_WORDS = {
    "status", "stat", "opstatus", "roadstatus", "currprac", "prac", "practicability", "passability", "grading",
}  # fmt: skip
_CONDITION_WORDS = {
    "state", "condition", "cond", "smoothness", "access", "accessibility", "practical", "situation",
    "estado", "etat", "état", "statut", "stato", "zustand", "durum",
}  # fmt: skip
_OPEN_WORDS = {
    "passable", "open", "trafficable", "traversable", "drivable", "driveable", "practicable", "transitable", "usable",
    "accessible",
}  # fmt: skip
# Names and sources may speak of a flood, so only plain words of closure count in them.
_NAME_WORDS = {
    "name", "names", "nam", "nom", "nombre", "nome", "onme", "rname", "fullname", "ref", "destination", "addr",
    "address", "operator", "owner", "city", "county", "district", "locality", "place", "admin", "in", "from", "to",
    "source", "sources", "src", "id", "tiger", "prone", "risk", "zone", "event", "sensor",
}  # fmt: skip
_IGNORED_WORDS = {
    "wikipedia", "url", "website", "image", "railway", "was", "old", "proposed", "planned", "sidewalk", "cycleway",
    "parking", "foot", "bicycle", "horse", "wheelchair", "historic", "opening", "validation",
}  # fmt: skip


@lru_cache(maxsize=65536)
def verdict_on(key: str, value: str) -> Verdict:
    kind = _kind_of(key)
    if kind is _Key.IGNORED:
        return Verdict.OPEN
    text = " ".join(re.split(r"[\s_-]+", folded(value)))
    said = _HARMLESS.sub("unknown", text)
    if kind is _Key.NAME:
        return Verdict.DOUBTFUL if re.search(_PLAINLY_CLOSED, said) else Verdict.OPEN
    if kind is _Key.OPEN_FOR_SOME:
        return Verdict.DOUBTFUL if text in NO or _ALARMING.search(said) else Verdict.OPEN
    if kind is _Key.OPEN_FLAG and text in NO | YES:
        return Verdict.CLOSED if text in NO else Verdict.OPEN
    if kind is _Key.CLOSED_FLAG and (text in YES or _SEVERE.match(text)):
        return Verdict.CLOSED
    if _GONE.fullmatch(key) and text not in NO:
        return Verdict.CLOSED
    if kind is _Key.STATUS and "".join(split_words(key)) == "opstatus" and text in _UN_STATUS:
        return _UN_STATUS[text]
    is_about_use = kind not in (_Key.TEXT, _Key.ABOUT_CLOSURE)
    if is_about_use and re.search(_CLOSED, said):
        return Verdict.DOUBTFUL if _IN_PART.search(re.sub(_CLOSED, "", _WHOLLY.sub("", said))) else Verdict.CLOSED
    if _ALARMING.search(said) or (is_about_use and _NOT_DRIVABLE.search(said)):
        return Verdict.DOUBTFUL
    if kind in (_Key.TEXT, _Key.CONDITION) or _USABLE.search(said):
        return Verdict.OPEN
    if kind in (_Key.STATUS, _Key.OPEN_FLAG):
        return Verdict.UNKNOWN_STATUS
    return Verdict.OPEN if text in NO else Verdict.DOUBTFUL


def reads_numbers(key: str) -> bool:
    """Elsewhere a number is a length or an id, and says nothing."""
    return _kind_of(key) not in (_Key.IGNORED, _Key.NAME, _Key.TEXT, _Key.CONDITION)


@lru_cache(maxsize=4096)
def _kind_of(key: str) -> _Key:
    words = split_words(key)
    if _IGNORED_WORDS.intersection(words):
        return _Key.IGNORED
    is_about_use = _STATUS_WORDS.intersection(words) or re.search(_PLAINLY_CLOSED, " ".join(words))
    if _NAME_WORDS.intersection(words) and not is_about_use:
        return _Key.NAME
    telling = " ".join(word for word in words if word not in _FILLER and word != "name")
    if re.fullmatch(rf"{_CLOSED}|(?:flood )?(?:closure|damage|dmg)(?: status)?|impassab\w*", telling):
        return _Key.CLOSED_FLAG
    if telling in _OPEN_WORDS:
        return _Key.OPEN_FLAG
    if telling in _STATUS_WORDS or telling == "access status":
        return _Key.STATUS
    if telling in _CONDITION_WORDS or _STATUS_WORDS.intersection(words) or words in (["bridge"], ["tunnel"]):
        return _Key.CONDITION
    if _OPEN_WORDS.intersection(words):
        return _Key.OPEN_FOR_SOME
    return _Key.ABOUT_CLOSURE if _ALARMING.search(" ".join(words)) else _Key.TEXT
