"""Edits to the layers that show an operation's copies. What is drawn there must not be passed over in silence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from ...core.intake.inputs import Input
from ...core.operation.state import State
from ...core.support.progress import Progress
from ...core.support.text import tr
from ...exports.writing import databases
from .package import read_layers
from .store import digest_of

_NEWS = {"INCIDENTS": "NEW_INCIDENTS", "DAMAGE": "NEW_DAMAGE", "BARRIERS": "NEW_DAMAGE", "NO_FLY": "NEW_NO_FLY"}


def mark_of(path: Path, layer: str, last: int | None = None) -> list | None:
    """The layer's last row number, and a digest of its rows up to `last`. None if it is gone."""
    with closing(databases.connect(path)) as database:
        if not database.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (layer,)).fetchall():
            return None
        quoted = layer.replace('"', '""')
        rows = database.execute(f'SELECT * FROM "{quoted}" ORDER BY fid').fetchall()  # nosec B608  # it is quoted
    kept = [row for row in rows if last is None or row[0] <= last]
    return [rows[-1][0] if rows else 0, digest_of(ascii(kept).encode())]


def additions(path: Path, state: State, parameters: Sequence[str], progress: Progress) -> Iterator[tuple[str, Input]]:
    """Added hazards and incidents are news, and come with the parameter that they count as."""
    for parameter in parameters:
        for layer, (last, digest) in state.drawn[parameter]["marks"].items():
            now = mark_of(path, layer, last)
            news = _NEWS.get(parameter.removeprefix("NEW_"))
            if now and now[0] > last and news:
                source = read_layers(path, [layer], state.options["TARGET_CRS"])[layer]
                added = [record for record in source.records if int(record.feature_id) > last]
                message = tr('{count} features have been added to "{layer}" in the operation, and count as news.')
                progress.info(message.format(count=len(added), layer=layer))
                yield news, Input(replace(source, records=added))
            if now and (now[1] != digest or (now[0] > last and not news)):
                message = tr(
                    '"{layer}" in the operation only shows a copy. Its changed features do not count, and the next '
                    "version puts them back. Change the source, or give the change as news."
                )
                progress.alert(message.format(layer=layer))
