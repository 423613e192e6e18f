import shutil

import pytest
from hypothesis import HealthCheck, settings
from support.servers import serving
from support.sources import Built

from teigraph import build_graph
from teigraph.system import resources

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _away_from_any_settings_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def build(tmp_path):
    return lambda files, **options: Built(tmp_path, files, **options)


@pytest.fixture(scope="session")
def example_store(tmp_path_factory):
    store = tmp_path_factory.mktemp("example") / "store"
    report = build_graph(config=resources.EXAMPLES / "teigraph.toml", store=store)
    assert report.published and not report.findings, report.findings
    return store


@pytest.fixture(scope="session")
def site(example_store):
    with serving(example_store) as server:
        yield server


@pytest.fixture
def mecmua(tmp_path):
    """A copy of the example's CMO corpus, to edit."""
    return shutil.copytree(resources.EXAMPLES / "mecmua", tmp_path / "mecmua")
