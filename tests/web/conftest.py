from contextlib import ExitStack

import pytest
from support.browser import watched_page
from support.needs import module, program
from support.static_sites import hosting, write_site

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


# For a module only, since Playwright keeps an event loop running, beside which asyncio.run() fails.
@pytest.fixture(scope="module")
def browser():
    executable = program("chromium", "chromium-browser", "google-chrome")
    with module("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET)


@pytest.fixture(params=[1200, 380], ids=["wide", "narrow"])
def open_page(browser, request):
    """Takes a site's address and the options of `watched_page`. The test runs once for each width."""
    with ExitStack() as pages:
        yield lambda url, **options: pages.enter_context(watched_page(browser, url, request.param, **options))


@pytest.fixture(scope="session")
def static_folder(example_store, tmp_path_factory):
    """The example as a static site, to be published under /an/edition/."""
    folder = tmp_path_factory.mktemp("host") / "an" / "edition"
    write_site(example_store, folder, "--address", "https://example.org/an/edition")
    return folder


@pytest.fixture(scope="session")
def static_url(static_folder):
    with hosting(static_folder, "an/edition/") as url:
        yield url
