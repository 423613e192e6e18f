import os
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
_LONGEST = ("real/*", "web/test_static_*", "web/test_six_questions.py")


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the slow tests")


def _wants_slow_tests(config):
    return config.getoption("slow") or config.getoption("markexpr") or os.environ.get("TEIGRAPH_TEST_ALL")


def _shares_a_fixture_of_its_file(item):
    """Where CI spreads a file's tests over its processes, each would make such a build or browser anew."""
    return any(found[-1].scope == "module" for found in item._fixtureinfo.name2fixturedefs.values())


# First, so that `-m slow` sees the marks that are added here.
@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    # The longest start first, so that no process is left alone with one at the end.
    items.sort(key=lambda item: not any(map(item.path.match, _LONGEST)))
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("slow")
        if not item.get_closest_marker("xdist_group") and _shares_a_fixture_of_its_file(item):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))
    if not _wants_slow_tests(config):
        named = {(config.invocation_params.dir / name.partition("::")[0]).resolve() for name in config.args}
        left_out = {
            item for item in items if item.get_closest_marker("slow") and item.path.resolve() not in named
        }
        config.hook.pytest_deselected(items=list(left_out))
        items[:] = [item for item in items if item not in left_out]


def pytest_report_header(config):
    if not _wants_slow_tests(config):
        return "slow tests: left out, except in a file that you name; --slow runs them all"
    return None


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
