"""Using the site in Chromium. The fixtures `browser` and `open_page` are in tests/web/conftest.py."""

from contextlib import contextmanager

from support.needs import node_package


@contextmanager
def watched_page(browser, url, width=1200, also=(), **options):
    """A page that must log no error, and ask for nothing beyond `url` and the addresses in `also`."""
    context = browser.new_context(base_url=url, viewport={"width": width, "height": 800}, **options)
    page, problems = context.new_page(), []
    allowed = (url, *also, "data:", "blob:")
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(error))
    page.on("request", lambda sent: sent.url.startswith(allowed) or problems.append(sent.url))
    try:
        yield page
    finally:
        context.close()
    assert problems == [], problems


def audit(page):
    """No serious axe-core finding, and nothing wider than the window, once all pictures are drawn."""
    page.wait_for_load_state()
    page.locator("[data-picture]").first.wait_for(state="detached")
    page.evaluate((node_package("axe-core") / "axe.min.js").read_text(encoding="utf-8"))
    violations = page.evaluate("axe.run({preload: false})")["violations"]
    serious = [
        (v["id"], v["nodes"][0]["html"][:200]) for v in violations if v["impact"] in ("serious", "critical")
    ]
    assert serious == [], serious
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), "wider than the window"


def follow(page, name, exact=False):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=exact).first.click()
    audit(page)
