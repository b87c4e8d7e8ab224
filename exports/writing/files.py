"""Safe file names, and writing that is whole or not at all."""

from __future__ import annotations

import hashlib
import json
import os
import re
import shutil
import unicodedata
import uuid
from collections.abc import Callable, Iterable
from pathlib import Path
from types import TracebackType
from typing import NamedTuple

from ...core.intake.values.fields import listed, made_unique
from ...core.model.plan import Plan
from ...core.support.errors import PlannerError
from ...core.support.text import tr
from ..formats import Format
from .swap import Swap, cannot_write, write_checked

MANIFEST = ".rescue-planner-export"
_RESERVED_ON_WINDOWS = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_LONGEST_STEM_BYTES = 80


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """A readable, harmless stem for each name. No two are the same, also where letter case does not count."""
    unique = list(dict.fromkeys(names))
    stems = []
    for name in unique:
        letters = (
            c if unicodedata.category(c)[0] in "LNM" or c == "-" else " " for c in unicodedata.normalize("NFKC", name)
        )
        stem = "_".join("".join(letters).split()).encode()[:_LONGEST_STEM_BYTES].decode(errors="ignore").strip("-_")
        stems.append(f"vehicle_{stem}".rstrip("_") if not stem or _RESERVED_ON_WINDOWS.fullmatch(stem) else stem)
    return dict(zip(unique, made_unique(stems, "~", str.casefold)))


def write_whole(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        write_checked(partial, data)
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)


def id_of(plan: Plan) -> str:
    trips = [(trip.vehicle, trip.number, round(trip.length_km, 3), trip.depart_min, trip.alt_m) for trip in plan.trips]
    return hashlib.sha256(repr(trips).encode()).hexdigest()[:16]


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


class _Entry(NamedTuple):
    format: str
    plan_id: str
    digest: str


class ExportFolder:
    """Files are made in a hidden folder and moved into place only when all are done.

    A manifest records what was exported. So a later export replaces those files and no others, and removes
    a mission that the new plan no longer has, which would otherwise be flown by mistake.
    """

    def __init__(self, folder: Path, require_spared: Callable[[Path], None] | None = None) -> None:
        self._require_spared = require_spared
        self._folder = folder
        self._hidden = folder / f".{uuid.uuid4().hex}.part"
        self._formats: list[Format] = []

    def __enter__(self) -> ExportFolder:
        return self

    def __exit__(self, _: type | None, error: BaseException | None, __: TracebackType | None) -> None:
        shutil.rmtree(self._hidden, ignore_errors=True)
        if isinstance(error, OSError):
            raise cannot_write(self._folder, error.strerror) from error

    def staging(self, chosen: Format) -> Path:
        self._formats.append(chosen)
        folder = self._hidden / chosen.name
        folder.mkdir(parents=True)
        return folder

    def publish(self, plan_id: str) -> int:
        """`plan_id` tells one plan from another."""
        earlier = self._manifest()
        made = {}
        for chosen in self._formats:
            for file in sorted((self._hidden / chosen.name).rglob("*")):
                if file.is_file():
                    name = file.relative_to(self._hidden / chosen.name).as_posix()
                    made[name] = _Entry(chosen.name, plan_id, _digest(file))
        foreign = [name for name in made if os.path.lexists(self._folder / name) and not self._is_ours(name, earlier)]
        if foreign:
            message = tr(
                '"{folder}" already holds {files}, which no export wrote. Move them, or choose another folder.'
            )
            raise PlannerError(message.format(folder=self._folder, files=listed(foreign)))
        rewritten = {chosen.name for chosen in self._formats}
        with Swap(self._require_spared) as swap:
            for name, entry in list(earlier.items()):
                is_old_mission = entry.format in (Format.PLAN.name, Format.WAYPOINTS.name) and entry.plan_id != plan_id
                if name not in made and (entry.format in rewritten or is_old_mission):
                    if self._is_ours(name, earlier):
                        swap.remove(self._folder / name)
                    del earlier[name]
            for name, entry in made.items():
                swap.add(self._hidden / entry.format / name, self._folder / name)
            manifest = {"version": 1, "files": {**earlier, **made}}
            swap.write(self._folder / MANIFEST, json.dumps(manifest, indent=1).encode())
            swap.commit()
        return len(made)

    def _is_ours(self, name: str, earlier: dict[str, _Entry]) -> bool:
        """Whether a file is still as an export left it. Merely opening a GeoPackage changes its bytes."""
        path = self._folder / name
        if name not in earlier or not path.is_file() or self._folder.resolve() not in path.resolve().parents:
            return False
        return name == "plan.gpkg" or _digest(path) == earlier[name].digest

    def _manifest(self) -> dict[str, _Entry]:
        try:
            files = json.loads((self._folder / MANIFEST).read_bytes())["files"]
            return {name: _Entry(*entry) for name, entry in files.items()}
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return {}
