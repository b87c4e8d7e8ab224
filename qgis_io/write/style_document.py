"""A table's style as a QML document, made on a worker thread."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsMemoryProviderUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtXml import QDomDocument

from ...core.results.tables import OutputTable
from ..styles import Style
from .features import fields_of, fill, wkb_type_of


def style_document(table: OutputTable, style: Style, crs: QgsCoordinateReferenceSystem, target: str) -> QDomDocument:
    """`target` is the file that an error names."""
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields_of(table), wkb_type_of(table), crs)
    fill(layer.dataProvider(), table, target)
    style(layer)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    # PyQt hears late of an object that ends on this thread, and takes the next one at its address for deleted.
    layer.moveToThread(QCoreApplication.instance().thread())
    sip.transferto(layer, None)
    layer.deleteLater()
    return document
