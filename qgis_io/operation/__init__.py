"""An operation: one GeoPackage with the plan, its inputs, its settings and its earlier versions."""

from .loading import Loaded, load
from .summary import Summary, summary_of

__all__ = ["Loaded", "Summary", "load", "summary_of"]
