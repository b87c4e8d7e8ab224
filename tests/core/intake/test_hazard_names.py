"""A hazard keeps the name that its layer gives it."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.records import WGS84, Record, Source
from rescue_planner.core.intake.surroundings import SurroundingsReader
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.projector import PyprojProjector
from rescue_planner.qgis_io.operation.copies import packed, unpacked

SQUARE = box(13.01, 42.0, 13.02, 42.01)


def labels(values, shape=SQUARE, kind="obstacles"):
    source = Source("zones", list(values), [Record(7, values, shape.wkb)], WGS84)
    reader = SurroundingsReader(LocalCrs(PyprojProjector(), (13.0, 42.0)), np.zeros((1, 2)), Progress())
    copy = unpacked(packed(source, None))
    return {feature.label for one in (source, copy) for feature in getattr(reader, kind)(one)}


@pytest.mark.parametrize(
    ("values", "label"),
    [
        ({"NAME": " Heli\npad\0"}, "Heli pad"),
        ({"identifier": "Z1", "Title": "Prison"}, "Prison"),
        ({"name": None, "identifier": "Z1"}, "Z1"),
        ({"name": '[{"text": "Prison", "lang": "en"}]'}, "Prison"),
        ({"name": [{"text": "Prison", "lang": "en"}]}, "Prison"),
        ({"name": "[closed] bridge"}, "[closed] bridge"),
        ({"name": "x" * 200}, "x" * 59 + "…"),
        ({"author_name": "Ann", "name": ""}, 'feature 7 of "zones"'),
    ],
)
def test_a_hazard_is_called_by_its_name(values, label):
    assert labels(values) == {label}


@pytest.mark.parametrize("kind", ["obstacles", "damage", "barriers"])
@pytest.mark.parametrize("shape", [LineString(SQUARE.exterior.coords), Point(13.01, 42)], ids=["outline", "circle"])
def test_a_name_survives_a_change_of_shape(kind, shape):
    assert labels({"name": "Fire", "radius_m": 90}, shape, kind) == {"Fire"}
