"""Whether a run was started from a Processing dialog."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback, QgsProcessingMultiStepFeedback
from qgis.PyQt.QtWidgets import QApplication


def is_run_from_dialog(algorithm_id: str, feedback: QgsProcessingFeedback | None) -> bool:
    """The dialog is known by what it does: QGIS 4.2 renames its class, and gives it a feedback like any other."""
    if feedback is None or isinstance(feedback, QgsProcessingMultiStepFeedback):  # as a batch has
        return False
    dialogs = (one for one in QApplication.allWidgets() if hasattr(one, "createFeedback") and hasattr(one, "algorithm"))
    return any((algorithm := dialog.algorithm()) is not None and algorithm.id() == algorithm_id for dialog in dialogs)
