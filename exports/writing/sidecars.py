"""The files beside a data file that mislead once it is replaced. Styles are not among them."""

from __future__ import annotations

from pathlib import Path

from .databases import SUFFIXES

_INDEXES = (".qix", ".sbn", ".sbx", ".fbn", ".fbx", ".ain", ".aih", ".ixs", ".mxs", ".idm", ".ind")
_BY_SUFFIX = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", *_INDEXES),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
}


def is_index(path: Path) -> bool:
    return path.suffix.lower() in _INDEXES


def sidecars_of(path: Path) -> list[Path]:
    """Those that exist, with their ending in any letter case."""
    suffix = path.suffix.lower()
    is_database = suffix in SUFFIXES
    stem, endings = (path.name, ("-wal", "-shm", "-journal")) if is_database else (path.stem, _BY_SUFFIX.get(suffix))
    if not endings or not path.parent.is_dir():
        return []
    return [
        file
        for file in sorted(path.parent.iterdir())
        if file.name.startswith(stem) and file.name[len(stem) :].lower() in endings and file.is_file()
    ]
