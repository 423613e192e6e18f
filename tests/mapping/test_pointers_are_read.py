"""Whatever points is read: mentions, classes, citations, fragments and older letters. All is invented."""

import pytest
from support.sources import NAMESPACE, Built, tei

from teigraph.linking.shared_titles import MANY_WORKS

REGISTER = tei(
    '<listPerson><person xml:id="ada"><persName>Ada Null</persName><idno>http://www.wikidata.org/entity/Q999999991</idno>'
    '<occupation type="crafts">smith</occupation><occupation type="primary">miller</occupation></person></listPerson>'
    '<list><item xml:id="W1"><name>Bell</name><name type="pref">The Bell (journal)</name></item></list>'
    '<listBibl><bibl xml:id="quill"><title>Stones of Norland</title><date>1901</date></bibl></listBibl>'
)
KINDS = (
    '<encodingDesc><classDecl><taxonomy xml:id="kinds">'
    + "".join(
        f'<category xml:id="{word.lower()}"><catDesc>{word}</catDesc></category>'
        for word in ("Notice", "Pillar", "Slate", "Irony", "Oath")
    )
    + "</taxonomy></classDecl></encodingDesc>"
)
STONE = (
    '<msDesc><msIdentifier><idno>FEN 2</idno></msIdentifier><msContents><summary corresp="#notice">A notice.</summary>'
    '</msContents><physDesc><objectDesc><supportDesc><support><objectType ref="#pillar"/>'
    '<material ref="#slate">grey slate</material></support></supportDesc></objectDesc></physDesc></msDesc>'
)
FILES = {
    "c/register.xml": REGISTER,
    "c/essay.xml": tei(
        """<div type="article" ana="#quill #ada"><head>On bells</head>
        <byline>By <persName ref="#ada">A. N.</persName></byline>
        <index><term>Bells</term><index><term>casting of</term></index></index>
        <p n="entries"><name ref="#ada">She</name> reads <term key="W1">it</term>
          and <title ref="#quill">Stones</title>.</p>
        <p n="nowhere"><name ref="#Orlan">Orlanus</name>, <title ref="#deSale">De sale</title>,
          <rs type="picture" key="7">the sunset</rs>, <rs type="ship" key="7">the Gull</rs>,
          <rs type="organisation" key="guild">the guild</rs>, <ref target="#l-6">ll. 6</ref></p>
        <p n="outside"><cit><quote source="https://example.org/psalm/3">sing</quote><bibl>Psalm 3</bibl></cit>
          <ref target="https://example.org/bells">here</ref> <rs ref="http://www.wikidata.org/entity/Q999999991">the smith</rs></p>
        <p n="calls" ana="#oath">I swear<ptr target="#n1"/> it <seg ana="#irony">gladly</seg>,
          as <ref target="#end">below</ref>. <bibl><ptr target="#quill"/>, 24</bibl></p>
        <p n="end" xml:id="end">The end.</p></div>
        <div><byline>Translated by <persName>Odo Brill</persName></byline><p>More.</p></div>
        <div><note xml:id="n1">Says <ref target="register.xml#ada">Ada</ref>.</note></div>""",
        "Essay",
        header='<profileDesc><textDesc><channel mode="w"/><domain type="art"/></textDesc></profileDesc>',
        source="<bibl><note>Compared with a reprint.</note></bibl><bibl><date>1871</date></bibl>",
    )
    .replace("<text>", '<text type="essay">')
    .replace("</titleStmt>", '</titleStmt><extent><measure unit="words">60</measure></extent>'),
    "c/stone.xml": tei(
        """<div type="edition"><div type="textpart" xml:lang="la"><ab>Dis</ab></div>
        <div type="textpart" xml:lang="grc"><ab>θεοῖς</ab></div></div>
        <div type="bibliography"><listBibl>
        <bibl><ptr target="#quill"/><citedRange unit="page">41</citedRange></bibl>
        <bibl><ptr target="bib:Void1850"/>, pp. 375</bibl>
        <bibl corresp="book.xml"><biblScope>9</biblScope></bibl><bibl>12.</bibl></listBibl></div>""",
        "Stone",
        header=KINDS,
        source=STONE,
    ).replace("<TEI ", '<TEI xml:lang="en" '),
    "c/book.xml": f"<biblStruct {NAMESPACE}><monogr><title>Salt Roads</title><imprint/></monogr></biblStruct>",
    "c/chapter.xml": f'<div {NAMESPACE}><p n="loose">Of <persName ref="#ada">Ada</persName>.</p></div>',
    "c/classes.xml": f"<classDecl {NAMESPACE}><taxonomy><category><catDesc>Psalms</catDesc></category></taxonomy></classDecl>",
    "c/old.xml": tei(
        '<opener><dateline><placeName>Fenby</placeName>, <date when="1811-03-04"/></dateline></opener><p>Well.</p>',
        "Old letter",
        header='<profileDesc><particDesc><person role="sender"><persName>Ida Varn</persName></person>'
        '<person role="recipient"><persName>Joss Merrin</persName></person></particDesc></profileDesc>',
    ),
    "c/letters.xml": tei(
        """<div type="letter"><head>To her aunt</head><opener><dateline><name type="city">Norby</name>
        <date when="1812-01-02"/></dateline><salute>Dear <persName ref="#ada">aunt</persName></salute></opener>
        <p>Snow.</p><closer><signed><persName>Una Marl</persName></signed></closer></div>
        <div type="letter"><p>A letter in a story.</p></div>""",
        "Letters",
    ),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("pointers"), FILES)


