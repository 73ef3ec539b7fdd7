import gc

import pytest

from tests.unit import first_stage
from ziggu.site.build import site


def pytest_collection_modifyitems(items):
    """One worker builds the site while the other tests the mathematics, or both would build it."""

    def turn(item):
        if item.path.name == "test_site.py":
            return 0
        return (
            2
            if "node" in getattr(item, "fixturenames", ()) or item.path.parent.name == "e2e"
            else 1
        )

    items.sort(key=turn)


def pytest_collection_finish():
    """Or the collector would keep walking thousands of tests, and tables that hold no cycles."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def site_files():
    return site()


@pytest.fixture(scope="session")
def node(tmp_path_factory):
    with first_stage.running_in(tmp_path_factory.mktemp("first-stage")) as ask:
        yield ask
