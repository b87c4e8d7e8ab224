import headless
import pytest
from kit import Site
from qgis.core import QgsProject

_status = []


@pytest.fixture(scope="session", autouse=True)
def qgis():
    return headless.start()


@pytest.fixture
def site():
    return Site()


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def analyst(site, project, tmp_path):
    from analyst import Analyst  # it needs QGIS to be running

    project.setFileName(str(tmp_path / "project.qgs"))
    someone = Analyst(site)
    yield someone
    someone.leave()


def pytest_sessionfinish(exitstatus):
    _status.append(int(exitstatus))


@pytest.hookimpl(trylast=True)
def pytest_unconfigure():
    if _status:
        headless.leave(_status[0])