def labels(built, start, path):
    return built.column(f"SELECT ?label {{ {start} ; {path} ?thing . ?thing rdfs:label ?label }}")


def work(title):
    return f'?it a lrmoo:F1_Work ; rdfs:label ?title FILTER(STR(?title) = "{title}") ?it a lrmoo:F1_Work'


@pytest.mark.parametrize(
    ("passage", "expected"),
    [
        ("entries", ["Ada Null", "Stones of Norland, 1901", "The Bell (journal)"]),
        ("nowhere", ["De sale", "Orlanus", "the Gull", "the guild", "the sunset"]),
        ("outside", ["Ada Null", "Psalm 3", "example.org/bells"]),
        ("loose", ["Ada Null"]),
    ],
)
def test_words_with_a_pointer_are_a_mention(built, passage, expected):
    assert labels(built, f'?it tg:n "{passage}"', "crm:P67_refers_to") == expected


def test_a_mention_has_the_kind_that_its_markup_gives(built):
    query = 'SELECT ?label { ?p tg:n "nowhere" ; crm:P67_refers_to [ a %s ; rdfs:label ?label ] }'
    assert built.column(query % "crm:E74_Group") == ["the guild"]
    assert built.column(query % "lrmoo:F1_Work") == ["De sale"]


def test_a_link_calls_a_note_or_refers_to_a_passage(built):
    assert labels(built, '?it tg:n "calls"', "tg:note/crm:P67_refers_to") == ["Ada Null"]
    assert built.column('SELECT ?n { ?p tg:n "calls" ; dcterms:references/tg:n ?n }') == ["end"]


def test_an_index_gives_subjects(built):
    assert labels(built, work("Essay"), "dcterms:subject") == ["Bells", "Bells: casting of"]


def test_a_byline_names_the_author_unless_it_says_otherwise(built):
    assert labels(built, "?it a tg:Division", "rel:aut") == ["Ada Null"]


def test_a_class_stands_on_what_it_classifies(built):
    assert labels(built, work("Stone"), "dcterms:type") == ["Notice"]
    assert labels(built, work("Stone"), "tg:witness/dcterms:type") == ["Pillar"]
    assert labels(built, work("Stone"), "tg:witness/tg:madeOf") == ["Slate"]
    assert labels(built, work("Essay"), "dcterms:type") == ["channel: w", "domain: art"]
    assert labels(built, work("Essay"), "lrmoo:R3_is_realised_in/dcterms:type") == ["essay"]
    assert labels(built, '?it tg:n "calls"', "dcterms:type") == ["Oath"]
    assert labels(built, '?it tg:n "calls"', "tg:hasWordsOfType") == ["Irony"]
    assert labels(built, "?it a crm:E21_Person", "tg:occupation") == ["crafts", "miller", "smith"]


