"""Rows of attributes, read as a road layer."""

import numpy as np
from shapely.geometry import LineString

from rescue_planner.core.intake.features import FeatureReader
from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.records import WGS84, Record, Source
from rescue_planner.core.intake.roads import read_roads
from rescue_planner.core.model.settings import Settings
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.projector import PyprojProjector

LINE = LineString([(13.3, 42.6), (13.301, 42.6)]).wkb
LOCAL_CRS = LocalCrs(PyprojProjector(), (13.3, 42.6))


def read(rows, speed_field=None, **settings):
    """The rule of each row, or None if it is closed; the log; and the warnings."""
    fields = list(dict.fromkeys(key for row in rows for key in row))
    source = Source("roads", fields, [Record(number, row, LINE) for number, row in enumerate(rows)], WGS84)
    log = []
    progress = Progress(log.append, log.append)
    reader = FeatureReader(LOCAL_CRS, np.zeros((1, 2)), progress)
    found = {
        road.feature_id: road.road for road in read_roads(source, Settings(**settings), speed_field, reader, progress)
    }
    return [found.get(str(number)) for number in range(len(rows))], "\n".join(log), progress.warnings
