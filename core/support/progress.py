"""Log lines, the progress bar and Cancel, without knowing who listens."""

from __future__ import annotations

import threading
from concurrent.futures import Future
from dataclasses import dataclass, field, replace
from typing import Callable, TypeVar

from .errors import CancelledError
from .text import tr

T = TypeVar("T")
_POLL_S = 0.1


@dataclass(frozen=True)
class Progress:
    """A stretch of the progress bar. The default tells nobody and is never cancelled."""

    on_info: Callable[[str], None] | None = None
    on_warning: Callable[[str], None] | None = None
    on_fraction: Callable[[float], None] | None = None
    is_cancelled: Callable[[], bool] | None = None
    on_alert: Callable[[str], None] | None = None
    is_hurried: Callable[[], bool] | None = None  # the user wants the best plan so far, now
    start: float = 0.0
    end: float = 1.0
    warnings: list[str] = field(default_factory=list)  # shared by all parts of a run

    def info(self, message: str) -> None:
        if self.on_info:
            self.on_info(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)
        if self.on_warning:
            self.on_warning(message)

    def alert(self, message: str) -> None:
        """A warning that must be seen even by someone who never opens the log."""
        self.warn(message)
        if self.on_alert:
            self.on_alert(message)

    def check(self) -> None:
        """Raises CancelledError once the user has pressed Cancel."""
        if self.is_cancelled and self.is_cancelled():
            raise CancelledError(tr("Cancelled."))

    def advance(self, fraction: float) -> None:
        """Moves the bar to `fraction` of this stretch, and answers Cancel."""
        self.check()
        if self.on_fraction:
            self.on_fraction(self._at(fraction))

    def part(self, start: float, end: float) -> Progress:
        return replace(self, start=self._at(start), end=self._at(end))

    def quiet(self) -> Progress:
        """For a trial of which the user hears nothing. It can still be cancelled."""
        return Progress(is_cancelled=self.is_cancelled, is_hurried=self.is_hurried)

    def without_repeats(self) -> Progress:
        """For a second attempt, which would warn of the same things again."""
        said = set(self.warnings)

        def unless_said(listener: Callable[[str], None] | None) -> Callable[[str], None]:
            return lambda message: listener(message) if listener and message not in said else None

        return replace(self, on_warning=unless_said(self.warn), on_alert=unless_said(self.on_alert), warnings=[])

    def wait_for(self, work: Callable[[], T]) -> T:
        """Runs one long library call that has no side effects, and abandons it on Cancel."""
        if self.is_cancelled is None:
            return work()
        outcome: Future[T] = Future()

        def run() -> None:
            try:
                outcome.set_result(work())
            except BaseException as error:  # raised again in the waiting thread
                outcome.set_exception(error)

        worker = threading.Thread(target=run, daemon=True)
        worker.start()
        while worker.is_alive():
            self.check()
            worker.join(_POLL_S)
        return outcome.result()

    def _at(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(max(fraction, 0.0), 1.0)
