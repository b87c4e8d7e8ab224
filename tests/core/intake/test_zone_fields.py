"""A zone's radius is found in its fields, and what is not used of its radius or its heights is named."""

import numpy as np
import pytest
from hazard_files import CENTRE, ZONE, ed269, ed318, geojson, geometry
from pytest import approx
from shapely.geometry import LineString, Point, box

from rescue_planner.core.intake.formats.geojson import read_json
from rescue_planner.core.intake.local_crs import LocalCrs
from rescue_planner.core.intake.records import WGS84, Record, Source
from rescue_planner.core.intake.surroundings import SurroundingsReader
from rescue_planner.core.support.progress import Progress
from rescue_planner.dataframes.projector import PyprojProjector
from rescue_planner.qgis_io.operation.copies import packed, unpacked

POINT = Point(13.31, 42.6)
SQUARE = box(13.31, 42.6, 13.32, 42.61)


def read(source, kind="obstacles"):
    progress = Progress()
    reader = SurroundingsReader(LocalCrs(PyprojProjector(), (13.3, 42.6)), np.zeros((1, 2)), progress)
    (feature,) = getattr(reader, kind)(source)
    assert len(progress.warnings) <= 1
    return feature, "".join(progress.warnings)


def layer(values, shape=POINT):
    return Source("zones", list(values), [Record(7, values, shape.wkb)], WGS84)


def radius_m(feature):
    return (feature.shape.area / np.pi) ** 0.5


@pytest.mark.parametrize(
    ("values", "metres", "warned"),
    [
        ({"Bufferzone": "500 m"}, 500, ""),
        ({"BUFF_DIST": "0,5 km"}, 500, ""),
        ({"Pufferzone_m": 500}, 500, ""),
        ({"r": "1 NM"}, 1852, ""),
        ({"radius": 2, "radius_unit": "NM"}, 3704, ""),
        ({"diameter_km": 1}, 500, ""),
        ({"radius_m": 300, "to_hospital": "12 km", "elevation": "900 m"}, 300, ""),
        ({"buffer": 500}, 500, '"buffer" is taken as a radius in metres'),
        ({"Sikkerhed": "500m"}, 500, '"Sikkerhed" are taken as radii'),
        ({"distance_km": 0.5}, 500, '"distance_km" are taken as radii'),
        ({}, 0, "1 points have no radius"),
        ({"buffer": "wide"}, 0, "1 points have no radius"),
        ({"radio": 118.5, "name": "500 m", "elevation": "90 m", "size": 4}, 0, "1 points have no radius"),
        ({"height": "80 m"}, 0, "1 points have no radius"),
    ],
)
def test_the_radius_of_a_zone(values, metres, warned):
    zone, warning = read(layer(values))
    assert radius_m(zone) == approx(metres, rel=0.002)
    assert warned in warning if warned else not warning


def test_damage_takes_only_a_field_that_is_named_as_a_radius():
    damage, warning = read(layer({"to_epicentre": "12 km", "dist_km": 3}), "damage")
    assert damage.shape.geom_type == "Point" and not warning
    assert radius_m(read(layer({"buffer": "40 m"}), "damage")[0]) == approx(40, rel=0.01)


@pytest.mark.parametrize(
    ("shape", "is_warned"),
    [(SQUARE, False), (POINT.buffer(0.0001), True), (LineString([(13.31, 42.6), (13.32, 42.61)]), True)],
)
def test_a_buffer_that_a_shape_does_not_hold_is_named(shape, is_warned):
    assert ('"Bufferzone" does not widen 1' in read(layer({"Bufferzone": "150 m"}, shape))[1]) == is_warned


@pytest.mark.parametrize(
    ("values", "named"),
    [
        ({"lowerLimit": 500, "lowerVerticalReference": "AGL"}, 'lowerLimit "500"'),
        ({"LOWER_VAL": "FL065"}, 'LOWER_VAL "FL065"'),
        ({"floor": "1500 ft AMSL"}, 'floor "1500 ft AMSL"'),
        ({"lowerCeiling": '{"unit": "FT", "value": 900}'}, 'lowerCeiling "900 FT"'),
        ({"min_alt": 0, "max_alt": 40}, 'max_alt "40"'),
        ({"upper_ft": 200}, 'upper_ft "200"'),
        ({"remark": "From 300 m AGL"}, 'remark "From 300 m AGL"'),
        ({"lower": "SFC", "upper": "UNL"}, ""),
        ({"lower": "0 m AGL", "upper": "400 ft AGL"}, ""),
        ({"lowerLimit": 0.0, "upperLimit": "FL 95"}, ""),
        ({"altitudeMode": "clampToGround", "alt_name": "Pier 4", "flowers": 3, "population": 900}, ""),
    ],
)
def test_heights_in_fields_are_named_and_free_no_air(values, named):
    zone, warning = read(layer(values, SQUARE))
    assert zone.unread_heights == named and zone.shape.area
    assert named in warning if named else not warning


@pytest.mark.parametrize("write", [ed269, ed318])
@pytest.mark.parametrize(
    ("limit", "floor_m", "named"),
    [
        ({"lower": 0}, 0, ""),
        ({"lower": 400, "unit": "FT"}, 121.92, ""),
        ({"lower": 900, "reference": "AMSL"}, 0, 'lower "900 m amsl"'),
        ({"lower": 950, "unit": "FL"}, 0, 'lower "950 fl agl"'),
        ({"lower": "FL95"}, 0, 'lower "fl95 m agl"'),
    ],
)
def test_the_heights_of_a_drone_zone_and_of_its_copy(tmp_path, write, limit, floor_m, named):
    write(tmp_path / "z.json", geometry(ZONE), **limit)
    source = read_json(tmp_path / "z.json", Progress())
    for one in (source, unpacked(packed(source, None))):
        zone, warning = read(one)
        assert zone.floor_m == approx(floor_m) and zone.unread_heights.lower() == named
        assert named in warning.lower() if named else not warning


def test_a_low_upper_limit_is_named(tmp_path):
    circle = geometry(CENTRE, extent={"radius": 300}, layer={"upper": 30, "upperReference": "AGL", "uom": "m"})
    geojson(tmp_path / "z.json", (circle, {}))
    assert 'upper "30 m AGL"' in read(read_json(tmp_path / "z.json", Progress()))[1]
