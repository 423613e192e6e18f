"""The numbers by which verses, divisions and pages are cited, on invented sources."""

import pytest
from support.sources import Built, tei

from teigraph import Graph

CANTOS = (
    '<div type="canto" n="2"><lg n="13"><l>Reeds</l></lg><lg n="14"><l n="a">Heron</l></lg>'
    '<div type="gloss"><p>A gloss</p></div></div>'
    '<div type="canto" n="3"><lg n="1"><l n="57">Weir</l></lg><l><label>3.2a </label>Eel</l></div>'
)
PAGES = '<pb ed="print" n="5"/><p>Five</p><pb ed="ebook" n="n19"/><p>Still five</p>'
SOURCES = (
    '<listWit><witness xml:id="fen-ms">A paper copy at Fenby</witness></listWit>'
    "<listBibl><biblStruct><analytic><title>On eels</title></analytic><monogr><title>Fen Lore</title>"
    "<extent>3 vol.</extent></monogr></biblStruct></listBibl>"
)
FILES = {
    "c/epic.xml": tei(CANTOS, "Epic", source="<bibl>The Epic, printed at Fenby</bibl>"),
    "c/war.xml": tei('<p n="7"><seg n="1">Barges came.</seg> <seg n="2">Gates shut.</seg></p>', "War"),
    "c/novel.xml": tei(
        '<div type="chapter"><p>Rain.</p></div><div type="chapter"><head>I</head><p>Sun.</p></div>'
    ),
    "c/song.xml": tei("<l>First</l><l>Second</l>", "Song"),
    "c/pages.xml": tei(PAGES, source=SOURCES),
    "c/shard.xml": tei(
        '<div type="edition"><ab>Vale</ab></div><div type="translation"><p><gap reason="lost"/></p></div>'
    ),
    "c/stone.xml": tei(
        '<div type="edition"><ab>Salve</ab></div><div type="translation"><note>None is offered.</note></div>',
        "Stone",
        source='<msDesc><msIdentifier><idno>FEN 1</idno><idno type="uri">https://example.org/1</idno></msIdentifier>'
        "<physDesc><handDesc><p>...</p></handDesc></physDesc></msDesc>",
    ),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("numbers"), FILES)


def by_text(built, path):
    return dict(built.rows(f"SELECT ?text ?value {{ ?it tg:text ?text ; {path} ?value }}"))


def test_a_stanza_is_part_of_the_reference_unless_the_lines_have_numbers(built):
    cited = by_text(built, "a tg:Line ; tg:reference")
    assert cited == {"Reeds": "2.13", "Heron": "2.14.a", "Weir": "3.57", "Eel": "3.2a"}


def test_a_section_has_its_own_words_and_lies_in_its_paragraph(built):
    assert by_text(built, "a tg:Section ; tg:reference") == {"Barges came.": "7.1", "Gates shut.": "7.2"}
    assert set(by_text(built, "a tg:Section ; tg:passage/tg:reference").values()) == {"7"}


@pytest.mark.parametrize(("reference", "words"), [("7", "Barges came. Gates shut."), ("7.2", "Gates shut.")])
def test_a_reference_gives_its_words_once(built, reference, words):
    with Graph(built.store) as graph:
        assert [row["text"].value for row in graph.query("passage-by-reference", reference=reference)] == [
            words
        ]


def test_a_counted_chapter_claims_no_number(built):
    chapters = "SELECT ?label ?cited { ?it tg:passageType 'chapter' ; rdfs:label ?label OPTIONAL { ?it tg:reference ?cited } }"
    assert built.rows(chapters) == [("I", "1"), ("chapter", None)]


def test_a_verse_never_has_our_count_as_its_number(built):
    numbers = by_text(built, "tg:verse/tg:n")
    assert numbers == {"Heron": "a", "Weir": "57", "Eel": "3.2a"}
    assert by_text(built, "tg:verse/tg:position").items() >= {"First": "1", "Second": "2"}.items()


def test_a_counted_verse_is_still_found_in_its_witnesses(built):
    with Graph(built.store) as graph:
        assert "Reeds" in [row["text"].value for row in graph.query("verse-in-all-witnesses", number="1")]


def test_a_division_does_not_borrow_the_number_of_the_one_around_it(built):
    assert built.column("SELECT ?label { [] tg:passageType 'gloss' ; rdfs:label ?label }") == ["gloss"]


def test_the_pages_of_two_editions_are_not_mixed(built):
    assert by_text(built, "tg:locus") == {"Five": "5", "Still five": "5"}


def test_a_witness_whose_id_is_a_code_is_named_by_its_description(built):
    assert built.column(
        "SELECT ?label { ?it dcterms:description ?words ; rdfs:label ?label ; ^tg:witness [] MINUS { ?it tg:siglum [] } }"
    ) == ["A paper copy at Fenby"]


def test_a_note_in_an_empty_translation_says_what_it_is_about(built):
    query = "SELECT ?type { [] a tg:SourceFile ; tg:note/tg:noteType ?type }"
    assert built.column(query) == ["translation"]


def test_the_gap_of_a_translation_is_not_part_of_the_original(built):
    assert by_text(built, "dcterms:isPartOf/tg:textStatus") == {"[…]": "translation"}


def test_filler_and_the_extent_of_the_containing_book_are_left_out(built):
    assert built.rows("SELECT ?value { [] tg:hand|dcterms:extent ?value }") == []


def test_an_address_is_an_identifier_without_its_type(built):
    assert built.column("SELECT ?id { [] dcterms:identifier ?id }") == ["https://example.org/1"]
