"""Chromium, with no console error, no request to another host and no serious axe-core finding."""

import pytest
from support.needs import module, node_package, program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    executable = program("chromium", "chromium-browser", "google-chrome")
    with module("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET)


@pytest.fixture(params=[1200, 380], ids=["wide", "narrow"])
def page(browser, site, request):
    context = browser.new_context(base_url=site.url, viewport={"width": request.param, "height": 800})
    page, problems = context.new_page(), []
    page.on("console", lambda message: message.type == "error" and problems.append(message.text))
    page.on("pageerror", lambda error: problems.append(error))
    page.on(
        "request", lambda sent: sent.url.startswith((site.url, "data:", "blob:")) or problems.append(sent.url)
    )
    yield page
    context.close()
    assert problems == []


def audit(page):
    page.wait_for_load_state()
    page.evaluate((node_package("axe-core") / "axe.min.js").read_text(encoding="utf-8"))
    violations = page.evaluate("axe.run({preload: false})")["violations"]
    assert [
        (v["id"], v["nodes"][0]["html"][:200]) for v in violations if v["impact"] in ("serious", "critical")
    ] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def follow(page, name, exact=False):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=exact).first.click()
    audit(page)


def test_from_search_to_person_to_piece_to_witness(page):
    page.goto("")
    audit(page)
    page.get_by_role("searchbox").fill("hafiz")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    audit(page)
    follow(page, "Ḥāfıẓ Râgıb")
    follow(page, "Köprüden")
    assert "0.5" in page.inner_text("table")
    follow(page, "NB", exact=True)
    assert "1909-04-13" in page.inner_text("main")


def test_other_pages(page):
    for path in (
        "queries",
        "queries/manuscripts-by-date",
        "dumps",
        "report",
        "ontology",
        "search?q=saba",
        "id/mecmua/pieces/piece-01.xml",
    ):
        page.goto(path)
        audit(page)
    page.goto("search?q=stille+muller")
    follow(page, "Der stille Müller")
    follow(page, "Side by side")
    page.goto("resource?iri=https://example.org/syriac/work/1")
    assert (
        page.locator("bdi[lang=syr]").first.evaluate("element => getComputedStyle(element).direction")
        == "rtl"
    )


def test_a_library_form_and_its_query_in_the_editor(page):
    page.goto("queries/makam-by-usul")
    page.get_by_label("Makâm").select_option(label="Hicâz")
    with page.expect_navigation():
        page.get_by_role("button", name="Ask").click()
    audit(page)
    assert page.locator("#answer tbody tr").count() == 3
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as CSV").click()
    assert download.value.suggested_filename == "makam-by-usul.csv"
    page.get_by_role("link", name="Open as SPARQL").click()
    page.locator(".yasqe_queryButton:visible").click()
    page.get_by_text("3 results").wait_for()
    audit(page)


def test_the_editor_completes_shares_and_offers_examples(page):
    page.goto("sparql")
    page.locator(".CodeMirror").click()
    page.keyboard.press("Control+A")
    page.keyboard.type("SELECT * { ?work tg:mak", delay=20)
    page.locator(".CodeMirror-hint", has_text="tg:makam").click()
    page.locator(".CodeMirror-focused", has_text="tg:makam").wait_for()
    page.keyboard.type(" ?m }", delay=50)
    page.keyboard.press("Control+Enter")
    page.get_by_text("20 results").wait_for()
    page.locator(".yasqe_share").click()
    link = page.locator(".yasqe_sharePopup input").input_value()
    page.evaluate("localStorage.clear()")
    page.goto("queries")
    page.goto(link)
    assert "tg:makam" in page.locator(".CodeMirror:visible").first.inner_text()
    page.get_by_label("Start from a question").select_option(label="Saints and the works about them")
    assert "syriaca:commemorated" in page.locator(".CodeMirror:visible").first.inner_text()
