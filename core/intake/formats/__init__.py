"""Files that both doors read alike, where GDAL would lose a part or is not there."""
