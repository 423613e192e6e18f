"""Pages that can be scanned. All sources here are invented."""

import pytest
from support.browser import audit
from support.pages import page, search, texts
from support.servers import serving
from support.sources import tei, write

from teigraph import build_graph
from teigraph.web.pages.namesakes import unsaid

ADA = "id/c/persons.xml/ada"
NAMESAKES = {
    "a": '<birth when="1700"/>',
    "b": '<birth when="1750"/><death when="1800"/>',
    "c": '<birth when="1750"/><death when="1810"/>',
    "d": "",
    "e": "",
}
SHOWN = ["b. 1700", "b. 1750 · d. 1800", "b. 1750 · d. 1810", "#d", "#e"]


def letter(day):
    actions = (
        f'<correspAction type="sent"><persName ref="persons.xml#ada"/><date when="1790-01-{day:02}"/></correspAction>'
        f'<correspAction type="received"><persName ref="persons.xml#{"abcde"[day % 5]}"/></correspAction>'
    )
    header = f"<profileDesc><correspDesc>{actions}</correspDesc></profileDesc>"
    return tei('<p>Dear <persName ref="persons.xml#ada">Ada</persName>.</p>', "A letter", header=header)


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("namesakes")
    persons = "".join(
        f'<person xml:id="{key}"><persName>John &lt;Null></persName>{dates}</person>'
        for key, dates in NAMESAKES.items()
    )
    files = {f"c/{day}.xml": letter(day) for day in range(1, 16)}
    files["c/persons.xml"] = tei(
        f'<listPerson><person xml:id="ada"><persName>Ada Null</persName></person>{persons}</listPerson>'
    )
    build_graph([write(folder, files) / "c"], store=folder / "store")
    with serving(folder / "store") as running:
        yield running


@pytest.mark.slow
def test_hits_with_one_title_are_told_apart(server):
    lines = texts(page(server, "search", q="john", kind="person"), "//ol[@class='results']/li/div[last()]")
    assert sorted(lines) == sorted(text.replace(" · ", ", ") for text in SHOWN)
    letters = texts(page(server, "search", kind="letter"), "//ol[@class='results']/li")
    assert len(set(letters)) == 15


def test_links_facets_forms_and_answers_with_one_title_are_told_apart(server):
    named = {f"John <Null> {text}" for text in SHOWN}
    assert set(texts(page(server, ADA), "//*[@id='letters-sent']//td[3]")) == named
    assert set(texts(page(server, "queries/correspondents"), "//*[@id='answer']//td[2]")) == named
    labelled = {f"John <Null> ({text.replace(' · ', ', ')})" for text in SHOWN}
    assert labelled <= set(texts(page(server, "search"), "//*[@id='facets']//bdi"))
    assert labelled <= set(texts(page(server, "queries/careers"), "//option"))


def test_a_title_of_its_own_needs_nothing_beside_it(server):
    assert set(texts(page(server, "id/c/persons.xml/a"), "//*[@id='letters-received']//td[3]")) == {
        "Ada Null"
    }


def test_a_letter_leads_with_its_text(site):
    assert texts(page(site, "id/fenby/work/letter.xml"), "//main/h2")[:2] == ["Text", "Details"]


def test_a_long_table_is_folded_and_the_page_lists_its_parts(open_page, server):
    shown = open_page(server.url)
    shown.goto(ADA)
    audit(shown)
    rows = shown.locator("#letters-sent tbody tr:visible")
    assert rows.count() == 8
    shown.get_by_role("navigation", name="On this page").get_by_role("link", name="Letters sent 15").click()
    assert shown.inner_text(":target") == "Letters sent 15"
    shown.locator(".fold:has(#letters-sent) summary").click()
    assert rows.count() == 15


def test_the_home_page_counts_what_search_finds(site):
    links = page(site, "").xpath("//ul[contains(@class, 'counts')]//a")
    assert len(links) > 20
    for link in links:
        fields = dict(field.split("=") for field in link.get("href").partition("?")[2].split("&"))
        assert link.findtext("b") == f"{search(site, **fields)['total']:,}"


def test_the_questions_stand_under_topics(site):
    tree = page(site, "queries")
    assert "Correspondents" in texts(tree, "//h2[. = 'Letters']/following-sibling::div[1]//h3")
    assert "Of this project" not in texts(tree, "//h2")


def test_a_hit_says_nothing_twice():
    summary = "authors · A monk who was accused of many things · MS 80"
    parts = ["authors; saints", "A monk who was acc…", "in MS 80", "d. 1800"]
    assert unsaid(parts, summary) == ["saints", "d. 1800"]


def test_a_persons_letters_are_listed_once(server):
    assert [
        text for text in texts(page(server, ADA), "//main/h2") if text.startswith(("As ", "Mentioned"))
    ] == []


def test_a_file_and_an_expression_lead_to_their_work(server):
    tree = page(server, "id/c/1.xml")
    assert texts(tree, "//main/h2")[0].startswith("This file describes")
    assert tree.xpath("//*[@id='described']/li[1]/a/@href")[0].endswith("id/c/work/1.xml")
    (link,) = page(server, "id/c/expression/1.xml").xpath("//a[. = 'Read the text']/@href")
    assert "id/c/work/1.xml?text=" in link
