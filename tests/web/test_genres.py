"""The pages, search and facets of letters, manuscripts, prose, plays and dictionaries. All sources are invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.pages import page, search, texts
from support.servers import serving
from support.sources import Built, tei

from teigraph.search.query import parse_query
from teigraph.web.pages.snippets import matches_in, snippet

FILLER = "The rain went on and nobody minded it. " * 20
NOVEL = f"""<div type="book" n="1"><head>Ebb &lt;img src=x&gt;</head>
<div type="chapter" n="1"><head>First</head><p>Opening<note>A gloss.</note> words.</p>
<lg><l>A verse between</l></lg>
<p>She sang <quote><l>Row the <app><lem>boat</lem><rdg>goat</rdg></app> ashore</l></quote> and left.</p></div>
<div type="chapter" n="2"><head>Second</head><p>{FILLER}A Héron &lt;img src=x&gt; landed. {FILLER}</p></div>
<div type="chapter" n="3">{"".join(f"<p>Step {n}.</p>" for n in range(450))}</div></div>"""
PLAY = """<div type="act"><stage>Night.</stage>
<sp><speaker>Owl</speaker><l>Who goes</l><stage>Listens.</stage><l>so late?</l></sp>
<sp><speaker>Vole</speaker><p>Only me.</p></sp></div>"""
PASSAGES = "//div[@class='text']//*[self::h3 or self::p or @class='verse' or @class='speaker']"


@pytest.fixture(scope="module")
def prose(tmp_path_factory):
    files = {
        "c/novel.xml": tei(NOVEL, "Tides", "<author>Ann Teal and Bob Smew</author>"),
        "c/play.xml": tei(PLAY, "Burrow"),
    }
    with serving(Built(tmp_path_factory.mktemp("prose"), files).store) as server:
        yield server


def found(server, kind, words, **parameters):
    iri = search(server, q=words, kind=kind)["results"][0]["iri"]
    return page(server, "resource", iri=iri, **parameters)


def facts(tree):
    return dict(zip(texts(tree, "//dt"), texts(tree, "//dd"), strict=True))


def rows(tree, name):
    return [texts(row, "td") for row in tree.xpath(f"//div[@id='{name}']//tbody/tr")]


def follow(server, tree, path):
    """The page at a link, and the words at the link's anchor."""
    address, _, anchor = tree.xpath(path)[0].partition("#")
    target = page(server, address)
    return target, " ".join(target.get_element_by_id(anchor).text_content().split())


def test_a_novel_is_read_by_chapter_with_each_verse_once(prose):
    tree = found(prose, "work", "Tides")
    assert texts(tree, PASSAGES) == [
        "Ebb <img src=x>",
        "First",
        "Opening1 words.",
        "A verse between",
        "She sang Row the boata ashore and left.",
    ]
    assert texts(tree, "//div[@class='apparatus']/div") == ["A gloss.", "boat ] goat"]
    assert not tree.xpath("//img | //h2[@id='apparatus']")
    assert texts(tree, "//details[@class='contents']//a") == [
        "Ebb <img src=x>",
        "First",
        "Second",
        "chapter 3",
        "Step 400.",
    ]
    assert texts(found(prose, "work", "Tides", part=2), "//h3") == ["Ebb <img src=x> continued", "Second"]
    assert texts(found(prose, "work", "Tides", part=4), PASSAGES) == [f"Step {n}." for n in range(400, 450)]


def test_search_shows_words_in_context_and_leads_to_them(prose):
    tree = page(prose, "search", q="heron")
    assert texts(tree, "//mark") == ["Héron"] and not tree.xpath("//img")
    (shown,) = texts(tree, "//a[@class='passage']")
    assert shown[0] == shown[-1] == "…" and "A Héron <img src=x> landed." in shown and len(shown) < 250
    assert "Tides · 1.2" in texts(tree, "//ol//div")
    assert "Héron" in follow(prose, tree, "//a[@class='passage']/@href")[1]
    assert texts(tree, "//nav[@id='facets']/h2") == ["Corpus", "Kind", "Author"]
    assert len(search(prose, q="heron")["results"][0]["label"]) < 170


@pytest.mark.parametrize(("kind", "words"), [("passage", "Step 449"), ("line", "Row the boat")])
def test_a_passages_iri_leads_to_its_place(prose, kind, words):
    assert words in follow(prose, found(prose, kind, words), "//a[. = 'Read it in its text']/@href")[1]


def test_a_play_in_verse_keeps_speakers_and_directions_apart(prose):
    tree = found(prose, "work", "Burrow")
    assert texts(tree, PASSAGES) == [
        "Act",
        "Night.",
        "Owl",
        "Who goes",
        "Listens.",
        "so late?",
        "Vole",
        "Only me.",
    ]
    assert texts(tree, "//p[@class='prose direction']") == ["Night.", "Listens."]


def test_an_agent_of_unknown_kind_has_a_persons_page(prose):
    assert "As author 1" in texts(found(prose, "agent", "Teal"), "//h2")


def test_cast_and_characters(site):
    assert rows(found(site, "work", "Borrowed Punt"), "characters") == [
        ["The Boy", "her son", "1", "4"],
        ["The Miller", "", "2", "17"],
        ["The Widow", "", "1", "5"],
    ]
    assert [row[0] for row in rows(found(site, "character", "Miller"), "speeches")] == ["1.1", "1.2"]
    assert not search(site, q="The Widow", kind="person")["total"]


