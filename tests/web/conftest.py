from contextlib import ExitStack

import pytest
from support.browser import watched_page
from support.needs import module, program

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
