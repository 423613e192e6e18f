"""Any result as a table, a map, a timeline, a network, a chart and CSV. All data is invented."""

import csv
import io
from pathlib import Path
from urllib.parse import quote

import pytest
from support.browser import audit, watched_page
from support.pages import search
from support.pictured import HOSTILE, LETTERS, pictured
from support.servers import serving
from support.sources import run

FORMULA = 'SELECT * { VALUES (?text ?n) { ("=1+1" -2) } }'


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    # So short a limit makes each picture take several queries.
    with serving(pictured(tmp_path_factory.mktemp("pictured"))[0], query_characters=6000) as running:
        yield running


def rows_of(text):
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))


def offered(page):
    page.get_by_role("button", name="See as").click()
    page.locator(".views[aria-busy=false]").wait_for()
    return page.locator(".views button").all_inner_texts()


def view(page, name, of=None):
    page.get_by_role("button", name=name, exact=True).click()
    if of:
        page.locator(".views select").select_option(label=of)
    return page.locator("[data-view] > [aria-busy=false]").inner_text()


def saved(page):
    with page.expect_download() as download:
        page.locator("[data-view]").get_by_role("link", name="Download as CSV").click()
    return rows_of(Path(download.value.path()).read_text(encoding="utf-8"))


def test_all_hits_of_a_search_are_a_table_and_four_pictures(server, browser):
    with watched_page(browser, server.url, 380) as page:
        page.goto("search?kind=letter")
        assert offered(page) == ["Table", "Map", "Timeline", "Network", "Chart"]
        header, *rows = saved(page)
        assert len(rows) == len(LETTERS) and {"date", "sender", "addressee"} < set(header)
        assert [row[header.index("sender")] for row in rows].count("Hugo Busy") == 201
        audit(page)
        # Five of the letters have a place with coordinates.
        assert f"{len(LETTERS) - 5} rows of the table have no coordinates" in view(page, "Map", "Sent from")
        assert "counts the dates" in view(page, "Timeline")
        assert "Hugo Busy" in view(page, "Network", "Sender and addressee")
        bars = view(page, "Chart", "Sent from").split("\n")
        assert bars[:4] == ["not given", "200", "Ashby", "2"] and {"Mayby (uncertain)", HOSTILE} < set(bars)
        audit(page)
        page.reload()
        page.locator("[data-view=Chart] .bars").wait_for()


def test_the_editor_and_the_library_offer_the_pictures_that_fit(server, browser):
    counting = (
        "SELECT ?who (COUNT(*) AS ?letters) { ?l tg:sender ?who } GROUP BY ?who ORDER BY DESC(?letters)"
    )
    with watched_page(browser, server.url) as page:
        page.goto(f"sparql#query={quote(counting)}")
        page.get_by_role("button", name="Run query").last.click()
        assert offered(page) == ["Table", "Map", "Timeline", "Chart"]
        assert view(page, "Chart").split("\n")[:4] == ["Hugo Busy", "201", "Ida Fenn", "2"]
        assert "b. 1790" in view(page, "Timeline", "Life")
        page.goto("queries/correspondents")
        assert {"Network", "Map"} < set(offered(page)) and not page.get_by_role(
            "button", name="Table"
        ).count()


def test_a_column_of_counts_weighs_the_ties_of_a_network(server, browser):
    pairs = "SELECT ?a ?b (COUNT(*) AS ?letters) { ?l tg:sender ?a ; tg:addressee ?b } GROUP BY ?a ?b"
    with watched_page(browser, server.url) as page:
        page.goto(f"sparql#query={quote(pairs)}")
        page.get_by_role("button", name="Run query").last.click()
        offered(page)
        view(page, "Network")
        assert "Hugo Busy – Pen Friend 0: 4 (letters)" in page.locator("[data-view]").text_content()


def test_a_static_site_has_the_same_views(site, static_url, browser):
    seen = []
    for url, path in ((site.url, "search?kind=letter"), (static_url, "search/?kind=letter")):
        with watched_page(browser, url) as page:
            page.goto(path)
            seen.append((offered(page), saved(page), view(page, "Timeline"), view(page, "Chart", "Sender")))
    assert seen[0] == seen[1] and "Map" in seen[0][0]


def test_the_csv_of_a_search_has_every_hit(site):
    header, *rows = rows_of(site.get("search", params={"q": "the", "format": "csv"}).text)
    found = search(site, q="the")
    assert len(rows) == found["total"] > found["page_size"]
    assert [row[0] for row in rows[: found["page_size"]]] == [hit["iri"] for hit in found["results"]]
    assert all(row[header.index("workLabel")] for row in rows if row[header.index("work")])


def test_the_command_line_writes_a_csv_that_no_spreadsheet_runs(example_store):
    plain, safe = (
        run("query", "--store", example_store, "--format", name, FORMULA) for name in ("csv", "spreadsheet")
    )
    assert sorted(rows_of(plain.stdout)[1]) == ["-2", "=1+1"]
    assert sorted(rows_of(safe.stdout)[1]) == ["'=1+1", "-2"] and safe.stdout[0] == "\ufeff"
