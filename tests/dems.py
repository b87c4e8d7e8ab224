"""Elevation models as other programs write them. The base is at x = 0, and a flight goes east to x = 2000."""

import numpy as np
import pyproj
from kit import Site
from osgeo import gdal, osr

FOOT_M = 0.3048
LONLAT = (-118.2, 34.1)
SITE = Site(*LONLAT)
DRONE = {"UAV_COUNT": 1, "UGV_COUNT": 0, "UAV_ENDURANCE": 90, "ITERATIONS": 5}


def hill(x, y=0):
    return np.interp(x, [200, 900, 1100, 1800], [20, 320, 320, 20])


def write(path, values, west=-600, east=2700, crs="EPSG:26911", unit=None, kind=gdal.GDT_Float32, cell_m=30):
    """`values(x, y)` gives one band, or a list of them."""
    x, y = np.meshgrid(np.arange(west, east, cell_m) + cell_m / 2, np.arange(900, -900, -cell_m) - cell_m / 2)
    bands = values(x, y)
    bands = bands if isinstance(bands, list) else [bands]
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    per_m = 1 / system.GetLinearUnits()
    base_x, base_y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*LONLAT)
    file = gdal.GetDriverByName("GTiff").Create(str(path), *x.shape[::-1], len(bands), kind)
    file.SetGeoTransform((base_x + west * per_m, cell_m * per_m, 0, base_y + 900 * per_m, 0, -cell_m * per_m))
    file.SetProjection(system.ExportToWkt())
    for number, band in enumerate(bands, 1):
        cells = np.broadcast_to(band, x.shape).astype(float).tobytes()
        file.GetRasterBand(number).WriteRaster(0, 0, *x.shape[::-1], cells, buf_type=gdal.GDT_Float64)
    if unit:
        file.GetRasterBand(1).SetUnitType(unit)
    return str(path)


def in_feet(x, y):
    return hill(x) / FOOT_M


def mosaic(path, tiles):
    gdal.BuildVRT(str(path), tiles).FlushCache()
    return str(path)


def tiled(folder, values=hill, edges=((-600, 600), (600, 1800), (1800, 2700)), **more):
    tiles = [write(folder / f"part{west}.tif", values, west, east, **more) for west, east in edges]
    return mosaic(folder / "dem.vrt", tiles)
