"""Lets a run in the background have the main thread do what only that may."""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ...core.support.progress import Progress

T = TypeVar("T")
_POLL_S = 0.1


class _Errand(QObject):
    asked = pyqtSignal()

    def __init__(self, work: Callable[[], Any]) -> None:
        super().__init__()
        self._work = work
        self.outcome = Future[Any]()
        self.moveToThread(QCoreApplication.instance().thread())
        self.asked.connect(self._run, Qt.ConnectionType.QueuedConnection)
        _under_way.add(self)
        self.asked.emit()

    @pyqtSlot()
    def _run(self) -> None:
        try:
            if self.outcome.set_running_or_notify_cancel():
                self.outcome.set_result(self._work())
        except Exception as error:  # raised again in the waiting thread
            self.outcome.set_exception(error)
        finally:
            del self._work
            self.deleteLater()
            _under_way.discard(self)


_under_way: set[_Errand] = set()


def _is_main_thread() -> bool:
    return QThread.currentThread() == QCoreApplication.instance().thread()


def on_main_thread(work: Callable[[], T], progress: Progress) -> T:
    """Waits for it. Cancel is answered until it has begun, so a main thread that waits for the run is not locked."""
    progress.check()
    if _is_main_thread():
        return work()
    outcome = _Errand(work).outcome
    while not wait([outcome], _POLL_S).done:
        if progress.is_cancelled and progress.is_cancelled() and outcome.cancel():
            progress.check()
    return outcome.result()


def soon_on_main_thread(work: Callable[[], object]) -> None:
    """Does not wait, and cannot be cancelled: for clearing up."""
    if _is_main_thread():
        work()
    else:
        _Errand(work)
