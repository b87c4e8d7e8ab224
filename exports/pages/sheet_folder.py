"""A folder with a page for each vehicle."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ...core.intake.values.fields import listed
from ...core.support.errors import PlannerError
from ...core.support.progress import Progress
from ...core.support.text import tr
from ..sheets.model import Sheet
from ..writing.files import file_stems
from .backdrop import Backdrop
from .page import SHEET_MARK
from .sheet_page import sheet_page

_MARK = re.compile(f'<meta name="{SHEET_MARK}" content="([^"]+)">'.encode())


def sheet_files(
    folder: Path, sheets: Sequence[Sheet], fleet: Iterable[str], backdrop: Backdrop, plan_id: str, progress: Progress
) -> dict[Path, bytes]:
    """A vehicle's page has the same name whichever others are written."""
    stems = file_stems(fleet)
    files = {}
    for sheet in sheets:
        progress.check()
        files[folder / f"{stems[sheet.vehicle]}.html"] = sheet_page(sheet, backdrop, plan_id).encode()
    there = {file: _plan_id_of(file) for file in sorted(folder.glob("*.html"))}
    if foreign := [file.name for file, own in there.items() if file in files and not own]:
        message = tr('"{folder}" already holds {files}, which are no crew sheets. Move them, or choose another folder.')
        raise PlannerError(message.format(folder=folder, files=listed(foreign)))
    if old := [file.name for file, own in there.items() if file not in files and own not in ("", plan_id)]:
        message = tr('"{folder}" also holds sheets of another plan or version: {files}. Do not hand those out.')
        progress.alert(message.format(folder=folder, files=listed(old)))
    return files


def _plan_id_of(file: Path) -> str:
    try:
        with file.open("rb") as page:
            found = _MARK.search(page.read(1000))
    except OSError:
        return ""
    return found[1].decode(errors="replace") if found else ""
