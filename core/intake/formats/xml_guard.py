"""XML from outside may declare entities that swell without end, or that name local files. No real input needs one."""

from __future__ import annotations

from typing import IO, Any
from xml.parsers import expat

from ...support.text import tr


def guarded_parser() -> Any:
    def refuse(*_: Any) -> None:
        raise expat.ExpatError(
            tr("it declares XML entities (<!ENTITY>), which are not read. Save it again without them.")
        )

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse
    return parser


def refuse_entities(stream: IO[bytes]) -> None:
    """Reads as far as the first element, after which none can be declared."""
    parser = guarded_parser()
    opened = list[str]()
    parser.StartElementHandler = lambda tag, _: opened.append(tag)
    while not opened and (chunk := stream.read(1024)):
        parser.Parse(chunk)