def test_no_book_or_person_is_a_type(built):
    article = '?it tg:passageType "article"'
    assert labels(built, article, "dcterms:type") == []
    assert labels(built, article, "dcterms:references") == ["Stones of Norland, 1901"]


def test_a_bibl_that_only_points_is_a_citation(built):
    cited = "tg:citation [ tg:citedRange ?pages ; dcterms:references/rdfs:label ?book ]"
    assert built.rows(f"SELECT ?book ?pages {{ {work('Stone')} ; {cited} }}") == [
        ("Salt Roads", "9"),
        ("Stones of Norland, 1901", "page 41"),
        ("Void 1850", "pp. 375"),
    ]
    assert built.rows(f'SELECT ?book ?pages {{ ?p tg:n "calls" ; {cited} }}') == [
        ("Stones of Norland, 1901", "24")
    ]


def test_no_publication_is_named_by_numbers(built):
    assert built.column("SELECT ?label { ?it a dcterms:BibliographicResource ; rdfs:label ?label }") == [
        "Compared with a reprint.",
        "Salt Roads",
        "Source of Essay, 1871",
        "Stones of Norland, 1901",
        "Void 1850",
    ]
    assert labels(built, work("Essay"), "tg:witness") == ["Source of Essay, 1871"]


def test_any_fragment_is_read(built):
    assert not built.found("skipped")
    assert "Psalms" in built.column("SELECT ?label { ?it a skos:Concept ; rdfs:label ?label }")


def test_a_letter_needs_no_correspdesc(built):
    assert built.rows(
        """SELECT ?title ?from ?to ?place (STR(?day) AS ?date) { ?it a tg:Letter ; rdfs:label ?title
        OPTIONAL { ?it tg:sender/rdfs:label ?from ; tg:addressee/rdfs:label ?to ; tg:sentFrom/rdfs:label ?place ;
          tg:date/tg:earliest ?day } }"""
    ) == [
        ("Old letter", "Ida Varn", "Joss Merrin", "Fenby", "1811-03-04"),
        ("To her aunt", "Una Marl", "Ada Null", "Norby", "1812-01-02"),
    ]


def test_a_text_has_the_languages_of_its_parts(built):
    query = (
        f"SELECT ?language {{ {work('Stone')} ; tg:witness/lrmoo:R4_embodies/dcterms:language ?language }}"
    )
    assert built.column(query) == ["grc", "la"]


def test_the_extent_of_a_file_is_read(built):
    assert built.column("SELECT ?extent { ?it a tg:SourceFile ; dcterms:extent ?extent }") == ["60 words"]


def test_alternatives_in_a_letter_are_only_claims(build):
    action = (
        '<correspAction type="sent"><persName xml:id="a" exclude="#b">Ida Marl</persName>'
        '<persName xml:id="b">Una Marl</persName><placeName>perhaps Fenby</placeName>'
        '<choice><seg><date when="1861"/></seg><seg><date when="1863"/></seg></choice></correspAction>'
    )
    built = build({"c/a.xml": f"<correspDesc {NAMESPACE}>{action}</correspDesc>"})
    assert built.rows("SELECT ?o { ?it tg:sender|tg:sentFrom|tg:date ?o }") == []
    assert labels(built, "?it a tg:Attribution", "crm:P141_assigned") == [
        "1861",
        "1863",
        "Fenby",
        "Ida Marl",
        "Una Marl",
    ]
    assert built.column("SELECT ?label { ?it a tg:Letter ; rdfs:label ?label }") == ["Ida Marl or Una Marl"]


@pytest.mark.parametrize(("count", "expected"), [(MANY_WORKS, "Epitaph (FEN 7)"), (8, "Epitaph")])
def test_many_works_of_one_title_are_told_apart(build, count, expected):
    source = "<msDesc><msIdentifier><idno>FEN {}</idno></msIdentifier></msDesc>"
    built = build(
        {f"c/{n}.xml": tei("<ab>Dis</ab>", "Epitaph", source=source.format(n)) for n in range(count)}
    )
    query = 'SELECT ?label { ?it a lrmoo:F1_Work ; tg:describedIn/tg:path "7.xml" ; rdfs:label ?label }'
    assert built.column(query) == [expected]
