"""Files that hold a zone between a base at (0, 0) and an incident 2 km east of it."""

import json
import zipfile

import geopandas
from kit import Site
from shapely.geometry import Point, box, mapping

SITE = Site()
ZONE, ASIDE = box(800, -300, 1200, 300), box(0, 2000, 100, 2100)
CENTRE = Point(1000, 0)


def geometry(shape, **members):
    return {**mapping(SITE.placed(shape)), **members}


def geojson(path, *rows):
    """Each row is a geometry and its properties."""
    features = [{"type": "Feature", "properties": values, "geometry": shape} for shape, values in rows]
    return written(path, json.dumps({"type": "FeatureCollection", "features": features}))


def written(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return str(path)


def saved(path, *shapes, crs=4326, **options):
    path.parent.mkdir(parents=True, exist_ok=True)
    frame = geopandas.GeoDataFrame({"n": range(len(shapes))}, geometry=[SITE.placed(s) for s in shapes], crs=4326)
    frame.to_crs(crs).to_file(path, **options)
    return str(path)


def zipped(path, folder):
    with zipfile.ZipFile(path, "w") as archive:
        for file in folder.rglob("*"):
            archive.write(file, file.relative_to(folder))
    return str(path)


def kml(path, *elements):
    return written(path, f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{"".join(elements)}</Document></kml>')


def placemark(*shapes):
    def element(shape):
        line = SITE.placed(getattr(shape, "exterior", shape))
        points = "<coordinates>{}</coordinates>".format(" ".join(f"{x},{y},0" for x, y in line.coords))
        if shape.geom_type == "Polygon":
            points = f"<outerBoundaryIs><LinearRing>{points}</LinearRing></outerBoundaryIs>"
        return f"<{shape.geom_type}>{points}</{shape.geom_type}>"

    inner = "".join(map(element, shapes))
    return f"<Placemark>{inner if len(shapes) == 1 else f'<MultiGeometry>{inner}</MultiGeometry>'}</Placemark>"


def link(href):
    return f"<NetworkLink><Link><href>{href}</href></Link></NetworkLink>"


def ed269(path, shape, restriction="PROHIBITED", lower=0, reference="AGL", unit="M"):
    volume = {"lowerLimit": lower, "lowerVerticalReference": reference, "uomDimensions": unit}
    zone = {"identifier": "Z1", "restriction": restriction, "geometry": [{**volume, "horizontalProjection": shape}]}
    return written(path, json.dumps({"features": [zone]}))


def ed318(path, shape, restriction="PROHIBITED", lower=0, reference="AGL", unit="M"):
    layer = {"lower": lower, "lowerReference": reference, "uom": unit.lower()}
    return geojson(path, ({**shape, "layer": layer}, {"type": restriction}))
