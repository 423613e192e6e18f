import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import persons, poem, tei

from teigraph.reading.names import is_doubted, plain_name
from teigraph.words.lexicon import general_words

AUTHORS = "SELECT ?name { ?w a lrmoo:F1_Work ; rel:aut/rdfs:label ?name }"


@pytest.mark.parametrize(
    ("written", "plain", "doubted"),
    [
        ("Marlwick?", "Marlwick", True),
        ("[Marlwick (?)]", "Marlwick", True),
        ("Marlwick :", "Marlwick", False),
        ("Quill, Ada, 1583-1655?", "Quill, Ada, 1583-1655?", False),
        ("Fenby [in Marlwick]", "Fenby [in Marlwick]", False),
        ("?", "?", False),
    ],
)
def test_plain_names(written, plain, doubted):
    assert (plain_name(written, general_words()), is_doubted(written)) == (plain, doubted)


@given(st.text("ab1 ?()[].,;:/"))
def test_a_plain_name_is_stable_and_keeps_every_letter(name):
    plain = plain_name(name, general_words())
    assert plain_name(plain, general_words()) == plain
    assert [c for c in plain if c.isalnum()] == [c for c in name if c.isalnum()]


@pytest.mark.parametrize(
    ("author", "names"),
    [
        ("<persName>Ada Null</persName> and <persName>Bo Void</persName>", ["Ada Null", "Bo Void"]),
        ('<persName xml:lang="en">Ada</persName><persName xml:lang="el">Άδα</persName>', ["Ada"]),
        ('A pupil of <persName ref="https://example.org/p/1">Ada</persName>', ["A pupil of Ada"]),
        ("by <persName>Ada Null</persName>", ["Ada Null"]),
        ("<persName/><persName>Ada Null</persName>", ["Ada Null"]),
        ("<surname>Null</surname><forename>Ada</forename>", ["Ada Null"]),
        (
            '<persName xml:lang="hu"><surname>Semmi</surname><forename>Ada</forename></persName>',
            ["Semmi Ada"],
        ),
    ],
)
def test_whom_an_author_element_names(build, author, names):
    assert build({"c/a.xml": poem(f"<author>{author}</author>")}).column(AUTHORS) == names


@pytest.mark.slow
@pytest.mark.parametrize(
    "attributes",
    [
        'key=""',
        'key=" "',
        'ref="#"',
        'key="0"',
        'key="n/a"',
        'key="person_unknown"',
        'ref="https://example.org/anonymous"',
        'ref="https://example.org/persons/"',
    ],
)
def test_an_id_that_means_nothing_joins_nobody(build, attributes):
    built = build({f"c/{name}.xml": poem(f"<author {attributes}>{name}</author>") for name in ("Ada", "Bo")})
    assert built.column(AUTHORS) == ["Ada", "Bo"]


@pytest.mark.slow
@pytest.mark.parametrize("attributes", ["", 'key="p7"', 'ref="https://example.org/p/7"'])
@pytest.mark.parametrize("word", ["Anon.", "[Unbekannt]", "?", "مجهول", "Various authors"])
def test_a_placeholder_is_a_node_of_its_own_whatever_its_id(build, attributes, word):
    built = build({f"c/{n}.xml": poem(f"<author {attributes}>{word}</author>") for n in (1, 2)})
    assert len(set(built.column("SELECT ?p { ?w rel:aut ?p . ?p a tg:Placeholder, crm:E21_Person }"))) == 2


def test_the_record_of_one_unnamed_individual_keeps_its_uri(build):
    author = '<author ref="https://example.org/p/7">Anonymous 7</author>'
    built = build({f"c/{n}.xml": poem(author) for n in (1, 2)})
    assert built.column("SELECT ?p { ?w rel:aut ?p }") == ["https://example.org/p/7"] * 2


def test_initials_are_no_placeholder(build):
    built = build({f"c/{n}.xml": poem(f'<author key="SN">Sol Null {n}</author>') for n in (1, 2)})
    assert len(set(built.column("SELECT ?p { ?w rel:aut ?p }"))) == 1


def test_two_ids_of_one_register_are_two_persons(build):
    text = tei(
        '<p><rs type="person" ref="https://example.org/p/1 https://example.org/p/2">the twins</rs></p>'
    )
    assert len(build({"c/a.xml": text}).rows("SELECT ?p { ?p a crm:E21_Person }")) == 2


