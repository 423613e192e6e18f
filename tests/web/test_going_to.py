"""Finding a passage by its reference, on a server and on a static site. The sources are invented."""

from urllib.parse import urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.browser import audit, watched_page
from support.pages import page as served_page
from support.pages import search, texts
from support.servers import serving
from support.sources import Built, tei
from support.static_sites import hosting, shown_texts, write_site

from teigraph.search.citations import key_of
from teigraph.words.folding import folded_words

WAR = "".join(
    f'<div type="chapter" n="{n}"><p><seg n="1">Barges came in {n}.</seg> <seg n="2">Gate {n} fell.</seg></p></div>'
    for n in (1, 2, 14)
)
FILES = {
    "c/war.xml": tei(WAR, "The Ferry War"),
    "c/song.xml": tei(
        '<div n="14"><lg n="2"><l>Heron</l><l>Eel</l></lg></div><l><label>Proem 1.2a</label>Reed</l>',
        "Marsh Song",
    ),
    "c/tale.xml": tei('<div type="chapter"><p>Rain.</p></div><div type="chapter"><p>Sun.</p></div>', "Tale"),
    "c/sums.xml": tei("<p>We paid 14.2 marks to Li.</p>", "Sums"),
}
FOUND = {
    "14.2": ["Heron", "Gate 14 fell.", "We paid 14.2 marks to Li."],
    "ferry war 14.2": ["Gate 14 fell."],
    "Ferry XIV, 2": ["Gate 14 fell."],
    "marsh 14": ["Heron"],
    "proem 1.2": ["Reed"],
    "song 01.2a": ["Reed"],
    "ferry 14.3": [],
    "fell came": [f"Barges came in {n}. Gate {n} fell." for n in (14, 1, 2)],
    "xiv": [],
}
WORK = "id/c/work/war.xml"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("going-to"), FILES)


@pytest.fixture(scope="module")
def served(built):
    with serving(built.store) as server:
        yield server


@pytest.mark.parametrize("query", FOUND)
def test_a_reference_finds_its_passage_first(served, query):
    assert [hit["label"] for hit in search(served, q=query)["results"]] == FOUND[query]


def test_facets_narrow_what_a_reference_finds(served):
    assert [hit["label"] for hit in search(served, q="14.2", kind="line")["results"]] == ["Heron"]


def test_a_lasting_link_leads_to_the_page_and_the_anchor(served):
    answer = served.get(WORK, params={"ref": "14.2"}, headers={"accept": "text/html"}, follow_redirects=True)
    assert answer.history[0].status_code == 303
    anchor = answer.history[0].headers["location"].partition("#")[2]
    assert f'id="{anchor}"' in answer.text and "Gate 14 fell." in answer.text and "Gate 2" not in answer.text


def test_the_page_of_a_section_has_its_lasting_link(served):
    (hit,) = search(served, q="ferry 14.2")["results"]
    assert (
        f"{WORK}?ref=14.2"
        in served.get(
            "resource", params={"iri": hit["iri"]}, headers={"accept": "text/html"}, follow_redirects=True
        ).text
    )


def test_an_unknown_reference_is_named_as_text(served):
    html = served.get(WORK, params={"ref": "<b>9"}, headers={"accept": "text/html"}).text
    assert "has no passage “<bdi>&lt;b&gt;9</bdi>”" in html


def test_a_text_without_references_has_no_form(served):
    assert "go-to" not in served.get("id/c/work/sums.xml", headers={"accept": "text/html"}).text


def test_chapters_without_heading_or_number_are_listed_by_their_first_words(served):
    contents = texts(served_page(served, "id/c/work/tale.xml"), "//details[@class='contents']//a")
    assert contents == ["chapter: Rain.", "chapter: Sun."]


@given(st.text())
def test_a_key_is_its_own_key(text):
    key = key_of(folded_words(text))
    assert " " not in key and key_of(key.split(".")) == key


def test_a_static_site_finds_and_goes_to_the_same(browser, built, served, tmp_path):
    write_site(built.store, tmp_path / "site")
    with hosting(tmp_path / "site", "site/") as url, watched_page(browser, url) as page:
        for query in FOUND:
            page.goto(f"search/?{urlencode({'q': query})}")
            page.locator("#found[aria-busy=false]").wait_for(state="attached")
            on_server = served_page(served, "search", q=query)
            assert shown_texts(page, "ol.results > li") == shown_texts(page, "ol.results > li", on_server), (
                query
            )
        page.goto(f"{WORK}/?ref=99")
        assert "no passage “99”" in page.get_by_role("alert").inner_text()
        audit(page)
        page.get_by_label("Go to").fill("xiv.2")
        page.get_by_label("Go to").press("Enter")
        page.wait_for_url("**#section-*")
        assert page.locator(":target").count() == 1 and "Gate 14 fell." in page.locator(".text").inner_text()
