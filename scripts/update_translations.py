"""Brings the Qt Linguist files up to date with every tr("...") in the source, keeping what is translated."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = {"es": "es", "fr": "fr", "zh": "zh_CN"}
CONTEXT = "RescuePlanner"


def source_texts() -> list[str]:
    texts = []
    for folder in ("algorithms", "plugin", "qgis_io", "core", "exports"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
            # Anything but a plain literal fails here, since it could not be looked up.
            texts += [ast.literal_eval(call.args[0]) for call in sorted(calls, key=lambda c: (c.lineno, c.col_offset))]
    return list(dict.fromkeys(texts))


def path_of(language: str) -> Path:
    return ROOT / "i18n" / f"rescue_planner_{language}.ts"


def read(language: str) -> dict[str, str]:
    messages = ElementTree.parse(path_of(language)).iter("message") if path_of(language).exists() else []
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, known: dict[str, str]) -> int:
    """Returns how many texts still need translating."""
    root = ElementTree.Element("TS", version="2.1", language=LANGUAGES[language], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    texts = source_texts()
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<!-- Machine-translated. -->\n'
    path_of(language).write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    return sum(not known.get(text) for text in texts)


if __name__ == "__main__":
    for code in LANGUAGES:
        print(f"{path_of(code).name}: {write(code, read(code))} to translate")
