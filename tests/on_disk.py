"""What a run leaves in its files, and running it as the dialog does."""

import sqlite3
from contextlib import closing

from kit import Log
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop


def content(folder):
    """Databases by their rows, since a change that is taken back still counts up in their header."""

    def read(path):
        if path.suffix != ".gpkg":
            return path.is_file() and path.read_bytes()
        with closing(sqlite3.connect(path)) as database:
            tables = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
            return {name: database.execute(f'SELECT * FROM "{name}"').fetchall() for (name,) in tables}

    return {path.relative_to(folder).as_posix(): read(path) for path in sorted(folder.rglob("*"))}


def ids_in(layer):
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    return sorted(feature["incident"] for feature in layer.getFeatures())


def in_background(name, parameters, context):
    log, loop, outcome = Log(), QEventLoop(), []
    algorithm = QgsApplication.processingRegistry().algorithmById(f"rescueplanner:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda *given: (outcome.extend(given), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome[0], log.textLog()
    from processing.gui.Postprocessing import handleAlgorithmResults

    assert handleAlgorithmResults(algorithm, context, log, parameters=parameters), log.textLog()
