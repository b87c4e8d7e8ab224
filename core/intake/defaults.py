"""The default of every plain parameter, as its declaration gives it."""

from ..model.parameters import DEFAULTS

__all__ = ["DEFAULTS"]
