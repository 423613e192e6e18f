"""Labels, sigla and citations as an editor would write them, on invented sources."""

import pytest
from support.sources import Built, tei

PUBLISHED = (
    "</titleStmt><publicationStmt><publisher>Fen Press <email>post@example.org</email></publisher>"
    '<date when="2009"/></publicationStmt><titleStmt>'
)
SEEN = '<provenance type="observed"><seg xml:lang="de">Non vidi.</seg><seg xml:lang="en">Non vidi.</seg></provenance>'
FILES = {
    "c/letter.xml": tei("<p>Words</p>", "To Ida, 3 May.", titled=PUBLISHED),
    "c/plate.xml": tei(
        '<div type="edition"><ab><pb n="2r"/><lb n="1"/>Salve</ab></div><div type="translation"><p>Hail</p></div>',
        "The Fenby plate",
        source=f"<msDesc><msIdentifier><repository>Mill Museum</repository></msIdentifier><history>{SEEN}</history></msDesc>",
    ),
    "c/lecture.xml": tei(
        '<p><app><lem wit="#W">a</lem><rdg wit="#w2">b</rdg></app>'
        '<bibl><ptr target="#book"/><citedRange unit="page" from="2" to="2"/></bibl></p>'
        '<listBibl><bibl xml:id="book"><title>Reeds</title></bibl></listBibl>'
        '<listPerson><person xml:id="person7"><sex value="F"/></person><person xml:id="Ida"><sex value="F"/></person></listPerson>',
        source='<listWit><witness xml:id="W" n="weir">Weirton</witness><witness xml:id="w2" n="Ald">Aldby</witness></listWit>',
    ),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("readable"), FILES)


def values(built, pattern):
    return built.column(f"SELECT DISTINCT (STR(?v) AS ?text) {{ {pattern} }}")


def test_a_citation_has_no_mail_address_and_one_full_stop_after_its_title(built):
    assert "To Ida, 3 May. Fen Press. 2009" in values(built, "?s dcterms:bibliographicCitation ?v")


def test_a_translation_stands_on_no_face_of_the_inscription(built):
    assert values(built, "?s tg:locus '2r' ; tg:text ?v") == ["Salve"]


def test_a_copy_without_a_shelfmark_is_named_by_its_text(built):
    assert values(built, "?s a lrmoo:F5_Item ; rdfs:label ?v") == ["Mill Museum, The Fenby plate"]


def test_what_was_not_seen_is_no_event(built):
    assert values(built, "?s a crm:E5_Event ; rdfs:label ?v") == []


def test_a_capital_id_is_the_siglum_beside_a_short_name(built):
    assert values(built, "?s tg:siglum ?v") == ["Ald", "W"]


def test_a_range_of_one_page_is_that_page(built):
    assert values(built, "?s ?p ?v FILTER (isLiteral(?v) && STRSTARTS(?v, 'page'))") == ["page 2"]


def test_a_numbered_id_is_not_passed_off_as_a_name(built):
    assert values(built, "?s a crm:E21_Person ; rdfs:label ?v") == ["Ida", "Unnamed person (person7)"]
