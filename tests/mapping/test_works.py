"""Files that are more or less than one work, on invented sources."""

import pytest
from support.sources import NAMESPACE, Built, tei

INCLUDE = '<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="{}" xpointer="text"/>'
ISSUE = (
    '<div type="article"><head>On Bees</head><byline><persName>Ilse Marrow</persName></byline><p>They sleep.</p></div>'
    '<div type="column"><head>News</head><div type="item"><head>A Comet</head><byline><supplied><persName>Ada Null</persName></supplied></byline><p>It passed.</p></div></div>'
    '<div type="article"><head>Article 3</head><lg><l>All must pay.</l></lg></div>'
)
SCORE = """<mei xmlns="http://www.music-encoding.org/ns/mei"><meiHead><fileDesc><titleStmt><title>Fen Suite</title>
</titleStmt></fileDesc></meiHead><music><body>
<mdiv label="Prelude"><score><scoreDef meter.count="4" meter.unit="4"/></score></mdiv>
<mdiv><score><scoreDef meter.count="6" meter.unit="8"/><section><measure><tempo>Vivace</tempo></measure></section>
</score></mdiv></body></music></mei>"""


def pointing(title, attribute, body="<p>Words.</p>"):
    return tei(body, title).replace("<title>", f"<title {attribute}>")


def grouped(title, texts):
    return tei("", title).replace("<body>\n\n</body>", f"<group>{texts}</group>")


def of_cts(title, kind, version, line):
    return tei(f'<div type="{kind}" n="urn:cts:fenLit:tg1.{version}"><l n="1">{line}</l></div>', title)


FILES = {
    "c/issues/no 1.xml": tei(ISSUE, "Lantern 1").replace("<text>", '<text xml:id="text">'),
    "c/volume.xml": grouped("Lantern, volume 1", INCLUDE.format("issues/no%201.xml")),
    "c/garland.xml": grouped(
        "Garland",
        "<text><front><docTitle><titlePart>Reeds</titlePart></docTitle><docAuthor>Odo Fenwright</docAuthor></front>"
        "<body><l>Bent</l></body></text>",
    ),
    "c/suite.xml": SCORE,
    "c/tides-la.xml": of_cts("Aestus", "edition", "w1.lat1", "Unda"),
    "c/tides-en.xml": of_cts("Tides", "translation", "w1.eng1", "Wave"),
    "c/other.xml": of_cts("Venti", "edition", "w2.lat1", "Aura"),
    "c/uri-1.xml": pointing("Mill A", 'ref="https://example.org/works/mill"'),
    "c/uri-2.xml": pointing("Mill B", 'ref="https://example.org/works/mill"'),
    "c/entry-1.xml": pointing("Weir A", 'ref="register.xml#weir"'),
    "c/entry-2.xml": pointing("Weir B", 'key="weir"'),
    "c/register.xml": f'<listBibl {NAMESPACE}><bibl xml:id="weir"><title>The Weir</title></bibl></listBibl>',
    "c/series-1.xml": pointing("Fen Series 1", 'level="s" ref="https://example.org/series"'),
    "c/series-2.xml": pointing("Fen Series 2", 'level="s" ref="https://example.org/series"'),
    "c/lecture.xml": tei('<p xml:id="p1">Faith.</p>', "Lecture"),
    "c/app-1.xml": tei(
        '<listApp corresp="lecture.xml#p1"><app><rdg>Hope</rdg></app></listApp>', "Apparatus 1"
    ),
    "c/app-2.xml": tei(
        '<listApp><app><rdg wit="#S">Love</rdg><witDetail wit="last leaf">Torn.</witDetail></app></listApp>',
        "Apparatus 2",
        source='<listWit><witness xml:id="S">S</witness></listWit>',
    ),
    "c/letter.xml": tei(
        '<div type="original"><p>Bonjour.</p></div><div type="translation"><p>Hello.</p></div>', "Note"
    ),
    "c/accounts.xml": tei("<table><row><cell>Monday</cell></row></table>", "Accounts"),
    "c/errands.xml": tei("<list><item>Buy eels.</item></list>", "Errands"),
    "c/keys.xml": tei('<list><item xml:id="eel">Eel</item></list>', "Keys"),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("works"), FILES)


def pairs(built, path, kind="lrmoo:F1_Work"):
    return built.rows(f"SELECT ?label ?value {{ ?it a {kind} ; rdfs:label ?label ; {path} ?value }}")