def test_what_a_name_corresponds_to_is_not_what_it_names(build):
    editors = "".join(f'<editor corresp="#press">{name}</editor>' for name in ("Ada", "Bo"))
    built = build({"c/a.xml": poem(f'{editors}<sponsor xml:id="press">Null Press</sponsor>')})
    assert built.column("SELECT ?n { ?f rel:edt/rdfs:label ?n }") == ["Ada", "Bo"]


def test_a_name_is_the_same_name_to_which_it_corresponds(build):
    named = '<respStmt><resp>Encoding</resp><name xml:id="an"><persName>Ada Null</persName></name></respStmt>'
    built = build({"c/a.xml": poem(f'<editor corresp="#an">Dr. Ada Null</editor>{named}')})
    assert len(built.rows("SELECT ?p { ?p a crm:E21_Person }")) == 1


def test_a_key_reaches_the_body_that_an_author_is(build):
    register = tei('<listOrg><org xml:id="o1"><orgName>The Null Guild</orgName></org></listOrg>')
    built = build({"c/a.xml": poem('<author key="o1">the Guild</author>'), "c/orgs.xml": register})
    assert built.rows("SELECT ?c ?n { ?w rel:aut [ a ?c ; rdfs:label ?n ] }") == [
        ("http://www.cidoc-crm.org/cidoc-crm/E74_Group", "The Null Guild")
    ]


def test_an_entry_that_files_repeat_is_one_if_id_and_address_agree(build):
    entry = tei(
        '<listPlace><place xml:id="p1"><placeName>Fenby</placeName><idno type="URL">https://example.org/{}</idno></place></listPlace>'
    )
    built = build({"c/a.xml": entry.format(1), "c/b.xml": entry.format(1), "c/c.xml": entry.format(2)})
    assert len(built.rows("SELECT ?p { ?p a crm:E53_Place }")) == 2


def test_a_whole_text_is_no_label_and_is_not_lost(build):
    words = "very " * 200 + "long"
    built = build({"c/a.xml": persons(f"<persName>Ada</persName><event><p>{words}</p></event>")})
    ((label, comment),) = built.rows("SELECT ?l ?c { ?e a crm:E5_Event ; rdfs:label ?l ; rdfs:comment ?c }")
    assert len(label) <= 300 and label.endswith("very…") and comment == words


@pytest.mark.parametrize(
    "author",
    ["Formerly attributed to Ada Null", "attributed to <persName>Ada Null</persName>", "Ada Null (attrib.)"],
)
def test_an_attribution_is_no_part_of_the_name(build, author):
    built = build({"c/a.xml": poem(f"<author>{author}</author>")})
    assert built.column(AUTHORS) == []
    assert built.column("SELECT ?name { ?w rel:att/rdfs:label ?name }") == ["Ada Null"]


def test_a_pen_name_and_its_bearer_are_one_author(build):
    author = "<author><persName>A. Quill</persName> (i.e. <persName>Ada Null</persName>)</author>"
    assert build({"c/a.xml": poem(author)}).column(AUTHORS) == ["A. Quill"]


@pytest.mark.parametrize(("countries", "places"), [(("Norland", "Sudland"), 2), (("Norland", ""), 1)])
def test_towns_of_one_name_are_one_unless_their_countries_differ(build, countries, places):
    born = "<persName>P</persName><birth><settlement>Fenby</settlement><country>{}</country></birth>"
    built = build({f"c/{n}.xml": persons(born.format(country)) for n, country in enumerate(countries)})
    assert len(set(built.column("SELECT ?place { [] tg:birthPlace ?place }"))) == places


def test_a_page_that_two_entries_give_as_their_uri_joins_nobody(build):
    entry = '<persName>{}</persName><idno type="URI">https://example.org/about</idno>'
    built = build({"c/a.xml": persons(entry.format("Ada"), entry.format("Bo"))})
    assert built.column("SELECT ?n { ?p a crm:E21_Person ; rdfs:label ?n }") == ["Ada", "Bo"]


def test_an_entry_that_files_repeat_is_one_if_id_name_and_birth_agree(build):
    entry = tei(
        '<listPerson><person xml:id="p1"><persName>Ada</persName><birth when="{}"/></person></listPerson>'
    )
    files = {"c/a.xml": entry.format(1800), "c/b.xml": entry.format(1800), "d/a.xml": entry.format(1800)}
    built = build(files | {"d/b.xml": entry.format(1900), "c/poem.xml": poem('<author key="p1">A.</author>')})
    assert len(built.rows("SELECT ?p { ?p a crm:E21_Person }")) == 3
    assert built.column(AUTHORS) == ["Ada"]
