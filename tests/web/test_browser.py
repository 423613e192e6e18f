"""Chromium, with no console error, no request to another host and no serious axe-core finding."""

import pytest
from support.browser import audit, follow


@pytest.fixture
def page(open_page, site):
    return open_page(site.url)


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
    assert page.inner_text(".choices [aria-current]") == "NB" and page.locator(".text mark").count()
    with page.expect_navigation():
        page.locator(".tree").get_by_role("link", name="NB", exact=True).first.click()
    audit(page)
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


def test_the_editor_answers_ask_and_shows_a_literal_as_it_is(page):
    page.goto("sparql")
    literal = "a {{b}} <img src=x onerror=alert(1)>"
    for query, shown in (
        ("ASK { ?s ?p ?o }", "True"),
        (f'SELECT ?l {{ VALUES ?l {{ "{literal}" "b" }} }}', literal),
    ):
        page.locator(".CodeMirror").evaluate("(node, query) => node.CodeMirror.setValue(query)", query)
        page.locator(".yasqe_queryButton").click()
        page.locator(".yasr_results").get_by_text(shown).wait_for(state="attached", timeout=10_000)
