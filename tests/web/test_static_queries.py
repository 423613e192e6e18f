"""SPARQL and the library's forms in the browser, on a static site under a prefix, held against the server."""

import json
from pathlib import Path

import pytest
from lxml import html
from support.browser import audit, watched_page
from support.pages import page as served_page
from support.sources import tei, write
from support.static_sites import hosting, shown_texts, write_site

from teigraph import build_graph
from teigraph.querying.library import load_library

pytestmark = pytest.mark.xdist_group("static site")
RUN = "async query => (await (await import('../static/sparql/engine.js')).run(query)).body"
ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"


def ask(page):
    page.get_by_role("button", name="Ask").click()
    page.locator("#outcome[aria-busy=false]").wait_for()


def run_in_editor(page, query):
    page.locator(".CodeMirror:visible").first.evaluate(
        "(node, query) => node.CodeMirror.setValue(query)", query
    )
    page.locator(".yasqe_queryButton:visible").click()


def test_each_sort_of_query_gives_the_servers_rows(browser, static_url, site):
    graph = "<http://localhost:8000/graph/mecmua>"
    queries = [
        "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
        "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g ORDER BY ?g",
        f"SELECT (COUNT(*) AS ?n) FROM {graph} {{ ?s ?p ?o }}",
        "# From the graph, select nothing.\nASK { <id/mecmua/pieces/piece-01.xml> ?from ?service }",
    ]
    with watched_page(browser, static_url) as page:
        page.goto("sparql/")
        for query in queries:
            assert json.loads(page.evaluate(RUN, query)) == site.sparql(query).json(), query
        built = "CONSTRUCT WHERE { ?s tg:makam ?o }"
        served = site.sparql(built, headers={"accept": "application/n-triples"}).text
        assert sorted(page.evaluate(RUN, built).splitlines()) == sorted(served.splitlines())


def test_the_editor_says_what_it_downloads_runs_and_stops(open_page, static_url, site):
    page, asked = open_page(static_url), []
    page.context.on("request", lambda request: asked.append(request.url))
    page.goto("sparql/")
    assert "The first one downloads 4." in page.inner_text("#engine")
    audit(page)
    assert not [url for url in asked if ".wasm" in url or "dumps" in url]
    run_in_editor(page, ENDLESS)
    page.get_by_text("Running the query").wait_for()
    page.get_by_role("button", name="Stop", exact=True).click()
    page.get_by_text("The query was stopped").wait_for()
    run_in_editor(page, "SELECT * {\n?s ?p }")
    page.get_by_text("Syntax error at line 2").wait_for()
    run_in_editor(page, "DELETE WHERE { ?s ?p ?o }")
    page.get_by_text("The graph is read-only").wait_for()
    query = "SELECT ?work { ?work tg:makam ?m } ORDER BY ?work"
    run_in_editor(page, query)
    rows = site.select(query)
    page.get_by_text(f"{len(rows)} results").wait_for()
    assert page.locator(".yasr a.iri").all_inner_texts() == [row["work"] for row in rows]
    audit(page)
    page.set_viewport_size({"width": 1200, "height": 800})
    page.get_by_label("Ellipse").uncheck()
    with page.context.expect_page() as opened:
        page.locator(".yasr a.iri").first.click()
    opened.value.wait_for_url(f"{static_url}id/**")


def test_a_form_gives_the_servers_rows_chart_and_csv(open_page, static_url, site):
    page = open_page(static_url)
    page.goto("queries/makam-by-usul/")
    assert "The first one downloads" in page.inner_text("#engine")
    (makam,) = page.get_by_label("Makâm").select_option(label="Hicâz")
    ask(page)
    served = served_page(site, "queries/makam-by-usul", makam=makam)
    assert len(shown_texts(page, "#answer tr")) == 4
    for part in ("#answer tr", ".heatmap tr"):
        assert shown_texts(page, part) == shown_texts(page, part, served)
    audit(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as CSV").click()
    expected = site.get("queries/makam-by-usul", params={"makam": makam, "format": "csv"}).content
    assert Path(download.value.path()).read_bytes() == expected
    page.locator("#answer a").first.click()
    page.get_by_role("heading", name="Hicâz", level=1).wait_for()


@pytest.mark.parametrize(
    ("name", "fields"),
    [
        ("pieces-by-lyricist", "lyricist=amabel+THORNHOLLOW"),
        ("pieces-by-lyricist", "lyricist=amabel+nobody"),
        ("texts-containing", "letters=mill"),
        ("texts-containing", "letters=%22%7D%5C"),
        ("persons-alive-in", "day=1850"),
        ("persons-alive-in", "day=1900-13-45"),
    ],
)
def test_a_link_fills_in_a_form(browser, static_url, site, name, fields):
    assert fields.partition("=")[0] in [parameter.name for parameter in load_library()[name].parameters]
    served = site.get(f"queries/{name}?{fields}", headers={"accept": "text/html"})
    with watched_page(browser, static_url) as page:
        page.goto(f"queries/{name}/?{fields}")
        ask(page)
        assert page.locator("#outcome .problem").count() == ("nobody" in fields or "13-45" in fields)
        for part in ("#answer tr", "#outcome .problem"):
            assert shown_texts(page, part) == shown_texts(page, part, html.fromstring(served.text))


def test_every_question_gives_the_servers_rows(browser, static_url, site):
    script = """async (name) => {
        const { forms } = await (await fetch("../static/queries/library.json")).json();
        const { binding } = await import("../static/sparql/binding.js");
        return (await binding(forms[name].parameters, new Map()))(forms[name].pieces);
    }"""
    with watched_page(browser, static_url) as page:
        page.goto("sparql/")
        for name in load_library():
            served = site.get(f"queries/{name}?format=json").json()
            assert json.loads(page.evaluate(RUN, page.evaluate(script, name))) == served, name


def test_a_sole_corpus_a_cut_and_hostile_text(browser, tmp_path):
    names = ("=1+1", "&lt;img src=x onerror=alert(1)>", "Zoe Null")
    persons = "".join(
        f'<person xml:id="p{n}"><persName>{name}</persName></person>' for n, name in enumerate(names)
    )
    question = """# param: but (text) A name to leave out.
        SELECT ?who ?whoLabel { VALUES ?but { "Nobody" }
          GRAPH ?g { ?who a crm:E21_Person } ?who rdfs:label ?whoLabel FILTER (?whoLabel != ?but) }
        ORDER BY ?whoLabel LIMIT 2"""
    write(tmp_path, {"c/a.xml": tei(f"<listPerson>{persons}</listPerson>"), "own/who.rq": question})
    build_graph([tmp_path / "c"], store=tmp_path / "store")
    write_site(tmp_path / "store", folder := tmp_path / "host" / "site", "--queries", tmp_path / "own")
    with hosting(folder, "site/") as url, watched_page(browser, url) as page:
        page.goto("queries/who/")
        ask(page)
        assert page.locator("#answer td").all_inner_texts() == ["<img src=x onerror=alert(1)>", "=1+1"]
        assert "cut off after row 2" in page.inner_text("#outcome")
        with page.expect_download() as download:
            page.get_by_role("link", name="Download as CSV").click()
        assert download.value.suggested_filename == "who-cut-off-after-row-2.csv"
        assert Path(download.value.path()).read_bytes() == (folder / "queries/who.csv").read_bytes()
