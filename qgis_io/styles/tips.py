"""What a feature says when the mouse rests on it. A tip is HTML, so every value and every word is escaped."""

from __future__ import annotations

import re
from string import Formatter

from qgis.core import QgsExpression

from ...core.results.wording import REASON_COLOURS, reason_label
from ...core.support.direction import CONTROLS, LEFT_MARK, NAME
from ...core.support.text import tr
from .look import Look, fates
from .parts import Parts

IN_FORCE = "planned_in_force"  # the field of an operation's zones that has their times, in words


def _sentence(text: str, **expressions: str) -> str:
    """An expression that fills in a text. A placeholder stands for the field of its name, unless it is given."""
    parts = []
    for words, name, _, _ in Formatter().parse(text):
        parts += [QgsExpression.quotedString(words)] * bool(words)
        parts += [expressions.get(name, f'"{name}"')] if name else []
    return f"concat({', '.join(parts)})"


def in_order(expression: str) -> str:
    """An expression that does what `direction.in_order` does."""
    controls, name = (
        QgsExpression.quotedString(re.sub("[^ -~]", lambda found: f"\\x{{{ord(found[0]):x}}}", pattern))
        for pattern in (CONTROLS, f"({NAME})")
    )
    mark = f"char({ord(LEFT_MARK)})"
    return f"regexp_replace(regexp_replace({expression}, {controls}, ''), {name}, {mark} || '\\\\1' || {mark})"


def _escaped(expression: str) -> str:
    return f"replace({expression}, array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"


def _line(expression: str, where: str = "true", tag: str = "span") -> str:
    return f"[% if({where}, '<div><{tag}>' || {_escaped(in_order(expression))} || '</{tag}></div>', '') %]"


def _heading() -> str:
    ranked = _sentence(tr("{incident}, priority {priority}"))
    return _line(f'if("priority" IS NULL, "incident", {ranked})', tag="b")


def fate() -> str:
    cases = (f"WHEN \"status\" = '{status}' THEN {_sentence(text)}" for status, text in fates().items())
    return in_order(f'CASE {" ".join(cases)} ELSE "vehicle" END')


def state() -> str:
    """The label of a vehicle in the animation."""
    texts = {"parked": tr("{vehicle} (parked)"), "riding": tr("{vehicle} (on board)")}
    cases = (f"WHEN \"activity\" = '{activity}' THEN {_sentence(text)}" for activity, text in texts.items())
    return in_order(f'CASE {" ".join(cases)} ELSE "vehicle" END')


def load_name() -> str:
    return f'if("parts" > 1, {_sentence(tr("{incident} ({parts} parts)"))}, "incident")'


def of_stops(look: Look, parts: Parts, has_earliest: bool) -> str:
    time = look.clock("arrive_min")
    is_done = look.is_past("leave_min")
    done = _sentence(tr("Done: {vehicle} arrived at {time}."), time=time)
    to_come = _sentence(tr("{vehicle} arrives at {time}."), time=time)
    not_before = _sentence(tr("Arrive not before {time}."), time=look.clock("open_min"))
    lines = (
        _heading(),
        _line(f"if({is_done}, {done}, {to_come})"),
        _line(not_before, '"open_min" > 0', "b") * has_earliest,
        _line(_sentence(tr("Trip {trip}, stop {seq}, {load} kg."), load='round("demand_kg", 2)')),
        _line(_sentence(tr("Part {part} of {parts}."), part=parts.number), '"parts" > 1') * parts.are_there,
        _line(_sentence(tr("Then {metres} m on foot."), metres='round("walk_m")'), '"walk_m" >= 1'),
        _line(_sentence(tr("{minutes} min past its deadline."), minutes='ceil("late_min")'), '"late_min" > 0', "b"),
        _line(_sentence(tr("Changed by the latest update.")), '"changed" = 1'),
    )
    return "".join(lines)


def of_routes(look: Look, has_rides: bool) -> str:
    times = {"start": look.clock("depart_min"), "end": look.clock("return_min")}
    whole = _sentence(tr("Leaves base {base} at {start}, back at {end}."), **times)
    cut_short = _sentence(tr("Left base {base} at {start}, and does not return."), **times)
    when = f"if(\"status\" IN ('lost', 'stranded'), {cut_short}, {whole})"
    if has_rides:
        sortie = _sentence(
            tr("Takes off from {carrier} at its launch site at {start}. The flight ends at {end}."), **times
        )
        when = f"if(\"carrier\" <> '', {sortie}, {when})"
    riders = _sentence(tr("It carries {drones}."), drones="replace(\"riders\", ',', ', ')")
    figures = {"length": 'round("length_km", 1)', "load": 'round("load_kg", 2)'}
    lines = (
        _line(_sentence(tr("{vehicle}, trip {trip}"), vehicle=fate()), tag="b"),
        _line(when),
        _line(riders, "\"riders\" <> ''") * has_rides,
        _line(_sentence(tr("Stops: {n_stops}. {length} km, {load} kg."), **figures)),
        _line(_sentence(tr("Battery left: {percent} %."), percent='floor("battery_pc")'), '"battery_pc" IS NOT NULL'),
    )
    return "".join(lines)


def of_unserved() -> str:
    cases = (
        f"WHEN \"reason\" = '{one}' THEN {QgsExpression.quotedString(reason_label(one))}" for one in REASON_COLOURS
    )
    why = _sentence(tr("Nobody goes here: {reason}."), reason=f'CASE {" ".join(cases)} ELSE "reason" END')
    return _heading() + _line(why) + _line("coalesce(\"detail\", '')")


def of_zones() -> str:
    times = f"attribute('{IN_FORCE}')"
    timed = _sentence(tr("In force {times}."), times=times)
    always = QgsExpression.quotedString(tr("Always in force."))
    return _line(f"if({times} IS NULL, {always}, {timed})")


def of_violations() -> str:
    return _line("coalesce(\"detail\", '')")
