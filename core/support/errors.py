"""The errors that users see. Each message says what is wrong, where, and what to do."""

from collections.abc import Sequence


class PlannerError(Exception):
    """A run cannot go on, for a reason that the message explains."""


class InputError(PlannerError, ValueError):
    """A layer or parameter cannot be used as it is."""


class MissingLibraryError(PlannerError):
    """A Python library that this work needs is not installed."""


class UnsafePlanError(PlannerError):
    """A plan failed its own check and was withheld. `vehicles` are those at fault."""

    def __init__(self, message: str, vehicles: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.vehicles = list(dict.fromkeys(vehicles))


class CancelledError(PlannerError):
    """The user stopped the run."""
