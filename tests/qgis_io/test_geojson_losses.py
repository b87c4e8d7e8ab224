"""What GDAL passes over in a GeoJSON file must not be lost in silence."""

import json

import pytest
from kit import ONE_ROVER
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import LineString, box, mapping

FAR, FLOOD = box(-900, -900, -800, -800), box(400, -300, 500, 300)


def collection(geometry):
    return {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry": geometry}]}


def written(tmp_path, document, indent=None):
    (tmp_path / "flood.geojson").write_text(json.dumps(document, indent=indent))
    return str(tmp_path / "flood.geojson")


def test_a_file_of_two_collections_is_read_whole_and_its_first_layer_is_warned_of(site, tmp_path):
    path = written(tmp_path, {"a": collection(mapping(site.placed(FAR))), "b": collection(mapping(site.placed(FLOOD)))})
    assert site.plan([(1000, 0)], DAMAGE=path, **ONE_ROVER)["DISTANCE_KM"] > 2.3
    assert "These are left out: b." in site.plan([(1000, 0)], DAMAGE=QgsVectorLayer(path, "flood")).warnings


@pytest.mark.parametrize("parameter", ["DAMAGE", "NO_FLY", "BARRIERS"])
@pytest.mark.parametrize("kind", ["MultiPolygon", "MultiLineString"])
def test_a_broken_part_of_a_hazard_stops_the_run(site, tmp_path, parameter, kind):
    far, flood = (list(site.placed(shape).exterior.coords) for shape in (FAR, FLOOD))

    def plan(*rings):
        members = [[ring] for ring in rings] if kind == "MultiPolygon" else rings
        layer = QgsVectorLayer(written(tmp_path, collection({"type": kind, "coordinates": members})), "flood")
        return site.plan([(1000, 0)], ITERATIONS=1, **{parameter: [layer] if parameter == "BARRIERS" else layer})

    with pytest.raises(QgsProcessingException, match="flood.*cannot be read"):
        plan(far, [["x", 1], *flood])
    assert plan(far, flood)["SERVED_COUNT"] == 1


@pytest.mark.parametrize("kind", ["Polygon", "MultiPolygon"])
@pytest.mark.parametrize("indent", [None, 2])
def test_a_broken_hole_in_the_area_stops_the_run(site, tmp_path, kind, indent):
    outline, lake = (list(site.placed(shape).exterior.coords) for shape in (box(-900, -900, 1900, 900), FLOOD))

    def plan(hole):
        geometry = {"type": kind, "coordinates": [outline, hole] if kind == "Polygon" else [[outline, hole]]}
        layer = QgsVectorLayer(written(tmp_path, collection(geometry), indent), "land")
        return site.plan([(1000, 0)], AREA=layer, **ONE_ROVER)

    with pytest.raises(QgsProcessingException, match="land.*cannot be read"):
        plan([["x", 1], *lake])
    assert plan(lake)["DISTANCE_KM"] > 2.3


def test_a_broken_part_of_a_road_stops_the_run(site, tmp_path):
    road = list(site.placed(LineString([(0, 0), (1000, 0)])).coords)
    geometry = {"type": "MultiLineString", "coordinates": [road, [["x", 1], *road]]}
    with pytest.raises(QgsProcessingException, match="streets.*cannot be read"):
        site.plan([(1000, 0)], ROADS=QgsVectorLayer(written(tmp_path, collection(geometry)), "streets"), **ONE_ROVER)
