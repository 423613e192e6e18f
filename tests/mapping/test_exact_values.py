"""Values that would run together, say nothing, or be said of the wrong thing. All sources are invented."""

import pytest
from support.sources import Built, tei


def both(russian, english):
    return f'<seg xml:lang="ru">{russian}</seg><seg xml:lang="en">{english}</seg>'


STONE = f"""<msDesc><msIdentifier><repository>In situ</repository></msIdentifier>
<physDesc><objectDesc><supportDesc><support><material ref="lists.xml#m1">Marble<certainty cert="low" locus="value"
 match=".."/>.</material></support></supportDesc></objectDesc></physDesc>
<history><provenance type="observed">{both("Неизвестно.", "Unknown.")}</provenance>
<provenance type="observed" subtype="autopsy"><date when="2003-10">October 2003</date>.</provenance></history>
<msPart n="1"><msIdentifier/><physDesc><handDesc><handNote>{both("Курсив.", "Cursive.")}<height unit="cm">1,8.</height>
</handNote></handDesc></physDesc></msPart></msDesc>"""
LISTS = """<listPerson>
<person xml:id="p1"><persName>—</persName><occupation>miller</occupation><floruit when="1700">about 1700</floruit>
<bibl>https://example.org/stone/3</bibl></person>
<person xml:id="p2"><persName>Ada Null</persName><idno>https://example.org/ada</idno>
<note><p>Fenby 1801–1870</p><p>Printer</p><p>https://example.org/ada</p><p>k_A</p></note></person>
<relation name="son" active="#p1" passive="#p2"><desc><desc xml:lang="de">Sohn</desc> <desc xml:lang="fr">fils</desc></desc>
</relation></listPerson>
<listPlace><place xml:id="t1" type="placeName"><placeName>Tessick</placeName></place></listPlace>
<listOrg><org xml:id="o1"><orgName>Fen Museum</orgName><placeName xml:lang="ru">Фенби</placeName>
<placeName xml:lang="en">Fenby</placeName></org></listOrg>
<listBibl><biblStruct><analytic><author>Ida Varn</author><title level="a">On Reeds</title></analytic>
<monogr><author>Ida Varn</author><editor>Odo Brill</editor><title level="m" xml:lang="en">Essays</title>
<title level="m" xml:lang="fr">Essais</title><imprint><date>1990</date></imprint></monogr></biblStruct>
<bibl><title>Old Tales</title><idno type="deprecated">https://example.org/old</idno></bibl></listBibl>"""
SOURCES = """<listWit><witness xml:id="tale-S"><bibl><title>Six Tales</title> <editor>Una Tesk</editor> <date>1910</date></bibl>
</witness><witness xml:id="J" n="cod-fen">Fenby 32</witness></listWit>
<bibl><note>Compared with <bibl><title>First Book</title></bibl> and <bibl><title>Second Book</title></bibl></note></bibl>"""
IMPRINT = """<editionStmt><edition><title>Draft</title> <date>2011</date></edition></editionStmt>
<publicationStmt><publisher>Emil Quorn</publisher></publicationStmt><sourceDesc>"""
CONTACT = "<publicationStmt><publisher><name>Fen Press</name> <email>a@example.org</email></publisher></publicationStmt>"
FILES = {
    "c/stone.xml": tei(
        '<p>Words<note resp="part:una">Worn.</note><bibl><ptr target="bib:Marrow1988_02"/></bibl></p>',
        "Altar",
        source=STONE,
    ),
    "c/lists.xml": tei(
        LISTS,
        titled='<editor><persName ref="part:una">Una Sedge</persName></editor>',
        header='<encodingDesc><classDecl><taxonomy><category xml:id="m1"><catDesc>marble</catDesc></category>'
        "</taxonomy></classDecl></encodingDesc>",
    ).replace("<sourceDesc>", CONTACT + "<sourceDesc>"),
    "c/tale.xml": tei(
        "<p>Once</p>", "Tale", '<title type="s">Fen Series</title><editor>Emil Quorn</editor>', source=SOURCES
    ).replace("<sourceDesc>", IMPRINT),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("values"), FILES)


