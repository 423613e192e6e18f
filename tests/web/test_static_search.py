"""Search in the browser, on a static site under a prefix, held against the server's."""

import json
from urllib.parse import urlencode

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.browser import audit, follow, watched_page
from support.pages import page as served_page
from support.pages import search
from support.sources import tei, write
from support.static_sites import hosting, shown_texts, write_site

from teigraph import build_graph
from teigraph.words.folding import folded_words

pytestmark = pytest.mark.xdist_group("static site")
SEARCHES = [
    *(
        {"q": text}
        for text in (
            "",
            "hafiz",
            "ḤĀFIẒ râg",
            "saba",
            "s",
            "se",
            "the",
            "mill the",
            "muller",
            "ܡܪ",
            "?!",
            "qqq",
            "*",
            "-the",
            "the -mill",
            '"the mill" OR saba',
            "=Sabâ",
            "*ller",
        )
    ),
    {"q": "the", "kind": ["line", "passage"]},
    {"kind": "letter"},
    {"kind": "line", "corpus": "mill"},
    {"corpus": "mecmua", "page": 2},
    {"date": "1800..1899"},
    {"date": ["..1700", "1900.."], "kind": "person"},
    {"language": "de"},
    {"role": "http://id.loc.gov/vocabulary/relators/cmp"},
    {"q": "the", "kind": "letter"},
    {"q": "der", "kind": "witness"},
]
PARTS = ("ol.results > li", "ol.results mark", "#facets li", "#facets h2", "ul.choices li", "main .pager")


def found(page, fields):
    page.goto(f"search/?{urlencode(fields, doseq=True)}")
    page.locator("#found[aria-busy=false]").wait_for(state="attached")


def test_the_browser_finds_what_the_server_does(browser, static_url, site):
    makam = search(site)["facets"]["makam"][0]["value"]
    with watched_page(browser, static_url) as page:
        for fields in (*SEARCHES, {"makam": makam}, {"makam": makam, "q": "a", "kind": "line"}):
            found(page, fields)
            served = served_page(site, "search", **fields)
            for part in PARTS:
                assert shown_texts(page, part) == shown_texts(page, part, served), (fields, part)
            assert f"{search(site, **fields)['total']:,} result" in page.inner_text("#found")


def test_the_browser_folds_as_python_does(browser, static_url):
    letters = st.characters(max_codepoint=0x1FFF, exclude_categories=["Cn", "Cs"]) | st.sampled_from(
        "ßẞİıΣςʿ[]ﬁ 𐌰’"
    )
    with watched_page(browser, static_url) as page:
        page.goto("")
        page.evaluate(
            "async () => { window.folding = await import('./static/folding.js'); await folding.loadFolding() }"
        )

        @settings(max_examples=60)
        @given(st.lists(st.text(letters, max_size=12), min_size=10, max_size=20))
        def check(texts):
            assert page.evaluate("texts => texts.map(folding.foldedWords)", texts) == list(
                map(folded_words, texts)
            )

        check()


def test_from_search_to_a_person_a_map_and_a_network(open_page, static_url):
    page = open_page(static_url)
    page.goto("")
    audit(page)
    page.get_by_role("searchbox").fill("ada quill")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.locator("#found[aria-busy=false]").wait_for()
    audit(page)
    follow(page, "Ada Quillfeather", exact=True)
    assert page.locator("#on-the-map .map .point").count() and page.locator("#on-the-map .land").count()
    with page.expect_navigation():
        page.locator("#ties svg a", has_text="Tobias Reedwhistle").press("Enter")
    audit(page)
    assert page.inner_text("h1") == "Tobias Reedwhistle"
    follow(page, "Questions")
    for name, drawn in (("places", ".map .point"), ("correspondents", ".network .tie")):
        page.goto(f"queries/{name}/")
        audit(page)
        assert page.locator(drawn).count()


def test_the_facets_and_the_form_for_years(open_page, static_url):
    page = open_page(static_url)
    found(page, {})
    page.locator("#facets").get_by_role("link", name="person", exact=True).click()
    page.get_by_label("From", exact=True).first.fill("1800")
    page.get_by_role("button", name="Apply").first.click()
    page.get_by_role("link", name="Remove Date: from 1800").wait_for()
    assert page.url.endswith("search/?kind=person&date=1800..")
    audit(page)
    found(page, {"kind": "persons"})
    assert "There is no kind 'persons'" in page.get_by_role("alert").inner_text()


def test_pages_read_without_javascript(browser, static_url):
    with watched_page(browser, static_url, java_script_enabled=False) as page:
        page.goto("search/")
        page.get_by_role("link", name="persons").click()
        page.get_by_role("link", name="Ḥāfıẓ Râgıb").first.click()
        page.get_by_role("link", name="Köprüden").first.click()
        assert page.locator(".verse").count() > 1


def test_an_iri_without_a_file_leads_to_its_place(browser, static_url, site):
    line = site.select("SELECT * { ?iri a tg:Line ; tg:text ?text } ORDER BY ?iri LIMIT 1")[0]
    page = browser.new_page()  # The host answers with status 404, which the console reports.
    for link in (
        f"resource?{urlencode({'iri': line['iri']})}",
        line["iri"].removeprefix("http://localhost:8000/"),
    ):
        page.goto("about:blank")
        page.goto(static_url + link, wait_until="commit")
        assert line["text"].split()[0] in page.locator(":target").inner_text()
    page.goto(f"{static_url}id/fenby/person/key/quill/#ties", wait_until="commit")
    page.wait_for_url(f"{static_url}id/fenby/register.xml/quill/#ties")
    page.goto(f"{static_url}id/nothing", wait_until="commit")
    assert "no page for <http://localhost:8000/id/nothing>" in page.get_by_role("alert").inner_text()


def test_a_search_loads_few_parts_and_text_stays_text(browser, tmp_path):
    hostile = '&lt;/script>&lt;img src=x onerror=alert(1)> "Quill"'
    words = "".join(f"<p>{' '.join(f'w{n}x{m}' for m in range(30))}</p>" for n in range(400))
    person = f'<listPerson><person xml:id="p"><persName>{hostile}</persName><occupation>{hostile}</occupation></person></listPerson>'
    write(tmp_path, {"c/a.xml": tei(f"{person}{words}<p>{hostile}</p>")})
    build_graph([tmp_path / "c"], store=tmp_path / "store")
    write_site(tmp_path / "store", folder := tmp_path / "host" / "site")
    assert len(json.loads((folder / "static/index/contents.json").read_bytes())["words"]) > 4
    with hosting(folder, "site/") as url, watched_page(browser, url) as page:
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        found(page, {"q": "quill"})
        assert [sum(f"/{part}/" in one for one in asked) for part in ("words", "hits")] == [1, 1]
        assert page.locator("main img").count() == 0
        assert page.inner_text("ol.results").count('</script><img src=x onerror=alert(1)> "Quill"') >= 2
        follow(page, "Quill")
        assert page.inner_text("h1").startswith("</script><img")
