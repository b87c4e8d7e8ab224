"""The timed zones near a flight, and what its pilot is told of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..model import tracks
from ..model.happened import has_ended
from ..model.plan import Plan, Span, Trip
from ..model.request import Feature
from ..model.settings import Kind
from ..paths.timed_zones import TimedZone
from ..support.shapes import line_or_point
from ..support.text import tr
from .clock_words import clock, given_time

NEARBY_M = 1000.0
_SLACK_MIN = 0.02  # saved minutes are rounded
_SOON_MIN = 60.0


class NearZone(NamedTuple):
    zone: Feature
    now_min: float
    flight_min: Span  # what is left of the trip
    inside_min: Sequence[Span]  # when it is within the zone's clearance

    @property
    def is_passed_through(self) -> bool:
        """And only while that is allowed."""
        return bool(self.inside_min) and not any(
            enter_min < opens_min - _SLACK_MIN and exit_min > closes_min + _SLACK_MIN
            for enter_min, exit_min in self.inside_min
            for closes_min, opens_min in self.zone.closed_min
        )

    @property
    def needs_care(self) -> bool:
        """Whether a flight that is early or late may be in it while it is closed."""
        return any(
            enter_min - _SOON_MIN < opens_min and closes_min < exit_min + _SOON_MIN
            for enter_min, exit_min in self.inside_min
            for closes_min, opens_min in self.closed_ahead_min
        )

    @property
    def closed_ahead_min(self) -> list[Span]:
        return [span for span in self.zone.closed_min if span[1] > self.now_min]

    def openings(self) -> dict[float, float]:
        """When the zone opens, and when the drone first enters it after that."""
        first_min: dict[float, float] = {}
        for enter_min, _ in self.inside_min:
            if opened := [end for _, end in self.zone.closed_min if end <= enter_min + _SLACK_MIN]:
                first_min.setdefault(opened[-1], enter_min)
        return first_min


def near_zones(trip: Trip, zones: Sequence[Feature], clearance_m: float, from_min: float) -> list[NearZone]:
    """For what is left of a trip at a minute, the nearest first."""
    if trip.kind is not Kind.UAV or not zones or has_ended(trip, from_min):
        return []
    flight_min = max(from_min, trip.depart_min), trip.return_min
    track = tracks.between(trip.track, *flight_min)
    line = line_or_point(tracks.joined([track[:, :2]]))
    apart_m = sorted((zone.shape.distance(line), place) for place, zone in enumerate(zones))
    return [
        NearZone(zones[place], from_min, flight_min, TimedZone(zones[place], clearance_m).minutes_inside(track))
        for metres, place in apart_m
        if metres <= NEARBY_M + clearance_m
    ]


def hazard_name(plan: Plan, hazard: Feature, during_min: Span) -> str:
    """Inside a sentence. A timed zone has its times."""
    if not hazard.in_force:
        return hazard.label
    times = spans_text(plan, _around(hazard.in_force, during_min))
    return tr("{zone} (in force {times})").format(zone=hazard.label, times=times)


def in_force_sentence(plan: Plan, zone: Feature, during_min: Span) -> str:
    times = spans_text(plan, _around(zone.in_force, during_min))
    is_over = zone.closed_min[-1][1] <= plan.planned_min
    message = tr("{zone} was in force {times}.") if is_over else tr("{zone} is in force {times}.")
    return message.format(zone=zone.name or zone.label[:1].upper() + zone.label[1:], times=times)


def zone_sentences(plan: Plan, near: NearZone) -> str:
    sentences = [in_force_sentence(plan, near.zone, near.flight_min)]
    ahead = near.closed_ahead_min
    if not ahead:
        return sentences[0]
    sentences.append(tr("Keep out of it {times}.").format(times=spans_text(plan, _around(ahead, near.flight_min))))
    if near.inside_min:
        times = {"start": clock(plan, near.inside_min[0][0]), "end": clock(plan, near.inside_min[-1][1])}
        sentences.append(tr("This trip is in it between {start} and {end}.").format(**times))
    else:
        sentences.append(tr("This trip stays clear of it."))
    return " ".join(sentences)


def spans_text(plan: Plan, spans: Sequence[Span]) -> str:
    return ", ".join(_span_text(plan, *span) for span in spans)


def _span_text(plan: Plan, from_min: float, until_min: float) -> str:
    if from_min == -math.inf:
        return tr("until {end}").format(end=given_time(plan, until_min))
    if until_min == math.inf:
        return tr("from {start} on").format(start=given_time(plan, from_min))
    return tr("from {start} to {end}").format(start=given_time(plan, from_min), end=given_time(plan, until_min))


def _around(spans: Sequence[Span], during_min: Span) -> list[Span]:
    """A zone may be in force every day for years. Only the nearest time on each side matters to a flight."""
    before = [span for span in spans if span[1] < during_min[0]]
    after = [span for span in spans if span[0] > during_min[1]]
    return [*before[-1:], *spans[len(before) : len(spans) - len(after)], *after[:1]]