@pytest.mark.parametrize(
    ("pattern", "values"),
    [
        ("[] a tg:Hand ; rdfs:label|tg:dimensions ?v", ["Cursive.", "height 1,8 cm"]),
        ("[] lrmoo:R71_has_part/rdfs:label ?v", ["In situ, Altar, Part 1"]),
        ("[] a lrmoo:F5_Item ; crm:P50_has_current_keeper ?v", []),
        ("[] a lrmoo:F5_Item ; skos:note ?v", ["In situ", "In situ"]),
        ("[] tg:event/rdfs:label|dcterms:provenance ?v", ["autopsy: October 2003."]),
        ("[] a lrmoo:F5_Item ; rdfs:label ?v", ["In situ, Altar", "In situ, Altar, Part 1"]),
        ("[] tg:material ?v", ["Marble (?)"]),
        ("[] tg:role tg:madeOf ; tg:certaintyWording ?v", ["low"]),
        ("[] tg:occupation [] ; rdfs:label ?v", ["Unnamed person (miller, about 1700; p1)"]),
        ("[] tg:citation/rdfs:seeAlso ?v", ["https://example.org/stone/3"]),
        ("[] a crm:E21_Person ; skos:note ?v", ["Fenby 1801–1870", "Printer"]),
        ("[] a tg:Attribution ; skos:note ?v", ["Sohn", "fils"]),
        ("[] a crm:E53_Place ; dcterms:type ?v", []),
        ("[] crm:P74_has_current_or_former_residence/rdfs:label ?v", ["Fenby"]),
        (
            "[] rel:edt/rdfs:label 'Odo Brill' ; ^dcterms:isPartOf/rdfs:label ?v",
            ["Ida Varn, On Reeds, Essays, 1990"],
        ),
        ("[] skos:altLabel 'On Reeds' ; rel:edt ?v", []),
        ("[] rdfs:label 'Old Tales' ; rdfs:seeAlso ?v", []),
        ("[] dcterms:identifier 'bib:Marrow1988_02' ; rdfs:label ?v", ["Marrow 1988 (2)"]),
        ("[] prov:wasAttributedTo/rdfs:label ?v", ["Una Sedge"]),
        (
            "[] a lrmoo:F3_Manifestation ; dcterms:description ?v FILTER (CONTAINS(?v, 'Tesk'))",
            ["Six Tales, Una Tesk, 1910"],
        ),
        ("[] dcterms:description 'Fenby 32' ; tg:siglum ?v", ["J"]),
        ("[] tg:path 'tale.xml' ; dcterms:source ?v", []),
        ("[] tg:path 'tale.xml' ; dcterms:references/rdfs:label ?v", ["First Book", "Second Book"]),
        ("[] tg:path 'tale.xml' ; tg:edition ?v", ["Draft, 2011"]),
        ("[] dcterms:publisher [ a crm:E21_Person ; rdfs:label ?v ]", ["Emil Quorn"]),
        ("[] a lrmoo:F1_Work ; rdfs:label 'Tale' ; skos:altLabel ?v", ["Tale"]),
        ("[] tg:path 'lists.xml' ; dcterms:bibliographicCitation ?v", ["Invented. Ed. Una Sedge. Fen Press"]),
    ],
)
def test_the_values_are_those_that_the_editor_means(built, pattern, values):
    assert built.column(f"SELECT ?v {{ {pattern} }}") == values


BOOKS = """<bibl xml:id="a"><title>Tales</title><author>Ida Varn</author></bibl>
<bibl xml:id="b"><title>On Reeds</title><editor>Odo Brill</editor></bibl>"""
LETTER = """<bibl>L.1901.007, in: Fen Letters.</bibl><msDesc><msIdentifier><idno>MS 4</idno></msIdentifier><physDesc>
<handDesc><handNote>Unknown.</handNote><handNote>See text 2.</handNote></handDesc></physDesc><history>
<provenance type="found"><placeName>Unknown.</placeName> <rs>Unknown.</rs></provenance></history></msDesc>"""
LABELLED = """<p><label>3</label> One</p><p>Two <milestone unit="zone"/><label>Pillar 2</label> more</p>
<list n="by-date"><item n="by-date">Three</item></list>"""
VERSE = """<pb n="1" facs="copy.xml#s1"/><l><label>Book 1.1a </label>Once <quote type="base-text" ana="fs">a</quote>
<quote type="base-text" ana="fesu">time</quote></l>"""
TRANSLATOR = '<editor role="translator">Una Tesk</editor>'
PARTS = '<div type="edition"><ab>ara</ab></div><div type="translation">{}</div>'
BESIDE = {
    "c/altar.xml": tei(PARTS.format("<p>altar</p>"), "Altar", TRANSLATOR),
    "c/sherd.xml": tei(PARTS.format("<note>Not feasible.</note>"), "Sherd", TRANSLATOR),
    "c/tale.xml": tei(
        VERSE, "Tale", '<title type="s">Fen Series</title><author>Ida Varn</author>', source=BOOKS
    ),
    "c/letter.xml": tei(LABELLED, "Letter", source=LETTER).replace("<TEI ", '<TEI xml:id="L.1901.007" '),
}


@pytest.fixture(scope="module")
def beside(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("beside"), BESIDE)


@pytest.mark.parametrize(
    ("pattern", "values"),
    [
        ("[] tg:path 'tale.xml' ; dcterms:title ?v", ["Tale"]),
        ("[] tg:path 'tale.xml' ; tg:containerTitle ?v", ["Fen Series"]),
        ("[] tg:path 'tale.xml' ; dcterms:source/skos:altLabel ?v", ["On Reeds", "Tales"]),
        ("[] lrmoo:R4_embodies/rdfs:label 'Tale' ; skos:altLabel ?v", ["Tales"]),
        ("[] tg:path 'letter.xml' ; dcterms:bibliographicCitation ?v", ["L.1901.007, in: Fen Letters."]),
        ("[] tg:path 'letter.xml' ; dcterms:source/rdfs:label ?v", ["MS 4"]),
        ("[] tg:writtenBy|skos:note|tg:imageName ?v", ["See text 2."]),
        ("[] a lrmoo:F2_Expression ; rel:trl [] ; rdfs:label ?v", ["Altar (translation)"]),
        ("[] tg:textStatus 'translation' ; rdfs:label ?v", ["Altar (translation)"]),
        ("[] tg:path 'sherd.xml' ; tg:note/rdf:value ?v", ["Not feasible."]),
        ("[] tg:incipit ?v", ["Once a time"]),
        ("[] tg:hasWordsOfType/rdfs:label ?v", ["base-text (fesu)"]),
        ("[] tg:findspot|dcterms:provenance ?v", []),
        ("[] a tg:Passage ; skos:notation|tg:n ?v", ["3"]),
    ],
)
def test_what_stands_beside_a_thing_is_not_said_of_it(beside, pattern, values):
    assert beside.column(f"SELECT ?v {{ {pattern} }}") == values