def test_letters(site):
    letter = facts(found(site, "letter", "21 November"))
    assert [letter[name] for name in ("Sender", "Addressee", "Sent from", "Mentions")] == [
        "Ada Quillfeather",
        "Tobias Reedwhistle",
        "Fenby",
        "Marian Sedgeholm",
    ]
    assert letter["Previous letter"].startswith("Tobias Reedwhistle to Ada")
    assert "Sent from Fenby low" in texts(found(site, "letter", "early in 1825"), "//tr")
    person = found(site, "person", "Ada Quillfeather")
    assert [row[0] for row in rows(person, "letters-sent")] == ["1824-11-21", "early in 1825"]
    assert [row[0] for row in rows(person, "letters-received")] == ["1824-10-02"]
    assert "Residence Fenby 1815–1830" in texts(person, "//tr")


def test_a_letter_is_still_a_work(site):
    letters = search(site, kind="letter", corpus="fenby")
    iris = {hit["iri"] for hit in letters["results"]}
    assert len(iris) == 3 and iris < {
        hit["iri"] for hit in search(site, kind="work", corpus="fenby")["results"]
    }
    assert iris == {row["thing"] for row in site.select(letters["sparql"])}
    assert "fenby:letter" not in site.get("oai?verb=ListSets").text
    assert "3 letters" in texts(page(site, ""), "//a")


@pytest.mark.parametrize(
    ("facet", "label", "total"),
    [
        ("sender", "Ada Quillfeather", 2),
        ("addressee", "Marian Sedgeholm", 1),
        ("sent-from", "Oxmere", 1),
        ("findspot", "Oxmere", 1),
        ("material", "limestone", 1),
        ("event-place", "Oxmere", 1),
    ],
)
def test_facets_of_the_genres(site, facet, label, total):
    (value,) = (one for one in search(site, corpus="fenby")["facets"][facet] if one["label"] == label)
    chosen = search(site, corpus="fenby", **{facet: value["value"]})
    assert value["count"] == chosen["total"] == total
    assert {hit["iri"] for hit in chosen["results"]} == {
        row["thing"] for row in site.select(chosen["sparql"])
    }


def test_an_inscription_and_its_stone(site):
    tree = found(site, "work", "ferryman altar")
    assert texts(tree, "//main/div[@class='text']//p") == ["1 Nymphis 2 Lintrarius pos(uit)"]
    assert texts(tree, "//span[@class='row']") == ["1 Nymphis", "2 Lintrarius pos(uit)"]
    assert texts(tree, "//p[@class='aside signs']/span") == ["a(bc) an abbreviation, expanded"]
    assert [texts(part, "h2 | .//p") for part in tree.xpath("//section[@class='companion']")] == [
        ["Translation en", "Lintrarius set this up for the nymphs."],
        ["Commentary", "The name may be a trade."],
    ]
    assert "trade" in follow(site, page(site, "search", q="may be a trade"), "//a[@class='passage']/@href")[1]
    stone = found(site, "witness", "Inv. 17")
    assert facts(stone)["Type of object"] == "altar"
    assert rows(stone, "history") == [["1825", "found", "Dredged up at Oxmere.", "Oxmere"]]
    assert "Found here 1" in texts(found(site, "place", "Oxmere"), "//h2")


def test_events_and_dictionary_entries(site):
    flood = facts(found(site, "event", "great flood"))
    assert (flood["Date"], flood["Place"]) == ("1824-11-19", "Fenby")
    entry = found(site, "concept", "sprool")
    assert rows(entry, "forms") == [["sproolen", "inflected", "plural"]]
    assert facts(entry)["Etymology"] == "From sproil, a stick."
    assert "Mind the sprool." in entry.text_content() and "No piece" not in entry.text_content()


@given(st.lists(st.sampled_from(["rain", "Éel,", "a", "<b>", "x" * 300, "well-known"]), max_size=120))
def test_a_snippet_is_a_short_stretch_that_holds_the_match(words):
    text = " ".join(words)
    pieces = snippet(text, matches_in(text, parse_query("eel")))
    shown = "".join(piece.text for piece in pieces)
    assert shown.removeprefix("… ").removesuffix(" …") in text and len(shown) <= 244
    assert {piece.text for piece in pieces if piece.marked} == ({"Éel"} if "Éel," in words else set())


@pytest.mark.slow
def test_quoted_speech_and_cross_references_are_shown(build):
    body = (
        '<listPerson><person xml:id="ida"><persName>Ida Fenn</persName></person></listPerson>'
        '<p>She said, <said who="#ida">mind the weir</said>.</p>'
    )
    entries = (
        '<entry xml:id="wet"><form><orth>wet</orth></form><sense><xr type="antonymy"><ref target="#dry">not wet</ref></xr></sense></entry>'
        '<entry xml:id="dry"><form><orth>dry</orth></form></entry>'
    )
    with serving(build({"c/n.xml": tei(body), "c/d.xml": tei(entries)}).store) as server:
        assert "She said, mind the weir." in texts(page(server, "id/c/n.xml/ida"), "//*[@id='quoted']//td")
        assert texts(page(server, "id/c/d.xml/wet"), "//*[@id='cross-references']//td") == [
            "antonymy",
            "not wet",
            "dry",
        ]