def test_an_article_is_a_contribution_with_its_author(built):
    assert built.column("SELECT ?title { [] a tg:Contribution ; rdfs:label ?title }") == [
        "A Comet",
        "On Bees",
    ]
    assert pairs(built, "rel:aut/rdfs:label", "tg:Contribution") == [
        ("A Comet", "Ada Null"),
        ("On Bees", "Ilse Marrow"),
    ]


def test_a_volume_has_its_issues_and_a_collection_its_texts(built):
    assert pairs(built, "lrmoo:R67_has_part/rdfs:label") == [
        ("Garland", "Reeds"),
        ("Lantern, volume 1", "Lantern 1"),
    ]
    assert pairs(built, "rel:aut/rdfs:label") == [("Reeds", "Odo Fenwright")]
    assert built.column("SELECT ?text { [] tg:text 'They sleep.' ; dcterms:isPartOf/rdfs:label ?text }") == [
        "Lantern 1"
    ]


@pytest.mark.parametrize(
    ("kind", "name"), [("line", "Line"), ("verse", "Verse"), ("line-group", "LineGroup")]
)
def test_the_verse_that_a_volume_once_repeated_leads_to_that_of_its_issue(built, kind, name):
    (former,) = built.column(
        f"SELECT ?former {{ ?former owl:sameAs [ a tg:{name} ] FILTER CONTAINS(STR(?former), 'volume') }}"
    )
    assert f"/id/c/{kind}/" in former


def test_an_issue_that_is_no_source_is_read_in_its_volume(tmp_path):
    files = {
        "c/no1.inc": FILES["c/issues/no 1.xml"],
        "c/volume.xml": grouped("Volume", INCLUDE.format("no1.inc")),
    }
    query = "SELECT ?text { [] tg:text 'They sleep.' ; dcterms:isPartOf/rdfs:label ?text }"
    assert Built(tmp_path, files).column(query) == ["Volume"]


def test_a_score_has_its_movements(built):
    movements = "SELECT ?at ?label ?meter { [] a tg:Score ; lrmoo:R5_has_component ?it . ?it tg:position ?at ; rdfs:label ?label ; tg:timeSignature ?meter }"
    assert built.rows(movements) == [("1", "Prelude", "4/4"), ("2", "Vivace", "6/8")]


def test_files_that_point_at_one_work_are_its_expressions(built):
    shared = """SELECT ?one ?other { ?work lrmoo:R3_is_realised_in/rdfs:label ?one, ?other
        FILTER (STR(?one) < STR(?other)) }"""
    assert built.rows(shared) == [
        ("Aestus", "Tides"),
        ("Mill A", "Mill B"),
        ("Note", "Note (translation)"),
        ("Weir A", "Weir B"),
    ]
    assert built.rows("SELECT ?text { [] tg:text 'Unda' ; tg:verse/^tg:verse/tg:text ?text }") == [
        ("Unda",),
        ("Wave",),
    ]


@pytest.mark.parametrize("file", ["tides-la", "tides-en", "uri-1", "entry-2", "app-1"])
def test_the_iri_of_a_joined_work_still_leads_to_it(built, file):
    iri = f"<http://localhost:8000/id/c/work/{file}.xml>"
    assert len(built.rows(f"SELECT ?work {{ {iri} owl:sameAs? ?work . ?work a lrmoo:F1_Work }}")) == 1


def test_an_apparatus_is_no_work_of_its_own(built):
    query = "SELECT ?reading ?work { [] cao:hasReading/rdf:value ?reading ; tg:variationOf/rdfs:label ?work }"
    assert built.rows(query) == [("Hope", "Lecture"), ("Love", "The text to “Apparatus 2” (not identified)")]
    cited = (
        "SELECT ?text { [] cao:isWitnessedBy|dcterms:subject [ a lrmoo:F2_Expression ; rdfs:label ?text ] }"
    )
    assert built.column(cited) == ["The text to “Apparatus 2” in S"]


def test_a_translation_says_that_it_is_one(built):
    query = "SELECT ?text { [] tg:text ?text ; dcterms:isPartOf/tg:textStatus 'translation' }"
    assert built.column(query) == ["Hello.", "Wave"]


def test_a_table_or_list_is_a_text_unless_it_is_a_register(built):
    works = {label for label, _ in pairs(built, "lrmoo:R3_is_realised_in/^dcterms:isPartOf/tg:text")}
    assert {"Accounts", "Errands"} <= works and "Keys" not in works


def test_none_of_this_is_a_fault(built):
    assert [finding.message for finding in built.report.findings if finding.severity != "info"] == []
