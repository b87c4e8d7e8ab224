"""A run can transform its coordinates, however long the threads of earlier runs have been idle."""

import threading
import time

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext
from qgis.PyQt.QtCore import QRunnable, QThreadPool

from rescue_planner.plugin import worker_threads
from rescue_planner.qgis_io.projector import QgisProjector

LOCAL = "+proj=stere +lat_0=44.125 +lon_0=11.375 +k=1 +datum=WGS84 +units=m"


def centre_xy():
    return QgisProjector(QgsCoordinateTransformContext()).transform(np.array([[11.375, 44.125]]), "EPSG:4326", LOCAL)


class Run(QRunnable):
    def __init__(self):
        super().__init__()
        self.has_transformed, self.may_end = threading.Event(), threading.Event()

    def run(self):
        centre_xy()
        self.has_transformed.set()
        self.may_end.wait(10)


def test_a_crs_outlasts_the_idle_time_of_the_thread_that_made_it():
    pool, runs = QThreadPool.globalInstance(), [Run(), Run()]
    usual_ms, usual_count = pool.expiryTimeout(), pool.maxThreadCount()
    pool.setExpiryTimeout(10)
    pool.setMaxThreadCount(usual_count + 2)
    kept = worker_threads.keep_alive()
    try:
        for run in runs:
            pool.start(run)
            assert run.has_transformed.wait(10)
        runs[0].may_end.set()
        time.sleep(0.3)
        assert centre_xy()[0] == pytest.approx([0, 0], abs=1e-3)
    finally:
        for run in runs:
            run.may_end.set()
        worker_threads.release(kept)
        restored_ms = pool.expiryTimeout()
        pool.setExpiryTimeout(usual_ms)
        pool.setMaxThreadCount(usual_count)
    assert restored_ms == 10
