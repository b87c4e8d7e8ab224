"""Keeps QGIS's worker threads alive while the plugin is loaded.

QGIS caches a CRS with the thread that first made it. When that thread ends, after 30 idle seconds, and another has used
the CRS too, the cache goes on handing out an empty shell, and the next run cannot transform its coordinates.
"""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

_NEVER = -1


def keep_alive() -> list[int]:
    """Returns what `release` needs to undo it."""
    timeouts_ms = [pool.expiryTimeout() for pool in _pools()]
    for pool in _pools():
        pool.setExpiryTimeout(_NEVER)
    return timeouts_ms


def release(timeouts_ms: list[int]) -> None:
    for pool, timeout_ms in zip(_pools(), timeouts_ms):
        pool.setExpiryTimeout(timeout_ms)


def _pools() -> list[QThreadPool]:
    """Later versions of QGIS give tasks a pool of their own."""
    return [QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)]
