"""The one gate through which text for users passes, so that it can be translated without Qt in the core."""

from __future__ import annotations

from typing import Callable

_translator: Callable[[str], str] | None = None


def set_translator(translator: Callable[[str], str] | None) -> None:
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """The user's language for `text`: a plain literal with named {placeholders}, formatted afterwards."""
    return _translator(text) if _translator else text
