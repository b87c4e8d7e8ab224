"""KML and KMZ: the placemarks of every folder, and of the local files that they link to."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder, tostring  # nosec B405  # guarded_parser does the reading
from xml.parsers import expat

from ...support.progress import Progress
from ...support.text import tr
from ..records import WGS84, Record, Source
from .archives import ZIP_ERRORS, is_litter, limit_size, unreadable
from .geometry import collection, wkb_of
from .xml_guard import guarded_parser

KML_SUFFIXES = (".kml", ".kmz")
_NUMBER_TYPES = {"int": int, "uint": int, "short": int, "ushort": int, "float": float, "double": float}
_TIMES = {"timestamp": "TimeStamp/when", "begin": "TimeSpan/begin", "end": "TimeSpan/end"}


def read_kml(path: Path, progress: Progress) -> Source:
    records: list[Record] = []
    waiting = [path.resolve()]
    for file in waiting:  # grows as links are found
        documents = _documents(file)
        for member, root in documents.items():
            types = {field.get("name", ""): field.get("type", "") for field in root.iter("SimpleField")}
            for placemark in root.iter("Placemark"):
                progress.check()
                records.append(Record(len(records) + 1, _values(placemark, types), _geometry(placemark)))
            for link in _links(root):
                if posixpath.normpath(posixpath.join(posixpath.dirname(member), unquote(link))) in documents:
                    continue
                target = _local_file(link, file)
                if target is None:
                    message = tr(
                        '"{file}" links to "{link}", which is left out: only KML files on this computer are '
                        "followed. Save a copy of what it holds, and give that."
                    )
                    progress.warn(message.format(file=file.name, link=link))
                elif target not in waiting:
                    waiting.append(target)
            if count := len(list(root.iter("GroundOverlay"))):
                message = tr('"{file}" holds {count} images, which are left out. Draw what they show as shapes.')
                progress.warn(message.format(file=file.name, count=count))
    fields = list(dict.fromkeys(["Name", "description", *(field for record in records for field in record.values)]))
    return Source(path.stem, fields, records, WGS84)


def links_out_of(path: Path) -> list[str]:
    documents = _documents(path)
    return [link for root in documents.values() for link in _links(root) if unquote(link) not in documents]


def _documents(path: Path) -> dict[str, Element]:
    """By their names in the archive. A plain file is one, and has none."""
    try:
        if not zipfile.is_zipfile(path):
            return {"": _parsed(path.read_bytes())}
        with zipfile.ZipFile(path) as archive:
            limit_size(path, archive)
            names = [name for name in archive.namelist() if name.lower().endswith(".kml") and not is_litter(name)]
            return {name: _parsed(archive.read(name)) for name in names}
    except (expat.ExpatError, LookupError, UnicodeError, *ZIP_ERRORS) as error:
        raise unreadable(path, error) from error


def _parsed(data: bytes) -> Element:
    """Without namespaces, since real files use prefixes that they never declare."""
    builder = TreeBuilder()
    parser = guarded_parser()
    parser.StartElementHandler = lambda tag, attributes: builder.start(tag.rpartition(":")[2], attributes)
    parser.EndElementHandler = lambda tag: builder.end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = builder.data
    parser.buffer_text = True
    declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']([\w-]+)", data)
    parser.Parse(data.decode(declared[1].decode()).lstrip() if declared else data.lstrip(), True)
    return builder.close()


def _links(root: Element) -> list[str]:
    links = root.iter("NetworkLink")
    return [(link.findtext("Link/href") or link.findtext("Url/href") or "").strip() or "?" for link in links]


def _local_file(link: str, linked_from: Path) -> Path | None:
    """Never an address, nor a path that names another computer."""
    for spelling in (link, unquote(link)):
        text = re.sub(r"(?i)^file:(//(localhost)?(?=/))?(/(?=[a-z]:))?", "", spelling.replace("\\", "/"))
        if text.startswith(("//", "/??/")) or re.match(r"(?i)[a-z][a-z\d+.-]+:", text):
            return None
        # From inside a KMZ, "../" is the folder that holds it.
        inner = [text.removeprefix("../")] if linked_from.suffix.lower() == ".kmz" else []
        for path in (linked_from.parent / one for one in (*inner, text) if not one.startswith("//")):
            with suppress(OSError, ValueError):
                if path.suffix.lower() in KML_SUFFIXES and path.is_file():
                    return path.resolve()
    return None


def _values(placemark: Element, types: dict[str, str]) -> dict[str, Any]:
    texts = {"Name": placemark.findtext("name"), "description": _description(placemark)}
    texts.update({field: text for field, tags in _TIMES.items() if (text := placemark.findtext(tags))})
    texts.update({data.get("name", ""): data.findtext("value") for data in placemark.iter("Data")})
    texts.update({data.get("name", ""): data.text for data in placemark.iter("SimpleData")})
    values: dict[str, Any] = {}
    for name, text in texts.items():
        field = "Name" if name.lower() == "name" else name
        if field and text and text.strip():
            values[field] = text.strip()
            with suppress(KeyError, ValueError):
                values[field] = _NUMBER_TYPES[types[name]](text)
    return values


def _description(placemark: Element) -> str:
    """Its HTML may be written as elements, in place of text."""
    inner = (tostring(element, encoding="unicode") for element in placemark.findall("description/*"))
    return (placemark.findtext("description") or "") + "".join(inner)


def _geometry(placemark: Element) -> bytes | None:
    return collection([wkb_of({"type": kind, "coordinates": points}) for kind, points in _shapes(placemark)])


def _shapes(placemark: Element) -> Iterator[tuple[str, Any]]:
    waiting = list(placemark)
    for element in waiting:
        if element.tag in ("MultiGeometry", "MultiTrack"):
            waiting += element
        elif element.tag == "Point":
            yield "MultiPoint", _points(element)
        elif element.tag == "LineString":
            yield "LineString", _points(element)
        elif element.tag == "LinearRing":
            yield "LineString", _points(element) + _points(element)[:1]
        elif element.tag == "Track":
            yield "LineString", [point.text.split() for point in element.iter("coord") if point.text]
        elif element.tag == "Model":
            yield "Point", [element.findtext(f"Location/{axis}") for axis in ("longitude", "latitude")]
        elif element.tag == "Polygon":
            holes = [_points(ring) for ring in element.findall("innerBoundaryIs/LinearRing")]
            yield "MultiPolygon", [[_points(ring), *holes] for ring in element.findall("outerBoundaryIs/LinearRing")]


def _points(element: Element) -> list[Any]:
    points = [text.split(",") for text in re.sub(r"\s*,\s*", ",", element.findtext("coordinates") or "").split()]
    return [point if len(list(filter(None, point))) <= 3 else None for point in points]  # None: run together
