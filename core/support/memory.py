"""Remembering geometry between runs. A key holds all that a result depends on, so remembering changes no result."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable
from hashlib import sha256
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")


class Memory:
    """Forgets what was used longest ago. Runs on several threads share its values, so nobody may change one."""

    def __init__(self, most_bytes: float) -> None:
        self._most_bytes = most_bytes
        self._bytes = 0
        self._lock = threading.Lock()
        self._kept: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()

    def recall(self, key: Hashable, make: Callable[[], T], bytes_of: Callable[[T], int]) -> T:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
                return self._kept[key][0]
        value = make()  # outside the lock, so that no run waits for another, or for one that is cancelled
        size = bytes_of(value)
        with self._lock:
            if size <= self._most_bytes and key not in self._kept:
                self._kept[key] = value, size
                self._bytes += size
                while self._bytes > self._most_bytes:
                    self._bytes -= self._kept.popitem(last=False)[1][1]
        return value

    def replace(self, key: Hashable, value: Any, size: int) -> None:
        with self._lock:
            self._bytes -= self._kept.pop(key, (None, 0))[1]
        self.recall(key, lambda: value, lambda _: size)

    def clear(self) -> None:
        with self._lock:
            self._kept.clear()
            self._bytes = 0


SPACES = Memory(200e6)  # and the outlines and roads that they are built from
ANSWERS = Memory(250e6)  # spots, sight lines and distances within a space


def forget() -> None:
    SPACES.clear()
    ANSWERS.clear()


def digest(*arrays: np.ndarray) -> bytes:
    found = sha256()
    for array in arrays:
        found.update(f"{array.dtype}{array.shape}".encode())
        found.update(array.tobytes())
    return found.digest()


def digest_of_shapes(wkbs: Iterable[bytes]) -> bytes:
    return sha256(b"".join(wkbs)).digest()


def bytes_in(value: Any, depth: int = 4) -> int:
    """Roughly: the arrays that it holds, and something for itself."""
    if isinstance(value, np.ndarray):
        return value.nbytes + 200
    members = value if isinstance(value, (tuple, list)) else getattr(value, "__dict__", {}).values()
    return 100 + sum(bytes_in(member, depth - 1) for member in members) if depth else 0
