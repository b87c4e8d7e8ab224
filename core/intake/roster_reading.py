"""An operation's incidents: those of its layer and those that have come since, each read by its own fields."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any, Union

from ..model.plan import Unserved
from ..model.request import Incident
from ..support.progress import Progress
from ..support.text import tr
from .formats.spreadsheet import retabled
from .incidents import Intake, field_of, first_names
from .limits import MOST_INCIDENTS, limit_rows
from .positions import Located, locate
from .records import Source
from .roster import Batch, Known, Matching, Roster, free_name, is_near, matched_to_layer
from .values.cells import is_blank
from .values.fields import EARLIEST, INCIDENT_FIELDS, find_field, listed

TABLE_OPTIONS = (*INCIDENT_FIELDS, "X_FIELD", "Y_FIELD", "TABLE_CRS")
_Row = Union[Incident, Unserved]


class RosterReader:
    """`news` are the layers of the roster's batches, and then any that have just arrived, read with `options`."""

    def __init__(
        self,
        roster: Roster,
        news: Sequence[Source] = (),
        options: Mapping[str, Any] | None = None,
        served: Collection[str] = (),
    ) -> None:
        self.roster = roster
        self._news = news
        self._options = options or {}
        self._served = served
        self.arrived: list[str] = []

    def read(
        self, intake: Intake, source: Source, rows: Sequence[Located], progress: Progress
    ) -> tuple[list[Incident], list[Unserved]]:
        names = self._name_layer(source, rows, intake.options, progress)
        found = _by_name(intake.read(source, rows, progress, names)) if rows else {}
        for index, layer in enumerate(map(retabled, self._news)):
            is_new = index >= len(self.roster.batches)
            own = self._options_for(layer, intake.options) if is_new else self.roster.batches[index].options
            options = {**intake.options, **own}
            located, _ = locate(layer, options, intake.local_crs.projector, named=True)
            limit_rows(layer.name, len(found) + len(located), MOST_INCIDENTS)
            if is_new:
                self._name_batch(layer, located, options, own, found, progress)
            named = {one.name: row for one, row in zip(self.roster.batches[index].rows, located) if one.name}
            told = progress if is_new else Progress()  # its warnings were given when it came
            batch = replace(intake, options=options).read(layer, list(named.values()), told, list(named))
            for name, row in _by_name(batch).items():
                found[name] = _corrected(found.get(name), row, layer, named[name], options)
        everyone = found.values()
        return [one for one in everyone if isinstance(one, Incident)], [r for r in everyone if isinstance(r, Unserved)]

    def _options_for(self, layer: Source, options: Mapping[str, Any]) -> dict[str, Any]:
        """The fields that were chosen for the operation serve where the layer has them too."""
        shared = {name: options[name] and find_field(layer, options[name]) for name in TABLE_OPTIONS}
        is_in_degrees = any(find_field(layer, name) for name in ("latitude", "lat"))
        return {**shared, "TABLE_CRS": None if is_in_degrees else options["TABLE_CRS"], **self._options}

    def _name_layer(
        self, source: Source, located: Sequence[Located], options: Mapping[str, Any], progress: Progress
    ) -> list[str]:
        id_field = field_of(source, "ID_FIELD", options) if located else None
        roster = self.roster
        rows = [Known.of(row, id_field) for row in located]
        was = matched_to_layer(rows, roster, {*roster.cancelled, *self._served})
        taken = set(roster.names())
        usual = first_names(located, id_field)
        renamed = []
        spoken_for = taken | set(usual)
        for index, row in enumerate(rows):
            name = was[index].name if index in was else usual[index]
            if index not in was and name in taken:
                name = free_name(row.given or row.feature_id, spoken_for)
                renamed += [f"{row.given} → {name}"] if row.given else []
            rows[index] = row._replace(name=name)
            spoken_for.add(name)
        _alert_of_renamed(renamed, progress)
        names = [row.name for row in rows]
        changed = {old.name for index, old in was.items() if not rows[index].is_copy_of(old)}
        present = set(names)
        left = [old for old in roster.rows if old.name not in present]
        moved_in = {old.name for old in was.values()} - {old.name for old in roster.rows}
        self.roster = replace(roster, rows=[*rows, *left])
        self._overtake(changed | moved_in, progress)
        return names

    def _overtake(self, names: Collection[str], progress: Progress) -> None:
        """A row of the incident layer that has changed is later news than what an update said of it."""
        batches = self.roster.batches
        if found := [row.name for batch in batches for row in batch.rows if row.name in names]:
            message = tr("The incident layer has changed for {incidents}, and counts in place of earlier updates.")
            progress.warn(message.format(incidents=listed(list(dict.fromkeys(found)))))
            kept = [[row._replace(name="") if row.name in names else row for row in batch.rows] for batch in batches]
            self.roster = replace(self.roster, batches=[b._replace(rows=rows) for b, rows in zip(batches, kept)])

    def _name_batch(
        self,
        layer: Source,
        located: Sequence[Located],
        options: Mapping[str, Any],
        own: Mapping[str, Any],
        present: Collection[str],
        progress: Progress,
    ) -> None:
        id_field = field_of(layer, "ID_FIELD", options)
        known = self.roster.everyone()
        rows = [Known.of(row, id_field) for row in located]
        latest = {one.name: one for one in known}
        matching = Matching(rows)
        matching.by([one for one in latest.values() if one.name in present], lambda one: one.cells, Known.is_copy_of)
        repeated = set(matching.found)
        aliases = [*known, *(one._replace(given=one.name) for one in known)]
        matching.by(aliases, lambda one: one.given, lambda row, old: bool(row.given) and is_near(row, old))
        matching.by(
            aliases, lambda one: one.given, lambda row, old: bool(row.given) and not (row.lonlat and old.lonlat)
        )
        taken = set(latest)
        renamed = []
        spoken_for = taken | {row.given for row in rows}
        for index, row in enumerate(rows):
            if index in matching.found:
                name = matching.found[index].name
            elif not row.given:
                name = next(name for number in count(1) if (name := f"N{number}") not in spoken_for)
            else:
                name = free_name(row.given, spoken_for) if row.given in taken else row.given
                renamed += [f"{row.given} → {name}"] * (name != row.given)
            taken.add(name)
            spoken_for.add(name)
            rows[index] = row._replace(name="" if index in repeated else name)
        self.arrived += [row.name for row in rows if row.name]
        self.roster = replace(self.roster, batches=[*self.roster.batches, Batch(rows, own)])
        _alert_of_renamed(renamed, progress)
        self._tell(matching.found, repeated, progress)

    def _tell(self, found: Mapping[int, Known], repeated: Collection[int], progress: Progress) -> None:
        closed = {*self.roster.cancelled, *self._served}
        if names := [old.name for index, old in found.items() if index in repeated]:
            progress.info(tr("These incidents are known already: {incidents}.").format(incidents=listed(names)))
        if names := [old.name for index, old in found.items() if index not in repeated]:
            progress.info(tr("These incidents are corrected: {incidents}.").format(incidents=listed(names)))
        if names := [old.name for old in found.values() if old.name in closed]:
            message = tr(
                "These incidents are served or cancelled, and stay so: {incidents}. "
                "For a new delivery to one, give it with a new id."
            )
            progress.alert(message.format(incidents=listed(names)))


def _alert_of_renamed(renamed: Sequence[str], progress: Progress) -> None:
    if renamed:
        message = tr("These incidents have the id of another one, so they count as new: {incidents}.")
        progress.alert(message.format(incidents=listed(renamed)))


def _by_name(read: tuple[list[Incident], list[Unserved]]) -> dict[str, _Row]:
    return {**{one.name: one for one in read[0]}, **{row.incident: row for row in read[1]}}


def _corrected(old: _Row | None, new: _Row, layer: Source, row: Located, options: Mapping[str, Any]) -> _Row:
    """What a correction leaves empty stays as it was."""
    if not isinstance(old, Incident) or not isinstance(new, Incident):
        return new
    stated = [
        usual
        for parameter, usual in INCIDENT_FIELDS.items()
        if usual != "id" and not is_blank(row.record.values.get(field_of(layer, parameter, options) or ""))
    ]
    stated += [] if new.earliest_min is None else [EARLIEST]
    fields = {**old.fields, **{name: value for name, value in new.fields.items() if not is_blank(value)}}
    return replace(old, position=new.position, fields=fields, **{name: getattr(new, name) for name in stated})
