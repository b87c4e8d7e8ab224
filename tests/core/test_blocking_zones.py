"""A zone that grounds a base or shuts off an incident is named, with a remedy that works."""

import pytest
from hazard_files import SITE, ed318, geojson, geometry
from kit import ONE_DRONE
from shapely.geometry import Point, box

REGION = box(-9000, -9000, 9000, 9000)
RING = box(-600, -600, 600, 600).difference(box(-300, -300, 300, 300))


def fly(zones, **parameters):
    return SITE.plan([(2000, 0)], NO_FLY=zones, **{**ONE_DRONE, "ITERATIONS": 5, **parameters})


def zone(shape, name, floor_m):
    layer = {"lower": floor_m, "lowerReference": "AGL", "uom": "m"}
    return geometry(shape, layer=layer), {"name": [{"text": name, "lang": "en"}]}


@pytest.mark.parametrize(("shape", "is_at_base"), [(REGION, True), (RING, True), (Point(2000, 0).buffer(900), False)])
def test_the_zone_is_named_with_the_level_that_passes_beneath(tmp_path, shape, is_at_base):
    zones = geojson(tmp_path / "z.json", zone(shape, "Approach", 121))
    run = fly(zones)
    for text in [run.unserved[0]["detail"], *[run.warnings] * is_at_base]:
        assert '"Approach"' in text and "lower limit is 121 m" in text and "(MAX_ALTITUDE) at 91 m" in text
        assert shape is not REGION or "APPROACH" not in text
    assert fly(zones, MAX_ALTITUDE=91)["SERVED_COUNT"] == 1
    assert fly(zones, MAX_ALTITUDE=92)["SERVED_COUNT"] == 0


def test_of_several_zones_the_one_that_decides_is_named(tmp_path):
    helipad = zone(Point(0, 0).buffer(20), "Helipad", 0)
    zones = geojson(tmp_path / "z.json", helipad, zone(REGION, "High", 140), zone(REGION, "Low", 70))
    warning = fly(zones).warnings
    assert '"Low"' in warning and "(MIN_ALTITUDE) at 40 m" in warning
    assert fly(zones, MIN_ALTITUDE=40, MAX_ALTITUDE=40)["SERVED_COUNT"] == 1


@pytest.mark.parametrize(
    ("limit", "words"), [({"lower": 900, "reference": "AMSL"}, '"900 m AMSL"'), ({"lower": 20}, "too low"), ({}, "km")]
)
def test_no_level_is_offered_where_none_is_known_to_help(tmp_path, limit, words):
    detail = fly(ed318(tmp_path / "z.json", geometry(REGION), **limit)).unserved[0]["detail"]
    assert 'Feature 0 of "z"' in detail and words in detail and "MAX_ALTITUDE" not in detail
