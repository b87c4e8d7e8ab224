import zipfile

import openpyxl
import pytest
from qgis.core import QgsProcessingException


@pytest.mark.parametrize("part", ["xl/workbook.xml", "xl/worksheets/sheet1.xml"])
def test_a_workbook_that_declares_entities_is_refused(site, tmp_path, part):
    book = openpyxl.Workbook()
    for row in (("id", "lat", "lon"), ("A", 42.6, 13.31)):
        book.active.append(row)
    book.save(tmp_path / "plain.xlsx")
    with zipfile.ZipFile(tmp_path / "plain.xlsx") as plain, zipfile.ZipFile(tmp_path / "odd.xlsx", "w") as odd:
        for name in plain.namelist():
            odd.writestr(name, b'<!DOCTYPE x [<!ENTITY a "b">]>' * (name == part) + plain.read(name).split(b"?>")[-1])
    assert site.plan(str(tmp_path / "plain.xlsx"))["SERVED_COUNT"] == 1
    with pytest.raises(QgsProcessingException, match='"odd" cannot be opened: it declares XML entities'):
        site.plan(str(tmp_path / "odd.xlsx"))
